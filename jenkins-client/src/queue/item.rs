use std::sync::atomic::{AtomicBool, Ordering};

use futures_util::{StreamExt, TryStreamExt};

use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{Build, ErrorKind, Jenkins, Job, QueueItemInfo, Result, Wait};

/// The builds that wait to start.
#[derive(Debug, Clone)]
pub struct Queue {
    resource: Resource,
}

/// A build that has been asked for. Equal triggers share one item while it waits.
#[derive(Debug, Clone)]
pub struct QueueItem {
    queue: Resource,
    id: u64,
    job: Option<Job>,
}

#[apply(reply)]
struct Listing {
    items: Vec<QueueItemInfo>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The build queue.
    pub fn queue(&self) -> Queue {
        Queue::new(&self.root)
    }
}

#[apply(with_blocking)]
impl Job {
    /// Its items in the queue. Needs Job/Read.
    pub async fn queued(&self) -> Result<Vec<QueueItemInfo>> {
        let key = self.path()?.key();
        let mut items = Queue::new(&self.resource).list().await?;
        items.retain(|item| item.job().is_some_and(|job| job.key() == key));
        Ok(items)
    }
}

#[apply(with_blocking)]
impl Queue {
    /// All waiting items that this user may see. Needs Overall/Read.
    pub async fn list(&self) -> Result<Vec<QueueItemInfo>> {
        Ok(self.resource.listing("items", "id", &QueueItemInfo::tree()).await?.reply::<Listing>()?.items)
    }

    /// The item with this id.
    pub fn item(&self, id: u64) -> QueueItem {
        QueueItem { queue: self.resource.clone().called(format!("queue item {id}")), id, job: None }
    }
}

impl Queue {
    fn new(any: &Resource) -> Self {
        Self { resource: any.controller().at("queue").called("the queue") }
    }
}

#[apply(with_blocking)]
impl QueueItem {
    /// Its id.
    pub fn id(&self) -> u64 {
        self.id
    }

    /// Its state. Jenkins forgets an item five minutes after it leaves the queue. Needs Job/Read.
    pub async fn info(&self) -> Result<QueueItemInfo> {
        self.queue.at("item").named(self.id).tree(&QueueItemInfo::tree()).await
    }

    /// Takes it out of the queue. Fails with [`ErrorKind::Conflict`] if it has started. Needs Job/Cancel.
    pub async fn cancel(&self) -> Result<()> {
        let Err(error) = self.queue.post("cancel", "cancelItem").query("id", self.id).done().await else {
            return Ok(());
        };
        match error.status() {
            Some(422) => Err(error.with_kind(ErrorKind::Forbidden)),
            Some(500) => match self.info().await {
                Ok(info) if info.cancelled => Ok(()),
                Ok(QueueItemInfo { build: Some(number), .. }) => Err(self.queue.error(
                    "cancel",
                    ErrorKind::Conflict,
                    format!("it has started as build {number}; stop that instead"),
                )),
                _ => Err(error),
            },
            _ => Err(error),
        }
    }

    /// Waits, without a deadline, until it becomes a build. Fails with [`ErrorKind::Cancelled`] if it is cancelled.
    /// Needs Job/Read.
    pub async fn started(&self) -> Result<Build> {
        self.started_with(Wait::forever()).await
    }

    /// Like [`started`](Self::started), with a deadline or a listener for why it waits. Needs Job/Read.
    pub async fn started_with(&self, wait: Wait) -> Result<Build> {
        let has_searched = AtomicBool::new(false);
        wait.until(&self.queue, || self.progress(&has_searched)).await
    }
}

impl QueueItem {
    pub(crate) fn of(job: Job, id: u64) -> Self {
        let queue = Queue::new(&job.resource).resource.called(format!("queue item {id} of {}", job.resource.label()));
        Self { queue, id, job: Some(job) }
    }

    async fn progress(&self, has_searched: &AtomicBool) -> Result<Progress<Build>> {
        let info = match self.info().await {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let build = self.find_build(has_searched).await?;
                let forgotten =
                    || error.with_hint("Jenkins has forgotten it, and no build is known to have come from it");
                return build.map(Progress::Done).ok_or_else(forgotten);
            }
            other => other?,
        };
        if info.cancelled {
            return Err(self.queue.error("wait for", ErrorKind::Cancelled, "it was cancelled"));
        }
        let Some(number) = info.build else {
            return Ok(Progress::Waiting(info.why.unwrap_or_else(|| "it is about to start".to_owned())));
        };
        let job = self.job.clone().or_else(|| Some(Job::new(&self.queue, Ok(info.job()?))));
        let job =
            job.ok_or_else(|| self.queue.error("wait for", ErrorKind::UnexpectedReply, "it does not belong to a job"))?;
        Ok(Progress::Done(job.build(number)))
    }

    /// Looks through the whole history once, and then only among the newest builds.
    async fn find_build(&self, has_searched: &AtomicBool) -> Result<Option<Build>> {
        let Some(job) = &self.job else { return Ok(None) };
        let mut builds = job.builds().take(if has_searched.load(Ordering::Relaxed) { 50 } else { usize::MAX });
        while let Some(build) = builds.try_next().await? {
            if build.queue_id == Some(self.id) {
                return Ok(Some(job.build(build.number)));
            }
        }
        has_searched.store(true, Ordering::Relaxed);
        Ok(None)
    }
}
