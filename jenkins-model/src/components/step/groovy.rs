use crate::{
    components::declare::*,
    step::{SecureScript, secure_script},
};

/// Runs a Groovy script on the agent.
#[component(Step, class = "hudson.plugins.groovy.Groovy", plugin = "groovy", job_dsl = "groovyCommand", takes(source),
    normalize = normalize)]
pub struct Groovy {
    /// The script.
    #[field(xml = "scriptSource")]
    source: GroovySource,
    /// The name of the Groovy installation.
    #[field(xml = "groovyName", default = "(Default)")]
    installation: String,
    /// Arguments for Groovy itself.
    #[field(xml = "parameters")]
    groovy_arguments: String,
    /// Arguments for the script.
    #[field(xml = "scriptParameters")]
    script_arguments: String,
    /// System properties, as in a properties file.
    properties: String,
    /// Options for the JVM.
    java_opts: String,
    /// The class path.
    class_path: String,
    /// The old form of `source`.
    #[field(xml = "type", legacy)]
    old_kind: Option<GroovyOldKind>,
    /// The old form of `source`.
    #[field(legacy)]
    command: Option<String>,
    /// The old form of `source`.
    #[field(legacy)]
    script_file: Option<String>,
}

/// Where old versions took a Groovy script from.
#[text_enum]
pub enum GroovyOldKind {
    /// The job.
    Command,
    /// A file.
    File,
}

slot! {
    /// Any source of a [`Groovy`] script.
    pub GroovySource
}

/// A script that the job holds.
#[component(GroovySource, class = "hudson.plugins.groovy.StringScriptSource", plugin = "groovy", takes(script))]
pub struct GroovyText {
    /// Its text.
    #[field(xml = "command")]
    script: String,
}

/// A script in a file.
#[component(GroovySource, class = "hudson.plugins.groovy.FileScriptSource", plugin = "groovy", takes(path))]
pub struct GroovyFile {
    /// The file.
    #[field(xml = "scriptFile")]
    path: String,
}

/// Runs a Groovy script inside the controller.
#[component(Step, class = "hudson.plugins.groovy.SystemGroovy", plugin = "groovy", job_dsl = "systemGroovyCommand",
    takes(source), normalize = normalize_system)]
pub struct SystemGroovy {
    /// The script.
    source: SystemGroovySource,
    /// Variables for it, as in a properties file.
    bindings: String,
    /// The oldest form of `source`.
    #[field(legacy)]
    command: Option<String>,
    /// The old form of `source`.
    #[field(legacy)]
    script_source: Option<GroovySource>,
    /// The old form of the script's class path.
    #[field(legacy)]
    classpath: String,
}

slot! {
    /// Any source of a [`SystemGroovy`] script.
    pub SystemGroovySource
}

/// A script that the job holds.
#[component(
    SystemGroovySource,
    class = "hudson.plugins.groovy.StringSystemScriptSource",
    plugin = "groovy",
    takes(script)
)]
pub struct SystemGroovyText {
    /// Its text and rights.
    script: SecureScript,
}

/// A script in the workspace, which runs in the sandbox.
#[component(
    SystemGroovySource,
    class = "hudson.plugins.groovy.FileSystemScriptSource",
    plugin = "groovy",
    job_dsl = "systemGroovyScriptFile",
    takes(path)
)]
pub struct SystemGroovyFile {
    /// The file.
    #[field(xml = "scriptFile")]
    path: String,
}

fn normalize(step: &mut Groovy) {
    let (text, path) = (step.command.take().unwrap_or_default(), step.script_file.take().unwrap_or_default());
    match step.old_kind.take() {
        Some(GroovyOldKind::Command) => step.source = groovy_text(text).into(),
        Some(GroovyOldKind::File) => step.source = groovy_file(path).into(),
        None => {}
    }
}

fn normalize_system(step: &mut SystemGroovy) {
    // The plugin turns the entries into URLs that depend on the controller, so such a step stays in its old form.
    if !step.classpath.trim().is_empty() {
        return;
    }
    let old = step.script_source.take().unwrap_or_default();
    if let Some(text) = step.command.take().or_else(|| Some(old.get::<GroovyText>()?.script.clone())) {
        step.source = system_groovy_text(secure_script(text).sandbox(false)).into();
    } else if let Some(file) = old.get::<GroovyFile>() {
        step.source = system_groovy_file(&file.path).into();
    }
}

/// Runs a script from the controller's Scriptler catalogue.
#[component(
    Step,
    class = "org.jenkinsci.plugins.scriptler.builder.ScriptlerBuilder",
    plugin = "scriptler",
    takes(script_id)
)]
pub struct Scriptler {
    /// An id that Jenkins makes up.
    #[field(generated)]
    builder_id: String,
    /// The script's id.
    script_id: String,
    /// Passes it the build's parameters.
    propagate_params: bool,
    /// Its own parameters.
    parameters: Vec<ScriptlerParameter>,
}

/// A parameter of a [`Scriptler`] script.
#[component(class = "org.jenkinsci.plugins.scriptler.config.Parameter", takes(name, value))]
pub struct ScriptlerParameter {
    /// The variable that the script sees.
    name: String,
    /// What the parameter is set to.
    value: String,
}
