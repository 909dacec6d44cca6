use crate::components::declare::*;

/// The repositories of a namespace on SCM-Manager.
#[component(
    Navigator,
    class = "com.cloudogu.scmmanager.scm.ScmManagerNavigator",
    plugin = "scm-manager",
    takes(server_url, namespace)
)]
pub struct ScmManagerNamespace {
    /// The name of the folder.
    project_name: Option<String>,
    /// The server's URL.
    server_url: String,
    /// The namespace whose repositories are scanned.
    namespace: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// A helper of the plugin, which has no settings.
    #[field(runtime)]
    dependency_checker: Option<Element>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
    /// A helper of the plugin, which has no settings.
    api_factory: ScmManagerClient,
}

/// The branches and pull requests of a repository on SCM-Manager.
#[component(
    Source,
    class = "com.cloudogu.scmmanager.scm.ScmManagerSource",
    plugin = "scm-manager",
    takes(server_url, namespace, name)
)]
pub struct ScmManagerSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The server's URL.
    server_url: String,
    /// The repository's namespace.
    namespace: String,
    /// The repository's name.
    name: String,
    /// `git` or `hg`.
    #[field(xml = "type", default = "git")]
    kind: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// The repository's URL, as the plugin worked it out.
    #[field(runtime)]
    link_builder: Option<Element>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
    /// A helper of the plugin, which has no settings.
    api_factory: ScmManagerClient,
}

/// What the SCM-Manager plugin connects with. The plugin fails if it is missing.
#[component]
pub struct ScmManagerClient {
    /// What finds the credentials.
    credentials_lookup: ScmManagerLookup,
}

/// What the SCM-Manager plugin finds credentials with.
#[component]
pub struct ScmManagerLookup {}

fn stock_traits() -> [Trait; 2] {
    [scm_manager_branches().into(), scm_manager_pull_requests().into()]
}

/// Discovers branches on SCM-Manager.
#[component(Trait, class = "com.cloudogu.scmmanager.scm.ScmManagerBranchDiscoveryTrait", plugin = "scm-manager")]
pub struct ScmManagerBranches {}

/// Discovers pull requests on SCM-Manager.
#[component(Trait, class = "com.cloudogu.scmmanager.scm.PullRequestDiscoveryTrait", plugin = "scm-manager")]
pub struct ScmManagerPullRequests {
    /// Leaves out the branches that are also pull requests.
    #[field(xml = "excludeBranchesWithPRs")]
    skip_their_branches: bool,
    /// Leaves out drafts.
    #[field(xml = "excludeDraftPullRequests")]
    skip_drafts: bool,
}

/// Discovers tags on SCM-Manager.
#[component(Trait, class = "com.cloudogu.scmmanager.scm.TagDiscoveryTrait", plugin = "scm-manager")]
pub struct ScmManagerTags {}

/// Discovers Subversion repositories on SCM-Manager too.
#[component(Trait, class = "com.cloudogu.scmmanager.scm.ScmManagerSvnNavigatorTrait", plugin = "scm-manager")]
pub struct ScmManagerSubversion {
    /// The folders that are branches, separated by commas.
    #[field(default = "trunk,branches/*,tags/*,sandbox/*")]
    includes: String,
    /// The folders to leave out.
    excludes: String,
}
