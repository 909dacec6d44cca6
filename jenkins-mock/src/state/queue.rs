use std::collections::BTreeMap;

use super::{ItemId, Trigger};
use crate::config::ParameterValue;

const LEFT_ITEM_LIFETIME: u64 = 5 * 60 * 1000;

pub(crate) struct QueueItem {
    pub(crate) id: u64,
    pub(crate) job: ItemId,
    /// The number of the running Pipeline, if this is its `node` step.
    pub(crate) step_of: Option<u32>,
    pub(crate) trigger: Trigger,
    pub(crate) since: u64,
    pub(crate) due: u64,
    pub(crate) departure: Option<Departure>,
}

#[derive(Clone, Copy)]
pub(crate) struct Departure {
    time: u64,
    /// `None` if it was cancelled.
    pub(crate) build: Option<u32>,
}

#[derive(Default)]
pub(crate) struct Queue {
    pub(crate) waiting: BTreeMap<u64, QueueItem>,
    pub(crate) left: BTreeMap<u64, QueueItem>,
    pub(crate) held: bool,
    last_id: u64,
}

impl Queue {
    pub(crate) fn new_id(&mut self) -> u64 {
        self.last_id += 1;
        self.last_id
    }

    /// Queues a build, or joins an equal one. Gives the item's id and whether it is new.
    pub(crate) fn schedule(&mut self, job: ItemId, trigger: Trigger, now: u64, delay: u64) -> (u64, bool) {
        let due = now.saturating_add(delay);
        let is_equal = |item: &&mut QueueItem| {
            item.job == job
                && item.step_of.is_none()
                && !item.trigger.is_rerun()
                && !trigger.is_rerun()
                && ParameterValue::merge(&item.trigger.parameters, &trigger.parameters)
        };
        if let Some(item) = self.waiting.values_mut().find(is_equal) {
            item.trigger.causes.extend(trigger.causes);
            item.due = item.due.min(due);
            return (item.id, false);
        }
        let id = self.new_id();
        self.waiting.insert(id, QueueItem { id, job, step_of: None, trigger, since: now, due, departure: None });
        (id, true)
    }

    pub(crate) fn schedule_step(&mut self, job: ItemId, number: u32, now: u64) {
        if !self.waiting.values().any(|item| item.job == job && item.step_of == Some(number)) {
            let (id, trigger) = (self.new_id(), Trigger { causes: Vec::new(), parameters: Vec::new() });
            self.waiting.insert(
                id,
                QueueItem { id, job, step_of: Some(number), trigger, since: now, due: now, departure: None },
            );
        }
    }

    pub(crate) fn get(&self, id: u64) -> Option<&QueueItem> {
        self.waiting.get(&id).or_else(|| self.left.get(&id))
    }

    pub(crate) fn of_job(&self, job: ItemId) -> impl Iterator<Item = &QueueItem> {
        self.waiting.values().filter(move |item| item.job == job && item.step_of.is_none())
    }

    pub(crate) fn leave(&mut self, id: u64, build: Option<u32>, now: u64) {
        if let Some(mut item) = self.waiting.remove(&id) {
            item.departure = Some(Departure { time: now, build });
            self.left.insert(id, item);
        }
    }

    pub(crate) fn cancel_job(&mut self, job: ItemId, now: u64) {
        for id in self.of_job(job).map(|item| item.id).collect::<Vec<_>>() {
            self.leave(id, None, now);
        }
    }

    pub(crate) fn forget_expired(&mut self, now: u64) {
        self.left.retain(|_, item| item.departure.is_some_and(|left| now - left.time < LEFT_ITEM_LIFETIME));
    }
}
