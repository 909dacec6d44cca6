use serde::Deserializer;

use crate::macros::{apply, open_enum, reply};
use crate::wire;

/// An installed plugin.
#[apply(reply)]
pub struct PluginInfo {
    /// Its id, such as `git`.
    #[serde(rename = "shortName")]
    pub id: String,
    /// The name shown on pages.
    #[serde(rename = "longName", deserialize_with = "wire::lenient")]
    pub name: String,
    /// Its version.
    pub version: String,
    /// Whether it is loaded now.
    pub active: bool,
    /// Whether it will be loaded at the next start.
    pub enabled: bool,
    /// Whether it will be removed at the next start.
    pub deleted: bool,
    /// Whether an update site has a newer version.
    pub has_update: bool,
    /// The version that a downgrade would restore.
    pub backup_version: Option<String>,
    /// The plugins that it uses.
    pub dependencies: Vec<PluginDependency>,
}

/// A plugin that another one uses.
#[apply(reply)]
pub struct PluginDependency {
    /// Its id.
    #[serde(rename = "shortName")]
    pub id: String,
    /// The lowest version that will do.
    pub version: String,
    /// Whether the other works without it.
    pub optional: bool,
}

/// A plugin that an update site offers.
#[apply(reply)]
pub struct AvailablePlugin {
    /// Its id.
    #[serde(rename = "name")]
    pub id: String,
    /// The name shown on pages.
    pub title: Option<String>,
    /// The version on offer.
    pub version: String,
}

/// A source of plugins.
#[apply(reply)]
pub struct UpdateSite {
    /// Its id, such as `default`.
    pub id: String,
    /// Where its catalogue is.
    pub url: String,
    /// The newer versions that it has of installed plugins.
    pub updates: Vec<AvailablePlugin>,
}

/// A download since the controller started.
#[apply(reply)]
pub struct Installation {
    /// A number that grows with each one.
    pub id: u64,
    /// The plugin's id.
    pub name: String,
    /// How it is going.
    #[serde(rename = "status", deserialize_with = "state", serialize_with = "crate::written::state")]
    pub state: InstallState,
    /// Why it failed.
    pub error_message: Option<String>,
    #[serde(rename = "type")]
    kind: String,
}

impl Installation {
    pub(super) fn is_finished_downgrade(&self) -> bool {
        self.kind == "PluginDowngradeJob" && self.state == InstallState::Success
    }
}

open_enum! {
    /// How the installation of a plugin is going.
    InstallState {
        /// It waits its turn.
        Pending = "Pending",
        /// It is downloading.
        Installing = "Installing",
        /// The plugin is loaded.
        Success = "Success",
        /// The plugin is loaded at the next start.
        RequiresRestart = "SuccessButRequiresRestart",
        /// The plugin was there already.
        Skipped = "Skipped",
        /// It failed.
        Failure = "Failure",
    }
}

fn state<'de, D: Deserializer<'de>>(json: D) -> Result<InstallState, D::Error> {
    #[apply(reply)]
    struct Status {
        r#type: InstallState,
    }
    Ok(wire::lenient::<D, Status>(json)?.r#type)
}
