use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use percent_encoding::percent_decode_str;
use serde::Deserialize;

use crate::support::Reply;

const RECORDED_ORIGIN: &str = "http://127.0.0.1:18080";

#[derive(Clone, Deserialize)]
pub(super) struct Exchange {
    pub(super) note: String,
    pub(super) request: Request,
    pub(super) response: Response,
}

#[derive(Clone, Deserialize)]
pub(super) struct Request {
    pub(super) method: String,
    pub(super) path: String,
    body: Option<String>,
}

#[derive(Clone, Deserialize)]
pub(super) struct Response {
    pub(super) status: u16,
    headers: BTreeMap<String, serde_json::Value>,
    body: Option<String>,
    body_base64: Option<String>,
}

/// The decoded segments of a path, without the context path and the query.
pub(super) fn segments(target: &str) -> Vec<String> {
    let path = target.split('?').next().unwrap();
    let below = path.strip_prefix("/jenkins/").unwrap_or(path).split('/');
    below.map(|segment| percent_decode_str(segment).decode_utf8_lossy().into_owned()).collect()
}

/// Like `POST job/api/enable`.
pub(super) fn route(method: &str, target: &str) -> String {
    format!("{method} {}", segments(target).join("/"))
}

impl Request {
    pub(super) fn route(&self) -> String {
        route(&self.method, &self.path)
    }

    /// From the query or the form.
    pub(super) fn parameter(&self, name: &str) -> Option<String> {
        let sources = [self.path.split_once('?').map(|(_, query)| query), self.body.as_deref()];
        let mut pairs = sources.into_iter().flatten().flat_map(|source| url::form_urlencoded::parse(source.as_bytes()));
        pairs.find(|(known, _)| known == name).map(|(_, value)| value.into_owned())
    }
}

impl Response {
    pub(super) fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.as_str()
    }

    pub(super) fn bytes(&self) -> Vec<u8> {
        match &self.body_base64 {
            Some(encoded) => BASE64_STANDARD.decode(encoded).unwrap(),
            None => self.body.clone().unwrap_or_default().into_bytes(),
        }
    }

    pub(super) fn reply(&self) -> Reply {
        let names =
            self.headers.keys().filter(|name| !["Content-Length", "Transfer-Encoding"].contains(&name.as_str()));
        let reply = Reply::status(self.status).body(self.bytes());
        // A redirect must lead to the test's own server.
        names.fold(reply, |reply, name| {
            reply.header(name, self.header(name).unwrap_or_default().trim_start_matches(RECORDED_ORIGIN))
        })
    }
}
