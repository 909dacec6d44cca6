use crate::components::declare::*;

/// Uploads files to a Maven repository in Nexus.
#[component(
    Step,
    class = "sp.sd.nexusartifactuploader.NexusArtifactUploader",
    plugin = "nexus-artifact-uploader",
    takes(host, repository)
)]
pub struct NexusUpload {
    /// The server's generation.
    nexus_version: NexusVersion,
    /// How it is reached.
    protocol: NexusProtocol,
    /// Its address, without the scheme.
    #[field(xml = "nexusUrl")]
    host: String,
    /// The group of the artifacts.
    group_id: String,
    /// Their version.
    version: String,
    /// The repository's id.
    repository: String,
    /// The files.
    artifacts: Vec<NexusArtifact>,
    /// The id of the credentials to use.
    credentials_id: String,
    /// The old form of `credentials_id`.
    #[field(legacy)]
    nexus_user: String,
    /// The old form of `credentials_id`.
    #[field(legacy)]
    nexus_password: Secret,
    /// The old form of `artifacts`.
    #[field(legacy)]
    artifact_id: String,
    /// The old form of `artifacts`.
    #[field(legacy)]
    packaging: String,
    /// The old form of `artifacts`.
    #[field(legacy)]
    file: String,
    /// The old form of `artifacts`.
    #[field(xml = "type", legacy)]
    old_type: String,
    /// The old form of `artifacts`.
    #[field(legacy)]
    classifier: String,
}

/// A file of a [`NexusUpload`].
#[component(class = "sp.sd.nexusartifactuploader.Artifact", takes(artifact_id, extension, file))]
pub struct NexusArtifact {
    /// The artifact's name.
    artifact_id: String,
    /// Its file ending.
    #[field(xml = "type")]
    extension: String,
    /// What tells it from other files of the same version, such as `sources`.
    classifier: String,
    /// Its path in the workspace.
    file: String,
}

/// A generation of Nexus.
#[text_enum]
pub enum NexusVersion {
    /// Version 2.
    #[xml("nexus2")]
    Nexus2,
    /// Version 3.
    #[xml("nexus3")]
    Nexus3,
}

/// How Nexus is reached.
#[text_enum]
pub enum NexusProtocol {
    /// In the clear.
    #[xml("http")]
    Http,
    /// With TLS.
    #[xml("https")]
    Https,
}

/// Uploads Maven packages with Sonatype's own plugin.
#[component(
    Step,
    class = "org.sonatype.nexus.ci.nxrm.NexusPublisherBuildStep",
    alias = "com.sonatype.nexus.ci.nxrm.NexusPublisherBuildStep",
    plugin = "nexus-jenkins-plugin",
    takes(server, repository)
)]
pub struct NexusPublish {
    /// The server's id in the controller's settings.
    #[field(xml = "nexusInstanceId")]
    server: String,
    /// The repository's id.
    #[field(xml = "nexusRepositoryId")]
    repository: String,
    /// What is uploaded.
    packages: Vec<NexusPackage>,
}

/// A package of [`NexusPublish`].
#[component(
    class = "org.sonatype.nexus.ci.nxrm.MavenPackage",
    alias = "com.sonatype.nexus.ci.nxrm.MavenPackage",
    takes(coordinate)
)]
pub struct NexusPackage {
    /// Its name and version.
    coordinate: NexusCoordinate,
    /// Its files.
    assets: Vec<NexusAsset>,
}

/// The name and the version of a [`NexusPackage`].
#[component(takes(group_id, artifact_id, version))]
pub struct NexusCoordinate {
    /// The Maven `groupId`.
    group_id: String,
    /// Its name.
    artifact_id: String,
    /// The version to publish it under.
    version: String,
    /// Its kind, such as `jar`.
    packaging: String,
}

/// A file of a [`NexusPackage`].
#[component(
    class = "org.sonatype.nexus.ci.nxrm.MavenAsset",
    alias = "com.sonatype.nexus.ci.nxrm.MavenAsset",
    takes(file_path)
)]
pub struct NexusAsset {
    /// Its path in the workspace.
    file_path: String,
    /// What tells it from other files of the same version, such as `sources`.
    classifier: String,
    /// Its file ending.
    extension: String,
}
