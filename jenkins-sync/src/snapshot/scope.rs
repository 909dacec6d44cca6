//! What a plan for one server is to do, and so which folders concern it.

use std::collections::{HashMap, HashSet};

use jenkins_dsl::{Definitions, Entry, EntryKind, jenkins_model::ItemPath};

use crate::{
    Filter, Options, Prune,
    mark::Mark,
    merge,
    remote::{lineage, rebased},
};

pub(crate) enum Goal {
    Sync,
    Destroy,
    Retire(Vec<ItemPath>),
}

/// All that a plan for one server goes by, apart from what is on the server.
pub(crate) struct Request<'a> {
    pub(crate) server: &'a str,
    /// The definitions as this server gets them.
    pub(crate) definitions: &'a Definitions,
    pub(crate) options: &'a Options,
    pub(crate) goal: &'a Goal,
    /// The patterns of [`Definitions::part`].
    pub(crate) part: Option<&'a [Filter]>,
    /// Definitions that are not for this server, and yet may be what is on it.
    pub(crate) also_defined: Vec<&'a Definitions>,
}

/// Items are found in any letter case, and views only in their own.
pub(crate) fn key_of(kind: EntryKind, path: &ItemPath) -> (EntryKind, String) {
    let in_folder = || format!("{}/{}", path.parent().map(|folder| folder.key()).unwrap_or_default(), path.name());
    (kind, if kind == EntryKind::View { in_folder() } else { path.key() })
}

/// The keys of the views that an entry defines as a part of itself.
pub(crate) fn inline_view_keys(entry: &Entry) -> impl Iterator<Item = (EntryKind, String)> {
    let names = if entry.kind() == EntryKind::Item { merge::inline_views(entry.config()) } else { Vec::new() };
    names.into_iter().filter_map(|name| Some(key_of(EntryKind::View, &entry.path().join(&name).ok()?)))
}

/// The previous names of the items, by their own keys and by those of their items.
pub(crate) struct Renames<'a> {
    by_previous: HashMap<String, &'a Entry>,
    by_current: HashMap<String, &'a Entry>,
}

impl<'a> Renames<'a> {
    pub(crate) fn of(definitions: &'a Definitions) -> Self {
        let mut renames = Self { by_previous: HashMap::new(), by_current: HashMap::new() };
        for entry in definitions.entries() {
            for previous in previous_paths(entry) {
                renames.by_previous.insert(previous.key(), entry);
                renames.by_current.insert(entry.path().key(), entry);
            }
        }
        renames
    }

    /// Whether `path` has a previous name, or is one.
    pub(crate) fn involve(&self, path: &ItemPath) -> bool {
        self.by_current.contains_key(&path.key()) || self.by_previous.contains_key(&path.key())
    }

    /// The previous name that `path` is or lies below, and the definition that has it.
    pub(crate) fn covering(&self, path: &ItemPath) -> Option<(ItemPath, &'a Entry)> {
        if self.by_previous.is_empty() {
            return None;
        }
        lineage(path).find_map(|place| self.by_previous.get(&place.key()).map(|entry| (place, *entry)))
    }

    /// `path`, and where it is once the folders above it have been renamed, or was before that.
    pub(crate) fn spellings(&self, path: &ItemPath) -> Vec<ItemPath> {
        let mut all = vec![path.clone()];
        for folder in path.ancestors() {
            let later = self.by_previous.get(&folder.key()).map(|entry| entry.path());
            let earlier = self.by_current.get(&folder.key()).into_iter().flat_map(|entry| previous_paths(entry));
            all.extend(later.into_iter().chain(earlier).filter_map(|other| rebased(path, &folder, other)));
        }
        all
    }
}

/// A name that differs only in letter case is the same name.
pub(crate) fn previous_paths(entry: &Entry) -> impl Iterator<Item = &ItemPath> {
    entry.previous_paths().iter().filter(|previous| previous.key() != entry.path().key())
}

impl Request<'_> {
    pub(crate) fn owner(&self) -> &str {
        self.definitions.owner()
    }

    pub(crate) fn is_sync(&self) -> bool {
        matches!(self.goal, Goal::Sync)
    }

    pub(crate) fn nothing_is_defined(&self) -> String {
        let (server, owner, option) = (self.server, self.owner(), self.options.name("allow_empty"));
        format!(
            "nothing is defined for server {server:?}, so pruning would take all that {owner:?} has there; if that is meant, use {option}"
        )
    }

    /// What is to happen to something that might be removed.
    pub(crate) fn treatment(&self, is_trial: bool) -> Prune {
        if self.is_sync() && !is_trial { self.options.prune } else { Prune::Delete }
    }

    /// Whether the definitions would have this name if it were defined at all.
    pub(crate) fn speaks_for(&self, path: &ItemPath) -> bool {
        self.part.is_none_or(|patterns| patterns.iter().any(|pattern| pattern.matches(path.as_str())))
    }

    /// The entries that the filter picks, of those that a sync writes.
    pub(crate) fn picked(&self) -> impl Iterator<Item = &Entry> {
        let entries = self.definitions.entries().iter().filter(|_| self.is_sync());
        entries.filter(|entry| self.options.selects(entry.path().as_str()))
    }

    /// What is to be removed by name, each with the kind that it must have.
    pub(crate) fn named(&self) -> Vec<(EntryKind, &ItemPath)> {
        let all: Vec<_> = match self.goal {
            Goal::Sync => Vec::new(),
            Goal::Retire(paths) => {
                paths.iter().flat_map(|path| [(EntryKind::Item, path), (EntryKind::View, path)]).collect()
            }
            Goal::Destroy => self.definitions.entries().iter().map(|entry| (entry.kind(), entry.path())).collect(),
        };
        all.into_iter()
            .filter(|(kind, path)| *kind != EntryKind::Promotion && self.options.selects(path.as_str()))
            .collect()
    }

    /// Says of a folder whether it has to be listed.
    ///
    /// Those that hold a definition do. So do the owner's own, for what is no longer defined. Other people's folders
    /// matter only to pruning, as the owner may once have put something there.
    pub(super) fn concerns(&self) -> impl Fn(&ItemPath, Option<&Mark>) -> bool + Sync {
        let renames = Renames::of(self.definitions);
        let previous = self.definitions.entries().iter().flat_map(previous_paths).flat_map(|it| renames.spellings(it));
        let named = self.named().into_iter().map(|(_, path)| path).chain(self.picked().map(Entry::path));
        let mut needed = HashSet::new();
        for path in named.cloned().chain(previous) {
            // Most paths share their folders with the one before.
            lineage(&path).take_while(|place| needed.insert(place.key())).for_each(drop);
        }
        move |folder, mark| {
            let may_hold_ours = self.options.prune != Prune::Ignore || mark.is_some_and(|it| it.owner == self.owner());
            needed.contains(&folder.key())
                || renames.covering(folder).is_some()
                || (self.is_sync() && may_hold_ours && self.options.may_select_within(folder.as_str()))
        }
    }
}
