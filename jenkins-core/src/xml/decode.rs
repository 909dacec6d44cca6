//! From bytes to text: the one place that knows about encodings.

use std::borrow::Cow;

use crate::{Error, ErrorKind, Result};

const DECLARE_IT: &str = "save the file as UTF-8, or name its encoding in the XML declaration";

/// Decodes a text file as editors save it: UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark.
///
/// # Errors
/// [`ErrorKind::Encoding`], with the position of the first byte that is not text. A legacy code page is never guessed.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    unicode(bytes).unwrap_or_else(|| utf8(bytes, "save the file as UTF-8"))
}

pub(crate) fn decode_xml(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if let Some(text) = unicode(bytes) {
        return text;
    }
    match declared_encoding(bytes).filter(|label| !label.eq_ignore_ascii_case("UTF-8")) {
        Some(label) => code_page(label, bytes),
        None => utf8(bytes, DECLARE_IT),
    }
}

#[cfg(feature = "code-pages")]
fn code_page<'a>(label: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

    let Some(encoding) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        let cause = format!("unknown encoding {label:?}; save the file as UTF-8 and declare that");
        return Err(Error::new(ErrorKind::Encoding, cause).at(1, 1));
    };
    // A declaration that could be read as single bytes is not in UTF-16, whatever it says.
    if [UTF_8, UTF_16LE, UTF_16BE].contains(&encoding) {
        return utf8(bytes, DECLARE_IT);
    }
    // Browsers take ASCII and ISO-8859-1 for windows-1252. Java, and so Jenkins, does not.
    if encoding == WINDOWS_1252 && label.to_ascii_lowercase().contains("ascii") && !bytes.is_ascii() {
        return Err(not_in("ASCII"));
    }
    if encoding == WINDOWS_1252 && !label.contains("1252") {
        return Ok(encoding_rs::mem::decode_latin1(bytes));
    }
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| not_in(encoding.name()))
}

#[cfg(not(feature = "code-pages"))]
fn code_page<'a>(label: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    // Some code pages switch between alphabets with an escape character, and need no byte beyond ASCII.
    if bytes.is_ascii() && !bytes.contains(&0x1b) {
        return utf8(bytes, DECLARE_IT);
    }
    let cause = format!("the file is in {label:?}; save it as UTF-8, or turn on jenkins-core's feature `code-pages`");
    Err(Error::new(ErrorKind::Encoding, cause).at(1, 1))
}

/// The encoding that an XML declaration at the start of `bytes` names.
pub(super) fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    // Otherwise it is a processing instruction whose name only starts so.
    declaration.first().filter(|byte| b" \t\r\n".contains(byte))?;
    let declaration = std::str::from_utf8(declaration.split(|&byte| byte == b'>').next()?).ok()?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// Decodes what a byte-order mark, or the zero bytes of its first character, show to be Unicode.
fn unicode(bytes: &[u8]) -> Option<Result<Cow<'_, str>>> {
    Some(match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest, "save the file as UTF-8"),
        [0xff, 0xfe, 0, 0, rest @ ..] | rest @ [1..=0x7f, 0, 0, 0, ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] | rest @ [0, 0, 0, 1..=0x7f, ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] | rest @ [1..=0x7f, 0, ..] => {
            utf16(rest, u16::from_le_bytes).ok_or_else(|| not_in("UTF-16LE"))
        }
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..=0x7f, ..] => {
            utf16(rest, u16::from_be_bytes).ok_or_else(|| not_in("UTF-16BE"))
        }
        _ => return None,
    })
}

fn utf8<'a>(bytes: &'a [u8], advice: &str) -> Result<Cow<'a, str>> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Ok(Cow::Borrowed(text.trim_start_matches('\u{feff}'))),
        Err(error) => {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            let cause = format!("byte 0x{:02X} is not UTF-8; {advice}", rest.first().copied().unwrap_or_default());
            Err(Error::new(ErrorKind::Encoding, cause).at_offset(&String::from_utf8_lossy(valid), valid.len()))
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<Cow<'_, str>> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'_, str>> {
    let text: Option<String> = bytes.chunks(4).map(|four| char::from_u32(unit(four.try_into().ok()?))).collect();
    text.map(Cow::Owned).ok_or_else(|| not_in("UTF-32"))
}

fn not_in(encoding: &str) -> Error {
    Error::new(ErrorKind::Encoding, format!("the file is marked as {encoding} but is not; save it as UTF-8"))
}
