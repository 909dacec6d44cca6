//! Filters that choose the jobs of a list view.

mod builtin;

pub use builtin::*;

crate::slot! {
    /// Any filter of a list view.
    pub JobFilter = "job-filter"
}
