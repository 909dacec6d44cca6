//! Logs, with the flaws of the imitated version: a client must cope with them on a real controller.

use bytes::Bytes;
use memchr::memmem;
use serde_json::json;

use super::Call;
use crate::{
    Content,
    http::{Body, Outcome, Refusal, Reply, escape_html},
};

const LINES_PER_REPLY: usize = 10_000;
const BOUNDARY: &str = "0b9c7f52-6a1d-4c55-9e43-d1f0a7c3e8b6";

pub(super) fn whole(log: &Content) -> Reply {
    Reply::ok().body(Reply::TEXT, unsized_body(without_notes(log)))
}

impl Call<'_> {
    pub(super) fn progressive_text(&self, log: &Content, is_open: bool) -> Outcome {
        let wants_parts = self.request.header("accept").is_some_and(|accept| accept.starts_with("multipart/form-data"));
        if wants_parts && self.state.version.since(534) {
            return self.progressive_parts(log, is_open);
        }
        let (text, end) = self.next_lines(log, is_open)?;
        let (text, end) = if self.state.version.since(509) { (text, log.len()) } else { (without_notes(&text), end) };
        Ok(progress(Reply::ok().body(Reply::TEXT, with_crlf(text)), end, is_open))
    }

    pub(super) fn progressive_html(&self, log: &Content, is_open: bool) -> Outcome {
        let (text, end) = self.next_lines(log, is_open)?;
        let html = without_notes(&text).map_given(|bytes| escape_html(&String::from_utf8_lossy(bytes)).into_bytes());
        Ok(progress(Reply::ok().body(Reply::HTML, with_crlf(html)), end, is_open))
    }

    fn start(&self) -> Outcome<i64> {
        self.form.get("start").map_or(Ok(0), str::parse).map_err(Refusal::exception)
    }

    /// What one plain reply holds, and the offset at which that ends.
    fn next_lines(&self, log: &Content, is_open: bool) -> Outcome<(Content, u64)> {
        let start = u64::try_from(self.start()?).unwrap_or(log.len());
        let start = if start > log.len() { 0 } else { start };
        let rest = log.slice(start..log.len());
        let length = if is_open { rest.whole_lines(LINES_PER_REPLY) } else { rest.len() };
        Ok((rest.slice(0..length), start + length))
    }

    fn progressive_parts(&self, log: &Content, is_open: bool) -> Outcome {
        let (asked, end) = (self.start()?, log.len());
        let start = match asked.unsigned_abs() {
            offset if asked >= 0 && offset <= end => offset,
            tail if asked < 0 && tail < end => end - tail + log.slice(end - tail..end - 1).whole_lines(1),
            _ => 0,
        };
        // An unfinished last line is counted in `end`, yet stays in the buffer of the filter that removes notes.
        let text = without_notes(&log.slice(start..log.last_line_start()));
        let head = |name, content_type| {
            format!(
                "--{BOUNDARY}\r\nContent-Disposition: form-data;name={name}\r\nContent-Type: {content_type}\r\n\r\n"
            )
        };
        let meta = json!({"completed": !is_open, "start": start, "end": end});
        let mut body = Content::from(head("text", Reply::TEXT));
        body.append(text);
        body.append(format!("\r\n{}{meta}\r\n--{BOUNDARY}--", head("meta", Reply::JSON)));
        Ok(Reply::ok().body(&format!("multipart/form-data;boundary={BOUNDARY};charset=utf-8"), unsized_body(body)))
    }
}

fn progress(reply: Reply, end: u64, is_open: bool) -> Reply {
    let reply = reply.header("x-text-size", end.to_string());
    if is_open { reply.header("x-more-data", "true") } else { reply }
}

fn unsized_body(content: Content) -> Body {
    Body::Streamed { chunks: content.into_chunks(), length: None }
}

/// Removes console notes, the hidden markup between `ESC[8mha:` and `ESC[0m`.
pub(super) fn without_notes(log: &Content) -> Content {
    log.map_given(|mut rest| {
        let mut text = Vec::with_capacity(rest.len());
        while let Some(start) = memmem::find(rest, b"\x1b[8mha:") {
            let (before, note) = rest.split_at(start);
            let Some(end) = memmem::find(note, b"\x1b[0m") else { break };
            text.extend_from_slice(before);
            rest = note.split_at(end + 4).1;
        }
        text.extend_from_slice(rest);
        text
    })
}

fn with_crlf(text: Content) -> Body {
    let chunks = text.into_chunks().scan(None, |last_byte, chunk| {
        let mut converted = Vec::with_capacity(chunk.len() + chunk.len() / 32);
        let mut copied = 0;
        for at in memchr::memchr_iter(b'\n', &chunk) {
            converted.extend_from_slice(&chunk[copied..at]);
            if converted.last().copied().or(*last_byte) != Some(b'\r') {
                converted.push(b'\r');
            }
            converted.push(b'\n');
            copied = at + 1;
        }
        converted.extend_from_slice(&chunk[copied..]);
        *last_byte = converted.last().copied();
        Some(Bytes::from(converted))
    });
    Body::Streamed { chunks: Box::new(chunks), length: None }
}
