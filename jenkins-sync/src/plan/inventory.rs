//! Which item on a server is which definition, and where each will be once the plan's renames are done.

use std::collections::HashMap;

use jenkins_client::ItemSummary;
use jenkins_dsl::{Entry, jenkins_model::ItemPath};

use crate::{
    mark::Mark,
    remote::{child_of, is_plain_folder},
};

pub(super) struct Inventory {
    pub(super) items: Vec<Found>,
    /// By the key of `Found::path`. Some folders hold names that differ only in letter case.
    index: HashMap<String, Vec<usize>>,
}

pub(super) struct Found {
    /// Where it is now.
    pub(super) original: ItemPath,
    /// Where it is after the renames so far.
    pub(super) path: ItemPath,
    pub(super) is_folder: bool,
    pub(super) is_enabled: bool,
    pub(super) mark: Option<Mark>,
    /// Whether a definition stands for it.
    pub(super) is_claimed: bool,
}

impl Inventory {
    pub(super) fn new(items: Vec<ItemSummary>) -> Self {
        let found = |item: ItemSummary| Found {
            original: item.path.clone(),
            is_folder: is_plain_folder(&item.class),
            is_enabled: item.is_enabled(),
            mark: item.description.as_deref().and_then(Mark::of),
            is_claimed: false,
            path: item.path,
        };
        let mut inventory = Self { items: items.into_iter().map(found).collect(), index: HashMap::new() };
        inventory.reindex();
        inventory
    }

    fn reindex(&mut self) {
        self.index.clear();
        for (index, item) in self.items.iter().enumerate() {
            self.index.entry(item.path.key()).or_default().push(index);
        }
    }

    pub(super) fn find(&self, path: &ItemPath) -> Option<usize> {
        let alike = self.index.get(&path.key())?;
        alike.iter().find(|&&index| self.items[index].path == *path).or(alike.first()).copied()
    }

    /// `path`, with its folders spelled as the server spells them.
    pub(super) fn spelled(&self, path: &ItemPath) -> ItemPath {
        let Some(parent) = path.parent() else { return path.clone() };
        let parent = self.find(&parent).map_or_else(|| self.spelled(&parent), |index| self.items[index].path.clone());
        child_of(Some(&parent), path.name()).unwrap_or_else(|_| path.clone())
    }

    /// The item that an entry was under a previous name.
    pub(super) fn find_previous(&self, entry: &Entry, owner: &str) -> Option<usize> {
        if entry.previous_paths().is_empty() {
            return None;
        }
        let free = || self.items.iter().enumerate().filter(|(_, item)| !item.is_claimed);
        // A rename writes the new ownership line first, so one that was cut short is found wherever it stopped.
        let under_way = free()
            .find(|(_, item)| item.mark.as_ref().is_some_and(|mark| mark.owner == owner && mark.is_for(entry.path())));
        let named = |previous: &ItemPath| {
            free().find(|(_, item)| [&item.path, &item.original].iter().any(|path| path.key() == previous.key()))
        };
        under_way.or_else(|| entry.previous_paths().iter().find_map(named)).map(|(index, _)| index)
    }

    /// Notes that an item will be at `target`, with all that it holds. Returns the paths that it leaves on its way.
    pub(super) fn relocate(&mut self, index: usize, target: &ItemPath) -> Vec<ItemPath> {
        let source = self.items[index].path.clone();
        let mut route = vec![source.clone()];
        // Jenkins renames or moves, but not both at once.
        if source.parent() != target.parent() && source.name() != target.name() {
            let stops =
                [child_of(source.parent().as_ref(), target.name()), child_of(target.parent().as_ref(), source.name())];
            route.extend(stops.into_iter().flatten().min_by_key(|stop| self.find(stop).is_some()));
        }
        for item in &mut self.items {
            if let Some(path) = rebased(&item.path, &source, target) {
                item.path = path;
            }
        }
        self.reindex();
        route
    }
}

/// `path` with `from` replaced by `to`, if it is `from` or lies below it.
pub(super) fn rebased(path: &ItemPath, from: &ItemPath, to: &ItemPath) -> Option<ItemPath> {
    match path.as_str().strip_prefix(from.as_str())? {
        "" => Some(to.clone()),
        rest => to.join(rest.strip_prefix('/')?).ok(),
    }
}
