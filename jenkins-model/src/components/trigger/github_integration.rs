use crate::components::declare::*;

/// Declares a trigger with the fields that both have, for its kind of event.
macro_rules! trigger {
    ($(#[$($attribute:tt)*])* pub struct $name:ident for $event:ident) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// When to look for changes, in the modes that poll.
            #[field(default = "H/5 * * * *")]
            spec: Cron,
            /// How it learns of changes.
            #[field(xml = "triggerMode")]
            mode: GithubTriggerMode,
            /// Cancels the queued builds that a new one makes obsolete.
            cancel_queued: bool,
            /// Aborts the running builds that a new one makes obsolete.
            abort_running: bool,
            /// Builds nothing for what the first look finds.
            skip_first_run: bool,
            /// The ways of connecting to GitHub. Left unset, the servers of the controller's settings.
            #[field(
                xml = "repoProviders",
                stock = "com.github.kostyasha.github.integration.generic.repoprovider.GitHubPluginRepoProvider"
            )]
            connections: Option<Vec<GithubTriggerConnection>>,
            /// The errors that the job's page shows.
            #[field(runtime)]
            errors_action: Option<Element>,
            /// What starts a build, or prevents one. With none, nothing is built.
            events: Vec<$event>,
            /// Sets a pending status as soon as a build is queued.
            pre_status: bool,
            /// Limits whose changes are built.
            user_restriction: Option<GithubPrUsers>,
            /// Limits the branches that pull requests may target.
            branch_restriction: Option<GithubPrTargets>,
        }
    };
}

trigger! {
    /// Builds pull requests of the job's GitHub project, with the GitHub Integration plugin.
    #[component(Trigger, class = "org.jenkinsci.plugins.github.pullrequest.GitHubPRTrigger",
        plugin = "github-pullrequest")]
    pub struct GithubPrTrigger for GithubPrEvent
}

trigger! {
    /// Builds branches of the job's GitHub project, with the GitHub Integration plugin.
    #[component(Trigger, class = "com.github.kostyasha.github.integration.branch.GitHubBranchTrigger",
        plugin = "github-pullrequest")]
    pub struct GithubBranchTrigger for GithubBranchEvent
}

/// How a [`GithubPrTrigger`] or a [`GithubBranchTrigger`] learns of changes.
#[text_enum]
pub enum GithubTriggerMode {
    /// By polling.
    Cron,
    /// By webhooks, each of which makes it ask GitHub.
    HeavyHooks,
    /// By both.
    HeavyHooksCron,
    /// By webhooks alone, which the plugin does not support.
    LightHooks,
}

slot! {
    /// Any way in which a [`GithubPrTrigger`] or a [`GithubBranchTrigger`] connects to GitHub.
    pub GithubTriggerConnection
}

/// Connects a trigger through the GitHub servers of the controller's settings.
#[component(
    GithubTriggerConnection,
    class = "com.github.kostyasha.github.integration.generic.repoprovider.GitHubPluginRepoProvider",
    plugin = "github-pullrequest"
)]
pub struct GithubTriggerServers {
    /// Keeps the connection that it has found.
    #[field(absent = true)]
    cache_connection: bool,
    /// Registers webhooks.
    #[field(absent = true)]
    manage_hooks: bool,
    /// What the connection must be allowed.
    #[field(xml = "repoPermission")]
    permission: GithubRepositoryAccess,
}

/// What a connection to GitHub may do with a repository.
#[text_enum]
pub enum GithubRepositoryAccess {
    /// Administer it.
    Admin,
    /// Write to it.
    Push,
    /// Read it.
    Pull,
}

/// The people whose pull requests are built.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.restrictions.GitHubPRUserRestriction", takes(users),
    follow = split_names)]
pub struct GithubPrUsers {
    /// The organizations whose members count, one on each line. This also sets `organization_names`.
    #[field(xml = "orgs", leads)]
    organizations: String,
    /// The same as a list, which is what the plugin goes by.
    #[field(xml = "orgsSet", set)]
    organization_names: Vec<String>,
    /// The users, one on each line. This also sets `user_names`.
    #[field(leads)]
    users: String,
    /// The same as a list, which is what the plugin goes by.
    #[field(xml = "usersSet", set)]
    user_names: Vec<String>,
}

fn split_names(allowed: &mut GithubPrUsers) {
    // As in the plugin, an empty text gives one empty name.
    let lines = |text: &str| text.trim_end_matches('\n').split('\n').map(String::from).collect::<Vec<_>>();
    allowed.organization_names = lines(&allowed.organizations);
    allowed.user_names = lines(&allowed.users);
}

/// The branches that pull requests must target to be built.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.restrictions.GitHubPRBranchRestriction", takes(branches))]
pub struct GithubPrTargets {
    /// Regular expressions for their names. With none, any branch.
    #[field(xml = "targetBranchList", set)]
    branches: Vec<String>,
}

/// Labels of a pull request.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.GitHubPRLabel", takes(labels))]
pub struct GithubPrLabels {
    /// Their names.
    #[field(set)]
    labels: Vec<String>,
}

slot! {
    /// Any event that builds a pull request, or keeps it from being built.
    pub GithubPrEvent
}

/// Builds a pull request that is opened or reopened.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPROpenEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubPrOpened {}

/// Builds a pull request that is closed.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRCloseEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubPrClosed {}

/// Builds a pull request whose commit has changed.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRCommitEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubPrCommitted {}

/// Builds a pull request that gets a certain comment.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRCommentEvent",
    plugin = "github-pullrequest",
    takes(pattern)
)]
pub struct GithubPrCommented {
    /// A regular expression for the comment.
    #[field(xml = "comment")]
    pattern: String,
}

/// Skips a pull request with a certain description.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRDescriptionEvent",
    plugin = "github-pullrequest",
    takes(pattern)
)]
pub struct GithubPrSkipByDescription {
    /// A regular expression for the description.
    #[field(xml = "skipMsg")]
    pattern: String,
}

/// Builds a pull request that gets certain labels.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelAddedEvent",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrLabelsAdded {
    /// The labels.
    #[field(xml = "label")]
    labels: GithubPrLabels,
}

/// Builds a pull request that loses certain labels.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelRemovedEvent",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrLabelsRemoved {
    /// The labels.
    #[field(xml = "label")]
    labels: GithubPrLabels,
}

/// Builds or skips a pull request that has certain labels.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelExistsEvent",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrHasLabels {
    /// The labels.
    #[field(xml = "label")]
    labels: GithubPrLabels,
    /// Skips it; otherwise builds it.
    skip: bool,
}

/// Builds or skips a pull request that lacks certain labels.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelNotExistsEvent",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrLacksLabels {
    /// The labels.
    #[field(xml = "label")]
    labels: GithubPrLabels,
    /// Skips it; otherwise builds it.
    skip: bool,
}

/// Builds or skips a pull request with a label that matches.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelPatternExistsEvent",
    plugin = "github-pullrequest",
    takes(patterns)
)]
pub struct GithubPrLabelsMatch {
    /// Regular expressions for the labels.
    #[field(xml = "label")]
    patterns: GithubPrLabels,
    /// Skips it; otherwise builds it.
    skip: bool,
}

/// Builds or skips a pull request that cannot be merged.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRNonMergeableEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubPrNotMergeable {
    /// Skips it; otherwise builds it.
    skip: bool,
}

/// Builds or skips a pull request by its number.
#[component(
    GithubPrEvent,
    class = "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRNumber",
    plugin = "github-pullrequest",
    takes(number, matches)
)]
pub struct GithubPrNumber {
    /// Skips it; otherwise builds it.
    skip: bool,
    /// The number.
    number: Option<u32>,
    /// Applies to that pull request; otherwise to all others.
    #[field(xml = "match")]
    matches: bool,
}

slot! {
    /// Any event that builds a branch, or keeps it from being built.
    pub GithubBranchEvent
}

/// Builds a branch that is new.
#[component(
    GithubBranchEvent,
    class = "com.github.kostyasha.github.integration.branch.events.impl.GitHubBranchCreatedEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubBranchCreated {}

/// Builds when a branch is deleted.
#[component(
    GithubBranchEvent,
    class = "com.github.kostyasha.github.integration.branch.events.impl.GitHubBranchDeletedEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubBranchDeleted {}

/// Builds a branch whose commit has changed.
#[component(
    GithubBranchEvent,
    class = "com.github.kostyasha.github.integration.branch.events.impl.GitHubBranchHashChangedEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubBranchMoved {}

/// Limits the branches that are built, by name.
#[component(
    GithubBranchEvent,
    class = "com.github.kostyasha.github.integration.branch.events.impl.GitHubBranchRestrictionFilter",
    plugin = "github-pullrequest",
    takes(names)
)]
pub struct GithubBranchNames {
    /// Skips those that match; otherwise those that do not.
    exclude: bool,
    /// Takes the names as regular expressions.
    #[field(xml = "matchAsPattern")]
    as_patterns: bool,
    /// The names.
    #[field(xml = "matchCriteria", set)]
    names: Vec<String>,
}

/// Decides by the new commits of a branch.
#[component(
    GithubBranchEvent,
    class = "com.github.kostyasha.github.integration.branch.events.impl.GitHubBranchCommitEvent",
    plugin = "github-pullrequest",
    takes(checks)
)]
pub struct GithubBranchCommits {
    /// What is looked at.
    checks: Vec<GithubCommitCheck>,
}

slot! {
    /// Any check of [`GithubBranchCommits`].
    pub GithubCommitCheck
}

/// Decides by the messages of the commits.
#[component(
    GithubCommitCheck,
    class = "com.github.kostyasha.github.integration.branch.events.impl.commitchecks.impl.GitHubBranchCommitMessageCheck",
    plugin = "github-pullrequest",
    takes(patterns)
)]
pub struct GithubCommitMessages {
    /// Skips those that match; otherwise those that do not.
    exclude: bool,
    /// Regular expressions for the messages.
    #[field(xml = "matchCriteria", set)]
    patterns: Vec<String>,
}
