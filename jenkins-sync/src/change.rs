//! What a plan is made of.

use std::{fmt, sync::Arc};

use jenkins_client::ManagedFile;
use jenkins_dsl::{
    Entry, EntryKind, UserContent,
    jenkins_model::{Diff, ItemPath, Printable, property::ConfigFile},
};
use serde::{Deserialize, Serialize};

use crate::{
    merge::{self, Merged, Terms},
    remote::Live,
};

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
    pub(crate) losses: Vec<String>,
    pub(crate) missing_plugins: Vec<String>,
    pub(crate) refusal: Option<Refusal>,
    pub(crate) task: Task,
    /// Whether the item is not at its path until this change is made, so that what is to be in it has to wait.
    pub(crate) brings_item: bool,
    /// Changes of one stage do not depend on each other, and a stage starts when the one before has ended.
    pub(crate) stage: (Phase, usize),
}

#[derive(Debug, Clone)]
pub(crate) struct Refusal {
    pub(crate) kind: RefusalKind,
    pub(crate) reason: String,
}

/// Why a change is refused.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RefusalKind {
    /// An option has to allow it, or one forbids it.
    NeedsConsent,
    /// Another owner manages it.
    OtherOwner,
    /// What is on the server could not be read.
    Unreadable,
    /// More than one item could be meant.
    Ambiguous,
    /// It is a folder that holds something which is to stay.
    NotEmpty,
    /// It is a folder that may hold items which this account cannot see.
    Unseen,
    /// It is a folder of a class that is not known.
    UnknownFolder,
    /// It is still defined, has a previous name, or may be defined in files that were not read.
    Protected,
    /// The server lacks a plugin that it needs.
    MissingPlugin,
    /// The value of a secret is not at hand.
    MissingSecret,
    /// A secret was encrypted by what may be another controller.
    ForeignSecret,
    /// The definition or the server has changed since the plan was made.
    Changed,
    /// The plan deletes more than [`Options::max_deletes`](crate::Options::max_deletes) allows.
    TooManyDeletes,
    /// Jenkins offers no way to do it.
    Unsupported,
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
    /// A promotion process. Its path is its job's, then its own name.
    Promotion,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Folders,
    Files,
    Jobs,
    Promotions,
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
    Disable(Existing),
    Delete(Existing),
    /// With what the server had when the plan was made.
    ConfigFile(ConfigFile, Option<ManagedFile>),
    UserContent(UserContent, Option<Bytes>),
}

/// The content of a file, which `Debug` does not show.
#[derive(Clone, PartialEq)]
pub(crate) struct Bytes(pub(crate) Arc<[u8]>);

/// Something on a server, as it was when the plan was made.
#[derive(Debug, Clone)]
pub(crate) struct Existing {
    pub(crate) kind: EntryKind,
    /// Where it is before any change.
    pub(crate) path: ItemPath,
    pub(crate) live: Arc<Live>,
    /// The promotions that would go with it. They are read only for a job that may be deleted.
    pub(crate) promotions: Vec<Existing>,
}

#[derive(Debug, Clone)]
pub(crate) struct Write {
    pub(crate) entry: Entry,
    /// The entry's path, in the letter case that the server has.
    pub(crate) path: ItemPath,
    pub(crate) existing: Option<Existing>,
    /// Jenkins renames or moves, but not both at once.
    pub(crate) moves_first: bool,
    pub(crate) terms: Terms,
    /// What the owner comes to manage by it.
    pub(crate) claimed: Vec<String>,
    /// Whether the controller's plugins are known to load all of it.
    pub(crate) is_known_to_load: bool,
}

impl Write {
    /// What would be sent if the server were still as it was planned.
    pub(crate) fn outcome(&self) -> Merged {
        match self.existing.as_ref().filter(|existing| existing.live.config.is_same_kind(self.entry.config())) {
            Some(existing) => merge::merge(&self.entry, &existing.live, &self.terms),
            None => merge::fresh(&self.entry, &self.terms.owner),
        }
    }
}

impl Refusal {
    pub(crate) fn new(kind: RefusalKind, reason: impl ToString) -> Self {
        Self { kind, reason: reason.to_string() }
    }
}

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes", self.0.len())
    }
}

impl Change {
    pub(crate) fn new(server: &str, kind: Kind, path: impl ToString, action: Action, phase: Phase) -> Self {
        Self {
            server: server.to_owned(),
            kind,
            path: path.to_string(),
            action,
            from: None,
            diff: Diff::default(),
            notes: Vec::new(),
            losses: Vec::new(),
            missing_plugins: Vec::new(),
            refusal: None,
            task: Task::None,
            brings_item: false,
            stage: (phase, 0),
        }
    }

    /// Refuses it, unless it is refused already.
    pub(crate) fn refuse(&mut self, kind: RefusalKind, reason: impl ToString) {
        self.refusal.get_or_insert_with(|| Refusal::new(kind, reason));
    }

    pub(crate) fn unreadable(mut self, error: impl ToString) -> Self {
        self.action = Action::Unknown;
        self.refuse(RefusalKind::Unreadable, error);
        self
    }

    /// Whether an apply will try it.
    pub(crate) fn is_allowed(&self) -> bool {
        self.refusal.is_none()
    }

    pub(crate) fn write(&self) -> Option<&Write> {
        if let Task::Write(write) = &self.task { Some(write) } else { None }
    }

    /// What it overwrites, disables or deletes.
    pub(crate) fn existing(&self) -> Option<&Existing> {
        match &self.task {
            Task::Write(write) => write.existing.as_ref(),
            Task::Disable(existing) | Task::Delete(existing) => Some(existing),
            _ => None,
        }
    }

    /// Whether it deletes something that someone may want. What an interrupted replacement has left does not count.
    pub(crate) fn deletes(&self) -> bool {
        matches!(self.action, Action::Delete | Action::Replace) && !self.existing().is_some_and(Existing::is_trial)
    }

    /// Whether it is one for which a build is queued.
    pub(crate) fn changes_meaning(&self) -> bool {
        matches!(self.action, Action::Create | Action::Replace) || !self.diff.is_empty()
    }

    /// As in `update view team/Services`.
    pub(crate) fn title(&self) -> String {
        format!("{} {}{}", self.action, self.kind.prefix(), Printable(&self.subject()))
    }

    /// The path, after the one that it comes from.
    pub(crate) fn subject(&self) -> String {
        self.from.as_ref().map_or_else(|| self.path.clone(), |from| format!("{from} -> {}", self.path))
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

    /// Where an item is now that is renamed, or replaced under a new name.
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
        self.refusal.as_ref().map(|refusal| refusal.reason.as_str())
    }

    /// The kind of that refusal.
    pub fn refusal_kind(&self) -> Option<RefusalKind> {
        self.refusal.as_ref().map(|refusal| refusal.kind)
    }

    /// What goes with an item that is deleted or replaced, as phrases such as `12 builds`.
    pub fn losses(&self) -> &[String] {
        &self.losses
    }

    /// What kind of item or view a create or a replacement makes, such as `pipeline`.
    pub fn creates(&self) -> Option<String> {
        let write = self.write().filter(|_| matches!(self.action, Action::Create | Action::Replace))?;
        (self.kind != Kind::Promotion).then(|| write.entry.config().kind_name())
    }
}

impl Existing {
    pub(crate) fn is_trial(&self) -> bool {
        self.live.is_trial_at(&self.path)
    }
}

impl Kind {
    pub(crate) fn prefix(self) -> &'static str {
        match self {
            Self::Item => "",
            Self::View => "view ",
            Self::ConfigFile => "managed file ",
            Self::UserContent => "user content ",
            Self::Promotion => "promotion ",
        }
    }
}

impl From<EntryKind> for Kind {
    fn from(kind: EntryKind) -> Self {
        match kind {
            EntryKind::View => Self::View,
            EntryKind::Promotion => Self::Promotion,
            _ => Self::Item,
        }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
