use bytes::Bytes;
use hyper::header::{HeaderMap, HeaderName, HeaderValue};

const SMALLEST_COMPRESSED: usize = 1024;

/// The pieces of a body, made as they are sent.
pub(crate) type Chunks = Box<dyn Iterator<Item = Bytes> + Send>;

pub(crate) enum Body {
    Whole(Bytes),
    Streamed {
        chunks: Chunks,
        length: Option<u64>,
    },
    /// The output of this script, which the test's handler gives once the state is unlocked.
    ScriptOutput(String),
}

impl Body {
    pub(crate) fn into_chunks(self) -> (Chunks, Option<u64>) {
        match self {
            Self::Whole(bytes) => {
                let length = bytes.len() as u64;
                (Box::new(std::iter::once(bytes)), Some(length))
            }
            Self::Streamed { chunks, length } => (chunks, length),
            Self::ScriptOutput(_) => (Box::new(std::iter::empty()), Some(0)),
        }
    }
}

pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Body,
}

impl Reply {
    pub(crate) const HTML: &str = "text/html;charset=utf-8";
    pub(crate) const JSON: &str = "application/json;charset=utf-8";
    pub(crate) const TEXT: &str = "text/plain;charset=utf-8";

    pub(crate) fn status(status: u16) -> Self {
        Self { status, headers: HeaderMap::new(), body: Body::Whole(Bytes::new()) }
    }

    pub(crate) fn ok() -> Self {
        Self::status(200)
    }

    pub(crate) fn text(text: impl Into<Bytes>) -> Self {
        Self::ok().content(Self::TEXT, text)
    }

    pub(crate) fn html(html: impl Into<Bytes>) -> Self {
        Self::ok().content(Self::HTML, html)
    }

    pub(crate) fn xml(xml: impl Into<Bytes>) -> Self {
        Self::ok().content("application/xml", xml)
    }

    pub(crate) fn json(json: &serde_json::Value) -> Self {
        Self::ok().content(Self::JSON, json.to_string())
    }

    pub(crate) fn content(self, content_type: &str, content: impl Into<Bytes>) -> Self {
        self.body(content_type, Body::Whole(content.into()))
    }

    pub(crate) fn body(mut self, content_type: &str, body: Body) -> Self {
        self.body = body;
        self.header("content-type", content_type)
    }

    /// Compresses JSON, XML and text, unless it is streamed or tiny.
    pub(crate) fn compressed(mut self) -> Self {
        use std::io::Write;
        let kind = self.headers.get("content-type").and_then(|kind| kind.to_str().ok()).unwrap_or_default();
        let is_text = ["application/json", "application/xml", "text/"].iter().any(|start| kind.starts_with(start));
        let Body::Whole(plain) = &self.body else { return self };
        if self.status != 200 || !is_text || plain.len() < SMALLEST_COMPRESSED {
            return self;
        }
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        let Ok(packed) = encoder.write_all(plain).and_then(|()| encoder.finish()) else { return self };
        self.body = Body::Whole(packed.into());
        self.header("content-encoding", "gzip").header("vary", "Accept-Encoding")
    }

    /// Sets a header as Jetty does: in Latin-1, with a space for whatever that cannot hold.
    pub(crate) fn header(mut self, name: &'static str, value: impl AsRef<str>) -> Self {
        let byte = |c: char| u8::try_from(c).ok().filter(|_| !c.is_control()).unwrap_or(b' ');
        let bytes: Vec<u8> = value.as_ref().chars().map(byte).collect();
        if let Ok(value) = HeaderValue::from_bytes(bytes.trim_ascii()) {
            self.headers.insert(HeaderName::from_static(name), value);
        }
        self
    }
}
