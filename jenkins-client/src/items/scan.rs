//! Multibranch projects and organization folders.

use crate::error::Optional;
use crate::macros::{apply, with_blocking};
use crate::wait::Progress;
use crate::{BuildResult, Error, ErrorKind, Job, Result, Wait};

#[apply(with_blocking)]
impl Job {
    /// The job of a multibranch project for the branch of this name, such as `feature/login`.
    pub fn branch(&self, branch: &str) -> Job {
        Job::new(&self.resource, self.path().map(|project| project.branch(branch)))
    }

    /// Starts a scan of a multibranch project or organization folder, without waiting for it. Needs Job/Build.
    pub async fn scan(&self) -> Result<()> {
        // The same route would start a build of an ordinary job.
        if self.resource.tree::<crate::JobInfo>("nextBuildNumber").await?.next_build_number.is_some() {
            return Err(self.resource.error(
                "scan",
                ErrorKind::Invalid,
                "it is a job, not a multibranch project or organization folder",
            ));
        }
        self.resource.post("scan", "build").query("delay", 0).done().await.map_err(|error: Error| match error.kind() {
            ErrorKind::Server => error.with_hint("it may be disabled or have no sources"),
            _ => error,
        })
    }

    /// Starts a scan and waits for its result. A scan has no id, so it is taken to be over when the scan log has been
    /// replaced and ends in a result. Needs Job/Build.
    pub async fn scan_and_wait(&self, wait: Wait) -> Result<BuildResult> {
        let before = self.scan_log().await.optional()?.unwrap_or_default();
        // A scan that was already running only adds to its log.
        let is_new = |log: &String| !log.is_empty() && (before.is_empty() || !log.starts_with(&before));
        self.scan().await?;
        wait.until(&self.resource, || async {
            let log = self.scan_log().await.optional()?.filter(is_new);
            let Some(log) = log else { return Ok(Progress::Waiting("the scan has not started".to_owned())) };
            Ok(match log.lines().next_back().and_then(|line| line.strip_prefix("Finished: ")) {
                Some(result) => Progress::Done(result.trim().to_owned().into()),
                None => Progress::Waiting("the scan is running".to_owned()),
            })
        })
        .await
    }

    /// The log of the latest scan, which is empty before the first. Needs Job/Read.
    pub async fn scan_log(&self) -> Result<String> {
        let log = self.resource.get("read the scan log of", "computation/consoleText").text().await?;
        let is_missing =
            log.starts_with("No such file: ") && log.trim_end().ends_with(".log") && log.lines().count() == 1;
        Ok(if is_missing { String::new() } else { log })
    }
}
