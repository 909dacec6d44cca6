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

/// Scans a multibranch project or an organization if nothing else has for a while; by default a day.
#[component(
    Trigger,
    class = "com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger",
    alias = "jenkins.branch.IndexAtLeastTrigger",
    plugin = "cloudbees-folder",
    follow = follow_interval
)]
pub struct PeriodicScan {
    /// When Jenkins looks whether the interval has passed.
    #[field(default = "H H/4 * * *")]
    spec: Cron,
    /// The longest time between scans. This also sets a `spec` that suits it, unless that is one of your own.
    #[field(xml = "interval", default = 86_400_000, leads)]
    interval_millis: u64,
}

const MINUTE: u64 = 60_000;

/// The plugin's choice of `spec`, for an interval of up to so many minutes.
const SPECS: [(u64, &str); 7] = [
    (5, "* * * * *"),
    (30, "H/5 * * * *"),
    (60, "H/15 * * * *"),
    (480, "H/30 * * * *"),
    (1440, "H H/4 * * *"),
    (2880, "H H/12 * * *"),
    (u64::MAX, "H H * * *"),
];

fn follow_interval(scan: &mut PeriodicScan) {
    let suited = SPECS.iter().find(|(longest, _)| scan.interval_millis.div_ceil(MINUTE) <= *longest);
    if let Some((_, spec)) = suited.filter(|_| SPECS.iter().any(|(_, stock)| scan.spec.as_str() == *stock)) {
        scan.spec = String::from(*spec).into();
    }
}

/// Scans a multibranch project or an organization if nothing else has for this long.
///
/// As in Jenkins' form, the interval is at least a minute and at most 30 days.
#[must_use]
pub fn scan_every(interval: std::time::Duration) -> PeriodicScan {
    let millis = u64::try_from(interval.as_millis()).unwrap_or(u64::MAX);
    periodic_scan().interval_millis(millis.clamp(MINUTE, 30 * 24 * 60 * MINUTE))
}
