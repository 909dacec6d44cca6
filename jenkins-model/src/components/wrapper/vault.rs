use crate::{components::declare::*, property::VaultSettings, wrapper::CredentialBinding};

/// Gives the build secrets from HashiCorp Vault as variables, and masks them in the log.
#[component(Wrapper, class = "com.datapipe.jenkins.vault.VaultBuildWrapper", plugin = "hashicorp-vault-plugin")]
pub struct WithVault {
    /// What differs from the settings of the folders and of the controller.
    #[field(xml = "configuration")]
    settings: Option<VaultSettings>,
    /// The secrets.
    #[field(xml = "vaultSecrets")]
    secrets: Vec<VaultSecret>,
    /// What earlier builds have read, which the plugin saves with the job. The list must be there.
    #[field(runtime, filled, item = "string")]
    values_to_mask: Vec<Secret>,
}

/// A secret in Vault.
#[component(class = "com.datapipe.jenkins.vault.model.VaultSecret", takes(path))]
pub struct VaultSecret {
    /// Its path.
    path: String,
    /// The version of the key-value engine, where it is not that of the settings.
    engine_version: Option<u32>,
    /// The keys that are read.
    #[field(xml = "secretValues")]
    values: Vec<VaultValue>,
}

/// A key of a [`VaultSecret`].
#[component(class = "com.datapipe.jenkins.vault.model.VaultSecretValue", takes(variable, key))]
pub struct VaultValue {
    /// The variable that gets its value; if empty, one named as the key.
    #[field(xml = "envVar")]
    variable: String,
    /// Fails the build if the key is missing.
    #[field(xml = "isRequired", default = true)]
    required: bool,
    /// The key.
    #[field(xml = "vaultKey")]
    key: String,
}

/// Logs in to Vault, and passes its address and the token.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.VaultTokenCredentialBinding",
    plugin = "hashicorp-vault-plugin",
    takes(address, credentials_id)
)]
pub struct BindVaultToken {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets the address.
    #[field(xml = "addrVariable", default = "VAULT_ADDR")]
    address_variable: String,
    /// The variable that gets the token.
    #[field(default = "VAULT_TOKEN")]
    token_variable: String,
    /// The URL of the server.
    #[field(xml = "vaultAddr")]
    address: String,
    /// The namespace.
    #[field(xml = "vaultNamespace")]
    namespace: String,
    /// The variable that gets the namespace.
    #[field(default = "VAULT_NAMESPACE")]
    namespace_variable: String,
}

/// Passes a secret text from Vault.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.common.VaultStringCredentialBinding",
    plugin = "hashicorp-vault-plugin",
    takes(variable, credentials_id)
)]
pub struct BindVaultText {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets it.
    variable: String,
}

/// Passes a secret file from Vault.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.common.VaultFileCredentialBinding",
    plugin = "hashicorp-vault-plugin",
    takes(variable, credentials_id)
)]
pub struct BindVaultFile {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets its path.
    variable: String,
}

/// Passes a login from Vault in two variables.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.common.VaultUsernamePasswordCredentialBinding",
    plugin = "hashicorp-vault-plugin",
    takes(credentials_id)
)]
pub struct BindVaultUsernamePassword {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable that gets the user name.
    #[field(default = "USERNAME")]
    username_variable: String,
    /// The variable that gets the password.
    #[field(default = "PASSWORD")]
    password_variable: String,
}

/// Passes an SSH key from Vault.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.common.VaultSSHUserPrivateKeyBinding",
    plugin = "hashicorp-vault-plugin",
    takes(credentials_id)
)]
pub struct BindVaultSshKey {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable for the key.
    #[field(default = "PRIVATE_KEY")]
    private_key_variable: String,
    /// The variable that gets the user name.
    #[field(default = "USERNAME")]
    username_variable: String,
    /// The variable that gets the passphrase.
    #[field(default = "PASSPHRASE")]
    passphrase_variable: String,
}

/// Passes a certificate from Vault.
#[component(
    CredentialBinding,
    class = "com.datapipe.jenkins.vault.credentials.common.VaultCertificateCredentialsBinding",
    plugin = "hashicorp-vault-plugin",
    takes(credentials_id)
)]
pub struct BindVaultCertificate {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The variable for the key store.
    #[field(default = "KEYSTORE")]
    key_store_variable: String,
    /// The variable that gets its password.
    #[field(default = "PASSWORD")]
    password_variable: String,
}
