//! Properties of jobs and folders.

#[macro_use]
mod credentials;

mod agents;
mod authorization;
mod authorize_project;
mod bitbucket_server;
mod branch;
mod builtin;
mod config_files;
mod config_history;
mod credential_store;
mod display;
mod envinject;
mod folder;
mod github;
mod gitlab;
mod kubernetes_credentials;
mod libraries;
mod lifecycle;
mod metadata;
mod notifications;
mod opt_outs;
mod organization;
mod permissions;
mod pipeline;
mod pipeline_options;
mod queue;
mod restrictions;
mod teams;
mod trackers;
mod vault;

pub use agents::*;
pub use authorization::*;
pub use authorize_project::*;
pub use bitbucket_server::*;
pub use branch::*;
pub use builtin::*;
pub use config_files::*;
pub use config_history::*;
pub use credential_store::*;
pub use credentials::*;
pub use display::*;
pub use envinject::*;
pub use folder::*;
pub use github::*;
pub use gitlab::*;
pub use kubernetes_credentials::*;
pub use libraries::*;
pub use lifecycle::*;
pub use metadata::*;
pub use notifications::*;
pub use opt_outs::*;
pub use organization::*;
pub use pipeline::*;
pub use pipeline_options::*;
pub use queue::*;
pub use restrictions::*;
pub use teams::*;
pub use trackers::*;
pub use vault::*;

crate::slot! {
    /// Any property of a job or a folder.
    pub Property = "property"
}

crate::slot! {
    /// Any managed file, of a folder or of the controller.
    pub ConfigFile
}
