use std::mem::take;

use crate::{components::declare::*, step::DockerServer};

/// Runs the steps in a container.
#[component(Wrapper, class = "com.cloudbees.jenkins.plugins.docker_build_env.DockerBuildWrapper",
    alias = "com.cloudbees.jenkins.plugins.okidocki.DockerBuildWrapper",
    plugin = "docker-custom-build-environment", job_dsl = "buildInDocker", takes(image), normalize = normalize)]
pub struct BuildInDocker {
    /// Its image.
    #[field(xml = "selector")]
    image: BuildImage,
    /// The name of the Docker installation.
    docker_installation: Option<String>,
    /// The daemon.
    docker_host: DockerServer,
    /// The id of the credentials for the registry.
    docker_registry_credentials: Option<String>,
    /// Logs each Docker command.
    verbose: bool,
    /// Further folders to mount.
    volumes: Vec<BuildVolume>,
    /// Gives it extended privileges.
    privileged: bool,
    /// A group that the build's user joins.
    group: String,
    /// What keeps the container running.
    #[field(absent = "/bin/cat")]
    command: String,
    /// Fetches the image even if it is there.
    force_pull: bool,
    /// The network to join.
    #[field(xml = "net", default = "bridge")]
    network: Option<String>,
    /// The limit on memory.
    memory: Option<String>,
    /// Its share of the processors.
    cpu: Option<String>,
    /// Builds every layer anew.
    no_cache: bool,
    /// The old form of a volume for Docker's socket.
    #[field(legacy)]
    expose_docker: bool,
}

/// A folder that [`BuildInDocker`] mounts.
#[component(
    class = "com.cloudbees.jenkins.plugins.docker_build_env.Volume",
    alias = "com.cloudbees.jenkins.plugins.okidocki.Volume",
    takes(host_path, path)
)]
pub struct BuildVolume {
    /// Where it is on the agent.
    host_path: String,
    /// Where it is in the container.
    path: String,
}

slot! {
    /// Any source of the image of [`BuildInDocker`].
    pub BuildImage
}

/// An image from a registry.
#[component(
    BuildImage,
    class = "com.cloudbees.jenkins.plugins.docker_build_env.PullDockerImageSelector",
    alias = "com.cloudbees.jenkins.plugins.okidocki.PullDockerImageSelector",
    plugin = "docker-custom-build-environment",
    job_dsl = "image",
    takes(image)
)]
pub struct PulledImage {
    /// Its name.
    image: String,
}

/// An image that is built from the workspace.
#[component(
    BuildImage,
    class = "com.cloudbees.jenkins.plugins.docker_build_env.DockerfileImageSelector",
    alias = "com.cloudbees.jenkins.plugins.okidocki.DockerfileImageSelector",
    plugin = "docker-custom-build-environment",
    job_dsl = "dockerfile"
)]
pub struct DockerfileImage {
    /// The folder to build.
    #[field(default = ".")]
    context_path: String,
    /// The file that the image is built from.
    #[field(absent = "Dockerfile")]
    dockerfile: String,
}

fn normalize(wrapper: &mut BuildInDocker) {
    const SOCKET: &str = "/var/run/docker.sock";
    if take(&mut wrapper.expose_docker) {
        wrapper.volumes.push(build_volume(SOCKET, SOCKET));
    }
}
