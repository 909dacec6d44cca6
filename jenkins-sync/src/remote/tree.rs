//! The items and views of a controller, as far as they were listed.

use std::collections::HashMap;

use jenkins_dsl::jenkins_model::{
    Component, ItemPath,
    item::{DefaultsMultibranch, Folder, Multibranch, OrganizationFolder},
};

use crate::mark::Mark;

/// A node of a [`Tree`]. Where a folder is meant, `None` is the root.
pub(crate) type Id = usize;

#[derive(Debug, Default)]
pub(crate) struct Tree {
    /// Each folder comes before what it holds.
    nodes: Vec<Node>,
    /// The folders that were listed. Nothing is known of what the others hold.
    listed: HashMap<Option<Id>, Contents>,
    /// Some folders hold names that differ only in letter case.
    by_name: HashMap<(Option<Id>, String), Vec<Id>>,
}

#[derive(Debug)]
pub(crate) struct Node {
    pub(crate) path: ItemPath,
    pub(crate) parent: Option<Id>,
    pub(crate) class: String,
    pub(crate) holds: Holds,
    pub(crate) mark: Option<Mark>,
}

/// What an item has in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holds {
    Nothing,
    /// Items that people put there.
    Items,
    /// Items that its own scan makes.
    Generated,
    /// Items of either sort: its class is not known.
    Unknown,
}

#[derive(Debug, Default)]
pub(crate) struct Contents {
    pub(crate) items: Vec<Id>,
    /// The name and the ownership line of each.
    pub(crate) views: Vec<(String, Option<Mark>)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lookup {
    Found(Id),
    Missing,
    /// Several have the name in another letter case, and none has it exactly.
    Ambiguous,
}

impl Holds {
    pub(super) fn of_folder(class: &str) -> Self {
        let scanned = [Multibranch::class_name(), DefaultsMultibranch::class_name(), OrganizationFolder::class_name()];
        if class == Folder::class_name() {
            Self::Items
        } else if scanned.contains(&class) {
            Self::Generated
        } else {
            Self::Unknown
        }
    }

    /// Whether something that was defined can be in it.
    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Items | Self::Unknown)
    }
}

impl Lookup {
    pub(crate) fn found(self) -> Option<Id> {
        if let Self::Found(id) = self { Some(id) } else { None }
    }
}

impl Tree {
    pub(super) fn open(&mut self, folder: Option<Id>, views: Vec<(String, Option<Mark>)>) {
        self.listed.insert(folder, Contents { items: Vec::new(), views });
    }

    pub(super) fn add(&mut self, node: Node) -> Id {
        let id = self.nodes.len();
        self.listed.entry(node.parent).or_default().items.push(id);
        self.by_name.entry((node.parent, node.path.name().to_lowercase())).or_default().push(id);
        self.nodes.push(node);
        id
    }

    pub(crate) fn node(&self, id: Id) -> &Node {
        &self.nodes[id]
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = (Id, &Node)> {
        self.nodes.iter().enumerate()
    }

    pub(crate) fn path(&self, folder: Option<Id>) -> Option<&ItemPath> {
        folder.map(|id| &self.node(id).path)
    }

    /// The node, and then each folder above it.
    pub(crate) fn lineage(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self.node(id).parent)
    }

    pub(crate) fn contents(&self, folder: Option<Id>) -> Option<&Contents> {
        self.listed.get(&folder)
    }

    /// The root and then the other folders that were listed, each with what it holds.
    pub(crate) fn folders(&self) -> impl Iterator<Item = (Option<Id>, &Contents)> {
        let all = std::iter::once(None).chain((0..self.nodes.len()).map(Some));
        all.filter_map(|folder| Some((folder, self.contents(folder)?)))
    }

    /// The items in `folder` that have this name in any letter case.
    pub(crate) fn namesakes(&self, folder: Option<Id>, name: &str) -> &[Id] {
        self.by_name.get(&(folder, name.to_lowercase())).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn child(&self, folder: Option<Id>, name: &str) -> Lookup {
        let alike = self.namesakes(folder, name);
        match (alike.iter().find(|&&id| self.node(id).path.name() == name), alike) {
            (Some(&id), _) | (None, &[id]) => Lookup::Found(id),
            (None, []) => Lookup::Missing,
            (None, _) => Lookup::Ambiguous,
        }
    }

    pub(crate) fn find(&self, path: &ItemPath) -> Lookup {
        let mut found = None;
        for name in path.segments() {
            match self.child(found, name) {
                Lookup::Found(id) => found = Some(id),
                other => return other,
            }
        }
        found.map_or(Lookup::Missing, Lookup::Found)
    }
}
