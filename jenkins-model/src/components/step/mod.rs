//! Build steps.

mod builtin;

pub use builtin::*;

crate::slot! {
    /// Any build step.
    pub Step = "step"
}
