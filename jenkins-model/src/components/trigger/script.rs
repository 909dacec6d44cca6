use crate::components::declare::*;

/// Runs a script on a schedule, and builds if it ends with a certain code.
#[component(
    Trigger,
    class = "org.jenkinsci.plugins.scripttrigger.ScriptTrigger",
    plugin = "scripttrigger",
    takes(spec, script)
)]
pub struct PollScript {
    /// When to look.
    spec: Cron,
    /// The agents that may look.
    #[field(xml = "triggerLabel", label)]
    label: Option<String>,
    /// Runs it only on agents with `label`.
    label_restriction: bool,
    /// Also runs it while a build is running.
    enable_concurrent_build: bool,
    /// The script that tells whether to build.
    script: String,
    /// A file that holds it.
    #[field(xml = "scriptFilePath")]
    script_file: String,
    /// The code that starts a build.
    #[field(default = 0)]
    exit_code: Option<i32>,
}
