use crate::components::declare::*;

/// Finds the build that findings and coverage are compared with, by the history of the commits.
#[component(
    Publisher,
    class = "io.jenkins.plugins.forensics.git.reference.GitReferenceRecorder",
    plugin = "git-forensics"
)]
pub struct DiscoverReferenceBuild {
    /// A helper object that the plugin saves.
    #[field(runtime, default = Element::new("jenkins"))]
    jenkins: Option<Element>,
    /// The job that it is a build of; if empty, this job or the target branch.
    #[field(jobs)]
    reference_job: String,
    /// The worst result that it may have.
    #[field(threshold, absent = BuildResult::Unstable)]
    required_result: BuildResult,
    /// Lets it be a build that is still running.
    consider_running_build: bool,
    /// In a multibranch project, the branch to compare with.
    #[field(xml = "defaultBranch")]
    target_branch: String,
    /// Takes the latest build if none shares a commit.
    latest_build_if_not_found: bool,
    /// The checkout to go by, if there are several.
    scm: String,
    /// How many commits are searched.
    #[field(default = 100)]
    max_commits: u32,
    /// Passes over builds with commits that this one lacks.
    skip_unknown_commits: bool,
}
