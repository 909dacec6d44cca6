use crate::components::declare::*;

/// Chooses the GitLab server that the job reports to.
#[component(
    Property,
    class = "com.dabsquared.gitlabjenkins.connection.GitLabConnectionProperty",
    plugin = "gitlab-plugin",
    takes(connection)
)]
pub struct GitlabConnection {
    /// The name of a connection in the controller's settings.
    #[field(xml = "gitLabConnection")]
    connection: String,
    /// The id of the job's own API token.
    #[field(xml = "jobCredentialId")]
    credentials_id: String,
    /// Uses that token in place of the connection's.
    #[field(xml = "useAlternativeCredential")]
    use_own_credentials: bool,
}
