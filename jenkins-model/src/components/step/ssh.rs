use crate::{components::declare::*, publisher::PublishOverSsh};

/// Sends files to servers over SSH and runs commands there, as a step.
#[component(
    Step,
    class = "jenkins.plugins.publish_over_ssh.BapSshBuilderPlugin",
    plugin = "publish-over-ssh",
    job_dsl = "publishOverSsh",
    takes(publisher)
)]
pub struct SshStep {
    /// What is sent and run.
    #[field(xml = "delegate")]
    publisher: PublishOverSsh,
}

/// Runs a script on another machine.
#[component(
    Step,
    class = "org.jvnet.hudson.plugins.SSHBuilder",
    plugin = "ssh",
    job_dsl = "remoteShell",
    takes(site, command)
)]
pub struct RemoteShell {
    /// The machine in the controller's settings, as `user@host:port`.
    #[field(xml = "siteName")]
    site: String,
    /// The script.
    command: String,
    /// Runs each line in a session of its own.
    exec_each_line: bool,
    /// Keeps the script out of the log.
    hide_command: bool,
}

/// Runs commands on a server of the SSH2 Easy plugin.
#[component(
    Step,
    class = "jenkins.plugins.ssh2easy.gssh.GsshCommandBuilder",
    plugin = "ssh2easy",
    takes(group, address, command)
)]
pub struct EasySshCommand {
    /// Skips the step.
    #[field(xml = "disable", off_switch)]
    disabled: bool,
    /// The server in the controller's settings, as `group~~name~~address`.
    #[field(xml = "serverInfo")]
    server: String,
    /// The group in `server`.
    #[field(xml = "groupName")]
    group: String,
    /// The address in `server`.
    #[field(xml = "ip")]
    address: String,
    /// The commands.
    #[field(xml = "shell")]
    command: String,
}

/// Uploads to a server of the SSH2 Easy plugin.
#[component(
    Step,
    class = "jenkins.plugins.ssh2easy.gssh.GsshFtpUploadBuilder",
    plugin = "ssh2easy",
    takes(group, address, local_file_path, remote_location)
)]
pub struct EasySshUpload {
    /// Skips the step.
    #[field(xml = "disable", off_switch)]
    disabled: bool,
    /// The server in the controller's settings, as `group~~name~~address`.
    #[field(xml = "serverInfo")]
    server: String,
    /// The group in `server`.
    #[field(xml = "groupName")]
    group: String,
    /// The address in `server`.
    #[field(xml = "ip")]
    address: String,
    /// The file or folder to send.
    local_file_path: String,
    /// The folder that it goes to.
    remote_location: String,
    /// Its name there; empty keeps it.
    file_name: String,
}

/// Downloads from a server of the SSH2 Easy plugin.
#[component(
    Step,
    class = "jenkins.plugins.ssh2easy.gssh.GsshFtpDownloadBuilder",
    plugin = "ssh2easy",
    takes(group, address, remote_file, local_folder)
)]
pub struct EasySshDownload {
    /// Skips the step.
    #[field(xml = "disable", off_switch)]
    disabled: bool,
    /// The server in the controller's settings, as `group~~name~~address`.
    #[field(xml = "serverInfo")]
    server: String,
    /// The group in `server`.
    #[field(xml = "groupName")]
    group: String,
    /// The address in `server`.
    #[field(xml = "ip")]
    address: String,
    /// The file to fetch.
    remote_file: String,
    /// The folder that it goes to.
    local_folder: String,
    /// Its name there; empty keeps it.
    file_name: String,
}
