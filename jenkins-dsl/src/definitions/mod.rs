//! A validated set of items, views and files, with the owner that answers for them.

mod any;
mod builder;
mod entry;
pub(crate) mod file_names;
mod finding;
mod validate;

use std::collections::BTreeSet;

pub use any::AnyDefinition;
pub(crate) use builder::Pending;
pub use builder::{Addable, DefinitionsBuilder};
pub(crate) use entry::Target;
pub use entry::{Entry, EntryKind, UserContent, user_content};
pub use finding::{Finding, Invalid, Origin};
use jenkins_model::{ItemPath, property::ConfigFile};

/// Items, views and files that have passed validation. Only these can be written or synced.
#[derive(Debug, Clone)]
pub struct Definitions {
    pub(crate) owner: String,
    pub(crate) entries: Vec<Entry>,
    pub(crate) existing_folders: BTreeSet<ItemPath>,
    pub(crate) config_files: Vec<ConfigFile>,
    pub(crate) user_content: Vec<UserContent>,
    pub(crate) warnings: Vec<Finding>,
    pub(crate) part: Option<Vec<String>>,
    pub(crate) gaps: Vec<(ItemPath, String)>,
}

impl Definitions {
    /// Starts a set of definitions. A sync marks what it manages with `owner`, and leaves other owners' items alone.
    #[track_caller]
    pub fn builder(owner: impl Into<String>) -> DefinitionsBuilder {
        DefinitionsBuilder::new(owner.into(), std::panic::Location::caller().into())
    }

    /// Who answers for these definitions.
    pub fn owner(&self) -> &str {
        &self.owner
    }

    /// The items, each folder before what it holds, then the views, and then the promotions.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The managed files of the controller itself. A folder's are in its properties.
    pub fn config_files(&self) -> &[ConfigFile] {
        &self.config_files
    }

    /// The files for the controller's `userContent` folder.
    pub fn user_content(&self) -> &[UserContent] {
        &self.user_content
    }

    /// What is doubtful, though Jenkins would accept it.
    pub fn warnings(&self) -> &[Finding] {
        &self.warnings
    }

    /// The patterns of the names that they speak for, if they are only a [part](DefinitionsBuilder::part) of the owner's.
    pub fn part(&self) -> Option<&[String]> {
        self.part.as_deref()
    }

    /// The paths that a definitions folder may define though they were not read, each with the reason. A sync prunes
    /// nothing at or below them.
    pub fn gaps(&self) -> impl Iterator<Item = (&ItemPath, &str)> {
        self.gaps.iter().map(|(path, reason)| (path, reason.as_str()))
    }

    /// The ids of the plugins that the definitions need.
    pub fn plugins(&self) -> BTreeSet<String> {
        let variants =
            self.entries.iter().flat_map(|entry| &entry.targets).filter_map(|target| target.config.as_deref());
        let configs =
            self.entries.iter().map(Entry::config).chain(variants).chain(self.config_files.iter().map(|file| &**file));
        configs.flat_map(|config| config.plugins()).collect()
    }

    /// The names of the servers that some definition asks for.
    pub fn servers(&self) -> BTreeSet<&str> {
        self.entries.iter().flat_map(|entry| &entry.targets).map(|target| target.server.as_str()).collect()
    }

    /// These definitions as the server with this name gets them, with its paths and overrides applied.
    ///
    /// Entries that name no server, managed files and user content go to the server that `default` names.
    #[must_use]
    pub fn for_server(&self, server: &str, default: Option<&str>) -> Self {
        let is_default = default == Some(server);
        let mut entries: Vec<_> =
            self.entries.iter().filter_map(|entry| entry.for_server(server, is_default)).collect();
        entries.sort_by(Entry::order);
        Self {
            owner: self.owner.clone(),
            entries,
            existing_folders: self.existing_folders.clone(),
            config_files: if is_default { self.config_files.clone() } else { Vec::new() },
            user_content: if is_default { self.user_content.clone() } else { Vec::new() },
            warnings: Vec::new(),
            part: self.part.clone(),
            gaps: self.gaps.clone(),
        }
    }
}
