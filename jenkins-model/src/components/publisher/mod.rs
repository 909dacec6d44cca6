//! Post-build actions.

mod builtin;
mod junit;
mod mailer;
mod publish_over_ssh;

pub use builtin::*;
pub use junit::*;
pub use mailer::*;
pub use publish_over_ssh::*;

crate::slot! {
    /// Any post-build action.
    pub Publisher = "publisher"
}
