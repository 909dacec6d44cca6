use crate::{Fits, components::declare::*};

/// Sends files to servers over FTP.
#[component(Publisher, class = "jenkins.plugins.publish_over_ftp.BapFtpPublisherPlugin", plugin = "publish-over-ftp")]
pub struct PublishOverFtp {
    /// What its lines in the log start with.
    #[field(default = "FTP: ")]
    console_prefix: String,
    /// The servers, and what goes to each.
    #[field(xml = "delegate")]
    settings: FtpSettings,
}

/// What is published over FTP.
#[component]
pub struct FtpSettings {
    /// The servers, in order.
    #[field(xml = "publishers")]
    servers: Vec<FtpServer>,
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
    #[field(xml = "paramPublish", form = "jenkins.plugins.publish_over_ftp.BapFtpParamPublish")]
    server_parameter: Option<FtpServerParameter>,
}

fn owner() -> Element {
    Element::new("hostConfigurationAccess")
        .with_attribute("class", PublishOverFtp::class_name())
        .with_attribute("reference", "../..")
}

impl PublishOverFtp {
    /// Adds a server.
    #[must_use]
    pub fn server(mut self, server: impl Fits<FtpServer>) -> Self {
        self.settings.servers.push(server.fit());
        self
    }
}

/// A parameter whose value, a regular expression, chooses FTP servers by their label.
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpParamPublish", takes(name))]
pub struct FtpServerParameter {
    /// The build parameter that chooses the servers by their labels.
    #[field(xml = "parameterName")]
    name: String,
}

/// A server that is published to over FTP.
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpPublisher", takes(name))]
pub struct FtpServer {
    /// Its name in the controller's settings.
    #[field(xml = "configName")]
    name: String,
    /// Logs the details of the connection.
    verbose: bool,
    /// What is sent, in order.
    transfers: Vec<FtpTransfer>,
    /// In a promotion, sends from the workspace and not from the artifacts.
    use_workspace_in_promotion: bool,
    /// In a promotion, dates folders by it and not by the build.
    use_promotion_timestamp: bool,
    /// Tries again after an error.
    #[field(form = "jenkins.plugins.publish_over_ftp.BapFtpRetry")]
    retry: Option<FtpRetry>,
    /// What a parameter chooses it by.
    #[field(form = "jenkins.plugins.publish_over_ftp.BapFtpPublisherLabel")]
    label: Option<FtpServerLabel>,
    /// A login in place of the server's.
    #[field(xml = "credentials", form = "jenkins.plugins.publish_over_ftp.BapFtpCredentials")]
    login: Option<FtpLogin>,
}

/// Files to send over FTP.
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpTransfer", takes(source_files))]
pub struct FtpTransfer {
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
    /// Sends them as text, converting line ends.
    ascii_mode: bool,
}

/// How an FTP server is tried again.
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpRetry", takes(retries))]
pub struct FtpRetry {
    /// How often.
    retries: u32,
    /// The pause before each try.
    #[field(xml = "retryDelay", default = 10_000)]
    delay_millis: u64,
}

/// The label of an [`FtpServer`].
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpPublisherLabel", takes(label))]
pub struct FtpServerLabel {
    /// What a parameterized build chooses this server by.
    label: String,
}

/// A login to an [`FtpServer`].
#[component(class = "jenkins.plugins.publish_over_ftp.BapFtpCredentials", takes(username, password))]
pub struct FtpLogin {
    /// The user.
    username: String,
    /// The password that goes with the user name.
    password: Secret,
}
