use std::time::{Duration, SystemTime};

use crate::macros::{apply, reply, with_blocking};
use crate::{Actions, BuildResult, ErrorKind, Job, Result, Streaming, wire};

/// What `builds` holds, which Jenkins serves without loading older records.
const NEWEST: usize = 100;
const PAGE: usize = 200;
/// Pages overlap, so that builds discarded in the meantime do not hide others.
const OVERLAP: usize = 20;
const SMALLEST_PAGE: usize = 2;

/// A build in a job's history.
#[apply(reply)]
pub struct BuildSummary {
    /// Its number.
    pub number: u32,
    /// The name shown on pages.
    pub display_name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// Its result, which can still get worse while it is building.
    pub result: Option<BuildResult>,
    /// Whether it is running.
    pub building: bool,
    /// When it was scheduled.
    #[serde(deserialize_with = "wire::instant", serialize_with = "crate::written::instant")]
    pub timestamp: Option<SystemTime>,
    /// How long it took; zero while it runs.
    #[serde(deserialize_with = "wire::millis", serialize_with = "crate::written::millis")]
    pub duration: Duration,
    /// The queue item that it came from.
    #[serde(deserialize_with = "wire::lenient")]
    pub queue_id: Option<u64>,
    /// Its causes, parameters and revisions.
    pub actions: Actions,
}

#[apply(reply)]
struct Page {
    #[serde(alias = "allBuilds")]
    builds: Vec<BuildSummary>,
}

struct Cursor {
    job: Job,
    start: usize,
    /// Set once a gateway has given up on a page of the usual size.
    smaller_page: Option<usize>,
    oldest_seen: Option<u32>,
    restarts_left: u8,
}

#[apply(with_blocking)]
impl Job {
    /// All its builds, newest first. Older pages are requested only as the stream is read. Needs Job/Read.
    #[inline]
    pub fn builds(&self) -> Streaming<BuildSummary> {
        let first = Cursor { job: self.clone(), start: 0, smaller_page: None, oldest_seen: None, restarts_left: 2 };
        Streaming::batches(Some(first), |cursor| async move {
            match cursor {
                Some(cursor) => cursor.next_page().await.map(Some),
                None => Ok(None),
            }
        })
    }
}

impl Cursor {
    async fn next_page(mut self) -> Result<(Vec<BuildSummary>, Option<Self>)> {
        let fields =
            format!("number,displayName,description,result,building,timestamp,duration,queueId,{}", Actions::TREE);
        let is_whole_list = self.oldest_seen.is_none() && self.smaller_page.is_none();
        let size = self.smaller_page.unwrap_or(if is_whole_list { NEWEST } else { PAGE });
        let (start, end) = (self.start, self.start + size);
        let tree = match self.smaller_page {
            None if is_whole_list => format!("builds[{fields}]"),
            Some(_) if end <= NEWEST => format!("builds[{fields}]{{{start},{end}}}"),
            _ => format!("allBuilds[{fields}]{{{start},{end}}}"),
        };
        let page = self.job.resource.get("list the builds of", "api/json").tree(&tree).reply::<Page>().await;
        // More builds went than the overlap covers: the page starts past the end, which Jenkins
        // answers with an exception, or past a gap.
        let overshot = match &page {
            Ok(page) => page.builds.first().is_none_or(|first| Some(first.number) < self.oldest_seen),
            Err(error) => error.kind() == ErrorKind::Server,
        };
        if overshot && self.start > 0 && self.restarts_left > 0 {
            (self.start, self.restarts_left) = (0, self.restarts_left - 1);
            return Ok((Vec::new(), Some(self)));
        }
        if page.as_ref().is_err_and(|error| error.may_have_asked_too_much()) && size > SMALLEST_PAGE {
            self.smaller_page = Some((size / 4).max(SMALLEST_PAGE));
            return Ok((Vec::new(), Some(self)));
        }
        let mut builds = page?.builds;
        let is_last = builds.len() < size || (!is_whole_list && builds.len() > size);
        self.start += builds.len().saturating_sub(OVERLAP.min(size / 2));
        builds.retain(|build| self.oldest_seen.is_none_or(|oldest| build.number < oldest));
        self.oldest_seen = builds.last().map(|build| build.number).or(self.oldest_seen);
        Ok((builds, (!is_last).then_some(self)))
    }
}
