use crate::components::declare::*;

/// Builds again after a failure.
#[component(Publisher, class = "com.chikli.hudson.plugin.naginator.NaginatorPublisher", plugin = "naginator",
    job_dsl = "retryBuild", normalize = normalize)]
pub struct RetryBuild {
    /// What the log has to hold, with `check_regexp`.
    regexp_for_rerun: String,
    /// Also builds again after an unstable build.
    rerun_if_unstable: bool,
    /// Builds only the failed combinations of a matrix job.
    rerun_matrix_part: bool,
    /// Builds again only if the log matches.
    check_regexp: bool,
    /// The old form of `regexp_for_matrix_strategy`.
    #[field(legacy)]
    regexp_for_matrix_parent: Option<bool>,
    /// The logs of a matrix job that are searched.
    #[field(default = RetryMatrixLogs::Parent)]
    regexp_for_matrix_strategy: Option<RetryMatrixLogs>,
    /// What happens if no combination is left to build.
    no_child_strategy: RetryWithoutCombination,
    /// The pause before each try.
    #[field(default = fixed_delay(0), absent = progressive_delay(300,10_800))]
    delay: RetryDelay,
    /// How often it tries in a row; 0 is no limit.
    #[field(xml = "maxSchedule")]
    max_retries: u32,
}

fn normalize(retry: &mut RetryBuild) {
    let searched_parent = retry.regexp_for_matrix_parent.take().unwrap_or(true);
    let old = if searched_parent { RetryMatrixLogs::Parent } else { RetryMatrixLogs::ChildrenRetryMatched };
    retry.regexp_for_matrix_strategy.get_or_insert(old);
}

/// The logs of a matrix job that [`RetryBuild`] searches.
#[text_enum]
pub enum RetryMatrixLogs {
    /// That of the build as a whole.
    #[xml("TestParent")]
    Parent,
    /// Those of the combinations; one match retries all.
    #[xml("TestChildrenRetriggerAll")]
    ChildrenRetryAll,
    /// Those of the combinations; only those that match are retried.
    #[xml("TestChildrenRetriggerMatched")]
    ChildrenRetryMatched,
}

/// What [`RetryBuild`] does if no combination of a matrix job is left to build.
#[text_enum]
pub enum RetryWithoutCombination {
    /// Builds all.
    #[xml("RerunWhole")]
    RerunWhole,
    /// Builds the job with none.
    #[xml("RerunEmpty")]
    RerunEmpty,
    /// Nothing.
    #[xml("DontRun")]
    DontRun,
}

slot! {
    /// Any pause before a [`RetryBuild`].
    pub RetryDelay
}

/// The same pause each time.
#[component(
    RetryDelay,
    class = "com.chikli.hudson.plugin.naginator.FixedDelay",
    plugin = "naginator",
    job_dsl = "fixedDelay",
    takes(seconds)
)]
pub struct FixedDelay {
    /// Its length.
    #[field(xml = "delay")]
    seconds: u32,
}

/// A pause that grows with each failure.
#[component(
    RetryDelay,
    class = "com.chikli.hudson.plugin.naginator.ProgressiveDelay",
    plugin = "naginator",
    job_dsl = "progressiveDelay",
    takes(increment_seconds, max_seconds)
)]
pub struct ProgressiveDelay {
    /// What it grows by.
    #[field(xml = "increment")]
    increment_seconds: u32,
    /// Its greatest length.
    #[field(xml = "max")]
    max_seconds: u32,
}
