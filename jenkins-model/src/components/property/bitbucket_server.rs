use crate::{
    components::declare::*,
    property::{Credential, CredentialScope},
};

credential! {
    /// An access token with which the controller administers Bitbucket Server.
    #[component(Credential, class = "com.atlassian.bitbucket.jenkins.internal.config.BitbucketTokenCredentialsImpl",
        plugin = "atlassian-bitbucket-server-integration", takes(id, secret))]
    pub struct BitbucketServerToken {
        /// The token.
        secret: Secret,
    }
}
