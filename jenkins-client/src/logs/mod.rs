//! Console logs.

mod clean;
mod follow;
mod reply;
mod step;

use crate::macros::{apply, with_blocking};
use crate::{Build, Download, Result, Streaming, Wait};

/// One reply of Jenkins' progressive log.
#[derive(Debug, Clone, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LogChunk {
    /// The text, without Jenkins' hidden notes.
    pub text: String,
    /// The offset at which to ask for more.
    pub next_offset: u64,
    /// Whether the log is closed.
    pub complete: bool,
}

#[apply(with_blocking)]
impl Build {
    /// Its log so far, up to the client's reply size. Invalid UTF-8 is replaced. Needs Job/Read.
    pub async fn log(&self) -> Result<String> {
        self.resource.get("read the log of", "consoleText").text().await
    }

    /// Its log so far, as bytes of any number. Needs Job/Read.
    pub async fn download_log(&self) -> Result<Download> {
        self.resource.get("read the log of", "consoleText").download().await
    }

    /// Its log from the start and as it grows, until the build ends, in constant memory. Needs Job/Read.
    ///
    /// Nothing is repeated or left out, also when a connection drops or the controller restarts. Invalid UTF-8 is replaced.
    /// The build's own escape sequences are kept.
    #[inline]
    pub fn follow_log(&self) -> Streaming<String> {
        self.follow_log_with(Wait::forever())
    }

    /// Like [`follow_log`](Self::follow_log), with a deadline or a listener for trouble. Needs Job/Read.
    #[inline]
    pub fn follow_log_with(&self, wait: Wait) -> Streaming<String> {
        follow::follow(self.resource.clone(), wait)
    }

    /// Its log from an offset that an earlier chunk gave, for callers who keep their own place. Jenkins skips the start
    /// of a line that was unfinished at that offset; [`follow_log`](Self::follow_log) makes up for that. Needs
    /// Job/Read.
    pub async fn log_from(&self, offset: u64) -> Result<LogChunk> {
        reply::chunk(&self.resource, offset).await
    }

    /// Its log so far as the HTML of the console page. Needs Job/Read.
    pub async fn log_html(&self) -> Result<String> {
        self.resource.get("read the log of", "logText/progressiveHtml").accepting_html().text().await
    }
}

pub(crate) use reply::chunk;
pub(crate) use step::of_step;
