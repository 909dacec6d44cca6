use std::mem::take;

use crate::{
    components::declare::*,
    step::{SecureScript, secure_script},
};

/// Keeps builds in the queue while certain other jobs run.
#[component(
    Property,
    class = "hudson.plugins.buildblocker.BuildBlockerProperty",
    plugin = "build-blocker-plugin",
    job_dsl = "blockOn",
    takes(jobs)
)]
pub struct BlockOn {
    /// Whether the rule applies.
    #[field(xml = "useBuildBlocker", switch, default = true)]
    enabled: bool,
    /// Where a running job blocks.
    #[field(xml = "blockLevel", absent = BlockLevel::Undefined, default = BlockLevel::Global)]
    level: BlockLevel,
    /// Which queued builds block too.
    scan_queue_for: BlockingQueueItems,
    /// Regular expressions for the jobs' names, one a line.
    #[field(xml = "blockingJobs")]
    jobs: String,
}

/// Where a running job blocks another.
#[text_enum]
pub enum BlockLevel {
    /// Anywhere.
    Global,
    /// Only on its own agent.
    Node,
    /// Not chosen.
    Undefined,
}

/// The queued builds that block a job.
#[text_enum]
pub enum BlockingQueueItems {
    /// None.
    Disabled,
    /// Those that only wait for an executor.
    Buildable,
    /// Every one.
    All,
}

/// Limits how many builds run at once.
#[component(Property, class = "hudson.plugins.throttleconcurrents.ThrottleJobProperty", plugin = "throttle-concurrents",
    job_dsl = "throttleConcurrentBuilds", normalize = normalize_throttle, follow = follow_categories,
    check = check_throttle)]
pub struct Throttle {
    /// The old form of `categories`.
    #[field(xml = "category", legacy)]
    single_category: Option<String>,
    /// The most on one agent; 0 is no limit.
    #[field(xml = "maxConcurrentPerNode")]
    max_per_node: u32,
    /// The most in all; 0 is no limit.
    #[field(xml = "maxConcurrentTotal")]
    max_total: u32,
    /// The controller's categories whose limits apply. In a throttle with no limit of its own, this also sets `scope`.
    #[field(form = "java.util.concurrent.CopyOnWriteArrayList", leads)]
    categories: Vec<String>,
    /// Whether the limits apply.
    #[field(xml = "throttleEnabled", switch, default = true)]
    enabled: bool,
    /// Whose limits apply.
    #[field(xml = "throttleOption", default = ThrottleScope::Project)]
    scope: Option<ThrottleScope>,
    /// Never runs two builds with the same parameters at once.
    #[field(xml = "limitOneJobWithMatchingParams")]
    one_per_parameters: bool,
    /// What counts in a matrix job.
    matrix_options: Option<ThrottleMatrix>,
    /// The parameters that are compared, separated by commas; empty for all.
    #[field(xml = "paramsToUseForLimit")]
    compared_parameters: String,
    /// The version of this form.
    #[field(default = 1)]
    config_version: u32,
    /// The old form of `matrix_options`.
    #[field(legacy)]
    throttle_configuration: bool,
}

/// Whose limits a [`Throttle`] applies.
#[text_enum]
pub enum ThrottleScope {
    /// The job's own.
    #[xml("project")]
    Project,
    /// Those of its categories.
    #[xml("category")]
    Category,
}

/// What a [`Throttle`] counts in a matrix job.
#[component(class = "hudson.plugins.throttleconcurrents.ThrottleMatrixProjectOptions")]
pub struct ThrottleMatrix {
    /// Counts the parent builds.
    #[field(xml = "throttleMatrixBuilds", default = true)]
    builds: bool,
    /// Counts the builds of each combination.
    #[field(xml = "throttleMatrixConfigurations")]
    configurations: bool,
}

fn follow_categories(throttle: &mut Throttle) {
    if !throttle.categories.is_empty() && (throttle.max_per_node, throttle.max_total) == (0, 0) {
        throttle.scope = Some(ThrottleScope::Category);
    }
}

fn check_throttle(throttle: &Throttle) -> Vec<Problem> {
    let is_ignored =
        throttle.enabled && throttle.scope == Some(ThrottleScope::Project) && !throttle.categories.is_empty();
    warn_if(
        is_ignored,
        "throttleOption",
        "with the scope `project` the categories have no effect; set it to `category`",
    )
}

fn normalize_throttle(throttle: &mut Throttle) {
    throttle.categories.extend(throttle.single_category.take());
    if throttle.config_version < 1 && throttle.scope.is_none() {
        throttle.scope = Some(ThrottleScope::Project);
        if !throttle.categories.is_empty() {
            (throttle.scope, throttle.max_per_node, throttle.max_total) = (Some(ThrottleScope::Category), 0, 0);
        }
    }
    throttle.config_version = 1;
    if take(&mut throttle.throttle_configuration) {
        throttle.matrix_options.get_or_insert_with(|| throttle_matrix().builds(false).configurations(true));
    }
}

/// Spaces builds out, so that only so many start in a period.
#[component(
    Property,
    class = "jenkins.branch.RateLimitBranchProperty$JobPropertyImpl",
    plugin = "branch-api",
    takes(count, period)
)]
pub struct RateLimitBuilds {
    /// The span of time in which builds are counted.
    #[field(xml = "durationName")]
    period: RatePeriod,
    /// How many builds may start in it.
    #[field(default = 1)]
    count: u32,
    /// Exempts builds that a user starts.
    #[field(default = true)]
    user_boost: bool,
}

/// The period of a rate limit.
#[text_enum]
pub enum RatePeriod {
    /// An hour.
    #[xml("hour")]
    Hour,
    /// A second.
    #[xml("second")]
    Second,
    /// A minute.
    #[xml("minute")]
    Minute,
    /// A day.
    #[xml("day")]
    Day,
    /// A week.
    #[xml("week")]
    Week,
    /// A month.
    #[xml("month")]
    Month,
    /// A year.
    #[xml("year")]
    Year,
}

/// Reserves resources for the length of each build.
#[component(Property, class = "org.jenkins.plugins.lockableresources.RequiredResourcesProperty",
    plugin = "lockable-resources", job_dsl = "lockableResources", normalize = normalize_lock)]
pub struct LockResources {
    /// The resources, separated by spaces.
    #[field(xml = "resourceNames")]
    names: Option<String>,
    /// The variable that gets the names of those reserved.
    #[field(xml = "resourceNamesVar")]
    variable: Option<String>,
    /// How many to reserve, where it is not all; may be a variable.
    #[field(xml = "resourceNumber")]
    quantity: Option<String>,
    /// A label that selects the resources, in place of names.
    #[field(xml = "labelName")]
    label: Option<String>,
    /// An expression that selects the resources, in place of names.
    #[field(xml = "resourceMatchScript")]
    match_script: Option<SecureScript>,
    /// How long to wait for them; 0 is no limit.
    #[field(xml = "lockTimeout")]
    timeout: u64,
    /// The unit of that wait.
    #[field(xml = "lockTimeoutUnit")]
    timeout_unit: LockTimeUnit,
}

/// The unit of the wait for a lock.
#[text_enum]
pub enum LockTimeUnit {
    /// Minutes.
    Minutes,
    /// Seconds.
    Seconds,
    /// Hours.
    Hours,
}

fn normalize_lock(lock: &mut LockResources) {
    let script = lock.label.as_deref().and_then(|label| label.strip_prefix("groovy:"));
    if let (Some(script), None) = (script, &lock.match_script) {
        lock.match_script = Some(secure_script(script).sandbox(false));
        lock.label = None;
    }
}

/// Sets the job's place in the queue.
#[component(
    Property,
    class = "jenkins.advancedqueue.priority.strategy.PriorityJobProperty",
    plugin = "PrioritySorter",
    job_dsl = "priority",
    takes(priority)
)]
pub struct Priority {
    /// Whether the priority applies.
    #[field(xml = "useJobPriority", switch, default = true)]
    enabled: bool,
    /// Lower numbers go first; -1 is the controller's default.
    priority: i32,
}

/// The form of [`Priority`] in version 2 of the plugin.
#[component(
    Property,
    class = "jenkins.advancedqueue.AdvancedQueueSorterJobProperty",
    plugin = "PrioritySorter",
    takes(priority)
)]
pub struct AdvancedQueuePriority {
    /// Whether the priority applies.
    #[field(xml = "useJobPriority", switch, default = true)]
    enabled: bool,
    /// Lower numbers go first; -1 is the controller's default.
    priority: i32,
}

/// The form of [`Priority`] in version 1 of the plugin.
#[component(
    Property,
    class = "hudson.queueSorter.PrioritySorterJobProperty",
    plugin = "PrioritySorter",
    takes(priority)
)]
pub struct QueueWeight {
    /// Higher numbers go first.
    priority: i32,
}

/// Reserves a share of an agent's executors for each build.
#[component(
    Property,
    class = "com.suryagaddipati.jenkins.SlaveUtilizationProperty",
    plugin = "slave-utilization-plugin"
)]
pub struct AgentUtilization {
    /// Whether the share is reserved.
    #[field(xml = "needsExclusiveAccessToNode")]
    enabled: bool,
    /// Runs only one build of this job on an agent.
    #[field(xml = "singleInstancePerSlave")]
    one_per_agent: bool,
    /// The share.
    #[field(xml = "slaveUtilizationPercentage")]
    percentage: u32,
}

/// Lets each build occupy several executors.
#[component(
    Property,
    class = "hudson.plugins.heavy_job.HeavyJobProperty",
    plugin = "heavy-job",
    job_dsl = "weight",
    takes(executors)
)]
pub struct JobWeight {
    /// How many.
    #[field(xml = "weight", default = 1)]
    executors: u32,
}
