use crate::{
    components::declare::*,
    scm::Git,
    source::BuildStrategy,
    trigger::{GithubBranchEvent, GithubPrEvent, GithubRepositoryAccess},
};

/// The branches, pull requests and tags of a GitHub repository, with the GitHub Integration plugin.
#[component(
    Source,
    class = "com.github.kostyasha.github.integration.multibranch.GitHubSCMSource",
    plugin = "github-pullrequest",
    takes(project_url, handlers, checkout)
)]
pub struct GithubIntegrationSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The repository's page.
    #[field(xml = "projectUrlStr")]
    project_url: String,
    /// How it connects to GitHub.
    #[field(xml = "repoProvider", default = github_source_servers())]
    connection: GithubSourceConnection,
    /// What is discovered.
    handlers: Vec<GithubSourceHandler>,
    /// What the jobs check out.
    #[field(xml = "scmFactory")]
    checkout: GithubSourceCheckout,
}

slot! {
    /// Any way in which a [`GithubIntegrationSource`] connects to GitHub.
    pub GithubSourceConnection
}

/// Connects a source through the GitHub servers of the controller's settings.
#[component(
    GithubSourceConnection,
    class = "com.github.kostyasha.github.integration.multibranch.repoprovider.GitHubPluginRepoProvider2",
    plugin = "github-pullrequest"
)]
pub struct GithubSourceServers {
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

slot! {
    /// Any kind of thing that a [`GithubIntegrationSource`] discovers.
    pub GithubSourceHandler
}

/// Discovers branches for a [`GithubIntegrationSource`].
#[component(
    GithubSourceHandler,
    class = "com.github.kostyasha.github.integration.multibranch.handler.GitHubBranchHandler",
    plugin = "github-pullrequest",
    takes(events)
)]
pub struct GithubBranchHandler {
    /// What starts a build, or prevents one.
    events: Vec<GithubBranchEvent>,
}

/// Discovers pull requests for a [`GithubIntegrationSource`].
#[component(
    GithubSourceHandler,
    class = "com.github.kostyasha.github.integration.multibranch.handler.GitHubPRHandler",
    plugin = "github-pullrequest",
    takes(events)
)]
pub struct GithubPrHandler {
    /// What starts a build, or prevents one.
    events: Vec<GithubPrEvent>,
}

/// Discovers tags for a [`GithubIntegrationSource`].
#[component(
    GithubSourceHandler,
    class = "com.github.kostyasha.github.integration.multibranch.handler.GitHubTagHandler",
    plugin = "github-pullrequest",
    takes(events)
)]
pub struct GithubTagHandler {
    /// What starts a build, or prevents one.
    events: Vec<GithubTagEvent>,
}

slot! {
    /// Any event that builds a tag, or keeps it from being built.
    pub GithubTagEvent
}

/// Builds a tag that is new.
#[component(
    GithubTagEvent,
    class = "com.github.kostyasha.github.integration.tag.events.impl.GitHubTagCreatedEvent",
    plugin = "github-pullrequest"
)]
pub struct GithubTagCreated {}

/// Limits the tags that are built, by name.
#[component(
    GithubTagEvent,
    class = "com.github.kostyasha.github.integration.tag.events.impl.GitHubTagRestrictionFilter",
    plugin = "github-pullrequest",
    takes(names)
)]
pub struct GithubTagNames {
    /// Skips those that match; otherwise those that do not.
    exclude: bool,
    /// Takes the names as regular expressions.
    #[field(xml = "matchAsPattern")]
    as_patterns: bool,
    /// The names.
    #[field(xml = "matchCriteria", set)]
    names: Vec<String>,
}

slot! {
    /// Any checkout for the jobs of a [`GithubIntegrationSource`].
    pub GithubSourceCheckout
}

/// Gives each job the same Git checkout.
#[component(
    GithubSourceCheckout,
    class = "com.github.kostyasha.github.integration.multibranch.scm.AsIsGitSCMFactory",
    plugin = "github-pullrequest",
    takes(git)
)]
pub struct GithubGitCheckout {
    /// The checkout.
    #[field(xml = "gitSCM")]
    git: Git,
}

/// Checks nothing out for the jobs.
#[component(
    GithubSourceCheckout,
    class = "com.github.kostyasha.github.integration.multibranch.scm.NoGitHubSCMFactory",
    plugin = "github-pullrequest"
)]
pub struct GithubNoCheckout {}

/// Builds what the events of a [`GithubIntegrationSource`] ask for.
#[component(
    BuildStrategy,
    class = "com.github.kostyasha.github.integration.multibranch.GitHubBranchBuildStrategy",
    plugin = "github-pullrequest"
)]
pub struct BuildOnGithubEvents {}
