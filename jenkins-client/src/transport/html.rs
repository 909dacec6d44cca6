//! Just enough reading of HTML for Jenkins' error pages and the few forms that have no API.

/// The part of a page that says what happened.
pub(crate) fn gist(page: &str) -> String {
    let container_message = between(page, "<th>MESSAGE:</th>", "</tr>");
    let panel = || between(page, "id=\"main-panel\"", "<footer").and_then(|panel| Some(panel.split_once('>')?.1));
    let title = || between(page, "<title>", "</title>");
    text(container_message.or_else(|| main_content(page)).or_else(panel).or_else(title).unwrap_or(page))
}

pub(crate) fn main_content(page: &str) -> Option<&str> {
    Some(between(page, "start of main content", "end of main content")?.split_once("-->")?.1)
}

/// The visible text, on one line.
pub(crate) fn text(mut markup: &str) -> String {
    let mut visible = String::new();
    while let Some((before, tag)) = markup.split_once('<') {
        visible.push_str(before);
        visible.push(' ');
        let hidden = [("!--", "-->"), ("script", "</script>"), ("style", "</style>")];
        let end = hidden.iter().find(|(start, _)| tag.starts_with(start)).map_or(">", |(_, end)| end);
        markup = tag.split_once(end).map_or("", |(_, after)| after);
    }
    visible.push_str(markup);
    one_line(&decode(&visible))
}

/// Resolves numeric references and the entities that Jenkins writes. A table of all HTML's would add 200 KB to a program.
pub(crate) fn decode(markup: &str) -> String {
    let mut pieces = markup.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let reference = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (character, rest) = reference.unwrap_or(('&', piece));
        text.push(character);
        text.push_str(rest);
    }
    text
}

fn character(name: &str) -> Option<char> {
    const NAMED: [(&str, char); 6] =
        [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\''), ("nbsp", '\u{a0}')];
    let Some(number) = name.strip_prefix('#') else {
        return NAMED.iter().find(|(known, _)| *known == name).map(|(_, character)| *character);
    };
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// Text as the content of an element.
pub(crate) fn encode(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// What Jenkins' `Util.escape` replaces, but for blanks.
const ESCAPES: [(&str, &str); 6] =
    [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;"), ("'", "&#039;"), ("\n", "<br>")];

/// Undoes Jenkins' `Util.escape`. Text that cannot have come from it is left as it is.
pub(crate) fn unescape(text: &str) -> String {
    let spaced = text.replace("&nbsp;", " ");
    let plain = ESCAPES.iter().rev().fold(spaced.clone(), |text, (plain, escaped)| text.replace(escaped, plain));
    let escaped = ESCAPES.iter().fold(plain.clone(), |text, (plain, escaped)| text.replace(plain, escaped));
    if escaped == spaced { plain } else { text.to_owned() }
}

/// Text that [`unescape`] gives back as it is.
pub(crate) fn escape_if_needed(text: &str) -> String {
    if unescape(text) == text {
        return text.to_owned();
    }
    ESCAPES.iter().fold(text.to_owned(), |text, (plain, escaped)| text.replace(plain, escaped))
}

/// The value of an attribute among those of a start tag.
pub(crate) fn attribute(tag: &str, name: &str) -> Option<String> {
    Some(decode(between(tag, &format!(" {name}=\""), "\"")?))
}

pub(crate) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The value of the `<input>` called `name`.
pub(crate) fn input(page: &str, name: &str) -> Option<String> {
    let (attributes, _) = element(page, "<input", name)?;
    Some(decode(between(attributes, " value=\"", "\"").unwrap_or_default()))
}

/// The content of the `<textarea>` called `name`.
pub(crate) fn textarea(page: &str, name: &str) -> Option<String> {
    let (content, _) = element(page, "<textarea", name)?.1.split_once("</textarea>")?;
    // As in a browser, a first line end belongs to the markup.
    Some(decode(content.strip_prefix('\n').unwrap_or(content)))
}

/// The attributes of the element with this start and name, and what follows its start tag.
fn element<'a>(page: &'a str, start: &str, name: &str) -> Option<(&'a str, &'a str)> {
    let name = format!(" name=\"{name}\"");
    page.split(start).skip(1).find_map(|rest| {
        let mut quoted = false;
        let end = rest.find(|character| {
            quoted ^= character == '"';
            character == '>' && !quoted
        })?;
        rest[..end].contains(&name).then(|| (&rest[..end], &rest[end + 1..]))
    })
}

pub(crate) fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}
