use crate::components::declare::*;

/// Gives the build credentials as variables, and masks them in the log.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.SecretBuildWrapper",
    plugin = "credentials-binding",
    job_dsl = "credentialsBinding"
)]
pub struct WithCredentials {
    /// The credentials and their variables.
    #[field(filled)]
    bindings: Vec<CredentialBinding>,
}

slot! {
    /// Any way of passing credentials to a build.
    pub CredentialBinding
}

/// Passes a secret text.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.StringBinding",
    plugin = "credentials-binding",
    job_dsl = "string",
    takes(variable, credentials_id)
)]
pub struct BindText {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets it.
    variable: String,
}

/// Passes a secret file.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.FileBinding",
    plugin = "credentials-binding",
    job_dsl = "file",
    takes(variable, credentials_id)
)]
pub struct BindFile {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets its path.
    variable: String,
}

/// Unpacks a secret ZIP file.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.ZipFileBinding",
    plugin = "credentials-binding",
    job_dsl = "zipFile",
    takes(variable, credentials_id)
)]
pub struct BindZipFile {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets the folder.
    variable: String,
}

/// Passes a login as `user:password`.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.UsernamePasswordBinding",
    plugin = "credentials-binding",
    job_dsl = "usernamePassword",
    takes(variable, credentials_id)
)]
pub struct BindUsernameColonPassword {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets it.
    variable: String,
}

/// Passes a login in two variables.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.UsernamePasswordMultiBinding",
    plugin = "credentials-binding",
    job_dsl = "usernamePassword",
    takes(username_variable, password_variable, credentials_id)
)]
pub struct BindUsernamePassword {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets the user name.
    username_variable: String,
    /// The variable that gets the password.
    password_variable: String,
}

/// Passes a private SSH key as a file.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.SSHUserPrivateKeyBinding",
    plugin = "credentials-binding",
    takes(key_file_variable, credentials_id)
)]
pub struct BindSshKey {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets its path.
    key_file_variable: String,
    /// The variable that gets the user name.
    username_variable: Option<String>,
    /// The variable that gets the passphrase.
    passphrase_variable: Option<String>,
}

/// Passes a certificate as a key store.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.credentialsbinding.impl.CertificateMultiBinding",
    plugin = "credentials-binding",
    takes(keystore_variable, credentials_id)
)]
pub struct BindCertificate {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets its path.
    keystore_variable: String,
    /// The variable that gets its password.
    password_variable: Option<String>,
    /// The variable that gets its alias.
    alias_variable: Option<String>,
}

/// Passes a Docker client certificate as a folder.
#[component(
    CredentialBinding,
    class = "org.jenkinsci.plugins.docker.commons.credentials.DockerServerCredentialsBinding",
    plugin = "docker-commons",
    takes(credentials_id)
)]
pub struct BindDockerCertificate {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets the folder.
    #[field(default = "DOCKER_CERT_PATH")]
    variable: String,
}

/// Lets `git` commands log in over HTTP.
#[component(
    CredentialBinding,
    class = "jenkins.plugins.git.GitUsernamePasswordBinding",
    plugin = "git",
    takes(credentials_id)
)]
pub struct BindGitLogin {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The name of the Git installation.
    git_tool_name: Option<String>,
}

/// Passes a GitLab API token.
#[component(
    CredentialBinding,
    class = "com.dabsquared.gitlabjenkins.connection.GitLabApiTokenBinding",
    plugin = "gitlab-plugin",
    takes(variable, credentials_id)
)]
pub struct BindGitlabToken {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets it.
    variable: String,
}

/// Runs an SSH agent with private keys for the length of the build.
#[component(Wrapper, class = "com.cloudbees.jenkins.plugins.sshagent.SSHAgentBuildWrapper", plugin = "ssh-agent",
    job_dsl = "sshAgent", takes(credential_ids), normalize = normalize_agent)]
pub struct SshAgent {
    /// The old form of `credential_ids`.
    #[field(legacy)]
    user: Option<String>,
    /// The ids of the keys.
    credential_ids: Vec<String>,
    /// Goes on if one is not found.
    ignore_missing: bool,
}

fn normalize_agent(agent: &mut SshAgent) {
    if let Some(id) = agent.user.take() {
        (agent.credential_ids, agent.ignore_missing) = (vec![id], false);
    }
}

/// Passes an AWS access key.
#[component(
    CredentialBinding,
    class = "com.cloudbees.jenkins.plugins.awscredentials.AmazonWebServicesCredentialsBinding",
    plugin = "aws-credentials",
    takes(credentials_id)
)]
pub struct BindAws {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets its id.
    #[field(default = "AWS_ACCESS_KEY_ID")]
    access_key_variable: String,
    /// The variable that gets its secret.
    #[field(default = "AWS_SECRET_ACCESS_KEY")]
    secret_key_variable: String,
    /// A role to assume.
    role_arn: Option<String>,
    /// The name of that role's session.
    role_session_name: Option<String>,
    /// How long the session lasts; 0 for the default.
    role_session_duration_seconds: u32,
}
