//! A module for each folder.

use std::collections::{BTreeMap, HashMap};

use jenkins_model::{ItemPath, item::Folder};

use super::{expr::Expr, module::Member, template::Template};
use crate::{Source, names::Names};

/// So many rows of a template fit in a file, even at several lines each.
const MOST_ROWS: usize = 50;

pub(super) struct Tree<'a> {
    /// A module comes after the one that it is in. The first is the root's.
    modules: Vec<Module<'a>>,
    by_folder: HashMap<String, usize>,
    called: Names,
}

struct Module<'a> {
    name: String,
    parent: usize,
    members: Vec<Member<'a>>,
    functions: Names,
    children: Names,
}

impl<'a> Tree<'a> {
    pub(super) fn new(called: Names, existing_folders: Vec<String>) -> Self {
        let members = existing_folders.into_iter().map(Member::ExistingFolder).collect();
        let root =
            Module { name: String::new(), parent: 0, members, functions: called.clone(), children: Names::new([]) };
        Self { modules: vec![root], by_folder: HashMap::new(), called }
    }

    /// The names of the functions in the module where the source belongs.
    pub(super) fn names_beside(&mut self, source: &Source) -> &mut Names {
        let home = self.home_of(source);
        &mut self.modules[home].functions
    }

    pub(super) fn add(&mut self, source: &Source, name: String, body: Expr) {
        let home = self.home_of(source);
        self.modules[home].members.push(Member::Function(name, body));
    }

    pub(super) fn add_rows(&mut self, template: &'a Template, sources: &[&Source]) {
        let mut by_home: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (row, &member) in template.members.iter().enumerate() {
            by_home.entry(self.home_of(sources[member])).or_default().push(row);
        }
        for (home, rows) in by_home {
            let most = if template.variables.len() > 2 { MOST_ROWS } else { MOST_ROWS * 4 };
            self.modules[home].members.extend(rows.chunks(most).map(|rows| Member::Rows(template, rows.to_vec())));
        }
    }

    pub(super) fn into_members(mut self) -> Vec<Member<'a>> {
        loop {
            let Some(mut module) = self.modules.pop() else { return Vec::new() };
            // The modules below it were added last first.
            let own = module.members.iter().take_while(|member| !matches!(member, Member::Module(..))).count();
            module.members[own..].reverse();
            match self.modules.get_mut(module.parent) {
                Some(parent) => parent.members.push(Member::Module(module.name, module.members)),
                None => return module.members,
            }
        }
    }

    /// A folder is defined in its own module, and anything else in its folder's.
    fn home_of(&mut self, source: &Source) -> usize {
        self.module(match &source.config {
            config if config.is::<Folder>() => Some(source.path.clone()),
            config if config.is_promotion() => source.path.parent().and_then(|job| job.parent()),
            _ => source.path.parent(),
        })
    }

    fn module(&mut self, folder: Option<ItemPath>) -> usize {
        let Some(folder) = folder else { return 0 };
        if let Some(&index) = self.by_folder.get(&folder.key()) {
            return index;
        }
        let parent = self.module(folder.parent());
        let name = self.modules[parent].children.make(folder.name(), "folder");
        let (functions, children) = (self.called.clone(), Names::new([]));
        self.modules.push(Module { name, parent, members: Vec::new(), functions, children });
        *self.by_folder.entry(folder.key()).or_insert(self.modules.len() - 1)
    }
}
