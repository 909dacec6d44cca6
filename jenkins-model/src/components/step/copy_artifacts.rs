use std::mem::take;

use crate::components::declare::*;

/// Copies artifacts from a build of another job.
#[component(Step, class = "hudson.plugins.copyartifact.CopyArtifact", plugin = "copyartifact",
    job_dsl = "copyArtifacts",
    takes(project), normalize = normalize, upgrade = upgrade, check = check)]
pub struct CopyArtifacts {
    /// The old form of `project`, which may end in `/` and parameters.
    #[field(legacy)]
    project_name: Option<String>,
    /// The other job, which may be a variable, or be followed by `/` and a module or a combination.
    project: String,
    /// What the build's parameters must be, as `A=1,B=2`.
    parameters: Option<String>,
    /// Ant patterns, separated by commas; empty for all.
    #[field(xml = "filter")]
    includes: String,
    /// The folder of the workspace that they go to.
    target: String,
    /// Puts them in a subfolder named after the build's number.
    include_build_number_in_target_path: bool,
    /// Patterns for artifacts to leave out.
    excludes: String,
    /// Which build.
    #[field(default = latest_successful_build())]
    selector: BuildSelector,
    /// The old form of `selector`.
    #[field(legacy)]
    stable: bool,
    /// Drops their folders.
    flatten: bool,
    /// Goes on if there is no such build or artifact.
    optional: bool,
    /// Does not record where they came from.
    do_not_fingerprint_artifacts: bool,
    /// The end of the name of the variable that gets the build's number.
    result_variable_suffix: Option<String>,
}

/// `job/A=1` is a job with parameters or a combination of a matrix job, and only the controller can tell which.
fn is_ambiguous(name: &str) -> bool {
    name.rsplit_once('/').is_some_and(|(_, last)| last.contains('='))
}

fn upgrade(step: &mut CopyArtifacts) {
    if let Some(name) = step.project_name.take_if(|name| !is_ambiguous(name)) {
        step.project = name;
    }
}

fn check(step: &CopyArtifacts) -> Vec<Problem> {
    if step.project_name.as_deref().is_some_and(is_ambiguous) {
        let advice = "today's plugin drops this old form; write it as <project>, with any parameters in <parameters>";
        return vec![Problem::warning("projectName", advice)];
    }
    old_form(step.project_name.is_some(), "projectName", "<project>")
}

fn normalize(step: &mut CopyArtifacts) {
    upgrade(step);
    let stable = take(&mut step.stable);
    if step.selector.is_blank() {
        step.selector = latest_successful_build().stable(stable).into();
    }
}

slot! {
    /// Any rule for which build of a job is meant.
    pub BuildSelector
}

/// The latest build that is stable or unstable.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.StatusBuildSelector",
    plugin = "copyartifact",
    job_dsl = "latestSuccessful"
)]
pub struct LatestSuccessfulBuild {
    /// Only a stable one.
    stable: bool,
}

/// The latest build that has ended.
#[component(BuildSelector, class = "hudson.plugins.copyartifact.LastCompletedBuildSelector", plugin = "copyartifact")]
pub struct LatestCompletedBuild {}

/// The latest build that is kept for ever.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.SavedBuildSelector",
    plugin = "copyartifact",
    job_dsl = "latestSaved"
)]
pub struct LatestSavedBuild {}

/// The latest build that has artifacts.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.LastBuildWithArtifactSelector",
    plugin = "copyartifact"
)]
pub struct LatestBuildWithArtifacts {}

/// The build with a certain number.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.SpecificBuildSelector",
    plugin = "copyartifact",
    job_dsl = "buildNumber",
    takes(number)
)]
pub struct SpecificBuild {
    /// The number, usually a variable.
    #[field(xml = "buildNumber")]
    number: String,
}

/// The build that a permalink names.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.PermalinkBuildSelector",
    plugin = "copyartifact",
    job_dsl = "permalink",
    takes(id)
)]
pub struct PermalinkBuild {
    /// The permalink, such as `lastStableBuild`.
    id: String,
}

/// The build that started this one.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.TriggeredBuildSelector",
    plugin = "copyartifact",
    job_dsl = "upstreamBuild"
)]
pub struct TriggeringBuild {
    /// Takes the latest successful one if there is none.
    fallback_to_last_successful: bool,
    /// Which, if several did.
    #[field(xml = "upstreamFilterStrategy")]
    if_several: SeveralUpstreamBuilds,
    /// Also counts builds whose artifacts this one used.
    allow_upstream_dependencies: bool,
}

/// Which of several upstream builds is meant.
#[text_enum]
pub enum SeveralUpstreamBuilds {
    /// As the controller's settings say.
    #[xml("UseGlobalSetting")]
    ControllerDefault,
    /// The oldest.
    #[xml("UseOldest")]
    Oldest,
    /// The newest.
    #[xml("UseNewest")]
    Newest,
}

/// The build that used the artifacts of a certain other build.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.DownstreamBuildSelector",
    plugin = "copyartifact",
    takes(project, number)
)]
pub struct BuildDownstreamOf {
    /// The other build's job.
    #[field(xml = "upstreamProjectName")]
    project: String,
    /// The number of the upstream build.
    #[field(xml = "upstreamBuildNumber")]
    number: String,
}

/// The build that a build selector parameter chooses.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.ParameterizedBuildSelector",
    plugin = "copyartifact",
    job_dsl = "buildParameter",
    takes(parameter)
)]
pub struct BuildFromParameter {
    /// The parameter's name.
    #[field(xml = "parameterName")]
    parameter: String,
}

/// The workspace of the latest build that has ended, in place of artifacts.
#[component(
    BuildSelector,
    class = "hudson.plugins.copyartifact.WorkspaceSelector",
    plugin = "copyartifact",
    job_dsl = "workspace"
)]
pub struct LatestWorkspace {}

/// The build that the same multijob build started.
#[component(
    BuildSelector,
    class = "com.tikal.jenkins.plugins.multijob.MultiJobBuildSelector",
    plugin = "jenkins-multijob-plugin",
    job_dsl = "multiJobBuild"
)]
pub struct MultijobBuild {}
