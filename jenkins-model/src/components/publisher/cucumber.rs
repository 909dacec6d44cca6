use crate::components::declare::*;

/// Builds a report from Cucumber's JSON results.
#[component(Publisher, class = "net.masterthought.jenkins.CucumberReportPublisher", plugin = "cucumber-reports")]
pub struct CucumberReports {
    /// Ant patterns of the results.
    #[field(default = "**/*.json")]
    file_include_pattern: String,
    /// Ant patterns of files to leave out.
    file_exclude_pattern: String,
    /// The folder that the patterns start from.
    json_report_directory: String,
    /// Tells this report from others of the same build.
    report_title: String,
    /// How many steps may fail; -1 is any number.
    #[field(default = -1)]
    failed_steps_number: i32,
    /// How many may be skipped.
    #[field(default = -1)]
    skipped_steps_number: i32,
    /// How many may be pending.
    #[field(default = -1)]
    pending_steps_number: i32,
    /// How many may be undefined.
    #[field(default = -1)]
    undefined_steps_number: i32,
    /// How many scenarios may fail.
    #[field(default = -1)]
    failed_scenarios_number: i32,
    /// How many features may fail.
    #[field(default = -1)]
    failed_features_number: i32,
    /// The percentage of steps that may fail.
    failed_steps_percentage: f64,
    /// The percentage that may be skipped.
    skipped_steps_percentage: f64,
    /// The percentage that may be pending.
    pending_steps_percentage: f64,
    /// The percentage that may be undefined.
    undefined_steps_percentage: f64,
    /// The percentage of scenarios that may fail.
    failed_scenarios_percentage: f64,
    /// The percentage of features that may fail.
    failed_features_percentage: f64,
    /// What passing a limit does to the build.
    build_status: Option<CucumberVerdict>,
    /// Also stops the build then.
    stop_build_on_failed_report: bool,
    /// A failed step does not fail its scenario.
    failed_as_not_failing_status: bool,
    /// A skipped step does not.
    skipped_as_not_failing_status: bool,
    /// A pending step does not.
    pending_as_not_failing_status: bool,
    /// An undefined step does not.
    undefined_as_not_failing_status: bool,
    /// How many builds the trends show; 0 is all.
    trends_limit: u32,
    /// The order of features.
    #[field(default = CucumberOrder::Alphabetical)]
    sorting_method: Option<CucumberOrder>,
    /// Facts that head the report.
    classifications: Vec<CucumberFact>,
    /// Scripts for its pages.
    custom_js_files: Option<String>,
    /// Style sheets for its pages.
    custom_css_files: Option<String>,
    /// Merges features with the same id.
    merge_features_by_id: bool,
    /// Merges reruns, keeping the latest result.
    merge_features_with_retest: bool,
    /// Hides hooks with no attachment or error.
    hide_empty_hooks: bool,
    /// Ignores empty results.
    #[field(xml = "skipEmptyJSONFiles")]
    skip_empty_files: bool,
    /// Shows all steps unfolded.
    expand_all_steps: bool,
    /// Ant patterns of properties files with further facts.
    classifications_file_pattern: String,
    /// The longest text that is read from JSON; 0 is the parser's limit.
    max_stream_string_length: u32,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    parallel_testing: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    plugin_url_path: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    skipped_fails: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    pending_fails: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    undefined_fails: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    missing_fails: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    no_flash_charts: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    ignore_failed_tests: bool,
}

/// A fact that heads a Cucumber report.
#[component(class = "net.masterthought.jenkins.CucumberReportPublisher$Classification", takes(key, value))]
pub struct CucumberFact {
    /// Its name.
    key: String,
    /// What the report shows beside the label.
    value: String,
}

/// What passing a limit of [`CucumberReports`] does to the build.
#[text_enum]
pub enum CucumberVerdict {
    /// Nothing.
    Unchanged,
    /// Makes it unstable.
    Unstable,
    /// Fails it.
    Failure,
}

/// The order of features in a Cucumber report.
#[text_enum]
pub enum CucumberOrder {
    /// By name.
    Alphabetical,
    /// As in the results.
    Natural,
}
