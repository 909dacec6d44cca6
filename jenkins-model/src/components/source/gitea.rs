use crate::{
    components::declare::*,
    source::{BranchSelection, ForkTrust, HookRegistration, PullRequestRevision},
};

/// The branches and pull requests of a Gitea repository.
#[component(
    Source,
    class = "org.jenkinsci.plugin.gitea.GiteaSCMSource",
    plugin = "gitea",
    takes(server_url, owner, repository)
)]
pub struct GiteaSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The URL of the server, as in the controller's settings.
    server_url: String,
    /// The user or the organization.
    #[field(xml = "repoOwner")]
    owner: String,
    /// The repository's name.
    repository: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
}

/// The repositories of a Gitea organization or user.
#[component(
    Navigator,
    class = "org.jenkinsci.plugin.gitea.GiteaSCMNavigator",
    plugin = "gitea",
    takes(server_url, owner)
)]
pub struct GiteaOrganization {
    /// The URL of the server, as in the controller's settings.
    server_url: String,
    /// The organization or the user.
    #[field(xml = "repoOwner")]
    owner: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
    /// What the last scan learned about the owner.
    #[field(runtime)]
    gitea_owner: Option<Element>,
}

fn stock_traits() -> [Trait; 3] {
    [gitea_branches().into(), gitea_pull_requests().into(), gitea_forks().into()]
}

/// Discovers branches on Gitea.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.BranchDiscoveryTrait", plugin = "gitea")]
pub struct GiteaBranches {
    /// Which.
    #[field(xml = "strategyId", absent = BranchSelection::Nothing, default = BranchSelection::WithoutPullRequests)]
    selection: BranchSelection,
}

/// Discovers pull requests from the Gitea repository itself.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.OriginPullRequestDiscoveryTrait", plugin = "gitea")]
pub struct GiteaPullRequests {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
}

/// Discovers pull requests from forks on Gitea.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.ForkPullRequestDiscoveryTrait", plugin = "gitea")]
pub struct GiteaForks {
    /// What is built.
    #[field(xml = "strategyId", absent = PullRequestRevision::Nothing, default = PullRequestRevision::Merged)]
    revision: PullRequestRevision,
    /// Whose changes to the Jenkinsfile are used.
    #[field(default = gitea_trust_collaborators())]
    trust: ForkTrust,
}

/// Trusts no fork on Gitea.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugin.gitea.ForkPullRequestDiscoveryTrait$TrustNobody",
    plugin = "gitea"
)]
pub struct GiteaTrustNobody {}

/// Trusts the collaborators of the Gitea repository.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugin.gitea.ForkPullRequestDiscoveryTrait$TrustContributors",
    plugin = "gitea"
)]
pub struct GiteaTrustCollaborators {}

/// Trusts anyone who can open a pull request on Gitea.
#[component(
    ForkTrust,
    class = "org.jenkinsci.plugin.gitea.ForkPullRequestDiscoveryTrait$TrustEveryone",
    plugin = "gitea"
)]
pub struct GiteaTrustEveryone {}

/// Discovers tags on Gitea.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.TagDiscoveryTrait", plugin = "gitea")]
pub struct GiteaTags {}

/// Discovers releases on Gitea.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.ReleaseDiscoveryTrait", plugin = "gitea")]
pub struct GiteaReleases {
    /// Discovers pre-releases too.
    include_pre_releases: bool,
    /// Attaches a build's artifacts to the release.
    #[field(xml = "artifactToAssetMappingEnabled")]
    upload_artifacts: bool,
}

/// Checks out from Gitea over SSH.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.SSHCheckoutTrait", plugin = "gitea", takes(credentials_id))]
pub struct GiteaSshCheckout {
    /// The id of the key. Left unset, the agent's own.
    credentials_id: Option<String>,
}

/// Chooses how webhooks are registered on Gitea.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.WebhookRegistrationTrait", plugin = "gitea", takes(mode))]
pub struct GiteaHooks {
    /// How.
    mode: HookRegistration,
}

/// Leaves out archived Gitea repositories.
#[component(Trait, class = "org.jenkinsci.plugin.gitea.ExcludeArchivedRepositoriesTrait", plugin = "gitea")]
pub struct GiteaSkipArchived {}
