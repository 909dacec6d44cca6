use std::str::FromStr;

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
    #[serde(skip)]
    pub(crate) concurrency: usize,
    #[serde(skip)]
    pub(crate) limits: Limits,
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
    /// Looks only at the full names that match. Folders that those need are still created.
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

    switches! {
        /// Writes unchanged items too. This is how a changed secret is sent again.
        force,
        /// Takes over items that another owner manages, and marks unowned ones even if they are unchanged.
        adopt,
        /// Allows deleting an item and creating it again when its kind has changed. Its builds are lost.
        allow_replace,
        /// Allows pruning on a server for which nothing is defined.
        allow_empty,
        /// Creates what is missing, and leaves alone whatever exists.
        ignore_existing,
        /// Refuses to write an item that needs a plugin which the server lacks. By default that is only reported.
        require_plugins,
    }

    pub(crate) fn selects(&self, path: &str) -> bool {
        self.filter.as_ref().is_none_or(|filter| filter.matches(path))
    }
}

impl Filter {
    /// Whether it picks this name.
    pub fn matches(&self, name: &str) -> bool {
        self.0.is_match(name)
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
