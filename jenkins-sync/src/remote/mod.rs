//! One controller, as a sync reads and writes it.

mod account;
mod configs;
mod files;
mod listing;
mod tree;

pub(crate) use configs::Live;
pub(crate) use files::{managed_file_of, split_comment};
use jenkins_client::{Folder, Jenkins};
use jenkins_dsl::jenkins_model::{ItemPath, xml::Limits};
pub(crate) use tree::{Holds, Id, Lookup, Node, Tree};

use crate::{Error, Result};

#[derive(Debug, Clone)]
pub(crate) struct Remote {
    pub(crate) jenkins: Jenkins,
    pub(crate) limits: Limits,
}

impl Remote {
    pub(crate) fn folder(&self, path: Option<&ItemPath>) -> Folder {
        path.map_or_else(|| self.jenkins.root(), |path| self.jenkins.folder(path))
    }
}

/// The path of what is called `name` in `folder`.
pub(crate) fn child_of(folder: Option<&ItemPath>, name: &str) -> Result<ItemPath> {
    let path = folder.map_or_else(|| name.parse(), |folder| folder.join(name));
    path.ok()
        .filter(|path| path.name() == name)
        .ok_or_else(|| Error::invalid(format!("{name:?} cannot be a name in a path; rename it on the controller")))
}

/// `path` with `from` replaced by `to`, if it is `from` or lies below it in any letter case.
pub(crate) fn rebased(path: &ItemPath, from: &ItemPath, to: &ItemPath) -> Option<ItemPath> {
    if path.key() == from.key() {
        return Some(to.clone());
    }
    let rest: Vec<_> = path.segments().skip(from.segments().count()).collect();
    if path.is_inside(from) { to.join(&rest.join("/")).ok() } else { None }
}

/// The path, and then each folder above it.
pub(crate) fn lineage(path: &ItemPath) -> impl Iterator<Item = ItemPath> + use<> {
    std::iter::once(path.clone()).chain(path.ancestors())
}
