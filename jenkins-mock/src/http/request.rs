use std::fmt;

use bytes::Bytes;
use hyper::{HeaderMap, Method};
use percent_encoding::percent_decode_str;

use super::Form;

/// A request that the fake received.
///
/// Its `Debug` form shows only the method and the path, since the rest can hold secrets.
#[derive(Clone)]
pub struct Request {
    pub(crate) method: Method,
    pub(crate) path: String,
    pub(crate) query: String,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Bytes,
}

impl Request {
    /// The method, such as `POST`.
    pub fn method(&self) -> &str {
        self.method.as_str()
    }

    /// The path as sent: percent-encoded, with the context path.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The query as sent, without the `?`.
    pub fn query(&self) -> &str {
        &self.query
    }

    /// The first header of that name, if it is text.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// The decoded value of a parameter in the query or in a submitted form.
    pub fn parameter(&self, name: &str) -> Option<String> {
        Form::of(self).get(name).map(str::to_owned)
    }

    /// The body.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    pub(crate) fn has_content_type(&self, prefix: &str) -> bool {
        self.header("content-type").is_some_and(|value| value.starts_with(prefix))
    }

    pub(crate) fn cookie(&self, name: &str) -> Option<&str> {
        let headers = self.headers.get_all("cookie").into_iter().filter_map(|value| value.to_str().ok());
        headers.flat_map(|header| header.split(';')).find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
    }

    /// The decoded, non-empty segments of `path`. `None` if an escape is broken.
    pub(crate) fn segments(path: &str) -> Option<Vec<String>> {
        let is_escape = |after: &str| after.get(..2).is_some_and(|hex| hex.bytes().all(|b| b.is_ascii_hexdigit()));
        if !path.split('%').skip(1).all(is_escape) {
            return None;
        }
        path.split('/')
            .filter(|segment| !segment.is_empty())
            .map(|segment| Some(percent_decode_str(segment).decode_utf8().ok()?.into_owned()))
            .collect()
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.method, self.path)
    }
}
