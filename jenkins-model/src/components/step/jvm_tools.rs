use std::mem::take;

use crate::components::declare::*;

/// Runs Ant.
#[component(Step, class = "hudson.tasks.Ant", plugin = "ant", job_dsl = "ant", takes(targets))]
pub struct Ant {
    /// The targets and options; empty for the default target.
    targets: String,
    /// The name of the Ant installation.
    #[field(xml = "antName")]
    installation: Option<String>,
    /// What goes into `ANT_OPTS`.
    #[field(xml = "antOpts")]
    java_options: Option<String>,
    /// The build file, where it is not `build.xml`.
    build_file: Option<String>,
    /// Properties, as in a properties file.
    properties: Option<String>,
}

/// Runs Gradle.
#[component(Step, class = "hudson.plugins.gradle.Gradle", plugin = "gradle", job_dsl = "gradle", takes(tasks),
    normalize = normalize_gradle)]
pub struct Gradle {
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    description: String,
    /// Options, as on the command line.
    switches: String,
    /// The tasks.
    tasks: String,
    /// The folder of the root project, where it is not the workspace.
    root_build_script_dir: String,
    /// The build file, where it is not the default.
    build_file: String,
    /// The name of the Gradle installation.
    #[field(xml = "gradleName", default = "(Default)")]
    installation: String,
    /// Runs the project's `gradlew`.
    use_wrapper: bool,
    /// Makes that file executable first.
    make_executable: bool,
    /// Keeps Gradle's home folder in the workspace.
    use_workspace_as_home: bool,
    /// The folder of `gradlew`.
    wrapper_location: Option<String>,
    /// System properties, as in a properties file.
    system_properties: Option<String>,
    /// Passes the build's parameters as system properties.
    pass_all_as_system_properties: bool,
    /// Project properties, as in a properties file.
    project_properties: Option<String>,
    /// Passes the build's parameters as project properties.
    pass_all_as_project_properties: bool,
    /// The old form of `wrapper_location`.
    #[field(legacy)]
    from_root_build_script_dir: bool,
    /// The old form of the two ways to pass parameters.
    #[field(legacy)]
    pass_as_properties: Option<bool>,
}

fn normalize_gradle(step: &mut Gradle) {
    step.description.clear();
    if take(&mut step.from_root_build_script_dir) {
        step.wrapper_location = Some(step.root_build_script_dir.clone());
    }
    match step.pass_as_properties.take() {
        Some(true) => step.pass_all_as_project_properties = true,
        Some(false) => step.pass_all_as_system_properties = true,
        None => {}
    }
}

/// Runs sbt.
#[component(
    Step,
    class = "org.jvnet.hudson.plugins.SbtPluginBuilder",
    plugin = "sbt",
    job_dsl = "sbt",
    takes(installation, actions)
)]
pub struct Sbt {
    /// The name of the sbt installation.
    #[field(xml = "name")]
    installation: String,
    /// Options for the JVM.
    jvm_flags: String,
    /// Options for sbt.
    #[field(default = "-Dsbt.log.noformat=true")]
    sbt_flags: String,
    /// The commands.
    actions: String,
    /// The project's folder, where it is not the workspace.
    subdir_path: String,
}

/// Runs Grails.
#[component(
    Step,
    class = "com.g2one.hudson.grails.GrailsBuilder",
    plugin = "grails",
    job_dsl = "grails",
    takes(targets)
)]
pub struct Grails {
    /// The commands; quote one that has arguments.
    targets: String,
    /// The name of the Grails installation.
    #[field(xml = "name", default = "(Default)")]
    installation: String,
    /// The value of `grails.work.dir`.
    grails_work_dir: String,
    /// The value of `grails.project.work.dir`.
    project_work_dir: String,
    /// The project's folder, where it is not the workspace.
    project_base_dir: String,
    /// The value of `server.port`.
    server_port: String,
    /// System properties, as in a properties file.
    properties: String,
    /// Runs `grails upgrade` first.
    force_upgrade: bool,
    /// Never asks.
    #[field(default = true)]
    non_interactive: bool,
    /// Runs the project's `grailsw`.
    use_wrapper: bool,
    /// Prints no colours.
    #[field(default = true)]
    plain_output: bool,
    /// Prints stack traces.
    stack_trace: bool,
    /// Logs more.
    verbose: bool,
    /// Resolves dependencies anew.
    refresh_dependencies: bool,
}

/// Runs Maven with the settings of the [`ArtifactoryMaven`](crate::wrapper::ArtifactoryMaven) wrapper.
#[component(Step, class = "org.jfrog.hudson.maven3.Maven3Builder", plugin = "artifactory", takes(installation, goals))]
pub struct ArtifactoryMavenStep {
    /// The name of the Maven installation.
    #[field(xml = "mavenName")]
    installation: String,
    /// The POM, where it is not `pom.xml`.
    root_pom: String,
    /// The goals and options.
    goals: String,
    /// Options for the JVM.
    maven_opts: String,
    /// Runs the project's `mvnw`.
    use_wrapper: bool,
    /// The launcher's settings file of the last build.
    #[field(runtime)]
    classworlds_conf_path: Option<String>,
}

/// Runs Eclipse Buckminster.
#[component(
    Step,
    class = "hudson.plugins.buckminster.EclipseBuckminsterBuilder",
    plugin = "buckminster",
    takes(installation, commands)
)]
pub struct Buckminster {
    /// The name of the Buckminster installation.
    #[field(xml = "installationName")]
    installation: String,
    /// The commands, one a line.
    commands: String,
    /// How much it logs.
    log_level: BuckminsterLogLevel,
    /// Options for the JVM.
    #[field(xml = "params")]
    java_options: String,
    /// A target platform that another job has published.
    #[field(default = "None")]
    target_platform_name: String,
    /// The folder for temporary files, where it is not the default.
    user_temp: String,
    /// The folder for results, where it is not the default.
    user_output: String,
    /// A file of commands, in place of `commands`.
    user_command: String,
    /// The Eclipse workspace, where it is not the job's.
    user_workspace: String,
    /// A properties file for all commands.
    global_properties_file: String,
    /// Arguments for the launcher.
    equinox_launcher_args: String,
}

/// How much [`Buckminster`] logs.
#[text_enum]
pub enum BuckminsterLogLevel {
    /// Progress.
    #[xml("info")]
    Info,
    /// Everything.
    #[xml("debug")]
    Debug,
    /// Warnings and errors.
    #[xml("warning")]
    Warning,
    /// Errors.
    #[xml("error")]
    Error,
}
