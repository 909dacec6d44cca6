//! Installed plugins and the update center.

mod info;
mod manager;

pub use info::{AvailablePlugin, InstallState, Installation, PluginDependency, PluginInfo, UpdateSite};
pub use manager::{Plugin, Plugins};
