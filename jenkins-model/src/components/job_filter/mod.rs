//! Filters that choose the jobs of a list view.

mod builtin;
mod github;
mod people;
mod recent_builds;
mod release;
mod view_job_filters;

pub use builtin::*;
pub use github::*;
pub use people::*;
pub use recent_builds::*;
pub use release::*;
pub use view_job_filters::*;

crate::slot! {
    /// Any filter of a list view.
    pub JobFilter = "job-filter"
}
