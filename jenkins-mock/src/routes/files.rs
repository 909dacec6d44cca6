//! Jenkins' directory browser, which serves artifacts, workspaces and user content.

use std::{
    collections::BTreeSet,
    io::{Cursor, Write},
    ops::Range,
};

use zip::{CompressionMethod, ZipWriter, result::ZipResult, write::SimpleFileOptions};

use super::Call;
use crate::{
    Content,
    http::{Date, Outcome, Refusal, Reply, escape_html},
    script::Files,
};

impl Call<'_> {
    /// `root_name` is what a zip of the whole tree calls its top folder. A path that ends in a slash is an empty folder.
    pub(super) fn browse(&mut self, files: Files, root_name: &str, path: &[&str]) -> Outcome {
        let (folder, view) = path.split_at(
            path.iter().position(|name| matches!(*name, "*zip*" | "*plain*" | "*view*")).unwrap_or(path.len()),
        );
        if let ([] | ["*view*" | "*plain*"] | ["*zip*", ..], Some(content)) = (view, files.get(&folder.join("/"))) {
            return Ok(self.file(folder.last().unwrap_or(&""), content));
        }
        let prefix: String = folder.iter().map(|name| format!("{name}/")).collect();
        let inside: Vec<(&str, &Content)> =
            files.iter().filter_map(|(path, content)| Some((path.strip_prefix(&prefix)?, content))).collect();
        if inside.is_empty() && !folder.is_empty() {
            return Err(Refusal::NotFound);
        }
        let names: BTreeSet<&str> = inside.iter().filter_map(|(path, _)| path.split_inclusive('/').next()).collect();
        let listing: String = names.iter().map(|name| format!("{name}\n")).collect();
        match view {
            ["*zip*", ..] => {
                let zip = zip(folder.last().unwrap_or(&root_name), &inside).map_err(Refusal::exception)?;
                Ok(Reply::ok().content("application/zip", zip))
            }
            ["*plain*"] => Ok(Reply::text(listing)),
            _ if !self.request.path.ends_with('/') => {
                let path = self.request.path.get(self.state.prefix.len() + 1..).unwrap_or_default();
                Ok(Reply::status(302).header("location", self.absolute(&format!("{path}/"))))
            }
            _ => Ok(self.page_with(root_name, &format!("<pre>{}</pre>", escape_html(&listing)))),
        }
    }

    pub(super) fn file(&self, name: &str, content: &Content) -> Reply {
        let length = content.len();
        let (reply, content) = match self.request.header("range").and_then(|range| byte_range(range, length)) {
            Some(range) if range.is_empty() => {
                return Reply::status(416).header("content-range", format!("bytes */{length}"));
            }
            Some(range) => {
                let served = format!("bytes {}-{}/{length}", range.start, range.end - 1);
                (Reply::status(206).header("content-range", served), content.slice(range))
            }
            None => (Reply::ok(), content.clone()),
        };
        reply
            .header("last-modified", Date(self.state.clock.now()).http())
            .header("accept-ranges", "bytes")
            .body(content_type(name), content.into_body())
    }
}

fn content_type(name: &str) -> &'static str {
    match name.rsplit_once('.').map_or("", |(_, extension)| extension) {
        "txt" | "log" => "text/plain",
        "html" | "htm" => Reply::HTML,
        "xml" => "application/xml",
        "json" => "application/json",
        "gz" => "application/gzip",
        "zip" => "application/zip",
        "jar" => "application/java-archive",
        _ => "application/octet-stream",
    }
}

fn byte_range(header: &str, length: u64) -> Option<Range<u64>> {
    let (first, last) = header.strip_prefix("bytes=")?.split_once('-')?;
    let end = if last.is_empty() { length } else { last.parse::<u64>().ok()?.saturating_add(1).min(length) };
    Some(first.parse().ok()?..end)
}

pub(super) fn zip(top: &str, files: &[(&str, &Content)]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in files.iter().filter(|(path, _)| !path.is_empty() && !path.ends_with('/')) {
        zip.start_file(
            format!("{top}/{path}"),
            SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
        )?;
        zip.write_all(&content.to_vec())?;
    }
    Ok(zip.finish()?.into_inner())
}
