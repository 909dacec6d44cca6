use crate::components::declare::*;

/// The triggers of a Pipeline.
#[component(
    Property,
    class = "org.jenkinsci.plugins.workflow.job.properties.PipelineTriggersJobProperty",
    plugin = "workflow-job"
)]
pub struct PipelineTriggers {
    /// What starts builds.
    #[field(unique, filled)]
    triggers: Vec<Trigger>,
}

/// Lets only one build of a Pipeline run at a time.
#[component(
    Property,
    class = "org.jenkinsci.plugins.workflow.job.properties.DisableConcurrentBuildsJobProperty",
    plugin = "workflow-job"
)]
pub struct DisableConcurrentBuilds {
    /// A new build aborts the running one, and does not wait for it.
    abort_previous: bool,
}
