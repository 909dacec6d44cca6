//! A plan as JSON: for programs to read, and to apply later.

use std::collections::{BTreeSet, HashMap};

use jenkins_dsl::{
    Definitions,
    jenkins_model::{AnyComponent, Secret, reflect, xml::decode_text},
};
use serde::{Deserialize, Serialize};

use super::{Action, Change, Kind, Plan, Task};
use crate::{Error, Options, Result, Servers, mark::digest};

const FORMAT: u32 = 1;

/// A plan that was saved for review.
///
/// It holds no configuration, and so no secret. To apply it, [`restore`](Self::restore) it with the same definitions.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SavedPlan {
    format: u32,
    owner: String,
    options: Options,
    servers: Vec<SavedServer>,
    changes: Vec<SavedChange>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct SavedServer {
    name: String,
    url: String,
    unchanged: usize,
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
    differences: Vec<SavedDifference>,
    not_compared: Vec<String>,
    notes: Vec<String>,
    refused: Option<String>,
    /// Digests of the definition and of what the server had, without their secrets.
    basis: String,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct SavedDifference {
    field: String,
    kind: String,
    before: Option<String>,
    after: Option<String>,
}

/// A digest that does not change when Jenkins saves the configuration again, and that says nothing about its secrets.
pub(crate) fn fingerprint(config: &AnyComponent) -> String {
    let mut config = config.clone();
    config.resave(|_| None);
    config.for_each_secret(|_, secret| *secret = Secret::redacted());
    let mut xml = config.to_element();
    xml.remove_child("actions");
    let mut content = String::new();
    for element in xml.descendants().filter(|element| {
        !element.text().is_empty() || element.name().contains('.') || element.attribute("class").is_some()
    }) {
        content.extend([&element.class(), "\0", &reflect::without_embedded_secrets(element.text()), "\0"]);
    }
    digest(&content, 8)
}

impl From<&Change> for SavedChange {
    fn from(change: &Change) -> Self {
        let basis = match &change.task {
            Task::Write(write) => {
                fingerprint(write.entry.config())
                    + &write.live.as_ref().map(|live| fingerprint(&live.config)).unwrap_or_default()
            }
            Task::Disable(_, live) | Task::Delete(_, _, live) => fingerprint(&live.config),
            Task::ConfigFile(file, live) => {
                fingerprint(file) + &live.as_ref().map(|live| digest(&format!("{live:?}"), 8)).unwrap_or_default()
            }
            Task::UserContent(file, live) => {
                digest(&String::from_utf8_lossy(file.bytes()), 8) + live.as_deref().unwrap_or_default()
            }
            Task::None | Task::Build(_) => String::new(),
        };
        let differences = change.diff.differences().iter().map(|difference| SavedDifference {
            field: difference.field().to_owned(),
            kind: difference.kind().as_str().to_owned(),
            before: difference.before().map(str::to_owned),
            after: difference.after().map(str::to_owned),
        });
        Self {
            server: change.server.clone(),
            path: change.path.clone(),
            action: change.action,
            kind: change.kind,
            from: change.from.as_ref().map(ToString::to_string),
            differences: differences.collect(),
            not_compared: change.diff.not_compared().to_vec(),
            notes: change.notes.clone(),
            refused: change.refusal.clone(),
            basis,
        }
    }
}

impl Plan {
    /// The plan as a value that can be stored.
    pub fn save(&self) -> SavedPlan {
        let servers = self.servers.iter().map(|server| SavedServer {
            name: server.name.clone(),
            url: server.remote.jenkins.url().to_string(),
            unchanged: server.unchanged,
            missing_plugins: server.missing_plugins.clone(),
            notes: server.notes.clone(),
            error: server.error.as_ref().map(ToString::to_string),
        });
        let changes = self.changes().map(SavedChange::from).collect();
        SavedPlan {
            format: FORMAT,
            owner: self.owner.to_string(),
            options: self.options.clone(),
            servers: servers.collect(),
            changes,
        }
    }
}

impl SavedPlan {
    /// `{"format", "owner", "options", "servers", "changes": [{"server", "path", "action", ...}]}`.
    pub fn to_json(&self) -> String {
        // Writing to a string fails only for a key that is not text, and there is none.
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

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
        if definitions.owner() != self.owner {
            return Err(Error::invalid(format!(
                "the plan was made for the owner {:?}, not {:?}",
                self.owner,
                definitions.owner()
            )));
        }
        let is_saved =
            |name: &str, url: String| self.servers.iter().any(|saved| saved.name == name && saved.url == url);
        if let Some((name, jenkins)) = servers.iter().find(|(name, jenkins)| !is_saved(name, jenkins.url().to_string()))
        {
            return Err(Error::invalid(format!("the plan was not made for server {name:?} at {}", jenkins.url())));
        }
        let mut plan = super::plan(definitions, servers, &self.options).await?;
        let reviewed: HashMap<_, _> = self
            .changes
            .iter()
            .map(|saved| ((&saved.server, &saved.path, saved.kind, saved.action), &saved.basis))
            .collect();
        for change in plan.servers.iter_mut().flat_map(|server| &mut server.changes) {
            if reviewed.get(&(&change.server, &change.path, change.kind, change.action))
                != Some(&&SavedChange::from(&*change).basis)
            {
                change.refusal.get_or_insert("it has changed since the plan was saved; plan again".into());
            }
        }
        Ok(plan)
    }
}
