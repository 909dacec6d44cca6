use crate::components::declare::*;

/// Fails a running Pipeline when the controller restarts, and does not resume it.
#[component(
    Property,
    class = "org.jenkinsci.plugins.workflow.job.properties.DisableResumeJobProperty",
    plugin = "workflow-job"
)]
pub struct DisableResume {}

/// Trades a Pipeline's speed against its surviving a crash.
#[component(
    Property,
    class = "org.jenkinsci.plugins.workflow.job.properties.DurabilityHintJobProperty",
    plugin = "workflow-job",
    takes(hint)
)]
pub struct DurabilityHint {
    /// The trade.
    hint: Durability,
}

/// How often a Pipeline saves its state.
#[text_enum]
pub enum Durability {
    /// At every step, atomically.
    MaxSurvivability,
    /// At every step, without atomic writes.
    SurvivableNonatomic,
    /// Rarely, and on a clean shutdown.
    PerformanceOptimized,
}

/// Keeps the stashes of finished builds, so that stages can be restarted.
#[component(
    Property,
    class = "org.jenkinsci.plugins.pipeline.modeldefinition.properties.PreserveStashesJobProperty",
    plugin = "pipeline-model-definition"
)]
pub struct PreserveStashes {
    /// How many recent builds keep theirs.
    #[field(xml = "buildCount", default = 1)]
    builds: u32,
}

/// Decides for one branch whether a scan starts builds.
#[component(
    Property,
    class = "jenkins.branch.OverrideIndexTriggersJobProperty",
    plugin = "branch-api",
    takes(enable_triggers)
)]
pub struct OverrideIndexTriggers {
    /// Whether it does.
    enable_triggers: bool,
}
