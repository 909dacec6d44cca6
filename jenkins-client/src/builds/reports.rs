//! Test and coverage reports.

use std::time::Duration;

use serde::Deserialize;

use crate::macros::{apply, open_enum, reply, with_blocking};
use crate::{Build, Result, wire};

#[apply(with_blocking)]
impl Build {
    /// Its JUnit results, if it published any. Those of matrix runs and Maven modules are merged. Needs Job/Read and
    /// the junit plugin.
    pub async fn test_report(&self) -> Result<Option<TestReport>> {
        self.attachment("testReport/api/json").await
    }

    /// Its coverage, if it published any with the jacoco plugin. Needs Job/Read.
    pub async fn coverage(&self) -> Result<Option<Coverage>> {
        self.attachment("jacoco/api/json").await
    }
}

/// The test results of a build.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(from = "AnyReport")]
#[non_exhaustive]
pub struct TestReport {
    /// How many tests passed.
    pub passed: u32,
    /// How many failed.
    pub failed: u32,
    /// How many were skipped.
    pub skipped: u32,
    /// The suites.
    pub suites: Vec<TestSuite>,
}

impl TestReport {
    /// The cases of all suites.
    pub fn cases(&self) -> impl Iterator<Item = &TestCase> {
        self.suites.iter().flat_map(|suite| &suite.cases)
    }
}

#[apply(reply)]
struct AnyReport {
    pass_count: Option<u32>,
    fail_count: u32,
    skip_count: u32,
    total_count: u32,
    suites: Vec<TestSuite>,
    child_reports: Vec<ChildReport>,
}

#[apply(reply)]
struct ChildReport {
    result: Option<TestReport>,
}

impl From<AnyReport> for TestReport {
    fn from(mut report: AnyReport) -> Self {
        report
            .suites
            .extend(report.child_reports.into_iter().filter_map(|child| child.result).flat_map(|child| child.suites));
        let rest = report.total_count.saturating_sub(report.fail_count).saturating_sub(report.skip_count);
        Self {
            passed: report.pass_count.unwrap_or(rest),
            failed: report.fail_count,
            skipped: report.skip_count,
            suites: report.suites,
        }
    }
}

/// A group of tests, usually one result file.
#[apply(reply)]
pub struct TestSuite {
    /// Its name.
    #[serde(deserialize_with = "wire::lenient")]
    pub name: String,
    /// How long it took.
    #[serde(deserialize_with = "wire::seconds", serialize_with = "crate::written::seconds")]
    pub duration: Duration,
    /// Its tests.
    pub cases: Vec<TestCase>,
}

/// One test.
#[apply(reply)]
pub struct TestCase {
    /// Its class or module.
    #[serde(deserialize_with = "wire::lenient")]
    pub class_name: String,
    /// Its name.
    #[serde(deserialize_with = "wire::lenient")]
    pub name: String,
    /// How it went.
    pub status: TestStatus,
    /// How long it took.
    #[serde(deserialize_with = "wire::seconds", serialize_with = "crate::written::seconds")]
    pub duration: Duration,
    /// For how many builds it has been failing.
    #[serde(deserialize_with = "wire::lenient")]
    pub age: u32,
    /// The message of its failure.
    pub error_details: Option<String>,
    /// The stack trace of its failure.
    pub error_stack_trace: Option<String>,
    /// Why it was skipped.
    pub skipped_message: Option<String>,
    /// Its standard output, if that was kept.
    pub stdout: Option<String>,
    /// Its standard error, if that was kept.
    pub stderr: Option<String>,
}

open_enum! {
    /// How a test went, compared with the build before.
    TestStatus {
        /// It passed.
        Passed = "PASSED",
        /// It passed, and had failed before.
        Fixed = "FIXED",
        /// It did not run.
        Skipped = "SKIPPED",
        /// It failed.
        Failed = "FAILED",
        /// It failed, and had passed before.
        Regression = "REGRESSION",
    }
}

impl TestStatus {
    /// Whether the test failed, newly or not.
    pub fn is_failure(&self) -> bool {
        matches!(self, Self::Failed | Self::Regression)
    }
}

/// What JaCoCo measured.
#[apply(reply)]
pub struct Coverage {
    /// Lines.
    #[serde(rename = "lineCoverage")]
    pub lines: CoverageCounter,
    /// Branches.
    #[serde(rename = "branchCoverage")]
    pub branches: CoverageCounter,
    /// Bytecode instructions.
    #[serde(rename = "instructionCoverage")]
    pub instructions: CoverageCounter,
    /// Methods.
    #[serde(rename = "methodCoverage")]
    pub methods: CoverageCounter,
    /// Classes.
    #[serde(rename = "classCoverage")]
    pub classes: CoverageCounter,
}

/// How many of one kind of thing the tests reached.
#[apply(reply)]
pub struct CoverageCounter {
    /// Reached.
    pub covered: u64,
    /// Not reached.
    pub missed: u64,
}
