use std::panic::Location;

use jenkins_model::{AnyComponent, Fits, property::ConfigFile, xml::Limits};

use super::{
    Definitions, Finding, Invalid, Origin, UserContent,
    validate::{self, Preparation},
};
use crate::{Definition, define::Placement};

/// Gathers definitions. Nothing is checked until [`build`](Self::build), so a chain needs no `?`.
#[derive(Debug, Clone)]
#[must_use = "definitions are checked and made by `build`"]
pub struct DefinitionsBuilder {
    pub(crate) owner: String,
    pub(crate) origin: Origin,
    pub(crate) base: Option<(String, Origin)>,
    pub(crate) pending: Vec<Pending>,
    pub(crate) existing_folders: Vec<(String, Origin)>,
    pub(crate) config_files: Vec<(ConfigFile, Origin)>,
    pub(crate) user_content: Vec<UserContent>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) limits: Limits,
    pub(crate) trusts_parents: bool,
    pub(crate) part: Option<Vec<String>>,
    /// Paths as written, each with the reason why it was not read.
    pub(crate) gaps: Vec<(String, String)>,
}

/// An item or a view, without its type.
#[derive(Debug, Clone)]
pub(crate) struct Pending {
    pub(crate) placement: Placement,
    pub(crate) config: AnyComponent,
    /// The configuration for each server that overrides it.
    pub(crate) variants: Vec<(String, AnyComponent)>,
    /// A file is taken as it is, so that what is said about it can be found in it.
    pub(crate) is_from_file: bool,
}

/// What can be added to definitions: a [`Definition`] of any kind, an [`AnyDefinition`](crate::AnyDefinition), or [`UserContent`].
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is not a definition",
    note = "start one with `freestyle`, `pipeline`, `folder`, `list_view` or `define`",
    note = "`add` takes one definition by value; for an array, a `Vec` or an iterator of them use `extend`"
)]
pub trait Addable {
    #[doc(hidden)]
    fn into_part(self) -> Part;
}

/// Cannot be named outside this crate, which seals [`Addable`].
#[derive(Debug)]
#[allow(unreachable_pub, private_interfaces)]
pub enum Part {
    Entry(Box<Pending>),
    UserContent(UserContent),
}

impl<T: Into<AnyComponent> + Clone> Addable for Definition<T> {
    fn into_part(self) -> Part {
        Part::Entry(Box::new(self.into_pending()))
    }
}

impl<T: Into<AnyComponent> + Clone> Definition<T> {
    pub(super) fn into_pending(self) -> Pending {
        let Self { config, mut placement, overrides } = self;
        let mut variants = Vec::new();
        for index in 0..placement.servers.len() {
            let server = placement.servers[index].0.clone();
            let mut own = overrides.iter().filter(|(name, _)| *name == server).peekable();
            if own.peek().is_some() {
                let start = Self {
                    config: config.clone(),
                    placement: Placement::new(placement.path.clone(), placement.origin.clone()),
                    overrides: Vec::new(),
                };
                let changed = own.fold(start, |definition, (_, change)| change.0(definition));
                let Placement { path, previous_paths, servers, queues_build, faults, .. } = changed.placement;
                if queues_build || !previous_paths.is_empty() || !servers.is_empty() {
                    placement.faults.push("an override can change only the path and the configuration".into());
                }
                placement.faults.extend(faults);
                placement.servers[index].1 = Some(path);
                variants.push((server, changed.config.into()));
            }
        }
        Pending { placement, config: config.into(), variants, is_from_file: false }
    }
}

impl Addable for UserContent {
    fn into_part(self) -> Part {
        Part::UserContent(self)
    }
}

impl DefinitionsBuilder {
    pub(super) fn new(owner: String, origin: Origin) -> Self {
        Self {
            owner,
            origin,
            base: None,
            pending: Vec::new(),
            existing_folders: Vec::new(),
            config_files: Vec::new(),
            user_content: Vec::new(),
            findings: Vec::new(),
            limits: Limits::default(),
            trusts_parents: false,
            part: None,
            gaps: Vec::new(),
        }
    }

    /// Adds an item, a view or a file.
    #[allow(clippy::should_implement_trait)]
    pub fn add(mut self, definition: impl Addable) -> Self {
        match definition.into_part() {
            Part::Entry(pending) => self.pending.push(*pending),
            Part::UserContent(file) => self.user_content.push(file),
        }
        self
    }

    /// Adds each of several.
    pub fn extend(self, definitions: impl IntoIterator<Item = impl Addable>) -> Self {
        definitions.into_iter().fold(self, Self::add)
    }

    /// Passes the builder through a function, so that a module can add its own definitions in the chain.
    pub fn apply(self, add: impl FnOnce(Self) -> Self) -> Self {
        add(self)
    }

    /// Adds a managed file of the controller itself.
    #[track_caller]
    pub fn config_file(mut self, file: impl Fits<ConfigFile>) -> Self {
        self.config_files.push((file.fit(), Location::caller().into()));
        self
    }

    /// Sets the bounds on the files that later calls read.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Makes every path relative to this folder, except those that start with `/`. The folder may exist already, or
    /// be defined as `folder("/name")`.
    #[track_caller]
    pub fn base(mut self, folder: impl Into<String>) -> Self {
        self.base = Some((folder.into(), Location::caller().into()));
        self
    }

    /// Says that a folder is on the controller and is someone else's, so that it may hold definitions without being
    /// one. A plan checks that it is there.
    #[track_caller]
    pub fn existing_folder(mut self, path: impl Into<String>) -> Self {
        self.existing_folders.push((path.into(), Location::caller().into()));
        self
    }

    /// Takes every parent folder that is not defined as an [existing](Self::existing_folder) one.
    pub fn existing_parents(mut self) -> Self {
        self.trusts_parents = true;
        self
    }

    /// Says that these are only some of the owner's definitions: those whose full names match one of the regular
    /// expressions. A sync then prunes only among such names, and with no expression it prunes nothing.
    ///
    /// ```
    /// # use jenkins_dsl::prelude::*;
    /// let team = Definitions::builder("platform-ci").part(["^team(/|$)"]).add(folder("team")).build()?;
    /// assert_eq!(team.part(), Some(&["^team(/|$)".to_owned()][..]));
    /// # Ok::<(), jenkins_dsl::Invalid>(())
    /// ```
    pub fn part(mut self, patterns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.part.get_or_insert_default().extend(patterns.into_iter().map(Into::into));
        self
    }

    /// The path as written, the origin and the configuration of each item and view so far, valid or not.
    pub fn unchecked(&self) -> impl Iterator<Item = (&str, &Origin, &AnyComponent)> {
        self.pending.iter().map(|pending| (pending.placement.path.as_str(), &pending.placement.origin, &pending.config))
    }

    /// The files so far that could not be read or were passed over, each with its cause.
    pub fn unreadable(&self) -> &[Finding] {
        &self.findings
    }

    /// Checks everything, and returns the definitions if nothing is an error.
    ///
    /// # Errors
    /// Every problem at once: illegal names, duplicates (Jenkins ignores letter case), missing parent folders, cron
    /// lines, duplicate parameters, empty choices, files that could not be read.
    pub fn build(self) -> Result<Definitions, Invalid> {
        let definitions = validate::build(self, Preparation::ForSending);
        if definitions.warnings.iter().any(Finding::is_error) {
            Err(Invalid(definitions.warnings))
        } else {
            Ok(definitions)
        }
    }

    /// For what is on a controller already, which must be saved or converted whatever is wrong with it.
    #[doc(hidden)]
    pub fn build_as_found(self) -> Definitions {
        validate::build(self, Preparation::None)
    }
}
