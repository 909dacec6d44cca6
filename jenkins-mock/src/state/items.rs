use std::{
    collections::BTreeMap,
    ops::{Index, IndexMut},
};

use super::Build;
use crate::{
    BuildResult,
    config::{Config, Shape},
    http::encode,
    script::Files,
};

/// Names an item for as long as the fake lives, across renames and moves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ItemId(usize);

impl ItemId {
    /// The controller itself, which holds items, views and credentials as a folder does.
    pub(crate) const ROOT: Self = Self(0);
}

pub(crate) struct Item {
    pub(crate) name: String,
    /// The name that a `<name>` in an update has given it. It is listed under that, yet found only under its own.
    pub(crate) stray_name: Option<String>,
    pub(crate) parent: ItemId,
    pub(crate) config: Config,
    /// By lower-case name, then name: the order in which Jenkins lists them.
    children: BTreeMap<(String, String), ItemId>,
    /// A folder loaded from XML tells its children apart by case; the root and one made by the form do not.
    pub(crate) case_sensitive: bool,
    pub(crate) builds: BTreeMap<u32, Build>,
    pub(crate) next_build_number: u32,
    /// A copy is not buildable until it is next saved.
    pub(crate) held_off: bool,
    /// There is none before the first build.
    pub(crate) workspace: Option<Files>,
    pub(crate) polling_log: Option<String>,
    /// Its matrix configurations or Maven modules by name, and those of them that are still built.
    pub(crate) parts: BTreeMap<String, ItemId>,
    pub(crate) active_parts: Vec<ItemId>,
    /// The list views that an update has left without their lists, each by the names that lead to it.
    pub(crate) broken_views: Vec<Vec<String>>,
    pub(crate) scans: u64,
    pub(crate) scan_log: Option<String>,
    /// The XML of each promotion process.
    pub(crate) promotions: BTreeMap<String, String>,
}

impl Item {
    pub(crate) const PERMALINKS: [&str; 7] = [
        "lastBuild",
        "lastCompletedBuild",
        "lastFailedBuild",
        "lastStableBuild",
        "lastSuccessfulBuild",
        "lastUnstableBuild",
        "lastUnsuccessfulBuild",
    ];

    fn new(name: &str, parent: ItemId, config: Config) -> Self {
        Self {
            name: name.to_owned(),
            stray_name: None,
            parent,
            config,
            children: BTreeMap::new(),
            case_sensitive: false,
            builds: BTreeMap::new(),
            next_build_number: 1,
            held_off: false,
            workspace: None,
            polling_log: None,
            parts: BTreeMap::new(),
            active_parts: Vec::new(),
            broken_views: Vec::new(),
            scans: 0,
            scan_log: None,
            promotions: BTreeMap::new(),
        }
    }

    pub(crate) fn children(&self) -> impl Iterator<Item = ItemId> {
        self.children.values().copied()
    }

    pub(crate) fn child(&self, name: &str) -> Option<ItemId> {
        let folded = name.to_lowercase();
        let mut alike =
            self.children.range((folded.clone(), String::new())..).take_while(|((key, _), _)| *key == folded);
        alike.find(|((_, exact), _)| !self.case_sensitive || exact == name).map(|(_, &id)| id)
    }

    pub(crate) fn display_name(&self) -> &str {
        self.config.facts.display_name.as_deref().unwrap_or(&self.name)
    }

    pub(crate) fn permalink(&self, name: &str) -> Option<&Build> {
        self.builds.values().rev().find(|build| match (name, build.final_result()) {
            ("lastBuild", _) | ("lastCompletedBuild", Some(_)) => true,
            ("lastUnsuccessfulBuild", Some(result)) => result != BuildResult::Success,
            (_, Some(BuildResult::Success)) => matches!(name, "lastStableBuild" | "lastSuccessfulBuild"),
            (_, Some(BuildResult::Unstable)) => matches!(name, "lastUnstableBuild" | "lastSuccessfulBuild"),
            (_, result) => name == "lastFailedBuild" && result == Some(BuildResult::Failure),
        })
    }

    pub(crate) fn is_view_broken(&self, names: &[&str]) -> bool {
        self.broken_views.iter().any(|broken| broken == names)
    }

    /// Whether a multibranch project or an organization folder can be scanned.
    pub(crate) fn can_scan(&self) -> bool {
        self.config.kind.is_computed() && self.config.facts.sources > 0 && !self.config.facts.disabled
    }

    pub(crate) fn is_buildable(&self) -> bool {
        self.config.kind.can_build() && !self.config.facts.disabled && !self.held_off
    }

    fn key(&self) -> (String, String) {
        (self.name.to_lowercase(), self.name.clone())
    }
}

/// The tree of items. A deleted item keeps an empty slot, so every [`ItemId`] stays valid.
pub(crate) struct Items(Vec<Item>);

impl Items {
    pub(crate) fn new() -> Self {
        Self(vec![Item::new("", ItemId::ROOT, Config::controller())])
    }

    pub(crate) fn insert(&mut self, parent: ItemId, name: &str, config: Config) -> ItemId {
        let id = ItemId(self.0.len());
        let item = Item::new(name, parent, config);
        self[parent].children.insert(item.key(), id);
        self.0.push(item);
        id
    }

    pub(super) fn insert_part(&mut self, job: ItemId, name: &str, config: Config) -> ItemId {
        let id = ItemId(self.0.len());
        self.0.push(Item::new(name, job, config));
        self[job].parts.insert(name.to_owned(), id);
        id
    }

    pub(crate) fn relocate(&mut self, id: ItemId, parent: ItemId, name: &str) {
        self.detach(id);
        self[id].name = name.to_owned();
        self[id].parent = parent;
        let key = self[id].key();
        self[parent].children.insert(key, id);
    }

    pub(crate) fn remove(&mut self, id: ItemId) {
        self.detach(id);
        for gone in self.descendants(id).into_iter().chain([id]) {
            for gone in std::mem::take(&mut self[gone].parts).into_values().chain([gone]) {
                self[gone] = Item::new("", ItemId::ROOT, Config::controller());
            }
        }
    }

    fn detach(&mut self, id: ItemId) {
        let (parent, key) = (self[id].parent, self[id].key());
        self[parent].children.remove(&key);
    }

    /// Everything below an item, each folder before its contents.
    pub(crate) fn descendants(&self, id: ItemId) -> Vec<ItemId> {
        let mut found = Vec::new();
        let mut pending: Vec<ItemId> = self[id].children.values().rev().copied().collect();
        while let Some(next) = pending.pop() {
            found.push(next);
            pending.extend(self[next].children.values().rev());
        }
        found
    }

    /// The jobs that build others.
    pub(crate) fn triggering(&self) -> impl Iterator<Item = ItemId> {
        (0..self.0.len()).map(ItemId).filter(|&id| !self[id].config.facts.downstream.is_empty())
    }

    /// The item and its folders, innermost first, without the root.
    pub(crate) fn ancestry(&self, id: ItemId) -> impl Iterator<Item = ItemId> {
        std::iter::successors(Some(id), |&id| Some(self[id].parent)).take_while(|&id| id != ItemId::ROOT)
    }

    /// Follows a path down from an item. It may use `.` and `..`, or start at the root with `/`.
    pub(crate) fn follow(&self, from: ItemId, path: &str) -> Option<ItemId> {
        let start = if path.starts_with('/') { ItemId::ROOT } else { from };
        path.split('/').try_fold(start, |id, name| match name {
            "" | "." => Some(id),
            ".." => Some(self[id].parent),
            _ => self[id].child(name).or_else(|| self[id].parts.get(name).copied()),
        })
    }

    /// The item that a job's configuration or a form means by a name: relative first, then absolute.
    pub(crate) fn resolve(&self, context: ItemId, path: &str) -> Option<ItemId> {
        self.follow(context, path).or_else(|| self.follow(ItemId::ROOT, path)).filter(|&id| id != ItemId::ROOT)
    }

    pub(crate) fn full_name(&self, id: ItemId) -> String {
        self.lineage(id, ItemId::ROOT, |item| &item.name).join("/")
    }

    /// The path from a folder down to an item. `None` if the item lies elsewhere.
    pub(crate) fn relative_name(&self, id: ItemId, folder: ItemId) -> Option<String> {
        let is_inside = self.ancestry(id).any(|ancestor| self[ancestor].parent == folder);
        is_inside.then(|| self.lineage(id, folder, |item| &item.name).join("/"))
    }

    /// The path from a folder to an item anywhere, with `..` as needed.
    pub(crate) fn path_from(&self, folder: ItemId, id: ItemId) -> String {
        self.relative_name(id, folder).unwrap_or_else(|| match folder {
            ItemId::ROOT => String::new(),
            _ => format!("../{}", self.path_from(self[folder].parent, id)),
        })
    }

    pub(crate) fn full_display_name(&self, id: ItemId) -> String {
        self.lineage(id, ItemId::ROOT, Item::display_name).join(" » ")
    }

    /// `job/a/job/b/`, or nothing for the root.
    pub(crate) fn url(&self, id: ItemId) -> String {
        let item = &self[id];
        if item.config.kind.shape == Shape::Part {
            let name = [("%3D", "="), ("%2C", ","), ("%2B", "+"), ("%3A", "$")]
                .iter()
                .fold(encode(&item.name).to_string(), |name, (escape, plain)| name.replace(escape, plain));
            return format!("{}{name}/", self.url(item.parent));
        }
        self.lineage(id, ItemId::ROOT, |item| &item.name).iter().map(|name| format!("job/{}/", encode(name))).collect()
    }

    fn lineage(&self, id: ItemId, below: ItemId, name: fn(&Item) -> &str) -> Vec<&str> {
        let mut names: Vec<&str> = self.ancestry(id).take_while(|&id| id != below).map(|id| name(&self[id])).collect();
        names.reverse();
        names
    }
}

impl Index<ItemId> for Items {
    type Output = Item;

    fn index(&self, id: ItemId) -> &Item {
        &self.0[id.0]
    }
}

impl IndexMut<ItemId> for Items {
    fn index_mut(&mut self, id: ItemId) -> &mut Item {
        &mut self.0[id.0]
    }
}
