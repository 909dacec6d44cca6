use crate::components::declare::*;

slot! {
    /// Any tool whose findings [`RecordIssues`](super::RecordIssues) reads.
    /// [`ParserIssues`] reaches those that have no type here.
    pub IssueTool
}

/// Adds the fields of a tool that reads reports or the log.
macro_rules! report_tool {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The last part of the address of its results; if empty, the tool's own.
            id: String,
            /// The name of its results; if empty, the tool's own.
            name: String,
            /// The icon of its results.
            icon: String,
            /// A helper object that the plugin saves.
            #[field(runtime)]
            jenkins: Option<Element>,
            /// Ant patterns of the reports. If empty, the tool's usual ones, or else the log.
            pattern: String,
            /// Their character set.
            report_encoding: String,
            /// Does not follow symbolic links.
            skip_symbolic_links: bool,
            /// How many lines of context are kept with a finding.
            #[field(default = 3)]
            lines_look_ahead: u32,
            $($fields)*
        }
    };
}

report_tool! {
    /// Findings of any tool that the plugin knows.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.RegisteredParser", plugin = "warnings-ng",
        takes(parser))]
    pub struct ParserIssues {
        /// The id of its parser, such as `brakeman`.
        #[field(xml = "analysisModelId")]
        parser: String,
    }
}

report_tool! {
    /// Findings of a Groovy parser from the controller's settings.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.groovy.GroovyScript", plugin = "warnings-ng",
        takes(parser_id))]
    pub struct GroovyParserIssues {
        /// The Groovy parser, by its id in the controller's settings.
        parser_id: String,
    }
}

report_tool! {
    /// Findings of the Java compiler.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Java", plugin = "warnings-ng")]
    pub struct JavaIssues {}
}

report_tool! {
    /// Findings of Javadoc.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.JavaDoc", plugin = "warnings-ng")]
    pub struct JavadocIssues {}
}

report_tool! {
    /// Findings of Maven's log.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.MavenConsole", plugin = "warnings-ng")]
    pub struct MavenIssues {}
}

report_tool! {
    /// Findings of JUnit reports.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.JUnit", plugin = "warnings-ng")]
    pub struct JunitIssues {}
}

report_tool! {
    /// Findings of Checkstyle.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.CheckStyle",
        alias = "io.jenkins.plugins.analysis.warnings.checkstyle.CheckStyle", plugin = "warnings-ng")]
    pub struct CheckstyleIssues {}
}

report_tool! {
    /// Findings of PMD.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Pmd", plugin = "warnings-ng")]
    pub struct PmdIssues {}
}

report_tool! {
    /// Findings of SpotBugs.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.SpotBugs", plugin = "warnings-ng")]
    pub struct SpotbugsIssues {
        /// Takes the severity from a bug's rank, and not from its confidence.
        #[field(default = true)]
        use_rank_as_priority: bool,
    }
}

report_tool! {
    /// Findings of FindBugs.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.FindBugs", plugin = "warnings-ng")]
    pub struct FindbugsIssues {
        /// Takes the severity from a bug's rank, and not from its confidence.
        #[field(default = true)]
        use_rank_as_priority: bool,
    }
}

report_tool! {
    /// Findings of CPD, which looks for copied code.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Cpd", plugin = "warnings-ng")]
    pub struct CpdIssues {
        /// The lines from which a copy is of high severity.
        #[field(default = 50)]
        high_threshold: u32,
        /// The lines from which it is of normal severity.
        #[field(default = 25)]
        normal_threshold: u32,
    }
}

report_tool! {
    /// Findings of Error Prone.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.ErrorProne", plugin = "warnings-ng")]
    pub struct ErrorProneIssues {}
}

report_tool! {
    /// Findings of the Kotlin compiler.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Kotlin", plugin = "warnings-ng")]
    pub struct KotlinIssues {}
}

report_tool! {
    /// Findings of detekt.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Detekt", plugin = "warnings-ng")]
    pub struct DetektIssues {}
}

report_tool! {
    /// Findings of Android Lint.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.AndroidLint", plugin = "warnings-ng")]
    pub struct AndroidLintIssues {}
}

report_tool! {
    /// Findings of GCC.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Gcc4", plugin = "warnings-ng")]
    pub struct GccIssues {}
}

report_tool! {
    /// Findings of Clang.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Clang", plugin = "warnings-ng")]
    pub struct ClangIssues {}
}

report_tool! {
    /// Findings of Clang-Tidy.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.ClangTidy", plugin = "warnings-ng")]
    pub struct ClangTidyIssues {}
}

report_tool! {
    /// Findings of Cppcheck.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.CppCheck", plugin = "warnings-ng")]
    pub struct CppcheckIssues {}
}

report_tool! {
    /// Findings of MSBuild.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.MsBuild", plugin = "warnings-ng")]
    pub struct MsbuildIssues {}
}

report_tool! {
    /// Findings of Cargo and Clippy.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Cargo", plugin = "warnings-ng")]
    pub struct CargoIssues {}
}

report_tool! {
    /// Findings of `go vet`.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.GoVet", plugin = "warnings-ng")]
    pub struct GoVetIssues {}
}

report_tool! {
    /// Findings of ESLint.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.EsLint", plugin = "warnings-ng")]
    pub struct EslintIssues {}
}

report_tool! {
    /// Findings of Pylint.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.PyLint", plugin = "warnings-ng")]
    pub struct PylintIssues {}
}

report_tool! {
    /// Findings of Flake8.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Flake8", plugin = "warnings-ng")]
    pub struct Flake8Issues {}
}

report_tool! {
    /// Findings of mypy.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.MyPy", plugin = "warnings-ng")]
    pub struct MypyIssues {}
}

report_tool! {
    /// Findings of Trivy.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Trivy", plugin = "warnings-ng")]
    pub struct TrivyIssues {}
}

report_tool! {
    /// Findings of any tool that writes SARIF.
    #[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.Sarif", plugin = "warnings-ng")]
    pub struct SarifIssues {}
}

/// Marks such as `TODO` in the sources.
#[component(IssueTool, class = "io.jenkins.plugins.analysis.warnings.tasks.OpenTasks", plugin = "warnings-ng")]
pub struct OpenTaskIssues {
    /// The last part of the address of its results.
    id: String,
    /// The name of its results.
    name: String,
    /// The icon of its results.
    icon: String,
    /// A helper object that the plugin saves.
    #[field(runtime)]
    jenkins: Option<Element>,
    /// The marks of high severity, separated by commas.
    high_tags: String,
    /// Those of normal severity.
    normal_tags: String,
    /// Those of low severity.
    low_tags: String,
    /// Ignores letter case.
    ignore_case: bool,
    /// Reads the marks as regular expressions.
    is_regular_expression: bool,
    /// Ant patterns of the files to search.
    include_pattern: String,
    /// Ant patterns of files to leave out.
    exclude_pattern: String,
}
