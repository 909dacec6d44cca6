use crate::components::declare::*;

/// Reads JaCoCo's coverage data. Its limits are percentages, and may hold variables.
#[component(
    Publisher,
    class = "hudson.plugins.jacoco.JacocoPublisher",
    plugin = "jacoco",
    job_dsl = "jacocoCodeCoverage"
)]
pub struct Jacoco {
    /// The limits as the last build worked them out.
    #[field(runtime)]
    health_reports: Option<Element>,
    /// The allowed changes as the last build worked them out.
    #[field(runtime)]
    delta_health_report: Option<Element>,
    /// Ant patterns of the data files.
    #[field(default = "**/**.exec")]
    exec_pattern: String,
    /// Ant patterns of the folders of classes.
    #[field(default = "**/classes")]
    class_pattern: String,
    /// Ant patterns of the folders of sources.
    #[field(default = "**/src/main/java")]
    source_pattern: String,
    /// The source files that are shown.
    #[field(default = "**/*.java,**/*.groovy,**/*.kt,**/*.kts")]
    source_inclusion_pattern: String,
    /// Source files to leave out.
    source_exclusion_pattern: String,
    /// The class files that count; if empty, all.
    inclusion_pattern: String,
    /// Class files to leave out.
    exclusion_pattern: String,
    /// Does not keep the sources.
    skip_copy_of_src_files: bool,
    /// The coverage of instructions at which health is 0.
    #[field(default = "0")]
    minimum_instruction_coverage: String,
    /// The coverage of branches at which health is 0.
    #[field(default = "0")]
    minimum_branch_coverage: String,
    /// The coverage of complexity at which health is 0.
    #[field(default = "0")]
    minimum_complexity_coverage: String,
    /// The coverage of lines at which health is 0.
    #[field(default = "0")]
    minimum_line_coverage: String,
    /// The coverage of methods at which health is 0.
    #[field(default = "0")]
    minimum_method_coverage: String,
    /// The coverage of classes at which health is 0.
    #[field(default = "0")]
    minimum_class_coverage: String,
    /// The coverage of instructions at which health is 100.
    #[field(default = "0")]
    maximum_instruction_coverage: String,
    /// The coverage of branches at which health is 100.
    #[field(default = "0")]
    maximum_branch_coverage: String,
    /// The coverage of complexity at which health is 100.
    #[field(default = "0")]
    maximum_complexity_coverage: String,
    /// The coverage of lines at which health is 100.
    #[field(default = "0")]
    maximum_line_coverage: String,
    /// The coverage of methods at which health is 100.
    #[field(default = "0")]
    maximum_method_coverage: String,
    /// The coverage of classes at which health is 100.
    #[field(default = "0")]
    maximum_class_coverage: String,
    /// Fails the build below a minimum, and makes it unstable below a maximum.
    change_build_status: bool,
    /// Also runs after a failed or aborted build.
    run_always: bool,
    /// How far the coverage of instructions may fall.
    #[field(absent = 0.0)]
    delta_instruction_coverage: Option<f64>,
    /// How far the coverage of branches may fall.
    #[field(absent = 0.0)]
    delta_branch_coverage: Option<f64>,
    /// How far the coverage of complexity may fall.
    #[field(absent = 0.0)]
    delta_complexity_coverage: Option<f64>,
    /// How far the coverage of lines may fall.
    #[field(absent = 0.0)]
    delta_line_coverage: Option<f64>,
    /// How far the coverage of methods may fall.
    #[field(absent = 0.0)]
    delta_method_coverage: Option<f64>,
    /// How far the coverage of classes may fall.
    #[field(absent = 0.0)]
    delta_class_coverage: Option<f64>,
    /// Fails the build if coverage falls further since the last successful one.
    build_over_build: bool,
}
