//! Triggers, which start builds.

mod builtin;

pub use builtin::*;

crate::slot! {
    /// Any trigger.
    pub Trigger = "trigger"
}
