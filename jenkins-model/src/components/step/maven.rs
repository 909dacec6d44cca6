use crate::components::declare::*;

/// Runs Maven goals.
#[component(Step, class = "hudson.tasks.Maven", plugin = "core", job_dsl = "maven", builder = maven_goals,
    takes(goals))]
pub struct MavenStep {
    /// The goals and options, as on the command line.
    #[field(xml = "targets")]
    goals: String,
    /// The name of the Maven installation.
    maven_name: Option<String>,
    /// What goes into `MAVEN_OPTS`.
    jvm_options: Option<String>,
    /// The POM, where it is not `pom.xml`.
    pom: Option<String>,
    /// System properties, as in a properties file.
    properties: Option<String>,
    /// Keeps the local repository in the workspace.
    use_private_repository: bool,
    /// Where the user settings come from.
    #[field(absent = default_settings())]
    settings: MavenSettings,
    /// Where the global settings come from.
    #[field(absent = default_global_settings())]
    global_settings: GlobalMavenSettings,
    /// Passes the build's variables as system properties.
    #[field(absent = true, default = false)]
    inject_build_variables: bool,
}

slot! {
    /// Any source of Maven's user settings.
    pub MavenSettings
}

/// Lets Maven find its user settings.
#[component(MavenSettings, class = "jenkins.mvn.DefaultSettingsProvider", plugin = "core")]
pub struct DefaultSettings {}

/// Reads Maven's user settings from a file.
#[component(MavenSettings, class = "jenkins.mvn.FilePathSettingsProvider", plugin = "core", takes(path))]
pub struct SettingsFile {
    /// Where the file is. A relative path starts at the workspace.
    path: String,
}

/// Takes Maven's user settings from a managed file.
#[component(
    MavenSettings,
    class = "org.jenkinsci.plugins.configfiles.maven.job.MvnSettingsProvider",
    plugin = "config-file-provider",
    job_dsl = "providedSettings",
    takes(id)
)]
pub struct ProvidedSettings {
    /// The id of the managed file.
    #[field(xml = "settingsConfigId")]
    id: String,
}

slot! {
    /// Any source of Maven's global settings.
    pub GlobalMavenSettings
}

/// Lets Maven find its global settings.
#[component(GlobalMavenSettings, class = "jenkins.mvn.DefaultGlobalSettingsProvider", plugin = "core")]
pub struct DefaultGlobalSettings {}

/// Reads Maven's global settings from a file.
#[component(GlobalMavenSettings, class = "jenkins.mvn.FilePathGlobalSettingsProvider", plugin = "core", takes(path))]
pub struct GlobalSettingsFile {
    /// Where the file is. A relative path starts at the workspace.
    path: String,
}

/// Takes Maven's global settings from a managed file.
#[component(
    GlobalMavenSettings,
    class = "org.jenkinsci.plugins.configfiles.maven.job.MvnGlobalSettingsProvider",
    plugin = "config-file-provider",
    job_dsl = "providedGlobalSettings",
    takes(id)
)]
pub struct ProvidedGlobalSettings {
    /// The id of the managed file.
    #[field(xml = "settingsConfigId")]
    id: String,
}
