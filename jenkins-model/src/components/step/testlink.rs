use crate::components::declare::*;

/// Runs the automated cases of a TestLink plan, and reports their results there.
#[component(Step, class = "hudson.plugins.testlink.TestLinkBuilder", plugin = "testlink", takes(server, project, plan))]
pub struct Testlink {
    /// The server in the controller's settings.
    #[field(xml = "testLinkName")]
    server: String,
    /// The test project.
    #[field(xml = "testProjectName")]
    project: String,
    /// The test plan.
    #[field(xml = "testPlanName")]
    plan: String,
    /// The build in TestLink.
    build_name: String,
    /// The TestLink platform that results are recorded for.
    platform_name: String,
    /// The cases' custom fields to fetch, separated by commas.
    custom_fields: String,
    /// The plan's custom fields to fetch.
    test_plan_custom_fields: String,
    /// What runs once.
    single_build_steps: Option<Vec<Step>>,
    /// What runs before the first case.
    #[field(xml = "beforeIteratingAllTestCasesBuildSteps")]
    before_steps: Option<Vec<Step>>,
    /// What runs for each case.
    #[field(xml = "iterativeBuildSteps")]
    case_steps: Option<Vec<Step>>,
    /// What runs after the last case.
    #[field(xml = "afterIteratingAllTestCasesBuildSteps")]
    after_steps: Option<Vec<Step>>,
    /// Blocks the remaining cases once one fails.
    transactional: bool,
    /// Fails the build if a case fails.
    failed_tests_mark_build_as_failure: bool,
    /// Fails the build if no result is found.
    fail_if_no_results: bool,
    /// Fails the build if a case did not run.
    fail_on_not_run: bool,
    /// An object without settings that sorts the cases.
    #[field(xml = "executionOrderComparator", runtime, default = Element::new("executionOrderComparator"))]
    order: Option<Element>,
    /// Whether a case of the last build failed.
    #[field(runtime)]
    failure: bool,
    /// How results are matched with cases.
    result_seekers: Vec<TestlinkSeeker>,
}

slot! {
    /// Any way of matching test reports with the cases of [`Testlink`].
    pub TestlinkSeeker
}

/// Declares a seeker with the fields that all have.
macro_rules! seeker {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The reports, as an Ant pattern.
            include_pattern: String,
            /// The custom field that holds the name to match.
            key_custom_field: String,
            /// Sends the details of each result as notes.
            include_notes: bool,
            $($fields)*
        }
    };
}

seeker! {
    /// Matches JUnit results by the name of the case.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.JUnitCaseNameResultSeeker", plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkJunitCase {
        /// Uploads the report.
        #[field(xml = "attachJUnitXML")]
        attach_report: bool,
    }
}

seeker! {
    /// Matches JUnit results by class.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.JUnitCaseClassNameResultSeeker",
        plugin = "testlink", takes(include_pattern, key_custom_field))]
    pub struct TestlinkJunitClass {
        /// Uploads the report.
        #[field(xml = "attachJUnitXML")]
        attach_report: bool,
    }
}

seeker! {
    /// Matches JUnit results by `class#method`.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.JUnitMethodNameResultSeeker",
        plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkJunitMethod {
        /// Uploads the report.
        #[field(xml = "attachJUnitXML")]
        attach_report: bool,
    }
}

seeker! {
    /// Matches JUnit results by suite.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.JUnitSuiteNameResultSeeker",
        plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkJunitSuite {
        /// Uploads the report.
        #[field(xml = "attachJUnitXML")]
        attach_report: bool,
    }
}

seeker! {
    /// Matches TestNG results by `class#method`.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.TestNGMethodNameResultSeeker",
        plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkTestngMethod {
        /// Uploads the report.
        #[field(xml = "attachTestNGXML")]
        attach_report: bool,
        /// Reports skipped tests as blocked.
        mark_skipped_test_as_blocked: bool,
        /// An object without settings that old versions stored.
        #[field(runtime)]
        parser: Option<Element>,
    }
}

seeker! {
    /// Matches TestNG results by class.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.TestNGClassNameResultSeeker",
        plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkTestngClass {
        /// Uploads the report.
        #[field(xml = "attachTestNGXML")]
        attach_report: bool,
        /// Reports skipped tests as blocked.
        mark_skipped_test_as_blocked: bool,
    }
}

seeker! {
    /// Matches TestNG results by suite.
    #[component(TestlinkSeeker, class = "hudson.plugins.testlink.result.TestNGSuiteNameResultSeeker",
        plugin = "testlink",
        takes(include_pattern, key_custom_field))]
    pub struct TestlinkTestngSuite {
        /// Uploads the report.
        #[field(xml = "attachTestNGXML")]
        attach_report: bool,
        /// Reports skipped tests as blocked.
        mark_skipped_test_as_blocked: bool,
    }
}
