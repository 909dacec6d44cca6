use std::fmt;

use base64::prelude::{BASE64_STANDARD, Engine};
use jenkins_core::xml::Element;
use secrecy::{ExposeSecret, SecretString};

const SSH_KEY: &str = "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey";

/// The content of a credential to create or update. Its id comes from the
/// [`Credential`](crate::Credential) handle.
///
/// ```no_run
/// use jenkins_client::NewCredential;
///
/// # async fn example(jenkins: jenkins_client::Jenkins, password: String) -> jenkins_client::Result<()> {
/// let login = NewCredential::username_password("deploy", password).description("For the registry");
/// jenkins.folder("team").credentials().credential("registry").create(&login).await?;
/// # Ok(()) }
/// ```
#[derive(Clone)]
#[must_use]
pub struct NewCredential {
    class: &'static str,
    scope: &'static str,
    description: String,
    fields: Vec<(&'static str, SecretString)>,
}

impl NewCredential {
    /// A secret text. Needs the plain-credentials plugin.
    pub fn text(secret: impl Into<SecretString>) -> Self {
        Self::of("org.jenkinsci.plugins.plaincredentials.impl.StringCredentialsImpl").with("secret", secret)
    }

    /// A user name and password.
    pub fn username_password(username: &str, password: impl Into<SecretString>) -> Self {
        Self::of("com.cloudbees.plugins.credentials.impl.UsernamePasswordCredentialsImpl")
            .with("username", username)
            .with("password", password)
    }

    /// A user name and an unencrypted private key. Needs the ssh-credentials plugin.
    pub fn ssh_key(username: &str, private_key: impl Into<SecretString>) -> Self {
        Self::of(SSH_KEY).with("username", username).with("privateKey", private_key)
    }

    /// A user name, a private key and the passphrase that opens it.
    pub fn ssh_key_with_passphrase(
        username: &str,
        private_key: impl Into<SecretString>,
        passphrase: impl Into<SecretString>,
    ) -> Self {
        Self::ssh_key(username, private_key).with("passphrase", passphrase)
    }

    /// A secret file. Needs the plain-credentials plugin.
    pub fn file(file_name: &str, content: impl AsRef<[u8]>) -> Self {
        Self::of("org.jenkinsci.plugins.plaincredentials.impl.FileCredentialsImpl")
            .with("fileName", file_name)
            .with("secretBytes", BASE64_STANDARD.encode(content))
    }

    /// An AWS access key. Needs the aws-credentials plugin.
    pub fn aws(access_key: &str, secret_key: impl Into<SecretString>) -> Self {
        Self::of("com.cloudbees.jenkins.plugins.awscredentials.AWSCredentialsImpl")
            .with("accessKey", access_key)
            .with("secretKey", secret_key)
    }

    /// The PEM texts that reach a Docker host. Needs the docker-commons plugin.
    pub fn docker_host(
        client_key: impl Into<SecretString>,
        client_certificate: &str,
        server_ca_certificate: &str,
    ) -> Self {
        Self::of("org.jenkinsci.plugins.docker.commons.credentials.DockerServerCredentials")
            .with("clientKey", client_key)
            .with("clientCertificate", client_certificate)
            .with("serverCaCertificate", server_ca_certificate)
    }

    /// Sets the description.
    pub fn description(mut self, description: impl Into<String>) -> Self {
        self.description = description.into();
        self
    }

    /// Keeps it from jobs, for use by the controller alone, such as to launch agents.
    pub fn system_scope(mut self) -> Self {
        self.scope = "SYSTEM";
        self
    }

    fn of(class: &'static str) -> Self {
        Self { class, scope: "GLOBAL", description: String::new(), fields: Vec::new() }
    }

    fn with(mut self, field: &'static str, value: impl Into<SecretString>) -> Self {
        self.fields.push((field, value.into()));
        self
    }

    pub(super) fn to_element(&self, id: &str) -> Element {
        let common = [("scope", self.scope), ("id", id), ("description", &self.description)];
        let own = self.fields.iter().map(|(field, value)| (*field, value.expose_secret()));
        common.into_iter().chain(own).fold(Element::new(self.class), |credential, (field, value)| {
            let element = Element::new(field).with_text(value);
            credential.with_child(match field {
                "privateKey" => Element::new("privateKeySource")
                    .with_attribute("class", format!("{SSH_KEY}$DirectEntryPrivateKeySource"))
                    .with_child(element),
                _ => element,
            })
        })
    }
}

impl fmt::Debug for NewCredential {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NewCredential").field("class", &self.class).finish_non_exhaustive()
    }
}
