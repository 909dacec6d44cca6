//! New items.

use super::{Caller, ItemId, State};
use crate::{
    Permission,
    config::{Config, Shape, permissions, xml::ElementExt},
    http::Outcome,
};

impl State {
    /// Makes an item for a test, whose XML may be sparser than Jenkins takes.
    pub(crate) fn create_item(&mut self, parent: ItemId, name: &str, xml: &str) -> Outcome<ItemId> {
        let config = self.load(xml)?;
        Ok(self.add_item(parent, name, config))
    }

    /// Makes an item as `createItem` does.
    pub(crate) fn add_item(&mut self, parent: ItemId, name: &str, config: Config) -> ItemId {
        let config = self.stored_form(config.created_from_scratch());
        let id = self.items.insert(parent, name, config);
        self.items[id].case_sensitive = true;
        // Adding its default properties saves an organization folder, so it never echoes what created it.
        if self.items[id].config.kind.shape == Shape::Organization {
            self.save(id);
        }
        self.lay_out_matrix(id);
        self.scan(id);
        id
    }

    pub(crate) fn copy_item(&mut self, source: ItemId, parent: ItemId, name: &str) -> ItemId {
        // Listed first, so that a folder copied into itself does not find its own copy.
        let mut copies = vec![(source, self.items.insert(parent, name, self.items[source].config.clone()))];
        let top = copies[0].1;
        let originals = self.items.descendants(source).into_iter().filter(|&id| id != top);
        for original in originals.collect::<Vec<_>>() {
            let item = &self.items[original];
            let holder = copies
                .iter()
                .rev()
                .find(|(folder, _)| *folder == item.parent && self.items[*folder].config.kind.is_modifiable());
            if let Some(&(_, holder)) = holder {
                let (name, config) = (item.name.clone(), item.config.clone());
                copies.push((original, self.items.insert(holder, &name, config)));
            }
        }
        for (_, copy) in copies {
            self.items[copy].config.reload();
            self.edit(copy, |root| root.set_field("displayName", None));
            self.items[copy].held_off = true;
            self.lay_out_matrix(copy);
        }
        top
    }

    /// Lets the creator of an item read and configure it, as project-based security does. It saves any item that has a
    /// matrix, even one to which it adds nothing.
    pub(crate) fn grant_creator(&mut self, creator: &Caller, id: ItemId) {
        if !self.security.enabled || !self.plugins.has("matrix-auth") {
            return;
        }
        let mut missing = vec![Permission::JobRead, Permission::JobConfigure];
        missing.retain(|&permission| !self.permits(creator, id, permission));
        let item = &self.items[id];
        if missing.is_empty() && item.config.facts.matrix.as_ref().is_none_or(permissions::Matrix::is_empty) {
            return;
        }
        let (is_folder, held_off) = (item.config.kind.is_group(), item.held_off);
        self.edit(id, |root| {
            for permission in missing {
                permissions::grant(root, is_folder, creator.name(), permission);
            }
        });
        self.items[id].held_off = held_off;
    }
}

/// The name of the job for a branch.
pub(crate) fn branch_job_name(branch: &str) -> String {
    let encode = |c: char| if r"%/?#[]\".contains(c) { format!("%{:02X}", u32::from(c)) } else { c.into() };
    match branch {
        "" => "%00".to_owned(),
        "." => "%2E".to_owned(),
        ".." => "%2E.".to_owned(),
        _ => branch.chars().map(encode).collect(),
    }
}
