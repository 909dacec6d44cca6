use crate::{components::declare::*, step::EnvironmentFilter};

/// Runs a PowerShell script.
#[component(
    Step,
    class = "hudson.plugins.powershell.PowerShell",
    plugin = "powershell",
    job_dsl = "powerShell",
    takes(command)
)]
pub struct Powershell {
    /// The script.
    command: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules")]
    environment_filters: Vec<EnvironmentFilter>,
    /// Loads the user's profile.
    #[field(default = true)]
    use_profile: bool,
    /// The exit code that makes the build unstable, and not failed.
    unstable_return: Option<i32>,
    /// Stops at the first error.
    #[field(default = true)]
    stop_on_error: bool,
    /// The name of the PowerShell installation.
    installation: Option<String>,
}

/// Runs a Python script.
#[component(Step, class = "hudson.plugins.python.Python", plugin = "python", takes(command))]
pub struct Python {
    /// The script.
    command: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules")]
    environment_filters: Vec<EnvironmentFilter>,
}

/// Runs a script in a Python virtual environment.
#[component(Step, class = "jenkins.plugins.shiningpanda.builders.VirtualenvBuilder", plugin = "shiningpanda",
    job_dsl = "virtualenv", takes(installation, command), normalize = normalize_virtualenv)]
pub struct Virtualenv {
    /// The name of the Python installation.
    #[field(xml = "pythonName")]
    installation: String,
    /// A name that tells the environment from others of the job.
    home: String,
    /// Creates it anew for each build.
    clear: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    use_distribute: bool,
    /// The old opposite of `system_site_packages`.
    #[field(legacy)]
    no_site_packages: Option<bool>,
    /// Lets it see the system's packages.
    system_site_packages: bool,
    /// The script's language.
    #[field(xml = "nature")]
    language: VirtualenvLanguage,
    /// The script.
    command: String,
    /// Goes on if it fails.
    ignore_exit_code: bool,
}

/// The language of a [`Virtualenv`] script.
#[text_enum]
pub enum VirtualenvLanguage {
    /// The agent's shell.
    #[xml("shell")]
    Shell,
    /// Shell syntax, translated for Windows.
    #[xml("xshell")]
    Xshell,
    /// Python.
    #[xml("python")]
    Python,
}

fn normalize_virtualenv(step: &mut Virtualenv) {
    step.use_distribute = false;
    if let Some(isolated) = step.no_site_packages.take() {
        step.system_site_packages = !isolated;
    }
}

/// Runs one command, adapted to Unix or Windows.
#[component(
    Step,
    class = "hudson.plugins.xshell.XShellBuilder",
    plugin = "xshell",
    job_dsl = "xShell",
    takes(command_line)
)]
pub struct Xshell {
    /// What is run, on Unix or on Windows.
    command_line: String,
    /// The folder to run it in.
    working_dir: Option<String>,
    /// Looks for the program there, and not on the path.
    execute_from_working_dir: bool,
    /// A regular expression for output at which it is killed.
    regex_to_kill: String,
    /// How long it may run; empty is no limit.
    #[field(xml = "timeAllocated")]
    timeout_seconds: String,
}

/// Runs a managed shell script.
#[component(
    Step,
    class = "org.jenkinsci.plugins.managedscripts.ScriptBuildStep",
    plugin = "managed-scripts",
    job_dsl = "managedScript",
    takes(id)
)]
pub struct ManagedScript {
    /// The id of the managed file.
    #[field(xml = "buildStepId")]
    id: String,
    /// The values for the arguments that the script declares.
    #[field(xml = "buildStepArgs")]
    arguments: Option<Vec<String>>,
    /// Splits each argument at spaces.
    tokenized: bool,
}

/// Runs a managed Windows batch script.
#[component(
    Step,
    class = "org.jenkinsci.plugins.managedscripts.WinBatchBuildStep",
    plugin = "managed-scripts",
    takes(id)
)]
pub struct ManagedBatch {
    /// The id of the managed file.
    #[field(xml = "command")]
    id: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules")]
    environment_filters: Vec<EnvironmentFilter>,
    /// The values for the arguments that the script declares.
    #[field(xml = "buildStepArgs")]
    arguments: Option<Vec<String>>,
    /// The script, as last read.
    #[field(runtime)]
    content: Option<String>,
}

/// Runs a managed PowerShell script.
#[component(
    Step,
    class = "org.jenkinsci.plugins.managedscripts.PowerShellBuildStep",
    plugin = "managed-scripts",
    takes(id)
)]
pub struct ManagedPowershell {
    /// The id of the managed file.
    #[field(xml = "command")]
    id: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules")]
    environment_filters: Vec<EnvironmentFilter>,
    /// The values for the arguments that the script declares.
    #[field(xml = "buildStepArgs")]
    arguments: Option<Vec<String>>,
}

/// Lets a script see only certain variables.
#[component(
    EnvironmentFilter,
    class = "jenkins.tasks.filters.impl.RetainVariablesLocalRule",
    plugin = "core",
    takes(variables)
)]
pub struct RetainVariables {
    /// Their names, separated by spaces.
    variables: String,
    /// Also those by which Jenkins recognizes the build's processes.
    #[field(xml = "retainCharacteristicEnvVars", default = true)]
    retain_build_identity: bool,
    /// What happens to those of the agent's own process.
    #[field(xml = "processVariablesHandling")]
    process_variables: ProcessVariables,
}

/// What [`RetainVariables`] does with the variables of the agent's process.
#[text_enum]
pub enum ProcessVariables {
    /// Gives them their original values.
    Reset,
    /// Removes them.
    Remove,
}
