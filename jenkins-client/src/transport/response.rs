use std::fmt;

use reqwest::header::{CONTENT_TYPE, HeaderMap, HeaderValue};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::request::Context;
use crate::wire::Parsed;
use crate::{Error, ErrorKind, Result};

/// A whole reply to a [`Request`](crate::Request).
pub struct Response {
    pub(super) status: u16,
    pub(super) headers: HeaderMap,
    pub(super) body: Vec<u8>,
    pub(super) context: Context,
}

impl Response {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The first header of this name, in any letter case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// The body.
    pub fn bytes(&self) -> &[u8] {
        &self.body
    }

    /// The body as UTF-8, with invalid bytes replaced, or as Latin-1 if it is declared to be that.
    pub fn text(&self) -> String {
        let content_type = self.header("content-type").unwrap_or_default().to_ascii_lowercase();
        if content_type.ends_with("charset=iso-8859-1") {
            return utf8_or_latin1(&self.body);
        }
        String::from_utf8_lossy(&self.body).into_owned()
    }

    /// The body as JSON.
    pub fn json<T: DeserializeOwned>(&self) -> Result<T> {
        let text = String::from_utf8_lossy(&self.body);
        let text = text.trim_start_matches('\u{feff}').trim_start();
        serde_json::from_str(text)
            .map_err(|cause| if text.starts_with(['{', '[']) { self.unfit(&cause) } else { self.not("JSON") })
    }

    /// The body as one of the client's own types. For a long list, [`json`](Self::json) takes less time and memory.
    pub(crate) fn reply<T: DeserializeOwned>(&self) -> Result<T> {
        self.typed(&self.value()?)
    }

    /// Reads what [`value`](Self::value) gave, for a body that is needed as more than one type.
    pub(crate) fn typed<T: DeserializeOwned>(&self, value: &Value) -> Result<T> {
        T::deserialize(Parsed(value)).map_err(|cause| self.unfit(&cause))
    }

    pub(crate) fn value(&self) -> Result<Value> {
        self.json()
    }

    fn unfit(&self, cause: &serde_json::Error) -> Error {
        self.error(ErrorKind::UnexpectedReply, &format!("the JSON does not fit: {cause}"))
    }

    /// A configuration, which is never repaired: a replaced byte would be written back.
    pub(crate) fn xml(self) -> Result<String> {
        match std::str::from_utf8(&self.body) {
            Ok(xml) if xml.trim_start_matches('\u{feff}').trim_start().starts_with('<') => Ok(xml.to_owned()),
            Ok(_) => Err(self.not("XML")),
            Err(cause) => Err(self.error(ErrorKind::UnexpectedReply, &format!("the XML is not UTF-8: {cause}"))),
        }
    }

    /// XML from a route that leaves its encoding to the servlet container, whose default is Latin-1.
    pub(crate) fn undeclared_xml(mut self) -> Result<String> {
        self.body = utf8_or_latin1(&self.body).into_bytes();
        self.xml()
    }

    pub(crate) fn location(&self) -> Option<String> {
        self.headers.get("location").map(header_text)
    }

    pub(crate) fn error(&self, kind: ErrorKind, reason: &str) -> Error {
        self.context.explain(Error::new(kind, reason).with_status(self.status))
    }

    pub(super) fn is_html(&self) -> bool {
        is_html(&self.headers)
    }

    pub(super) fn is_login_form(&self) -> bool {
        memchr::memmem::find(&self.body, b"j_username").is_some()
    }

    fn not(&self, expected: &str) -> Error {
        let found = self.header("content-type").unwrap_or("of no type");
        self.error(ErrorKind::NotJenkins, &format!("the reply is {found}, not {expected}; check the URL"))
    }
}

/// Jenkins puts names into some headers as they are, and the container writes them as Latin-1.
pub(super) fn header_text(value: &HeaderValue) -> String {
    utf8_or_latin1(value.as_bytes())
}

fn utf8_or_latin1(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => bytes.iter().copied().map(char::from).collect(),
    }
}

pub(super) fn is_html(headers: &HeaderMap) -> bool {
    headers.get(CONTENT_TYPE).is_some_and(|value| value.as_bytes().starts_with(b"text/html"))
}

impl fmt::Debug for Response {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response")
            .field("status", &self.status)
            .field("length", &self.body.len())
            .finish_non_exhaustive()
    }
}
