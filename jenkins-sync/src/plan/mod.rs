//! Plans: a [snapshot](crate::snapshot) of each server, a [decision](crate::decide), and the [guard](crate::guard)'s
//! verdict on it. Nothing here writes to a server.

mod backup;
mod digest;
mod make;
mod markdown;
mod saved;
mod text;

use std::{
    collections::{BTreeSet, HashSet},
    sync::Arc,
};

use jenkins_dsl::Definitions;
use make::plan_each;
pub(crate) use saved::SavedChange;
pub use saved::SavedPlan;
pub use text::Detail;

use crate::{Action, Change, Error, Options, Result, Servers, decide::Decision, remote::Remote, snapshot::Goal};

/// What would have to change on each server. It can be shown, saved and applied, and it holds no secret in any of those.
#[derive(Debug, Clone)]
#[must_use = "a plan changes nothing until it is applied"]
pub struct Plan {
    pub(crate) owner: Arc<str>,
    pub(crate) options: Options,
    pub(crate) servers: Vec<ServerPlan>,
    pub(crate) warnings: Vec<String>,
}

/// The part of a [`Plan`] for one server.
#[derive(Debug, Clone)]
pub struct ServerPlan {
    pub(crate) name: String,
    pub(crate) remote: Remote,
    pub(crate) decision: Decision,
    /// The keys of the items that are defined for it, if it could not be read.
    pub(crate) unverified: HashSet<String>,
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
        self.servers.iter().flat_map(ServerPlan::changes)
    }

    /// What suggests a mistake in the run: a filter or a name that matches nothing, files that are missing, a server
    /// that is left with items though nothing is defined for it.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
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
        &self.decision.changes
    }

    /// How many definitions it matches already.
    pub fn unchanged(&self) -> usize {
        self.decision.unchanged
    }

    /// What the owner once made and no longer defines, and this plan leaves because it does not prune it. A view has
    /// `view ` in front of its path.
    pub fn undefined(&self) -> &[String] {
        &self.decision.undefined
    }

    /// The plugins that the changes need and that it lacks. Jenkins accepts such a configuration and drops those parts.
    pub fn missing_plugins(&self) -> &BTreeSet<String> {
        &self.decision.missing_plugins
    }

    /// What else there is to know: secrets that could not be compared, folders that pruning spares.
    pub fn notes(&self) -> &[String] {
        &self.decision.notes
    }

    /// Why there is no plan for it. Nothing is then written to it.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }
}
