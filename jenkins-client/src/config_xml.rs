//! Prepares a caller's XML, so that creating and updating read it alike.

use jenkins_core::xml::{Document, Limits, decode_text};
use secrecy::SecretString;

use crate::{Error, Result};

/// Jenkins answers malformed XML with a bare 500, so it is refused here, with its position.
pub(crate) fn for_sending(xml: &str) -> Result<String> {
    let xml = declared_as_utf8(xml);
    Document::parse_text(&xml, Limits::default()).map_err(malformed)?;
    Ok(xml)
}

pub(crate) fn parse(xml: &str) -> Result<Document> {
    Document::parse_text(&declared_as_utf8(xml), Limits::default()).map_err(malformed)
}

/// The passwords and tokens in a request's body, if that is a configuration.
pub(crate) fn secrets_in(body: &[u8]) -> Vec<SecretString> {
    let text = decode_text(body).unwrap_or_else(|_| String::from_utf8_lossy(body));
    let Ok(document) = Document::parse_text(&text, Limits::default()) else { return Vec::new() };
    document.root().secrets().into_iter().map(SecretString::from).collect()
}

fn malformed(cause: jenkins_core::Error) -> Error {
    Error::invalid(format!("the XML is malformed: {cause}"))
}

/// The text is sent as UTF-8, whatever file it came from, and `createItem` believes the declaration.
fn declared_as_utf8(xml: &str) -> String {
    let xml = xml.trim_start_matches('\u{feff}').trim_start();
    let encoding = || {
        let declaration = &xml[..xml.find("?>").filter(|_| xml.starts_with("<?xml "))?];
        let name = declaration.find("encoding")?;
        let start = name + declaration[name..].find(['"', '\''])? + 1;
        Some(start..start + declaration[start..].find(['"', '\''])?)
    };
    let mut xml = xml.to_owned();
    if let Some(range) = encoding() {
        xml.replace_range(range, "UTF-8");
    }
    xml
}
