//! Finding what a request has queued, where the reply does not say.

use std::time::Duration;

use futures_util::{StreamExt, TryStreamExt};

use crate::{Actions, ErrorKind, Jenkins, Job, JobInfo, QueueItem, Result};

/// For a moment an item is neither in the queue nor among the builds.
const ATTEMPTS: u32 = 10;
const NEWEST_BUILDS: usize = 50;

pub(crate) struct Search {
    pub(super) job: Job,
    pub(super) next_number: u32,
    pub(super) queued_before: Vec<u64>,
}

impl Search {
    /// Notes what there is, before the request is sent.
    pub(crate) async fn prepare(job: Job) -> Result<Self> {
        let queued_before = job.queued().await?.iter().map(|item| item.id).collect();
        let next_number = job.resource.tree::<JobInfo>("nextBuildNumber").await?.next_build_number.unwrap_or(0);
        Ok(Self { job, next_number, queued_before })
    }

    /// The one new item that `fits` and that no other user has started. The error says why there is none.
    pub(crate) async fn find(&self, fits: &(dyn Fn(&Actions) -> bool + Sync)) -> Result<QueueItem> {
        let resource = &self.job.resource;
        let user = Jenkins { root: resource.controller() }.who_am_i().await?.name;
        let is_ours = |actions: &Actions| {
            let mut users = actions.causes.iter().filter_map(|cause| cause.user_id.as_ref()).peekable();
            !actions.causes.is_empty() && fits(actions) && (users.peek().is_none() || users.any(|id| *id == user))
        };
        for _ in 0..ATTEMPTS {
            let queued = self.job.queued().await?;
            let mut ids: Vec<u64> = queued.iter().filter(|item| is_ours(&item.actions)).map(|item| item.id).collect();
            let mut builds = self.job.builds().take(NEWEST_BUILDS);
            while let Some(build) = builds.try_next().await?.filter(|build| build.number >= self.next_number) {
                ids.extend(build.queue_id.filter(|id| is_ours(&build.actions) && !ids.contains(id)));
            }
            ids.retain(|id| !self.queued_before.contains(id));
            match ids[..] {
                [] => {
                    tokio::time::sleep((resource.transport().limits.poll_interval / 4).min(Duration::from_secs(1)))
                        .await
                }
                [id] => return Ok(QueueItem::of(self.job.clone(), id)),
                _ => return Err(resource.error("search", ErrorKind::Conflict, "several new builds look like it")),
            }
        }
        Err(resource.error("search", ErrorKind::NotFound, "no new build looks like it"))
    }
}
