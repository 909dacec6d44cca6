use crate::components::declare::*;

/// Reads JUnit XML reports.
#[component(
    Publisher,
    class = "hudson.tasks.junit.JUnitResultArchiver",
    plugin = "junit",
    job_dsl = "archiveJunit",
    takes(test_results),
    normalize = normalize,
    upgrade = upgrade,
    check = check
)]
pub struct Junit {
    /// Ant patterns of the reports, separated by commas.
    test_results: String,
    /// Kept all the output of tests, before `stdio_retention`.
    #[field(legacy)]
    keep_long_stdio: bool,
    /// Whose output is kept in full.
    stdio_retention: StdioRetention,
    /// Keeps the properties that the reports hold.
    keep_properties: bool,
    /// Keeps the names of tests as they are when several stages report.
    keep_test_names: bool,
    /// What plugins add to the report.
    test_data_publishers: Vec<TestDataPublisher>,
    /// How many percent of health each percent of failed tests costs.
    #[field(absent = 1.0)]
    health_scale_factor: f64,
    /// Does not fail the build if there is no report.
    allow_empty_results: bool,
    /// Does not send the result to the repository's checks.
    skip_publishing_checks: bool,
    /// The name of that check.
    checks_name: Option<String>,
    /// Leaves the build's result alone when tests fail.
    skip_marking_build_unstable: bool,
    /// Ignores reports that are older than the build.
    skip_old_reports: bool,
}

/// The old field stays beside the new one, for a controller whose plugin knows only that.
fn upgrade(junit: &mut Junit) {
    if junit.keep_long_stdio && junit.stdio_retention == StdioRetention::None {
        junit.stdio_retention = StdioRetention::All;
    }
}

fn normalize(junit: &mut Junit) {
    upgrade(junit);
    junit.keep_long_stdio = false;
}

fn check(junit: &Junit) -> Vec<Problem> {
    let is_only_old = junit.keep_long_stdio && junit.stdio_retention == StdioRetention::None;
    old_form(is_only_old, "keepLongStdio", "<stdioRetention>ALL</stdioRetention>")
}

/// The tests whose output is kept in full.
#[text_enum]
pub enum StdioRetention {
    /// Long output is cut for every test.
    None,
    /// Only failed tests keep all of it.
    Failed,
    /// Every test does.
    All,
}

slot! {
    /// Any addition to a test report.
    pub TestDataPublisher
}
