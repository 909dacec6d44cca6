//! Whose an item on a server is.

use jenkins_dsl::jenkins_model::ItemPath;

use super::scope::{Renames, Request};
use crate::{
    mark::Mark,
    remote::{Id, Tree, child_of},
};

pub(crate) struct Ownership<'a> {
    owner: &'a str,
    tree: &'a Tree,
    renames: Renames<'a>,
}

impl<'a> Ownership<'a> {
    pub(crate) fn new(request: &'a Request<'_>, tree: &'a Tree) -> Self {
        Self { owner: request.owner(), tree, renames: Renames::of(request.definitions) }
    }

    /// Whether the owner wrote this line for what is called `name` in `folder`. A copy has the line of its original.
    ///
    /// In a folder that the owner has renamed, a line may still be for the old path, also while it is renamed back.
    pub(crate) fn is_ours(&self, mark: Option<&Mark>, folder: Option<Id>, name: &str) -> bool {
        let Some(mark) = mark.filter(|mark| mark.owner == self.owner) else { return false };
        let Ok(path) = child_of(self.tree.path(folder), name) else { return false };
        let was_carried = || {
            folder.is_some_and(|folder| self.tree.lineage(folder).any(|above| self.is_in_a_rename(above)))
                && self.renames.spellings(&path).iter().any(|earlier| mark.is_for(earlier))
        };
        mark.is_for(&path) || was_carried()
    }

    pub(crate) fn has_node(&self, id: Id) -> bool {
        let node = self.tree.node(id);
        self.is_ours(node.mark.as_ref(), node.parent, node.path.name())
    }

    /// As [`is_ours`](Self::is_ours), by path.
    pub(crate) fn has(&self, mark: Option<&Mark>, path: &ItemPath) -> bool {
        match path.parent().map(|folder| self.tree.find(&folder).found()) {
            Some(None) => false,
            folder => self.is_ours(mark, folder.flatten(), path.name()),
        }
    }

    fn is_in_a_rename(&self, folder: Id) -> bool {
        let node = self.tree.node(folder);
        self.renames.involve(&node.path)
            && node.mark.as_ref().is_some_and(|mark| mark.owner == self.owner && mark.is_for(&node.path))
    }
}
