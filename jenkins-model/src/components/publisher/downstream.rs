use std::mem::take;

use crate::{
    components::declare::*,
    publisher::MatrixBuilds,
    step::{BuildParameters, DownstreamCondition, ParameterFactory},
};

/// Starts other jobs.
#[component(Publisher, class = "hudson.tasks.BuildTrigger", plugin = "core", job_dsl = "downstream", takes(projects))]
pub struct Downstream {
    /// Their names, separated by commas.
    #[field(xml = "childProjects", jobs)]
    projects: String,
    /// The worst result that still starts them.
    #[field(threshold, absent = BuildResult::Success)]
    threshold: BuildResult,
}

/// Starts other jobs, with parameters.
#[component(
    Publisher,
    class = "hudson.plugins.parameterizedtrigger.BuildTrigger",
    plugin = "parameterized-trigger",
    job_dsl = "downstreamParameterized"
)]
pub struct DownstreamParameterized {
    /// The jobs, and what each is given.
    #[field(xml = "configs")]
    calls: Vec<DownstreamCall>,
}

/// Jobs that are started after the build.
#[component(class = "hudson.plugins.parameterizedtrigger.BuildTriggerConfig", takes(projects))]
pub struct DownstreamCall {
    /// What they are given.
    #[field(xml = "configs")]
    parameters: Vec<BuildParameters>,
    /// What starts several builds of each.
    #[field(xml = "configFactories")]
    factories: Option<Vec<ParameterFactory>>,
    /// Their names, separated by commas.
    #[field(jobs)]
    projects: String,
    /// The results that start them.
    condition: DownstreamCondition,
    /// Starts them even if there is no parameter to give.
    trigger_with_no_parameters: bool,
    /// In a matrix job, starts them from each combination.
    trigger_from_child_projects: bool,
}

/// Offers jobs to be started by hand, from a build pipeline view.
#[component(
    Publisher,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.trigger.BuildPipelineTrigger",
    plugin = "build-pipeline-plugin",
    job_dsl = "buildPipelineTrigger",
    takes(projects)
)]
pub struct ManualDownstream {
    /// What they are given.
    #[field(xml = "configs")]
    parameters: Vec<BuildParameters>,
    /// Their names, separated by commas.
    #[field(xml = "downstreamProjectNames", jobs)]
    projects: String,
}

/// Starts other jobs on finer conditions.
#[component(Publisher, class = "hudson.plugins.downstream_ext.DownstreamTrigger", plugin = "downstream-ext",
    takes(projects), normalize = normalize_extended)]
pub struct DownstreamExtended {
    /// Their names, separated by commas.
    #[field(xml = "childProjects", jobs)]
    projects: String,
    /// The result that the build's is compared with.
    #[field(threshold, absent = BuildResult::Success)]
    threshold: BuildResult,
    /// How it is compared.
    threshold_strategy: ResultComparison,
    /// Starts only jobs whose own sources have changed.
    #[field(xml = "onlyIfSCMChanges")]
    only_if_scm_changes: bool,
    /// Starts them only if this build had changes.
    #[field(xml = "onlyIfLocalSCMChanges")]
    only_if_local_scm_changes: bool,
    /// The old form of `matrix_trigger`.
    #[field(legacy)]
    trigger_only_once_when_matrix_ends: Option<bool>,
    /// Which builds of a matrix job start them.
    matrix_trigger: Option<MatrixBuilds>,
}

/// How the result of a build is compared with a threshold.
#[text_enum]
pub enum ResultComparison {
    /// It is as good, or better.
    AndHigher,
    /// It is the same.
    Exact,
    /// It is as bad, or worse.
    AndLower,
}

/// Starts jobs once all the jobs directly downstream have ended.
#[component(Publisher, class = "join.JoinTrigger", plugin = "join", job_dsl = "joinTrigger", takes(projects),
    normalize = normalize_join)]
pub struct JoinDownstream {
    /// Their names, separated by commas.
    #[field(xml = "joinProjects", jobs)]
    projects: String,
    /// What else runs then.
    #[field(xml = "joinPublishers")]
    publishers: Vec<Publisher>,
    /// The old form of `threshold`.
    #[field(legacy)]
    even_if_downstream_unstable: bool,
    /// The worst result downstream that still starts them.
    #[field(xml = "resultThreshold", threshold, default = BuildResult::Success)]
    threshold: Option<BuildResult>,
}

fn normalize_extended(downstream: &mut DownstreamExtended) {
    if let Some(once) = downstream.trigger_only_once_when_matrix_ends.take() {
        downstream.matrix_trigger =
            Some(if once { MatrixBuilds::OnlyParent } else { MatrixBuilds::OnlyConfigurations });
    }
}

fn normalize_join(join: &mut JoinDownstream) {
    let old = if take(&mut join.even_if_downstream_unstable) { BuildResult::Unstable } else { BuildResult::Success };
    join.threshold.get_or_insert(old);
}
