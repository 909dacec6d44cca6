use crate::{
    components::declare::*,
    source::{BranchSelection, ForkTrust, HookRegistration, PullRequestRevision},
};

/// The branches and merge requests of a GitLab project.
#[component(
    Source,
    class = "io.jenkins.plugins.gitlabbranchsource.GitLabSCMSource",
    plugin = "gitlab-branch-source",
    job_dsl = "gitlab",
    takes(owner, path)
)]
pub struct GitlabSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The name of the GitLab server in the controller's settings.
    #[field(xml = "serverName", default = "default")]
    server: String,
    /// The user, or the path of the group.
    #[field(xml = "projectOwner")]
    owner: String,
    /// The project's whole path, owner included.
    #[field(xml = "projectPath")]
    path: String,
    /// The name that an organization folder gave the project.
    #[field(generated)]
    project_name: Option<String>,
    /// The id of the credentials to check out with.
    credentials_id: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
    /// The SSH URL, as the last scan found it.
    #[field(runtime)]
    ssh_remote: Option<String>,
    /// The HTTP URL, as the last scan found it.
    #[field(runtime)]
    http_remote: Option<String>,
    /// GitLab's number for the project, as the last scan found it.
    #[field(runtime)]
    project_id: Option<u64>,
}

/// The projects of a GitLab group or user.
#[component(
    Navigator,
    class = "io.jenkins.plugins.gitlabbranchsource.GitLabSCMNavigator",
    plugin = "gitlab-branch-source",
    job_dsl = "gitlab",
    takes(owner)
)]
pub struct GitlabGroup {
    /// The user, or the path of the group.
    #[field(xml = "projectOwner")]
    owner: String,
    /// The name of the GitLab server in the controller's settings.
    #[field(xml = "serverName", default = "default")]
    server: String,
    /// The id of the credentials to check out with.
    credentials_id: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
    /// The projects that scans have found.
    #[field(runtime, filled)]
    navigator_projects: Vec<String>,
    /// Whether the last scan found the owner to be a group.
    #[field(runtime)]
    is_group: bool,
    /// Whether the last scan looked in subgroups.
    #[field(runtime)]
    want_sub_group_projects: bool,
}

fn stock_traits() -> [Trait; 4] {
    [gitlab_branches().into(), gitlab_merge_requests().into(), gitlab_forks().into(), gitlab_webhook_rules().into()]
}

/// Discovers branches on GitLab.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.BranchDiscoveryTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabBranches {
    /// Which.
    #[field(xml = "strategyId", absent = BranchSelection::Nothing, default = BranchSelection::WithoutPullRequests)]
    selection: BranchSelection,
    /// A Java regular expression for branches that are discovered in any case.
    #[field(xml = "branchesAlwaysIncludedRegex")]
    always: Option<String>,
}

/// Discovers merge requests from the GitLab project itself.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.OriginMergeRequestDiscoveryTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabMergeRequests {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
}

/// Discovers merge requests from forks on GitLab.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.ForkMergeRequestDiscoveryTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabForks {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
    /// Whose changes to the Jenkinsfile are used.
    #[field(default = gitlab_trust_developers())]
    trust: ForkTrust,
    /// Also builds the merge requests of a project that is a fork but no mirror.
    #[field(xml = "buildMRForksNotMirror")]
    build_unmirrored_forks: bool,
}

/// Trusts no fork on GitLab.
#[component(
    ForkTrust,
    class = "io.jenkins.plugins.gitlabbranchsource.ForkMergeRequestDiscoveryTrait$TrustNobody",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabTrustNobody {}

/// Trusts the members of the GitLab project.
#[component(
    ForkTrust,
    class = "io.jenkins.plugins.gitlabbranchsource.ForkMergeRequestDiscoveryTrait$TrustMembers",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabTrustMembers {}

/// Trusts the developers, maintainers and owners of the GitLab project.
#[component(
    ForkTrust,
    class = "io.jenkins.plugins.gitlabbranchsource.ForkMergeRequestDiscoveryTrait$TrustPermission",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabTrustDevelopers {}

/// Trusts anyone who can open a merge request on GitLab.
#[component(
    ForkTrust,
    class = "io.jenkins.plugins.gitlabbranchsource.ForkMergeRequestDiscoveryTrait$TrustEveryone",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabTrustEveryone {}

/// Discovers tags on GitLab.
#[component(Trait, class = "io.jenkins.plugins.gitlabbranchsource.TagDiscoveryTrait", plugin = "gitlab-branch-source")]
pub struct GitlabTags {}

/// Checks out from GitLab over SSH.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.SSHCheckoutTrait",
    plugin = "gitlab-branch-source",
    takes(credentials_id)
)]
pub struct GitlabSshCheckout {
    /// The id of the key. Left unset, the agent's own.
    credentials_id: Option<String>,
}

/// Discovers the projects of GitLab subgroups too.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.SubGroupProjectDiscoveryTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabSubgroups {}

/// Discovers the GitLab projects that are shared with the group too.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.SharedProjectsDiscoveryTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabSharedProjects {}

/// Leaves out archived GitLab projects.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.ExcludeArchivedRepositoriesTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabSkipArchived {}

/// Chooses the names of the items for GitLab projects.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.ProjectNamingStrategyTrait",
    plugin = "gitlab-branch-source",
    takes(naming)
)]
pub struct GitlabProjectNames {
    /// The names.
    #[field(xml = "strategyId")]
    naming: GitlabNaming,
}

/// What the item for a GitLab project is named after.
#[text_enum]
pub enum GitlabNaming {
    /// Its whole path.
    #[xml("1")]
    FullPath,
    /// Its name.
    #[xml("2")]
    Name,
    /// Its path below the owner.
    #[xml("3")]
    RelativePath,
    /// The last part of its path.
    #[xml("4")]
    LastSegment,
}

/// Changes the name under which builds report to GitLab.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.BuildStatusNameCustomPartTrait",
    plugin = "gitlab-branch-source",
    takes(text)
)]
pub struct GitlabStatusName {
    /// What is added to the name.
    #[field(xml = "buildStatusNameCustomPart")]
    text: String,
    /// Uses it in place of the stock name.
    #[field(xml = "buildStatusNameOverwrite")]
    overwrite: bool,
    /// Leaves out whether it is a branch, a tag or a merge request.
    #[field(xml = "ignoreTypeInStatusName")]
    without_type: bool,
}

/// Does not show the pictures of GitLab projects.
#[component(Trait, class = "io.jenkins.plugins.gitlabbranchsource.GitLabAvatarTrait", plugin = "gitlab-branch-source")]
pub struct GitlabNoAvatar {
    /// Whether this applies.
    #[field(xml = "disableProjectAvatar", default = true)]
    enabled: bool,
}

/// Reports unstable builds to GitLab as successful.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.GitLabMarkUnstableAsSuccessTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabUnstableAsSuccess {
    /// Whether this applies.
    #[field(xml = "markUnstableAsSuccess", default = true)]
    enabled: bool,
}

/// Does not report the status of builds to GitLab.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.GitLabSkipNotificationsTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabNoStatus {}

/// Chooses how hooks are registered on GitLab.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.HookRegistrationTrait",
    plugin = "gitlab-branch-source",
    takes(web_hook, system_hook)
)]
pub struct GitlabHooks {
    /// For the projects' webhooks.
    #[field(xml = "webHookMode")]
    web_hook: HookRegistration,
    /// For the system hook.
    #[field(xml = "systemHookMode")]
    system_hook: HookRegistration,
}

/// Comments on the commit or the merge request on GitLab with a build's result.
#[component(Trait, class = "io.jenkins.plugins.gitlabbranchsource.LogCommentTrait", plugin = "gitlab-branch-source")]
pub struct GitlabLogComment {
    /// The user to comment as, if it is not the token's.
    sudo_user: String,
    /// Comments on successful builds too.
    log_success: bool,
}

/// Builds a GitLab merge request when someone comments on it.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.TriggerMRCommentTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabBuildOnComment {
    /// A Java regular expression for the comment.
    #[field(xml = "commentBody", default = "jenkins rebuild")]
    pattern: String,
    /// Heeds only developers, maintainers and owners.
    #[field(xml = "onlyTrustedMembersCanTrigger", default = true)]
    only_trusted: bool,
}

/// Chooses the events of a GitLab merge request that start a build.
#[component(
    Trait,
    class = "io.jenkins.plugins.gitlabbranchsource.WebhookListenerBuildConditionsTrait",
    plugin = "gitlab-branch-source"
)]
pub struct GitlabWebhookRules {
    /// Builds when it is opened.
    #[field(xml = "alwaysBuildMROpen", default = true)]
    build_on_open: bool,
    /// Builds when it is opened again.
    #[field(xml = "alwaysBuildMRReOpen", default = true)]
    build_on_reopen: bool,
    /// Ignores one person's approval.
    #[field(xml = "alwaysIgnoreMRApproval")]
    ignore_approval: bool,
    /// Ignores one person's withdrawing it.
    #[field(xml = "alwaysIgnoreMRUnApproval")]
    ignore_unapproval: bool,
    /// Ignores its having all approvals.
    #[field(xml = "alwaysIgnoreMRApproved")]
    ignore_approved: bool,
    /// Ignores its no longer having them.
    #[field(xml = "alwaysIgnoreMRUnApproved")]
    ignore_unapproved: bool,
    /// Ignores updates that change no code.
    #[field(xml = "alwaysIgnoreNonCodeRelatedUpdates")]
    ignore_other_updates: bool,
    /// Ignores drafts.
    #[field(xml = "alwaysIgnoreMRWorkInProgress")]
    ignore_drafts: bool,
}
