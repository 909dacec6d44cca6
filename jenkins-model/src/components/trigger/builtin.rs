use crate::components::declare::*;

/// Builds on a schedule.
#[component(Trigger, class = "hudson.triggers.TimerTrigger", plugin = "core", job_dsl = "cron", builder = cron,
    takes(spec))]
pub struct Timer {
    /// When to build.
    spec: Cron,
}

/// Looks for changes in source control on a schedule, and builds if there are any.
#[component(Trigger, class = "hudson.triggers.SCMTrigger", plugin = "core", job_dsl = "scm", takes(spec))]
pub struct PollScm {
    /// When to look. With no lines, only a hook from the repository starts a poll.
    spec: Cron,
    /// Does not poll when a hook from the repository asks to.
    ignore_post_commit_hooks: bool,
}
