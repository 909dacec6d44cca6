//! Secrets inside a longer text, such as a script or a URL.

use std::collections::HashSet;

use super::{REDACTED, is_secret};

/// The spans of a longer text that are secrets, in order: the password of a URL, the value of a line such as
/// `API_TOKEN=value`, and an argument such as that of `--password`.
pub fn embedded_secrets(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut spans = Vec::new();
    if text.contains(['@', '=']) {
        spans.extend(assigned_secrets(text).chain(url_passwords(text)).chain(query_secrets(text)));
    }
    if let Some(token) = text.strip_prefix("Bearer ").filter(|token| token.len() >= 8 && is_literal(token)) {
        spans.push(text.len() - token.len()..text.len());
    }
    if text.contains(" -") || text.contains("Authorization:") {
        spans.extend(secret_arguments(text));
    }
    if spans.len() > 1 {
        spans.sort_by_key(|span| span.start);
        spans.dedup_by(|later, earlier| later.start < earlier.end);
    }
    spans.into_iter()
}

/// Only a literal value counts: anything that a shell would expand or run stands for a secret and is not one.
fn assigned_secrets(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut next = 0;
    text.split_inclusive('\n').filter_map(move |line| {
        next += line.len();
        let (key, rest) = line.split_once('=')?;
        let key = key.trim_start().trim_start_matches("export ").trim_start_matches("set ");
        let quoted = rest.trim_end();
        let value = quoted.trim_matches(['"', '\'']);
        let is_literal = !value.contains(|c: char| c.is_whitespace() || "$%`(){}<>;|\"'".contains(c));
        let is_name = key.chars().all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c));
        let is_named_secret = is_name && is_secret(&key.replace(['_', '.', '-'], ""), "value", "");
        let start = next - rest.len() + quoted.len() - quoted.trim_start_matches(['"', '\'']).len();
        (is_named_secret && is_literal && !matches!(value, "" | "true" | "false")).then(|| start..start + value.len())
    })
}

/// `--token X`, `--token=X`, `-u user:X` and `Authorization: Bearer X`. A plain short word is taken for prose.
fn secret_arguments(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let is_option = |word: &str| {
        word.starts_with("--") && !word.contains('=') && is_secret(&word.replace(['_', '-'], ""), "value", "")
    };
    let (mut next, mut before) = (0, ["", ""]);
    text.split([' ', '\t', '\r', '\n', '"', '\'']).filter_map(move |word| {
        next += word.len() + 1;
        if word.is_empty() {
            return None;
        }
        let earlier = before;
        before = [earlier[1], word];
        let value = match earlier {
            ["Authorization:", "Bearer" | "Basic" | "token"] => word,
            [_, "-u" | "--user"] => word.split_once(':').filter(|(user, _)| !user.contains(['$', '(']))?.1,
            [_, option] if is_option(option) && !word.starts_with('-') => word,
            _ => word.split_once('=').filter(|(option, _)| is_option(option))?.1,
        };
        let is_literal = !value.contains(|c| "$%`(){}<>;|\\".contains(c));
        let is_unlike_prose = value.contains(|c: char| c.is_ascii_digit()) && value.parse::<u32>().is_err();
        (value == REDACTED || (is_literal && (is_unlike_prose || value.len() >= 12)))
            .then(|| next - 1 - value.len()..next - 1)
    })
}

fn is_literal(value: &str) -> bool {
    !value.contains(|c: char| c.is_whitespace() || "$%`(){}<>;|\"'\\".contains(c))
}

/// `?token=X` and `&password=X` in an address.
fn query_secrets(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    text.match_indices(['?', '&']).filter_map(|(mark, _)| {
        let pair = text[mark + 1..].split(|c: char| c.is_whitespace() || "?&#\"'".contains(c)).next()?;
        let (key, value) = pair.split_once('=')?;
        let is_name = key.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
        let start = mark + 1 + key.len() + 1;
        let is_named_secret = is_name && is_secret(&key.replace(['_', '-'], ""), "value", "");
        (is_named_secret && is_literal(value) && !matches!(value, "" | "true" | "false"))
            .then(|| start..start + value.len())
    })
}

fn url_passwords(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    text.match_indices("://").filter_map(|(scheme_end, _)| {
        let start = scheme_end + 3;
        let authority = text[start..].split(|c: char| c.is_whitespace() || "/\"'?#".contains(c)).next()?;
        let login = authority.rsplit_once('@')?.0;
        // A token may stand alone, in place of the user.
        let is_token = login == REDACTED
            || (login.len() >= 20 && login.contains(|c: char| c.is_ascii_digit()) && !login.contains('.'));
        let password = login.split_once(':').map(|(_, password)| password).or(is_token.then_some(login))?;
        let start = start + login.len() - password.len();
        // A variable stands for the password and is not one.
        (!password.is_empty() && !password.starts_with(['$', '%', '{'])).then(|| start..start + password.len())
    })
}

/// `text` with asterisks in place of its [embedded secrets](embedded_secrets).
pub fn without_embedded_secrets(text: &str) -> std::borrow::Cow<'_, str> {
    let mut safe = std::borrow::Cow::Borrowed(text);
    for span in embedded_secrets(text).collect::<Vec<_>>().into_iter().rev() {
        safe.to_mut().replace_range(span, REDACTED);
    }
    safe
}

/// Whether `text` is `other` with its embedded secrets redacted.
pub fn is_redaction_of(text: &str, other: &str) -> bool {
    text.contains(REDACTED) && text != other && text == without_embedded_secrets(other)
}

/// Whether a line that reads the same in both texts once it is masked holds another secret in each.
pub fn an_embedded_secret_differs(old: &str, new: &str) -> bool {
    let old_lines: HashSet<_> = old.lines().collect();
    let masked: HashSet<_> = old.lines().map(without_embedded_secrets).collect();
    new.lines().any(|line| !old_lines.contains(line) && masked.contains(&without_embedded_secrets(line)))
}
