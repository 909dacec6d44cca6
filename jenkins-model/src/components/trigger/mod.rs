//! Triggers, which start builds.

mod bitbucket_server;
mod builtin;
mod files;
mod gerrit;
mod gerrit_events;
mod github_integration;
mod github_pull_request;
mod gitlab;
mod schedules;
mod script;
mod upstream;
mod url;
mod webhooks;

pub use bitbucket_server::*;
pub use builtin::*;
pub use files::*;
pub use gerrit::*;
pub use gerrit_events::*;
pub use github_integration::*;
pub use github_pull_request::*;
pub use gitlab::*;
pub use schedules::*;
pub use script::*;
pub use upstream::*;
pub use url::*;
pub use webhooks::*;

crate::slot! {
    /// Any trigger.
    pub Trigger = "trigger"
}
