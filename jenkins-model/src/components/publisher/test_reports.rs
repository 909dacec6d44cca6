use std::mem::take;

use crate::{components::declare::*, publisher::TestDataPublisher};

/// Shows the test results of downstream builds as one report.
#[component(
    Publisher,
    class = "hudson.tasks.test.AggregatedTestResultPublisher",
    plugin = "junit",
    job_dsl = "aggregateDownstreamTestResults"
)]
pub struct AggregateTestResults {
    /// The jobs, separated by commas; by default all that are downstream.
    #[field(jobs)]
    jobs: Option<String>,
    /// Also counts failed builds.
    include_failed_builds: bool,
}

/// Adds to the test report of a Maven job.
#[component(Publisher, class = "hudson.maven.MavenTestDataPublisher", plugin = "maven-plugin")]
pub struct MavenTestData {
    /// What plugins add.
    test_data_publishers: Vec<TestDataPublisher>,
}

/// Lets people say that they are repairing a failed test.
#[component(
    TestDataPublisher,
    class = "hudson.plugins.claim.ClaimTestDataPublisher",
    plugin = "claim",
    job_dsl = "allowClaimingOfFailedTests"
)]
pub struct ClaimFailedTests {
    /// Offers that in the table of results too.
    #[field(xml = "displayClaimActionsInTestResultsTable")]
    show_in_table: bool,
}

/// Shows how steady each test has been.
#[component(
    TestDataPublisher,
    class = "de.esailors.jenkins.teststability.StabilityTestDataPublisher",
    plugin = "test-stability",
    job_dsl = "publishTestStabilityData"
)]
pub struct TestStability {}

/// Keeps files with the tests that name them.
#[component(
    TestDataPublisher,
    class = "hudson.plugins.junitattachments.AttachmentPublisher",
    plugin = "junit-attachments",
    job_dsl = "publishTestAttachments"
)]
pub struct TestAttachments {
    /// Also lists them on the page of the test's class.
    #[field(absent = true)]
    show_attachments_at_class_level: bool,
    /// Leaves the lines that name them in the test's output.
    #[field(absent = true)]
    show_attachments_in_std_out: bool,
}

/// Reads TestNG's reports.
#[component(Publisher, class = "hudson.plugins.testng.Publisher", plugin = "testng-plugin", job_dsl = "archiveTestNG",
    normalize = normalize_testng)]
pub struct Testng {
    /// Ant patterns of the reports.
    #[field(xml = "reportFilenamePattern", default = "**/testng-results.xml")]
    reports: String,
    /// Shows the descriptions of tests as text, and not as HTML.
    #[field(xml = "escapeTestDescp", default = true)]
    escape_descriptions: bool,
    /// Does the same for the messages of exceptions.
    #[field(xml = "escapeExceptionMsg", default = true)]
    escape_exceptions: bool,
    /// Fails the build if a configuration method fails.
    failure_on_failed_test_config: bool,
    /// Includes failed builds in the chart.
    show_failed_builds: bool,
    /// The old form of `unstable_skips` at 0.
    #[field(legacy)]
    unstable_on_skipped_tests: bool,
    /// The skipped tests above which the build is unstable.
    #[field(default = 100)]
    unstable_skips: Option<u32>,
    /// The failed tests above which the build is unstable.
    unstable_fails: u32,
    /// The skipped tests above which the build fails.
    #[field(absent = 100)]
    failed_skips: u32,
    /// The failed tests above which the build fails.
    #[field(absent = 100)]
    failed_fails: u32,
    /// The unit of these four.
    #[field(absent = TestLimitUnit::Percent)]
    threshold_mode: TestLimitUnit,
}

fn normalize_testng(testng: &mut Testng) {
    let old = if take(&mut testng.unstable_on_skipped_tests) { 0 } else { 100 };
    testng.unstable_skips.get_or_insert(old);
}

/// The unit of a limit on tests.
#[text_enum]
pub enum TestLimitUnit {
    /// A number of tests.
    #[xml("1")]
    Tests,
    /// A percentage of all tests.
    #[xml("2")]
    Percent,
}

/// Reads NUnit's reports.
#[component(Publisher, class = "hudson.plugins.nunit.NUnitPublisher", plugin = "nunit", takes(reports),
    normalize = normalize_nunit)]
pub struct Nunit {
    /// Ant patterns of the reports.
    #[field(xml = "testResultsPattern")]
    reports: String,
    /// Turns the next two on.
    debug: bool,
    /// Keeps the reports that were converted to JUnit's format.
    #[field(xml = "keepJUnitReports")]
    keep_junit_reports: bool,
    /// Only converts, and records nothing.
    #[field(xml = "skipJUnitArchiver")]
    skip_junit_archiver: bool,
    /// How many percent of health each percent of failed tests costs.
    #[field(absent = 1.0)]
    health_scale_factor: f64,
    /// Fails the build if there is no report.
    #[field(default = true)]
    fail_if_no_results: bool,
    /// Fails the build if a test fails, and does not only make it unstable.
    failed_tests_fail_build: bool,
}

fn normalize_nunit(nunit: &mut Nunit) {
    nunit.keep_junit_reports &= nunit.debug;
    nunit.skip_junit_archiver &= nunit.debug;
}

/// Reads MSTest's reports.
#[component(Publisher, class = "hudson.plugins.mstest.MSTestPublisher", plugin = "mstest")]
pub struct Mstest {
    /// Ant patterns of the reports.
    #[field(xml = "testResultsFile", default = "**/*.trx")]
    reports: String,
    /// Fails the build if there is no report.
    #[field(default = true)]
    fail_on_error: bool,
    /// Keeps all the output of tests.
    keep_long_stdio: bool,
    /// How much is logged, such as `DEBUG`.
    #[field(absent = "INFO")]
    log_level: String,
    /// When the last build began.
    #[field(runtime)]
    build_time: u64,
}

/// Reads results in the Test Anything Protocol.
#[component(Publisher, class = "org.tap4j.plugin.TapPublisher", plugin = "tap", takes(reports))]
pub struct Tap {
    /// Ant patterns of the reports.
    #[field(xml = "testResults")]
    reports: String,
    /// Fails the build if there is no report.
    fail_if_no_results: bool,
    /// Fails the build if a test fails.
    failed_tests_mark_build_as_failure: bool,
    /// Copies the reports to the log.
    output_tap_to_console: bool,
    /// Reads nested tests.
    #[field(default = false, absent = true)]
    enable_subtests: bool,
    /// Ignores reports that are older than the build.
    discard_old_reports: bool,
    /// Counts a `TODO` as a failure.
    #[field(default = false, absent = true)]
    todo_is_failure: bool,
    /// Shows comments with the tests.
    #[field(default = false, absent = true)]
    include_comment_diagnostics: bool,
    /// Compares the number of tests with the plan.
    validate_number_of_tests: bool,
    /// Rejects a report without a plan.
    #[field(absent = true)]
    plan_required: bool,
    /// Logs each report that is read.
    #[field(absent = true)]
    verbose: bool,
    /// Hides tests that pass.
    show_only_failures: bool,
    /// Drops a level that holds only one test.
    strip_single_parents: bool,
    /// Shows nested tests in one list.
    flatten_tap_result: bool,
    /// Drops YAML that cannot be read.
    remove_yaml_if_corrupted: bool,
    /// Does nothing after a failed build.
    skip_if_build_not_ok: bool,
}

/// Reads Robot Framework's results.
#[component(
    Publisher,
    class = "hudson.plugins.robot.RobotPublisher",
    plugin = "robot",
    job_dsl = "publishRobotFrameworkReports"
)]
pub struct RobotFramework {
    /// The folder of the build that keeps them.
    #[field(default = "robot-plugin")]
    archive_dir_name: Option<String>,
    /// The folder in the workspace.
    output_path: String,
    /// The report in it.
    #[field(default = "report.html")]
    report_file_name: String,
    /// The log in it.
    #[field(default = "log.html")]
    log_file_name: String,
    /// The results in it.
    #[field(default = "output.xml")]
    output_file_name: String,
    /// Does not keep the results file.
    disable_archive_output: bool,
    /// The percentage of passed tests from which the build is stable.
    pass_threshold: f64,
    /// The percentage below which it fails.
    unstable_threshold: f64,
    /// Ant patterns of further files to keep.
    other_files: Vec<String>,
    /// The label of a build in the chart.
    #[field(xml = "overwriteXAxisLabel")]
    x_axis_label: Option<String>,
    /// Keeps the results in memory.
    #[field(default = true)]
    enable_cache: bool,
    /// Stores the files where artifacts are stored.
    use_artifact_manager: bool,
    /// Counts skipped tests in the percentage.
    count_skipped_tests: bool,
    /// Counted only critical tests.
    #[field(legacy)]
    only_critical: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    log_file_link: Option<String>,
}

/// Reads Selenium's HTML results.
#[component(
    Publisher,
    class = "org.jvnet.hudson.plugins.seleniumhtmlreport.SeleniumHtmlReportPublisher",
    plugin = "seleniumhtmlreport",
    job_dsl = "seleniumHtmlReport"
)]
pub struct SeleniumHtmlReport {
    /// The folder of the build that keeps them.
    #[field(xml = "SELENIUM__REPORTS__TARGET", default = "seleniumReports")]
    archive_folder: String,
    /// The folder in the workspace.
    #[field(xml = "testResultsDir", default = "target")]
    directory: String,
    /// Fails the build if a file cannot be read.
    #[field(xml = "failureIfExceptionOnParsingResultFiles", default = true)]
    fail_on_unreadable: bool,
}
