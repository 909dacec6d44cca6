use crate::{components::declare::*, step::DockerRegistry};

/// Sends a command to the Docker daemon of the controller's settings.
#[component(
    Step,
    class = "org.jenkinsci.plugins.dockerbuildstep.DockerBuilder",
    plugin = "docker-build-step",
    takes(command)
)]
pub struct DockerCommandStep {
    /// The command.
    #[field(xml = "dockerCmd")]
    command: DockerCommand,
}

slot! {
    /// Any command of a [`DockerCommandStep`].
    pub DockerCommand
}

/// Makes an image of a container.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.CommitCommand",
    plugin = "docker-build-step",
    takes(container, repository, tag)
)]
pub struct DockerCommit {
    /// The container's id or name.
    #[field(xml = "containerId")]
    container: String,
    /// The image's repository.
    #[field(xml = "repo")]
    repository: String,
    /// The image's tag.
    tag: String,
    /// What the image runs.
    #[field(xml = "runCmd")]
    run_command: String,
}

/// Creates a container.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.CreateContainerCommand",
    plugin = "docker-build-step",
    takes(image)
)]
pub struct DockerCreateContainer {
    /// Its image.
    image: String,
    /// What it runs, where that is not the image's command.
    command: String,
    /// Its host name.
    host_name: String,
    /// Its name.
    container_name: String,
    /// Its environment, with a `NAME=value` on each line.
    #[field(xml = "envVars")]
    variables: String,
    /// The containers that it is linked to, as `name:alias`, separated by commas.
    links: String,
    /// The ports that it exposes, separated by commas.
    exposed_ports: String,
    /// Its relative share of the processors.
    cpu_shares: String,
    /// The most memory that it gets, such as `512m`.
    memory_limit: String,
    /// Its name servers, separated by commas.
    dns: String,
    /// Entries for its hosts file, as `name:address`, separated by commas.
    extra_hosts: String,
    /// The network that it joins.
    network_mode: String,
    /// Publishes each exposed port on the host.
    publish_all_ports: bool,
    /// Ports of the host and of the container, with a pair on each line.
    port_bindings: String,
    /// Paths of the host and of the container, with a pair on each line.
    bind_mounts: String,
    /// Gives it full access to the host.
    privileged: bool,
    /// Restarts it whenever it ends.
    always_restart: bool,
}

/// Builds an image.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.CreateImageCommand",
    plugin = "docker-build-step"
)]
pub struct DockerCreateImage {
    /// The folder to build from.
    #[field(xml = "dockerFolder", default = "$WORKSPACE/docker")]
    context: String,
    /// The image's tag.
    #[field(xml = "imageTag", default = "$BUILD_NUMBER")]
    tag: String,
    /// The name of the Dockerfile in that folder.
    #[field(xml = "dockerFile", absent = "Dockerfile")]
    dockerfile: String,
    /// Pulls the base image even if it is there.
    pull: bool,
    /// Uses no layers of earlier builds.
    no_cache: bool,
    /// Removes the intermediate containers.
    #[field(xml = "rm")]
    remove_intermediate: bool,
    /// The build arguments, as `NAME=value`.
    build_args: String,
}

/// Runs a command in containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.ExecCreateAndStartCommand",
    plugin = "docker-build-step",
    takes(containers, command)
)]
pub struct DockerExec {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// The command.
    command: String,
}

/// Prepares a command in containers, for a [`DockerExecStart`].
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.ExecCreateCommand",
    plugin = "docker-build-step",
    takes(containers, command)
)]
pub struct DockerExecCreate {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// The command.
    command: String,
}

/// Runs commands that a [`DockerExecCreate`] has prepared.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.ExecStartCommand",
    plugin = "docker-build-step",
    takes(command_ids)
)]
pub struct DockerExecStart {
    /// Their ids, separated by commas.
    command_ids: String,
}

/// Kills containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.KillCommand",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct DockerKill {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
}

/// Pulls an image.
#[component(DockerCommand, class = "org.jenkinsci.plugins.dockerbuildstep.cmd.PullImageCommand",
    plugin = "docker-build-step", takes(image), normalize = normalize_pull)]
pub struct DockerPullImage {
    /// The registry to log in to.
    #[field(xml = "dockerRegistryEndpoint")]
    endpoint: Option<DockerRegistry>,
    /// The old form of `endpoint`.
    #[field(xml = "dockerCredentials", legacy)]
    old_login: Option<OldDockerLogin>,
    /// The image's name.
    #[field(xml = "fromImage")]
    image: String,
    /// Its tag.
    tag: String,
    /// The registry, as it stands before the image's name.
    registry: String,
}

/// Pushes an image.
#[component(DockerCommand, class = "org.jenkinsci.plugins.dockerbuildstep.cmd.PushImageCommand",
    plugin = "docker-build-step", takes(image), normalize = normalize_push)]
pub struct DockerPushImage {
    /// The registry to log in to.
    #[field(xml = "dockerRegistryEndpoint")]
    endpoint: Option<DockerRegistry>,
    /// The old form of `endpoint`.
    #[field(xml = "dockerCredentials", legacy)]
    old_login: Option<OldDockerLogin>,
    /// The image's name.
    image: String,
    /// Its tag.
    tag: String,
    /// The registry, as it stands before the image's name.
    registry: String,
}

/// The old form of the registry that a [`DockerCommand`] logs in to.
#[component(class = "org.jenkinsci.plugins.dockerbuildstep.DockerCredConfig")]
pub struct OldDockerLogin {
    /// The id of the credentials to use.
    credentials_id: String,
    /// The registry's address.
    server_address: String,
}

fn normalize_pull(pull: &mut DockerPullImage) {
    move_login(pull.old_login.take(), &mut pull.endpoint);
}

fn normalize_push(push: &mut DockerPushImage) {
    move_login(push.old_login.take(), &mut push.endpoint);
}

fn move_login(old: Option<OldDockerLogin>, endpoint: &mut Option<DockerRegistry>) {
    let Some(old) = old else { return };
    let registry = endpoint.get_or_insert_default();
    registry.url = Some(old.server_address).filter(|url| !url.is_empty());
    registry.credentials_id = Some(old.credentials_id).filter(|id| !id.is_empty());
}

/// Removes all containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.RemoveAllCommand",
    plugin = "docker-build-step"
)]
pub struct DockerRemoveAll {
    /// Removes their volumes too.
    remove_volumes: bool,
    /// Removes them even if they are running.
    force: bool,
}

/// Removes containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.RemoveCommand",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct DockerRemove {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// Passes over those that do not exist.
    ignore_if_not_found: bool,
    /// Removes their volumes too.
    remove_volumes: bool,
    /// Removes them even if they are running.
    force: bool,
}

/// Removes an image.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.RemoveImageCommand",
    plugin = "docker-build-step",
    takes(image)
)]
pub struct DockerRemoveImage {
    /// Its name.
    #[field(xml = "imageName")]
    image: String,
    /// Its id, which takes the place of the name.
    image_id: String,
    /// Succeeds if it does not exist.
    ignore_if_not_found: bool,
}

/// Restarts containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.RestartCommand",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct DockerRestart {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// How long they get to stop before they are killed.
    #[field(xml = "timeout")]
    timeout_seconds: i32,
}

/// Saves an image as a tar file.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.SaveImageCommand",
    plugin = "docker-build-step",
    takes(image, tag, destination, file_name)
)]
pub struct DockerSaveImage {
    /// Its name.
    #[field(xml = "imageName")]
    image: String,
    /// Its tag.
    #[field(xml = "imageTag")]
    tag: String,
    /// The folder for the file, which must exist.
    destination: String,
    /// The file's name.
    #[field(xml = "filename")]
    file_name: String,
    /// Succeeds if the image does not exist.
    ignore_if_not_found: bool,
}

/// Starts the containers of an image.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.StartByImageIdCommand",
    plugin = "docker-build-step",
    takes(image_id)
)]
pub struct DockerStartByImage {
    /// The image's id.
    image_id: String,
}

/// Starts containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.StartCommand",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct DockerStart {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
    /// The ports to wait for, with a container and its ports on each line.
    wait_ports: String,
    /// The containers whose output is kept with the build, separated by commas.
    #[field(xml = "containerIdsLogging")]
    logged_containers: String,
}

/// Stops all containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.StopAllCommand",
    plugin = "docker-build-step"
)]
pub struct DockerStopAll {}

/// Stops the containers of an image.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.StopByImageIdCommand",
    plugin = "docker-build-step",
    takes(image_id)
)]
pub struct DockerStopByImage {
    /// The image's id.
    image_id: String,
}

/// Stops containers.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.StopCommand",
    plugin = "docker-build-step",
    takes(containers)
)]
pub struct DockerStop {
    /// Their ids or names, separated by commas.
    #[field(xml = "containerIds")]
    containers: String,
}

/// Gives an image another name.
#[component(
    DockerCommand,
    class = "org.jenkinsci.plugins.dockerbuildstep.cmd.TagImageCommand",
    plugin = "docker-build-step",
    takes(image, repository, tag)
)]
pub struct DockerTagImage {
    /// The image.
    image: String,
    /// The repository of the new name.
    repository: String,
    /// The tag of the new name.
    tag: String,
    /// Succeeds if the image does not exist.
    ignore_if_not_found: bool,
    /// Takes the name from an image that has it.
    #[field(xml = "withForce")]
    force: bool,
}
