use std::fmt;
use std::path::PathBuf;

use bytes::Bytes;
use reqwest::multipart::{Form, Part};

use crate::{Error, Result};

/// A file to send: a build parameter or a plugin.
#[derive(Clone)]
pub struct Upload {
    name: String,
    source: Source,
}

#[derive(Clone)]
enum Source {
    Memory(Bytes),
    Disk(PathBuf),
}

impl Upload {
    /// These bytes, under this file name.
    pub fn bytes(file_name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        Self { name: file_name.into(), source: Source::Memory(content.into().into()) }
    }

    /// A local file, streamed when the request is sent.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Self { name, source: Source::Disk(path) }
    }

    async fn part(&self) -> Result<(Part, u64)> {
        let (body, size) = match &self.source {
            Source::Memory(bytes) => (reqwest::Body::from(bytes.clone()), bytes.len() as u64),
            Source::Disk(path) => {
                let failed = |cause| Error::io(path, cause);
                let file = tokio::fs::File::open(path).await.map_err(failed)?;
                let metadata = file.metadata().await.map_err(failed)?;
                if !metadata.is_file() {
                    return Err(failed(std::io::Error::other("not a regular file")));
                }
                (file.into(), metadata.len())
            }
        };
        let part = Part::stream_with_length(body, size).file_name(header_safe(&self.name)?);
        Ok((part.mime_str("application/octet-stream").map_err(Error::invalid)?, size))
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload").field("name", &self.name).finish_non_exhaustive()
    }
}

/// Builds the form anew for each attempt, since a streamed body cannot be replayed.
pub(super) async fn multipart(files: &[(String, Upload)], fields: &[(String, String)]) -> Result<(Form, u64)> {
    // Jenkins does not read the `name*=` form.
    let mut form = Form::new().percent_encode_noop();
    let mut total = 0;
    for (name, file) in files {
        let (part, size) = file.part().await?;
        form = form.part(header_safe(name)?, part);
        total += size;
    }
    for (name, value) in fields {
        // Without a charset, Jenkins reads the text as Latin-1.
        let part = Part::text(value.clone()).mime_str("text/plain; charset=utf-8").map_err(Error::invalid)?;
        form = form.part(header_safe(name)?, part);
    }
    Ok((form, total))
}

fn header_safe(name: &str) -> Result<String> {
    if name.is_empty() || name.contains(|character: char| character == '"' || character.is_control()) {
        return Err(Error::invalid(format!("{name:?} cannot name a part of an upload")));
    }
    Ok(name.to_owned())
}
