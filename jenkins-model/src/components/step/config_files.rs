use crate::{components::declare::*, wrapper::ProvidedFile};

/// Puts managed files on the agent for the steps that follow.
#[component(
    Step,
    class = "org.jenkinsci.plugins.configfiles.builder.ConfigFileBuildStep",
    plugin = "config-file-provider"
)]
pub struct CopyConfigFiles {
    /// The managed files to put in place.
    #[field(xml = "managedFiles")]
    files: Vec<ProvidedFile>,
}
