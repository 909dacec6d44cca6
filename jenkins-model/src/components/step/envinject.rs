use crate::components::declare::*;

/// Sets variables for the steps that follow.
#[component(
    Step,
    class = "EnvInjectBuilder",
    alias = "org.jenkinsci.plugins.envinject.EnvInjectBuilder",
    plugin = "envinject",
    job_dsl = "environmentVariables",
    takes(sources)
)]
pub struct InjectVariables {
    /// Where they come from.
    #[field(xml = "info")]
    sources: VariableSources,
}

/// Where the variables of [`InjectVariables`] come from.
#[component(class = "org.jenkinsci.plugins.envinject.EnvInjectInfo", takes(properties))]
pub struct VariableSources {
    /// The path of a file that the variables are read from.
    #[field(xml = "propertiesFilePath")]
    properties_file: Option<String>,
    /// Variables as `NAME=value`, one a line.
    #[field(xml = "propertiesContent")]
    properties: Option<String>,
}
