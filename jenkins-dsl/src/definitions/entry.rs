use std::{cmp::Ordering, fmt, panic::Location, sync::Arc};

use jenkins_model::{AnyComponent, ItemPath, view::is_view};

use super::Origin;

/// One validated item or view. It is cheap to clone.
#[derive(Debug, Clone)]
pub struct Entry {
    pub(crate) kind: EntryKind,
    pub(crate) path: ItemPath,
    pub(crate) config: Arc<AnyComponent>,
    pub(crate) origin: Origin,
    pub(crate) previous_paths: Vec<ItemPath>,
    pub(crate) targets: Vec<Target>,
    pub(crate) queues_build: bool,
    pub(crate) encrypted_by: Vec<String>,
}

/// A server that an entry goes to, and what differs there.
#[derive(Debug, Clone)]
pub(crate) struct Target {
    pub(crate) server: String,
    pub(crate) path: ItemPath,
    pub(crate) config: Option<Arc<AnyComponent>>,
}

/// What an [`Entry`] defines.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum EntryKind {
    /// A job or a folder.
    Item,
    /// A view. Its path is its folder's, then its own name.
    View,
    /// A promotion process. Its path is its job's, then its own name.
    Promotion,
}

impl EntryKind {
    /// The kind of entry that a configuration makes.
    pub fn of(config: &AnyComponent) -> Self {
        if is_view(config) {
            Self::View
        } else if config.is_promotion() {
            Self::Promotion
        } else {
            Self::Item
        }
    }
}

impl Entry {
    /// Whether it is an item, a view or a promotion.
    pub fn kind(&self) -> EntryKind {
        self.kind
    }

    /// Its full name.
    pub fn path(&self) -> &ItemPath {
        &self.path
    }

    /// Its configuration.
    pub fn config(&self) -> &AnyComponent {
        &self.config
    }

    /// Where its file is in a definitions folder, with `/` between the names.
    pub fn file(&self) -> String {
        super::file_names::file_of(self.kind, &self.path)
    }

    /// Where it was defined.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// What it was called before.
    pub fn previous_paths(&self) -> &[ItemPath] {
        &self.previous_paths
    }

    /// Whether a build is to be queued when it has been created or changed.
    pub fn queues_build(&self) -> bool {
        self.queues_build
    }

    /// The controllers that are known to have encrypted its secrets: see [`encrypted_by`](crate::Definition::encrypted_by).
    pub fn encrypted_by(&self) -> &[String] {
        &self.encrypted_by
    }

    pub(crate) fn order(&self, other: &Self) -> Ordering {
        (self.kind, &self.path).cmp(&(other.kind, &other.path))
    }

    pub(crate) fn for_server(&self, server: &str, is_default: bool) -> Option<Self> {
        if self.targets.is_empty() {
            return is_default.then(|| self.clone());
        }
        let target = self.targets.iter().find(|target| target.server == server)?;
        let config = target.config.as_ref().unwrap_or(&self.config).clone();
        Some(Self { path: target.path.clone(), config, targets: Vec::new(), ..self.clone() })
    }
}

/// A file for the controller's `userContent` folder, which Jenkins serves to everyone who may read it.
#[derive(Clone)]
pub struct UserContent {
    pub(crate) path: String,
    pub(crate) bytes: Arc<[u8]>,
    pub(crate) origin: Origin,
}

/// Defines a file at `path` below `userContent`. Syncing one needs the script console, and so Overall/Administer.
#[track_caller]
pub fn user_content(path: impl Into<String>, bytes: impl AsRef<[u8]>) -> UserContent {
    UserContent { path: path.into(), bytes: bytes.as_ref().into(), origin: Location::caller().into() }
}

impl UserContent {
    /// The path below `userContent`.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What the file holds.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for UserContent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UserContent").field("path", &self.path).field("bytes", &self.bytes.len()).finish()
    }
}
