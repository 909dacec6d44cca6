//! The values of literals, and text as a literal.

use std::fmt::Write;

use super::{Kind, Node, lexer::unicode_escape};

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Constant {
    Text(String),
    Integer(i64),
    /// An integer that does not fit in 64 bits.
    Huge,
    Decimal,
    Boolean(bool),
    Null,
}

pub(crate) fn constant(node: &Node) -> Option<Constant> {
    let mut node = node.clone();
    while node.kind() == Kind::Parenthesized {
        node = node.first_child()?;
    }
    let token = node.first_token()?;
    match (node.kind(), token.kind(), token.text()) {
        (Kind::Prefix, _, "-") => {
            let operand = node.first_child().filter(|operand| operand.kind() == Kind::Literal)?.first_token()?;
            (operand.kind() == Kind::Number).then(|| number(operand.text(), -1))
        }
        (Kind::Literal, Kind::String, text) => Some(Constant::Text(unquote(text))),
        (Kind::Literal, Kind::Number, text) => Some(number(text, 1)),
        (Kind::Literal, _, "null") => Some(Constant::Null),
        (Kind::Literal, _, text) => Some(Constant::Boolean(text == "true")),
        _ => None,
    }
}

fn number(text: &str, sign: i128) -> Constant {
    let text = text.replace('_', "").to_ascii_lowercase();
    let text = text.trim_end_matches(['l', 'i', 'g']);
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        _ if text.contains(['.', 'e', 'f', 'd']) => return Constant::Decimal,
        _ => (text, if text.starts_with('0') { 8 } else { 10 }),
    };
    let value = i128::from_str_radix(digits, radix).ok().and_then(|value| i64::try_from(value * sign).ok());
    value.map_or(Constant::Huge, Constant::Integer)
}

/// Groovy does this to the whole source before anything else.
fn replace_unicode_escapes(mut text: &str) -> String {
    let mut units = Vec::new();
    while let Some(at) = text.find('\\') {
        units.extend(text[..at].encode_utf16());
        text = &text[at..];
        let plain = if text.starts_with("\\\\") { 2 } else { 1 };
        let (length, unit) = unicode_escape(text).map_or((plain, None), |(length, unit)| (length, Some(unit)));
        match unit {
            Some(unit) => units.push(unit),
            None => units.extend(text[..length].encode_utf16()),
        }
        text = &text[length..];
    }
    units.extend(text.encode_utf16());
    String::from_utf16_lossy(&units)
}

fn unquote(literal: &str) -> String {
    let quotes = [("'''", "'''"), ("\"\"\"", "\"\"\""), ("'", "'"), ("\"", "\""), ("$/", "/$"), ("/", "/")];
    let inside = |(open, close): (&'static str, &str)| Some((open, literal.strip_prefix(open)?.strip_suffix(close)?));
    let (open, text) = quotes.into_iter().find_map(inside).unwrap_or(("'", literal));
    if !text.contains(['\\', '\r', '$']) {
        return text.to_owned();
    }
    let text = replace_unicode_escapes(text).replace("\r\n", "\n").replace('\r', "\n");
    match open {
        "/" => text.replace("\\\n", "").replace("\\/", "/"),
        "$/" => text.replace("\\\n", "").split("$$").map(|part| part.replace("$/", "/")).collect::<Vec<_>>().join("$"),
        _ => unescape(&text),
    }
}

fn unescape(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some(at) = rest.find('\\') {
        text += &rest[..at];
        let after = &rest[at + 1..];
        let Some(first) = after.chars().next() else { return text };
        let (length, character) = match first {
            'n' => (1, Some('\n')),
            'r' => (1, Some('\r')),
            't' => (1, Some('\t')),
            'b' => (1, Some('\x08')),
            'f' => (1, Some('\x0c')),
            '\n' => (1, None),
            'u' => unicode_escape(&rest[at..]).map_or((1, None), |(end, unit)| (end - 1, char::from_u32(unit.into()))),
            '0'..='7' => {
                let most = if first < '4' { 3 } else { 2 };
                let length = after.chars().take(most).take_while(|c| c.is_digit(8)).count();
                (length, u8::from_str_radix(&after[..length], 8).ok().map(char::from))
            }
            other => (other.len_utf8(), Some(other)),
        };
        text.extend(character);
        rest = &after[length..];
    }
    text + rest
}

/// A literal whose value is exactly `text`. Text of several lines keeps its line breaks, to stay readable.
pub(crate) fn quote(text: &str) -> String {
    let quotes = if text.trim_end_matches('\n').contains('\n') { "'''" } else { "'" };
    format!("{quotes}{}{quotes}", escape(text, quotes))
}

/// `text` as it must stand between `quotes`, which are `'`, `'''` or `"`.
pub(crate) fn escape(text: &str, quotes: &str) -> String {
    let mut literal = String::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\\' => literal += "\\\\",
            '"' | '$' if quotes == "\"" => literal.extend(['\\', character]),
            '\'' if quotes == "\"" => literal.push('\''),
            '\'' if quotes == "'" || matches!(characters.peek(), None | Some('\'')) => literal += "\\'",
            '\n' if quotes.len() == 1 => literal += "\\n",
            '\n' => literal.push('\n'),
            '\r' => literal += "\\r",
            '\t' => literal += "\\t",
            // Groovy's lexer takes U+FFFF for the end of the file, even from `\uffff`. This reaches it as an escape.
            '\u{ffff}' => literal += "\\u005cuffff",
            // What XML cannot hold, and what is invisible or reorders the text around it.
            '\0'..='\x1f'
            | '\x7f'..='\u{9f}'
            | '\u{2028}'..='\u{202e}'
            | '\u{2066}'..='\u{2069}'
            | '\u{feff}'
            | '\u{fffe}' => {
                let _ = write!(literal, "\\u{:04x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
    literal
}
