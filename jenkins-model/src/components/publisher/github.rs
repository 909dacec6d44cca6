use crate::{
    components::declare::*,
    step::{GithubMessage, GithubStatusContext, github_default_context},
};

/// Sets the status of a commit on GitHub.
#[component(Publisher, class = "org.jenkinsci.plugins.github.status.GitHubCommitStatusSetter", plugin = "github")]
pub struct GithubStatus {
    /// How the commit that gets the status is found.
    #[field(xml = "commitShaSource", default = github_built_commit())]
    commit: GithubStatusCommit,
    /// The repositories that it is in.
    #[field(xml = "reposSource", default = github_job_repositories())]
    repository: GithubStatusRepository,
    /// The name of the status.
    #[field(xml = "contextSource", default = github_default_context())]
    context: GithubStatusContext,
    /// Its state and text.
    #[field(xml = "statusResultSource", default = github_default_result())]
    result: GithubStatusResult,
    /// Where it leads.
    #[field(xml = "statusBackrefSource", absent = github_build_link())]
    link: GithubStatusLink,
    /// What happens if it cannot be set.
    error_handlers: Vec<GithubErrorHandler>,
}

/// Sets the status of the built commit on GitHub. [`GithubStatus`] has replaced it.
#[component(
    Publisher,
    class = "com.cloudbees.jenkins.GitHubCommitNotifier",
    plugin = "github",
    job_dsl = "githubCommitNotifier"
)]
pub struct GithubCommitNotifier {
    /// The text of the status.
    #[field(xml = "statusMessage")]
    message: GithubMessage,
    /// The result of the build if the status cannot be set.
    #[field(absent = BuildResult::Failure)]
    result_on_failure: BuildResult,
}

slot! {
    /// Any source of the commit that gets a status on GitHub.
    pub GithubStatusCommit
}

/// The commit that was built.
#[component(
    GithubStatusCommit,
    class = "org.jenkinsci.plugins.github.status.sources.BuildDataRevisionShaSource",
    plugin = "github"
)]
pub struct GithubBuiltCommit {}

/// A commit of your choice.
#[component(
    GithubStatusCommit,
    class = "org.jenkinsci.plugins.github.status.sources.ManuallyEnteredShaSource",
    plugin = "github",
    takes(sha)
)]
pub struct GithubCommit {
    /// Its hash, with variables.
    sha: String,
}

slot! {
    /// Any source of the repositories that get a status on GitHub.
    pub GithubStatusRepository
}

/// The repositories that the job names.
#[component(
    GithubStatusRepository,
    class = "org.jenkinsci.plugins.github.status.sources.AnyDefinedRepositorySource",
    plugin = "github"
)]
pub struct GithubJobRepositories {}

/// A repository of your choice.
#[component(
    GithubStatusRepository,
    class = "org.jenkinsci.plugins.github.status.sources.ManuallyEnteredRepositorySource",
    plugin = "github",
    takes(url)
)]
pub struct GithubRepository {
    /// Its address.
    url: String,
}

slot! {
    /// Any source of the state and text of a status on GitHub.
    pub GithubStatusResult
}

/// The usual state and text for the build's result.
#[component(
    GithubStatusResult,
    class = "org.jenkinsci.plugins.github.status.sources.DefaultStatusResultSource",
    plugin = "github"
)]
pub struct GithubDefaultResult {}

/// The state and text of the first rule that applies.
#[component(
    GithubStatusResult,
    class = "org.jenkinsci.plugins.github.status.sources.ConditionalStatusResultSource",
    plugin = "github"
)]
pub struct GithubResultByRules {
    /// Which results give which state and message.
    #[field(xml = "results")]
    rules: Vec<GithubResultRule>,
}

slot! {
    /// Any rule of a [`GithubResultByRules`].
    pub GithubResultRule
}

/// Applies to every build.
#[component(
    GithubResultRule,
    class = "org.jenkinsci.plugins.github.status.sources.misc.AnyBuildResult",
    plugin = "github",
    takes(state, message)
)]
pub struct GithubAnyResult {
    /// The state to set.
    state: GithubState,
    /// The text to set.
    message: String,
}

/// Applies to builds that are good enough.
#[component(
    GithubResultRule,
    class = "org.jenkinsci.plugins.github.status.sources.misc.BetterThanOrEqualBuildResult",
    plugin = "github",
    takes(result, state, message)
)]
pub struct GithubResultAtLeast {
    /// The state to set.
    state: GithubState,
    /// The text to set.
    message: String,
    /// The worst result that it applies to.
    result: BuildResult,
}

/// The state of a status on GitHub.
#[text_enum]
pub enum GithubState {
    /// Not decided yet.
    Pending,
    /// Passed.
    Success,
    /// Failed.
    Failure,
    /// Could not be decided.
    Error,
}

slot! {
    /// Any source of the link of a status on GitHub.
    pub GithubStatusLink
}

/// Leads to the build.
#[component(
    GithubStatusLink,
    class = "org.jenkinsci.plugins.github.status.sources.BuildRefBackrefSource",
    plugin = "github"
)]
pub struct GithubBuildLink {}

/// Leads to an address of your choice.
#[component(
    GithubStatusLink,
    class = "org.jenkinsci.plugins.github.status.sources.ManuallyEnteredBackrefSource",
    plugin = "github",
    takes(url)
)]
pub struct GithubLink {
    /// The address, with variables.
    #[field(xml = "backref")]
    url: String,
}

slot! {
    /// Any reaction to a status that cannot be set on GitHub.
    pub GithubErrorHandler
}

/// Changes the result of the build.
#[component(
    GithubErrorHandler,
    class = "org.jenkinsci.plugins.github.status.err.ChangingBuildStatusErrorHandler",
    plugin = "github",
    takes(result)
)]
pub struct GithubResultOnError {
    /// The new result.
    result: BuildResult,
}

/// Only logs the error.
#[component(
    GithubErrorHandler,
    class = "org.jenkinsci.plugins.github.status.err.ShallowAnyErrorHandler",
    plugin = "github"
)]
pub struct GithubIgnoreErrors {}
