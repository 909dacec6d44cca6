use crate::{components::declare::*, publisher::GithubPrMessage};

/// Sets a pending status on the pull request that a [`GithubPrTrigger`](crate::trigger::GithubPrTrigger) builds.
#[component(
    Step,
    class = "org.jenkinsci.plugins.github.pullrequest.builders.GitHubPRStatusBuilder",
    plugin = "github-pullrequest"
)]
pub struct GithubPrPending {
    /// The text of the status.
    #[field(xml = "statusMessage", default = "${GITHUB_PR_COND_REF} run started")]
    message: GithubPrMessage,
}
