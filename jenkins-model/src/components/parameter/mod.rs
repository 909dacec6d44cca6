//! The parameters of a job.

mod builtin;

pub use builtin::*;

crate::slot! {
    /// Any parameter definition.
    pub Parameter = "parameter"
}
