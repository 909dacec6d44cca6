use crate::{
    components::declare::*,
    step::{GlobalMavenSettings, MavenSettings, default_global_settings, default_settings},
};

/// Runs a SonarQube analysis through Maven.
#[component(Publisher, class = "hudson.plugins.sonar.SonarPublisher", plugin = "sonar", job_dsl = "sonar",
    normalize = normalize)]
pub struct SonarWithMaven {
    /// The JDK; by default the job's.
    jdk: Option<String>,
    /// The server, as the controller's settings name it.
    installation_name: Option<String>,
    /// The value of `sonar.branch`.
    branch: String,
    /// The old way to set `sonar.language`.
    #[field(legacy)]
    language: Option<String>,
    /// Options for Maven's JVM.
    maven_opts: String,
    /// Further arguments for Maven.
    #[field(xml = "jobAdditionalProperties")]
    arguments: String,
    /// When it is skipped; by default as the server's settings say.
    #[field(xml = "triggers")]
    skip: Option<SonarSkips>,
    /// The Maven that runs the analysis, by its name among the controller's tools.
    maven_installation_name: Option<String>,
    /// The POM, if it is not `pom.xml`.
    root_pom: String,
    /// Maven's user settings.
    #[field(absent = default_settings())]
    settings: MavenSettings,
    /// Maven's global settings.
    #[field(absent = default_global_settings())]
    global_settings: GlobalMavenSettings,
    /// Uses a local repository in the workspace.
    use_private_repository: bool,
}

fn normalize(sonar: &mut SonarWithMaven) {
    if let Some(language) = sonar.language.take().filter(|language| !language.trim().is_empty()) {
        let rest = if sonar.arguments.trim().is_empty() { String::new() } else { format!(" {}", sonar.arguments) };
        sonar.arguments = format!("-Dsonar.language={language}{rest}");
    }
}

/// The builds that get no SonarQube analysis.
#[component(class = "hudson.plugins.sonar.model.TriggersConfig")]
pub struct SonarSkips {
    /// Those that a change started.
    skip_scm_cause: bool,
    /// Those that another build started.
    skip_upstream_cause: bool,
    /// Those in which this variable is `true`.
    #[field(xml = "envVar")]
    variable: Option<String>,
}

/// Fails the build if a project misses its quality gate in SonarQube.
#[component(Publisher, class = "quality.gates.jenkins.plugin.QGPublisher", plugin = "quality-gates", takes(project))]
pub struct SonarQualityGate {
    /// The project whose quality gate is checked.
    #[field(xml = "jobConfigData")]
    project: SonarGateProject,
    /// A helper object that the plugin saves.
    #[field(runtime, default = Element::new("buildDecision"))]
    build_decision: Option<Element>,
    /// Another helper object.
    #[field(runtime, default = Element::new("jobConfigurationService"))]
    job_configuration_service: Option<Element>,
    /// Another helper object.
    #[field(runtime, default = Element::new("jobExecutionService"))]
    job_execution_service: Option<Element>,
    /// The server's settings, as the last build found them.
    #[field(xml = "globalConfigDataForSonarInstance", runtime)]
    server: Option<SonarGateServer>,
}

/// A project in SonarQube.
#[component(class = "quality.gates.jenkins.plugin.JobConfigData", takes(project_key))]
pub struct SonarGateProject {
    /// The project's key in SonarQube.
    project_key: String,
    /// The server, as the controller's settings name it.
    #[field(xml = "sonarInstanceName")]
    server: String,
    /// Passes a gate that only warns.
    ignore_warnings: bool,
}

/// A SonarQube server that quality gates are read from.
#[component(class = "quality.gates.jenkins.plugin.GlobalConfigDataForSonarInstance")]
pub struct SonarGateServer {
    /// What the controller's settings call the server.
    name: String,
    /// The user.
    username: String,
    /// The password, in its old form.
    pass: Option<Secret>,
    /// Its address.
    #[field(xml = "sonarUrl")]
    url: String,
    /// The password to log in to the server with.
    #[field(xml = "secretPass")]
    password: Option<Secret>,
}
