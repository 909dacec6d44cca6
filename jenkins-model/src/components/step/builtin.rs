use crate::components::declare::*;

/// Runs a shell script.
#[component(Step, class = "hudson.tasks.Shell", plugin = "core", job_dsl = "shell", takes(command),
    normalize = normalize_shell)]
pub struct Shell {
    /// The script.
    command: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules", filled)]
    environment_filters: Vec<EnvironmentFilter>,
    /// The exit code that makes the build unstable, and not failed.
    unstable_return: Option<i32>,
}

fn normalize_shell(step: &mut Shell) {
    step.command = with_line_feeds(&step.command);
    step.unstable_return.take_if(|code| *code == 0);
}

/// Runs a Windows batch script.
#[component(Step, class = "hudson.tasks.BatchFile", plugin = "core", job_dsl = "batchFile", takes(command),
    normalize = normalize_batch)]
pub struct BatchFile {
    /// The script.
    command: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules", filled)]
    environment_filters: Vec<EnvironmentFilter>,
    /// The error level that makes the build unstable, and not failed.
    unstable_return: Option<i32>,
}

fn normalize_batch(step: &mut BatchFile) {
    step.command = with_line_feeds(&step.command).replace('\n', "\r\n");
    step.unstable_return.take_if(|code| *code == 0);
}

fn with_line_feeds(script: &str) -> String {
    script.replace("\r\n", "\n").replace('\r', "\n")
}

slot! {
    /// Any rule that filters the environment of one step.
    pub EnvironmentFilter
}
