//! One reply of a log route, in whichever form the controller sends it.

use memchr::memmem;
use serde::Deserialize;

use super::LogChunk;
use super::clean::Restorer;
use crate::transport::Resource;
use crate::{Download, Error, ErrorKind, Result};

const VERB: &str = "read the log of";
/// Part headers and the closing JSON are a few lines.
const LONGEST_FRAMING: usize = 64 << 10;

/// What the server says about the text that it sent.
#[derive(Clone, Copy, Default, Deserialize)]
pub(super) struct Extent {
    /// An offset into the log file, which also counts what was not sent.
    pub(super) end: u64,
    pub(super) completed: bool,
}

pub(super) struct LogReply {
    download: Download,
    form: Form,
    /// Known once the text has ended.
    pub(super) extent: Extent,
    /// How many bytes of the log file the text stands for, at least.
    pub(super) file_bytes: u64,
    /// How many of those lie before the offset that the reader counts from.
    pub(super) overlap: u64,
}

enum Form {
    /// `consoleText`: exact, without offsets.
    Whole,
    /// Offsets in headers.
    Plain(Restorer),
    /// Since Jenkins 2.534: a part of text, then one of JSON.
    Parts {
        delimiter: Vec<u8>,
        held: Vec<u8>,
        in_text: bool,
    },
    Ended {
        settled: bool,
    },
}

impl LogReply {
    pub(super) async fn whole(owner: &Resource) -> Result<Self> {
        let download = owner.get(VERB, "consoleText").download().await?;
        Ok(Self { download, form: Form::Whole, extent: Extent::default(), file_bytes: 0, overlap: 0 })
    }

    pub(super) async fn from_offset(owner: &Resource, start: u64) -> Result<Self> {
        Self::accepting("multipart/form-data, text/plain", owner, start).await
    }

    pub(super) async fn accepting(forms: &str, owner: &Resource, start: u64) -> Result<Self> {
        let request = owner.get(VERB, "logText/progressiveText").query("start", start);
        let download = request.header("accept", forms).download().await?;
        let boundary =
            download.header("content-type").and_then(|value| value.split_once("boundary=")?.1.split(';').next());
        let (form, extent) = if let Some(boundary) = boundary {
            let delimiter = format!("\r\n--{}", boundary.trim().trim_matches('"')).into_bytes();
            (Form::Parts { delimiter, held: Vec::new(), in_text: false }, Extent::default())
        } else {
            let end = download.header("x-text-size").and_then(|size| size.parse().ok());
            let end =
                end.ok_or_else(|| download.error(ErrorKind::UnexpectedReply, "the reply has no X-Text-Size header"))?;
            (
                Form::Plain(Restorer::default()),
                Extent { end, completed: download.header("x-more-data") != Some("true") },
            )
        };
        Ok(Self { download, form, extent, file_bytes: 0, overlap: 0 })
    }

    pub(super) fn is_plain(&self) -> bool {
        matches!(self.form, Form::Plain(_))
    }

    /// Whether the text ended outside any marker.
    pub(super) fn is_settled(&self) -> bool {
        !matches!(self.form, Form::Ended { settled: false })
    }

    /// The next piece of text, which may be empty.
    pub(super) async fn next(&mut self) -> Result<Option<Vec<u8>>> {
        if matches!(self.form, Form::Ended { .. }) {
            return Ok(None);
        }
        let chunk = self.download.chunk().await?;
        match (&mut self.form, chunk) {
            (Form::Plain(restorer), Some(chunk)) => {
                let returns = restorer.returns;
                let text = restorer.push(&chunk);
                self.file_bytes = self.file_bytes + chunk.len() as u64 - (restorer.returns - returns);
                Ok(Some(text))
            }
            (Form::Plain(restorer), None) => {
                let settled = restorer.is_settled() || self.extent.completed;
                let rest = if self.extent.completed { restorer.finish() } else { Vec::new() };
                self.form = Form::Ended { settled };
                Ok(Some(rest))
            }
            (Form::Parts { .. }, Some(chunk)) => self.next_in_parts(&chunk).await.map(Some),
            (Form::Parts { .. }, None) => Err(self.cut_off()),
            (Form::Whole | Form::Ended { .. }, chunk) => Ok(chunk.map(Vec::from)),
        }
    }

    async fn next_in_parts(&mut self, chunk: &[u8]) -> Result<Vec<u8>> {
        let Form::Parts { delimiter, held, in_text } = &mut self.form else { return Ok(Vec::new()) };
        held.extend_from_slice(chunk);
        if !*in_text {
            match memmem::find(held, b"\r\n\r\n") {
                Some(headers) => drop(held.drain(..headers + 4)),
                None if held.len() > LONGEST_FRAMING => return Err(self.cut_off()),
                None => return Ok(Vec::new()),
            }
            *in_text = true;
        }
        let end = memmem::find(held, delimiter);
        let rest = held.split_off(end.unwrap_or(held.len().saturating_sub(delimiter.len())));
        let text = std::mem::replace(held, rest);
        self.file_bytes += text.len() as u64;
        if end.is_some() {
            let trailer = std::mem::take(held);
            self.extent = self.read_extent(trailer).await?;
            self.form = Form::Ended { settled: true };
        }
        Ok(text)
    }

    async fn read_extent(&mut self, mut trailer: Vec<u8>) -> Result<Extent> {
        while trailer.len() < LONGEST_FRAMING
            && let Some(chunk) = self.download.chunk().await?
        {
            trailer.extend_from_slice(&chunk);
        }
        let json = memmem::find(&trailer, b"\r\n\r\n").map_or(&[][..], |headers| &trailer[headers..]);
        Extent::deserialize(&mut serde_json::Deserializer::from_slice(json)).map_err(|_| self.cut_off())
    }

    fn cut_off(&self) -> Error {
        self.download.error(ErrorKind::Unavailable, "the reply ended before its last part")
    }
}

/// Reads one progressive reply into memory.
pub(crate) async fn chunk(owner: &Resource, offset: u64) -> Result<LogChunk> {
    let limit = owner.transport().limits.reply_size;
    let mut reply = LogReply::from_offset(owner, offset).await?;
    let mut text = Vec::new();
    while let Some(piece) = reply.next().await? {
        text.extend(piece);
        if text.len() > limit {
            let reason = format!("the log is larger than {limit} bytes; follow it or raise max_reply_size");
            return Err(owner.error(VERB, ErrorKind::LimitExceeded, reason));
        }
    }
    Ok(LogChunk {
        text: String::from_utf8_lossy(&text).into_owned(),
        next_offset: reply.extent.end,
        complete: reply.extent.completed,
    })
}
