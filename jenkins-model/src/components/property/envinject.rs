use crate::{components::declare::*, wrapper::EnvironmentSources};

/// Sets variables before the checkout.
#[component(
    Property,
    class = "EnvInjectJobProperty",
    alias = "org.jenkinsci.plugins.envinject.EnvInjectJobProperty",
    plugin = "envinject",
    job_dsl = "environmentVariables",
    takes(sources)
)]
pub struct PrepareEnvironment {
    /// Where they come from.
    #[field(xml = "info")]
    sources: EnvironmentSources,
    /// Whether they are set.
    #[field(xml = "on", switch, default = true)]
    enabled: bool,
    /// Keeps the variables of the agent and the controller.
    #[field(default = true)]
    keep_jenkins_system_variables: bool,
    /// Keeps the build's own variables.
    #[field(default = true)]
    keep_build_variables: bool,
    /// Lets them replace parameters.
    override_build_parameters: bool,
    /// Further sources that plugins offer.
    contributors: Vec<EnvironmentContributor>,
}

slot! {
    /// Any further source of variables for [`PrepareEnvironment`].
    pub EnvironmentContributor
}

/// Sets a variable to the folder of each tool installation.
#[component(
    EnvironmentContributor,
    class = "org.jenkinsci.plugins.sharedobjects.ToolInstallationJobProperty",
    plugin = "shared-objects",
    job_dsl = "populateToolInstallations"
)]
pub struct ToolLocations {
    /// Whether they are set.
    #[field(xml = "populateToolInstallation", default = true)]
    enabled: bool,
}
