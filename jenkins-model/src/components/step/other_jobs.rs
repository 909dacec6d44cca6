use crate::components::declare::*;

/// Runs the steps of another job.
#[component(Step, class = "hudson.plugins.templateproject.ProxyBuilder", plugin = "template-project", takes(job))]
pub struct StepsFrom {
    /// The other job.
    #[field(xml = "projectName", jobs)]
    job: String,
}

/// Fails unless the last builds of other jobs are stable.
#[component(
    Step,
    class = "dk.hlyh.ciplugins.prereqbuildstep.PrereqBuilder",
    plugin = "prereq-buildstep",
    job_dsl = "prerequisite",
    takes(projects)
)]
pub struct Prerequisites {
    /// The jobs, separated by commas.
    #[field(jobs)]
    projects: String,
    /// Only warns.
    warning_only: bool,
}

/// Waits for the job's [`ExclusionResources`](crate::wrapper::ExclusionResources), and takes them.
#[component(
    Step,
    class = "org.jvnet.hudson.plugins.exclusion.CriticalBlockStart",
    plugin = "Exclusion",
    job_dsl = "criticalBlock"
)]
pub struct CriticalBlockStart {}

/// Releases the job's [`ExclusionResources`](crate::wrapper::ExclusionResources).
#[component(
    Step,
    class = "org.jvnet.hudson.plugins.exclusion.CriticalBlockEnd",
    plugin = "Exclusion",
    job_dsl = "criticalBlock"
)]
pub struct CriticalBlockEnd {}
