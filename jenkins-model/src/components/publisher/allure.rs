use crate::components::declare::*;

/// Builds an Allure report from test results.
#[component(
    Publisher,
    class = "ru.yandex.qatools.allure.jenkins.AllureReportPublisher",
    alias = "org.allurereport.jenkins.AllureReportPublisher",
    plugin = "allure-jenkins-plugin"
)]
pub struct Allure {
    /// Where older versions keep the settings. It counts for those that are not set here.
    #[field(legacy)]
    config: Option<AllureOldSettings>,
    /// Allure's configuration file.
    config_path: Option<String>,
    /// The JDK to run it with.
    jdk: Option<String>,
    /// The installation of Allure.
    commandline: Option<String>,
    /// The major version of Allure; by default 2.
    allure_version: Option<u32>,
    /// System properties for Allure.
    #[field(add = property)]
    properties: Option<Vec<AllureProperty>>,
    /// The folders of results.
    #[field(add = result)]
    results: Option<Vec<AllureResults>>,
    /// The builds that get a report; by default all.
    report_build_policy: Option<AllureBuilds>,
    /// Whether the build's variables are shown; by default they are.
    include_properties: Option<bool>,
    /// Builds no report.
    #[field(off_switch)]
    disabled: bool,
    /// The folder that the report is written to; by default `allure-report`.
    report: Option<String>,
    /// Its title.
    report_name: Option<String>,
    /// What failed tests do to the build; by default they make it unstable.
    result_policy: Option<AllureVerdict>,
    /// Writes the report as one file.
    single_file: bool,
    /// The percentage of failed tests that makes the build unstable.
    unstable_threshold_percent: Option<u32>,
    /// The percentage that fails it.
    failure_threshold_percent: Option<u32>,
    /// The number of failed tests that makes the build unstable.
    unstable_threshold_count: Option<u32>,
    /// The number that fails it.
    failure_threshold_count: Option<u32>,
}

/// The settings of [`Allure`], in their old form.
#[component(
    class = "ru.yandex.qatools.allure.jenkins.config.AllureReportConfig",
    alias = "org.allurereport.jenkins.config.AllureReportConfig"
)]
pub struct AllureOldSettings {
    /// The JDK to run it with.
    jdk: String,
    /// The installation of Allure.
    commandline: String,
    /// The folders of results, one a line.
    #[field(legacy)]
    results_pattern: Option<String>,
    /// System properties for Allure.
    #[field(add = property)]
    properties: Vec<AllureProperty>,
    /// The folders of results.
    #[field(add = result)]
    results: Option<Vec<AllureResults>>,
    /// The builds that get a report.
    report_build_policy: AllureBuilds,
    /// Shows the build's variables.
    #[field(absent = true)]
    include_properties: bool,
    /// Allure's configuration file.
    config_path: String,
}

/// A system property for Allure.
#[component(
    class = "ru.yandex.qatools.allure.jenkins.config.PropertyConfig",
    alias = "org.allurereport.jenkins.config.PropertyConfig",
    takes(key, value)
)]
pub struct AllureProperty {
    /// Its name.
    key: String,
    /// What the property is set to.
    value: String,
}

/// A folder of results for Allure.
#[component(
    class = "ru.yandex.qatools.allure.jenkins.config.ResultsConfig",
    alias = "org.allurereport.jenkins.config.ResultsConfig",
    takes(path)
)]
pub struct AllureResults {
    /// Its path in the workspace.
    path: String,
}

/// The builds that get an Allure report.
#[text_enum]
pub enum AllureBuilds {
    /// All.
    Always,
    /// Unstable ones.
    Unstable,
    /// All that do not succeed.
    Unsuccessful,
}

/// What failed or broken tests in an Allure report do to the build.
#[text_enum]
pub enum AllureVerdict {
    /// Nothing.
    LeaveAsIs,
    /// Make it unstable.
    #[xml("UNSTABLE_IF_FAILED_OR_BROKEN")]
    Unstable,
    /// Fail it.
    #[xml("FAILURE_IF_FAILED_OR_BROKEN")]
    Failure,
}
