use crate::{components::declare::*, property::ConfigFile};

/// Holds managed files for the jobs in a folder.
#[component(
    Property,
    class = "org.jenkinsci.plugins.configfiles.folder.FolderConfigFileProperty",
    plugin = "config-file-provider"
)]
pub struct FolderConfigFiles {
    /// The files.
    #[field(
        xml = "configs",
        set,
        form = r#"<configs class="sorted-set"><comparator class="org.jenkinsci.plugins.configfiles.ConfigByIdComparator"/></configs>"#
    )]
    files: Vec<ConfigFile>,
}

/// Declares a managed file with the fields that all kinds have.
macro_rules! config_file {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The id by which jobs refer to it.
            id: String,
            /// The name to show.
            name: String,
            /// What it is for.
            comment: String,
            /// Its text.
            content: String,
            /// The kind of file, which Jenkins works out if it is left out.
            #[field(generated)]
            provider_id: Option<String>,
            $($fields)*
        }
    };
}

config_file! {
    /// A managed file of any format.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.custom.CustomConfig",
        job_dsl = "customConfigFile",
        plugin = "config-file-provider", takes(id, content))]
    pub struct CustomFile {
        /// Credentials that replace tokens in the text.
        #[field(xml = "customizedCredentialMappings")]
        tokens: Vec<TokenCredentials>,
    }
}

/// Credentials for a token in a [`CustomFile`].
#[component(
    class = "org.jenkinsci.plugins.configfiles.custom.security.CustomizedCredentialMapping",
    takes(token, credentials_id)
)]
pub struct TokenCredentials {
    /// The token's name.
    #[field(xml = "tokenKey")]
    token: String,
    /// The id of the credentials to use.
    credentials_id: String,
}

config_file! {
    /// Managed user settings for Maven.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.maven.MavenSettingsConfig",
        job_dsl = "mavenSettingsConfigFile",
        plugin = "config-file-provider", takes(id, content))]
    pub struct MavenSettingsFile {
        /// Credentials that are added as `<server>` entries.
        #[field(xml = "serverCredentialMappings")]
        servers: Vec<MavenServerCredentials>,
        /// Drops the `<server>` entries of the text.
        #[field(xml = "isReplaceAll", default = true)]
        replace_all: bool,
    }
}

config_file! {
    /// Managed global settings for Maven.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.maven.GlobalMavenSettingsConfig",
        plugin = "config-file-provider", takes(id, content))]
    pub struct GlobalMavenSettingsFile {
        /// Credentials that are added as `<server>` entries.
        #[field(xml = "serverCredentialMappings")]
        servers: Vec<MavenServerCredentials>,
        /// Drops the `<server>` entries of the text.
        #[field(xml = "isReplaceAll", default = true)]
        replace_all: bool,
    }
}

/// Credentials for a server in Maven's settings.
#[component(
    class = "org.jenkinsci.plugins.configfiles.maven.security.ServerCredentialMapping",
    takes(server_id, credentials_id)
)]
pub struct MavenServerCredentials {
    /// The server's id.
    server_id: String,
    /// The id of the credentials to use.
    credentials_id: String,
}

config_file! {
    /// A managed `toolchains.xml`.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.maven.MavenToolchainsConfig",
        plugin = "config-file-provider", takes(id, content))]
    pub struct MavenToolchainsFile {}
}

config_file! {
    /// A managed properties file.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.properties.PropertiesConfig",
        plugin = "config-file-provider", takes(id, content))]
    pub struct PropertiesFile {
        /// Credentials that are added as properties.
        #[field(xml = "propertiesCredentialMappings")]
        properties: Vec<PropertyCredentials>,
        /// Lets them replace properties of the text.
        #[field(xml = "isReplaceAll", default = true)]
        replace_all: bool,
    }
}

/// Credentials for a key in a [`PropertiesFile`].
#[component(
    class = "org.jenkinsci.plugins.configfiles.properties.security.PropertiesCredentialMapping",
    takes(key, credentials_id)
)]
pub struct PropertyCredentials {
    /// The property that gets the credentials.
    #[field(xml = "propertyKey")]
    key: String,
    /// The id of the credentials to use.
    credentials_id: String,
}

config_file! {
    /// A managed JSON file.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.json.JsonConfig",
        plugin = "config-file-provider",
        takes(id, content))]
    pub struct JsonFile {}
}

config_file! {
    /// A managed XML file.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.xml.XmlConfig", plugin = "config-file-provider",
        takes(id, content))]
    pub struct XmlFile {}
}

config_file! {
    /// A managed Groovy file.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.configfiles.groovy.GroovyScript",
        plugin = "config-file-provider", takes(id, content))]
    pub struct ManagedGroovyFile {}
}

config_file! {
    /// A managed e-mail template in Groovy.
    #[component(ConfigFile, class = "hudson.plugins.emailext.GroovyTemplateConfig", plugin = "email-ext",
        takes(id, content))]
    pub struct EmailGroovyTemplate {}
}

config_file! {
    /// A managed e-mail template in Jelly.
    #[component(ConfigFile, class = "hudson.plugins.emailext.JellyTemplateConfig", plugin = "email-ext",
        takes(id, content))]
    pub struct EmailJellyTemplate {}
}

config_file! {
    /// A managed shell script.
    #[component(ConfigFile, class = "org.jenkinsci.plugins.managedscripts.ScriptConfig", plugin = "managed-scripts",
        takes(id, content))]
    pub struct ManagedScriptFile {
        /// The arguments that it takes.
        #[field(xml = "args")]
        arguments: Vec<ManagedScriptArgument>,
    }
}

/// An argument of a [`ManagedScriptFile`].
#[component(class = "org.jenkinsci.plugins.managedscripts.ScriptConfig$Arg", takes(name))]
pub struct ManagedScriptArgument {
    /// What the form of a job calls this argument.
    name: String,
}

config_file! {
    /// A managed `.npmrc`.
    #[component(ConfigFile, class = "jenkins.plugins.nodejs.configfiles.NPMConfig", plugin = "nodejs",
        takes(id, content))]
    pub struct NpmrcFile {
        /// Registries that are added to it.
        registries: Vec<NpmRegistry>,
        /// Writes credentials as npm 9 and later need them.
        npm9_format: bool,
    }
}

/// A registry in an [`NpmrcFile`].
#[component(class = "jenkins.plugins.nodejs.configfiles.NPMRegistry", takes(url))]
pub struct NpmRegistry {
    /// Its address.
    url: String,
    /// The scopes that it serves, separated by spaces.
    scopes: Option<String>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
}
