use crate::{components::declare::*, source::git_refspecs};

/// The branches and open changes of a Gerrit project.
#[component(
    Source,
    class = "jenkins.plugins.gerrit.GerritSCMSource",
    plugin = "gerrit-code-review",
    job_dsl = "gerrit",
    takes(url)
)]
pub struct GerritSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The repository's URL.
    #[field(xml = "remote")]
    url: String,
    /// Accepts any certificate.
    insecure_https: Option<bool>,
    /// The key that Gerrit's webhook must send.
    api_key: Option<Secret>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// Patterns of branches, which the plugin ignores.
    #[field(legacy)]
    includes: Option<String>,
    /// Patterns of branches, which the plugin ignores.
    #[field(legacy)]
    excludes: Option<String>,
    /// A setting of git sources, which the plugin ignores.
    #[field(legacy)]
    ignore_on_push_notifications: Option<bool>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
}

/// The projects of a Gerrit server.
#[component(
    Navigator,
    class = "jenkins.plugins.gerrit.GerritSCMNavigator",
    plugin = "gerrit-code-review",
    takes(server_url)
)]
pub struct GerritProjects {
    /// The server's URL.
    server_url: String,
    /// Accepts any certificate.
    insecure_https: bool,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, filled, add = with_trait, default = stock_traits())]
    traits: Vec<Trait>,
}

fn stock_traits() -> [Trait; 2] {
    [gerrit_changes().into(), git_refspecs(["+refs/heads/*:refs/remotes/@{remote}/*"]).into()]
}

/// Discovers open changes on Gerrit.
#[component(Trait, class = "jenkins.plugins.gerrit.traits.ChangeDiscoveryTrait", plugin = "gerrit-code-review")]
pub struct GerritChanges {
    /// A Gerrit query that they must match.
    #[field(xml = "queryString")]
    query: Option<String>,
}

/// Discovers only the Gerrit changes that wait for a check.
#[component(
    Trait,
    class = "jenkins.plugins.gerrit.traits.FilterChecksTrait",
    plugin = "gerrit-code-review",
    takes(by, value)
)]
pub struct GerritPendingChecks {
    /// What `value` is.
    #[field(xml = "queryOperator")]
    by: GerritCheckerKey,
    /// The checker's id or scheme.
    #[field(xml = "queryString")]
    value: String,
}

/// What Gerrit's checkers are chosen by.
#[text_enum]
pub enum GerritCheckerKey {
    /// The id of one.
    Id,
    /// The scheme of several.
    Scheme,
}
