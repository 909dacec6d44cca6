use crate::components::declare::*;

/// Names each build.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.buildnamesetter.BuildNameSetter",
    plugin = "build-name-setter",
    job_dsl = "buildName",
    takes(template)
)]
pub struct BuildName {
    /// The name, with variables and token macros.
    template: String,
    /// The description, likewise.
    #[field(xml = "descriptionTemplate")]
    description: String,
    /// Sets them before the steps.
    #[field(absent = true)]
    run_at_start: bool,
    /// Sets them after the steps.
    #[field(absent = true)]
    run_at_end: bool,
}

/// Sets `BUILD_USER` and its kin to who started the build.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.builduser.BuildUser",
    plugin = "build-user-vars-plugin",
    job_dsl = "buildUserVars"
)]
pub struct BuildUserVariables {}

/// Makes a version number from dates and counts of builds.
#[component(
    Wrapper,
    class = "org.jvnet.hudson.tools.versionnumber.VersionNumberBuilder",
    plugin = "versionnumber",
    takes(variable, format)
)]
pub struct VersionNumber {
    /// The number, with variables such as `${BUILDS_TODAY}`.
    #[field(xml = "versionNumberString")]
    format: String,
    /// The day that ages count from, such as `2020-01-31 00:00:00.0 UTC`.
    project_start_date: Option<String>,
    /// The variable that gets it.
    #[field(xml = "environmentVariableName")]
    variable: String,
    /// A variable whose value goes in front, and has counts of its own.
    #[field(xml = "environmentPrefixVariable")]
    prefix_variable: String,
    /// Overrides today's count for the next build.
    #[field(xml = "oBuildsToday")]
    builds_today: String,
    /// Overrides this week's count.
    #[field(xml = "oBuildsThisWeek")]
    builds_this_week: String,
    /// Overrides this month's count.
    #[field(xml = "oBuildsThisMonth")]
    builds_this_month: String,
    /// Overrides this year's count.
    #[field(xml = "oBuildsThisYear")]
    builds_this_year: String,
    /// Overrides the total count.
    #[field(xml = "oBuildsAllTime")]
    builds_all_time: String,
    /// The worst result after which the counts go up.
    worst_result_for_increment: Option<BuildResult>,
    /// The old form of `worst_result_for_increment`.
    #[field(legacy)]
    skip_failed_builds: bool,
    /// Names the build after it.
    use_as_build_display_name: bool,
}

/// Records each build as a deployment on the environment dashboard.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.environmentdashboard.DashboardBuilder",
    plugin = "environment-dashboard",
    takes(environment, component, version)
)]
pub struct EnvironmentDashboard {
    /// Where it deploys.
    #[field(xml = "nameOfEnv")]
    environment: String,
    /// What it deploys.
    #[field(xml = "componentName")]
    component: String,
    /// The version to show.
    #[field(xml = "buildNumber")]
    version: String,
    /// The job that built that version.
    build_job: String,
    /// The package that the dashboard shows for the deployment.
    package_name: String,
    /// Further facts.
    #[field(xml = "data")]
    columns: Vec<DeploymentColumn>,
    /// Shows them.
    add_columns: bool,
}

/// A further fact in an [`EnvironmentDashboard`].
#[component(class = "org.jenkinsci.plugins.environmentdashboard.ListItem", takes(name, contents))]
pub struct DeploymentColumn {
    /// Its heading.
    #[field(xml = "columnName")]
    name: String,
    /// Its value.
    contents: String,
}

/// Sets `PIPELINE_VERSION` for this build and those downstream.
#[component(
    Wrapper,
    class = "se.diabol.jenkins.pipeline.PipelineVersionContributor",
    plugin = "delivery-pipeline-plugin",
    job_dsl = "deliveryPipelineVersion",
    takes(template)
)]
pub struct DeliveryPipelineVersion {
    /// The version, with token macros.
    #[field(xml = "versionTemplate")]
    template: String,
    /// Names the build after it.
    update_display_name: bool,
}

/// Puts the list of a Jira version's issues into a variable.
#[component(
    Wrapper,
    class = "hudson.plugins.jira.JiraCreateReleaseNotes",
    plugin = "jira",
    job_dsl = "generateJiraReleaseNotes",
    takes(project, release)
)]
pub struct JiraReleaseNotes {
    /// The variable that gets the release notes.
    #[field(xml = "jiraEnvironmentVariable", default = "RELEASE_NOTES")]
    variable: String,
    /// The project's key.
    #[field(xml = "jiraProjectKey")]
    project: String,
    /// The version.
    #[field(xml = "jiraRelease")]
    release: String,
    /// A query that narrows the issues.
    #[field(xml = "jiraFilter", default = "status in (Resolved, Closed)")]
    filter: String,
}
