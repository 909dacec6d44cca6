use std::fmt;
use std::path::Path;
use std::time::Duration;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::HeaderMap;
use tokio::io::AsyncWriteExt;

use super::request::Context;
use super::retry::Failure;
use super::{Limits, Response, failure};
use crate::macros::{apply, with_blocking};
use crate::{Error, ErrorKind, Result, Streaming};

/// A reply whose body is still on its way.
pub(super) struct Incoming {
    response: reqwest::Response,
    context: Context,
    patience: Duration,
    size_limit: usize,
    #[cfg_attr(not(feature = "gzip"), expect(dead_code))]
    may_be_compressed: bool,
}

impl Incoming {
    pub(super) fn new(response: reqwest::Response, context: Context, limits: &Limits, may_be_compressed: bool) -> Self {
        Self { response, context, patience: limits.read_timeout, size_limit: limits.reply_size, may_be_compressed }
    }

    pub(super) fn status(&self) -> StatusCode {
        self.response.status()
    }

    pub(super) fn headers(&self) -> &HeaderMap {
        self.response.headers()
    }

    async fn chunk(&mut self) -> Result<Option<Bytes>, Failure> {
        let chunk = tokio::time::timeout(self.patience, self.response.chunk()).await;
        chunk.map_err(|_| failure::stalled(self.patience))?.map_err(failure::of_connection)
    }

    pub(super) async fn buffer(mut self) -> Result<Response, Failure> {
        let limit = self.size_limit;
        let too_large = || {
            let reason =
                format!("the reply is larger than {limit} bytes; stream it, ask for less or raise max_reply_size");
            Error::new(ErrorKind::LimitExceeded, reason).into()
        };
        if self.response.content_length().is_some_and(|length| length > limit as u64) {
            return Err(too_large());
        }
        let mut body = Vec::new();
        while let Some(chunk) = self.chunk().await? {
            if chunk.len() > limit - body.len() {
                return Err(too_large());
            }
            body.extend_from_slice(&chunk);
        }
        #[cfg(feature = "gzip")]
        if self.may_be_compressed
            && !body.is_empty()
            && self.headers().get("content-encoding").is_some_and(|coding| coding == "gzip")
        {
            body = super::gzip::inflate(&body, limit).map_err(|error| Failure { passing: true, ..error.into() })?;
            if body.len() > limit {
                return Err(too_large());
            }
            self.response.headers_mut().remove("content-encoding");
            self.response.headers_mut().remove("content-length");
        }
        let headers = std::mem::take(self.response.headers_mut());
        Ok(Response { status: self.status().as_u16(), headers, body, context: self.context })
    }
}

/// A reply of any size, read piece by piece. One that stalls or breaks off ends in an error.
#[must_use = "the body is not read until it is asked for"]
pub struct Download {
    incoming: Incoming,
    /// Kept, so that asking again does not look like a clean end.
    broken: Option<Error>,
}

#[apply(with_blocking)]
impl Download {
    /// The number of bytes still to come, if the server announced it.
    pub fn remaining(&self) -> Option<u64> {
        self.incoming.response.content_length()
    }

    /// The first header of this name, in any letter case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.incoming.headers().get(name)?.to_str().ok()
    }

    /// The next piece, or `None` at the end.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>> {
        if let Some(error) = &self.broken {
            return Err(error.clone());
        }
        let chunk = self.incoming.chunk().await;
        chunk.map_err(|failure| self.broken.insert(self.incoming.context.explain(failure.error)).clone())
    }

    /// The pieces as a stream.
    #[inline]
    pub fn into_stream(self) -> Streaming<Bytes> {
        Streaming::batches(self, |mut download| async move {
            Ok(download.chunk().await?.map(|chunk| (vec![chunk], download)))
        })
    }

    /// Reads the rest into memory, up to the client's reply size.
    pub async fn bytes(self) -> Result<Vec<u8>> {
        self.broken.map_or(Ok(()), Err)?;
        let context = self.incoming.context.clone();
        self.incoming.buffer().await.map(|response| response.body).map_err(|failure| context.explain(failure.error))
    }

    /// Writes the rest to a file and returns its size. The file appears, or replaces an older one,
    /// only when it is complete.
    pub async fn save(self, path: impl AsRef<Path>) -> Result<u64> {
        self.save_with(path, |_| {}).await
    }

    /// Like [`save`](Self::save), and tells `on_progress` the size of each piece.
    pub async fn save_with(mut self, path: impl AsRef<Path>, on_progress: impl Fn(u64)) -> Result<u64> {
        let path = path.as_ref();
        let context = self.incoming.context.clone();
        let failed = |cause| context.explain(Error::io(path, cause));
        let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let partial = tempfile::Builder::new().suffix(".part").make_in(folder, |name| std::fs::File::create_new(name));
        let (file, partial) = partial.map_err(failed)?.into_parts();
        let mut file = tokio::fs::File::from_std(file);
        let mut size = 0;
        while let Some(chunk) = self.chunk().await? {
            file.write_all(&chunk).await.map_err(failed)?;
            size += chunk.len() as u64;
            on_progress(chunk.len() as u64);
        }
        file.flush().await.map_err(failed)?;
        drop(file);
        partial.persist(path).map_err(|refusal| failed(refusal.error))?;
        Ok(size)
    }
}

impl Download {
    pub(super) fn new(incoming: Incoming) -> Self {
        Self { incoming, broken: None }
    }

    pub(crate) fn error(&self, kind: ErrorKind, reason: &str) -> Error {
        self.incoming.context.explain(Error::new(kind, reason))
    }
}

impl fmt::Debug for Download {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Download").field(&self.incoming.context).finish()
    }
}
