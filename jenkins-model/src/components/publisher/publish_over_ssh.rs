use crate::{Fits, components::declare::*};

/// Sends files to servers over SSH, and runs commands there.
#[component(
    Publisher,
    class = "jenkins.plugins.publish_over_ssh.BapSshPublisherPlugin",
    plugin = "publish-over-ssh",
    job_dsl = "publishOverSsh"
)]
pub struct PublishOverSsh {
    /// What its lines in the log start with.
    #[field(default = "SSH: ")]
    console_prefix: String,
    /// The servers, and what goes to each.
    #[field(xml = "delegate")]
    settings: SshSettings,
}

/// What is published over SSH.
#[component(class = "jenkins.plugins.publish_over.BPInstanceConfig")]
pub struct SshSettings {
    /// The servers, in order.
    #[field(xml = "publishers")]
    servers: Vec<SshServer>,
    /// Goes on to the next server after an error.
    continue_on_error: bool,
    /// Fails the build after an error, and does not only make it unstable.
    fail_on_error: bool,
    /// Connects from the controller, and not from the agent.
    #[field(xml = "alwaysPublishFromMaster")]
    from_controller: bool,
    /// The value of `NODE_NAME` on the controller.
    #[field(xml = "masterNodeName")]
    controller_name: Option<String>,
    /// The way back to the publisher, through which the servers are looked up.
    #[field(xml = "hostConfigurationAccess", runtime, default = owner())]
    owner: Option<Element>,
    /// Lets a parameter choose among the servers.
    #[field(xml = "paramPublish", form = "jenkins.plugins.publish_over_ssh.BapSshParamPublish")]
    server_parameter: Option<SshServerParameter>,
}

fn owner() -> Element {
    Element::new("hostConfigurationAccess")
        .with_attribute("class", PublishOverSsh::class_name())
        .with_attribute("reference", "../..")
}

impl PublishOverSsh {
    /// Adds a server.
    #[must_use]
    pub fn server(mut self, server: impl Fits<SshServer>) -> Self {
        self.settings.servers.push(server.fit());
        self
    }
}

/// A parameter whose value, a regular expression, chooses SSH servers by their label.
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshParamPublish", takes(name))]
pub struct SshServerParameter {
    /// The build parameter that chooses the servers by their labels.
    #[field(xml = "parameterName")]
    name: String,
}

/// A server that is published to over SSH.
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshPublisher", takes(name))]
pub struct SshServer {
    /// Its name in the controller's settings.
    #[field(xml = "configName")]
    name: String,
    /// Logs the details of the connection.
    verbose: bool,
    /// What is sent and run, in order.
    transfers: Vec<SshTransfer>,
    /// In a promotion, sends from the workspace and not from the artifacts.
    use_workspace_in_promotion: bool,
    /// In a promotion, dates folders by it and not by the build.
    use_promotion_timestamp: bool,
    /// Tries again after an error.
    #[field(form = "jenkins.plugins.publish_over_ssh.BapSshRetry")]
    retry: Option<SshRetry>,
    /// What a parameter chooses it by.
    #[field(form = "jenkins.plugins.publish_over_ssh.BapSshPublisherLabel")]
    label: Option<SshServerLabel>,
    /// A login in place of the server's.
    #[field(xml = "credentials", form = "jenkins.plugins.publish_over_ssh.BapSshCredentials")]
    login: Option<SshLogin>,
}

/// Files to send over SSH, and a command to run afterwards.
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshTransfer")]
pub struct SshTransfer {
    /// The folder that they go to.
    remote_directory: String,
    /// Ant patterns, separated by commas.
    source_files: String,
    /// Patterns for files to leave out.
    excludes: String,
    /// The start of their paths that is dropped.
    remove_prefix: String,
    /// Reads the folder as a Java date format.
    #[field(xml = "remoteDirectorySDF")]
    remote_directory_is_date_format: bool,
    /// Drops their folders.
    flatten: bool,
    /// Empties the folder first.
    clean_remote: bool,
    /// Also sends what Ant leaves out by default.
    no_default_excludes: bool,
    /// Also creates empty folders that match.
    make_empty_dirs: bool,
    /// A regular expression for what separates patterns.
    #[field(absent = "[, ]+")]
    pattern_separator: String,
    /// What is run on the server after the files are sent.
    #[field(xml = "execCommand")]
    command: String,
    /// How long it may run; 0 is no limit.
    #[field(xml = "execTimeout", default = 120_000)]
    timeout_millis: u32,
    /// Runs it in a terminal.
    use_pty: bool,
    /// Forwards the SSH agent.
    use_agent_forwarding: bool,
    /// Carries the command out over SFTP, which knows only a few.
    use_sftp_for_exec: bool,
    /// Gives the files the permissions that they have in the workspace.
    keep_file_permissions: bool,
}

/// How an SSH server is tried again.
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshRetry", takes(retries))]
pub struct SshRetry {
    /// How often.
    retries: u32,
    /// The pause before each try.
    #[field(xml = "retryDelay", default = 10_000)]
    delay_millis: u64,
}

/// The label of an [`SshServer`].
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshPublisherLabel", takes(label))]
pub struct SshServerLabel {
    /// What a parameterized build chooses this server by.
    label: String,
}

/// A login to an [`SshServer`].
#[component(class = "jenkins.plugins.publish_over_ssh.BapSshCredentials", takes(username), normalize = normalize_login)]
pub struct SshLogin {
    /// The old form of `passphrase`.
    #[field(xml = "passphrase", legacy)]
    old_passphrase: Option<Secret>,
    /// The password, or what unlocks the key.
    #[field(xml = "secretPassphrase", default = Secret::default())]
    passphrase: Option<Secret>,
    /// A private key.
    key: Secret,
    /// A file on the controller that holds one.
    key_path: String,
    /// The user.
    username: String,
}

fn normalize_login(login: &mut SshLogin) {
    let old = login.old_passphrase.take();
    login.passphrase.get_or_insert(old.unwrap_or_default());
}
