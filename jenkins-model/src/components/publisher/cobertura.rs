use crate::components::declare::*;

/// Reads Cobertura's coverage reports.
#[component(
    Publisher,
    class = "hudson.plugins.cobertura.CoberturaPublisher",
    plugin = "cobertura",
    job_dsl = "cobertura",
    takes(reports)
)]
pub struct Cobertura {
    /// Ant patterns of the reports.
    #[field(xml = "coberturaReportFile")]
    reports: String,
    /// Skips builds that are not stable.
    only_stable: bool,
    /// Fails the build below `unhealthy_target`.
    fail_unhealthy: bool,
    /// Fails the build below `failing_target`.
    fail_unstable: bool,
    /// Raises `unhealthy_target` to what a build reaches.
    auto_update_health: bool,
    /// Raises `failing_target` to what a build reaches.
    auto_update_stability: bool,
    /// Crops the chart to the values that occur.
    zoom_coverage_chart: bool,
    /// How many builds the chart shows; 0 is all.
    max_number_of_builds: u32,
    /// Fails the build if there is no report.
    #[field(default = true)]
    fail_no_reports: bool,
    /// The healthy, unhealthy and failing percentages of lines, as in `80, 0, 0`. They replace those in the targets.
    line_coverage_targets: Option<String>,
    /// The same for packages.
    package_coverage_targets: Option<String>,
    /// The same for files.
    file_coverage_targets: Option<String>,
    /// The same for classes.
    class_coverage_targets: Option<String>,
    /// The same for methods.
    method_coverage_targets: Option<String>,
    /// The same for conditions.
    conditional_coverage_targets: Option<String>,
    /// The coverage at which health is 100.
    #[field(default = targets(80,80,70))]
    healthy_target: CoberturaTargets,
    /// The coverage at which health is 0.
    #[field(default = targets(0,0,0))]
    unhealthy_target: CoberturaTargets,
    /// The coverage below which the build is unstable.
    #[field(default = targets(0,0,0))]
    failing_target: CoberturaTargets,
    /// The character set of the sources, in the plugin's spelling, such as `UTF_8`.
    #[field(default = "ASCII")]
    source_encoding: String,
    /// Also hands the reports to the Code Coverage API plugin.
    enable_new_api: bool,
}

/// A coverage for each of Cobertura's metrics.
#[component(class = "hudson.plugins.cobertura.targets.CoverageTarget")]
pub struct CoberturaTargets {
    /// The percentages, times 100,000.
    #[field(
        set,
        key = "hudson.plugins.cobertura.targets.CoverageMetric",
        form = r#"<targets class="enum-map" enum-type="hudson.plugins.cobertura.targets.CoverageMetric"/>"#
    )]
    targets: Vec<(CoberturaMetric, u32)>,
}

impl CoberturaTargets {
    /// Sets the coverage for one metric, in percent.
    #[must_use]
    pub fn percent(mut self, metric: CoberturaMetric, percent: u8) -> Self {
        self.targets.retain(|(other, _)| *other != metric);
        self.targets.push((metric, u32::from(percent) * 100_000));
        self
    }
}

fn targets(methods: u8, lines: u8, conditions: u8) -> CoberturaTargets {
    cobertura_targets()
        .percent(CoberturaMetric::Method, methods)
        .percent(CoberturaMetric::Line, lines)
        .percent(CoberturaMetric::Conditional, conditions)
}

/// What Cobertura counts.
#[text_enum]
pub enum CoberturaMetric {
    /// Packages.
    Packages,
    /// Files.
    Files,
    /// Classes.
    Classes,
    /// Methods.
    Method,
    /// Lines.
    Line,
    /// Conditions.
    Conditional,
}
