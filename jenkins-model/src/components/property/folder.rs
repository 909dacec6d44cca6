use crate::{
    components::declare::*,
    step::{DockerRegistry, GlobalMavenSettings, MavenSettings, default_global_settings, default_settings},
};

/// Sets the Docker defaults of the declarative Pipelines in a folder.
#[component(
    Property,
    class = "org.jenkinsci.plugins.docker.workflow.declarative.FolderConfig",
    alias = "org.jenkinsci.plugins.pipeline.modeldefinition.config.FolderConfig",
    plugin = "docker-workflow"
)]
pub struct FolderDocker {
    /// The agents that have Docker.
    #[field(xml = "dockerLabel", label)]
    label: String,
    /// Where images come from.
    registry: DockerRegistry,
}

/// Sets the Maven settings that `withMaven` uses in a folder.
#[component(
    Property,
    class = "org.jenkinsci.plugins.pipeline.maven.MavenConfigFolderOverrideProperty",
    plugin = "pipeline-maven"
)]
pub struct FolderMavenSettings {
    /// The user settings.
    #[field(default = default_settings())]
    settings: MavenSettings,
    /// The global `settings.xml` for the jobs in the folder.
    #[field(default = default_global_settings())]
    global_settings: GlobalMavenSettings,
    /// Whether they replace the controller's.
    #[field(xml = "override")]
    enabled: bool,
}

/// Lets the jobs in a folder use restricted Kubernetes clouds.
#[component(
    Property,
    class = "org.csanchez.jenkins.plugins.kubernetes.KubernetesFolderProperty",
    plugin = "kubernetes"
)]
pub struct FolderKubernetes {
    /// The names of the clouds.
    permitted_clouds: Vec<String>,
}
