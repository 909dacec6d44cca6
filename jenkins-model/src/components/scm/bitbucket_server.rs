use crate::{
    components::declare::*,
    scm::{Git, GitBranch, git_branch},
};

/// Checks out from Bitbucket Server or Data Center.
#[component(Scm, class = "com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCM",
    plugin = "atlassian-bitbucket-server-integration", takes(repositories), normalize = forget_checkout,
    upgrade = forget_checkout)]
pub struct BitbucketServerScm {
    /// What the plugin has made of the other fields. It would hide a change to them, so it is neither compared nor
    /// sent, and the next build or poll makes it again.
    #[field(xml = "gitSCM", legacy)]
    checkout: Option<Git>,
    /// The branches to build.
    #[field(default = [git_branch("*/master")], provisional)]
    branches: Vec<GitBranch>,
    /// Additional behaviours, in order.
    extensions: Vec<ScmExtension>,
    /// The name of the Git installation, where it is not the default one.
    git_tool: Option<String>,
    /// What tells this checkout from others. Left alone, it is derived from the job's path.
    #[field(generated, id = "")]
    id: String,
    /// The repository: exactly one.
    repositories: Vec<BitbucketServerRepository>,
    /// Whether the plugin has set up a webhook.
    #[field(runtime)]
    is_webhook_registered: bool,
}

fn forget_checkout(scm: &mut BitbucketServerScm) {
    scm.checkout = None;
}

/// A repository on Bitbucket Server.
#[component(
    class = "com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCMRepository",
    takes(server_id, project, name)
)]
pub struct BitbucketServerRepository {
    /// The id of the credentials for the API, and for cloning over HTTP.
    credentials_id: Option<String>,
    /// The mirror to clone from; if empty, the server itself.
    #[field(xml = "mirrorName")]
    mirror: String,
    /// The project's key. Left empty, the plugin looks it up.
    #[field(generated, filled)]
    project_key: String,
    /// The project's name.
    #[field(xml = "projectName")]
    project: String,
    /// The repository's name.
    #[field(xml = "repositoryName")]
    name: String,
    /// The repository's name in URLs. Left empty, the plugin looks it up.
    #[field(xml = "repositorySlug", generated, filled)]
    slug: String,
    /// The id of the server in the controller's settings.
    server_id: String,
    /// The id of a key, to clone over SSH.
    ssh_credentials_id: Option<String>,
}
