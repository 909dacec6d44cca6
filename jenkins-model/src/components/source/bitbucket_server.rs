use crate::{components::declare::*, scm::BitbucketServerRepository, source::GitRefspec};

/// The branches, pull requests and tags of a repository on Bitbucket Server or Data Center.
#[component(
    Source,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCMSource",
    plugin = "atlassian-bitbucket-server-integration",
    takes(repository)
)]
pub struct BitbucketServerSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The address to clone from, which the plugin looks up.
    #[field(runtime)]
    clone_url: Option<String>,
    /// The repository.
    repository: BitbucketServerRepository,
    /// The repository's page, which the plugin looks up.
    #[field(runtime)]
    self_link: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, add = with_trait, default = [bitbucket_server_branches()])]
    traits: Vec<Trait>,
    /// Whether the plugin has set up a webhook.
    #[field(runtime)]
    webhook_registered: bool,
}

/// Discovers branches on Bitbucket Server.
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketBranchDiscoveryTrait",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerBranches {}

/// Discovers pull requests on Bitbucket Server.
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketPullRequestDiscoveryTrait",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerPullRequests {}

/// Discovers tags on Bitbucket Server.
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketTagDiscoveryTrait",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerTags {}

/// Chooses the repository browser of a [`BitbucketServerSource`].
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketGitBrowserSCMSourceTrait",
    plugin = "atlassian-bitbucket-server-integration",
    takes(browser)
)]
pub struct BitbucketServerSourceBrowser {
    /// The web viewer that changes link to.
    browser: Option<ScmBrowser>,
}

/// Makes a [`BitbucketServerSource`] ignore the Git plugin's notices of a push.
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketIgnoreOnPushNotificationTrait",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerIgnorePush {}

/// Chooses the refs that a [`BitbucketServerSource`] fetches.
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketRefSpecsSCMSourceTrait",
    plugin = "atlassian-bitbucket-server-integration",
    takes(refspecs)
)]
pub struct BitbucketServerRefspecs {
    /// What is fetched from the remote.
    #[field(xml = "templates")]
    refspecs: Vec<GitRefspec>,
}

/// Names the remote of a [`BitbucketServerSource`].
#[component(
    Trait,
    class = "com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketRemoteNameSCMSourceTrait",
    plugin = "atlassian-bitbucket-server-integration",
    takes(name)
)]
pub struct BitbucketServerRemoteName {
    /// What the remote is called, in place of `origin`.
    #[field(xml = "remoteName", default = "origin")]
    name: String,
}
