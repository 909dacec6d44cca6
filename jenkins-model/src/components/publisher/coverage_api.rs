use crate::{components::declare::*, publisher::SourceDirectory};

/// Reads coverage reports with the forerunner of [`RecordCoverage`](super::RecordCoverage).
#[component(Publisher, class = "io.jenkins.plugins.coverage.CoveragePublisher", plugin = "code-coverage-api")]
pub struct PublishCoverage {
    /// The reports.
    adapters: Vec<CoverageAdapter>,
    /// The limits for all of them together.
    global_thresholds: Vec<CoverageThreshold>,
    /// The checkout that changes come from, if there are several.
    scm: String,
    /// The character set of the sources.
    source_code_encoding: String,
    /// Further folders that hold sources.
    #[field(set, add = source_directory)]
    source_directories: Vec<SourceDirectory>,
    /// Fails the build below a limit for health.
    fail_unhealthy: bool,
    /// Fails the build below a limit for stability.
    fail_unstable: bool,
    /// Fails the build if there is no report.
    fail_no_reports: bool,
    /// Applies the limits to each package and file too.
    apply_threshold_recursively: bool,
    /// How sources are kept.
    source_file_resolver: CoverageSources,
    /// Merges the reports with others of this tag.
    tag: Option<String>,
    /// Compares a pull request with its target.
    calculate_diff_for_change_requests: bool,
    /// Fails a pull request that lowers coverage.
    #[field(xml = "failBuildIfCoverageDecreasedInChangeRequest")]
    fail_on_decrease: bool,
    /// Does not send the result to the repository's checks.
    skip_publishing_checks: bool,
    /// The name of that check.
    #[field(absent = "Code Coverage")]
    checks_name: String,
}

/// Limits for one kind of coverage.
#[component(class = "io.jenkins.plugins.coverage.threshold.Threshold", takes(target))]
pub struct CoverageThreshold {
    /// The kind, such as `Line`.
    #[field(xml = "thresholdTarget")]
    target: String,
    /// The percentage below which the build is unstable.
    unstable_threshold: f64,
    /// The percentage below which health is 0.
    unhealthy_threshold: f64,
    /// Fails the build below that.
    fail_unhealthy: bool,
}

/// How [`PublishCoverage`] keeps sources.
#[component(class = "io.jenkins.plugins.coverage.source.DefaultSourceFileResolver", takes(level))]
pub struct CoverageSources {
    /// Which builds keep them.
    level: CoverageSourceLevel,
    /// Further folders that hold them.
    #[field(set)]
    possible_paths: Option<Vec<String>>,
}

/// The builds for which [`PublishCoverage`] keeps sources.
#[text_enum]
pub enum CoverageSourceLevel {
    /// None.
    NeverStore,
    /// The last.
    StoreLastBuild,
    /// All.
    StoreAllBuild,
}

slot! {
    /// Any format that [`PublishCoverage`] reads.
    pub CoverageAdapter
}

/// Adds the fields of a format.
macro_rules! adapter {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Ant patterns of the reports.
            path: String,
            /// Shows them as one.
            merge_to_one_report: bool,
            /// The limits for these reports.
            thresholds: Vec<CoverageThreshold>,
            $($fields)*
        }
    };
}

adapter! {
    /// JaCoCo's XML reports.
    #[component(CoverageAdapter, class = "io.jenkins.plugins.coverage.adapter.JacocoReportAdapter",
        plugin = "code-coverage-api", takes(path))]
    pub struct JacocoAdapter {}
}

adapter! {
    /// Cobertura's reports.
    #[component(CoverageAdapter, class = "hudson.plugins.cobertura.adapter.CoberturaReportAdapter",
        plugin = "cobertura",
        takes(path))]
    pub struct CoberturaAdapter {}
}

adapter! {
    /// Istanbul's reports, in Cobertura's format.
    #[component(CoverageAdapter, class = "io.jenkins.plugins.coverage.adapter.IstanbulCoberturaReportAdapter",
        plugin = "code-coverage-api", takes(path))]
    pub struct IstanbulAdapter {}
}
