use crate::components::declare::*;

/// A Docker registry.
#[component(class = "org.jenkinsci.plugins.docker.commons.credentials.DockerRegistryEndpoint")]
pub struct DockerRegistry {
    /// Its address, where it is not Docker Hub.
    url: Option<String>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
}

/// A Docker daemon.
#[component(class = "org.jenkinsci.plugins.docker.commons.credentials.DockerServerEndpoint")]
pub struct DockerServer {
    /// Its address, where it is not the agent's default.
    uri: Option<String>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
}

/// Builds an image from a Dockerfile and pushes it.
#[component(
    Step,
    class = "com.cloudbees.dockerpublish.DockerBuilder",
    plugin = "docker-build-publish",
    job_dsl = "dockerBuildAndPublish",
    takes(repository)
)]
pub struct DockerBuildAndPublish {
    /// The daemon that builds.
    server: DockerServer,
    /// Where the image goes.
    registry: DockerRegistry,
    /// The name of the image.
    #[field(xml = "repoName")]
    repository: String,
    /// Builds every layer anew.
    no_cache: bool,
    /// Fetches the base image even if it is there.
    #[field(default = true)]
    force_pull: bool,
    /// The folder to build, where it is not the workspace.
    build_context: Option<String>,
    /// The Dockerfile, where it is not in that folder.
    dockerfile_path: Option<String>,
    /// Only tags and pushes.
    skip_build: bool,
    /// Leaves the image's name out of the build's name.
    skip_decorate: bool,
    /// The tags, separated by commas.
    #[field(xml = "repoTag")]
    tag: String,
    /// Only builds.
    skip_push: bool,
    /// Records the image, so that its use can be traced.
    #[field(default = true)]
    create_fingerprint: bool,
    /// Does not add the tag `latest`.
    skip_tag_latest: bool,
    /// Further arguments for `docker build`.
    #[field(xml = "buildAdditionalArgs")]
    build_arguments: String,
    /// Passes `--force` to `docker tag`, which only old versions accept.
    force_tag: bool,
    /// The name of the Docker installation.
    docker_tool_name: Option<String>,
}

/// Builds an image on a Docker cloud, and may push it.
#[component(Step, class = "com.nirima.jenkins.plugins.docker.builder.DockerBuilderPublisher", plugin = "docker-plugin",
    takes(directory), normalize = normalize_image_build)]
pub struct DockerImageBuild {
    /// The folder with the Dockerfile.
    #[field(xml = "dockerFileDirectory")]
    directory: String,
    /// The old form of `from_registry`.
    #[field(legacy)]
    pull_credentials_id: Option<String>,
    /// Where the base image comes from.
    from_registry: Option<DockerRegistry>,
    /// The old form of `tags`.
    #[field(legacy)]
    tag: Option<String>,
    /// The names that the image gets.
    tags: Vec<String>,
    /// Values for the Dockerfile's `ARG`s.
    build_args: Option<Vec<(String, String)>>,
    /// Pushes the image once it is built.
    push_on_success: bool,
    /// The id of the credentials to push with.
    push_credentials_id: Option<String>,
    /// The old form of `push_credentials_id`.
    #[field(legacy)]
    registry: Option<DockerRegistry>,
    /// Removes the local image afterwards.
    clean_images: bool,
    /// Removes the image when the build is deleted.
    #[field(xml = "cleanupWithJenkinsJobDelete")]
    remove_with_build: bool,
    /// The Docker cloud, where it is not the one that runs the build.
    cloud: Option<String>,
    /// Builds every layer anew.
    no_cache: bool,
    /// Fetches the base image even if it is there.
    pull: bool,
}

fn normalize_image_build(step: &mut DockerImageBuild) {
    let registry = step.registry.take();
    step.push_credentials_id = step.push_credentials_id.take().or(registry.and_then(|old| old.credentials_id));
    if let Some(id) = step.pull_credentials_id.take() {
        step.from_registry = Some(docker_registry().credentials_id(id));
    }
}

/// Runs a Docker Compose command.
#[component(
    Step,
    class = "jenkins.plugins.docker_compose.DockerComposeBuilder",
    plugin = "docker-compose-build-step",
    takes(command)
)]
pub struct DockerCompose {
    /// Uses `file`, and not Compose's default.
    #[field(xml = "useCustomDockerComposeFile")]
    use_file: bool,
    /// The Compose file.
    #[field(xml = "dockerComposeFile", default = "docker-compose.yml")]
    file: String,
    /// What to do.
    #[field(xml = "option")]
    command: ComposeCommand,
}

slot! {
    /// Any command of [`DockerCompose`].
    pub ComposeCommand
}

/// Starts every service.
#[component(
    ComposeCommand,
    class = "jenkins.plugins.docker_compose.StartAllServices",
    plugin = "docker-compose-build-step"
)]
pub struct ComposeStartAll {}

/// Stops every service.
#[component(
    ComposeCommand,
    class = "jenkins.plugins.docker_compose.StopAllServices",
    plugin = "docker-compose-build-step"
)]
pub struct ComposeStopAll {}

/// Starts one service.
#[component(
    ComposeCommand,
    class = "jenkins.plugins.docker_compose.StartService",
    plugin = "docker-compose-build-step",
    takes(service)
)]
pub struct ComposeStart {
    /// Its name.
    service: String,
    /// How many containers it gets.
    #[field(default = 1)]
    scale: u32,
}

/// Stops one service.
#[component(
    ComposeCommand,
    class = "jenkins.plugins.docker_compose.StopService",
    plugin = "docker-compose-build-step",
    takes(service)
)]
pub struct ComposeStop {
    /// Its name.
    service: String,
}

/// Runs a command in a service's container.
#[component(
    ComposeCommand,
    class = "jenkins.plugins.docker_compose.ExecuteCommandInsideContainer",
    plugin = "docker-compose-build-step",
    takes(service, command)
)]
pub struct ComposeExec {
    /// Gives it extended privileges.
    privileged_mode: bool,
    /// The name of the service.
    service: String,
    /// The command line.
    command: String,
    /// Which of the service's containers.
    #[field(default = 1)]
    index: u32,
    /// The folder to run it in.
    work_dir: String,
}
