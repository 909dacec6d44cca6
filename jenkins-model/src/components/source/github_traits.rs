use crate::{
    components::declare::*,
    source::{BranchSelection, ForkTrust, PullRequestRevision},
};

/// Discovers branches on GitHub.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.BranchDiscoveryTrait",
    plugin = "github-branch-source"
)]
pub struct GithubBranches {
    /// Which.
    #[field(xml = "strategyId", absent = BranchSelection::Nothing, default = BranchSelection::WithoutPullRequests)]
    selection: BranchSelection,
}

/// Discovers pull requests from the GitHub repository itself.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.OriginPullRequestDiscoveryTrait",
    plugin = "github-branch-source"
)]
pub struct GithubPullRequests {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Head)]
    revision: PullRequestRevision,
}

/// Discovers pull requests from forks on GitHub.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait",
    plugin = "github-branch-source"
)]
pub struct GithubForks {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Head)]
    revision: PullRequestRevision,
    /// Whose changes to the Jenkinsfile are used.
    #[field(default = github_trust_writers())]
    trust: ForkTrust,
}

/// Trusts no fork on GitHub.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait$TrustNobody",
    plugin = "github-branch-source"
)]
pub struct GithubTrustNobody {}

/// Trusts the collaborators of the GitHub repository.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait$TrustContributors",
    plugin = "github-branch-source"
)]
pub struct GithubTrustCollaborators {}

/// Trusts those who may push to the GitHub repository.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait$TrustPermission",
    plugin = "github-branch-source"
)]
pub struct GithubTrustWriters {}

/// Trusts anyone who can open a pull request on GitHub.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait$TrustEveryone",
    plugin = "github-branch-source"
)]
pub struct GithubTrustEveryone {}

/// Discovers tags on GitHub.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.TagDiscoveryTrait",
    plugin = "github-branch-source"
)]
pub struct GithubTags {}

/// Checks out from GitHub over SSH.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.SSHCheckoutTrait",
    plugin = "github-branch-source",
    takes(credentials_id)
)]
pub struct GithubSshCheckout {
    /// The id of the key. Left unset, the agent's own.
    credentials_id: Option<String>,
}

/// Leaves out draft pull requests on GitHub.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.IgnoreDraftPullRequestFilterTrait",
    plugin = "github-branch-source"
)]
pub struct GithubSkipDrafts {}

/// Leaves out archived GitHub repositories.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.ExcludeArchivedRepositoriesTrait",
    plugin = "github-branch-source"
)]
pub struct GithubSkipArchived {}

/// Leaves out GitHub repositories that are forks.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.ExcludeForkedRepositoriesTrait",
    plugin = "github-branch-source"
)]
pub struct GithubSkipForked {}

/// Leaves out private GitHub repositories.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.ExcludePrivateRepositoriesTrait",
    plugin = "github-branch-source"
)]
pub struct GithubSkipPrivate {}

/// Leaves out public GitHub repositories.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.ExcludePublicRepositoriesTrait",
    plugin = "github-branch-source"
)]
pub struct GithubSkipPublic {}

/// Discovers only the repositories of a GitHub team.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.TeamSlugTrait",
    plugin = "github-branch-source",
    takes(slug)
)]
pub struct GithubTeam {
    /// The team's name, as in its URL.
    #[field(xml = "teamSlug")]
    slug: String,
}

/// Discovers only the GitHub repositories that have certain topics.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.github_branch_source.TopicsTrait",
    plugin = "github-branch-source",
    takes(topics)
)]
pub struct GithubTopics {
    /// The topics, all of which it must have.
    #[field(xml = "topicList", separator = ",")]
    topics: Vec<String>,
}

/// Does not report the status of builds to GitHub.
#[component(
    Trait,
    class = "com.adobe.jenkins.disable_github_multibranch_status.DisableStatusUpdateTrait",
    plugin = "disable-github-multibranch-status"
)]
pub struct GithubNoStatus {}

/// Reports the status of builds to GitHub under another name.
#[component(
    Trait,
    class = "org.jenkinsci.plugins.githubScmTraitNotificationContext.NotificationContextTrait",
    plugin = "github-scm-trait-notification-context",
    takes(label)
)]
pub struct GithubStatusLabel {
    /// The name.
    #[field(xml = "contextLabel", default = "continuous-integration/jenkins")]
    label: String,
    /// Appends whether it is a branch or a pull request.
    type_suffix: bool,
    /// Takes the label as several names.
    multiple_statuses: bool,
    /// What separates them.
    #[field(xml = "multipleStatusDelimiter")]
    delimiter: Option<String>,
}

/// Sets how checks are published to GitHub.
#[component(
    Trait,
    class = "io.jenkins.plugins.checks.github.config.GitHubSCMSourceChecksTrait",
    plugin = "github-checks"
)]
pub struct GithubChecks {
    /// Says more in the build's log.
    verbose_console_log: bool,
}

/// Sets the check that shows a build's progress on GitHub.
#[component(
    Trait,
    class = "io.jenkins.plugins.checks.github.status.GitHubSCMSourceStatusChecksTrait",
    plugin = "github-checks"
)]
pub struct GithubStatusChecks {
    /// Does not publish it.
    skip: bool,
    /// Does not report the plain commit status.
    skip_notifications: bool,
    /// Shows an unstable build as neutral, not as failed.
    unstable_build_neutral: bool,
    /// The name of the check.
    #[field(default = "Jenkins")]
    name: String,
    /// Leaves out the build's log.
    suppress_logs: bool,
    /// Publishes only the start and the end.
    skip_progress_updates: bool,
}
