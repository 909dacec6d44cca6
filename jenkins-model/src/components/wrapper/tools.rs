use crate::components::declare::*;

/// Sets the variables that a SonarQube scanner needs.
#[component(Wrapper, class = "hudson.plugins.sonar.SonarBuildWrapper", plugin = "sonar")]
pub struct WithSonar {
    /// The server in the controller's settings.
    installation_name: Option<String>,
    /// The id of a token, in place of the server's.
    credentials_id: Option<String>,
    /// Only sets the variables, and does not look for a report.
    env_only: bool,
}

/// Puts Ant on the path, and marks its targets in the log.
#[component(Wrapper, class = "hudson.tasks.AntWrapper", plugin = "ant")]
pub struct WithAnt {
    /// The name of the Ant installation.
    installation: Option<String>,
    /// The name of the JDK.
    jdk: Option<String>,
}

/// Puts Go on the path.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.golang.GolangBuildWrapper",
    plugin = "golang",
    job_dsl = "golang",
    takes(installation)
)]
pub struct WithGo {
    /// The name of the Go installation.
    #[field(xml = "goVersion")]
    installation: String,
}

/// Puts Node.js and npm on the path.
#[component(Wrapper, class = "jenkins.plugins.nodejs.NodeJSBuildWrapper", plugin = "nodejs", takes(installation))]
pub struct WithNodejs {
    /// The name of the Node.js installation.
    #[field(xml = "nodeJSInstallationName")]
    installation: String,
    /// The id of a managed `.npmrc`.
    config_id: Option<String>,
    /// Where npm keeps its cache.
    #[field(xml = "cacheLocationStrategy", absent = npm_default_cache())]
    cache: NpmCache,
}

slot! {
    /// Any place for npm's cache.
    pub NpmCache
}

/// Where npm puts it by itself.
#[component(NpmCache, class = "jenkins.plugins.nodejs.cache.DefaultCacheLocationLocator", plugin = "nodejs")]
pub struct NpmDefaultCache {}

/// One for each executor.
#[component(NpmCache, class = "jenkins.plugins.nodejs.cache.PerExecutorCacheLocationLocator", plugin = "nodejs")]
pub struct NpmExecutorCache {}

/// In the workspace.
#[component(NpmCache, class = "jenkins.plugins.nodejs.cache.PerJobCacheLocationLocator", plugin = "nodejs")]
pub struct NpmJobCache {}

/// Sets variables to the folders of tool installations.
#[component(
    Wrapper,
    class = "hudson.plugins.toolenv.ToolEnvBuildWrapper",
    plugin = "toolenv",
    job_dsl = "toolenv",
    takes(variables)
)]
pub struct ToolVariables {
    /// The variables, each an installation's name in capitals with `_HOME` appended.
    #[field(xml = "vars", separator = ",")]
    variables: Vec<String>,
}

/// Sets the variables that a script prints as `NAME=value`.
#[component(Wrapper, class = "com.lookout.jenkins.EnvironmentScript", plugin = "environment-script", takes(script))]
pub struct EnvironmentScript {
    /// The script whose output sets the variables.
    script: String,
    /// What the script is run with.
    #[field(xml = "scriptType")]
    language: EnvironmentScriptLanguage,
    /// In a matrix job, runs it once for all combinations.
    run_only_on_parent: bool,
    /// Keeps the values out of the log.
    #[field(xml = "hideEnvironmentVariablesValues")]
    hide_values: bool,
}

/// The language of an [`EnvironmentScript`].
#[text_enum]
pub enum EnvironmentScriptLanguage {
    /// A Unix shell.
    #[xml("unixScript")]
    Shell,
    /// Windows batch.
    #[xml("batchScript")]
    Batch,
    /// PowerShell.
    #[xml("powerShell")]
    PowerShell,
}

/// Installs tools that the controller's settings define, and puts them on the path.
#[component(
    Wrapper,
    class = "com.cloudbees.jenkins.plugins.customtools.CustomToolInstallWrapper",
    plugin = "custom-tools-plugin",
    job_dsl = "customTools",
    takes(tools)
)]
pub struct CustomTools {
    /// The tools to install and put on the path.
    #[field(xml = "selectedTools")]
    tools: Vec<CustomTool>,
    /// What happens in a matrix job.
    #[field(xml = "multiconfigOptions")]
    matrix: CustomToolsMatrix,
    /// Writes the names of their `_HOME` variables in capitals.
    convert_homes_to_uppercase: bool,
}

/// A tool of [`CustomTools`].
#[component(class = "com.cloudbees.jenkins.plugins.customtools.CustomToolInstallWrapper$SelectedTool", takes(name))]
pub struct CustomTool {
    /// Its name in the controller's settings.
    name: String,
}

/// What [`CustomTools`] does in a matrix job.
#[component(class = "com.synopsys.arc.jenkinsci.plugins.customtools.multiconfig.MulticonfigWrapperOptions")]
pub struct CustomToolsMatrix {
    /// Installs nothing for the parent build.
    #[field(xml = "skipMasterInstallation")]
    skip_parent: bool,
}
