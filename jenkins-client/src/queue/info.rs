use std::time::SystemTime;

use jenkins_core::ItemPath;

use crate::macros::{apply, reply};
use crate::{Actions, wire};

/// The state of a queue item.
#[apply(reply)]
pub struct QueueItemInfo {
    /// Its id.
    pub id: u64,
    /// Why it has not started.
    pub why: Option<String>,
    /// Whether another build or a rule holds it back.
    pub blocked: bool,
    /// Whether it only lacks an executor.
    pub buildable: bool,
    /// Whether it has waited unusually long.
    pub stuck: bool,
    /// Whether it left the queue without starting.
    pub cancelled: bool,
    /// When it entered the queue.
    #[serde(deserialize_with = "wire::instant", serialize_with = "crate::written::instant")]
    pub in_queue_since: Option<SystemTime>,
    /// The number of the build that it became.
    #[serde(rename = "executable", deserialize_with = "wire::number", serialize_with = "crate::written::number")]
    pub build: Option<u32>,
    /// Its causes and parameters.
    pub actions: Actions,
    #[serde(deserialize_with = "wire::lenient")]
    task: Task,
}

#[apply(reply)]
#[derive(serde::Serialize)]
struct Task {
    url: Option<String>,
}

impl QueueItemInfo {
    /// The task of a Pipeline's `node` step gives its URL only when that is asked for by name.
    pub(super) fn tree() -> String {
        format!("id,why,blocked,buildable,stuck,cancelled,inQueueSince,executable[number],task[url],{}", Actions::TREE)
    }

    /// The job that it builds. Its `name` alone could be that of a job in any folder.
    pub fn job(&self) -> Option<ItemPath> {
        crate::page_url::item_in(self.task.url.as_deref()?)
    }
}
