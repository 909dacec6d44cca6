use crate::components::declare::*;

/// Sets the build's description.
#[component(
    Step,
    class = "hudson.plugins.descriptionsetter.DescriptionSetterBuilder",
    plugin = "description-setter",
    job_dsl = "buildDescription",
    takes(description)
)]
pub struct SetBuildDescription {
    /// A line to look for in the log so far.
    #[field(xml = "regexp")]
    regex: String,
    /// The text, with `\1` for a group of that line.
    description: String,
    /// Adds to the description.
    #[field(xml = "appendMode")]
    append: bool,
}

/// Renames the build.
#[component(Step, class = "org.jenkinsci.plugins.buildnameupdater.BuildNameUpdater", plugin = "build-name-setter")]
pub struct UpdateBuildName {
    /// A file that holds the name.
    #[field(xml = "buildName", default = "version.txt")]
    file: String,
    /// The name, with variables and token macros.
    #[field(xml = "macroTemplate", default = "#${BUILD_NUMBER}")]
    template: String,
    /// Uses `file`.
    from_file: bool,
    /// Uses `template`.
    #[field(xml = "fromMacro")]
    from_template: bool,
    /// With both, puts the template's part first.
    #[field(xml = "macroFirst")]
    template_first: bool,
}

/// Sets the build's result, to try out what follows from it.
#[component(
    Step,
    class = "org.jenkins_ci.plugins.fail_the_build.FixResultBuilder",
    plugin = "fail-the-build-plugin",
    job_dsl = "setBuildResult",
    takes(result)
)]
pub struct SetBuildResult {
    /// The result of builds that no list names.
    #[field(xml = "defaultResultName")]
    result: ForcedResult,
    /// The numbers of builds that succeed, separated by commas.
    success: String,
    /// The numbers of builds that are unstable.
    unstable: String,
    /// The numbers of builds that fail.
    failure: String,
    /// The numbers of builds that are aborted.
    aborted: String,
}

/// A result that [`SetBuildResult`] sets.
#[text_enum]
pub enum ForcedResult {
    /// Stable.
    Success,
    /// Unstable.
    Unstable,
    /// Failed.
    Failure,
    /// Aborted.
    Aborted,
    /// Each of them in turn.
    Cycle,
}

/// Marks the commit as pending on GitHub.
#[component(Step, class = "com.cloudbees.jenkins.GitHubSetCommitStatusBuilder", plugin = "github")]
pub struct GithubPendingStatus {
    /// The text of the status.
    #[field(xml = "statusMessage")]
    message: GithubMessage,
    /// The name of the status.
    #[field(xml = "contextSource", absent = github_default_context())]
    context: GithubStatusContext,
}

/// The text of a status on GitHub.
#[component(class = "org.jenkinsci.plugins.github.common.ExpandableMessage", takes(content))]
pub struct GithubMessage {
    /// The text, with variables and token macros.
    content: String,
}

slot! {
    /// Any source of the name of a status on GitHub.
    pub GithubStatusContext
}

/// The display name in the job's GitHub property, or else the job's name.
#[component(
    GithubStatusContext,
    class = "org.jenkinsci.plugins.github.status.sources.DefaultCommitContextSource",
    plugin = "github"
)]
pub struct GithubDefaultContext {}

/// A name that is given here.
#[component(
    GithubStatusContext,
    class = "org.jenkinsci.plugins.github.status.sources.ManuallyEnteredCommitContextSource",
    plugin = "github",
    takes(name)
)]
pub struct GithubContext {
    /// What GitHub calls the status check.
    #[field(xml = "context")]
    name: String,
}

/// Sets `JIRA_ISSUES` and `JIRA_URL`.
#[component(
    Step,
    class = "hudson.plugins.jira.JiraEnvironmentVariableBuilder",
    plugin = "jira",
    job_dsl = "extractJiraEnvironmentVariables"
)]
pub struct JiraVariables {
    /// How the issues are found.
    #[field(xml = "issueSelector", absent = jira_issues_in_changes())]
    issues: JiraIssueSelector,
}

slot! {
    /// Any rule for which Jira issues a build concerns.
    pub JiraIssueSelector
}

/// Those that the commit messages name.
#[component(JiraIssueSelector, class = "hudson.plugins.jira.selector.DefaultIssueSelector", plugin = "jira")]
pub struct JiraIssuesInChanges {}

/// Those that a query finds.
#[component(JiraIssueSelector, class = "hudson.plugins.jira.selector.JqlIssueSelector", plugin = "jira", takes(jql))]
pub struct JiraIssuesByQuery {
    /// The query.
    jql: String,
}

/// Those that are named here.
#[component(
    JiraIssueSelector,
    class = "hudson.plugins.jira.selector.ExplicitIssueSelector",
    plugin = "jira",
    takes(keys)
)]
pub struct JiraIssuesByKey {
    /// Their keys.
    #[field(xml = "jiraIssueKeys")]
    keys: Vec<String>,
    /// The same, separated by commas. Only the form shows it.
    #[field(xml = "issueKeys", generated)]
    form_text: String,
}

/// Moves Jira issues on in their workflow.
#[component(
    Step,
    class = "hudson.plugins.jira.JiraIssueUpdateBuilder",
    plugin = "jira",
    job_dsl = "progressJiraIssues",
    takes(jql, action)
)]
pub struct JiraTransition {
    /// The query that finds them.
    #[field(xml = "jqlSearch")]
    jql: String,
    /// The transition.
    #[field(xml = "workflowActionName")]
    action: String,
    /// A comment to add.
    comment: String,
}
