use crate::components::declare::*;

/// Takes the last build of a job as the one that findings and coverage are compared with.
#[component(
    Publisher,
    class = "io.jenkins.plugins.forensics.reference.SimpleReferenceRecorder",
    plugin = "forensics-api"
)]
pub struct SimpleReferenceBuild {
    /// A helper object that the plugin saves.
    #[field(runtime, default = Element::new("jenkins"))]
    jenkins: Option<Element>,
    /// The job that it is a build of; if empty, this job.
    #[field(jobs)]
    reference_job: String,
    /// The worst result that it may have.
    #[field(threshold, absent = BuildResult::Unstable)]
    required_result: BuildResult,
    /// Lets it be a build that is still running.
    consider_running_build: bool,
}

/// Gathers statistics on each file from the history of the repository.
#[component(Publisher, class = "io.jenkins.plugins.forensics.miner.RepositoryMinerStep", plugin = "forensics-api")]
pub struct MineRepository {
    /// The checkout to go by, if there are several.
    scm: String,
}
