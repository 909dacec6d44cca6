use crate::components::declare::*;

slot! {
    /// Any kind of credentials.
    pub Credential
}

/// Who may use credentials.
#[text_enum]
pub enum CredentialScope {
    /// Jobs too.
    Global,
    /// Only the controller itself.
    System,
    /// Only the user who owns them.
    User,
}

/// Declares credentials with the fields that all kinds have.
macro_rules! credential {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Who may use them. A folder needs none.
            scope: Option<CredentialScope>,
            /// The id by which jobs refer to them.
            id: String,
            /// What they are for.
            description: String,
            $($fields)*
        }
    };
}

credential! {
    /// A user name with a password.
    #[component(Credential, class = "com.cloudbees.plugins.credentials.impl.UsernamePasswordCredentialsImpl",
        plugin = "credentials", takes(id, username, password))]
    pub struct UsernamePassword {
        /// The user name.
        username: String,
        /// The password.
        password: Secret,
        /// Masks the user name in logs too.
        #[field(absent = true, default = false)]
        username_secret: bool,
    }
}

credential! {
    /// A secret text, such as a token.
    #[component(Credential, class = "org.jenkinsci.plugins.plaincredentials.impl.StringCredentialsImpl",
        plugin = "plain-credentials", takes(id, secret))]
    pub struct SecretText {
        /// The text.
        secret: Secret,
    }
}

credential! {
    /// A secret file.
    #[component(Credential, class = "org.jenkinsci.plugins.plaincredentials.impl.FileCredentialsImpl",
        plugin = "plain-credentials", takes(id, file_name, content))]
    pub struct SecretFile {
        /// Its name.
        file_name: String,
        /// Its bytes, in Base64.
        #[field(xml = "secretBytes")]
        content: Secret,
        /// The old form of `content`.
        #[field(legacy)]
        data: Option<Secret>,
    }
}

credential! {
    /// A user name with a private SSH key.
    #[component(Credential, class = "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey",
        plugin = "ssh-credentials", takes(id, username, key))]
    pub struct SshKey {
        /// The user name.
        username: String,
        /// Masks the user name in logs too.
        #[field(absent = true, default = false)]
        username_secret: bool,
        /// What unlocks the key.
        passphrase: Option<Secret>,
        /// The key.
        #[field(xml = "privateKeySource")]
        key: SshKeySource,
    }
}

slot! {
    /// Any source of the key of an [`SshKey`].
    pub SshKeySource
}

impl crate::Fits<SshKeySource> for Secret {
    fn fit(self) -> SshKeySource {
        private_key(self).into()
    }
}

/// A private key that is stored with the credentials.
#[component(
    SshKeySource,
    class = "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey$DirectEntryPrivateKeySource",
    plugin = "ssh-credentials",
    takes(pem)
)]
pub struct PrivateKey {
    /// The key's text.
    #[field(xml = "privateKey")]
    pem: Secret,
}

/// A key file on the controller. Jenkins now copies it in when it loads this.
#[component(
    SshKeySource,
    class = "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey$FileOnMasterPrivateKeySource",
    plugin = "ssh-credentials",
    takes(path),
    check = copied_in
)]
pub struct PrivateKeyFile {
    /// The file.
    #[field(xml = "privateKeyFile")]
    path: String,
}

/// The key in the controller's `~/.ssh`. Jenkins now copies it in when it loads this.
#[component(
    SshKeySource,
    class = "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey$UsersPrivateKeySource",
    plugin = "ssh-credentials",
    check = copied_in
)]
pub struct ControllerPrivateKey {}

fn copied_in<T>(_: &T) -> Vec<Problem> {
    vec![Problem::warning(
        "",
        "Jenkins does not keep this form, but copies the key in if it finds one; give the key itself",
    )]
}

credential! {
    /// A certificate with its private key.
    #[component(Credential, class = "com.cloudbees.plugins.credentials.impl.CertificateCredentialsImpl",
        plugin = "credentials", takes(id, key_store))]
    pub struct ClientCertificate {
        /// The certificate and the key.
        #[field(xml = "keyStoreSource")]
        key_store: KeyStoreSource,
        /// What unlocks them.
        password: Secret,
    }
}

slot! {
    /// Any source of a [`ClientCertificate`].
    pub KeyStoreSource
}

/// A PKCS#12 file.
#[component(
    KeyStoreSource,
    class = "com.cloudbees.plugins.credentials.impl.CertificateCredentialsImpl$UploadedKeyStoreSource",
    plugin = "credentials",
    takes(content)
)]
pub struct Pkcs12KeyStore {
    /// The old form of `content`.
    #[field(legacy)]
    uploaded_keystore: Option<Secret>,
    /// Its bytes, in Base64.
    #[field(xml = "uploadedKeystoreBytes")]
    content: Option<Secret>,
}

/// A PKCS#12 file on the controller. The plugin no longer reads this form.
#[component(
    KeyStoreSource,
    class = "com.cloudbees.plugins.credentials.impl.CertificateCredentialsImpl$FileOnMasterKeyStoreSource",
    plugin = "credentials",
    takes(path),
    check = no_longer_read
)]
pub struct KeyStoreFile {
    /// The file.
    #[field(xml = "keyStoreFile")]
    path: String,
}

/// A certificate and a key in PEM.
#[component(
    KeyStoreSource,
    class = "com.cloudbees.plugins.credentials.impl.CertificateCredentialsImpl$PEMEntryKeyStoreSource",
    plugin = "credentials",
    takes(certificates, private_key)
)]
pub struct PemKeyStore {
    /// The chain of certificates.
    #[field(xml = "certChain")]
    certificates: Secret,
    /// The private key, in PEM form.
    private_key: Secret,
}

credential! {
    /// A client certificate for a Docker daemon.
    #[component(Credential, class = "org.jenkinsci.plugins.docker.commons.credentials.DockerServerCredentials",
        plugin = "docker-commons", takes(id))]
    pub struct DockerCertificate {
        /// The client's key, in PEM.
        client_key: Option<Secret>,
        /// The client's certificate, in PEM.
        client_certificate: Option<String>,
        /// The certificate of the daemon's authority, in PEM.
        server_ca_certificate: Option<String>,
    }
}

credential! {
    /// A token for a GitLab connection.
    #[component(Credential, class = "com.dabsquared.gitlabjenkins.connection.GitLabApiTokenImpl",
        plugin = "gitlab-plugin",
        takes(id, token))]
    pub struct GitlabApiToken {
        /// The token.
        #[field(xml = "apiToken")]
        token: Secret,
    }
}

credential! {
    /// A user's token for GitLab branch sources.
    #[component(Credential, class = "io.jenkins.plugins.gitlabserverconfig.credentials.PersonalAccessTokenImpl",
        plugin = "gitlab-branch-source", takes(id, token))]
    pub struct GitlabPersonalToken {
        /// The token.
        token: Secret,
    }
}

credential! {
    /// A group's token for GitLab branch sources.
    #[component(Credential, class = "io.jenkins.plugins.gitlabserverconfig.credentials.GroupAccessTokenImpl",
        plugin = "gitlab-branch-source", takes(id, token))]
    pub struct GitlabGroupToken {
        /// The token.
        token: Secret,
    }
}

credential! {
    /// A user's token for Gitea.
    #[component(Credential, class = "org.jenkinsci.plugin.gitea.credentials.PersonalAccessTokenImpl", plugin = "gitea",
        takes(id, token))]
    pub struct GiteaToken {
        /// The token.
        token: Secret,
    }
}

credential! {
    /// The identity of a GitHub App.
    #[component(Credential, class = "org.jenkinsci.plugins.github_branch_source.GitHubAppCredentials",
        plugin = "github-branch-source", takes(id, app_id, private_key), normalize = normalize_app)]
    pub struct GithubApp {
        /// The app's id.
        #[field(xml = "appID")]
        app_id: String,
        /// Its key, in PKCS#8.
        private_key: Secret,
        /// The API of a GitHub Enterprise server.
        api_uri: Option<String>,
        /// The old form of `repositories`.
        #[field(legacy)]
        owner: Option<String>,
        /// Which repositories its tokens reach.
        #[field(xml = "repositoryAccessStrategy")]
        repositories: Option<GithubAppAccess>,
        /// What its tokens may do in untrusted builds.
        #[field(xml = "defaultPermissionsStrategy")]
        permissions: GithubAppPermissions,
    }
}

fn normalize_app(app: &mut GithubApp) {
    let owner = app.owner.take();
    app.repositories.get_or_insert_with(|| app_named_repositories().edit(|access| access.owner = owner).into());
}

/// What the tokens of a [`GithubApp`] may do.
#[text_enum]
pub enum GithubAppPermissions {
    /// Whatever the app may.
    InheritAll,
    /// Read a repository's contents.
    ContentsRead,
    /// Read and write them.
    ContentsWrite,
}

slot! {
    /// Any rule for which repositories a [`GithubApp`] reaches.
    pub GithubAppAccess
}

/// Reaches all repositories of the owner of the one being built.
#[component(
    GithubAppAccess,
    class = "org.jenkinsci.plugins.github_branch_source.app_credentials.AccessInferredOwner",
    plugin = "github-branch-source"
)]
pub struct AppOwnerRepositories {}

/// Reaches only the repository being built.
#[component(
    GithubAppAccess,
    class = "org.jenkinsci.plugins.github_branch_source.app_credentials.AccessInferredRepository",
    plugin = "github-branch-source"
)]
pub struct AppBuiltRepository {}

/// Reaches the repositories that it names.
#[component(
    GithubAppAccess,
    class = "org.jenkinsci.plugins.github_branch_source.app_credentials.AccessSpecifiedRepositories",
    plugin = "github-branch-source"
)]
pub struct AppNamedRepositories {
    /// Their owner.
    owner: Option<String>,
    /// Their names; empty for all.
    repositories: Vec<String>,
}

fn no_longer_read(_: &KeyStoreFile) -> Vec<Problem> {
    vec![Problem::warning(
        "",
        "Jenkins does not keep this form, and refuses the folder that holds it; upload the key store",
    )]
}
