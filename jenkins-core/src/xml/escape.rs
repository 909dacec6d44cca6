//! Character references, as Jenkins writes them and as anyone else does.

use std::fmt::Write;

pub(crate) fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' ' | b'\n' | b'\t' | b'\r'))
}

pub(super) fn is_illegal_in_1_0(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\n' | b'\t' | b'\r')
}

/// Whether Jenkins might write the character that starts with this byte as a reference.
const SPECIAL: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] =
            matches!(byte as u8, 0..=8 | 11..=31 | b'&' | b'<' | b'>' | b'"' | b'\'' | 0x7f | 0xc2 | 0xe2 | 0xef);
        byte += 1;
    }
    table
};

/// Whether the text is the same escaped and unescaped.
pub(super) fn is_plain(text: &str) -> bool {
    !text.bytes().any(|byte| SPECIAL[usize::from(byte)])
}

pub(super) fn text(value: &str, xml: &mut String) {
    let mut rest = value;
    while let Some(index) = rest.bytes().position(|byte| SPECIAL[usize::from(byte)]) {
        let (plain, special) = rest.split_at(index);
        xml.push_str(plain);
        let mut chars = special.chars();
        match chars.next() {
            Some('&') => xml.push_str("&amp;"),
            Some('<') => xml.push_str("&lt;"),
            Some('>') => xml.push_str("&gt;"),
            Some('"') => xml.push_str("&quot;"),
            Some('\'') => xml.push_str("&apos;"),
            // XML 1.1 reads a literal U+2028 as a line feed.
            Some(c) if c.is_control() || matches!(c, '\u{2028}' | '\u{fffe}' | '\u{ffff}') => {
                let _ = write!(xml, "&#x{:x};", u32::from(c));
            }
            other => xml.extend(other),
        }
        rest = chars.as_str();
    }
    xml.push_str(rest);
}

pub(super) fn attribute(value: &str, xml: &mut String) {
    if value.contains(['\n', '\t']) {
        let mut escaped = String::new();
        text(value, &mut escaped);
        xml.push_str(&escaped.replace('\n', "&#xa;").replace('\t', "&#x9;"));
    } else {
        text(value, xml);
    }
}

/// Appends `raw` with its references resolved. Fails with the offset of a reference that XML does not define.
pub(super) fn unescape(raw: &str, value: &mut String) -> Result<(), usize> {
    let mut rest = raw;
    while let Some((plain, after)) = rest.split_once('&') {
        value.push_str(plain);
        let (code, after) = reference(after).ok_or(raw.len() - after.len() - 1)?;
        rest = after;
        // Old versions of Jenkins wrote a character beyond U+FFFF as its two UTF-16 halves.
        if let 0xd800..=0xdbff = code
            && let Some((low @ 0xdc00..=0xdfff, after)) = rest.strip_prefix('&').and_then(reference)
        {
            value.extend(char::from_u32(0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00)));
            rest = after;
        } else {
            value.push(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
        }
    }
    value.push_str(rest);
    Ok(())
}

/// The code point of the reference whose `&` came just before `text`, and what follows it.
fn reference(text: &str) -> Option<(u32, &str)> {
    let (name, rest) = text.split_once(';')?;
    let code = match name.as_bytes() {
        b"amp" => '&'.into(),
        b"lt" => '<'.into(),
        b"gt" => '>'.into(),
        b"quot" => '"'.into(),
        b"apos" => '\''.into(),
        [b'#', b'x', first, ..] if first.is_ascii_hexdigit() => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', b'0'..=b'9', ..] => name[1..].parse().ok()?,
        _ => return None,
    };
    (code <= u32::from(char::MAX)).then_some((code, rest))
}
