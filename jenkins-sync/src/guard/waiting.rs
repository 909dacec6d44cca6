//! Nothing is removed until what succeeds it exists.
//!
//! Definitions do not say which new item takes the place of which old one, so any write that was not made could be
//! that successor. On another server, only one that brings a new item could.

use std::collections::{HashMap, HashSet};

use jenkins_dsl::jenkins_model::ItemPath;

use crate::{Action, Change, Kind, change::Phase};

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

/// Says in the plan which changes an apply will skip, because a write is refused.
pub(super) fn mark(servers: &mut [&mut Vec<Change>]) {
    for changes in servers.iter_mut() {
        mark_what_has_no_folder(changes);
    }
    let mut undone = Undone::default();
    servers.iter().flat_map(|changes| changes.iter()).filter(|it| !it.is_allowed()).for_each(|it| undone.note(it));
    for change in servers.iter_mut().flat_map(|changes| changes.iter_mut()).filter(|change| change.is_allowed()) {
        if let Some(awaited) = undone.awaited_by(change) {
            note_skip(change, &format!("{awaited} is refused, which may be meant to succeed it"));
        }
    }
}

fn mark_what_has_no_folder(changes: &mut [Change]) {
    let refused = changes.iter().filter(|change| change.brings_item && !change.is_allowed());
    let missing: HashSet<_> = refused.map(|change| change.path.to_lowercase()).collect();
    let is_in_a_folder = |change: &Change| !matches!(change.kind, Kind::ConfigFile | Kind::UserContent);
    for change in changes.iter_mut().filter(|it| !missing.is_empty() && it.is_allowed() && is_in_a_folder(it)) {
        let Ok(path) = change.path.parse::<ItemPath>() else { continue };
        if let Some(folder) = path.ancestors().find(|folder| missing.contains(&folder.key())) {
            note_skip(change, &format!("{folder:?} is refused, which is to hold it"));
        }
    }
}

fn note_skip(change: &mut Change, cause: &str) {
    const START: &str = "it is skipped for as long as";
    change.notes.retain(|old| !old.starts_with(START));
    change.notes.push(format!("{START} {cause}"));
}
