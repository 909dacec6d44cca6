use crate::components::declare::*;

/// Reads Cppcheck's reports.
#[component(Publisher, class = "org.jenkinsci.plugins.cppcheck.CppcheckPublisher", plugin = "cppcheck",
    normalize = normalize)]
pub struct Cppcheck {
    /// The reports, and what is made of them.
    #[field(xml = "config")]
    settings: CppcheckSettings,
    /// The old form of `settings`.
    #[field(xml = "cppcheckConfig", legacy)]
    old_settings: Option<CppcheckSettings>,
}

fn normalize(cppcheck: &mut Cppcheck) {
    if let Some(settings) = cppcheck.old_settings.take() {
        cppcheck.settings = settings;
    }
}

fn normalize_settings(settings: &mut CppcheckSettings) {
    if let Some(pattern) = settings.cppcheck_report_pattern.take() {
        settings.pattern = pattern;
    }
}

/// Cppcheck's reports, and what is made of them.
#[component(class = "org.jenkinsci.plugins.cppcheck.config.CppcheckConfig", takes(pattern),
    normalize = normalize_settings)]
pub struct CppcheckSettings {
    /// Ant patterns of the reports.
    pattern: String,
    /// The old form of `pattern`.
    #[field(legacy)]
    cppcheck_report_pattern: Option<String>,
    /// Ignores findings that name no file.
    ignore_blank_files: bool,
    /// Does not fail the build if there is no report.
    allow_no_report: bool,
    /// What changes the result of the build.
    #[field(xml = "configSeverityEvaluation")]
    limits: CppcheckLimits,
    /// The size of the trend chart and what it shows.
    #[field(xml = "configGraph")]
    chart: CppcheckChart,
}

/// The numbers of Cppcheck's findings that change the result of a build.
#[component(class = "org.jenkinsci.plugins.cppcheck.config.CppcheckConfigSeverityEvaluation")]
pub struct CppcheckLimits {
    /// The total that makes it unstable.
    threshold: Option<u32>,
    /// The new ones that make it unstable.
    new_threshold: Option<u32>,
    /// The total that fails it.
    failure_threshold: Option<u32>,
    /// The new ones that fail it.
    new_failure_threshold: Option<u32>,
    /// The total below which health is 100.
    healthy: Option<u32>,
    /// The total above which health is 0.
    #[field(xml = "unHealthy")]
    unhealthy: Option<u32>,
    /// Counts errors.
    #[field(default = true)]
    severity_error: bool,
    /// Counts warnings.
    #[field(default = true)]
    severity_warning: bool,
    /// Counts findings on style.
    #[field(default = true)]
    severity_style: bool,
    /// Counts findings on performance.
    #[field(default = true)]
    severity_performance: bool,
    /// Counts information.
    #[field(default = true)]
    severity_information: bool,
    /// Counts findings with no category.
    #[field(default = true)]
    severity_no_category: bool,
    /// Counts findings on portability.
    #[field(default = true)]
    severity_portability: bool,
}

/// The chart of Cppcheck's findings.
#[component(class = "org.jenkinsci.plugins.cppcheck.config.CppcheckConfigGraph")]
pub struct CppcheckChart {
    /// Its width in pixels.
    #[field(xml = "xSize", default = 500)]
    width: u32,
    /// Its height in pixels.
    #[field(xml = "ySize", default = 200)]
    height: u32,
    /// How many builds it shows; 0 is all.
    num_builds_in_graph: u32,
    /// Shows the total.
    #[field(default = true)]
    display_all_errors: bool,
    /// Shows errors.
    display_error_severity: bool,
    /// Shows warnings.
    display_warning_severity: bool,
    /// Shows findings on style.
    display_style_severity: bool,
    /// Shows findings on performance.
    display_performance_severity: bool,
    /// Shows information.
    display_information_severity: bool,
    /// Shows findings with no category.
    display_no_category_severity: bool,
    /// Shows findings on portability.
    display_portability_severity: bool,
}
