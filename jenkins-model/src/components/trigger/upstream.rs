use crate::components::declare::*;

/// Builds after other jobs have built.
#[component(
    Trigger,
    class = "jenkins.triggers.ReverseBuildTrigger",
    plugin = "core",
    job_dsl = "upstream",
    takes(projects)
)]
pub struct Upstream {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// The jobs, separated by commas.
    #[field(xml = "upstreamProjects", jobs)]
    projects: String,
    /// The worst result that still starts a build.
    #[field(threshold)]
    threshold: BuildResult,
}

/// Builds when a build of another job is promoted.
#[component(
    Trigger,
    class = "hudson.plugins.promoted_builds.PromotionTrigger",
    plugin = "promoted-builds",
    takes(job, process)
)]
pub struct OnPromotion {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// The other job.
    #[field(xml = "jobName", jobs)]
    job: String,
    /// The promotion.
    process: String,
}
