use crate::{components::declare::*, publisher::GithubState, trigger::GithubPrLabels};

/// Sets the build's result as the status of the pull request that a
/// [`GithubPrTrigger`](crate::trigger::GithubPrTrigger) builds.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRBuildStatusPublisher",
    plugin = "github-pullrequest"
)]
pub struct GithubPrStatus {
    /// Limits the builds that it runs for.
    #[field(xml = "statusVerifier")]
    only_if: Option<GithubPrOnlyIf>,
    /// What becomes of the build if this fails.
    #[field(xml = "errorHandler")]
    on_error: Option<GithubPrOnError>,
    /// The text of the status.
    #[field(xml = "statusMsg", default = "${GITHUB_PR_COND_REF} run ended")]
    message: GithubPrMessage,
    /// The status of an unstable build.
    #[field(default = GithubState::Failure)]
    unstable_as: GithubState,
    /// The comments for when the status cannot be set.
    #[field(xml = "buildMessage")]
    fallback: GithubPrFallback,
}

/// The comments for when a [`GithubPrStatus`] cannot be set.
#[component(
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRBuildStatusPublisher$BuildMessage"
)]
pub struct GithubPrFallback {
    /// For a build that succeeded.
    #[field(xml = "successMsg", default = "Can't set status, build succeeded.")]
    success: GithubPrMessage,
    /// For a build that failed.
    #[field(xml = "failureMsg", default = "Can't set status, build failed.")]
    failure: GithubPrMessage,
}

/// Comments on the pull request that is built.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRCommentPublisher",
    plugin = "github-pullrequest"
)]
pub struct GithubPrComment {
    /// Limits the builds that it runs for.
    #[field(xml = "statusVerifier")]
    only_if: Option<GithubPrOnlyIf>,
    /// What becomes of the build if this fails.
    #[field(xml = "errorHandler")]
    on_error: Option<GithubPrOnError>,
    /// The comment.
    #[field(default = "Build ${BUILD_NUMBER} ${BUILD_STATUS}")]
    comment: GithubPrMessage,
}

/// Closes the pull request that is built.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRClosePublisher",
    plugin = "github-pullrequest"
)]
pub struct GithubPrClose {
    /// Limits the builds that it runs for.
    #[field(xml = "statusVerifier")]
    only_if: Option<GithubPrOnlyIf>,
    /// What becomes of the build if this fails.
    #[field(xml = "errorHandler")]
    on_error: Option<GithubPrOnError>,
}

/// Adds labels to the pull request that is built.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRLabelAddPublisher",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrAddLabels {
    /// Limits the builds that it runs for.
    #[field(xml = "statusVerifier")]
    only_if: Option<GithubPrOnlyIf>,
    /// What becomes of the build if this fails.
    #[field(xml = "errorHandler")]
    on_error: Option<GithubPrOnError>,
    /// The labels.
    #[field(xml = "labelProperty")]
    labels: GithubPrLabels,
}

/// Removes labels from the pull request that is built.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRLabelRemovePublisher",
    plugin = "github-pullrequest",
    takes(labels)
)]
pub struct GithubPrRemoveLabels {
    /// Limits the builds that it runs for.
    #[field(xml = "statusVerifier")]
    only_if: Option<GithubPrOnlyIf>,
    /// What becomes of the build if this fails.
    #[field(xml = "errorHandler")]
    on_error: Option<GithubPrOnError>,
    /// The labels.
    #[field(xml = "labelProperty")]
    labels: GithubPrLabels,
}

/// A text for a pull request.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.GitHubPRMessage", takes(content))]
pub struct GithubPrMessage {
    /// The text, in which variables and token macros are expanded.
    content: String,
}

/// The builds for which a pull request is changed.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.utils.StatusVerifier", takes(result))]
pub struct GithubPrOnlyIf {
    /// The worst result that they may have.
    #[field(xml = "buildStatus", threshold)]
    result: BuildResult,
}

/// What becomes of a build whose pull request cannot be changed.
#[component(class = "org.jenkinsci.plugins.github.pullrequest.utils.PublisherErrorHandler", takes(result))]
pub struct GithubPrOnError {
    /// The result that it gets.
    #[field(xml = "buildStatus", threshold)]
    result: BuildResult,
}
