use crate::{
    components::declare::*,
    source::{BranchSelection, ForkTrust, HookRegistration, PullRequestRevision},
};

/// The branches and pull requests of a Bitbucket repository.
#[component(
    Source,
    class = "com.cloudbees.jenkins.plugins.bitbucket.BitbucketSCMSource",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(owner, repository)
)]
pub struct BitbucketSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The URL of the server, as in the controller's settings.
    #[field(default = "https://bitbucket.org")]
    server_url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// The id of the mirror to clone from.
    mirror_id: Option<String>,
    /// The workspace, or on a server of your own the key of the project.
    #[field(xml = "repoOwner")]
    owner: String,
    /// The repository's name.
    repository: String,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
}

/// The repositories of a Bitbucket workspace or project.
#[component(
    Navigator,
    class = "com.cloudbees.jenkins.plugins.bitbucket.BitbucketSCMNavigator",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(owner)
)]
pub struct BitbucketTeam {
    /// The URL of the server, as in the controller's settings.
    #[field(default = "https://bitbucket.org")]
    server_url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// The id of the mirror to clone from.
    mirror_id: Option<String>,
    /// The workspace, or on a server of your own the key of the project.
    #[field(xml = "repoOwner")]
    owner: String,
    /// On Bitbucket Cloud, the only project to look in.
    project_key: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
}

fn stock_traits() -> [Trait; 3] {
    [bitbucket_branches().into(), bitbucket_pull_requests().into(), bitbucket_forks().into()]
}

/// Discovers branches on Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.BranchDiscoveryTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.BranchDiscoveryTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketBranches {
    /// Which.
    #[field(xml = "strategyId", absent = BranchSelection::Nothing, default = BranchSelection::WithoutPullRequests)]
    selection: BranchSelection,
}

/// Discovers pull requests from the Bitbucket repository itself.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.OriginPullRequestDiscoveryTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.OriginPullRequestDiscoveryTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketPullRequests {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
}

/// Discovers pull requests from forks on Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.ForkPullRequestDiscoveryTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.ForkPullRequestDiscoveryTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketForks {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
    /// Whose changes to the Jenkinsfile are used.
    #[field(default = bitbucket_trust_team())]
    trust: ForkTrust,
}

/// Trusts no fork on Bitbucket.
#[component(
    ForkTrust,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.ForkPullRequestDiscoveryTrait$TrustNobody",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.ForkPullRequestDiscoveryTrait$TrustNobody",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketTrustNobody {}

/// Trusts the forks that have the same owner on Bitbucket.
#[component(
    ForkTrust,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.ForkPullRequestDiscoveryTrait$TrustTeamForks",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.ForkPullRequestDiscoveryTrait$TrustTeamForks",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketTrustTeam {}

/// Trusts anyone who can open a pull request on Bitbucket.
#[component(
    ForkTrust,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.ForkPullRequestDiscoveryTrait$TrustEveryone",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.ForkPullRequestDiscoveryTrait$TrustEveryone",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketTrustEveryone {}

/// Discovers tags on Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.TagDiscoveryTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.TagDiscoveryTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketTags {}

/// Checks out from Bitbucket over SSH.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.SSHCheckoutTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.SSHCheckoutTrait",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(credentials_id)
)]
pub struct BitbucketSshCheckout {
    /// The id of the key. Left unset, the agent's own.
    credentials_id: Option<String>,
}

/// Sets how builds report to Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.BitbucketBuildStatusNotificationsTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.BitbucketBuildStatusNotificationsTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketStatus {
    /// Reports unstable builds as successful.
    #[field(xml = "sendSuccessNotificationForUnstableBuild")]
    unstable_as_success: bool,
    /// Reports aborted builds as stopped.
    #[field(xml = "sendStoppedNotificationForAbortBuild")]
    aborted_as_stopped: bool,
    /// Reports builds that did not run as stopped.
    #[field(xml = "disableNotificationForNotBuildJobs")]
    not_built_as_stopped: bool,
    /// Does not hash the key of the status.
    #[field(xml = "useReadableNotificationIds")]
    readable_keys: bool,
}

/// Leaves out Bitbucket branches without a recent commit.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.DiscardOldBranchTrait",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(days)
)]
pub struct BitbucketRecentBranches {
    /// The age of the oldest that is discovered.
    #[field(xml = "keepForDays", default = 1)]
    days: u32,
}

/// Leaves out old Bitbucket tags.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.DiscardOldTagTrait",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(days)
)]
pub struct BitbucketRecentTags {
    /// The age of the oldest that is discovered.
    #[field(xml = "keepForDays", default = 1)]
    days: u32,
}

/// Leaves out the pull requests of public Bitbucket repositories.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.PublicRepoPullRequestFilterTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.PublicRepoPullRequestFilterTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketSkipPublicRequests {}

/// Leaves out draft pull requests on Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.SkipDraftPullRequestFilterTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketSkipDrafts {}

/// Fetches the target branch of a Bitbucket pull request too.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.PullRequestTargetBranchRefSpecTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketFetchTarget {}

/// Shows the picture from Bitbucket as the icon.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.ShowBitbucketAvatarTrait",
    plugin = "cloudbees-bitbucket-branch-source"
)]
pub struct BitbucketAvatar {}

/// Keeps the pushes of some people from firing Bitbucket's webhook.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.WebhookConfigurationTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.WebhookConfigurationTrait",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(users)
)]
pub struct BitbucketIgnoreCommitters {
    /// Their ids, separated by commas.
    #[field(xml = "committersToIgnore")]
    users: String,
}

/// Chooses how webhooks are registered on Bitbucket.
#[component(
    Trait,
    class = "com.cloudbees.jenkins.plugins.bitbucket.trait.WebhookRegistrationTrait",
    alias = "com.cloudbees.jenkins.plugins.bitbucket.WebhookRegistrationTrait",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(mode)
)]
pub struct BitbucketHooks {
    /// How.
    mode: HookRegistration,
}
