use std::mem::take;

use crate::components::declare::*;

/// Reads the results of load tests.
#[component(Publisher, class = "hudson.plugins.performance.PerformancePublisher", plugin = "performance",
    takes(source_data_files), normalize = normalize)]
pub struct PerformanceReport {
    /// The percentage of errors above which the build fails; -1 is none.
    #[field(default = -1)]
    error_failed_threshold: i32,
    /// The percentage above which it is unstable.
    #[field(default = -1)]
    error_unstable_threshold: i32,
    /// Average times above which it is unstable, as lines of `file:milliseconds`.
    #[field(xml = "errorUnstableResponseTimeThreshold")]
    response_time_limits: String,
    /// How many percent slower fails the build; -1 is no limit.
    #[field(default = -1.0)]
    relative_failed_threshold_positive: f64,
    /// How many percent faster does.
    #[field(default = -1.0)]
    relative_failed_threshold_negative: f64,
    /// How many percent slower makes it unstable.
    #[field(default = -1.0)]
    relative_unstable_threshold_positive: f64,
    /// How many percent faster does.
    #[field(default = -1.0)]
    relative_unstable_threshold_negative: f64,
    /// The build to compare with.
    nth_build_number: u32,
    /// The time that is compared.
    config_type: ResponseTime,
    /// The time that is charted.
    graph_type: ResponseTime,
    /// Applies the relative limits, and not those on errors.
    #[field(xml = "modeOfThreshold")]
    use_relative_limits: bool,
    /// Fails the build if there are no results.
    #[field(default = true)]
    fail_build_if_no_result_file: bool,
    /// Compares with the previous build, and not with `nth_build_number`.
    compare_build_previous: bool,
    /// The choice that the form starts with.
    option_type: ResponseTime,
    /// Charts each test case.
    mode_performance_per_test_case: bool,
    /// Leaves out the times of failed requests.
    exclude_response_time: bool,
    /// Shows the charts on the job's page.
    #[field(default = true)]
    show_trend_graphs: bool,
    /// Charts requests per second.
    mode_throughput: bool,
    /// Applies the constraints in place of the limits.
    #[field(xml = "modeEvaluation")]
    use_constraints: bool,
    /// The constraints.
    constraints: Vec<PerformanceConstraint>,
    /// Does not compare with failed builds.
    ignore_failed_builds: bool,
    /// Does not compare with unstable builds.
    ignore_unstable_builds: bool,
    /// Saves the verdicts to the workspace.
    persist_constraint_log: bool,
    /// The old form of `source_data_files`.
    #[field(legacy)]
    parsers: Vec<PerformanceOldFiles>,
    /// A still older form of it.
    #[field(legacy)]
    filename: Option<String>,
    /// Ant patterns of the results, separated by semicolons.
    source_data_files: String,
    /// A regular expression for the samplers that count.
    filter_regex: Option<String>,
    /// A file to write the verdicts to, in JUnit's format.
    junit_output: String,
    /// The percentiles to show.
    #[field(default = "0,50,90,95,100")]
    percentiles: String,
    /// The build that the report compares with; 0 is the previous.
    baseline_build: u32,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    mode_relative_thresholds: bool,
    /// A report that older versions saved with the job.
    #[field(legacy, runtime)]
    xml: Option<String>,
}

fn normalize(report: &mut PerformanceReport) {
    let old = take(&mut report.parsers).into_iter().map(|parser| parser.glob).chain(report.filename.take());
    let current = Some(take(&mut report.source_data_files)).filter(|files| !files.is_empty());
    report.source_data_files = current.into_iter().chain(old).collect::<Vec<_>>().join(";");
}

/// Results of load tests, in their old form. The format is now detected.
#[component(
    class = "hudson.plugins.performance.JMeterParser",
    alias = "hudson.plugins.performance.JUnitParser",
    alias = "hudson.plugins.performance.parsers.JMeterParser",
    alias = "hudson.plugins.performance.parsers.JUnitParser",
    takes(glob)
)]
pub struct PerformanceOldFiles {
    /// Ant patterns of the files.
    glob: String,
}

/// A measure of response times.
#[text_enum]
pub enum ResponseTime {
    /// The average.
    #[xml("ART")]
    Average,
    /// The median.
    #[xml("MRT")]
    Median,
    /// The 90th percentile.
    #[xml("PRT")]
    Percentile90,
}

slot! {
    /// Any demand on the results of a load test.
    pub PerformanceConstraint
}

/// Adds the fields that all constraints have.
macro_rules! constraint {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The last verdict.
            #[field(runtime)]
            success: bool,
            /// Applies it to `test_case` alone.
            is_specified_test_case: bool,
            /// What is measured.
            #[field(xml = "meteredValue")]
            metric: PerformanceMetric,
            /// How it is compared.
            operator: PerformanceComparison,
            /// What a violation does.
            #[field(xml = "escalationLevel")]
            escalation: PerformanceEscalation,
            /// The text of the last verdict.
            #[field(runtime)]
            result_message: String,
            /// The last verdict in JUnit's format.
            #[field(runtime)]
            junit_result: String,
            /// The file of results.
            #[field(xml = "relatedPerfReport")]
            report: String,
            /// Limits the check to one test case of the report.
            #[field(xml = "testCaseBlock")]
            test_case: Option<PerformanceTestCase>,
            /// A copy of the publisher's settings.
            #[field(runtime)]
            settings: Option<Element>,
            $($fields)*
        }
    };
}

constraint! {
    /// Compares a result with a fixed value.
    #[component(PerformanceConstraint, class = "hudson.plugins.performance.constraints.AbsoluteConstraint",
        plugin = "performance", takes(report, value))]
    pub struct AbsolutePerformance {
        /// The limit that the measurement is compared with.
        value: u64,
    }
}

constraint! {
    /// Compares a result with earlier builds.
    #[component(PerformanceConstraint, class = "hudson.plugins.performance.constraints.RelativeConstraint",
        plugin = "performance", takes(report, tolerance))]
    pub struct RelativePerformance {
        /// By how many percent it may differ.
        tolerance: f64,
        /// Chooses those builds by number, and not by time.
        #[field(xml = "choicePreviousResults", default = true)]
        by_number: bool,
        /// The start of that time, as Java saves a date.
        timeframe_start: Option<String>,
        /// When the span of builds to compare with ends.
        timeframe_end: Option<String>,
        /// The choice as it was entered.
        #[field(xml = "previousResultsBlock")]
        form_values: PerformanceHistory,
        /// The start as it was entered.
        timeframe_start_string: String,
        /// The end as it was entered.
        timeframe_end_string: String,
        /// How many builds; -1 is all.
        previous_results: i32,
        /// That number as it was entered.
        previous_results_string: String,
    }
}

/// A test case of a load test.
#[component(class = "hudson.plugins.performance.constraints.blocks.TestCaseBlock", takes(name))]
pub struct PerformanceTestCase {
    /// The test case, as the report names it.
    #[field(xml = "testCase")]
    name: String,
}

/// The earlier builds that a load test is compared with.
#[component(class = "hudson.plugins.performance.constraints.blocks.PreviousResultsBlock")]
pub struct PerformanceHistory {
    /// `true` to go by number, `false` by time, or `BASELINE`.
    #[field(xml = "choicePreviousResults", default = "true")]
    choice: String,
    /// How many, or `*`.
    #[field(xml = "previousResultsString")]
    number: String,
    /// The start of the time.
    #[field(xml = "timeframeStartString")]
    start: String,
    /// When the span of builds ends.
    #[field(xml = "timeframeEndString")]
    end: String,
}

/// What a constraint on a load test measures.
#[text_enum]
pub enum PerformanceMetric {
    /// The average time.
    Average,
    /// The median time.
    Median,
    /// The 90th percentile.
    #[xml("LINE90")]
    Percentile90,
    /// The 95th percentile.
    #[xml("LINE95")]
    Percentile95,
    /// The longest time.
    Maximum,
    /// The shortest time.
    Minimum,
    /// The percentage of errors.
    #[xml("ERRORPRC")]
    Errors,
}

/// How a constraint on a load test compares.
#[text_enum]
pub enum PerformanceComparison {
    /// The result may not be greater.
    NotGreater,
    /// It may not be less.
    NotLess,
    /// It may not be the same.
    NotEqual,
}

/// What a violated constraint on a load test does.
#[text_enum]
pub enum PerformanceEscalation {
    /// It is logged.
    Information,
    /// The build is unstable.
    Warning,
    /// The build fails.
    Error,
}
