use crate::{
    components::declare::*,
    publisher::{GateCriticality, SourceDirectory, SourceRetention},
};

/// Reads coverage reports.
#[component(Publisher, class = "io.jenkins.plugins.coverage.metrics.steps.CoverageRecorder", plugin = "coverage")]
pub struct RecordCoverage {
    /// The reports.
    tools: Vec<CoverageTool>,
    /// The limits that change the result of the build.
    quality_gates: Vec<CoverageGate>,
    /// The last part of the address of the results.
    id: String,
    /// The name of the results.
    name: String,
    /// Does not send the result to the repository's checks.
    skip_publishing_checks: bool,
    /// The name of that check.
    checks_name: String,
    /// The uncovered lines that are marked there.
    checks_annotation_scope: CoverageAnnotations,
    /// Reads on after a fault in a report.
    ignore_parsing_errors: bool,
    /// Fails the build if a report cannot be read.
    fail_on_error: bool,
    /// Also runs after a failed build.
    enabled_for_failure: bool,
    /// Does not follow symbolic links.
    skip_symbolic_links: bool,
    /// The checkout that changes come from, if there are several.
    scm: String,
    /// The character set of the sources.
    source_code_encoding: String,
    /// Further folders that hold sources.
    #[field(set, add = source_directory)]
    source_directories: Vec<SourceDirectory>,
    /// Which builds keep the sources.
    #[field(absent = SourceRetention::LastBuild)]
    source_code_retention: SourceRetention,
}

/// Coverage reports of one format.
#[component(class = "io.jenkins.plugins.coverage.metrics.steps.CoverageTool", takes(parser))]
pub struct CoverageTool {
    /// A helper object that the plugin saves.
    #[field(runtime)]
    jenkins: Option<Element>,
    /// Ant patterns of the reports; if empty, the format's usual ones.
    pattern: String,
    /// The format.
    parser: CoverageFormat,
}

/// The format of a coverage report.
#[text_enum]
pub enum CoverageFormat {
    /// JaCoCo's.
    Jacoco,
    /// Cobertura's.
    Cobertura,
    /// Clover's.
    Clover,
    /// Go's.
    GoCov,
    /// JUnit's test results.
    Junit,
    /// LCOV's.
    Lcov,
    /// PMD's software metrics.
    Metrics,
    /// NUnit's test results.
    Nunit,
    /// OpenCover's.
    Opencover,
    /// PIT's mutations.
    Pit,
    /// Stryker's mutations.
    Stryker,
    /// TRACE32's.
    #[xml("TRACE32")]
    Trace32,
    /// VectorCAST's.
    Vectorcast,
    /// XUnit's test results.
    Xunit,
}

/// The uncovered lines that are marked in a repository's checks.
#[text_enum]
pub enum CoverageAnnotations {
    /// Those that were changed.
    ModifiedLines,
    /// All.
    AllLines,
    /// None.
    Skip,
}

/// A coverage that the build has to reach.
#[component(class = "io.jenkins.plugins.coverage.metrics.steps.CoverageQualityGate", takes(metric, threshold))]
pub struct CoverageGate {
    /// The value, in percent for a coverage.
    threshold: f64,
    /// What happens if it is missed.
    criticality: GateCriticality,
    /// What is measured.
    metric: CoverageMetric,
    /// The code that it is measured over.
    baseline: CoverageBaseline,
}

/// What a [`CoverageGate`] measures.
#[text_enum]
pub enum CoverageMetric {
    /// Covered lines.
    Line,
    /// Covered branches.
    Branch,
    /// Covered instructions.
    Instruction,
    /// Covered methods.
    Method,
    /// Covered classes.
    Class,
    /// Covered files.
    File,
    /// Covered packages.
    Package,
    /// Covered modules.
    Module,
    /// Covered MC/DC pairs.
    McdcPair,
    /// Covered calls.
    FunctionCall,
    /// Killed mutations.
    Mutation,
    /// Killed mutations among those that are covered.
    TestStrength,
    /// The number of tests.
    Tests,
    /// The share of tests that pass.
    TestSuccessRate,
    /// Lines of code.
    Loc,
    /// Statements.
    Ncss,
    /// Cyclomatic complexity.
    CyclomaticComplexity,
    /// Cognitive complexity.
    CognitiveComplexity,
    /// The number of paths.
    NpathComplexity,
}

/// The code that a [`CoverageGate`] looks at.
#[text_enum]
pub enum CoverageBaseline {
    /// All of it.
    Project,
    /// All of it, as a difference from the reference build.
    ProjectDelta,
    /// The changed lines.
    ModifiedLines,
    /// The changed lines, as a difference from the changed files.
    ModifiedLinesDelta,
    /// The changed files.
    ModifiedFiles,
    /// The changed files, as a difference from the reference build.
    ModifiedFilesDelta,
    /// Unchanged code whose coverage has changed.
    Indirect,
}
