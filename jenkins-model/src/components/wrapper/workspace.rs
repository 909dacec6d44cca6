use crate::components::declare::*;

/// Empties the workspace before the build.
#[component(
    Wrapper,
    class = "hudson.plugins.ws_cleanup.PreBuildCleanup",
    plugin = "ws-cleanup",
    job_dsl = "preBuildCleanup"
)]
pub struct PreBuildCleanup {
    /// What is deleted; with none, everything.
    patterns: Vec<CleanupPattern>,
    /// Applies the patterns to folders too.
    delete_dirs: bool,
    /// A boolean parameter that decides whether to clean.
    cleanup_parameter: String,
    /// A command that deletes, with `%s` for the path.
    external_delete: String,
    /// Deletes at once, and not in the background.
    disable_deferred_wipeout: bool,
}

/// Files that a cleanup deletes or spares.
#[component(class = "hudson.plugins.ws_cleanup.Pattern", takes(pattern))]
pub struct CleanupPattern {
    /// An Ant pattern.
    pattern: String,
    /// Which of the two.
    #[field(xml = "type")]
    kind: CleanupPatternKind,
}

/// What a [`CleanupPattern`] does with what matches.
#[text_enum]
pub enum CleanupPatternKind {
    /// Deletes it.
    Include,
    /// Spares it.
    Exclude,
}

/// Copies files from the controller into the workspace.
#[component(
    Wrapper,
    class = "com.michelin.cio.hudson.plugins.copytoslave.CopyToSlaveBuildWrapper",
    plugin = "copy-to-slave",
    takes(includes)
)]
pub struct CopyToAgent {
    /// Ant patterns, separated by commas.
    includes: String,
    /// Patterns for files to leave out.
    excludes: String,
    /// Drops their folders.
    flatten: bool,
    /// Also copies what Ant leaves out by default.
    include_ant_excludes: bool,
    /// The old form of `relative_to`.
    #[field(legacy)]
    hudson_home_relative: bool,
    /// Where the patterns start.
    relative_to: ControllerFolder,
}

/// A folder on the controller that files are copied from.
#[text_enum]
pub enum ControllerFolder {
    /// Its `userContent`.
    #[xml("userContent")]
    UserContent,
    /// Its home folder.
    #[xml("home")]
    Home,
    /// The job's workspace there.
    #[xml("workspace")]
    Workspace,
    /// The folder named in its settings.
    #[xml("somewhereElse")]
    Configured,
}

/// Puts managed files on the agent for the length of the build.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.configfiles.buildwrapper.ConfigFileBuildWrapper",
    plugin = "config-file-provider",
    job_dsl = "configFiles"
)]
pub struct ProvideConfigFiles {
    /// The managed files to put in place.
    #[field(xml = "managedFiles")]
    files: Vec<ProvidedFile>,
}

/// A file of [`ProvideConfigFiles`].
#[component(class = "org.jenkinsci.plugins.configfiles.buildwrapper.ManagedFile", takes(id))]
pub struct ProvidedFile {
    /// The id of the managed file.
    #[field(xml = "fileId")]
    id: String,
    /// Where it goes, where that is not a temporary file.
    #[field(xml = "targetLocation")]
    target: Option<String>,
    /// Expands variables in it.
    replace_tokens: bool,
    /// A variable that gets its path.
    variable: Option<String>,
}

/// Runs steps before the checkout.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.preSCMbuildstep.PreSCMBuildStepsWrapper",
    plugin = "preSCMbuildstep",
    job_dsl = "preScmSteps"
)]
pub struct PreScmSteps {
    /// What is run before the checkout.
    #[field(xml = "buildSteps")]
    steps: Vec<Step>,
    /// Fails the build if one fails.
    fail_on_error: bool,
}

/// Builds on the agent of another job's last build.
#[component(
    Wrapper,
    class = "com.datalex.jenkins.plugins.nodestalker.wrapper.NodeStalkerBuildWrapper",
    plugin = "job-node-stalker",
    job_dsl = "runOnSameNodeAs",
    takes(job)
)]
pub struct SameNodeAs {
    /// The other job.
    #[field(jobs)]
    job: String,
    /// The job's own workspace, while it borrows the other's.
    #[field(runtime)]
    old_custom_workspace: Option<String>,
    /// Uses that job's workspace too.
    share_workspace: bool,
    /// Whether no build has run yet.
    #[field(default = true, runtime)]
    first_time_flag: bool,
}
