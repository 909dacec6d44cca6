use crate::components::declare::*;

/// Adds every job that can make releases.
#[component(
    JobFilter,
    class = "hudson.plugins.release.AllReleaseJobsFilter",
    plugin = "release",
    job_dsl = "allRelease"
)]
pub struct AllReleaseJobsFilter {}

/// Keeps only the jobs that can make releases.
#[component(JobFilter, class = "hudson.plugins.release.ReleaseJobsFilter", plugin = "release", job_dsl = "release")]
pub struct ReleaseJobsFilter {}
