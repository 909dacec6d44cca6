use std::mem::take;

use crate::{
    components::declare::*,
    publisher::{MatrixBuilds, Slack},
    reflect::Record,
};

project! {
    /// A job that runs its steps for each combination of the values of its axes.
    #[component(Item, class = "matrix-project", alias = "hudson.matrix.MatrixProject", plugin = "matrix-project",
        job_dsl = "matrixJob", builder = matrix_job, normalize = normalize, upgrade = upgrade, check = check)]
    pub struct MatrixJob {
        /// The axes.
        #[field(filled, add = axis)]
        axes: Vec<Axis>,
        /// A Groovy expression that chooses the combinations to build.
        combination_filter: Option<String>,
        /// The build steps, in order.
        #[field(xml = "builders", filled)]
        steps: Vec<Step>,
        /// The post-build actions, in order.
        #[field(filled)]
        publishers: Vec<Publisher>,
        /// What sets up the environment of a build.
        #[field(xml = "buildWrappers", filled)]
        wrappers: Vec<Wrapper>,
        /// The old place of a setting of [`ClassicExecution`].
        #[field(xml = "runSequentially", legacy)]
        legacy_run_sequentially: bool,
        /// The old place of a setting of [`ClassicExecution`].
        #[field(xml = "touchStoneCombinationFilter", legacy)]
        legacy_touchstone_filter: Option<String>,
        /// The old place of a setting of [`ClassicExecution`].
        #[field(xml = "touchStoneResultCondition", legacy, threshold)]
        legacy_touchstone_result: Option<BuildResult>,
        /// The old place of a setting of [`ClassicExecution`].
        #[field(xml = "sorter", legacy)]
        legacy_sorter: Option<CombinationOrder>,
        /// How the combinations are run.
        #[field(default = classic_execution())]
        execution_strategy: Option<MatrixExecution>,
        /// The workspace of each combination, relative to the job's.
        child_custom_workspace: Option<String>,
    }
}

fn upgrade(job: &mut MatrixJob) {
    job.upgrade_project();
    // Without a mode, no build of a matrix job posts. One that was read so may be meant to be silent.
    let notifiers = job.publishers.iter_mut().filter_map(|publisher| publisher.get_mut::<Slack>());
    for slack in notifiers.filter(|slack| slack.layout().husk.is_none()) {
        slack.matrix_trigger_mode.get_or_insert(MatrixBuilds::OnlyParent);
    }
    require_lists(job, &["axes", "builders", "publishers", "buildWrappers"]);
}

fn check(job: &MatrixJob) -> Vec<Problem> {
    let classic = job.execution_strategy.as_ref().and_then(|strategy| strategy.get::<ClassicExecution>());
    let ignored = warn_if(
        job.legacy_run_sequentially && classic.is_some_and(|classic| !classic.run_sequentially),
        "runSequentially",
        "Jenkins reads this old form only if there is no execution strategy; call `run_sequentially`",
    );
    [job.check_project(), ignored].concat()
}

fn normalize(job: &mut MatrixJob) {
    job.normalize_project();
    let classic = classic_execution().edit(|classic| {
        classic.run_sequentially = take(&mut job.legacy_run_sequentially);
        classic.touchstone_filter = job.legacy_touchstone_filter.take();
        classic.touchstone_result = job.legacy_touchstone_result.take();
        classic.sorter = job.legacy_sorter.take();
    });
    job.execution_strategy.get_or_insert_with(|| classic.into());
}

slot! {
    /// Any way of running the combinations of a matrix job.
    pub MatrixExecution
}

/// Runs the combinations side by side or in turn, some of them first if asked.
#[component(
    MatrixExecution,
    class = "hudson.matrix.DefaultMatrixExecutionStrategyImpl",
    plugin = "matrix-project",
    job_dsl = "runSequentially"
)]
pub struct ClassicExecution {
    /// Runs one combination at a time.
    run_sequentially: bool,
    /// A Groovy expression that chooses combinations to run before the others.
    #[field(xml = "touchStoneCombinationFilter")]
    touchstone_filter: Option<String>,
    /// The worst result of those at which the others still run.
    #[field(xml = "touchStoneResultCondition", threshold)]
    touchstone_result: Option<BuildResult>,
    /// The order of the combinations.
    sorter: Option<CombinationOrder>,
    /// Milliseconds to wait between queueing one combination and the next.
    schedule_delay_millis: u32,
}

/// Runs all combinations at one Perforce change.
#[component(MatrixExecution, class = "org.jenkinsci.plugins.p4.matrix.MatrixOptions", plugin = "p4")]
pub struct P4Execution {
    /// Runs one combination at a time.
    run_sequentially: bool,
    /// A Groovy expression that chooses combinations to run before the others.
    #[field(xml = "touchStoneCombinationFilter")]
    touchstone_filter: Option<String>,
    /// The worst result of those at which the others still run.
    #[field(xml = "touchStoneResultCondition", threshold)]
    touchstone_result: Option<BuildResult>,
    /// The order of the combinations.
    sorter: Option<CombinationOrder>,
    /// Milliseconds to wait between queueing one combination and the next.
    schedule_delay_millis: u32,
    /// Syncs the parent's workspace too.
    build_parent: bool,
}

/// Leaves out the combinations that YAML lists.
#[component(
    MatrixExecution,
    class = "org.jenkinsci.plugins.yamlaxis.YamlMatrixExecutionStrategy",
    plugin = "yaml-axis"
)]
pub struct YamlExecution {
    /// Where the YAML is.
    #[field(xml = "yamlType")]
    source: YamlSource,
    /// The file, relative to the workspace.
    #[field(xml = "yamlFile")]
    file: String,
    /// The YAML itself.
    #[field(xml = "yamlText")]
    text: String,
    /// The key of the list of combinations.
    exclude_key: String,
    /// The combinations that the last build left out.
    #[field(runtime)]
    excludes: Option<Element>,
}

/// Where [`YamlExecution`] finds its YAML.
#[text_enum]
pub enum YamlSource {
    /// In a file.
    #[xml("file")]
    File,
    /// In the job.
    #[xml("text")]
    Text,
}

slot! {
    /// Any order of the combinations of a matrix job.
    pub CombinationOrder
}

/// Leaves the combinations in the order in which they come.
#[component(CombinationOrder, class = "hudson.matrix.NoopMatrixConfigurationSorter", plugin = "matrix-project")]
pub struct AnyCombinationOrder {}
