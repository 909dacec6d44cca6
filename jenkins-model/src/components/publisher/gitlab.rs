use crate::components::declare::*;

/// Sets the status of the built commit on GitLab.
#[component(
    Publisher,
    class = "com.dabsquared.gitlabjenkins.publisher.GitLabCommitStatusPublisher",
    plugin = "gitlab-plugin"
)]
pub struct GitlabStatus {
    /// The name of the status.
    #[field(absent = "jenkins")]
    name: String,
    /// Reports an unstable build as passed.
    mark_unstable_as_success: bool,
}

/// Comments on the merge request with the result.
#[component(
    Publisher,
    class = "com.dabsquared.gitlabjenkins.publisher.GitLabMessagePublisher",
    plugin = "gitlab-plugin"
)]
pub struct GitlabNote {
    /// Comments only on a failed build.
    only_for_failure: bool,
    /// Uses `success_note_text`.
    replace_success_note: bool,
    /// Uses `failure_note_text`.
    replace_failure_note: bool,
    /// Uses `abort_note_text`.
    replace_abort_note: bool,
    /// Uses `unstable_note_text`.
    replace_unstable_note: bool,
    /// The comment on a successful build.
    success_note_text: String,
    /// The comment on a failed build.
    failure_note_text: String,
    /// The comment on an aborted build.
    abort_note_text: String,
    /// The comment on an unstable build.
    unstable_note_text: String,
}

/// Votes on the merge request by the result.
#[component(Publisher, class = "com.dabsquared.gitlabjenkins.publisher.GitLabVotePublisher", plugin = "gitlab-plugin")]
pub struct GitlabVote {}

/// Merges the merge request after a successful build.
#[component(
    Publisher,
    class = "com.dabsquared.gitlabjenkins.publisher.GitLabAcceptMergeRequestPublisher",
    plugin = "gitlab-plugin"
)]
pub struct GitlabAcceptMerge {
    /// Whether its branch is deleted; by default as the request says.
    delete_source_branch: Option<bool>,
}
