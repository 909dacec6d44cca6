//! The axes of a matrix job.

mod builtin;
mod computed;

pub use builtin::*;
pub use computed::*;

crate::slot! {
    /// Any axis of a matrix job.
    pub Axis = "axis"
}
