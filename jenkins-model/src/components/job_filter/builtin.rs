use crate::components::declare::*;

/// Keeps only the enabled jobs, or only the disabled ones.
#[component(JobFilter, class = "hudson.views.StatusFilter", plugin = "core", job_dsl = "statusFilter", takes(enabled))]
pub struct StatusFilter {
    /// Whether it is the enabled jobs that are kept.
    #[field(xml = "statusFilter")]
    enabled: bool,
}
