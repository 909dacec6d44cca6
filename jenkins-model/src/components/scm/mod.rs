//! Source control: what a job checks out, and how.

mod builtin;
mod git;

pub use builtin::*;
pub use git::*;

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
