//! Source control: what a job checks out, and how.

mod bitbucket_server;
mod builtin;
mod copies;
mod cvs;
mod git;
mod git_browsers;
mod git_choosers;
mod git_extensions;
mod git_legacy;
mod mercurial;
mod p4;
mod perforce;
mod repo;
mod subversion;
mod team_concert;

pub use bitbucket_server::*;
pub use builtin::*;
pub use copies::*;
pub use cvs::*;
pub use git::*;
pub use git_browsers::*;
pub use git_choosers::*;
pub use git_extensions::*;
pub use git_legacy::*;
pub use mercurial::*;
pub use p4::*;
pub use perforce::*;
pub use repo::*;
pub use subversion::*;
pub use team_concert::*;

crate::slot! {
    /// Any source control system.
    pub Scm = "scm"
}

crate::slot! {
    /// Any additional behaviour of a Git checkout.
    pub ScmExtension = "scm-extension"
}

crate::slot! {
    /// Any repository browser, which links changes to a web page.
    pub ScmBrowser = "scm-browser"
}
