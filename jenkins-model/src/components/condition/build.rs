use crate::components::declare::*;

/// Holds when the build's result so far is within a range.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.StatusCondition",
    plugin = "run-condition",
    job_dsl = "status",
    takes(worst, best)
)]
pub struct BuildStatus {
    /// The worst result that counts.
    #[field(xml = "worstResult", threshold)]
    worst: BuildResult,
    /// The best result that counts.
    #[field(xml = "bestResult", threshold)]
    best: BuildResult,
}

/// Holds when the build was started in a certain way.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.CauseCondition",
    plugin = "run-condition",
    job_dsl = "cause",
    takes(cause)
)]
pub struct CausedBy {
    /// The way.
    #[field(xml = "buildCause")]
    cause: BuildCauseKind,
    /// Only if it has no other cause.
    #[field(xml = "exclusiveCause")]
    exclusive: bool,
}

/// A way in which a build starts.
#[text_enum]
pub enum BuildCauseKind {
    /// By hand.
    #[xml("USER_CAUSE")]
    User,
    /// As a Maven release.
    #[xml("M2_RELEASE_CAUSE")]
    MavenRelease,
    /// From the command line.
    #[xml("CLI_CAUSE")]
    Cli,
    /// By a request with the job's token.
    #[xml("REMOTE_CAUSE")]
    Remote,
    /// By polling source control.
    #[xml("SCM_CAUSE")]
    Scm,
    /// On a schedule.
    #[xml("TIMER_CAUSE")]
    Timer,
    /// By another job.
    #[xml("UPSTREAM_CAUSE")]
    Upstream,
    /// By polling files.
    #[xml("FS_CAUSE")]
    Files,
    /// By polling a URL.
    #[xml("URL_CAUSE")]
    Url,
    /// By polling Ivy dependencies.
    #[xml("IVY_CAUSE")]
    Ivy,
    /// By a polling script.
    #[xml("SCRIPT_CAUSE")]
    Script,
    /// By polling another job's result.
    #[xml("BUILDRESULT_CAUSE")]
    OtherResult,
    /// By polling NuGet packages.
    #[xml("NUGET_CAUSE")]
    Nuget,
}

/// Holds when the build runs on one of certain agents.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.NodeCondition",
    plugin = "run-condition",
    job_dsl = "nodes",
    takes(nodes)
)]
pub struct OnNodes {
    /// Their names.
    #[field(xml = "allowedNodes")]
    nodes: Vec<String>,
}

/// Holds when a shell script ends with 0.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.contributed.ShellCondition",
    plugin = "run-condition",
    job_dsl = "shell",
    takes(command)
)]
pub struct ShellSucceeds {
    /// The script.
    command: String,
}

/// Holds when a Windows batch script ends with 0.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.contributed.BatchFileCondition",
    plugin = "run-condition",
    job_dsl = "batch",
    takes(command)
)]
pub struct BatchSucceeds {
    /// The script.
    command: String,
}

/// Holds when a file exists.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.FileExistsCondition",
    plugin = "run-condition",
    job_dsl = "fileExists",
    takes(file)
)]
pub struct FileExists {
    /// Its path.
    file: String,
    /// Where the path starts.
    #[field(xml = "baseDir", default = in_workspace())]
    base: BaseDirectory,
}

/// Holds when some file matches.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.FilesMatchCondition",
    plugin = "run-condition",
    job_dsl = "filesMatch",
    takes(includes)
)]
pub struct FilesMatch {
    /// Ant patterns, separated by commas.
    includes: String,
    /// Patterns for files that do not count.
    excludes: String,
    /// Where the patterns start.
    #[field(xml = "baseDir", default = in_workspace())]
    base: BaseDirectory,
}

slot! {
    /// Any folder in which a condition looks for files.
    pub BaseDirectory
}

/// The workspace.
#[component(
    BaseDirectory,
    class = "org.jenkins_ci.plugins.run_condition.common.BaseDirectory$Workspace",
    plugin = "run-condition"
)]
pub struct InWorkspace {}

/// The build's archived artifacts.
#[component(
    BaseDirectory,
    class = "org.jenkins_ci.plugins.run_condition.common.BaseDirectory$ArtifactsDir",
    plugin = "run-condition"
)]
pub struct InArtifacts {}

/// The controller's home folder.
#[component(
    BaseDirectory,
    class = "org.jenkins_ci.plugins.run_condition.common.BaseDirectory$JenkinsHome",
    plugin = "run-condition"
)]
pub struct InJenkinsHome {}
