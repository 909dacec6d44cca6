use crate::{components::declare::*, step::DockerRegistry};

/// Saves the Docker agent of a successful build as an image.
#[component(Property, class = "com.nirima.jenkins.plugins.docker.DockerJobProperty", plugin = "docker-plugin",
    normalize = normalize_commit)]
pub struct CommitContainer {
    /// A further tag for the image.
    additional_tag: String,
    /// Pushes the image.
    push_on_success: bool,
    /// Where to.
    registry: Option<DockerRegistry>,
    /// Removes the local image afterwards.
    #[field(default = true)]
    clean_images: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    tag_on_completion: bool,
}

fn normalize_commit(property: &mut CommitContainer) {
    if property.push_on_success {
        property.registry.get_or_insert_default();
    }
}

/// Resets a libvirt agent before each build.
#[component(Property, class = "hudson.plugins.libvirt.BeforeJobSnapshotJobProperty", plugin = "libvirt-slave")]
pub struct RevertSnapshot {
    /// What to reset it to.
    #[field(xml = "snapshotsEnabled", switch)]
    snapshot: Option<LibvirtSnapshot>,
}

/// A snapshot of a virtual machine.
#[component(class = "hudson.plugins.libvirt.BeforeJobSnapshotJobProperty$EnableData", takes(name))]
pub struct LibvirtSnapshot {
    /// The snapshot that the machine goes back to.
    #[field(xml = "snapshotName")]
    name: String,
    /// Whether it is used.
    #[field(xml = "snapshotsEnabled", switch, default = true)]
    enabled: bool,
}

/// Runs each build in a set of containers.
#[component(
    Property,
    class = "it.dockins.dockerslaves.spec.ContainerSetDefinition",
    alias = "xyz.quoidneufdocker.jenkins.dockerslaves.spec.ContainerSetDefinition",
    plugin = "docker-slaves",
    takes(main)
)]
pub struct BuildContainers {
    /// The container that runs the steps.
    #[field(xml = "buildHostImage")]
    main: BuildContainer,
    /// Services beside it.
    side_containers: Vec<SideContainer>,
}

/// A service in [`BuildContainers`].
#[component(class = "it.dockins.dockerslaves.spec.SideContainerDefinition", takes(name, container))]
pub struct SideContainer {
    /// What the container is called.
    name: String,
    /// What it runs.
    #[field(xml = "spec")]
    container: BuildContainer,
}

slot! {
    /// Any container of [`BuildContainers`].
    pub BuildContainer
}

/// A container from an existing image.
#[component(
    BuildContainer,
    class = "it.dockins.dockerslaves.spec.ImageIdContainerDefinition",
    plugin = "docker-slaves",
    takes(image)
)]
pub struct ContainerFromImage {
    /// Further settings.
    hints: Vec<ContainerHint>,
    /// The Docker image that the container starts from.
    image: String,
    /// Fetches it even if it is there.
    force_pull: bool,
}

/// A container from a Dockerfile in the workspace.
#[component(
    BuildContainer,
    class = "it.dockins.dockerslaves.spec.DockerfileContainerDefinition",
    alias = "xyz.quoidneufdocker.jenkins.dockerslaves.spec.DockerfileContainerDefinition",
    plugin = "docker-slaves"
)]
pub struct ContainerFromDockerfile {
    /// Further settings.
    hints: Vec<ContainerHint>,
    /// The file.
    #[field(default = "Dockerfile")]
    dockerfile: String,
    /// The folder to build.
    context_path: String,
    /// Fetches the base image even if it is there.
    force_pull: bool,
}

slot! {
    /// Any further setting of a [`BuildContainer`].
    pub ContainerHint
}

/// Limits a container's memory.
#[component(ContainerHint, class = "it.dockins.dockerslaves.hints.MemoryHint", plugin = "docker-slaves", takes(memory))]
pub struct ContainerMemory {
    /// The limit, such as `2g`.
    memory: String,
}

/// Mounts a volume.
#[component(ContainerHint, class = "it.dockins.dockerslaves.hints.VolumeHint", plugin = "docker-slaves", takes(volume))]
pub struct ContainerVolume {
    /// The volume, as for `docker run`.
    volume: String,
}
