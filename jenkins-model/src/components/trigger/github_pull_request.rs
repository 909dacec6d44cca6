use crate::components::declare::*;

/// Builds the pull requests of the job's GitHub project.
#[component(Trigger, class = "org.jenkinsci.plugins.ghprb.GhprbTrigger", plugin = "ghprb", job_dsl = "pullRequest",
    normalize = normalize)]
pub struct GithubPullRequest {
    /// When to look for changes.
    #[field(default = "H/5 * * * *")]
    spec: Cron,
    /// The version of this form.
    #[field(default = 3)]
    config_version: u32,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    project: Option<String>,
    /// The users who may approve builds, separated by spaces.
    #[field(xml = "adminlist")]
    admins: String,
    /// Counts the members of `organizations` among them.
    #[field(xml = "allowMembersOfWhitelistedOrgsAsAdmin")]
    organization_members_are_admins: bool,
    /// Organizations whose members need no approval, separated by spaces.
    #[field(xml = "orgslist")]
    organizations: String,
    /// The form's copy of `spec`.
    #[field(default = "H/5 * * * *")]
    cron: String,
    /// The description of each build.
    #[field(xml = "buildDescTemplate")]
    build_description: String,
    /// Builds only when a comment asks for it.
    only_trigger_phrase: bool,
    /// Listens to webhooks, and does not poll.
    #[field(xml = "useGitHubHooks")]
    use_webhooks: bool,
    /// Builds anyone's pull request without approval.
    permit_all: bool,
    /// Users who need no approval, separated by spaces.
    #[field(xml = "whitelist")]
    trusted_users: String,
    /// Closes a pull request whose build fails; unset follows the controller.
    #[field(xml = "autoCloseFailedPullRequests")]
    close_on_failure: Option<bool>,
    /// Reports failures of downstream builds; unset follows the controller.
    #[field(xml = "displayBuildErrorsOnDownstreamBuilds")]
    report_downstream_errors: Option<bool>,
    /// The only target branches that are built.
    #[field(xml = "whiteListTargetBranches")]
    target_branches: Vec<PullRequestBranch>,
    /// Target branches that are not built.
    #[field(xml = "blackListTargetBranches")]
    ignored_target_branches: Vec<PullRequestBranch>,
    /// The id of a server in the controller's settings.
    #[field(xml = "gitHubAuthId")]
    server_id: Option<String>,
    /// A regular expression for a comment that asks for a build.
    trigger_phrase: String,
    /// A regular expression for a title or text that prevents builds.
    #[field(default = r".*\[skip\W+ci\].*")]
    skip_build_phrase: String,
    /// Authors whose commits are not built.
    #[field(xml = "blackListCommitAuthor")]
    ignored_authors: String,
    /// Labels that prevent builds, one a line.
    #[field(xml = "blackListLabels")]
    ignored_labels: String,
    /// Labels of which one is needed, one a line.
    #[field(xml = "whiteListLabels")]
    required_labels: String,
    /// Regular expressions for the paths that count, one a line.
    included_regions: String,
    /// Regular expressions for the paths that do not.
    excluded_regions: String,
    /// How builds are reported.
    #[field(unique)]
    extensions: Vec<PullRequestExtension>,
    /// The old form of [`PullRequestCommentFile`].
    #[field(legacy)]
    comment_file_path: Option<String>,
    /// The old form of a [`PullRequestMessage`].
    #[field(legacy)]
    msg_success: Option<String>,
    /// The old form of a [`PullRequestMessage`].
    #[field(legacy)]
    msg_failure: Option<String>,
    /// The old form of [`PullRequestStatus`].
    #[field(legacy)]
    commit_status_context: Option<String>,
}

fn normalize(trigger: &mut GithubPullRequest) {
    let is_set = |text: &String| !text.is_empty();
    let file = trigger.comment_file_path.take().filter(is_set).map(pull_request_comment_file);
    let texts = [
        (PullRequestState::Failure, trigger.msg_failure.take()),
        (PullRequestState::Success, trigger.msg_success.take()),
    ];
    let messages: Vec<_> =
        texts.into_iter().filter_map(|(state, text)| Some(pull_request_message(state, text.filter(is_set)?))).collect();
    let comments = (!messages.is_empty()).then(|| pull_request_comments().messages(messages));
    let context = trigger.commit_status_context.take().unwrap_or_default();
    let status = (trigger.config_version < 1).then(|| pull_request_status().context(context));
    let old: [Option<PullRequestExtension>; 3] =
        [file.map(Into::into), comments.map(Into::into), status.map(Into::into)];
    for extension in old.into_iter().flatten() {
        if trigger.extensions.iter().all(|present| present.class() != extension.class()) {
            trigger.extensions.push(extension);
        }
    }
    (trigger.config_version, trigger.project) = (3, None);
}

/// Target branches of pull requests.
#[component(class = "org.jenkinsci.plugins.ghprb.GhprbBranch", takes(branch))]
pub struct PullRequestBranch {
    /// A regular expression for their names.
    branch: String,
}

slot! {
    /// Any addition to a [`GithubPullRequest`] trigger.
    pub PullRequestExtension
}

/// Sets the commit's status as the build proceeds.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.status.GhprbSimpleStatus",
    plugin = "ghprb"
)]
pub struct PullRequestStatus {
    /// The name of the status.
    #[field(xml = "commitStatusContext")]
    context: String,
    /// Sets one status for each combination of a matrix.
    show_matrix_status: bool,
    /// The text while queued; `--none--` sets no status.
    triggered_status: String,
    /// The text while running; `--none--` sets no status.
    started_status: String,
    /// The link, where it is not the build's page.
    status_url: String,
    /// Adds the counts of tests.
    add_test_results: bool,
    /// The text for each result.
    #[field(xml = "completedStatus")]
    messages: Vec<PullRequestMessage>,
}

/// Sets no status on the commit.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.status.GhprbNoCommitStatus",
    plugin = "ghprb"
)]
pub struct PullRequestNoStatus {}

/// Aborts the builds of a pull request when it changes.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.build.GhprbCancelBuildsOnUpdate",
    plugin = "ghprb"
)]
pub struct PullRequestCancelOnUpdate {
    /// Does the opposite: switches this off where the controller has it on.
    override_global: bool,
}

/// Comments on the pull request when a build ends.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.comments.GhprbBuildStatus",
    plugin = "ghprb"
)]
pub struct PullRequestComments {
    /// The text for each result.
    messages: Vec<PullRequestMessage>,
}

/// Adds the end of a failed build's log to the comment.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.comments.GhprbBuildLog",
    plugin = "ghprb",
    takes(lines)
)]
pub struct PullRequestLogExcerpt {
    /// How many lines.
    #[field(xml = "logExcerptLines")]
    lines: u32,
}

/// Adds a file to the comment.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.comments.GhprbCommentFile",
    plugin = "ghprb",
    takes(path)
)]
pub struct PullRequestCommentFile {
    /// The file.
    #[field(xml = "commentFilePath")]
    path: String,
}

/// Adds a link to the build to the comment.
#[component(
    PullRequestExtension,
    class = "org.jenkinsci.plugins.ghprb.extensions.comments.GhprbPublishJenkinsUrl",
    plugin = "ghprb",
    takes(url)
)]
pub struct PullRequestLink {
    /// The public address of Jenkins.
    #[field(xml = "publishedURL")]
    url: String,
}

/// What is said about one result.
#[component(class = "org.jenkinsci.plugins.ghprb.extensions.comments.GhprbBuildResultMessage", takes(result, message))]
pub struct PullRequestMessage {
    /// The text.
    message: String,
    /// The build result that this message is for.
    result: PullRequestState,
}

/// A commit's status on GitHub.
#[text_enum]
pub enum PullRequestState {
    /// The build passed.
    Success,
    /// It failed.
    Failure,
    /// It could not finish.
    Error,
    /// It has not ended.
    Pending,
}
