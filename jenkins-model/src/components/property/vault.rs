use crate::{
    components::declare::*,
    property::{Credential, CredentialScope},
};

/// How the jobs in a folder reach HashiCorp Vault.
#[component(
    Property,
    class = "com.datapipe.jenkins.vault.configuration.FolderVaultConfiguration",
    plugin = "hashicorp-vault-plugin",
    takes(settings)
)]
pub struct FolderVault {
    /// What differs from the settings of the outer folders and of the controller.
    #[field(xml = "configuration")]
    settings: Option<VaultSettings>,
}

/// How Vault is reached. What is unset is inherited.
#[component(class = "com.datapipe.jenkins.vault.configuration.VaultConfiguration")]
pub struct VaultSettings {
    /// The URL of the server.
    #[field(xml = "vaultUrl")]
    url: Option<String>,
    /// The id of the credentials to log in with.
    #[field(xml = "vaultCredentialId")]
    credentials_id: Option<String>,
    /// The credentials themselves, in place of their id.
    #[field(xml = "vaultCredential")]
    credential: Option<Credential>,
    /// Fails the build if a path does not exist.
    #[field(default = true)]
    fail_if_not_found: Option<bool>,
    /// Accepts any certificate from the server.
    #[field(default = false)]
    skip_ssl_verification: Option<bool>,
    /// The version of the key-value engine: 1 or 2.
    engine_version: Option<u32>,
    /// The namespace.
    #[field(xml = "vaultNamespace")]
    namespace: Option<String>,
    /// What stands before the path of each secret.
    prefix_path: Option<String>,
    /// The policies that a job's token is limited to, one on each line.
    policies: Option<String>,
    /// Keeps inner folders and jobs from setting other policies.
    disable_child_policies_override: Option<bool>,
    /// How long to wait for the server.
    #[field(xml = "timeout", default = 60)]
    timeout_seconds: Option<u32>,
}

credential! {
    /// A token for Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultTokenCredential",
        plugin = "hashicorp-vault-plugin", takes(id, token))]
    pub struct VaultToken {
        /// The token.
        token: Secret,
    }
}

credential! {
    /// A token for Vault that is read from a file on the controller.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultTokenFileCredential",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultTokenFile {
        /// The file.
        #[field(xml = "filepath")]
        path: String,
    }
}

/// Declares credentials that are exchanged for a token.
macro_rules! login {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        credential! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// Gives each job a token that is limited to the policies of the settings.
                use_policies: bool,
                /// The namespace to log in to, where it is not that of the settings; `/` for the root.
                namespace: Option<String>,
                $($fields)*
            }
        }
    };
}

login! {
    /// A login to Vault with an AppRole.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultAppRoleCredential",
        plugin = "hashicorp-vault-plugin", takes(id, role_id, secret_id))]
    pub struct VaultAppRole {
        /// The secret id.
        secret_id: Secret,
        /// The role's id.
        role_id: String,
        /// Where the method is mounted.
        #[field(xml = "path", absent = "approle")]
        mount_path: String,
    }
}

login! {
    /// A login to Vault with the controller's AWS identity.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultAwsIamCredential",
        plugin = "hashicorp-vault-plugin", takes(id))]
    pub struct VaultAwsLogin {
        /// The role in Vault; if empty, the one named as the IAM role.
        role: String,
        /// The value of the header `X-Vault-AWS-IAM-Server-ID`.
        server_id: String,
        /// Where the method is mounted.
        #[field(default = "aws")]
        mount_path: String,
    }
}

login! {
    /// A login to Vault with the controller's Google Cloud identity.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultGCPCredential",
        plugin = "hashicorp-vault-plugin", takes(id, role, audience))]
    pub struct VaultGcpLogin {
        /// The role in Vault.
        role: String,
        /// The audience of the identity token.
        audience: String,
    }
}

login! {
    /// A login to Vault with a GitHub token.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultGithubTokenCredential",
        plugin = "hashicorp-vault-plugin", takes(id, access_token))]
    pub struct VaultGithubLogin {
        /// The token.
        access_token: Secret,
        /// Where the method is mounted.
        #[field(default = "github")]
        mount_path: String,
    }
}

login! {
    /// A login to Vault with the controller's Kubernetes service account.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.VaultKubernetesCredential",
        plugin = "hashicorp-vault-plugin", takes(id, role))]
    pub struct VaultKubernetesLogin {
        /// The role in Vault.
        role: String,
        /// Where the method is mounted.
        #[field(default = "kubernetes")]
        mount_path: String,
    }
}

/// Declares credentials whose values stay in Vault.
macro_rules! stored {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        credential! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// The path of the secret.
                path: String,
                /// What stands before the path, where it is not that of the settings.
                prefix_path: Option<String>,
                /// The namespace, where it is not that of the settings.
                namespace: Option<String>,
                /// The version of the key-value engine, where it is not that of the settings.
                engine_version: Option<u32>,
                $($fields)*
            }
        }
    };
}

stored! {
    /// A secret text that is read from Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.common.VaultStringCredentialImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultText {
        /// The key that holds it.
        #[field(xml = "vaultKey", default = "secret")]
        key: String,
    }
}

stored! {
    /// A secret file that is read from Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.common.VaultFileCredentialImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultFile {
        /// Its name. Left alone, it is derived from the folder's path.
        #[field(generated, id = "")]
        file_name: String,
        /// Takes the value of `key`, and not the whole secret as JSON.
        use_key: bool,
        /// The key that holds it.
        #[field(xml = "vaultKey")]
        key: Option<String>,
    }
}

stored! {
    /// A user name with a password that are read from Vault.
    #[component(Credential,
        class = "com.datapipe.jenkins.vault.credentials.common.VaultUsernamePasswordCredentialImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultUsernamePassword {
        /// The key that holds the user name.
        #[field(default = "username")]
        username_key: String,
        /// The key that holds the password.
        #[field(default = "password")]
        password_key: String,
    }
}

stored! {
    /// A user name with a private SSH key that are read from Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.common.VaultSSHUserPrivateKeyImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultSshKey {
        /// The key that holds the user name.
        #[field(default = "username")]
        username_key: String,
        /// The key that holds the private key.
        #[field(default = "private_key")]
        private_key_key: String,
        /// The key that holds the passphrase.
        #[field(default = "passphrase")]
        passphrase_key: String,
    }
}

stored! {
    /// A certificate that is read from Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.common.VaultCertificateCredentialsImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultCertificate {
        /// The key that holds the key store.
        #[field(default = "keystore")]
        key_store_key: String,
        /// The key that holds its password.
        #[field(default = "password")]
        password_key: String,
    }
}

stored! {
    /// A login to Google Container Registry that is read from Vault.
    #[component(Credential, class = "com.datapipe.jenkins.vault.credentials.common.VaultGCRLoginImpl",
        plugin = "hashicorp-vault-plugin", takes(id, path))]
    pub struct VaultGcrLogin {}
}
