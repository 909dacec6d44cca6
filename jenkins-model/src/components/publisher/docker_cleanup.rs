use crate::components::declare::*;

/// Stops and removes Docker containers after the build.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.dockerbuildstep.DockerPostBuilder$DockerPostBuildStep",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct RemoveDockerContainers {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// Removes their volumes too.
    remove_volumes: bool,
    /// Removes them even if they are still running.
    force: bool,
}
