use crate::components::declare::*;

/// Sets the status of the built commit on a Bitbucket server. What is left empty comes from the controller's settings.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.stashNotifier.StashNotifier",
    plugin = "stashNotifier",
    job_dsl = "stashNotifier"
)]
pub struct NotifyBitbucket {
    /// The address of the server.
    #[field(xml = "stashServerBaseUrl")]
    server_url: String,
    /// The id of the credentials to use.
    credentials_id: String,
    /// Does not check the server's certificate.
    #[field(xml = "ignoreUnverifiedSSLPeer")]
    accept_any_certificate: bool,
    /// A commit in place of the one that was built.
    #[field(xml = "commitSha1")]
    commit: String,
    /// A state in place of the build's.
    #[field(xml = "buildStatus")]
    state: Option<BitbucketState>,
    /// A name in place of the build's.
    build_name: Option<String>,
    /// A link in place of the build's.
    build_url: Option<String>,
    /// Keeps a status for each build, and not only the latest.
    include_build_number_in_key: bool,
    /// The key of the status.
    #[field(xml = "projectKey")]
    key: String,
    /// Puts the name of the job's parent before that.
    prepend_parent_project_key: bool,
    /// Says nothing when the build starts.
    #[field(xml = "disableInprogressNotification")]
    skip_in_progress: bool,
    /// Reports an unstable build as passed.
    consider_unstable_as_success: bool,
    /// A copy of the controller's address.
    #[field(runtime)]
    global_config: Option<Element>,
    /// The user, before credentials.
    #[field(xml = "stashUserName", legacy)]
    username: Option<String>,
    /// The password, before credentials.
    #[field(xml = "stashUserPassword", legacy)]
    password: Option<Secret>,
}

/// The state of a status on Bitbucket.
#[text_enum]
pub enum BitbucketState {
    /// Passed.
    Successful,
    /// Failed.
    Failed,
    /// Not decided yet.
    #[xml("INPROGRESS")]
    InProgress,
}
