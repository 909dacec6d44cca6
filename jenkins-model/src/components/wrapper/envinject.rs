use std::mem::take;

use crate::{
    components::declare::*,
    step::{SecureScript, secure_script},
};

/// Sets variables after the checkout.
#[component(
    Wrapper,
    class = "EnvInjectBuildWrapper",
    alias = "org.jenkinsci.plugins.envinject.EnvInjectBuildWrapper",
    plugin = "envinject",
    job_dsl = "environmentVariables",
    takes(sources)
)]
pub struct InjectEnvironment {
    /// Where they come from.
    #[field(xml = "info")]
    sources: EnvironmentSources,
}

/// Where injected variables come from.
#[component(class = "org.jenkinsci.plugins.envinject.EnvInjectJobPropertyInfo", takes(properties),
    normalize = normalize_sources)]
pub struct EnvironmentSources {
    /// A properties file.
    #[field(xml = "propertiesFilePath")]
    properties_file: Option<String>,
    /// Variables as `NAME=value`, one a line.
    #[field(xml = "propertiesContent")]
    properties: Option<String>,
    /// A script that runs first, and whose own variables are not kept.
    #[field(xml = "scriptFilePath")]
    script_file: Option<String>,
    /// The text of such a script.
    #[field(xml = "scriptContent")]
    script: Option<String>,
    /// Groovy code that returns a map of variables.
    #[field(xml = "secureGroovyScript")]
    groovy: Option<SecureScript>,
    /// Reads the files on the controller.
    #[field(xml = "loadFilesFromMaster")]
    files_on_controller: bool,
    /// The old form of `groovy`.
    #[field(legacy)]
    groovy_script_content: String,
}

fn normalize_sources(sources: &mut EnvironmentSources) {
    let old = take(&mut sources.groovy_script_content);
    if !old.trim().is_empty() {
        sources.groovy.get_or_insert_with(|| secure_script(old).sandbox(false));
    }
}

/// Sets variables whose values are masked in the log.
#[component(
    Wrapper,
    class = "EnvInjectPasswordWrapper",
    alias = "org.jenkinsci.plugins.envinject.EnvInjectPasswordWrapper",
    plugin = "envinject",
    job_dsl = "injectPasswords"
)]
pub struct InjectPasswords {
    /// Adds those from the controller's settings.
    inject_global_passwords: bool,
    /// Masks password parameters too.
    #[field(default = true)]
    mask_password_parameters: bool,
    /// The job's own.
    #[field(xml = "passwordEntries")]
    passwords: Vec<InjectedPassword>,
}

/// A variable of [`InjectPasswords`].
#[component(
    class = "EnvInjectPasswordEntry",
    alias = "org.jenkinsci.plugins.envinject.EnvInjectPasswordEntry",
    takes(name, value)
)]
pub struct InjectedPassword {
    /// The variable that gets the password.
    name: String,
    /// The password, which is masked in the log.
    value: Secret,
}

/// Sets variables. Its plugin has been replaced, so it is sent as an [`InjectEnvironment`].
#[component(Wrapper, class = "hudson.plugins.setenv.SetEnvBuildWrapper", plugin = "envinject", takes(variables),
    check = check_set_env)]
pub struct SetEnv {
    /// Variables as `NAME=value`, one a line.
    #[field(xml = "localVarText")]
    variables: String,
}

fn check_set_env(wrapper: &SetEnv) -> Vec<Problem> {
    old_form(!wrapper.variables.is_empty(), "localVarText", "an EnvInjectBuildWrapper")
}

/// Puts an [`InjectEnvironment`] in the place of a [`SetEnv`], as the plugin does when a controller starts.
pub(crate) fn replace_set_env(wrappers: &mut Vec<Wrapper>) {
    let has_variables = |wrapper: &Wrapper| wrapper.get::<SetEnv>().is_some_and(|old| !old.variables.is_empty());
    while let Some(index) = wrappers.iter().position(has_variables) {
        let variables = wrappers.remove(index).text("localVarText").unwrap_or_default().into_owned();
        match wrappers.iter_mut().find_map(|wrapper| wrapper.get_mut::<InjectEnvironment>()) {
            Some(InjectEnvironment { sources, .. }) => {
                let own = sources.properties.take().filter(|own| !own.is_empty());
                sources.properties = Some(own.map_or_else(|| variables.clone(), |own| format!("{variables}\n{own}")));
            }
            None => wrappers.insert(index, inject_environment(variables).into()),
        }
    }
}
