use crate::components::declare::*;

/// Posts the progress of builds to other systems.
#[component(
    Property,
    class = "com.tikal.hudson.plugins.notification.HudsonNotificationProperty",
    plugin = "notification",
    job_dsl = "notifications"
)]
pub struct Notifications {
    /// The receivers.
    endpoints: Vec<NotificationEndpoint>,
}

/// A receiver of [`Notifications`].
#[component(class = "com.tikal.hudson.plugins.notification.Endpoint", takes(address), normalize = normalize_endpoint)]
pub struct NotificationEndpoint {
    /// How it is reached.
    protocol: NotificationProtocol,
    /// How the message is written.
    format: NotificationFormat,
    /// Where it is.
    #[field(xml = "urlInfo")]
    address: Option<NotificationAddress>,
    /// The old form of `address`.
    #[field(legacy)]
    url: Option<String>,
    /// When it is told.
    event: NotificationEvent,
    /// How long to wait for it, in milliseconds.
    #[field(absent = 30000)]
    timeout: u32,
    /// How many of the log's last lines to send; -1 for all.
    #[field(xml = "loglines")]
    log_lines: i32,
    /// A text to send along.
    build_notes: String,
    /// How often to try again.
    retries: u32,
    /// A regular expression for the branches that it is told about.
    #[field(default = ".*")]
    branch: Option<String>,
}

/// The address of a [`NotificationEndpoint`].
#[component(class = "com.tikal.hudson.plugins.notification.UrlInfo", takes(url_or_id))]
pub struct NotificationAddress {
    /// The URL, or the id of a secret text that holds it.
    url_or_id: String,
    /// Which of the two.
    #[field(xml = "urlType")]
    kind: NotificationAddressKind,
}

/// How a [`NotificationAddress`] is given.
#[text_enum]
pub enum NotificationAddressKind {
    /// As a URL.
    Public,
    /// As the id of credentials.
    Secret,
}

/// How a [`NotificationEndpoint`] is reached.
#[text_enum]
pub enum NotificationProtocol {
    /// By a POST.
    Http,
    /// Over a plain connection.
    Tcp,
    /// By a datagram.
    Udp,
}

/// The format of a notification.
#[text_enum]
pub enum NotificationFormat {
    /// As JSON.
    Json,
    /// As XML.
    Xml,
}

/// The moment of a build at which a notification is sent.
#[text_enum]
pub enum NotificationEvent {
    /// Each of them.
    #[xml("all")]
    All,
    /// When it enters the queue.
    #[xml("queued")]
    Queued,
    /// When it starts.
    #[xml("started")]
    Started,
    /// When its steps have ended.
    #[xml("completed")]
    Completed,
    /// When its post-build actions have ended too.
    #[xml("finalized")]
    Finalized,
    /// When it has failed.
    #[xml("failed")]
    Failed,
    /// When it has failed, or succeeded after a failure.
    #[xml("failedAndFirstSuccess")]
    FailedAndFirstSuccess,
    /// Only when a step asks for it.
    #[xml("manual")]
    Manual,
}

fn normalize_endpoint(endpoint: &mut NotificationEndpoint) {
    if let Some(url) = endpoint.url.take() {
        endpoint.address = Some(notification_address(url));
    }
}

/// Where version 1 of the Slack plugin kept the settings of its publisher.
#[component(Property, class = "jenkins.plugins.slack.SlackNotifier$SlackJobProperty", plugin = "slack",
    check = dropped_by_slack)]
pub struct SlackJobSettings {
    /// The workspace.
    team_domain: String,
    /// The integration token.
    token: Secret,
    /// The channels.
    room: String,
    /// Posts when a build starts.
    start_notification: bool,
    /// Posts on success.
    notify_success: bool,
    /// Posts when a build is aborted.
    notify_aborted: bool,
    /// Posts when a build is skipped.
    notify_not_built: bool,
    /// Posts when a build is unstable.
    notify_unstable: bool,
    /// Posts on a first failure.
    notify_failure: bool,
    /// Posts on the first success after a failure.
    notify_back_to_normal: bool,
    /// Posts on further failures.
    notify_repeated_failure: bool,
    /// Adds the counts of tests.
    include_test_summary: bool,
    /// Adds the commits.
    show_commit_list: bool,
    /// Adds `custom_message`.
    include_custom_message: bool,
    /// A text to add.
    custom_message: String,
}

/// Adds tags to what the job sends to Datadog.
#[component(Property, class = "org.datadog.jenkins.plugins.datadog.DatadogJobProperty", plugin = "datadog")]
pub struct DatadogTags {
    /// Reads `tag_file`.
    enable_file: bool,
    /// A file of tags in the workspace.
    tag_file: String,
    /// Reads `tag_properties`.
    enable_property: bool,
    /// Tags as `name=value`, one a line.
    tag_properties: String,
    /// Also sends an event for each checkout.
    #[field(xml = "emitSCMEvents", default = true)]
    emit_scm_events: bool,
}

/// Sends each line of the log to Logstash.
#[component(Property, class = "jenkins.plugins.logstash.LogstashJobProperty", plugin = "logstash")]
pub struct Logstash {}

fn dropped_by_slack(_: &SlackJobSettings) -> Vec<crate::Problem> {
    vec![crate::Problem::warning("", "Jenkins does not keep this form; move the settings to the Slack publisher")]
}
