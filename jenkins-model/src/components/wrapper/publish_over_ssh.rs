use crate::{components::declare::*, publisher::SshSettings};

/// Sends files and runs commands over SSH before the steps.
#[component(
    Wrapper,
    class = "jenkins.plugins.publish_over_ssh.BapSshPreBuildWrapper",
    plugin = "publish-over-ssh",
    takes(publisher)
)]
pub struct SshBeforeBuild {
    /// What is sent and run.
    #[field(xml = "preBuild")]
    publisher: SshAlways,
}

/// Sends files and runs commands over SSH after the steps, whatever their result.
#[component(
    Wrapper,
    class = "jenkins.plugins.publish_over_ssh.BapSshPostBuildWrapper",
    plugin = "publish-over-ssh",
    takes(publisher)
)]
pub struct SshAfterBuild {
    /// What is sent and run.
    #[field(xml = "postBuild")]
    publisher: SshAlways,
}

/// What an SSH wrapper sends and runs.
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshAlwaysRunPublisherPlugin", takes(settings))]
pub struct SshAlways {
    /// What its lines in the log start with.
    #[field(default = "SSH: ")]
    console_prefix: String,
    /// The servers, and what goes to each.
    #[field(xml = "delegate")]
    settings: SshSettings,
}
