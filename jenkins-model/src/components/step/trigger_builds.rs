use crate::components::declare::*;

/// Starts builds of other jobs, and may wait for them.
#[component(
    Step,
    class = "hudson.plugins.parameterizedtrigger.TriggerBuilder",
    plugin = "parameterized-trigger",
    job_dsl = "downstreamParameterized"
)]
pub struct TriggerBuilds {
    /// The jobs, and how each is started.
    #[field(xml = "configs")]
    calls: Vec<BuildCall>,
}

/// Jobs that [`TriggerBuilds`] starts.
#[component(class = "hudson.plugins.parameterizedtrigger.BlockableBuildTriggerConfig", takes(projects))]
pub struct BuildCall {
    /// Where their parameters come from.
    #[field(xml = "configs")]
    parameters: Vec<BuildParameters>,
    /// Start several builds of each, with different parameters.
    #[field(xml = "configFactories")]
    factories: Option<Vec<ParameterFactory>>,
    /// The jobs, separated by commas.
    #[field(jobs)]
    projects: String,
    /// The results so far with which they are started.
    #[field(default = DownstreamCondition::Always)]
    condition: DownstreamCondition,
    /// Starts them even if there are no parameters.
    trigger_with_no_parameters: bool,
    /// In a matrix job, starts them from each combination.
    trigger_from_child_projects: bool,
    /// Waits for them, and takes on their result.
    block: Option<BlockingBehaviour>,
    /// Builds on every agent that has the label.
    build_all_nodes_with_label: bool,
}

/// The results with which other jobs are started.
#[text_enum]
pub enum DownstreamCondition {
    /// Stable.
    Success,
    /// Unstable.
    Unstable,
    /// Anything but aborted.
    FailedOrBetter,
    /// Stable or unstable.
    UnstableOrBetter,
    /// Unstable or failed.
    UnstableOrWorse,
    /// Failed.
    Failed,
    /// Any.
    Always,
}

/// How the results of awaited builds affect this one. `None` is never.
#[component(class = "hudson.plugins.parameterizedtrigger.BlockingBehaviour")]
pub struct BlockingBehaviour {
    /// The step fails if one is this bad or worse.
    #[field(xml = "buildStepFailureThreshold", threshold, default = BuildResult::Failure)]
    fail_step_at: Option<BuildResult>,
    /// The build becomes unstable if one is this bad or worse.
    #[field(xml = "unstableThreshold", threshold, default = BuildResult::Unstable)]
    unstable_at: Option<BuildResult>,
    /// The build fails if one is this bad or worse.
    #[field(xml = "failureThreshold", threshold, default = BuildResult::Failure)]
    fail_at: Option<BuildResult>,
}

slot! {
    /// Any source of parameters for the builds of other jobs.
    pub BuildParameters
}

/// Passes this build's parameters.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.CurrentBuildParameters",
    plugin = "parameterized-trigger",
    job_dsl = "currentBuild"
)]
pub struct PassCurrentParameters {}

/// Passes parameters that are given here.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.PredefinedBuildParameters",
    plugin = "parameterized-trigger",
    job_dsl = "predefinedProps",
    takes(properties)
)]
pub struct PassParameters {
    /// The parameters as `NAME=value`, one a line.
    properties: String,
    /// Passes a value with line breaks as a text parameter.
    #[field(xml = "textParamValueOnNewLine")]
    multiline_as_text: bool,
}

/// Passes the parameters in properties files.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.FileBuildParameters",
    plugin = "parameterized-trigger",
    job_dsl = "propertiesFile",
    takes(files)
)]
pub struct PassParameterFile {
    /// The files, separated by commas.
    #[field(xml = "propertiesFile")]
    files: String,
    /// Their character set.
    encoding: Option<String>,
    /// Starts nothing if a file is missing.
    #[field(xml = "failTriggerOnMissing")]
    skip_if_missing: bool,
    /// Passes a value with line breaks as a text parameter.
    #[field(xml = "textParamValueOnNewLine")]
    multiline_as_text: bool,
    /// In a matrix job, reads the files of the combinations.
    use_matrix_child: bool,
    /// The combinations to read.
    combination_filter: Option<String>,
    /// Only those that ran in this build.
    only_exact_runs: bool,
}

/// Passes boolean parameters.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.BooleanParameters",
    plugin = "parameterized-trigger"
)]
pub struct PassBooleans {
    /// The boolean parameters that the other build is given.
    #[field(xml = "configs")]
    parameters: Vec<PassedBoolean>,
}

/// A parameter of [`PassBooleans`].
#[component(class = "hudson.plugins.parameterizedtrigger.BooleanParameterConfig", takes(name, value))]
pub struct PassedBoolean {
    /// The parameter of the other job.
    name: String,
    /// What the parameter is set to.
    value: bool,
}

/// Has them build the same Git commit.
#[component(
    BuildParameters,
    class = "hudson.plugins.git.GitRevisionBuildParameters",
    plugin = "git",
    job_dsl = "gitRevision"
)]
pub struct PassGitRevision {
    /// Lets a queued build take the newer commit.
    combine_queued_commits: bool,
}

/// Has them build the same Subversion revisions.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.SubversionRevisionBuildParameters",
    plugin = "parameterized-trigger",
    job_dsl = "subversionRevision"
)]
pub struct PassSvnRevision {
    /// Also passes on revisions that this build was given.
    include_upstream_parameters: bool,
}

/// Has them build on the same agent.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.NodeParameters",
    plugin = "parameterized-trigger",
    job_dsl = "sameNode"
)]
pub struct PassSameNode {}

/// Has a matrix job build only some combinations.
#[component(
    BuildParameters,
    class = "hudson.plugins.parameterizedtrigger.matrix.MatrixSubsetBuildParameters",
    plugin = "parameterized-trigger",
    job_dsl = "matrixSubset",
    takes(filter)
)]
pub struct PassMatrixSubset {
    /// A Groovy expression that chooses them.
    filter: String,
}

/// Passes a label parameter, which decides where they build.
#[component(
    BuildParameters,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.parameterizedtrigger.NodeLabelBuildParameter",
    plugin = "nodelabelparameter",
    job_dsl = "nodeLabel",
    takes(name, label)
)]
pub struct PassNodeLabel {
    /// The parameter's name.
    name: String,
    /// The label expression that the other build runs on.
    #[field(xml = "nodeLabel", label)]
    label: String,
}

slot! {
    /// Any way of starting several builds of a job, each with other parameters.
    pub ParameterFactory
}

/// One build on each agent that is online.
#[component(
    ParameterFactory,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.parameterizedtrigger.AllNodesBuildParameterFactory",
    plugin = "nodelabelparameter"
)]
pub struct ForEachNode {}

/// One build on each agent with a label.
#[component(
    ParameterFactory,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.parameterizedtrigger.AllNodesForLabelBuildParameterFactory",
    plugin = "nodelabelparameter",
    takes(name, label)
)]
pub struct ForEachNodeWithLabel {
    /// The parameter that gets the agent.
    name: String,
    /// The label whose nodes each get a build.
    #[field(xml = "nodeLabel", label)]
    label: String,
    /// Leaves out agents that are offline.
    ignore_offline_nodes: bool,
}

/// One build on each of certain agents.
#[component(
    ParameterFactory,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.parameterizedtrigger.NodeListBuildParameterFactory",
    plugin = "nodelabelparameter",
    takes(name, nodes)
)]
pub struct ForEachListedNode {
    /// The parameter that gets the agent.
    name: String,
    /// Their names, separated by commas.
    #[field(xml = "nodeListString")]
    nodes: String,
}

/// One build for each matching file, which it gets as a file parameter.
#[component(
    ParameterFactory,
    class = "hudson.plugins.parameterizedtrigger.BinaryFileParameterFactory",
    plugin = "parameterized-trigger",
    job_dsl = "forMatchingFiles",
    takes(file_pattern, parameter_name)
)]
pub struct ForEachFile {
    /// The parameter's name.
    parameter_name: String,
    /// An Ant pattern.
    file_pattern: String,
    /// What happens if none matches.
    #[field(xml = "noFilesFoundAction")]
    if_none: NothingToBuild,
}

/// One build for each matching properties file, with the parameters in it.
#[component(
    ParameterFactory,
    class = "hudson.plugins.parameterizedtrigger.FileBuildParameterFactory",
    plugin = "parameterized-trigger",
    takes(file_pattern)
)]
pub struct ForEachParameterFile {
    /// An Ant pattern.
    file_pattern: String,
    /// Their character set.
    encoding: Option<String>,
    /// What happens if none matches.
    #[field(xml = "noFilesFoundAction")]
    if_none: NothingToBuild,
}

/// One build for each number of a range. Each bound may be a variable.
#[component(
    ParameterFactory,
    class = "hudson.plugins.parameterizedtrigger.CounterBuildParameterFactory",
    plugin = "parameterized-trigger",
    takes(from, to, properties)
)]
pub struct ForEachNumber {
    /// The first number.
    from: String,
    /// The last number.
    to: String,
    /// The distance between numbers.
    #[field(default = "1")]
    step: String,
    /// The parameters as `NAME=value`, with `$COUNT` for the number.
    #[field(xml = "paramExpr")]
    properties: String,
    /// What happens if the range never ends.
    #[field(xml = "validationFail", default = NothingToBuild::Fail)]
    if_invalid: NothingToBuild,
}

/// What a [`ParameterFactory`] does when it has nothing to go by.
#[text_enum]
pub enum NothingToBuild {
    /// Starts no build.
    Skip,
    /// Starts one, without its parameters.
    #[xml("NOPARMS")]
    WithoutParameters,
    /// Fails the step.
    Fail,
}
