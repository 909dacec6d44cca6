use crate::components::declare::*;

/// Controls the link that repeats a build with its parameters.
#[component(Property, class = "com.sonyericsson.rebuild.RebuildSettings", plugin = "rebuild", job_dsl = "rebuild")]
pub struct Rebuild {
    /// Repeats it without showing the parameters first.
    auto_rebuild: bool,
    /// Hides the link.
    rebuild_disabled: bool,
}

/// Controls the search for known causes in failed builds.
#[component(
    Property,
    class = "com.sonyericsson.jenkins.plugins.bfa.model.ScannerJobProperty",
    plugin = "build-failure-analyzer",
    job_dsl = "buildFailureAnalyzer"
)]
pub struct FailureAnalysis {
    /// Leaves this job's builds out.
    do_not_scan: bool,
}

/// Controls the link that retries a failed build.
#[component(Property, class = "com.chikli.hudson.plugin.naginator.NaginatorOptOutProperty", plugin = "naginator")]
pub struct ManualRetry {
    /// Hides the link.
    opt_out: bool,
}

/// Controls desktop notifications about the job's builds.
#[component(
    Property,
    class = "org.jenkins.ci.plugins.html5_notifier.JobPropertyImpl",
    plugin = "html5-notifier-plugin"
)]
pub struct BrowserNotifications {
    /// Sends none.
    skip: bool,
}

/// Controls whether builds go to the least busy agent.
#[component(
    Property,
    class = "org.bstick12.jenkinsci.plugins.leastload.LeastLoadDisabledProperty",
    plugin = "leastload"
)]
pub struct LeastLoad {
    /// Uses Jenkins' own choice, which prefers the agent of the last build.
    #[field(xml = "leastLoadDisabled")]
    disabled: bool,
}
