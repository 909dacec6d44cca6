use std::{fmt, sync::Arc};

use jenkins_client::ManagedFile;
use jenkins_dsl::{
    Entry, EntryKind, UserContent,
    jenkins_model::{Diff, ItemPath, property::ConfigFile},
};
use serde::{Deserialize, Serialize};

use crate::remote::Live;

/// One thing that a plan would do, or refuses to.
#[derive(Debug, Clone)]
pub struct Change {
    pub(crate) server: String,
    pub(crate) kind: Kind,
    pub(crate) path: String,
    pub(crate) action: Action,
    pub(crate) from: Option<ItemPath>,
    pub(crate) diff: Diff,
    pub(crate) notes: Vec<String>,
    pub(crate) refusal: Option<String>,
    pub(crate) task: Task,
    /// Changes of one stage do not depend on each other, and a stage starts when the one before has ended.
    pub(crate) stage: (Phase, usize),
}

/// What a [`Change`] does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Action {
    /// It is not on the server.
    Create,
    /// It differs, or writing is forced.
    Update,
    /// It is on the server as another kind, so it is deleted and created again. Its builds are lost.
    Replace,
    /// It is on the server under a previous name. It is renamed or moved, and updated if it differs.
    Rename,
    /// It is no longer defined, and stops building.
    Disable,
    /// It is deleted.
    Delete,
    /// A build is queued, if an earlier apply has not got that far.
    Build,
    /// It belongs to another owner, and is left alone.
    Conflict,
    /// It could not be read, and is left alone.
    Unknown,
}

/// What a [`Change`] is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// A job or a folder.
    Item,
    /// A view.
    View,
    /// A managed file of the controller. Its path is its id.
    ConfigFile,
    /// A file below `userContent`.
    UserContent,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Folders,
    Files,
    Jobs,
    Views,
    Removals,
    Builds,
}

/// What applying a change needs.
#[derive(Debug, Clone)]
pub(crate) enum Task {
    None,
    Write(Box<Write>),
    Build(ItemPath),
    Disable(ItemPath, Arc<Live>),
    Delete(EntryKind, ItemPath, Arc<Live>),
    /// With what the server had when the plan was made.
    ConfigFile(ConfigFile, Option<ManagedFile>),
    UserContent(UserContent, Option<String>),
}

#[derive(Debug, Clone)]
pub(crate) struct Write {
    pub(crate) entry: Entry,
    /// The entry's path, in the letter case that the server has.
    pub(crate) path: ItemPath,
    /// The paths that it passes through on its way there, starting where it is by then. Empty unless it is renamed.
    pub(crate) route: Vec<ItemPath>,
    pub(crate) live: Option<Live>,
    pub(crate) own_views: Vec<String>,
}

impl Change {
    pub(super) fn new(server: &str, kind: Kind, path: impl ToString, action: Action, phase: Phase) -> Self {
        Self {
            server: server.to_owned(),
            kind,
            path: path.to_string(),
            action,
            from: None,
            diff: Diff::default(),
            notes: Vec::new(),
            refusal: None,
            task: Task::None,
            stage: (phase, 0),
        }
    }

    pub(super) fn refused(mut self, action: Action, reason: impl ToString) -> Self {
        (self.action, self.refusal) = (action, Some(reason.to_string()));
        self
    }

    pub(super) fn owned_by(self, owner: &str) -> Self {
        self.refused(Action::Conflict, format!("it is managed by {owner:?}; adopt it (--adopt) to take it over"))
    }

    /// The name of the server.
    pub fn server(&self) -> &str {
        &self.server
    }

    /// What it is about.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The full name of the item, view or file.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What it does.
    pub fn action(&self) -> Action {
        self.action
    }

    /// Where a renamed item is now.
    pub fn previous_path(&self) -> Option<&ItemPath> {
        self.from.as_ref()
    }

    /// The fields that an update or a rename changes.
    pub fn diff(&self) -> &Diff {
        &self.diff
    }

    /// What else there is to know about it.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Why an apply will not make this change, and what would allow it.
    pub fn refusal(&self) -> Option<&str> {
        self.refusal.as_deref()
    }
}

impl From<EntryKind> for Kind {
    fn from(kind: EntryKind) -> Self {
        if kind == EntryKind::View { Self::View } else { Self::Item }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
