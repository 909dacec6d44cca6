use std::{fmt, str::FromStr, sync::Arc};

use jenkins_dsl::jenkins_model::xml::Limits;
use regex_lite::Regex;
use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// What a plan may do. The default creates, updates and renames, and nothing else.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    pub(crate) filter: Option<Filter>,
    pub(crate) prune: Prune,
    pub(crate) force: bool,
    pub(crate) adopt: bool,
    pub(crate) allow_replace: bool,
    pub(crate) allow_empty: bool,
    pub(crate) ignore_existing: bool,
    pub(crate) require_plugins: bool,
    pub(crate) allow_unseen: bool,
    pub(crate) trust_encrypted: bool,
    pub(crate) max_deletes: Option<usize>,
    #[serde(skip)]
    pub(crate) listener: Option<Listener>,
    #[serde(skip)]
    pub(crate) spelling: Spelling,
    #[serde(skip)]
    pub(crate) concurrency: usize,
    #[serde(skip)]
    pub(crate) limits: Limits,
}

/// How messages name an option.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) enum Spelling {
    #[default]
    Method,
    #[cfg(feature = "cli")]
    Flag,
}

/// How far the reading of one server has got.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The server's name.
    pub server: &'a str,
    /// How many configurations have been read.
    pub done: usize,
    /// How many are known to be needed. It can grow.
    pub total: usize,
}

#[derive(Clone)]
pub(crate) struct Listener(Arc<dyn Fn(Progress<'_>) + Send + Sync>);

impl fmt::Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Listener")
    }
}

/// What to do with an item that this owner once made and no longer defines.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Prune {
    /// Leave it.
    #[default]
    Ignore,
    /// Disable it. Views and plain folders cannot be disabled, and stay.
    Disable,
    /// Delete it, with its builds.
    Delete,
}

/// A regular expression that picks names. It may match anywhere in one: use `^` and `$` for the whole.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Filter(Regex);

impl Default for Options {
    fn default() -> Self {
        Self {
            filter: None,
            prune: Prune::Ignore,
            force: false,
            adopt: false,
            allow_replace: false,
            allow_empty: false,
            ignore_existing: false,
            require_plugins: false,
            allow_unseen: false,
            trust_encrypted: false,
            max_deletes: None,
            listener: None,
            spelling: Spelling::Method,
            concurrency: 8,
            limits: Limits::default(),
        }
    }
}

macro_rules! switches {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        $($(#[$doc])*
        #[must_use]
        pub fn $name(mut self, on: bool) -> Self {
            self.$name = on;
            self
        })*
    };
}

impl Options {
    /// Looks only at the full names that match. Folders that those need are still created or renamed. A rename goes
    /// by its new name.
    #[must_use]
    pub fn filter(mut self, filter: impl Into<Option<Filter>>) -> Self {
        self.filter = filter.into();
        self
    }

    /// Sets what happens to items that are no longer defined.
    #[must_use]
    pub fn prune(mut self, prune: Prune) -> Self {
        self.prune = prune;
        self
    }

    /// Sets how many items are read or written at once on each server. The default is 8.
    #[must_use]
    pub fn concurrency(mut self, items: usize) -> Self {
        self.concurrency = items.max(1);
        self
    }

    /// Sets the bounds on the configurations that servers send.
    #[must_use]
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Refuses every deletion and replacement if the plan has more than `count` of them, on all servers together.
    #[must_use]
    pub fn max_deletes(mut self, count: impl Into<Option<usize>>) -> Self {
        self.max_deletes = count.into();
        self
    }

    /// Calls `listener` each time that a configuration has been read.
    #[must_use]
    pub fn on_read(mut self, listener: impl Fn(Progress<'_>) + Send + Sync + 'static) -> Self {
        self.listener = Some(Listener(Arc::new(listener)));
        self
    }

    switches! {
        /// Writes unchanged items too. This is how a changed secret is sent again.
        force,
        /// Takes over items that another owner manages, and marks unowned ones even if they are unchanged. It also takes
        /// over the credentials, views and grants that a definition has and that someone else put there.
        adopt,
        /// Allows deleting an item and creating it again when its kind has changed. Its builds are lost.
        allow_replace,
        /// Allows pruning on a server for which nothing is defined.
        allow_empty,
        /// Creates what is missing, and neither updates nor renames what is defined and exists.
        ignore_existing,
        /// Refuses to write an item that needs a plugin which the server lacks. By default that is only reported.
        require_plugins,
        /// Allows an account that is no administrator to delete folders, with any item in them that is hidden from it.
        allow_unseen,
        /// Sends encrypted secrets that are not known to come from the controller that they go to.
        trust_encrypted,
    }

    pub(crate) fn selects(&self, path: &str) -> bool {
        self.filter.as_ref().is_none_or(|filter| filter.matches(path))
    }

    /// Whether the filter could pick this folder or something in it.
    pub(crate) fn may_select_within(&self, folder: &str) -> bool {
        let start = self.filter.as_ref().map_or("", Filter::literal_start);
        folder.starts_with(start) || start.strip_prefix(folder).is_some_and(|rest| rest.starts_with('/'))
    }

    /// An option as a message names it.
    pub(crate) fn name(&self, option: &str) -> String {
        match self.spelling {
            Spelling::Method => format!("`{option}`"),
            #[cfg(feature = "cli")]
            Spelling::Flag => format!("--{}", option.replace('_', "-")),
        }
    }

    pub(crate) fn report(&self, progress: Progress<'_>) {
        if let Some(Listener(listener)) = &self.listener {
            listener(progress);
        }
    }
}

impl Filter {
    /// Whether it picks this name.
    pub fn matches(&self, name: &str) -> bool {
        self.0.is_match(name)
    }

    pub(crate) fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// What every name that it picks starts with, as far as that is plain to see.
    fn literal_start(&self) -> &str {
        let Some(pattern) = self.as_str().strip_prefix('^') else { return "" };
        let end = pattern.find(|c: char| !c.is_ascii_alphanumeric() && !"/_-".contains(c)).unwrap_or(pattern.len());
        let rest = pattern[end..].strip_prefix("(/|$)").unwrap_or(&pattern[end..]);
        if rest.contains('|') {
            return "";
        }
        // A repetition may leave out the character before it.
        &pattern[..if rest.starts_with(['*', '?', '{']) { end.saturating_sub(1) } else { end }]
    }
}

impl FromStr for Filter {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Self> {
        Regex::new(pattern)
            .map(Self)
            .map_err(|error| Error::invalid(format!("the filter {pattern:?} is not a regular expression: {error}")))
    }
}

impl TryFrom<String> for Filter {
    type Error = Error;

    fn try_from(pattern: String) -> Result<Self> {
        pattern.parse()
    }
}

impl From<Filter> for String {
    fn from(filter: Filter) -> Self {
        filter.0.as_str().to_owned()
    }
}
