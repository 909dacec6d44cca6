use super::{AnalysisPriority, AnalysisThresholds};
use crate::components::declare::*;

/// Reads the reports of OWASP Dependency-Check.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.DependencyCheck.DependencyCheckPublisher",
    plugin = "dependency-check-jenkins-plugin",
    job_dsl = "dependencyCheck"
)]
pub struct DependencyCheckReport {
    /// The critical vulnerabilities that make the build unstable.
    unstable_total_critical: Option<u32>,
    /// The same for high severity.
    unstable_total_high: Option<u32>,
    /// The same for medium severity.
    unstable_total_medium: Option<u32>,
    /// The same for low severity.
    unstable_total_low: Option<u32>,
    /// The critical vulnerabilities that fail the build.
    failed_total_critical: Option<u32>,
    /// The same for high severity.
    failed_total_high: Option<u32>,
    /// The same for medium severity.
    failed_total_medium: Option<u32>,
    /// The same for low severity.
    failed_total_low: Option<u32>,
    /// Counts only exploitable ones for these totals.
    total_threshold_analysis_exploitable: bool,
    /// The new critical vulnerabilities that make the build unstable.
    unstable_new_critical: Option<u32>,
    /// The same for high severity.
    unstable_new_high: Option<u32>,
    /// The same for medium severity.
    unstable_new_medium: Option<u32>,
    /// The same for low severity.
    unstable_new_low: Option<u32>,
    /// The new critical vulnerabilities that fail the build.
    failed_new_critical: Option<u32>,
    /// The same for high severity.
    failed_new_high: Option<u32>,
    /// The same for medium severity.
    failed_new_medium: Option<u32>,
    /// The same for low severity.
    failed_new_low: Option<u32>,
    /// Counts only exploitable ones among the new.
    new_threshold_analysis_exploitable: bool,
    /// Ant patterns of the XML reports; if empty, the usual name.
    pattern: String,
    /// Stops the build when a limit fails it.
    stop_build: bool,
    /// Goes on if there is no report.
    skip_no_report_files: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    healthy: Option<u32>,
    /// Only older versions of the plugin use it.
    #[field(xml = "unHealthy", legacy)]
    unhealthy: Option<u32>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    threshold_limit: Option<AnalysisPriority>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    plugin_name: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    default_encoding: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    can_run_on_failed: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_previous_build_as_reference: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_stable_build_as_reference: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_delta_values: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    thresholds: Option<AnalysisThresholds>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    should_detect_modules: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    dont_compute_new: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    do_not_resolve_relative_paths: bool,
}
