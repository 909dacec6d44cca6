use crate::{
    components::declare::*,
    step::{EnvironmentFilter, VirtualenvLanguage},
    wrapper::{NpmCache, npm_default_cache},
};

/// Runs a script with a Python installation on the path.
#[component(
    Step,
    class = "jenkins.plugins.shiningpanda.builders.PythonBuilder",
    plugin = "shiningpanda",
    job_dsl = "python",
    takes(installation, command)
)]
pub struct PythonInstallationScript {
    /// The name of the Python installation.
    #[field(xml = "pythonName")]
    installation: String,
    /// The script's language.
    #[field(xml = "nature")]
    language: VirtualenvLanguage,
    /// The script.
    command: String,
    /// Goes on if it fails.
    ignore_exit_code: bool,
}

/// Runs tox for one combination of a matrix job.
#[component(Step, class = "jenkins.plugins.shiningpanda.builders.ToxBuilder", plugin = "shiningpanda")]
pub struct Tox {
    /// Its settings.
    #[field(default = "tox.ini")]
    tox_ini: String,
    /// Creates the environment anew.
    recreate: bool,
    /// The environment's name, made of variables, where the job has no tox axis.
    toxenv_pattern: Option<String>,
}

/// Runs a Node.js script.
#[component(
    Step,
    class = "jenkins.plugins.nodejs.NodeJSCommandInterpreter",
    plugin = "nodejs",
    takes(installation, command)
)]
pub struct NodejsScript {
    /// The script.
    command: String,
    /// Rules that filter the environment of the script.
    #[field(xml = "configuredLocalRules")]
    environment_filters: Vec<EnvironmentFilter>,
    /// The name of the Node.js installation.
    #[field(xml = "nodeJSInstallationName")]
    installation: String,
    /// The id of a managed `.npmrc`.
    config_id: Option<String>,
    /// Where npm keeps its cache.
    #[field(xml = "cacheLocationStrategy", absent = npm_default_cache())]
    cache: NpmCache,
}
