//! Which item on a server each definition stands for. This needs only the listing.

use std::collections::HashMap;

use jenkins_dsl::{Entry, EntryKind, jenkins_model::ItemPath};

use super::scope::{Renames, Request, previous_paths};
use crate::remote::{Id, Lookup, Tree, child_of};

/// Where a definition is found.
#[derive(Debug)]
pub(crate) struct Match {
    /// Its path once the plan is applied, in the letter case that the server has.
    pub(crate) path: ItemPath,
    /// Where it is now, if it may be there.
    pub(crate) source: Option<ItemPath>,
    pub(crate) node: Option<Id>,
    /// Whether it was found under a previous name.
    pub(crate) is_moved: bool,
    pub(crate) moves_first: bool,
    /// Why it is not certain which item is meant.
    pub(crate) doubt: Option<String>,
    /// Whether its folder is neither defined nor there.
    pub(crate) is_homeless: bool,
}

pub(crate) struct Matching {
    /// One for each entry of the definitions.
    pub(crate) matches: Vec<Match>,
    /// The entry that stands for a node.
    claims: HashMap<Id, usize>,
    /// The entry for the key of each item.
    items: HashMap<String, usize>,
}

/// A folder or a job, as the server has it now.
#[derive(Clone, Copy)]
enum Parent {
    There(Option<Id>),
    ToBeMade,
    Missing,
    Ambiguous,
}

struct Matcher<'a> {
    request: &'a Request<'a>,
    tree: &'a Tree,
    renames: Renames<'a>,
    found: Matching,
}

impl Matching {
    pub(super) fn new(request: &Request<'_>, tree: &Tree) -> Self {
        let entries = if request.is_sync() { request.definitions.entries() } else { &[] };
        let found = Self { matches: Vec::with_capacity(entries.len()), claims: HashMap::new(), items: HashMap::new() };
        let mut matcher = Matcher { request, tree, renames: Renames::of(request.definitions), found };
        for (index, entry) in entries.iter().enumerate() {
            let found = if entry.kind() == EntryKind::Item { matcher.item(entry) } else { matcher.attached(entry) };
            matcher.found.record(index, entry, found);
        }
        matcher.doubt_what_a_rename_takes_away(entries);
        matcher.found
    }

    fn record(&mut self, index: usize, entry: &Entry, found: Match) {
        if entry.kind() == EntryKind::Item {
            self.items.insert(entry.path().key(), index);
        }
        let rival = found.node.and_then(|node| self.claims.insert(node, index));
        self.matches.push(found);
        if let Some(rival) = rival {
            let mover = if self.matches[index].is_moved { index } else { rival };
            self.matches[mover].doubt =
                Some("the item under its previous name is another definition's; remove one".into());
        }
    }

    pub(crate) fn is_claimed(&self, node: Id) -> bool {
        self.claims.contains_key(&node)
    }

    /// The index of the item that is defined at `path`.
    pub(crate) fn item_at(&self, path: &ItemPath) -> Option<usize> {
        self.items.get(&path.key()).copied()
    }

    /// Where a node is once the plan's renames are done.
    pub(crate) fn destination(&self, tree: &Tree, id: Id) -> ItemPath {
        let node = tree.node(id);
        if let Some(&index) = self.claims.get(&id) {
            return self.matches[index].path.clone();
        }
        let folder = node.parent.map(|parent| self.destination(tree, parent));
        child_of(folder.as_ref(), node.path.name()).unwrap_or_else(|_| node.path.clone())
    }
}

impl Matcher<'_> {
    /// The folder that will be at `path`, and that path as the server will spell it.
    fn folder(&self, path: Option<ItemPath>) -> (Parent, Option<ItemPath>) {
        let Some(path) = path else { return (Parent::There(None), None) };
        let open = |id: Id| self.tree.node(id).holds.is_open();
        if let Some(found) = self.found.item_at(&path).map(|index| &self.found.matches[index]) {
            let parent = found.node.filter(|&id| open(id)).map_or(Parent::ToBeMade, |id| Parent::There(Some(id)));
            return (parent, Some(found.path.clone()));
        }
        let (above, spelled) = self.folder(path.parent());
        match above {
            Parent::There(above) => match self.tree.child(above, path.name()) {
                Lookup::Found(id) if open(id) => {
                    (Parent::There(Some(id)), child_of(spelled.as_ref(), self.tree.node(id).path.name()).ok())
                }
                Lookup::Ambiguous => (Parent::Ambiguous, Some(path)),
                _ => (Parent::Missing, Some(path)),
            },
            Parent::ToBeMade | Parent::Missing => (Parent::Missing, Some(path)),
            Parent::Ambiguous => (Parent::Ambiguous, Some(path)),
        }
    }

    /// The same for the job of a promotion.
    fn job(&self, path: ItemPath) -> (Parent, Option<ItemPath>) {
        if let Some(job) = self.found.item_at(&path).map(|index| &self.found.matches[index]) {
            return (job.node.map_or(Parent::ToBeMade, |id| Parent::There(Some(id))), Some(job.path.clone()));
        }
        let (Parent::There(folder), spelled) = self.folder(path.parent()) else { return (Parent::Missing, Some(path)) };
        match self.tree.child(folder, path.name()).found() {
            Some(id) => (Parent::There(Some(id)), child_of(spelled.as_ref(), self.tree.node(id).path.name()).ok()),
            None => (Parent::Missing, Some(path)),
        }
    }

    fn unmatched(&self, entry: &Entry, parent: Parent, folder: Option<&ItemPath>) -> Match {
        Match {
            path: child_of(folder, entry.path().name()).unwrap_or_else(|_| entry.path().clone()),
            source: None,
            node: None,
            is_moved: false,
            moves_first: false,
            doubt: matches!(parent, Parent::Ambiguous).then(|| differ_in_case("folders")),
            is_homeless: matches!(parent, Parent::Missing),
        }
    }

    /// A view or a promotion. Only reading it tells whether it is there.
    fn attached(&self, entry: &Entry) -> Match {
        let job = entry.path().parent().filter(|_| entry.kind() == EntryKind::Promotion);
        let (parent, holder) = job.map_or_else(|| self.folder(entry.path().parent()), |job| self.job(job));
        let mut found = self.unmatched(entry, parent, holder.as_ref());
        if let Parent::There(holder) = parent {
            found.source = child_of(self.tree.path(holder), entry.path().name()).ok();
        }
        found
    }

    fn item(&self, entry: &Entry) -> Match {
        let (parent, folder) = self.folder(entry.path().parent());
        let mut found = self.unmatched(entry, parent, folder.as_ref());
        let here = match parent {
            Parent::There(parent) => self.tree.child(parent, entry.path().name()),
            _ => Lookup::Missing,
        };
        match here {
            Lookup::Found(id) => {
                found.path = child_of(folder.as_ref(), self.tree.node(id).path.name()).unwrap_or(found.path);
                found.node = Some(id);
                found.doubt = self.rival_of(id, entry, parent);
            }
            Lookup::Ambiguous => found.doubt = Some(differ_in_case("items")),
            Lookup::Missing => match self.predecessor(entry, parent) {
                Ok(None) => {}
                Ok(Some(id)) => self.route(id, parent, &mut found),
                Err(doubt) => found.doubt = Some(doubt),
            },
        }
        found.source = found.node.map(|id| self.tree.node(id).path.clone());
        found
    }

    fn is_marked_for(&self, id: Id, path: &ItemPath) -> bool {
        self.tree.node(id).mark.as_ref().is_some_and(|mark| mark.owner == self.request.owner() && mark.is_for(path))
    }

    /// Where an item exists under both its name and a previous one, the second may be the one with the history.
    fn rival_of(&self, id: Id, entry: &Entry, parent: Parent) -> Option<String> {
        let is_settled = self.renames.spellings(entry.path()).iter().any(|path| self.is_marked_for(id, path));
        let is_free =
            |other: &Id| self.tree.node(*other).mark.as_ref().is_none_or(|it| it.owner == self.request.owner());
        let mut others = self.predecessors(entry, parent).ok()?.into_iter().filter(|other| *other != id);
        let other = others.find(is_free).filter(|_| !is_settled)?;
        Some(format!(
            "it exists already, and so does {:?}, which it was called before; remove or rename one of them, or take the \
             previous name out of the definition",
            self.tree.node(other).path
        ))
    }

    /// The items under the entry's previous names, and one whose rename was cut short.
    fn predecessors(&self, entry: &Entry, parent: Parent) -> Result<Vec<Id>, String> {
        let mut found = Vec::new();
        for previous in previous_paths(entry) {
            for place in self.renames.spellings(previous) {
                match self.tree.find(&place) {
                    Lookup::Ambiguous => return Err(differ_in_case("items with its previous name")),
                    other => found.extend(other.found()),
                }
                // A rename writes the new ownership line first, and stops halfway under one of two paths.
                let renamed = child_of(place.parent().as_ref(), entry.path().name()).ok().map(|it| self.tree.find(&it));
                let moved =
                    if let Parent::There(parent) = parent { Some(self.tree.child(parent, place.name())) } else { None };
                let stops = renamed.into_iter().chain(moved).filter_map(Lookup::found);
                found.extend(stops.filter(|&id| self.is_marked_for(id, entry.path())));
            }
        }
        found.sort_unstable();
        found.dedup();
        Ok(found)
    }

    fn predecessor(&self, entry: &Entry, parent: Parent) -> Result<Option<Id>, String> {
        let mut found = self.predecessors(entry, parent)?;
        if found.len() > 1 {
            let names: Vec<_> = found.iter().map(|&id| format!("{:?}", self.tree.node(id).path)).collect();
            found
                .retain(|&id| self.is_marked_for(id, &self.tree.node(id).path) || self.is_marked_for(id, entry.path()));
            if found.len() != 1 {
                return Err(format!("it could be any of {}; keep one previous name", names.join(", ")));
            }
        }
        Ok(found.pop())
    }

    fn route(&self, id: Id, parent: Parent, found: &mut Match) {
        (found.node, found.is_moved) = (Some(id), true);
        let node = self.tree.node(id);
        let target = if let Parent::There(target) = parent { Some(target) } else { None };
        if target.flatten().is_some_and(|target| self.tree.lineage(target).any(|above| above == id)) {
            found.doubt = Some("it cannot be moved into itself; correct its previous name".into());
        }
        if target == Some(node.parent) || node.path.name() == found.path.name() {
            return;
        }
        let is_taken = |folder: Option<Id>, name: &str| !self.tree.namesakes(folder, name).is_empty();
        found.moves_first = is_taken(node.parent, found.path.name());
        let stop = child_of(found.path.parent().as_ref(), node.path.name()).ok();
        let is_defined = stop.is_some_and(|stop| self.found.item_at(&stop).is_some());
        if found.moves_first && (is_defined || target.is_some_and(|target| is_taken(target, node.path.name()))) {
            found.doubt =
                Some("either folder has the other name already; rename it in one apply and move it in the next".into());
        }
    }

    /// A definition may sit in an existing folder that another definition's rename carries off.
    fn doubt_what_a_rename_takes_away(&mut self, entries: &[Entry]) {
        for (index, entry) in entries.iter().enumerate() {
            let Some((previous, mover)) = entry.path().parent().and_then(|it| self.renames.covering(&it)) else {
                continue;
            };
            let is_moving = self.found.item_at(mover.path()).is_some_and(|it| self.found.matches[it].is_moved);
            if is_moving {
                let doubt =
                    format!("it is defined below {previous:?}, which becomes {:?}; correct its path", mover.path());
                self.found.matches[index].doubt = Some(doubt);
            }
        }
    }
}

fn differ_in_case(what: &str) -> String {
    format!(
        "the server has several {what} that differ only in letter case, and none is spelled so; spell it as one of them"
    )
}
