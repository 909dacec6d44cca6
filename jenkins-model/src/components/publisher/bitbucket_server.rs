use crate::components::declare::*;

/// Tells Bitbucket Server that the build has deployed its commit.
#[component(
    Publisher,
    class = "com.atlassian.bitbucket.jenkins.internal.deployments.DeploymentNotifier",
    plugin = "atlassian-bitbucket-server-integration",
    takes(environment_name)
)]
pub struct BitbucketServerDeployment {
    /// The name of the environment.
    environment_name: String,
    /// What tells it from other environments. Left alone, it is derived from the job's path.
    #[field(generated, id = "")]
    environment_key: String,
    /// Its kind.
    environment_type: Option<BitbucketServerEnvironment>,
    /// Its address.
    environment_url: Option<String>,
}

/// The kind of environment of a [`BitbucketServerDeployment`].
#[text_enum]
pub enum BitbucketServerEnvironment {
    /// For developers.
    Development,
    /// For tests.
    Testing,
    /// For a last trial.
    Staging,
    /// For users.
    Production,
}
