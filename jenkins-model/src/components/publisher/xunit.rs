use crate::{
    components::declare::*,
    publisher::{TestDataPublisher, TestLimitUnit},
};

/// Reads the reports of many test tools.
#[component(
    Publisher,
    class = "xunit",
    alias = "org.jenkinsci.plugins.xunit.XUnitPublisher",
    alias = "com.thalesgroup.hudson.plugins.xunit.XUnitPublisher",
    plugin = "xunit",
    job_dsl = "archiveXUnit"
)]
pub struct Xunit {
    /// The reports.
    #[field(xml = "types", alias = "tools")]
    tools: Vec<XunitTool>,
    /// The limits that change the result of the build.
    thresholds: Vec<XunitThreshold>,
    /// Their unit.
    threshold_mode: TestLimitUnit,
    /// How reports are read.
    #[field(xml = "extraConfiguration")]
    options: XunitOptions,
    /// What plugins add to the report.
    test_data_publishers: Vec<TestDataPublisher>,
}

/// How [`Xunit`] reads reports.
#[component(class = "org.jenkinsci.plugins.xunit.ExtraConfiguration")]
pub struct XunitOptions {
    /// How much older than the build a report may be and still count as new.
    #[field(xml = "testTimeMargin", default = 3000)]
    time_margin_millis: u64,
    /// The pause between batches of files.
    #[field(xml = "sleepTime", default = 10)]
    pause_millis: u64,
    /// Does not log each file.
    #[field(default = true)]
    reduce_log: bool,
    /// Follows symbolic links.
    #[field(absent = true)]
    follow_symlink: bool,
    /// Does not send the result to the repository's checks.
    #[field(default = true)]
    skip_publishing_checks: bool,
    /// The name of that check.
    checks_name: Option<String>,
}

slot! {
    /// Any limit of [`Xunit`].
    pub XunitThreshold
}

/// Adds the fields of a limit.
macro_rules! threshold {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The total at which the build turns unstable; if empty, none.
            unstable_threshold: String,
            /// The change since the last build at which it does.
            unstable_new_threshold: String,
            /// The total at which the build fails.
            failure_threshold: String,
            /// The change since the last build at which it does.
            failure_new_threshold: String,
            $($fields)*
        }
    };
}

threshold! {
    /// Upper limits on failed tests, which may hold variables.
    #[component(XunitThreshold, class = "org.jenkinsci.plugins.xunit.threshold.FailedThreshold", plugin = "xunit",
        job_dsl = "failedThresholds")]
    pub struct XunitFailed {}
}

threshold! {
    /// Upper limits on skipped tests, which may hold variables.
    #[component(XunitThreshold, class = "org.jenkinsci.plugins.xunit.threshold.SkippedThreshold", plugin = "xunit",
        job_dsl = "skippedThresholds")]
    pub struct XunitSkipped {}
}

threshold! {
    /// Lower limits on passed tests, which may hold variables.
    #[component(XunitThreshold, class = "org.jenkinsci.plugins.xunit.threshold.PassedThreshold", plugin = "xunit")]
    pub struct XunitPassed {}
}

slot! {
    /// Any format that [`Xunit`] reads.
    pub XunitTool
}

/// Adds the fields of a format.
macro_rules! tool {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Ant patterns of the reports.
            pattern: String,
            /// Ant patterns of files to leave out.
            excludes_pattern: Option<String>,
            /// Goes on if there is no report.
            skip_no_test_files: bool,
            /// Fails the build if a report is older than it.
            #[field(default = true)]
            fail_if_not_new: bool,
            /// The old form of `fail_if_not_new`.
            #[field(xml = "faildedIfNotNew", legacy)]
            old_fail_if_not_new: Option<bool>,
            /// Deletes the converted reports afterwards.
            #[field(default = true)]
            delete_output_files: bool,
            /// Fails the build if a report cannot be read.
            stop_processing_if_error: bool,
            $($fields)*
        }

        impl $name {
            fn migrate(&mut self) {
                self.fail_if_not_new = self.old_fail_if_not_new.take().unwrap_or(self.fail_if_not_new);
            }
        }
    };
}

tool! {
    /// JUnit's reports.
    #[component(XunitTool, class = "JUnitType", alias = "org.jenkinsci.plugins.xunit.types.JUnitType", plugin = "xunit",
        job_dsl = "jUnit", takes(pattern),
        normalize = XunitJunit::migrate)]
    pub struct XunitJunit {}
}

tool! {
    /// GoogleTest's reports.
    #[component(XunitTool, class = "GoogleTestType", alias = "org.jenkinsci.plugins.xunit.types.GoogleTestType",
        plugin = "xunit", job_dsl = "googleTest", takes(pattern),
        normalize = XunitGoogleTest::migrate)]
    pub struct XunitGoogleTest {}
}

tool! {
    /// CTest's reports.
    #[component(XunitTool, class = "CTestType", alias = "org.jenkinsci.plugins.xunit.types.CTestType", plugin = "xunit",
        job_dsl = "cTest", takes(pattern),
        normalize = XunitCtest::migrate)]
    pub struct XunitCtest {}
}

tool! {
    /// Boost.Test's reports.
    #[component(XunitTool, class = "BoostTestJunitHudsonTestType",
        alias = "org.jenkinsci.plugins.xunit.types.BoostTestJunitHudsonTestType", plugin = "xunit",
        job_dsl = "boostTest", takes(pattern),
        normalize = XunitBoostTest::migrate)]
    pub struct XunitBoostTest {}
}

tool! {
    /// The reports of NUnit 3.
    #[component(XunitTool, class = "NUnit3TestType", alias = "org.jenkinsci.plugins.xunit.types.NUnit3TestType",
        plugin = "xunit", takes(pattern),
        normalize = XunitNunit3::migrate)]
    pub struct XunitNunit3 {}
}

tool! {
    /// The reports of xUnit.net.
    #[component(XunitTool, class = "XUnitDotNetTestType",
        alias = "org.jenkinsci.plugins.xunit.types.XUnitDotNetTestType",
        plugin = "xunit", job_dsl = "xUnitDotNET", takes(pattern),
        normalize = XunitDotNet::migrate)]
    pub struct XunitDotNet {}
}

tool! {
    /// MSTest's reports.
    #[component(XunitTool, class = "MSTestJunitHudsonTestType",
        alias = "org.jenkinsci.plugins.xunit.types.MSTestJunitHudsonTestType", plugin = "xunit",
        job_dsl = "msTest", takes(pattern),
        normalize = XunitMstest::migrate)]
    pub struct XunitMstest {}
}

tool! {
    /// PHPUnit's reports.
    #[component(XunitTool, class = "PHPUnitJunitHudsonTestType",
        alias = "org.jenkinsci.plugins.xunit.types.PHPUnitJunitHudsonTestType",
        alias = "com.thalesgroup.dtkit.metrics.hudson.model.PHPUnitJunitHudsonTestType",
        alias = "com.thalesgroup.dtkit.metrics.hudson.model.PHPUnitHudsonTestType", plugin = "xunit",
        job_dsl = "phpUnit", takes(pattern),
        normalize = XunitPhpunit::migrate)]
    pub struct XunitPhpunit {}
}

tool! {
    /// Reports that a stylesheet of yours converts.
    #[component(XunitTool, class = "CustomType", alias = "org.jenkinsci.plugins.xunit.types.CustomType",
        plugin = "xunit",
        job_dsl = "customTool", takes(pattern, stylesheet),
        normalize = XunitCustom::migrate)]
    pub struct XunitCustom {
        /// Its path or address.
        #[field(xml = "customXSL")]
        stylesheet: String,
    }
}

tool! {
    /// CppUnit's reports.
    #[component(XunitTool, class = "CppUnitJunitHudsonTestType", plugin = "xunit", job_dsl = "cppUnit", takes(pattern),
        alias = "org.jenkinsci.plugins.xunit.types.CppUnitJunitHudsonTestType",
        normalize = XunitCppunit::migrate)]
    pub struct XunitCppunit {}
}

tool! {
    /// Valgrind's reports.
    #[component(XunitTool, class = "ValgrindJunitHudsonTestType", plugin = "xunit", job_dsl = "valgrind",
        takes(pattern),
        alias = "org.jenkinsci.plugins.xunit.types.ValgrindJunitHudsonTestType",
        normalize = XunitValgrind::migrate)]
    pub struct XunitValgrind {}
}

tool! {
    /// AUnit's reports.
    #[component(XunitTool, class = "AUnitJunitHudsonTestType", plugin = "xunit", job_dsl = "aUnit", takes(pattern),
        alias = "org.jenkinsci.plugins.xunit.types.AUnitJunitHudsonTestType", normalize = XunitAunit::migrate)]
    pub struct XunitAunit {}
}
