//! Stopping a build by way of its executor.

use percent_encoding::percent_decode_str;

use crate::macros::{apply, reply, with_blocking};
use crate::{Build, BuildRef, ErrorKind, ItemPath, Job, Node, PageUrl, Result};

const VERB: &str = "stop an executor of";
const ATTEMPTS: usize = 3;

#[apply(reply)]
struct Listing {
    executors: Vec<Slot>,
}

#[apply(reply)]
struct Slot {
    number: Option<u32>,
    idle: bool,
    current_executable: Option<Work>,
}

#[apply(reply)]
struct Work {
    #[serde(rename = "_class")]
    class: String,
    url: Option<String>,
}

#[apply(with_blocking)]
impl Node {
    /// Aborts the build that the executor with this [number](crate::Executor::number) is running,
    /// if any, and never another one. Needs Job/Cancel.
    pub async fn stop_executor(&self, number: u32) -> Result<()> {
        let (mut position, slot) = self
            .executor(number)
            .await?
            .ok_or_else(|| self.resource.error(VERB, ErrorKind::NotFound, format!("it has no executor {number}")))?;
        if slot.idle {
            return Ok(());
        }
        let work = slot.current_executable.unwrap_or_default();
        let Some((job, build)) = work.guarded_build() else {
            let reason = format!("executor {number} runs nothing that this user can see as a build");
            let build = self.build_of(&work).ok_or_else(|| self.resource.error(VERB, ErrorKind::Conflict, reason))?;
            return build.stop().await;
        };
        // The route takes a position in a list that Jenkins reorders, and ignores a request that
        // names another build than the one there.
        for _ in 0..ATTEMPTS {
            let request = self.resource.at("executors").named(position).post(VERB, "stopBuild");
            request.query("runExtId", format!("{job}#{build}")).done().await?;
            match self.executor(number).await? {
                Some((now, slot)) if now != position && slot.current_executable.as_ref() == Some(&work) => {
                    position = now
                }
                _ => return Ok(()),
            }
        }
        Err(self.resource.error(
            VERB,
            ErrorKind::Conflict,
            format!("its executors keep moving; stop build {build} of \"{job}\" itself"),
        ))
    }
}

impl Node {
    /// The executor with this number, and its position in the node's list.
    async fn executor(&self, number: u32) -> Result<Option<(usize, Slot)>> {
        let listing: Listing = self.resource.tree("executors[number,idle,currentExecutable[url]]").await?;
        Ok(listing.executors.into_iter().enumerate().find(|(_, slot)| slot.number == Some(number)))
    }

    fn build_of(&self, work: &Work) -> Option<Build> {
        let url = work.url.as_deref()?;
        let page = PageUrl::reported(url)?;
        let job = Job::new(&self.resource, Ok(page.item?));
        if let Some(BuildRef::Number(number)) = page.build
            && page.run.is_none()
        {
            return Some(job.build(number));
        }
        let mut segments = url.trim_end_matches('/').rsplit('/');
        let build = job.build(segments.next()?.parse().ok()?);
        Some(build.matrix_run(&percent_decode_str(segments.next()?).decode_utf8().ok()?))
    }
}

impl Work {
    /// The build, if `runExtId` can name it. Jenkins does not check that for a Pipeline's `node`
    /// step, and the URL of a matrix run or Maven module does not spell its id.
    fn guarded_build(&self) -> Option<(ItemPath, u32)> {
        match PageUrl::reported(self.url.as_deref()?)? {
            PageUrl { item: Some(job), build: Some(BuildRef::Number(number)), run: None, .. }
                if !self.class.ends_with("Executable") =>
            {
                Some((job, number))
            }
            _ => None,
        }
    }
}
