//! A bare HTTP client: one connection a request, no redirects, no cookies, the path sent as written.

use base64::{Engine, prelude::BASE64_STANDARD};
use bytes::Bytes;
use http_body_util::{BodyExt, Full};
use hyper::{HeaderMap, body::Incoming};
use hyper_util::rt::TokioIo;
use jenkins_mock::Controller;
use serde_json::Value;
use tokio::net::TcpStream;

#[derive(Clone)]
pub(crate) struct Client {
    host: String,
    prefix: String,
    headers: Vec<(String, String)>,
}

#[derive(Debug)]
pub(crate) struct Answer {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Bytes,
}

impl Answer {
    pub(crate) fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_else(|_| panic!("not JSON: {self:?}"))
    }

    pub(crate) fn header(&self, name: &str) -> Option<String> {
        Some(self.headers.get(name)?.as_bytes().iter().map(|&byte| char::from(byte)).collect())
    }
}

impl Client {
    pub(crate) fn of(mock: &Controller) -> Self {
        let address = mock.url().strip_prefix("http://").unwrap();
        let (host, prefix) = address.split_at(address.find('/').unwrap_or(address.len()));
        Self { host: host.to_owned(), prefix: prefix.to_owned(), headers: Vec::new() }
    }

    pub(crate) fn without_prefix(mut self) -> Self {
        self.prefix.clear();
        self
    }

    pub(crate) fn with(&self, name: &str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.push((name.to_owned(), value.to_owned()));
        client
    }

    pub(crate) fn signed_in(&self, user: &str, secret: &str) -> Self {
        self.with("authorization", &format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{secret}"))))
    }

    pub(crate) async fn open(
        &self,
        method: &str,
        path: &str,
        body: impl Into<Bytes>,
    ) -> hyper::Result<hyper::Response<Incoming>> {
        let socket = TcpStream::connect(&self.host).await.unwrap();
        let (mut sender, connection) = hyper::client::conn::http1::handshake(TokioIo::new(socket)).await?;
        tokio::spawn(connection);
        let mut request = hyper::Request::builder().method(method).uri(format!("{}{path}", self.prefix));
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        let mut request = request.body(Full::new(body.into())).unwrap();
        request.headers_mut().entry("host").or_insert(self.host.parse().unwrap());
        sender.send_request(request).await
    }

    pub(crate) async fn send(&self, method: &str, path: &str, body: impl Into<Bytes>) -> hyper::Result<Answer> {
        let (head, body) = self.open(method, path, body).await?.into_parts();
        Ok(Answer { status: head.status.as_u16(), headers: head.headers, body: body.collect().await?.to_bytes() })
    }

    pub(crate) async fn get(&self, path: &str) -> Answer {
        self.send("GET", path, "").await.unwrap()
    }

    pub(crate) async fn json(&self, path: &str) -> Value {
        self.get(path).await.json()
    }

    pub(crate) async fn post(&self, path: &str) -> Answer {
        self.send("POST", path, "").await.unwrap()
    }

    pub(crate) async fn post_xml(&self, path: &str, xml: impl AsRef<[u8]>) -> Answer {
        self.with("content-type", "application/xml; charset=utf-8")
            .send("POST", path, xml.as_ref().to_vec())
            .await
            .unwrap()
    }

    pub(crate) async fn post_form(&self, path: &str, fields: &[(&str, &str)]) -> Answer {
        let body = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
        self.with("content-type", "application/x-www-form-urlencoded").send("POST", path, body).await.unwrap()
    }
}

/// One field of each entry of a JSON list.
pub(crate) fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap_or_else(|| panic!("not a list: {list}")).iter().map(|entry| entry[field].clone()).collect()
}
