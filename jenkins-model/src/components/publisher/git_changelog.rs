use crate::components::declare::*;

/// Writes a changelog from the commits.
#[component(Publisher, class = "org.jenkinsci.plugins.gitchangelog.GitChangelogRecorder", plugin = "git-changelog")]
pub struct GitChangelog {
    /// What goes into it.
    #[field(xml = "config")]
    settings: ChangelogSettings,
}

/// What goes into a [`GitChangelog`].
#[component(class = "org.jenkinsci.plugins.gitchangelog.config.GitChangelogConfig")]
pub struct ChangelogSettings {
    /// A JSON file of settings.
    config_file: String,
    /// The template that the changelog file is made from.
    create_file_template_content: String,
    /// A file that holds that template.
    create_file_template_file: String,
    /// Uses the template that is given here.
    create_file_use_template_content: bool,
    /// Uses the template in the file.
    create_file_use_template_file: bool,
    /// Further issue trackers.
    custom_issues: Vec<ChangelogIssues>,
    /// A Java date format.
    date_format: String,
    /// The file to write.
    file: String,
    /// Where the changelog starts.
    from_reference: String,
    /// What kind of reference that is.
    from_type: Option<ChangelogBound>,
    /// The address of the repository in GitHub's API.
    #[field(xml = "gitHubApi")]
    github_api: String,
    /// A regular expression for its issues.
    #[field(xml = "gitHubIssuePattern")]
    github_issue_pattern: String,
    /// Only older versions of the plugin use it.
    #[field(xml = "gitHubToken", legacy)]
    github_token: Option<Secret>,
    /// The address of GitLab.
    #[field(xml = "gitLabServer")]
    gitlab_server: String,
    /// The project there.
    #[field(xml = "gitLabProjectName")]
    gitlab_project: String,
    /// Only older versions of the plugin use it.
    #[field(xml = "gitLabToken", legacy)]
    gitlab_token: Option<Secret>,
    /// Looks issues up in GitLab.
    #[field(xml = "useGitLab")]
    use_gitlab: bool,
    /// A regular expression for commits to leave out.
    ignore_commits_if_message_matches: String,
    /// Leaves out commits that name no issue.
    ignore_commits_without_issue: bool,
    /// A regular expression for tags to leave out.
    ignore_tags_if_name_matches: String,
    /// A regular expression for Jira's issues.
    jira_issue_pattern: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    jira_password: Option<Secret>,
    /// The address of Jira.
    jira_server: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    jira_username: Option<String>,
    /// The id of a login to Jira.
    jira_username_password_credentials_id: Option<String>,
    /// The id of an encoded login to Jira.
    jira_basic_auth_string_credentials_id: Option<String>,
    /// The id of a token for Jira.
    jira_bearer_credentials_id: Option<String>,
    /// A regular expression for Redmine's issues.
    redmine_issue_pattern: Option<String>,
    /// The address of Redmine.
    redmine_server: Option<String>,
    /// The user there.
    redmine_username: Option<String>,
    /// The id of a login to Redmine.
    #[field(xml = "redmineUserNamePasswordCredentialsId")]
    redmine_login_credentials_id: Option<String>,
    /// The id of a token for Redmine.
    redmine_token_credentials_id: Option<String>,
    /// The heading of commits that name no issue.
    no_issue_name: String,
    /// A regular expression for the part of a tag that is shown.
    readable_tag_name: String,
    /// Shows the changelog on the build's page.
    show_summary: bool,
    /// The template for that.
    show_summary_template_content: String,
    /// A file that holds that template.
    show_summary_template_file: String,
    /// Uses the template that is given here.
    show_summary_use_template_content: bool,
    /// Uses the template in the file.
    show_summary_use_template_file: bool,
    /// The repository's folder in the workspace.
    sub_directory: String,
    /// The time zone of dates.
    time_zone: String,
    /// Where the changelog ends.
    to_reference: String,
    /// What kind of reference that is.
    to_type: Option<ChangelogBound>,
    /// The heading of commits after the last tag.
    untagged_name: String,
    /// Reads `config_file`.
    use_config_file: bool,
    /// Writes `file`.
    use_file: bool,
    /// Looks issues up in GitHub.
    #[field(xml = "useGitHub")]
    use_github: bool,
    /// Applies `ignore_tags_if_name_matches`.
    use_ignore_tags_if_name_matches: bool,
    /// Looks issues up in Jira.
    use_jira: bool,
    /// Looks issues up in Redmine.
    use_redmine: bool,
    /// Applies `readable_tag_name`.
    use_readable_tag_name: bool,
    /// Applies `sub_directory`.
    use_sub_directory: bool,
    /// The id of a token for GitHub.
    #[field(xml = "gitHubApiTokenCredentialsId")]
    github_credentials_id: Option<String>,
    /// The id of a token for GitLab.
    #[field(xml = "gitLabApiTokenCredentialsId")]
    gitlab_credentials_id: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_jira_username_password_credentials_id: bool,
    /// Only older versions of the plugin use it.
    #[field(xml = "useGitHubApiTokenCredentials", legacy)]
    use_github_credentials: bool,
    /// Only older versions of the plugin use it.
    #[field(xml = "useGitLabApiTokenCredentials", legacy)]
    use_gitlab_credentials: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_media_wiki: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_url: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_title: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_username: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_password: Option<Secret>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_template_content: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_template_file: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_use_template_content: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    media_wiki_use_template_file: bool,
}

/// The kind of reference at which a changelog starts or ends.
#[text_enum]
pub enum ChangelogBound {
    /// A commit.
    #[xml("commit")]
    Commit,
    /// A branch or a tag.
    #[xml("ref")]
    Ref,
    /// The first commit.
    #[xml("firstCommit")]
    FirstCommit,
    /// The `master` branch.
    #[xml("master")]
    Master,
}

/// The issues of a tracker that a changelog links to.
#[component(class = "org.jenkinsci.plugins.gitchangelog.config.CustomIssue", takes(name, pattern))]
pub struct ChangelogIssues {
    /// The address of an issue, with `${PATTERN_GROUP}`.
    link: String,
    /// The name of the tracker.
    name: String,
    /// A regular expression for an issue.
    pattern: String,
    /// Its title, with `${PATTERN_GROUP}`.
    title: String,
}
