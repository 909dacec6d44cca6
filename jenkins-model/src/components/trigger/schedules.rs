use crate::components::declare::*;

/// Builds on a schedule whose lines set parameters, such as `@midnight %type=nightly`.
#[component(Trigger, class = "org.jenkinsci.plugins.parameterizedscheduler.ParameterizedTimerTrigger",
    plugin = "parameterized-scheduler", takes(schedule), check = check_lines)]
pub struct ParameterizedCron {
    /// Stays empty: the plugin reads `schedule`.
    spec: Cron,
    /// The lines, as [`ParameterizedSchedule`](crate::cron::ParameterizedSchedule) reads them.
    #[field(xml = "parameterizedSpecification")]
    schedule: String,
}

fn check_lines(trigger: &ParameterizedCron) -> Vec<Problem> {
    let error = crate::cron::ParameterizedSchedule::parse(&trigger.schedule, None).err();
    error.map(|error| Problem::error("parameterizedSpecification", error.to_string())).into_iter().collect()
}

/// Scans a multibranch project or an organization if nothing else has for a while; by default a day. [`scan_every`]
/// sets both fields to suit each other.
#[component(
    Trigger,
    class = "com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger",
    alias = "jenkins.branch.IndexAtLeastTrigger",
    plugin = "cloudbees-folder"
)]
pub struct PeriodicScan {
    /// When Jenkins looks whether the interval has passed.
    #[field(default = "H H/4 * * *")]
    spec: Cron,
    /// The longest time between scans.
    #[field(xml = "interval", default = 86_400_000)]
    interval_millis: u64,
}

/// Scans a multibranch project or an organization if nothing else has for this long.
///
/// As in Jenkins' form, the interval is at least a minute and at most 30 days.
#[must_use]
pub fn scan_every(interval: std::time::Duration) -> PeriodicScan {
    const MINUTE: u64 = 60_000;
    let millis = u64::try_from(interval.as_millis()).unwrap_or(u64::MAX).clamp(MINUTE, 30 * 24 * 60 * MINUTE);
    let spec = match millis.div_ceil(MINUTE) {
        ..=5 => "* * * * *",
        6..=30 => "H/5 * * * *",
        31..=60 => "H/15 * * * *",
        61..=480 => "H/30 * * * *",
        481..=1440 => "H H/4 * * *",
        1441..=2880 => "H H/12 * * *",
        _ => "H H * * *",
    };
    periodic_scan().spec(spec).interval_millis(millis)
}
