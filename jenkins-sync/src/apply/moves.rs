//! The renames that an apply has made so far, and what they did to everything else.

use std::collections::{HashMap, HashSet};

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, DifferenceKind, ItemPath},
};

use crate::{Action, Change, Kind, change::Existing, remote::rebased};

#[derive(Default)]
pub(super) struct Moves {
    /// Where each renamed item is now, by where it was when the plan was made.
    paths: HashMap<ItemPath, ItemPath>,
    /// The old and the new names of what was renamed or deleted, in lower case.
    names: HashSet<String>,
}

impl Moves {
    pub(super) fn note(&mut self, change: &Change) {
        let Some(old) = change.existing().filter(|_| change.kind == Kind::Item) else { return };
        if matches!(change.action, Action::Rename | Action::Replace | Action::Delete) {
            self.names.insert(old.path.name().to_lowercase());
        }
        let Some(write) = change.write().filter(|_| change.from.is_some()) else { return };
        self.names.insert(write.path.name().to_lowercase());
        if change.action == Action::Rename {
            self.paths.insert(old.path.clone(), write.path.clone());
        }
    }

    /// Where something is now that the plan found.
    pub(super) fn locate(&self, planned: &Existing) -> ItemPath {
        let own = self.paths.get(&planned.path).filter(|_| planned.kind == EntryKind::Item).cloned();
        let carried =
            || planned.path.ancestors().find_map(|above| rebased(&planned.path, &above, self.paths.get(&above)?));
        own.or_else(carried).unwrap_or_else(|| planned.path.clone())
    }

    /// Whether `now` differs from `planned` only as Jenkins edits views and triggers when a job that they name is renamed
    /// or deleted.
    pub(super) fn explain(&self, planned: &AnyComponent, now: &AnyComponent) -> bool {
        let mut surplus: HashMap<&str, isize> = HashMap::new();
        let diff = planned.diff(now);
        for difference in diff.differences() {
            if difference.kind() == DifferenceKind::Moved || difference.masks_a_change() {
                return false;
            }
            for (names, sign) in [(difference.before(), -1), (difference.after(), 1)] {
                names
                    .into_iter()
                    .flat_map(|it| it.split(','))
                    .for_each(|name| *surplus.entry(name.trim()).or_default() += sign);
            }
        }
        if self.names.is_empty() {
            return diff.is_empty();
        }
        let jobs: HashSet<_> = [planned, now].iter().flat_map(|config| config.inspect().jobs).collect();
        let is_known = |segment: &str| self.names.contains(&segment.to_lowercase());
        let has_moved =
            |name: &str| name.rsplit('/').take(if jobs.contains(name) { usize::MAX } else { 1 }).any(is_known);
        // Values that only changed places are no work of a rename's.
        let changed: Vec<_> = surplus.into_iter().filter(|(name, count)| *count != 0 && !name.is_empty()).collect();
        let is_about_names =
            |text: Option<&str>| text.is_some_and(|text| text.split(',').any(|name| has_moved(name.trim())));
        changed.iter().all(|(name, _)| has_moved(name))
            && diff.differences().iter().all(|it| is_about_names(it.before()) || is_about_names(it.after()))
    }
}
