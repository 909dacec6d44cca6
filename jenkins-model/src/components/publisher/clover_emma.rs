use crate::components::declare::*;

/// Reads OpenClover's coverage reports.
#[component(Publisher, class = "hudson.plugins.clover.CloverPublisher", plugin = "clover", takes(directory))]
pub struct Clover {
    /// The folder in the workspace.
    #[field(xml = "cloverReportDir")]
    directory: String,
    /// The XML report in it.
    #[field(xml = "cloverReportFileName", absent = "clover.xml")]
    file_name: String,
    /// What tells several reports of one build apart.
    #[field(generated)]
    report_id: String,
    /// The coverage at which health is 100.
    #[field(default = clover_targets().methods(70).conditions(80).statements(80))]
    healthy_target: CloverTargets,
    /// The coverage at which health is 0.
    unhealthy_target: CloverTargets,
    /// The coverage below which the build is unstable.
    failing_target: CloverTargets,
}

/// A percentage for each of Clover's metrics.
#[component(class = "hudson.plugins.clover.targets.CoverageTarget")]
pub struct CloverTargets {
    /// That of methods.
    #[field(xml = "methodCoverage")]
    methods: Option<u32>,
    /// That of conditions.
    #[field(xml = "conditionalCoverage")]
    conditions: Option<u32>,
    /// That of statements.
    #[field(xml = "statementCoverage")]
    statements: Option<u32>,
    /// That of all three together.
    #[field(xml = "elementCoverage")]
    elements: Option<u32>,
}

/// Reads Emma's coverage reports.
#[component(Publisher, class = "hudson.plugins.emma.EmmaPublisher", plugin = "emma", job_dsl = "emma", takes(includes))]
pub struct Emma {
    /// Ant patterns of the reports or their folders; if empty, the workspace is searched.
    includes: String,
    /// Lets the limits change the result of the build.
    use_threshold: bool,
    /// A demand on each source file.
    #[field(form = "hudson.plugins.emma.rules.LineCoveragePerSourceFileRule")]
    rule: Option<EmmaRule>,
    /// The coverage at which health is 0 and 100.
    #[field(xml = "healthReports")]
    health: EmmaHealth,
    /// How the report is labelled.
    #[field(xml = "advancedSettings")]
    columns: Option<EmmaColumns>,
}

/// The coverage of lines that Emma demands of each source file.
#[component(class = "hudson.plugins.emma.rules.LineCoveragePerSourceFileRule", takes(min_percentage))]
pub struct EmmaRule {
    /// The least coverage that is accepted, in percent.
    min_percentage: f64,
}

/// The percentages at which Emma's health is 0 and 100.
#[component(class = "hudson.plugins.emma.EmmaHealthReportThresholds")]
pub struct EmmaHealth {
    /// 0, for classes.
    min_class: u32,
    /// 100, for classes.
    #[field(default = 100)]
    max_class: u32,
    /// 0, for methods.
    min_method: u32,
    /// 100, for methods.
    #[field(default = 70)]
    max_method: u32,
    /// 0, for blocks.
    min_block: u32,
    /// 100, for blocks.
    #[field(default = 80)]
    max_block: u32,
    /// 0, for lines.
    min_line: u32,
    /// 100, for lines.
    #[field(default = 80)]
    max_line: u32,
    /// 0, for conditions.
    min_condition: u32,
    /// 100, for conditions.
    #[field(default = 80)]
    max_condition: u32,
}

/// The headings of Emma's report.
#[component(class = "hudson.plugins.emma.AdvancedSettings")]
pub struct EmmaColumns {
    /// Marks code whose tests are optional.
    test_not_mandatory: bool,
    /// The heading in place of classes.
    #[field(xml = "firstDataColumnDescriptor")]
    first: String,
    /// The second heading.
    #[field(xml = "secondDataColumnDescriptor")]
    second: String,
    /// The third heading.
    #[field(xml = "thirdDataColumnDescriptor")]
    third: String,
    /// The fourth heading.
    #[field(xml = "fourthDataColumnDescriptor")]
    fourth: String,
    /// The fifth heading.
    #[field(xml = "fifthDataColumnDescriptor")]
    fifth: String,
}

/// Charts the coverage of methods against their complexity.
#[component(
    Publisher,
    class = "hudson.plugins.covcomplplot.CovComplPlotPublisher",
    plugin = "covcomplplot",
    takes(analyzer)
)]
pub struct CoverageComplexityPlot {
    /// Where the coverage comes from.
    analyzer: PlottedCoverage,
    /// Logs the details.
    verbose: bool,
    /// Leaves out getters and setters.
    exclude_getter_setter: bool,
    /// Puts the chart at the top of the job's page.
    #[field(default = true)]
    locate_top_most: bool,
}

/// The source of a [`CoverageComplexityPlot`].
#[text_enum]
pub enum PlottedCoverage {
    /// Clover's statements.
    #[xml("Clover")]
    Clover,
    /// Clover's branches.
    #[xml("CloverBranch")]
    CloverBranch,
    /// Cobertura.
    #[xml("Cobertura")]
    Cobertura,
    /// Emma.
    #[xml("Emma")]
    Emma,
}
