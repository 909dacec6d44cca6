use crate::components::declare::*;

/// Chooses whose permissions builds run with.
#[component(
    Property,
    class = "org.jenkinsci.plugins.authorizeproject.AuthorizeProjectProperty",
    plugin = "authorize-project",
    takes(strategy)
)]
pub struct AuthorizeProject {
    /// Whose. The controller's security settings must allow the kind.
    strategy: Option<BuildAuthorization>,
}

slot! {
    /// Any choice of the user that builds run as.
    pub BuildAuthorization
}

/// Runs builds as the anonymous user.
#[component(
    BuildAuthorization,
    class = "org.jenkinsci.plugins.authorizeproject.strategy.AnonymousAuthorizationStrategy",
    plugin = "authorize-project"
)]
pub struct RunAsAnonymous {}

/// Runs builds with every permission.
#[component(
    BuildAuthorization,
    class = "org.jenkinsci.plugins.authorizeproject.strategy.SystemAuthorizationStrategy",
    plugin = "authorize-project"
)]
pub struct RunAsSystem {}

/// Runs each build as the user who started it, or who started its upstream build.
#[component(
    BuildAuthorization,
    class = "org.jenkinsci.plugins.authorizeproject.strategy.TriggeringUsersAuthorizationStrategy",
    plugin = "authorize-project"
)]
pub struct RunAsTriggeringUser {}

/// Runs builds as one user.
#[component(BuildAuthorization,
    class = "org.jenkinsci.plugins.authorizeproject.strategy.SpecificUsersAuthorizationStrategy",
    plugin = "authorize-project", takes(user), normalize = normalize)]
pub struct RunAsUser {
    /// The user's id.
    #[field(xml = "userid")]
    user: String,
    /// Lets people other than that user and administrators configure the job.
    #[field(xml = "dontRestrictJobConfiguration")]
    others_may_configure: bool,
    /// The old form of `others_may_configure`.
    #[field(legacy)]
    no_need_reauthentication: Option<bool>,
}

fn normalize(strategy: &mut RunAsUser) {
    if let Some(is_allowed) = strategy.no_need_reauthentication.take() {
        strategy.others_may_configure = is_allowed;
    }
}
