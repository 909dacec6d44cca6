use crate::{
    components::declare::*,
    publisher::{AnalysisPriority, AnalysisThresholds, analysis_thresholds},
};

/// Declares a publisher with the fields of `HealthAwareRecorder` in front of its own. Its `normalize` must call
/// `move_thresholds`.
macro_rules! analysis_publisher {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Health is full below this many warnings.
            healthy: Option<u32>,
            /// Health is nil above this many.
            #[field(xml = "unHealthy")]
            unhealthy: Option<u32>,
            /// The lowest priority that counts for health.
            #[field(xml = "thresholdLimit")]
            health_priority: AnalysisPriority,
            /// The prefix of the plugin's lines in the log.
            #[field(runtime)]
            plugin_name: String,
            /// The encoding of the sources.
            #[field(xml = "defaultEncoding")]
            encoding: String,
            /// Runs for failed builds too.
            can_run_on_failed: bool,
            /// Always compares with the previous build.
            use_previous_build_as_reference: bool,
            /// Compares only with stable builds.
            use_stable_build_as_reference: bool,
            /// Counts new warnings by subtracting the totals.
            use_delta_values: bool,
            /// The limits that decide the result.
            #[field(default = analysis_thresholds())]
            thresholds: Option<AnalysisThresholds>,
            /// Finds the Maven or Ant module of each file.
            should_detect_modules: bool,
            /// Does not work out which warnings are new.
            #[field(default = true)]
            dont_compute_new: bool,
            /// Does not search the workspace for files that a report names by a relative path.
            do_not_resolve_relative_paths: bool,
            /// The old place of one of the `thresholds`.
            #[field(xml = "threshold", legacy)]
            legacy_unstable: Option<u32>,
            /// The old place of one of the `thresholds`.
            #[field(xml = "newThreshold", legacy)]
            legacy_unstable_new: Option<u32>,
            /// The old place of one of the `thresholds`.
            #[field(xml = "failureThreshold", legacy)]
            legacy_failed: Option<u32>,
            /// The old place of one of the `thresholds`.
            #[field(xml = "newFailureThreshold", legacy)]
            legacy_failed_new: Option<u32>,
            $($fields)*
        }

        impl $name {
            fn move_thresholds(&mut self) {
                let old = analysis_thresholds().edit(|old| {
                    old.unstable_total_all = self.legacy_unstable.take();
                    old.unstable_new_all = self.legacy_unstable_new.take();
                    old.failed_total_all = self.legacy_failed.take();
                    old.failed_new_all = self.legacy_failed_new.take();
                });
                self.thresholds.get_or_insert(old);
            }
        }
    };
}

analysis_publisher! {
    /// Reports the warnings of Checkstyle. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.checkstyle.CheckStylePublisher", plugin = "checkstyle",
        job_dsl = "checkstyle", takes(pattern), normalize = Checkstyle::move_thresholds)]
    pub struct Checkstyle {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
    }
}

analysis_publisher! {
    /// Reports the warnings of PMD. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.pmd.PmdPublisher", plugin = "pmd", job_dsl = "pmd", takes(pattern),
        normalize = Pmd::move_thresholds)]
    pub struct Pmd {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
    }
}

analysis_publisher! {
    /// Reports the warnings of FindBugs. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.findbugs.FindBugsPublisher", plugin = "findbugs", job_dsl = "findbugs",
        takes(pattern), normalize = Findbugs::move_thresholds)]
    pub struct Findbugs {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
        /// Takes the priority from a bug's rank.
        #[field(xml = "isRankActivated")]
        use_rank: bool,
        /// A regular expression for the files to leave out.
        exclude_pattern: String,
        /// A regular expression for the files to report on.
        include_pattern: String,
    }
}

analysis_publisher! {
    /// Reports the duplicated code that CPD or Simian found. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.dry.DryPublisher", plugin = "dry", job_dsl = "dry", takes(pattern),
        normalize = DuplicateCode::move_thresholds)]
    pub struct DuplicateCode {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
        /// From this many lines, a duplicate has high priority.
        #[field(default = 50)]
        high_threshold: u32,
        /// From this many lines, it has normal priority.
        #[field(default = 25)]
        normal_threshold: u32,
    }
}

analysis_publisher! {
    /// Looks for tags such as `TODO` in the sources. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.tasks.TasksPublisher", plugin = "tasks", job_dsl = "tasks", takes(pattern),
        normalize = OpenTasks::move_thresholds)]
    pub struct OpenTasks {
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
        /// An Ant pattern for the files to read.
        pattern: String,
        /// An Ant pattern for the files to leave out.
        exclude_pattern: String,
    }
}

analysis_publisher! {
    /// Reports the warnings of JSHint, from reports in Checkstyle's format.
    #[component(Publisher, class = "hudson.plugins.jshint.CheckStylePublisher", plugin = "jshint-checkstyle",
        job_dsl = "jshint", takes(pattern), normalize = Jshint::move_thresholds)]
    pub struct Jshint {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
    }
}

analysis_publisher! {
    /// Reports the cyclomatic complexity that CCM measured.
    #[component(Publisher, class = "hudson.plugins.ccm.CcmPublisher", plugin = "ccm", job_dsl = "ccm", takes(pattern),
        normalize = Ccm::move_thresholds)]
    pub struct Ccm {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
    }
}

analysis_publisher! {
    /// Reports the warnings of Android Lint. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "org.jenkinsci.plugins.android_lint.LintPublisher", plugin = "android-lint",
        job_dsl = "androidLint", takes(pattern), normalize = AndroidLint::move_thresholds)]
    pub struct AndroidLint {
        /// An Ant pattern for the reports. If it is empty, the tool's usual name.
        pattern: String,
    }
}

analysis_publisher! {
    /// Adds up the warnings that the publishers before it reported.
    #[component(Publisher, class = "hudson.plugins.analysis.collector.AnalysisPublisher", plugin = "analysis-collector",
        job_dsl = "analysisCollector", normalize = AnalysisCollector::move_thresholds)]
    pub struct AnalysisCollector {
        /// Leaves out Checkstyle's.
        #[field(xml = "isCheckStyleDeactivated")]
        skip_checkstyle: bool,
        /// Leaves out duplicated code.
        #[field(xml = "isDryDeactivated")]
        skip_duplicate_code: bool,
        /// Leaves out those of FindBugs.
        #[field(xml = "isFindBugsDeactivated")]
        skip_findbugs: bool,
        /// Leaves out PMD's.
        #[field(xml = "isPmdDeactivated")]
        skip_pmd: bool,
        /// Leaves out open tasks.
        #[field(xml = "isOpenTasksDeactivated")]
        skip_open_tasks: bool,
        /// Leaves out those of compilers.
        #[field(xml = "isWarningsDeactivated")]
        skip_compiler_warnings: bool,
        /// Leaves out Android Lint's.
        #[field(xml = "isAndroidLintDeactivated")]
        skip_android_lint: bool,
    }
}

analysis_publisher! {
    /// Reports the warnings of compilers, from the log or from files. Warnings Next Generation has replaced it.
    #[component(Publisher, class = "hudson.plugins.warnings.WarningsPublisher", plugin = "warnings", job_dsl = "warnings",
        normalize = CompilerWarnings::move_thresholds)]
    pub struct CompilerWarnings {
        /// Regular expressions for the files to report on, separated by commas.
        include_pattern: String,
        /// Regular expressions for the files to leave out.
        exclude_pattern: String,
        /// Regular expressions for the messages to leave out, one a line.
        messages_pattern: String,
        /// Regular expressions for the categories to leave out, one a line.
        categories_pattern: String,
        /// The files to read.
        #[field(xml = "parserConfigurations")]
        file_parsers: Vec<WarningsInFiles>,
        /// What to look for in the log.
        #[field(xml = "consoleParsers")]
        log_parsers: Vec<WarningsInLog>,
    }
}

/// Files that hold the warnings of one compiler.
#[component(class = "hudson.plugins.warnings.ParserConfiguration", takes(parser, pattern))]
pub struct WarningsInFiles {
    /// An Ant pattern for the files.
    pattern: String,
    /// The parser's name, as the form shows it.
    #[field(xml = "parserName")]
    parser: String,
}

/// A compiler whose warnings are in the log.
#[component(class = "hudson.plugins.warnings.ConsoleParser", takes(parser))]
pub struct WarningsInLog {
    /// The parser's name, as the form shows it.
    #[field(xml = "parserName")]
    parser: String,
}
