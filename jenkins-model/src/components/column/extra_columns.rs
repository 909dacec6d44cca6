use crate::components::declare::*;

/// The parameters of the last build.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.BuildParametersColumn",
    plugin = "extra-columns",
    job_dsl = "buildParameters"
)]
pub struct BuildParametersColumn {
    /// Shows only those whose names match `regex`.
    use_regex: bool,
    /// A Java regular expression.
    regex: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    single_para: Option<bool>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    parameter_name: Option<String>,
}

/// The description of the last build.
#[component(Column, class = "jenkins.plugins.extracolumns.BuildDescriptionColumn", plugin = "extra-columns")]
pub struct BuildDescriptionColumn {
    /// The width in pixels.
    #[field(default = 80)]
    column_width: u32,
    /// Keeps to that width.
    force_width: bool,
}

/// The job's description.
#[component(Column, class = "jenkins.plugins.extracolumns.DescriptionColumn", plugin = "extra-columns")]
pub struct JobDescriptionColumn {
    /// Puts the job's name in front.
    #[field(xml = "displayName")]
    with_name: bool,
    /// Shows only the first lines.
    trim: bool,
    /// How many.
    #[field(xml = "displayLength", default = 1)]
    lines: u32,
    /// The width in pixels.
    #[field(default = 80)]
    column_width: u32,
    /// Keeps to that width.
    force_width: bool,
}

/// How long builds take.
#[component(Column, class = "jenkins.plugins.extracolumns.BuildDurationColumn", plugin = "extra-columns")]
pub struct BuildDurationColumn {
    /// Which time.
    #[field(xml = "buildDurationType")]
    shows: ShownDuration,
}

/// The time in a [`BuildDurationColumn`].
#[text_enum]
pub enum ShownDuration {
    /// The time since the build started.
    #[xml("0")]
    SinceStart,
    /// The average.
    #[xml("1")]
    Average,
    /// The average, in minutes.
    #[xml("2")]
    AverageMinutes,
}

/// A link to the job's form.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.ConfigureProjectColumn",
    alias = "hudson.views.ConfigureProjectColumn",
    plugin = "extra-columns",
    job_dsl = "configureProject"
)]
pub struct ConfigureColumn {}

/// A button that disables or enables the job.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.DisableProjectColumn",
    alias = "hudson.views.DisableJobColumn",
    plugin = "extra-columns",
    job_dsl = "disableProject"
)]
pub struct DisableColumn {
    /// Shows an icon in place of text.
    use_icon: bool,
}

/// A link to the log of the last build.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.LastBuildConsoleColumn",
    plugin = "extra-columns",
    job_dsl = "lastBuildConsole"
)]
pub struct ConsoleColumn {}

/// The test results of the last build.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.TestResultColumn",
    alias = "hudson.views.TestResultColumn",
    plugin = "extra-columns",
    job_dsl = "testResult"
)]
pub struct TestResultColumn {
    /// Which figures.
    #[field(xml = "testResultFormat")]
    shows: ShownTests,
}

/// The figures in a [`TestResultColumn`].
#[text_enum]
pub enum ShownTests {
    /// The failures, and how their number changed.
    #[xml("0")]
    FailuresAndChange,
    /// The failures out of all tests, and how their number changed.
    #[xml("1")]
    FailuresOfTotal,
    /// The number of tests.
    #[xml("2")]
    Total,
    /// The number that failed.
    #[xml("3")]
    Failed,
    /// The number that passed.
    #[xml("4")]
    Passed,
    /// The number that were skipped.
    #[xml("5")]
    Skipped,
}

/// Who started the last build.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.UserNameColumn",
    plugin = "extra-columns",
    job_dsl = "userName"
)]
pub struct UserNameColumn {}

/// A link to the workspace.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.WorkspaceColumn",
    plugin = "extra-columns",
    job_dsl = "workspace"
)]
pub struct WorkspaceColumn {}

/// The job's schedule.
#[component(Column, class = "jenkins.plugins.extracolumns.CronTriggerColumn", plugin = "extra-columns")]
pub struct ScheduleColumn {}

/// The kind of job.
#[component(Column, class = "jenkins.plugins.extracolumns.JobTypeColumn", plugin = "extra-columns")]
pub struct JobTypeColumn {
    /// Uses the short word for it.
    use_pronoun: bool,
}

/// The time of a recent build.
#[component(Column, class = "jenkins.plugins.extracolumns.LastBuildColumn", plugin = "extra-columns")]
pub struct LastBuildColumn {
    /// Which time.
    #[field(xml = "sortType")]
    time: ShownBuildTime,
    /// Which build.
    #[field(xml = "buildType")]
    build: ShownBuild,
    /// Shows its age in place of a date.
    use_relative: bool,
    /// Links to the build.
    show_link: bool,
}

/// The time in a [`LastBuildColumn`].
#[text_enum]
pub enum ShownBuildTime {
    /// When the build started.
    #[xml("0")]
    Start,
    /// When it ended.
    #[xml("1")]
    End,
}

/// The build in a [`LastBuildColumn`].
#[text_enum]
pub enum ShownBuild {
    /// The last.
    #[xml("0")]
    Last,
    /// The last that finished.
    #[xml("1")]
    Completed,
    /// The last that failed.
    #[xml("2")]
    Failed,
    /// The last successful one.
    #[xml("3")]
    Successful,
    /// The last that was not successful.
    #[xml("4")]
    Unsuccessful,
    /// The last stable one.
    #[xml("5")]
    Stable,
    /// The last unstable one.
    #[xml("6")]
    Unstable,
}

/// The node of the last build.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.LastBuildNodeColumn",
    plugin = "extra-columns",
    job_dsl = "lastBuildNode"
)]
pub struct LastNodeColumn {}

/// When the job's configuration last changed.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.LastJobConfigurationModificationColumn",
    plugin = "extra-columns",
    job_dsl = "lastConfigurationModification"
)]
pub struct LastChangeColumn {}

/// The kind of source control.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.SCMTypeColumn",
    plugin = "extra-columns",
    job_dsl = "scmType"
)]
pub struct ScmTypeColumn {}

/// The node or the label that the job is tied to.
#[component(
    Column,
    class = "jenkins.plugins.extracolumns.SlaveOrLabelColumn",
    plugin = "extra-columns",
    job_dsl = "slaveOrLabel"
)]
pub struct LabelColumn {}
