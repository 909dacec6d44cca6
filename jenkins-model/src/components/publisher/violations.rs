use crate::components::declare::*;

/// Reports what several static analysis tools found.
#[component(
    Publisher,
    class = "hudson.plugins.violations.ViolationsPublisher",
    plugin = "violations",
    job_dsl = "violations"
)]
pub struct Violations {
    /// The tools and their limits.
    config: ViolationsConfig,
}

/// The settings of the Violations plugin.
#[component]
pub struct ViolationsConfig {
    /// The violations that are hidden.
    #[field(set, form = "sorted-set")]
    suppressions: Vec<ViolationSuppression>,
    /// The settings of each tool, by its name.
    #[field(xml = "typeConfigs")]
    tools: Vec<(String, ViolationsTool)>,
    /// How many violations of one tool are shown for a file.
    #[field(default = 100)]
    limit: u32,
    /// An Ant pattern for the folders of the sources.
    source_path_pattern: Option<String>,
    /// The folder that paths in the reports start from, if it is not the workspace.
    faux_project_path: Option<String>,
    /// The encoding of the sources.
    #[field(absent = "default")]
    encoding: String,
    /// Lowers each `max` as violations are fixed.
    auto_update_max: bool,
    /// Lowers each `unstable` as violations are fixed.
    auto_update_unstable: bool,
}

/// The reports and the limits of one tool.
#[component(class = "hudson.plugins.violations.TypeConfig", takes(tool))]
pub struct ViolationsTool {
    /// The tool's name, such as `checkstyle` or `pylint`.
    #[field(xml = "type")]
    tool: String,
    /// Health is full up to this many violations.
    #[field(default = 10)]
    min: i32,
    /// Health is nil from this many.
    #[field(default = 999)]
    max: i32,
    /// The build is unstable from this many.
    #[field(absent = 999)]
    unstable: i32,
    /// The build fails from this many.
    fail: Option<i32>,
    /// In a Maven job, uses `pattern` in place of the usual location.
    use_pattern: bool,
    /// An Ant pattern for the reports.
    pattern: Option<String>,
}

/// A violation that is hidden.
#[component(class = "hudson.plugins.violations.model.Suppression")]
pub struct ViolationSuppression {
    /// The tool that reports it.
    #[field(xml = "type")]
    tool: String,
    /// The rule.
    source: String,
    /// The message of the violation to hide.
    message: String,
    /// Why it is hidden.
    reason: String,
    /// The file whose violation is hidden.
    file_name: String,
}
