use crate::{components::declare::*, step::JiraIssueSelector};

/// Tells issues in Jira about the build.
#[component(Publisher, class = "hudson.plugins.jira.JiraIssueUpdater", plugin = "jira", job_dsl = "jiraIssueUpdater")]
pub struct CommentOnJiraIssues {
    /// The issues; by default those that the changes name.
    #[field(xml = "issueSelector")]
    issues: Option<JiraIssueSelector>,
    /// The checkout whose changes count; by default the job's.
    scm: Option<Scm>,
    /// Labels to add to them.
    labels: Vec<String>,
}

/// Adds a version to a project in Jira.
#[component(
    Publisher,
    class = "hudson.plugins.jira.JiraVersionCreator",
    plugin = "jira",
    job_dsl = "createJiraVersion",
    takes(project, version)
)]
pub struct CreateJiraVersion {
    /// Its name, with variables.
    #[field(xml = "jiraVersion")]
    version: String,
    /// The key of the project.
    #[field(xml = "jiraProjectKey")]
    project: String,
    /// Fails the build if it exists.
    #[field(absent = true)]
    fail_if_already_exists: bool,
}

/// Marks a version as released in Jira.
#[component(
    Publisher,
    class = "hudson.plugins.jira.JiraReleaseVersionUpdater",
    plugin = "jira",
    job_dsl = "releaseJiraVersion",
    takes(project, version)
)]
pub struct ReleaseJiraVersion {
    /// The key of the project.
    #[field(xml = "jiraProjectKey")]
    project: String,
    /// Its name, with variables.
    #[field(xml = "jiraRelease")]
    version: String,
    /// What Jira shows about the version.
    #[field(xml = "jiraDescription")]
    description: Option<String>,
}

/// Opens an issue in Jira when the build fails.
#[component(
    Publisher,
    class = "hudson.plugins.jira.JiraCreateIssueNotifier",
    plugin = "jira",
    job_dsl = "createJiraIssue",
    takes(project_key)
)]
pub struct CreateJiraIssue {
    /// The Jira project that gets the issue, by its key.
    project_key: String,
    /// The text of the issue.
    #[field(xml = "testDescription")]
    description: String,
    /// Who gets it.
    assignee: String,
    /// Its components, separated by commas.
    component: String,
    /// The kind of issue, by its number in Jira.
    type_id: Option<u64>,
    /// How urgent the issue is, by the priority's number in Jira.
    priority_id: Option<u64>,
    /// The id of the transition to make when the build succeeds again.
    action_id_on_success: Option<u32>,
}
