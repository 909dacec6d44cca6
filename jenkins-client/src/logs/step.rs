//! The log of one step of a Pipeline, which has no `consoleText` on most controllers.

use super::clean::Decoder;
use super::reply::LogReply;
use crate::error::Optional;
use crate::transport::Resource;
use crate::{Result, Streaming};

#[inline]
pub(crate) fn of_step(node: Resource) -> Streaming<String> {
    Streaming::batches(Some((node, None, Decoder::default())), |state| async move {
        let Some((node, reply, mut decoder)) = state else { return Ok(None) };
        let reply = if reply.is_some() { reply } else { open(&node).await? };
        let Some(mut reply) = reply else { return Ok(None) };
        let (text, state) = match reply.next().await? {
            Some(piece) => (decoder.push(&piece), Some((node, Some(reply), decoder))),
            None => (decoder.finish(), None),
        };
        Ok(Some((if text.is_empty() { Vec::new() } else { vec![text] }, state)))
    })
}

/// The plain form cuts a running step short, and the multipart form leaves out an unfinished last line.
async fn open(node: &Resource) -> Result<Option<LogReply>> {
    let log = node.at("log");
    match LogReply::accepting("text/plain", &log, 0).await.optional()? {
        Some(reply) if !reply.extent.completed => LogReply::from_offset(&log, 0).await.map(Some),
        Some(reply) => Ok(Some(reply)),
        // A step that has printed nothing has no log, but it has a page.
        None => node.get("read a step of", "").accepting_html().done().await.map(|()| None),
    }
}
