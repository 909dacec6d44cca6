//! Where multibranch projects find branches, and organization folders find repositories.

mod bitbucket;
mod bitbucket_server;
mod branch_properties;
mod branch_source;
mod build_strategies;
mod discovery;
mod gerrit;
mod git;
mod git_extensions;
mod gitea;
mod github;
mod github_integration;
mod github_traits;
mod gitlab;
mod mercurial;
mod scm_manager;
mod subversion;

pub use bitbucket::*;
pub use bitbucket_server::*;
pub use branch_properties::*;
pub use branch_source::*;
pub use build_strategies::*;
pub use discovery::*;
pub use gerrit::*;
pub use git::*;
pub use git_extensions::*;
pub use gitea::*;
pub use github::*;
pub use github_integration::*;
pub use github_traits::*;
pub use gitlab::*;
pub use mercurial::*;
pub use scm_manager::*;
pub use subversion::*;

crate::slot! {
    /// Any source of branches.
    pub Source = "source"
}

crate::slot! {
    /// Any source of repositories.
    pub Navigator = "navigator"
}

crate::slot! {
    /// Any behaviour of a source or a navigator.
    pub Trait = "trait"
}

crate::slot! {
    /// Any rule for what happens to the job of a branch, or the project of a repository, that is gone.
    pub OrphanedItemStrategy
}

crate::slot! {
    /// Any setting that a multibranch project gives the jobs of its branches.
    pub BranchProperty
}
