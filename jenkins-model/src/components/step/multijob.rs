use crate::{components::declare::*, step::BuildParameters};

/// In a multijob, builds a group of jobs and waits for them.
#[component(
    Step,
    class = "com.tikal.jenkins.plugins.multijob.MultiJobBuilder",
    plugin = "jenkins-multijob-plugin",
    job_dsl = "phase",
    takes(name)
)]
pub struct Phase {
    /// The phase's name.
    #[field(xml = "phaseName")]
    name: String,
    /// The jobs that this phase builds.
    #[field(xml = "phaseJobs")]
    jobs: Vec<PhaseJob>,
    /// The results with which the next phase starts.
    #[field(xml = "continuationCondition")]
    continue_if: PhaseContinuation,
    /// Whether they build at once.
    #[field(xml = "executionType")]
    execution: PhaseExecution,
    /// A Groovy expression for each job's delay in seconds, which may use `index`.
    #[field(absent = "0")]
    quiet_period_groovy: String,
}

/// The results of a phase with which a multijob goes on.
#[text_enum]
pub enum PhaseContinuation {
    /// All are stable.
    Successful,
    /// All are stable or unstable.
    Unstable,
    /// All have run to their end.
    Completed,
    /// One has failed.
    Failure,
    /// Any.
    Always,
}

/// How the jobs of a phase take turns.
#[text_enum]
pub enum PhaseExecution {
    /// All at once.
    Parallel,
    /// One after another.
    Sequentially,
}

/// A job in a [`Phase`].
#[component(class = "com.tikal.jenkins.plugins.multijob.PhaseJobsConfig", takes(name))]
pub struct PhaseJob {
    /// The job.
    #[field(xml = "jobName", jobs)]
    name: String,
    /// A name that tells several uses of it apart.
    #[field(xml = "jobAlias")]
    alias: String,
    /// The old form of passing parameters that are given here.
    #[field(legacy)]
    job_properties: String,
    /// Passes the multijob's parameters.
    #[field(xml = "currParams", default = true)]
    pass_current_parameters: bool,
    /// Counts its tests among the multijob's.
    aggregated_test_results: bool,
    /// Has it build the same revision.
    #[field(xml = "exposedSCM")]
    pass_revision: bool,
    /// Skips it.
    #[field(xml = "disableJob", off_switch)]
    disabled: bool,
    /// A file of patterns for the logs of failures that are worth a retry.
    #[field(xml = "parsingRulesPath")]
    retry_rules: String,
    /// How often it is tried again.
    max_retries: u32,
    /// Whether it is tried again.
    enable_retry_strategy: bool,
    /// Builds it only if `condition` holds.
    enable_condition: bool,
    /// Aborts the other jobs when it ends the phase.
    #[field(xml = "abortAllJob")]
    abort_others: bool,
    /// A Groovy expression.
    condition: String,
    /// Where further parameters come from.
    #[field(xml = "configs")]
    parameters: Vec<BuildParameters>,
    /// The result that ends the phase.
    #[field(xml = "killPhaseOnJobResultCondition", default = PhaseEnd::Failure)]
    end_phase_on: PhaseEnd,
    /// Builds it only if its sources have changed.
    #[field(xml = "buildOnlyIfSCMChanges")]
    build_only_if_scm_changes: bool,
    /// Asks `condition` only if they have not.
    #[field(xml = "applyConditionOnlyIfNoSCMChanges")]
    apply_condition_only_if_no_scm_changes: bool,
}

/// The result of one job that ends its whole phase.
#[text_enum]
pub enum PhaseEnd {
    /// None.
    Never,
    /// A failure.
    Failure,
    /// An unstable build, or worse.
    Unstable,
}
