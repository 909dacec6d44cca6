//! Passwords and tokens: the type that holds one, and how to tell one in XML that is not typed.

use std::{collections::HashSet, fmt};

use secrecy::{ExposeSecret, SecretString};

use crate::xml::{Element, Trivia};

/// What Jenkins shows in place of a secret to someone who may read a configuration but not change it.
pub(crate) const REDACTED: &str = "********";

/// A password, token or key in a configuration. It never prints.
///
/// ```
/// use jenkins_model::{Secret, SecretForm};
///
/// let secret = Secret::from("s3cret");
/// assert_eq!(secret.form(), SecretForm::Plain);
/// assert!(!format!("{secret:?}").contains("s3cret"));
/// ```
#[derive(Clone, Default)]
pub struct Secret(SecretString);

/// How a [`Secret`] is stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SecretForm {
    /// There is no secret.
    Empty,
    /// Readable by anyone who has the file. Jenkins encrypts it when it saves.
    Plain,
    /// `{base64}`, which only the controller that wrote it can read.
    Encrypted,
    /// Asterisks in place of the value. Writing them to a controller would destroy the secret.
    Redacted,
}

impl SecretForm {
    pub(crate) fn of(text: &str) -> Self {
        let is_base64 = |text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte));
        match text.strip_prefix('{').and_then(|text| text.strip_suffix('}')) {
            Some(payload) if payload.len() >= 16 && is_base64(payload) => Self::Encrypted,
            _ if text.is_empty() => Self::Empty,
            _ if text == REDACTED => Self::Redacted,
            _ => Self::Plain,
        }
    }
}

impl Secret {
    /// A secret whose value is not known here. It compares as neither equal nor different, and is never sent.
    pub fn redacted() -> Self {
        REDACTED.into()
    }

    /// Whether a longer text has asterisks in place of a secret: the password of a URL, or the value of a line such as
    /// `API_TOKEN=value`.
    pub fn is_redacted_within(text: &str) -> bool {
        embedded_secrets(text).any(|span| text[span] == *REDACTED)
    }

    /// `text` with asterisks in place of such secrets.
    pub fn redact_within(text: &str) -> std::borrow::Cow<'_, str> {
        without_embedded_secrets(text)
    }

    /// How the secret is stored.
    pub fn form(&self) -> SecretForm {
        SecretForm::of(self.expose())
    }

    /// The stored text, which is the secret itself if the form is [`SecretForm::Plain`].
    pub fn expose(&self) -> &str {
        self.0.expose_secret()
    }
}

impl From<String> for Secret {
    fn from(text: String) -> Self {
        Self(text.into())
    }
}

impl From<&str> for Secret {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl From<SecretString> for Secret {
    fn from(text: SecretString) -> Self {
        Self(text)
    }
}

impl PartialEq for Secret {
    fn eq(&self, other: &Self) -> bool {
        self.expose() == other.expose()
    }
}

impl Eq for Secret {}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Secret({:?})", self.form())
    }
}

/// Whether an untyped element holds a secret, judging by its text, its name and its parent's name.
pub fn holds_secret(element: &Element, parent: &str) -> bool {
    element.children.is_empty() && is_secret(element.name(), element.text(), parent)
}

/// The same for the text of an element or the value of an attribute.
pub(crate) fn is_secret(name: &str, text: &str, parent: &str) -> bool {
    const ENDINGS: &[&str] = &[
        "password",
        "passwd",
        "passphrase",
        "secret",
        "token",
        "apikey",
        "api_key",
        "api__key",
        "secretkey",
        "accesskey",
        "privatekey",
        "secretbytes",
        "secretphrase",
    ];
    if matches!(text.trim_ascii(), "" | "true" | "false") {
        return false;
    }
    let name = name.to_ascii_lowercase();
    SecretForm::of(text) != SecretForm::Plain
        || ENDINGS.iter().any(|ending| name.ends_with(ending))
        || (matches!(name.as_str(), "value" | "defaultvalue") && parent.contains("Password"))
}

/// Calls `visit` on each element of an untyped tree that holds a secret.
pub(crate) fn for_each_secret(element: &mut Element, parent: &str, visit: &mut dyn FnMut(&mut Element)) {
    if holds_secret(element, parent) {
        visit(element);
    }
    let Element { name, children, .. } = element;
    for child in children {
        for_each_secret(child, name, visit);
    }
}

/// A copy that is safe to print.
pub(crate) fn masked(element: &Element, parent: &str) -> Element {
    let mut copy = element.clone();
    for_each_secret(&mut copy, parent, &mut |secret| secret.set_text(REDACTED));
    copy.walk_mut(&mut |element| {
        if let std::borrow::Cow::Owned(text) = without_embedded_secrets(&element.text) {
            element.text = text;
        }
        for (name, value) in &mut element.attributes {
            *value = if is_secret(name, value, &element.name) {
                REDACTED.into()
            } else {
                without_embedded_secrets(value).into()
            };
        }
        // The tag as it was spelled has the old values, and a comment may hold a setting that was switched off.
        element.trivia =
            element.trivia.take().map(|trivia| Box::new(Trivia { tail: trivia.tail, ..Trivia::default() }));
    });
    copy
}

/// The spans of a longer text that are secrets, in order: the password of a URL, and the value of a line such as
/// `API_TOKEN=value`.
pub fn embedded_secrets(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut spans = Vec::new();
    if text.contains(['@', '=']) {
        spans.extend(assigned_secrets(text).chain(url_passwords(text)));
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
pub(crate) fn is_redaction_of(text: &str, other: &str) -> bool {
    text.contains(REDACTED) && text != other && text == without_embedded_secrets(other)
}

/// Whether a line that reads the same in both texts once it is masked holds another secret in each.
pub(crate) fn an_embedded_secret_differs(old: &str, new: &str) -> bool {
    let old_lines: HashSet<_> = old.lines().collect();
    let masked: HashSet<_> = old.lines().map(without_embedded_secrets).collect();
    new.lines().any(|line| !old_lines.contains(line) && masked.contains(&without_embedded_secrets(line)))
}

/// Whether this could be what Jenkins makes of an empty secret: one block of cipher, as for any of up to 15 bytes.
pub(crate) fn may_be_empty(text: &str) -> bool {
    text.starts_with("{AQAAABAAAAAQ")
}
