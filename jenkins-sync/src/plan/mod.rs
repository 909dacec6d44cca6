//! Reads controllers and decides what to change. Nothing here writes.

mod change;
mod entries;
mod files;
mod inventory;
mod removal;
mod saved;
mod server;
mod text;

use std::{collections::BTreeSet, sync::Arc};

pub use change::{Action, Change, Kind};
pub(crate) use change::{Task, Write};
pub(crate) use files::{managed_file_of, read_user_content};
use futures_util::future::join_all;
use jenkins_dsl::Definitions;
pub(crate) use removal::unmanaged_holdings;
pub use saved::SavedPlan;
pub(crate) use saved::{SavedChange, fingerprint};
use server::{Goal, Planner};

use crate::{Error, ErrorKind, Options, Prune, Result, Servers, remote::Remote};

/// What would have to change on each server. It can be shown, saved and applied, and it holds no secret in any of those.
#[derive(Debug, Clone)]
#[must_use = "a plan changes nothing until it is applied"]
pub struct Plan {
    pub(crate) owner: Arc<str>,
    pub(crate) options: Options,
    pub(crate) servers: Vec<ServerPlan>,
}

/// The part of a [`Plan`] for one server.
#[derive(Debug, Clone)]
pub struct ServerPlan {
    pub(crate) name: String,
    pub(crate) remote: Remote,
    pub(crate) changes: Vec<Change>,
    pub(crate) unchanged: usize,
    pub(crate) missing_plugins: BTreeSet<String>,
    pub(crate) notes: Vec<String>,
    pub(crate) error: Option<Error>,
}

/// Compares the definitions with each server. It only reads.
///
/// A server that cannot be read does not fail the plan: see [`ServerPlan::error`].
///
/// # Errors
/// Definitions that name an unknown server or need a default that there is not; pruning with nothing defined.
pub async fn plan(definitions: &Definitions, servers: &Servers, options: &Options) -> Result<Plan> {
    plan_each(definitions, servers, options, &Goal::Sync).await
}

/// Plans to delete every item and view that the definitions name. A folder that holds anything else stays.
///
/// # Errors
/// As [`plan`].
pub async fn plan_destroy(definitions: &Definitions, servers: &Servers, options: &Options) -> Result<Plan> {
    plan_each(definitions, servers, options, &Goal::Destroy).await
}

/// Plans to delete the items and views at these paths, on each server that has them, on behalf of `owner`.
///
/// Another owner's are refused unless adopted, and a folder stays if it holds anything that is not named too.
///
/// # Errors
/// A path or an owner that is not valid.
pub async fn plan_retire(
    owner: &str,
    paths: impl IntoIterator<Item = impl AsRef<str>>,
    servers: &Servers,
    options: &Options,
) -> Result<Plan> {
    let paths =
        paths.into_iter().map(|path| path.as_ref().parse()).collect::<Result<_, jenkins_dsl::jenkins_model::Error>>();
    let goal = Goal::Retire(paths.map_err(|error| Error::invalid(error.to_string()))?);
    let nothing = Definitions::builder(owner).build().map_err(|error| Error::invalid(error.to_string()))?;
    plan_each(&nothing, servers, options, &goal).await
}

async fn plan_each(definitions: &Definitions, servers: &Servers, options: &Options, goal: &Goal) -> Result<Plan> {
    if let Some(name) =
        definitions.servers().into_iter().chain(servers.default_name()).find(|name| !servers.knows(name))
    {
        return Err(Error::invalid(format!(
            "there is no server named {name:?}; add it to the servers, or correct the name"
        )));
    }
    // No server can have the empty name, so it gets just what is meant for the default one.
    if servers.default_name().is_none() && !is_empty(&definitions.for_server("", Some(""))) {
        return Err(Error::invalid("some definitions name no server, and no server is the default; name a default"));
    }
    let shares: Vec<_> = servers
        .iter()
        .map(|(name, jenkins)| (name, jenkins, definitions.for_server(name, servers.default_name())))
        .collect();
    let prunes = matches!(goal, Goal::Sync) && options.prune != Prune::Ignore && !options.allow_empty;
    if let Some((name, ..)) = shares.iter().find(|(.., share)| prunes && share.entries().is_empty()) {
        let owner = definitions.owner();
        let message = format!(
            "nothing is defined for server {name:?}, so pruning would take all that {owner:?} has there; allow empty definitions (--allow-empty) if that is meant"
        );
        return Err(Error::new(ErrorKind::NeedsConsent, message));
    }
    let plans = shares.iter().map(|(name, jenkins, definitions)| {
        let remote = Remote { jenkins: (*jenkins).clone(), limits: options.limits };
        Planner { name, remote, definitions, options }.plan(goal)
    });
    Ok(Plan { owner: definitions.owner().into(), options: options.clone(), servers: join_all(plans).await })
}

fn is_empty(definitions: &Definitions) -> bool {
    definitions.entries().is_empty() && definitions.config_files().is_empty() && definitions.user_content().is_empty()
}

impl Plan {
    /// Whether every server was read and nothing has to change.
    pub fn is_empty(&self) -> bool {
        self.is_complete() && self.changes().next().is_none()
    }

    /// Whether every server, and everything on it that matters here, could be read.
    pub fn is_complete(&self) -> bool {
        self.servers.iter().all(|server| server.error.is_none())
            && self.changes().all(|change| change.action != Action::Unknown)
    }

    /// The changes, server by server, in the order in which they are applied.
    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.servers.iter().flat_map(|server| &server.changes)
    }

    /// The plan for each server.
    pub fn servers(&self) -> &[ServerPlan] {
        &self.servers
    }
}

impl ServerPlan {
    /// The server's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What is to change on it.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// How many definitions it matches already.
    pub fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// The plugins that the changes need and that it lacks. Jenkins accepts such a configuration and drops those parts.
    pub fn missing_plugins(&self) -> &BTreeSet<String> {
        &self.missing_plugins
    }

    /// What else there is to know: secrets that could not be compared, folders that pruning spares.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Why there is no plan for it. Nothing is then written to it.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }
}
