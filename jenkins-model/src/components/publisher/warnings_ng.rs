use std::mem::take;

use crate::{
    components::declare::*,
    publisher::{IssueFilter, IssueTool},
};

/// Collects the findings of compilers and static analysis.
#[component(Publisher, class = "io.jenkins.plugins.analysis.core.steps.IssuesRecorder", plugin = "warnings-ng",
    normalize = normalize)]
pub struct RecordIssues {
    /// The tools whose findings are read.
    #[field(xml = "analysisTools")]
    tools: Vec<IssueTool>,
    /// The character set of the sources.
    source_code_encoding: String,
    /// Further folders that hold sources.
    #[field(set, add = source_directory)]
    source_directories: Vec<SourceDirectory>,
    /// Which builds keep the affected sources.
    #[field(absent = SourceRetention::EveryBuild)]
    source_code_retention: SourceRetention,
    /// Compares with a reference build even if that missed a gate.
    ignore_quality_gate: bool,
    /// Fails the build if a report cannot be read.
    fail_on_error: bool,
    /// Stops the build if a gate is missed.
    stop_build: bool,
    /// The number of findings below which health is 100; 0 reports no health.
    healthy: u32,
    /// The number above which health is 0.
    unhealthy: u32,
    /// The least severity that counts for health.
    minimum_severity: IssueSeverity,
    /// Which findings are kept.
    filters: Vec<IssueFilter>,
    /// Also runs after a failed build.
    #[field(xml = "isEnabledForFailure")]
    enabled_for_failure: bool,
    /// Shows all tools as one result.
    #[field(xml = "isAggregatingResults")]
    aggregate_results: bool,
    /// Writes nothing to the log.
    quiet: bool,
    /// Does not look up who wrote each line.
    #[field(xml = "isBlameDisabled")]
    skip_blames: bool,
    /// Does not send the result to the repository's checks.
    skip_publishing_checks: bool,
    /// The findings that are marked there.
    #[field(default = IssueAnnotations::New)]
    checks_annotation_scope: Option<IssueAnnotations>,
    /// The old form of `checks_annotation_scope`.
    #[field(legacy)]
    publish_all_issues: bool,
    /// Does not work out packages, modules and fingerprints.
    skip_post_processing: bool,
    /// Does not work out which findings are in changed code.
    skip_delta_calculation: bool,
    /// The last part of the address of the results.
    id: Option<String>,
    /// The name of the results.
    name: Option<String>,
    /// The icon of the results.
    icon: String,
    /// The limits that change the result of the build.
    quality_gates: Vec<IssueGate>,
    /// The charts on the job's page.
    trend_chart_type: IssueTrend,
    /// The checkout that blames come from, if there are several.
    scm: String,
    /// The start of paths in the reports that is replaced.
    source_path_prefix: String,
    /// What replaces it.
    target_path_prefix: String,
    /// Only older versions of the plugin use it.
    #[field(xml = "sourceDirectory", legacy)]
    old_source_directory: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    ignore_failed_builds: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    reference_job_name: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    is_forensics_disabled: bool,
}

fn normalize(recorder: &mut RecordIssues) {
    let old = if take(&mut recorder.publish_all_issues) { IssueAnnotations::All } else { IssueAnnotations::New };
    recorder.checks_annotation_scope.get_or_insert(old);
}

/// The severity of a finding.
#[component(class = "edu.hm.hafner.analysis.Severity", takes(level))]
pub struct IssueSeverity {
    /// Which one it is.
    #[field(xml = "name")]
    level: IssueLevel,
}

/// How severe a finding is.
#[text_enum]
pub enum IssueLevel {
    /// A warning of low priority.
    Low,
    /// An ordinary warning.
    Normal,
    /// A warning of high priority.
    High,
    /// An error.
    Error,
}

/// The findings that are marked in a repository's checks.
#[text_enum]
pub enum IssueAnnotations {
    /// Those that the reference build does not have.
    New,
    /// Those in changed code.
    Modified,
    /// All.
    All,
    /// None.
    Skip,
}

/// The charts of findings on a job's page.
#[text_enum]
pub enum IssueTrend {
    /// The sum, then one for each tool.
    AggregationTools,
    /// One for each tool, then the sum.
    ToolsAggregation,
    /// One for each tool.
    ToolsOnly,
    /// The sum.
    AggregationOnly,
    /// None.
    None,
}

/// A number of findings that changes the result of the build.
#[component(class = "io.jenkins.plugins.analysis.core.util.WarningsQualityGate", takes(counted, threshold))]
pub struct IssueGate {
    /// The number from which the gate is missed.
    threshold: f64,
    /// What then happens.
    criticality: GateCriticality,
    /// The findings that are counted.
    #[field(xml = "type")]
    counted: IssueCount,
}

/// The findings that an [`IssueGate`] counts.
#[text_enum]
pub enum IssueCount {
    /// All.
    Total,
    /// All errors.
    TotalError,
    /// All of high severity.
    TotalHigh,
    /// All of normal severity.
    TotalNormal,
    /// All of low severity.
    TotalLow,
    /// All in changed code.
    TotalModified,
    /// Those that the reference build does not have.
    New,
    /// New errors.
    NewError,
    /// New ones of high severity.
    NewHigh,
    /// New ones of normal severity.
    NewNormal,
    /// New ones of low severity.
    NewLow,
    /// New ones in changed code.
    NewModified,
    /// How many more there are than in the reference build.
    Delta,
    /// How many more errors.
    DeltaError,
    /// How many more of high severity.
    DeltaHigh,
    /// How many more of normal severity.
    DeltaNormal,
    /// How many more of low severity.
    DeltaLow,
}

/// What missing a quality gate does.
#[text_enum]
pub enum GateCriticality {
    /// The build is unstable.
    Unstable,
    /// The build fails.
    Failure,
    /// Only the step is marked as unstable.
    Note,
    /// Only the step is marked as failed.
    Error,
}

/// A folder of sources that reports refer to.
#[component(class = "io.jenkins.plugins.prism.SourceCodeDirectory", takes(path))]
pub struct SourceDirectory {
    /// Its path. One outside the workspace needs an administrator's approval.
    path: String,
}

/// The builds that keep the sources that their reports refer to.
#[text_enum]
pub enum SourceRetention {
    /// None.
    Never,
    /// The last.
    LastBuild,
    /// All.
    EveryBuild,
    /// All, but only changed files.
    Modified,
}
