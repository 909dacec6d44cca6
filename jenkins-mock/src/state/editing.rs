//! Changes to items, with their effects on the queue, on views and on other jobs.

use jenkins_model::xml::Element;

use super::{ItemId, State};
use crate::{
    Resave,
    config::{Config, Facts, Resaver, xml::ElementExt},
    http::{Outcome, Refusal},
};

/// An item's name becomes the name of a directory.
const MAX_NAME_BYTES: usize = 255;

/// `Jenkins.checkGoodName`, with the messages of an English controller.
pub(crate) fn check_name(name: &str) -> Outcome<()> {
    if jenkins_model::check_name(name).is_ok() {
        return Ok(());
    }
    let trimmed = name.trim();
    let unsafe_character = name.chars().find(|c| r"?*/\%!@#$^&|<>[]:;".contains(*c));
    Err(Refusal::Failure(match (trimmed, unsafe_character) {
        ("", _) => "No name is specified".to_owned(),
        ("." | "..", _) => format!("“{trimmed}” is not an allowed name"),
        _ if name.contains(char::is_control) => {
            let printable =
                name.chars().map(|c| if c.is_control() { format!("\\u{};", u32::from(c)) } else { c.into() });
            format!("No control code is allowed: {}", printable.collect::<String>())
        }
        (_, Some(character)) => format!("‘{character}’ is an unsafe character"),
        _ => "A name cannot end with ‘.’".to_owned(),
    }))
}

impl State {
    pub(crate) fn resaver(&mut self) -> Resaver<'_> {
        Resaver {
            plugins: &self.plugins,
            cipher: &mut self.cipher,
            version: &self.version,
            lose_invalid_settings: self.lose_invalid_settings,
        }
    }

    /// The name under which a new item would be made.
    pub(crate) fn free_name<'n>(&self, parent: ItemId, name: &'n str) -> Outcome<&'n str> {
        check_name(name)?;
        let name = name.trim();
        if self.items[parent].child(name).is_some() {
            return Err(Refusal::failure(format!("A job already exists with the name ‘{name}’")));
        }
        if name.len() > MAX_NAME_BYTES {
            return Err(Refusal::exception("the name is too long for the file system"));
        }
        Ok(name)
    }

    pub(crate) fn update_item(&mut self, id: ItemId, config: Config) -> Outcome<()> {
        let expected = self.items[id].config.class();
        if config.class() != expected {
            return Err(Refusal::exception(format!("Expecting {expected} but got {} instead", config.class())));
        }
        let item = &mut self.items[id];
        item.stray_name = config.facts.name.clone().filter(|name| *name != item.name);
        self.items[id].config = self.stored_form(config);
        self.lay_out_matrix(id);
        self.scan(id);
        Ok(())
    }

    /// Loads what a client has sent, as strictly as Jenkins does.
    pub(crate) fn load_posted(&self, xml: &str) -> Outcome<Config> {
        let config = self.load(xml)?;
        config.facts.flaw.clone().map_or(Ok(config), |flaw| Err(Refusal::Exception(flaw)))
    }

    pub(crate) fn load(&self, xml: &str) -> Outcome<Config> {
        let config = Config::posted(xml, &self.folder_classes)?;
        if let Some(plugin) = config.kind.plugin.filter(|plugin| !self.plugins.has(plugin)) {
            return Err(Refusal::exception(format!("{} needs the plugin {plugin}", config.class())));
        }
        Ok(config)
    }

    pub(super) fn stored_form(&mut self, config: Config) -> Config {
        self.plugins.list_those_of(&config.xml);
        match self.resave {
            Resave::AtOnce => Config::saved(config.kind, self.resaver().resave(config.to_tree())),
            Resave::AtNextSave => config,
        }
    }

    /// Reads every item from its file again.
    pub(crate) fn reload_all(&mut self) {
        for id in self.items.descendants(ItemId::ROOT) {
            self.items[id].config.reload();
            self.items[id].stray_name = None;
            self.items[id].broken_views.clear();
        }
        self.items[ItemId::ROOT].broken_views.clear();
    }

    /// Changes an item's configuration and saves it, as Jenkins does for any change of its own.
    pub(crate) fn edit(&mut self, id: ItemId, change: impl FnOnce(&mut Element)) {
        let kind = self.items[id].config.kind;
        let mut root = self.items[id].config.to_tree();
        change(&mut root);
        self.items[id].config = Config::saved(kind, self.resaver().resave(root));
        self.items[id].held_off = false;
    }

    pub(crate) fn save(&mut self, id: ItemId) {
        self.edit(id, |_| {});
    }

    pub(crate) fn set_disabled(&mut self, id: ItemId, disabled: bool) {
        let config = &self.items[id].config;
        if !config.kind.is_modifiable() && config.facts.disabled != disabled {
            self.edit(id, |root| root.set_field("disabled", Some(&disabled.to_string())));
            self.queue.cancel_job(id, self.clock.now());
        }
    }

    /// Jenkins deletes the contents of a folder as the system, so those that the caller may not see go too.
    pub(crate) fn delete_item(&mut self, id: ItemId) {
        for gone in self.items.descendants(id).into_iter().chain([id]) {
            self.queue.waiting.retain(|_, item| item.job != gone);
            self.queue.left.retain(|_, item| item.job != gone);
        }
        self.running.retain(|&(job, _)| self.items.ancestry(job).all(|item| item != id));
        let listed_as = self.names_in_views(id);
        self.items.remove(id);
        self.relist(listed_as, None);
    }

    /// Renames or moves an item. Views and the jobs that trigger it follow.
    pub(crate) fn relocate(&mut self, id: ItemId, parent: ItemId, name: &str) {
        let (listed_as, upstream) = (self.names_in_views(id), self.upstream(id));
        let old_names: Vec<Vec<bool>> =
            upstream.iter().map(|&job| self.triggers(job).map(|target| target == Some(id)).collect()).collect();
        self.items.relocate(id, parent, name);
        self.relist(listed_as, Some(id));
        for (job, is_moved) in upstream.into_iter().zip(old_names) {
            let new_name = self
                .items
                .relative_name(id, self.items[job].parent)
                .unwrap_or_else(|| format!("/{}", self.items.full_name(id)));
            let mut is_moved = is_moved.into_iter();
            self.edit(job, |root| {
                let triggers = root
                    .child_or_insert("publishers")
                    .children_mut()
                    .iter_mut()
                    .filter(|publisher| publisher.name() == Facts::BUILD_TRIGGER);
                for names in triggers.filter_map(|trigger| trigger.child_mut("childProjects")) {
                    let renamed = names
                        .text()
                        .split(',')
                        .map(|name| if is_moved.next() == Some(true) { &new_name } else { name });
                    names.set_text(renamed.collect::<Vec<_>>().join(","));
                }
            });
        }
    }

    pub(crate) fn downstream(&self, id: ItemId) -> Vec<ItemId> {
        self.triggers(id).flatten().collect()
    }

    pub(crate) fn upstream(&self, id: ItemId) -> Vec<ItemId> {
        self.items.triggering().filter(|&job| self.triggers(job).any(|target| target == Some(id))).collect()
    }

    fn triggers(&self, job: ItemId) -> impl Iterator<Item = Option<ItemId>> {
        self.items[job].config.facts.downstream.iter().map(move |name| self.items.resolve(self.items[job].parent, name))
    }
}
