use std::mem::take;

use crate::components::declare::*;

/// Stops a build that takes too long.
#[component(Wrapper, class = "hudson.plugins.build_timeout.BuildTimeoutWrapper", plugin = "build-timeout",
    job_dsl = "timeout", takes(strategy), normalize = normalize)]
pub struct Timeout {
    /// When it has.
    strategy: TimeoutStrategy,
    /// A variable that gets the limit, in milliseconds.
    #[field(xml = "timeoutEnvVar")]
    variable: Option<String>,
    /// The old form of [`FailOnTimeout`].
    #[field(legacy)]
    fail_build: bool,
    /// The old form of [`DescribeOnTimeout`].
    #[field(legacy)]
    writing_description: bool,
    /// What happens then. With none, the build is aborted.
    #[field(xml = "operationList", default = Vec::<TimeoutAction>::new())]
    actions: Option<Vec<TimeoutAction>>,
    /// The old form of [`AbsoluteTimeout`].
    #[field(legacy)]
    timeout_minutes: u32,
    /// The old form of [`ElasticTimeout`].
    #[field(legacy)]
    timeout_percentage: u32,
    /// The old form of `strategy`.
    #[field(legacy)]
    timeout_type: String,
    /// The old form of [`ElasticTimeout`].
    #[field(legacy)]
    timeout_minutes_elastic_default: Option<u32>,
}

fn normalize(timeout: &mut Timeout) {
    let kind = take(&mut timeout.timeout_type).to_ascii_lowercase();
    let (minutes, percentage) = (take(&mut timeout.timeout_minutes), take(&mut timeout.timeout_percentage));
    let fallback = timeout.timeout_minutes_elastic_default.take().unwrap_or(60);
    let (fail, describe) = (take(&mut timeout.fail_build), take(&mut timeout.writing_description));
    if !timeout.strategy.is_blank() && timeout.actions.is_some() {
        return;
    }
    if kind == "elastic" {
        timeout.strategy = elastic_timeout().percentage(percentage.to_string()).minutes(fallback.to_string()).into();
    } else if kind == "likelystuck" {
        timeout.strategy = likely_stuck_timeout().into();
    } else if timeout.strategy.is_blank() {
        timeout.strategy = absolute_timeout(minutes.max(SHORTEST_MINUTES)).into();
    }
    timeout.actions.get_or_insert_with(|| {
        let outcome = if fail { "failed" } else { "aborted" };
        let description = format!("Build timed out (after {{0}} minutes). Marking the build as {outcome}.");
        let stop = if fail { fail_on_timeout().into() } else { abort_on_timeout().into() };
        if describe { vec![describe_on_timeout(description).into(), stop] } else { vec![stop] }
    });
}

const SHORTEST_MINUTES: u32 = 3;

/// Times out after a fixed number of minutes.
#[must_use]
pub fn absolute_timeout(minutes: u32) -> AbsoluteTimeout {
    absolute_timeout_from(minutes.to_string())
}

/// Times out when the log has not grown for this many seconds.
#[must_use]
pub fn no_activity_timeout(seconds: u32) -> NoActivityTimeout {
    no_activity_timeout_from(seconds.to_string())
}

fn normalize_no_activity(strategy: &mut NoActivityTimeout) {
    let millis = take(&mut strategy.millis);
    strategy.seconds.get_or_insert_with(|| (millis / 1000).to_string());
}

slot! {
    /// Any rule for when a build has taken too long.
    pub TimeoutStrategy
}

/// Times out after a fixed time, given as text. [`absolute_timeout`] takes a number.
#[component(TimeoutStrategy, class = "hudson.plugins.build_timeout.impl.AbsoluteTimeOutStrategy",
    plugin = "build-timeout", job_dsl = "absolute", builder = absolute_timeout_from, takes(minutes))]
pub struct AbsoluteTimeout {
    /// The limit, which may be a variable.
    #[field(xml = "timeoutMinutes", default = "3")]
    minutes: String,
}

/// Times out when the log stops growing for a time, given as text. [`no_activity_timeout`] takes a number.
#[component(TimeoutStrategy, class = "hudson.plugins.build_timeout.impl.NoActivityTimeOutStrategy",
    plugin = "build-timeout", job_dsl = "noActivity", builder = no_activity_timeout_from, takes(seconds),
    normalize = normalize_no_activity)]
pub struct NoActivityTimeout {
    /// The old form of `seconds`.
    #[field(xml = "timeout", legacy)]
    millis: u64,
    /// The longest silence, which may be a variable.
    #[field(xml = "timeoutSecondsString", default = "180")]
    seconds: Option<String>,
}

/// Times out when a build takes much longer than recent good ones. Each number may be a variable.
#[component(
    TimeoutStrategy,
    class = "hudson.plugins.build_timeout.impl.ElasticTimeOutStrategy",
    plugin = "build-timeout",
    job_dsl = "elastic"
)]
pub struct ElasticTimeout {
    /// The limit, as a share of their average.
    #[field(xml = "timeoutPercentage", default = "150")]
    percentage: String,
    /// How many are averaged.
    #[field(xml = "numberOfBuilds", default = "3")]
    builds: String,
    /// Never sets the limit below `minutes`.
    #[field(xml = "failSafeTimeoutDuration")]
    at_least_minutes: bool,
    /// The limit while there are no good builds.
    #[field(xml = "timeoutMinutesElasticDefault", default = "60")]
    minutes: String,
}

/// Times out when Jenkins judges the build to be stuck.
#[component(
    TimeoutStrategy,
    class = "hudson.plugins.build_timeout.impl.LikelyStuckTimeOutStrategy",
    plugin = "build-timeout",
    job_dsl = "likelyStuck"
)]
pub struct LikelyStuckTimeout {}

/// Times out at a time of day.
#[component(
    TimeoutStrategy,
    class = "hudson.plugins.build_timeout.impl.DeadlineTimeOutStrategy",
    plugin = "build-timeout",
    takes(time)
)]
pub struct DeadlineTimeout {
    /// The time, as `HH:MM` or `HH:MM:SS`.
    #[field(xml = "deadlineTime")]
    time: String,
    /// How long after it a build that starts is stopped at once.
    #[field(xml = "deadlineToleranceInMinutes", default = 1)]
    tolerance_minutes: u32,
}

slot! {
    /// Anything that happens when a build times out.
    pub TimeoutAction
}

/// Aborts the build.
#[component(
    TimeoutAction,
    class = "hudson.plugins.build_timeout.operations.AbortOperation",
    plugin = "build-timeout",
    job_dsl = "abortBuild"
)]
pub struct AbortOnTimeout {}

/// Fails the build.
#[component(
    TimeoutAction,
    class = "hudson.plugins.build_timeout.operations.FailOperation",
    plugin = "build-timeout",
    job_dsl = "failBuild"
)]
pub struct FailOnTimeout {}

/// Adds to the build's description.
#[component(
    TimeoutAction,
    class = "hudson.plugins.build_timeout.operations.WriteDescriptionOperation",
    plugin = "build-timeout",
    job_dsl = "writeDescription",
    takes(description)
)]
pub struct DescribeOnTimeout {
    /// The text, with `{0}` for the limit in minutes.
    description: String,
}

/// Aborts the build and starts another.
#[component(
    TimeoutAction,
    class = "hudson.plugins.build_timeout.operations.AbortAndRestartOperation",
    plugin = "build-timeout"
)]
pub struct RestartOnTimeout {
    /// How often; 0 is no limit. It may be a variable.
    #[field(default = "0")]
    max_restarts: String,
}

/// Runs a step.
#[component(
    TimeoutAction,
    class = "hudson.plugins.build_timeout.operations.BuildStepOperation",
    plugin = "build-timeout",
    takes(step)
)]
pub struct StepOnTimeout {
    /// What is run when the time is up.
    #[field(xml = "buildstep")]
    step: Step,
    /// Goes on to the next action if it fails.
    #[field(default = true)]
    continue_even_failed: bool,
    /// Lets it start processes.
    create_launcher: bool,
}
