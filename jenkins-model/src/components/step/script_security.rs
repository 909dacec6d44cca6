use crate::components::declare::*;

/// Groovy code that runs on the controller, in the sandbox or once an administrator has approved it.
#[component(class = "org.jenkinsci.plugins.scriptsecurity.sandbox.groovy.SecureGroovyScript", takes(script))]
pub struct SecureScript {
    /// The code.
    script: String,
    /// Runs it with restricted rights, so that it needs no approval.
    #[field(default = true, sandbox)]
    sandbox: bool,
    /// Further JAR files, which need approval.
    #[field(item = "entry", add = classpath_entry)]
    classpath: Option<Vec<ClasspathEntry>>,
}

/// A JAR file on the class path of a [`SecureScript`].
#[component(class = "org.jenkinsci.plugins.scriptsecurity.scripts.ClasspathEntry", takes(url))]
pub struct ClasspathEntry {
    /// Its address, such as `file:/opt/tools.jar`.
    url: String,
}
