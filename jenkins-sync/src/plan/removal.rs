//! Pruning, retiring and destroying: what may be removed, and what must stay because of what it holds.

use std::{collections::HashSet, sync::Arc};

use futures_util::{StreamExt, TryStreamExt, stream};
use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::{
    Action, Change, ServerPlan, Task,
    change::Phase,
    inventory::{Found, Inventory, rebased},
    server::{Goal, Planner},
};
use crate::{
    Error, Prune, Result,
    mark::Mark,
    merge,
    remote::{Live, child_of},
};

struct Candidate {
    kind: EntryKind,
    /// Where it is now, and where it is by the time of the removals.
    original: ItemPath,
    path: ItemPath,
}

/// The views, credentials and files in a folder that its definition did not put there.
pub(crate) fn unmanaged_holdings(live: &Live) -> Vec<String> {
    let is_managed = |part: &String| part == "view \"All\"" || live.mark.as_ref().is_some_and(|mark| mark.has(part));
    merge::holdings(&live.config).into_iter().filter(|part| !is_managed(part)).collect()
}

impl Planner<'_> {
    pub(super) async fn plan_removals(&self, inventory: &Inventory, goal: &Goal, plan: &mut ServerPlan) -> Result<()> {
        let disables = matches!(goal, Goal::Sync) && self.options.prune == Prune::Disable;
        let mut candidates = if disables { Vec::new() } else { self.view_candidates(inventory, goal).await? };
        let named = self.named(goal, EntryKind::Item);
        let is_candidate = |item: &&Found| match goal {
            Goal::Sync => {
                !item.is_claimed
                    && self.is_ours(item.mark.as_ref(), &item.original)
                    && (!disables || (item.is_enabled && !item.is_folder))
            }
            _ => named.contains(&item.path.key()),
        };
        let items = inventory.items.iter().filter(is_candidate);
        candidates.extend(items.map(|item| Candidate {
            kind: EntryKind::Item,
            original: item.original.clone(),
            path: item.path.clone(),
        }));
        candidates.retain(|candidate| self.options.selects(candidate.path.as_str()));

        let reads = stream::iter(candidates)
            .map(|candidate| async { (self.remote.read(candidate.kind, &candidate.original).await, candidate) });
        let mut read: Vec<_> = reads.buffered(self.options.concurrency).collect().await;
        // Views first, and then each item before the folder that holds it.
        read.sort_by_key(|(_, candidate)| {
            (candidate.kind == EntryKind::Item, std::cmp::Reverse(candidate.path.segments().count()))
        });
        let mut removed: HashSet<(EntryKind, ItemPath)> = HashSet::new();
        for (live, Candidate { kind, path, .. }) in read {
            let mut change = Change::new(self.name, kind.into(), &path, Action::Delete, Phase::Removals);
            change.stage.1 = if kind == EntryKind::View { 0 } else { usize::MAX - path.segments().count() };
            let live = match live {
                Ok(Some(live)) => Arc::new(live),
                Ok(None) => continue,
                Err(error) => {
                    plan.changes.push(change.refused(Action::Unknown, error));
                    continue;
                }
            };
            if let Some(other) = live.mark.as_ref().filter(|mark| mark.owner != self.owner() && !self.options.adopt) {
                plan.changes.push(change.owned_by(&other.owner));
            } else if disables {
                let can_be = live.config.record().map_or(live.config.text("disabled").is_some(), |record| {
                    record.by_xml::<Option<bool>>("disabled").is_some()
                });
                if can_be && !merge::is_disabled(&live.config) {
                    plan.changes.push(Change { action: Action::Disable, task: Task::Disable(path, live), ..change });
                }
            } else if let Some(held) = self.still_held(kind, &path, &live, inventory, &removed, goal) {
                match goal {
                    Goal::Sync => {
                        plan.notes.push(format!("{path:?} is no longer defined, but stays because it holds {held}"))
                    }
                    _ => {
                        plan.changes.push(change.refused(Action::Delete, format!("it holds {held}; remove that first")))
                    }
                }
            } else {
                removed.insert((kind, path.clone()));
                plan.changes.push(Change { task: Task::Delete(kind, path, live), ..change });
            }
        }
        Ok(())
    }

    /// Something in a folder that is not being removed, or that is defined to be in it.
    fn still_held(
        &self,
        kind: EntryKind,
        path: &ItemPath,
        live: &Live,
        inventory: &Inventory,
        removed: &HashSet<(EntryKind, ItemPath)>,
        goal: &Goal,
    ) -> Option<String> {
        if kind != EntryKind::Item {
            return None;
        }
        if inventory.find(path).is_some_and(|index| inventory.items[index].is_folder) {
            let stays =
                |item: &&ItemPath| item.is_inside(path) && !removed.contains(&(EntryKind::Item, (*item).clone()));
            let defined =
                self.definitions.entries().iter().filter(|_| matches!(goal, Goal::Sync)).map(|entry| entry.path());
            if let Some(item) = inventory.items.iter().map(|item| &item.path).chain(defined).find(stays) {
                return Some(format!("{item:?}"));
            }
        }
        let is_removed_view = |part: &String| {
            removed.iter().any(|(kind, view)| {
                *kind == EntryKind::View
                    && view.parent().as_ref() == Some(path)
                    && *part == merge::view_part(view.name())
            })
        };
        unmanaged_holdings(live).into_iter().find(|part| !is_removed_view(part)).map(|part| format!("the {part}"))
    }

    /// Whether this owner made it: the line is ours, and was written for this path or for one that we renamed to it.
    fn is_ours(&self, mark: Option<&Mark>, path: &ItemPath) -> bool {
        let Some(mark) = mark.filter(|mark| mark.owner == self.owner()) else { return false };
        let renames = self
            .definitions
            .entries()
            .iter()
            .flat_map(|entry| entry.previous_paths().iter().map(move |previous| (entry.path(), previous)));
        mark.is_for(path)
            || renames
                .filter_map(|(current, previous)| rebased(path, current, previous))
                .any(|before| mark.is_for(&before))
    }

    /// The keys of the paths that the goal names outright, or for a sync those that are defined.
    fn named(&self, goal: &Goal, kind: EntryKind) -> HashSet<String> {
        let key = |path: &ItemPath| if kind == EntryKind::View { view_key(path) } else { path.key() };
        match goal {
            Goal::Retire(paths) => paths.iter().map(key).collect(),
            _ => self
                .definitions
                .entries()
                .iter()
                .filter(|entry| entry.kind() == kind)
                .map(|entry| key(entry.path()))
                .collect(),
        }
    }

    async fn view_candidates(&self, inventory: &Inventory, goal: &Goal) -> Result<Vec<Candidate>> {
        let named = self.named(goal, EntryKind::View);
        let holds_named =
            |folder: &Found| named.iter().any(|view| view.starts_with(&format!("{}/", folder.path.key())));
        let folders =
            inventory.items.iter().filter(|item| item.is_folder && (matches!(goal, Goal::Sync) || holds_named(item)));
        let list = |folder: Option<&Found>| {
            let (original, path) =
                (folder.map(|folder| folder.original.clone()), folder.map(|folder| folder.path.clone()));
            let named = &named;
            async move {
                let mut candidates = Vec::new();
                for view in self.remote.folder(original.as_ref()).views().await? {
                    let (Ok(original), Ok(path)) =
                        (child_of(original.as_ref(), &view.name), child_of(path.as_ref(), &view.name))
                    else {
                        continue;
                    };
                    let is_named = named.contains(&view_key(&path));
                    let is_candidate = match goal {
                        Goal::Sync => {
                            !is_named
                                && self.is_ours(view.description.as_deref().and_then(Mark::of).as_ref(), &original)
                        }
                        _ => is_named,
                    };
                    candidates.extend(is_candidate.then_some(Candidate { kind: EntryKind::View, original, path }));
                }
                Ok::<_, Error>(candidates)
            }
        };
        let lists: Vec<_> = folders.map(Some).chain([None]).map(list).collect();
        stream::iter(lists).buffered(self.options.concurrency).try_concat().await
    }
}

/// Folders are found in any letter case, and views only in their own.
fn view_key(path: &ItemPath) -> String {
    format!("{}/{}", path.parent().map(|folder| folder.key()).unwrap_or_default(), path.name())
}
