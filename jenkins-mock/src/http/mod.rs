//! Requests and replies as plain values, independent of the server that carries them.

mod date;
mod form;
mod refusal;
mod reply;
mod request;

pub(crate) use date::Date;
pub(crate) use form::{Form, Upload};
pub(crate) use refusal::{Outcome, Refusal, escape_attribute, escape_html};
pub(crate) use reply::{Body, Chunks, Reply};
pub use request::Request;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, PercentEncode, utf8_percent_encode};

const SEGMENT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// Encodes a name as one segment of a URL.
pub(crate) fn encode(name: &str) -> PercentEncode<'_> {
    utf8_percent_encode(name, SEGMENT)
}

/// Decodes ISO-8859-1, the servlet container's default charset.
pub(crate) fn latin1(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| char::from(byte)).collect()
}

/// Encodes as ISO-8859-1, with `?` for what that cannot hold.
pub(crate) fn to_latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect()
}

/// Decodes text in a named charset. `None` if the charset is unknown.
pub(crate) fn decode(bytes: &[u8], charset: &str) -> Option<String> {
    // The web's encoding tables read this label as windows-1252, which Java does not.
    if charset.eq_ignore_ascii_case("iso-8859-1") {
        return Some(latin1(bytes));
    }
    let encoding = encoding_rs::Encoding::for_label(charset.as_bytes())?;
    Some(encoding.decode_without_bom_handling(bytes).0.into_owned())
}

/// The value of `name` in a header such as `text/xml; charset="utf-8"`.
pub(crate) fn header_parameter(header: &str, name: &str) -> Option<String> {
    let mut rest = header.split_once(';')?.1;
    loop {
        let (key, after) = rest.split_once('=')?;
        let (value, after) = match after.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => after.split_once(';').unwrap_or((after, "")),
        };
        if key.trim_matches([';', ' ']).eq_ignore_ascii_case(name) {
            return Some(value.to_owned());
        }
        rest = after;
    }
}
