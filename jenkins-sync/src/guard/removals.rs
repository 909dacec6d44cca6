//! The rules for what is deleted, disabled or replaced. Each is one function, and a removal has to pass them all.

use std::collections::{HashMap, HashSet};

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::conflict;
use crate::{
    Action, Change, RefusalKind,
    change::{Existing, Refusal},
    decide::{Decision, some_of},
    merge,
    remote::{Holds, Id, lineage, rebased},
    snapshot::{Ownership, Renames, Request, Snapshot, inline_view_keys, key_of, previous_paths},
};

type Verdict = Result<(), Refusal>;

struct Rules<'a> {
    request: &'a Request<'a>,
    snapshot: &'a Snapshot,
    ownership: Ownership<'a>,
    renames: Renames<'a>,
    defined: HashSet<(EntryKind, String)>,
    /// The keys of the folders that something is defined to be in.
    occupied: HashMap<String, &'a ItemPath>,
    /// Each previous name and the item that has it, also as it reads once its folder has been renamed.
    previous: HashMap<String, (ItemPath, &'a ItemPath)>,
    gaps: HashMap<String, &'a str>,
    /// Where each item that is renamed goes, by where it is now.
    moves: HashMap<ItemPath, ItemPath>,
    /// What has passed the rules and will be deleted, or replaced under another name, by where it is now.
    deleted: HashSet<(EntryKind, ItemPath)>,
}

pub(super) fn guard(decision: &mut Decision, request: &Request<'_>, snapshot: &Snapshot) {
    let is_removal = |change: &Change| matches!(change.action, Action::Delete | Action::Disable | Action::Replace);
    if !decision.changes.iter().any(is_removal) {
        return;
    }
    let mut rules = Rules::new(&decision.changes, request, snapshot);
    // The changes are in the order of the apply, so a folder comes after all that is deleted from it.
    for mut change in std::mem::take(&mut decision.changes) {
        let Some(item) = change.existing().filter(|_| is_removal(&change) && change.is_allowed()).cloned() else {
            decision.changes.push(change);
            continue;
        };
        if let Some(other) = item.live.owner().filter(|it| *it != request.owner() && !request.options.adopt) {
            conflict(&mut change, other, request.options);
            decision.changes.push(change);
            continue;
        }
        let is_pruned = request.is_sync() && change.action != Action::Replace;
        match rules.check(&item, change.action, is_pruned) {
            Ok(()) => {
                if change.action == Action::Delete || change.from.is_some() {
                    rules.deleted.insert((item.kind, item.path));
                }
                decision.changes.push(change);
            }
            // Nobody asked for this one by name, so sparing it is no failure.
            Err(Refusal { kind, reason }) if is_pruned && kind != RefusalKind::NeedsConsent => {
                let remark =
                    format!("{}{:?} is no longer defined, but stays because {reason}", change.kind.prefix(), item.path);
                if rules.gap_at(&item.path).is_some() { &mut decision.warnings } else { &mut decision.notes }
                    .push(remark);
            }
            Err(refusal) => decision.changes.push(Change { refusal: Some(refusal), ..change }),
        }
    }
}

impl<'a> Rules<'a> {
    fn check(&self, item: &Existing, action: Action, is_pruned: bool) -> Verdict {
        if is_pruned {
            self.is_ours(item)?;
            self.is_not_defined(item)?;
        }
        if is_pruned && !item.is_trial() {
            self.has_no_previous_name(item)?;
            self.is_spoken_for(item)?;
            self.has_no_twin(item)?;
            self.something_is_defined()?;
        }
        if action != Action::Disable && item.kind == EntryKind::Item {
            let node = self.node(item)?;
            self.is_of_a_known_class(node)?;
            self.holds_no_item(item, node, is_pruned)?;
            self.holds_nothing_else(item)?;
            self.can_be_seen_into(node)?;
        }
        // In a view that is nobody's, one inner view is no more foreign than another, and the plan names them all.
        if item.kind == EntryKind::View && self.ownership.has(item.live.mark.as_ref(), &item.path) {
            self.holds_nothing_else(item)?;
        }
        Ok(())
    }

    fn is_ours(&self, item: &Existing) -> Verdict {
        if self.ownership.has(item.live.mark.as_ref(), &item.path) {
            return Ok(());
        }
        Err(Refusal::new(RefusalKind::OtherOwner, "its ownership line has just changed"))
    }

    fn is_not_defined(&self, item: &Existing) -> Verdict {
        if self.defined.contains(&key_of(item.kind, &self.destination(item))) {
            return Err(Refusal::new(
                RefusalKind::Protected,
                "a definition has its name, in another letter case or for another server",
            ));
        }
        Ok(())
    }

    fn has_no_previous_name(&self, item: &Existing) -> Verdict {
        let destination = self.destination(item);
        // A view is not the item whose name it shares.
        let place = if item.kind == EntryKind::Item { Some(destination) } else { destination.parent() };
        match place.iter().flat_map(lineage).find_map(|place| self.previous.get(&place.key())) {
            Some((previous, heir)) => {
                let reason = format!("{previous:?} is a previous name of {heir:?}; drop that name, or retire it");
                Err(Refusal::new(RefusalKind::Protected, reason))
            }
            None => Ok(()),
        }
    }

    fn is_spoken_for(&self, item: &Existing) -> Verdict {
        if !self.request.speaks_for(&self.destination(item)) {
            return Err(Refusal::new(RefusalKind::Protected, "the definitions are only a part of the owner's"));
        }
        self.gap_at(&item.path).map_or(Ok(()), |reason| Err(Refusal::new(RefusalKind::Protected, reason)))
    }

    /// A line's id ignores letter case, so a copy under such a name cannot be told from its original.
    fn has_no_twin(&self, item: &Existing) -> Verdict {
        let tree = &self.snapshot.tree;
        for node in lineage(&item.path).filter_map(|place| tree.find(&place).found()).map(|id| tree.node(id)) {
            let namesakes = tree.namesakes(node.parent, node.path.name());
            if namesakes.len() > 1 && namesakes.iter().filter(|&&id| self.ownership.has_node(id)).count() > 1 {
                let reason = format!("{:?} has a namesake in another letter case, and either may be a copy", node.path);
                return Err(Refusal::new(RefusalKind::Ambiguous, reason));
            }
        }
        Ok(())
    }

    fn something_is_defined(&self) -> Verdict {
        if self.request.definitions.entries().is_empty() && !self.request.options.allow_empty {
            return Err(Refusal::new(RefusalKind::NeedsConsent, self.request.nothing_is_defined()));
        }
        Ok(())
    }

    fn is_of_a_known_class(&self, node: Id) -> Verdict {
        let node = self.snapshot.tree.node(node);
        if node.holds == Holds::Unknown {
            let reason =
                format!("it is a {}, and it is not known what such a folder holds; delete it by hand", node.class);
            return Err(Refusal::new(RefusalKind::UnknownFolder, reason));
        }
        Ok(())
    }

    fn holds_no_item(&self, item: &Existing, node: Id, is_pruned: bool) -> Verdict {
        let tree = &self.snapshot.tree;
        if tree.node(node).holds != Holds::Items {
            return Ok(());
        }
        let Some(contents) = tree.contents(Some(node)) else {
            return Err(Refusal::new(RefusalKind::Unseen, "what it holds was not listed"));
        };
        let leaves =
            |path: &ItemPath| self.moves.contains_key(path) || self.deleted.contains(&(EntryKind::Item, path.clone()));
        // A replacement comes before some of the renames, so it counts on none.
        let staying = contents
            .items
            .iter()
            .map(|&id| &tree.node(id).path)
            .find(|path| !leaves(path) || (self.request.is_sync() && !is_pruned));
        let arriving = self.occupied.get(&self.destination(item).key()).copied().filter(|_| is_pruned);
        staying
            .or(arriving)
            .map_or(Ok(()), |held| Err(Refusal::new(RefusalKind::NotEmpty, format!("it holds {held:?}"))))
    }

    fn holds_nothing_else(&self, item: &Existing) -> Verdict {
        let is_deleted_view = |part: &String| {
            let views =
                self.snapshot.tree.find(&item.path).found().and_then(|id| self.snapshot.tree.contents(Some(id)));
            let mut names = views.into_iter().flat_map(|contents| &contents.views).map(|(name, _)| name);
            let name = names.find(|name| merge::view_part(name) == *part);
            name.and_then(|name| item.path.join(name).ok())
                .is_some_and(|it| self.deleted.contains(&(EntryKind::View, it)))
        };
        let is_ours = self.ownership.has(item.live.mark.as_ref(), &item.path);
        let held = merge::unmanaged_holdings(&item.live, is_ours).into_iter().filter(|part| !is_deleted_view(part));
        let held: Vec<_> = held.map(|part| format!("the {part}")).collect();
        if held.is_empty() {
            return Ok(());
        }
        let reason = format!("it holds {}, which its definition did not put there", some_of(&held));
        Err(Refusal::new(RefusalKind::NotEmpty, reason))
    }

    /// Jenkins deletes a folder with all that is in it, also what the account may not see.
    fn can_be_seen_into(&self, node: Id) -> Verdict {
        let is_folder = self.snapshot.tree.node(node).holds == Holds::Items;
        if is_folder && !self.snapshot.controller.sees_everything && !self.request.options.allow_unseen {
            let option = self.request.options.name("allow_unseen");
            let reason =
                format!("it may hold items that are hidden from this account; use an administrator's, or {option}");
            return Err(Refusal::new(RefusalKind::Unseen, reason));
        }
        Ok(())
    }
}

impl<'a> Rules<'a> {
    fn new(changes: &[Change], request: &'a Request<'a>, snapshot: &'a Snapshot) -> Self {
        let all = request.also_defined.iter().copied().chain([request.definitions]).flat_map(|it| it.entries());
        let (mut defined, mut occupied) = (HashSet::new(), HashMap::new());
        let (renames, mut previous) = (Renames::of(request.definitions), HashMap::new());
        for entry in all {
            for name in previous_paths(entry).flat_map(|name| renames.spellings(name)) {
                previous.insert(name.key(), (name, entry.path()));
            }
            defined.insert(key_of(entry.kind(), entry.path()));
            defined.extend(inline_view_keys(entry));
            for folder in entry.path().ancestors() {
                occupied.entry(folder.key()).or_insert(entry.path());
            }
        }
        let allowed = changes.iter().filter(|change| change.is_allowed() && change.action == Action::Rename);
        let moves = allowed.filter_map(|change| Some((change.from.clone()?, change.write()?.path.clone()))).collect();
        Self {
            request,
            snapshot,
            ownership: Ownership::new(request, &snapshot.tree),
            renames,
            previous,
            defined,
            occupied,
            gaps: request.definitions.gaps().map(|(path, reason)| (path.key(), reason)).collect(),
            moves,
            deleted: HashSet::new(),
        }
    }

    fn node(&self, item: &Existing) -> Result<Id, Refusal> {
        let found = self.snapshot.tree.find(&item.path).found();
        found.ok_or_else(|| Refusal::new(RefusalKind::Unseen, "it was not listed"))
    }

    /// Where it is after the renames that will really be made.
    fn destination(&self, item: &Existing) -> ItemPath {
        let moved = item.path.ancestors().find_map(|folder| rebased(&item.path, &folder, self.moves.get(&folder)?));
        moved.unwrap_or_else(|| item.path.clone())
    }

    fn gap_at(&self, path: &ItemPath) -> Option<&'a str> {
        let mut places = self.renames.spellings(path).into_iter().flat_map(|path| lineage(&path));
        places.find_map(|place| self.gaps.get(&place.key()).copied())
    }
}
