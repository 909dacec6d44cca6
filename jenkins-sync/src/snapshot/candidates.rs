//! What might be removed, going by the listing: what is named, or what is the owner's and no longer defined.

use std::{cell::LazyCell, collections::HashSet};

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::{
    matching::Matching,
    ownership::Ownership,
    scope::{Request, inline_view_keys, key_of},
};
use crate::{
    mark::{Mark, TRIAL},
    remote::{Id, Lookup, Tree, child_of},
};

#[derive(Debug)]
pub(crate) struct Candidate {
    pub(crate) kind: EntryKind,
    /// Where it is now, and where it is by the time of the removals.
    pub(crate) source: ItemPath,
    pub(crate) path: ItemPath,
    pub(crate) node: Option<Id>,
    /// An interrupted replacement left it.
    pub(crate) is_trial: bool,
    /// The name fits several items.
    pub(crate) is_ambiguous: bool,
}

impl Candidate {
    fn new(kind: EntryKind, source: ItemPath, path: ItemPath, node: Option<Id>, mark: Option<&Mark>) -> Self {
        Self { kind, source, path, node, is_trial: mark.is_some_and(|mark| mark.has(TRIAL)), is_ambiguous: false }
    }
}

pub(super) fn undefined(request: &Request<'_>, tree: &Tree, matching: &Matching) -> Vec<Candidate> {
    let ownership = Ownership::new(request, tree);
    let views = request.definitions.entries().iter().filter(|entry| entry.kind() == EntryKind::View);
    let inline = request.definitions.entries().iter().flat_map(inline_view_keys);
    // Finding a folder's own views normalizes it, which only a controller with a view of the owner's calls for.
    let views: LazyCell<HashSet<_>, _> =
        LazyCell::new(|| views.map(|view| key_of(EntryKind::View, view.path())).chain(inline).collect());
    let mut found = Vec::new();
    for (folder, contents) in tree.folders() {
        for (name, mark) in contents.views.iter().filter(|(name, mark)| ownership.is_ours(mark.as_ref(), folder, name))
        {
            let destination = folder.map(|folder| matching.destination(tree, folder));
            if let (Ok(source), Ok(path)) = (child_of(tree.path(folder), name), child_of(destination.as_ref(), name))
                && !views.contains(&key_of(EntryKind::View, &path))
            {
                found.push(Candidate::new(EntryKind::View, source, path, None, mark.as_ref()));
            }
        }
    }
    for (id, node) in tree.nodes().filter(|(id, _)| !matching.is_claimed(*id) && ownership.has_node(*id)) {
        let path = matching.destination(tree, id);
        found.push(Candidate::new(EntryKind::Item, node.path.clone(), path, Some(id), node.mark.as_ref()));
    }
    found.retain(|candidate| request.options.selects(candidate.path.as_str()));
    found
}

pub(super) fn named(request: &Request<'_>, tree: &Tree) -> Vec<Candidate> {
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    for (kind, path) in request.named() {
        let candidate = if kind == EntryKind::View { view(tree, path) } else { item(tree, path) };
        found.extend(candidate.filter(|candidate| seen.insert((kind, candidate.source.clone()))));
    }
    found
}

fn item(tree: &Tree, path: &ItemPath) -> Option<Candidate> {
    match tree.find(path) {
        Lookup::Found(id) => {
            let path = &tree.node(id).path;
            Some(Candidate::new(EntryKind::Item, path.clone(), path.clone(), Some(id), None))
        }
        Lookup::Ambiguous => Some(Candidate {
            is_ambiguous: true,
            ..Candidate::new(EntryKind::Item, path.clone(), path.clone(), None, None)
        }),
        Lookup::Missing => None,
    }
}

fn view(tree: &Tree, path: &ItemPath) -> Option<Candidate> {
    let folder = match path.parent() {
        Some(folder) => Some(tree.find(&folder).found()?),
        None => None,
    };
    tree.contents(folder)?.views.iter().find(|(name, _)| name == path.name())?;
    let path = child_of(tree.path(folder), path.name()).ok()?;
    Some(Candidate::new(EntryKind::View, path.clone(), path, None, None))
}
