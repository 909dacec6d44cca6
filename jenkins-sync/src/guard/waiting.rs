//! Nothing is removed until what succeeds it exists.
//!
//! Definitions do not say which new item takes the place of which old one, so any write that was not made could be
//! that successor. On another server, only one that brings a new item could.

use std::collections::HashMap;

use crate::{Action, Change, change::Phase};

/// The first write of each server that was not made.
#[derive(Default)]
pub(crate) struct Undone {
    on_server: HashMap<String, String>,
    /// The first that would have brought an item, on any server.
    anywhere: Option<String>,
}

impl Undone {
    pub(crate) fn note(&mut self, change: &Change) {
        if change.stage.0 >= Phase::Removals {
            return;
        }
        self.on_server.entry(change.server.clone()).or_insert_with(|| format!("{:?}", change.path));
        if change.brings_item {
            self.anywhere.get_or_insert_with(|| format!("{:?} on {}", change.path, change.server));
        }
    }

    /// The write that a removal has to wait for.
    pub(crate) fn awaited_by(&self, change: &Change) -> Option<&str> {
        let awaited = self.on_server.get(&change.server).or(self.anywhere.as_ref());
        awaited.filter(|_| matches!(change.action, Action::Delete | Action::Disable)).map(String::as_str)
    }
}

/// Says in the plan which removals an apply will skip, because a write is refused.
pub(super) fn mark(servers: &mut [&mut Vec<Change>]) {
    let mut undone = Undone::default();
    servers.iter().flat_map(|changes| changes.iter()).filter(|it| !it.is_allowed()).for_each(|it| undone.note(it));
    for change in servers.iter_mut().flat_map(|changes| changes.iter_mut()).filter(|change| change.is_allowed()) {
        if let Some(awaited) = undone.awaited_by(change) {
            let note = format!("it is skipped for as long as {awaited} is refused, which may be meant to succeed it");
            change.notes.retain(|old| !old.starts_with("it is skipped for as long as"));
            change.notes.push(note);
        }
    }
}
