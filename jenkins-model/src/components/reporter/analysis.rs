use crate::{
    components::declare::*,
    publisher::{AnalysisPriority, AnalysisThresholds, JavancssTarget, ViolationsConfig},
};

/// Declares a reporter with the fields of `HealthAwareReporter` in front of its own.
macro_rules! analysis_reporter {
    ($prefix:literal, $(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Health is full below this many warnings.
            healthy: Option<u32>,
            /// Health is nil above this many.
            #[field(xml = "unHealthy")]
            unhealthy: Option<u32>,
            /// The prefix of the plugin's lines in the log.
            #[field(runtime, default = $prefix)]
            plugin_name: String,
            /// The lowest priority that counts for health.
            #[field(xml = "thresholdLimit")]
            health_priority: AnalysisPriority,
            /// The encoding of the sources.
            #[field(xml = "defaultEncoding")]
            encoding: Option<String>,
            /// Runs for failed builds too.
            can_run_on_failed: bool,
            /// Counts new warnings by subtracting the totals.
            use_delta_values: bool,
            /// The limits that decide the result.
            thresholds: AnalysisThresholds,
            /// Does not work out which warnings are new.
            #[field(default = true)]
            dont_compute_new: bool,
            /// Always compares with the previous build.
            use_previous_build_as_reference: bool,
            /// Compares only with stable builds.
            use_stable_build_as_reference: bool,
            $($fields)*
        }
    };
}

analysis_reporter! {
    "[CHECKSTYLE] ",
    /// Collects the warnings of Checkstyle from each module.
    #[component(Reporter, class = "hudson.plugins.checkstyle.CheckStyleReporter", plugin = "checkstyle")]
    pub struct CheckstyleReporter {}
}

analysis_reporter! {
    "[PMD] ",
    /// Collects the warnings of PMD from each module.
    #[component(Reporter, class = "hudson.plugins.pmd.PmdReporter", plugin = "pmd")]
    pub struct PmdReporter {}
}

analysis_reporter! {
    "[FINDBUGS] ",
    /// Collects the warnings of FindBugs from each module.
    #[component(Reporter, class = "hudson.plugins.findbugs.FindBugsReporter", plugin = "findbugs")]
    pub struct FindbugsReporter {
        /// Takes the priority from a bug's rank.
        #[field(xml = "isRankActivated")]
        use_rank: bool,
        /// A regular expression for the files to leave out.
        exclude_pattern: Option<String>,
        /// A regular expression for the files to report on.
        include_pattern: Option<String>,
    }
}

analysis_reporter! {
    "[DRY] ",
    /// Collects the duplicated code that CPD found in each module.
    #[component(Reporter, class = "hudson.plugins.dry.DryReporter", plugin = "dry")]
    pub struct DuplicateCodeReporter {
        /// From this many lines, a duplicate has high priority.
        #[field(default = 50)]
        high_threshold: u32,
        /// From this many lines, it has normal priority.
        #[field(default = 25)]
        normal_threshold: u32,
    }
}

analysis_reporter! {
    "[TASKS] ",
    /// Looks for tags such as `TODO` in the sources of each module.
    #[component(Reporter, class = "hudson.plugins.tasks.TasksReporter", plugin = "tasks")]
    pub struct OpenTasksReporter {
        /// An Ant pattern for the files to read.
        pattern: String,
        /// An Ant pattern for the files to leave out.
        exclude_pattern: String,
        /// The tags of high priority, separated by commas.
        high: String,
        /// The tags of normal priority.
        normal: String,
        /// The tags of low priority.
        low: String,
        /// Ignores letter case.
        ignore_case: bool,
        /// Takes the tags as regular expressions.
        as_regexp: bool,
    }
}

/// Reports what several static analysis tools found in each module.
#[component(Reporter, class = "hudson.plugins.violations.hudson.maven.ViolationsMavenReporter", plugin = "violations")]
pub struct ViolationsReporter {
    /// The tools and their limits.
    config: ViolationsConfig,
}

/// Reports the size and complexity that JavaNCSS measured in each module.
#[component(Reporter, class = "hudson.plugins.javancss.JavaNCSSMavenPublisher", plugin = "javancss")]
pub struct JavancssReporter {
    /// What decides the job's health.
    targets: Vec<JavancssTarget>,
}
