use crate::components::declare::*;

/// Reads counts of lines of code.
#[component(
    Publisher,
    class = "hudson.plugins.sloccount.SloccountPublisher",
    plugin = "sloccount",
    job_dsl = "slocCount",
    takes(pattern)
)]
pub struct Sloccount {
    /// Ant patterns of the reports of SLOCCount or cloc.
    pattern: String,
    /// Their character set.
    encoding: String,
    /// Counts comments as code.
    comment_is_code: bool,
    /// How many builds the chart shows; 0 is all.
    num_builds_in_graph: u32,
    /// Also runs after a failed build.
    ignore_build_failure: bool,
}

/// Reads Crap4J's reports on complex, untested methods.
#[component(Publisher, class = "hudson.plugins.crap4j.Crap4JPublisher", plugin = "crap4j", takes(report_pattern))]
pub struct Crap4j {
    /// Ant patterns of the reports.
    report_pattern: String,
    /// The percentage of such methods at which health is 0.
    health_threshold: Option<f64>,
}

/// Reports on the dependencies between Java packages.
#[component(Publisher, class = "hudson.plugins.jdepend.JDependRecorder", plugin = "jdepend")]
pub struct Jdepend {
    /// An existing report; if empty, JDepend is run.
    #[field(xml = "configuredJDependFile")]
    report: String,
}

/// Reports what Maven's `dependency:analyze` logged.
#[component(
    Publisher,
    class = "hudson.plugins.dependencyanalyzer.DependencyAnalyzerPublisher",
    plugin = "dependencyanalyzer"
)]
pub struct DependencyAnalysis {}

/// Reads CppNCSS' measures of size and complexity.
#[component(Publisher, class = "hudson.plugins.cppncss.CppNCSSPublisher", plugin = "cppncss", takes(reports))]
pub struct Cppncss {
    /// Ant patterns of the reports.
    #[field(xml = "reportFilenamePattern")]
    reports: String,
    /// The complexity that a function may have.
    #[field(xml = "functionCcnViolationThreshold", default = 10)]
    max_complexity: Option<u32>,
    /// The statements that it may have.
    #[field(xml = "functionNcssViolationThreshold", default = 100)]
    max_statements: Option<u32>,
    /// What counts for health.
    targets: Vec<CppncssTarget>,
}

/// Limits for one of CppNCSS' measures.
#[component(class = "hudson.plugins.cppncss.CppNCSSHealthTarget", takes(metric))]
pub struct CppncssTarget {
    /// The measure.
    #[field(form = "hudson.plugins.cppncss.CppNCSSHealthMetrics")]
    metric: CppncssMetric,
    /// The value at which health is 100.
    healthy: Option<f64>,
    /// The value at which health is 0.
    unhealthy: Option<f64>,
    /// The value that makes the build unstable.
    unstable: Option<f64>,
    /// The value that fails it.
    fail: Option<f64>,
    /// The increase that fails it.
    fail_new: Option<f64>,
}

/// A measure of CppNCSS.
#[text_enum]
pub enum CppncssMetric {
    /// The complexity of all the code.
    #[xml("TOT_CCN_RATIO")]
    TotalComplexity,
    /// That of the average file.
    #[xml("AVG_FILE_CCN_RATIO")]
    AverageComplexity,
    /// The number of functions that are too complex.
    #[xml("NUMBER_OF_CCN_VIOLATED_FUNCTION")]
    ComplexFunctions,
    /// The number of functions that are too long.
    #[xml("UMBER_OF_NCSS_VIOLATED_FUNCTION")]
    LongFunctions,
}

/// Reads the reports of Clang's static analyzer.
#[component(
    Publisher,
    class = "jenkins.plugins.clangscanbuild.publisher.ClangScanBuildPublisher",
    plugin = "clang-scanbuild-plugin"
)]
pub struct ClangScanReport {
    /// How many bugs there may be.
    bug_threshold: u32,
    /// Paths whose bugs are ignored, separated by commas.
    #[field(xml = "clangexcludedpaths")]
    excluded_paths: String,
    /// The folder of the reports.
    #[field(default = "clangScanBuildReports")]
    report_folder_name: String,
    /// Makes the build unstable if there are more.
    #[field(xml = "markBuildUnstableWhenThresholdIsExceeded")]
    unstable_above_threshold: bool,
}

/// Has ClamAV scan files.
#[component(Publisher, class = "org.jenkinsci.plugins.clamav.ClamAvRecorder", plugin = "clamav", takes(includes))]
pub struct ScanForViruses {
    /// Ant patterns of the files.
    includes: String,
    /// Ant patterns of files to leave out.
    excludes: String,
}
