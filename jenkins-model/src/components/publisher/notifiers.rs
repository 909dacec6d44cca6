use crate::components::declare::*;

/// Posts to Slack through the Build Notifications plugin.
#[component(
    Publisher,
    class = "tools.devnull.jenkins.plugins.buildnotifications.SlackNotifier",
    plugin = "build-notifications"
)]
pub struct BuildNotificationToSlack {
    /// The channel, unless the outcome has its own.
    global_target: String,
    /// The channel for a successful build.
    successful_target: String,
    /// The channel for a first failure.
    broken_target: String,
    /// The channel for a repeated failure.
    still_broken_target: String,
    /// The channel for a repaired build.
    fixed_target: String,
    /// Also posts for each successful build.
    send_if_success: bool,
    /// A text that is added.
    extra_message: String,
}

/// Writes to the authors of changes upstream when the build fails.
#[component(
    Publisher,
    class = "hudson.plugins.blame_upstream_commiters.BlameUpstreamCommitersPublisher",
    plugin = "blame-upstream-commiters"
)]
pub struct MailUpstreamCommitters {
    /// Also writes to those whose changes broke this job's build.
    send_to_individuals: bool,
}

/// Sends the result to the clients of the controller's WebSocket.
#[component(Publisher, class = "org.codefirst.jenkins.wsnotifier.WsNotifier", plugin = "websocket")]
pub struct NotifyWebsocket {}

/// Hands the log's last lines to Logstash.
#[component(Publisher, class = "jenkins.plugins.logstash.LogstashNotifier", plugin = "logstash")]
pub struct SendLogToLogstash {
    /// How many lines; -1 is all.
    #[field(default = 1000)]
    max_lines: i32,
    /// Fails the build if they cannot be sent.
    fail_build: bool,
}

/// Sends the build's figures to InfluxDB.
#[component(Publisher, class = "jenkinsci.plugins.influxdb.InfluxDbPublisher", plugin = "influxdb", takes(target))]
pub struct Influxdb {
    /// The database, as the controller's settings describe it.
    #[field(xml = "selectedTarget")]
    target: String,
    /// A name in place of the job's.
    custom_project_name: String,
    /// What the job's name is prefixed with.
    custom_prefix: String,
    /// Tags for the custom measurement.
    custom_data_tags: Option<Vec<(String, String)>>,
    /// A regular expression that chooses among the measurements.
    measurement_regex: Option<String>,
    /// Further fields, as lines of `key=value`.
    #[field(xml = "jenkinsEnvParameterField")]
    fields: String,
    /// Further tags, as lines of `key=value`.
    #[field(xml = "jenkinsEnvParameterTag")]
    tags: String,
    /// A name in place of `jenkins_data`.
    measurement_name: Option<String>,
}

/// Sends the build's data to Kafka.
#[component(
    Publisher,
    class = "ie.googlielmo.publishtokafka.PublishToKafkaBuilder",
    plugin = "publishtokafka",
    takes(bootstrap_servers, topic)
)]
pub struct PublishToKafka {
    /// Hosts with ports, separated by commas.
    bootstrap_servers: String,
    /// The brokers that are asked for metadata, in the same form.
    metadata_broker_list: String,
    /// Kafka's `acks`: `0`, `1` or `all`.
    #[field(default = "1")]
    acks: String,
    /// The Kafka topic that gets the message.
    topic: String,
    /// The plugin's switch of that name.
    exclude_plugin: bool,
    /// Lets a failure to send change the result.
    change_build_status: bool,
    /// How often sending is tried again.
    retries: u32,
    /// Kafka's `client.id`.
    client_id: String,
    /// Kafka's `connections.max.idle.ms`.
    #[field(xml = "connectionsMaxIdle", default = 540_000)]
    connections_max_idle_millis: u64,
    /// Kafka's `request.timeout.ms`.
    #[field(xml = "requestTimeout", default = 30_000)]
    request_timeout_millis: u64,
    /// Kafka's `timeout.ms`.
    #[field(xml = "timeout", default = 30_000)]
    timeout_millis: u64,
    /// Kafka's `metadata.fetch.timeout.ms`.
    #[field(xml = "metadataFetchTimeout", default = 60_000)]
    metadata_fetch_timeout_millis: u64,
    /// Kafka's `metadata.max.age.ms`.
    #[field(xml = "metadataMaxAge", default = 300_000)]
    metadata_max_age_millis: u64,
    /// Also sends the results of tests.
    fetch_unit_tests_results: bool,
}

/// Opens an issue in Mantis when the build goes wrong.
#[component(Publisher, class = "hudson.plugins.mantis.MantisIssueRegister", plugin = "mantis")]
pub struct CreateMantisIssue {
    /// The results that open one.
    threshold: MantisThreshold,
    /// Makes it private.
    keep_ticket_private: bool,
}

/// The results that open an issue in Mantis.
#[text_enum]
pub enum MantisThreshold {
    /// A failed build.
    #[xml("failure")]
    Failure,
    /// A failed or an unstable one.
    #[xml("failureOrUnstable")]
    FailureOrUnstable,
}

/// Fails the build if a web site does not answer.
#[component(Publisher, class = "hudson.plugins.sitemonitor.SiteMonitorRecorder", plugin = "sitemonitor")]
pub struct MonitorSites {
    /// The sites that must answer.
    #[field(xml = "mSites")]
    sites: Vec<MonitoredSite>,
}

/// A web site that has to answer.
#[component(class = "hudson.plugins.sitemonitor.model.Site", takes(url))]
pub struct MonitoredSite {
    /// Its address.
    #[field(xml = "mUrl")]
    url: String,
    /// How long it may take; by default the controller's choice.
    #[field(xml = "timeout")]
    timeout_seconds: Option<u32>,
    /// The HTTP statuses that are good; by default the controller's choice.
    success_response_codes: Option<Vec<u32>>,
    /// Accepts any certificate.
    admit_insecure_ssl_certs: bool,
}

/// Stops or deletes the Azure machine that ran the build.
#[component(
    Publisher,
    class = "com.microsoft.azure.vmagent.AzureVMAgentPostBuildAction",
    plugin = "azure-vm-agents",
    takes(action)
)]
pub struct AzureAgentAction {
    /// What happens to it.
    #[field(xml = "agentPostBuildAction")]
    action: AzureAgentFate,
}

/// What happens to an Azure machine after a build.
#[text_enum]
pub enum AzureAgentFate {
    /// It is stopped.
    #[xml("Shutdown Azure agent after build execution.")]
    Shutdown,
    /// It is deleted once idle.
    #[xml("Delete agent after build execution (when idle).")]
    Delete,
    /// It is deleted once idle, unless the build succeeded.
    #[xml("Delete agent if the build was not successful (when idle).")]
    DeleteUnlessSuccessful,
}
