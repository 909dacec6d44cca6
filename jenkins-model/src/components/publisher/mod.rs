//! Post-build actions.

mod builtin;
mod junit;
mod mailer;

pub use builtin::*;
pub use junit::*;
pub use mailer::*;

crate::slot! {
    /// Any post-build action.
    pub Publisher = "publisher"
}
