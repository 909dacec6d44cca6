//! A plan as JSON: for programs to read, and to apply later.

use std::collections::{BTreeSet, HashSet};

use jenkins_dsl::{
    Definitions,
    jenkins_model::{item::Folder, xml::decode_text},
};
use serde::{Deserialize, Serialize};

use super::{Plan, digest};
use crate::{
    Action, Change, Error, Kind, Options, RefusalKind, Result, Servers,
    change::Phase,
    guard::{self, Reviewed},
};

const FORMAT: u32 = 2;

/// A plan that was saved for review.
///
/// It holds the differences that the plan showed, with secrets masked, and no whole configuration. To apply it,
/// [`restore`](Self::restore) it with the same definitions.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SavedPlan {
    format: u32,
    owner: String,
    pub(crate) options: Options,
    #[serde(default)]
    warnings: Vec<String>,
    servers: Vec<SavedServer>,
    changes: Vec<SavedChange>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct SavedServer {
    name: String,
    url: String,
    unchanged: usize,
    #[serde(default)]
    undefined: Vec<String>,
    missing_plugins: BTreeSet<String>,
    notes: Vec<String>,
    error: Option<String>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct SavedChange {
    server: String,
    path: String,
    action: Action,
    kind: Kind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    from: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    creates: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    losses: Vec<String>,
    differences: Vec<SavedDifference>,
    not_compared: Vec<String>,
    notes: Vec<String>,
    refused: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    refusal_kind: Option<RefusalKind>,
    /// A digest of the definition and of what is destroyed, without their secrets.
    basis: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct SavedDifference {
    field: String,
    kind: String,
    before: Option<String>,
    after: Option<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    masks_a_change: bool,
}

fn differences(change: &Change) -> Vec<SavedDifference> {
    let saved = change.diff.differences().iter().map(|difference| SavedDifference {
        field: difference.field().to_owned(),
        kind: difference.kind().as_str().to_owned(),
        before: difference.before().map(str::to_owned),
        after: difference.after().map(str::to_owned),
        masks_a_change: difference.masks_a_change(),
    });
    saved.collect()
}

impl From<&Change> for SavedChange {
    fn from(change: &Change) -> Self {
        Self {
            server: change.server.clone(),
            path: change.path.clone(),
            action: change.action,
            kind: change.kind,
            from: change.from.as_ref().map(ToString::to_string),
            creates: change.creates(),
            losses: change.losses.clone(),
            differences: differences(change),
            not_compared: change.diff.not_compared().to_vec(),
            notes: change.notes.clone(),
            refused: change.refusal().map(str::to_owned),
            refusal_kind: change.refusal_kind(),
            basis: digest::basis(change),
        }
    }
}

impl SavedChange {
    pub(crate) fn refused_as(self, refusal_kind: Option<RefusalKind>) -> Self {
        Self { refusal_kind, ..self }
    }
}

/// A saved change, with the format that says how its digest was made.
struct Shown<'a>(&'a SavedChange, u32);

impl Reviewed for Shown<'_> {
    fn identity(&self) -> (&str, Kind, &str, Action) {
        (&self.0.server, self.0.kind, &self.0.path, self.0.action)
    }

    fn objection(&self, change: &Change) -> Option<&'static str> {
        let &Self(saved, format) = self;
        let mut shown = differences(change);
        if format < 2 {
            shown.iter_mut().for_each(|difference| difference.masks_a_change = false);
        }
        let basis = if format < 2 { digest::basis_of_format_1(change) } else { digest::basis(change) };
        // A folder's count sums up other deletions, which are each checked, and some of which may be done by now.
        let is_folder = change.existing().is_some_and(|item| item.live.config.is::<Folder>());
        if saved.refused.is_some() {
            Some("the saved plan refused it")
        } else if saved.basis != basis
            || saved.differences != shown
            || saved.from != change.from.as_ref().map(ToString::to_string)
        {
            Some("it has changed since the plan was saved")
        } else if format >= 2 && !is_folder && saved.losses != change.losses {
            Some("the builds or jobs that would go with it are not those that the saved plan showed")
        } else if format < 2
            && change.write().is_some_and(|write| change.creates().is_some() || !write.claimed.is_empty())
        {
            Some("a plan of format 1 does not record all that this would write")
        } else {
            None
        }
    }
}

impl Plan {
    /// The plan as a value that can be stored.
    pub fn save(&self) -> SavedPlan {
        let servers = self.servers.iter().map(|server| SavedServer {
            name: server.name.clone(),
            url: server.remote.jenkins.url().to_string(),
            unchanged: server.unchanged(),
            undefined: server.undefined().to_vec(),
            missing_plugins: server.missing_plugins().clone(),
            notes: server.notes().to_vec(),
            error: server.error.as_ref().map(ToString::to_string),
        });
        let changes = self.changes().map(SavedChange::from).collect();
        SavedPlan {
            format: FORMAT,
            owner: self.owner.to_string(),
            options: self.options.clone(),
            warnings: self.warnings.clone(),
            servers: servers.collect(),
            changes,
        }
    }
}

impl SavedPlan {
    /// Reads what [`to_json`](Self::to_json) wrote, in this or an earlier release.
    ///
    /// # Errors
    /// Malformed JSON, or a later format.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self> {
        let fault = |cause: &dyn std::fmt::Display| {
            Error::invalid(format!("this is not a saved plan that can be used: {cause}"))
        };
        let text = decode_text(json.as_ref()).map_err(|error| fault(&error))?;
        let saved: Self = serde_json::from_str(&text).map_err(|error| fault(&error))?;
        if saved.format > FORMAT {
            return Err(fault(&format!(
                "it is format {}, and this release reads up to {FORMAT}; upgrade",
                saved.format
            )));
        }
        Ok(saved)
    }

    /// `{"format", "owner", "options", "servers", "changes": [{"server", "path", "action", ...}]}`.
    pub fn to_json(&self) -> String {
        // Writing to a string fails only for a key that is not text, and there is none.
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Who it was made for.
    pub fn owner(&self) -> &str {
        &self.owner
    }

    /// Plans again with the saved options, and refuses each change that is not just as it was saved: one whose
    /// definition or whose configuration on the server has changed since. What has been applied already is left out.
    ///
    /// # Errors
    /// As [`plan`](crate::plan); or the plan was made for another owner or another controller.
    pub async fn restore(&self, definitions: &Definitions, servers: &Servers) -> Result<Plan> {
        self.restore_with(definitions, servers, &Options::default()).await
    }

    /// As [`restore`](Self::restore), taking from `options` what a plan does not store: the concurrency, the limits and
    /// the listener. Of two limits on deletions, the lower one holds.
    ///
    /// # Errors
    /// As [`restore`](Self::restore).
    pub async fn restore_with(&self, definitions: &Definitions, servers: &Servers, options: &Options) -> Result<Plan> {
        if definitions.owner() != self.owner {
            return Err(Error::invalid(format!(
                "the plan was made for the owner {:?}, not {:?}",
                self.owner,
                definitions.owner()
            )));
        }
        let is_saved =
            |name: &str, url: String| self.servers.iter().any(|saved| saved.name == name && saved.url == url);
        let is_new = |(name, jenkins): &(&str, &jenkins_client::Jenkins)| !is_saved(name, jenkins.url().to_string());
        let unasked: Vec<_> =
            servers.iter().filter(is_new).map(|(name, _)| name).filter(|it| servers.is_visited(it)).collect();
        let servers = servers.clone().only(|name| !unasked.contains(&name));
        if let Some((name, jenkins)) = servers.iter().find(is_new) {
            return Err(Error::invalid(format!("the plan was not made for server {name:?} at {}", jenkins.url())));
        }
        let Options { listener, spelling, concurrency, limits, .. } = options.clone();
        let max_deletes = self.options.max_deletes.into_iter().chain(options.max_deletes).min();
        let options = Options { listener, spelling, concurrency, limits, max_deletes, ..self.options.clone() };

        let mut plan = super::plan(definitions, &servers, &options).await?;
        let shown: Vec<_> = self.changes.iter().map(|change| Shown(change, self.format)).collect();
        let mut changes: Vec<_> = plan.servers.iter_mut().map(|server| &mut server.decision.changes).collect();
        guard::hold_to(&shown, changes.iter_mut().flat_map(|changes| changes.iter_mut()));
        if let Some(dropped) = self.dropped_item(definitions, &servers) {
            let reason = format!("it was reviewed together with {dropped:?}, which is no longer defined; plan again");
            for change in changes.iter_mut().flat_map(|it| it.iter_mut()).filter(|it| it.stage.0 == Phase::Removals) {
                change.refuse(RefusalKind::Changed, &reason);
            }
        }
        guard::guard_all(&mut changes, &options);
        Ok(plan)
    }

    /// An item that the plan would have brought, and that may have been meant to succeed what it removes.
    fn dropped_item(&self, definitions: &Definitions, servers: &Servers) -> Option<&str> {
        let mut defined = HashSet::new();
        for (name, _) in servers.iter() {
            let share = definitions.for_server(name, servers.default_name());
            defined.extend(share.entries().iter().map(|entry| (name, entry.path().to_string())));
        }
        let brought = self
            .changes
            .iter()
            .filter(|it| it.kind == Kind::Item && matches!(it.action, Action::Create | Action::Rename));
        let mut in_run = brought.filter(|saved| servers.iter().any(|(name, _)| name == saved.server));
        in_run
            .find(|saved| !defined.contains(&(saved.server.as_str(), saved.path.clone())))
            .map(|saved| saved.path.as_str())
    }
}
