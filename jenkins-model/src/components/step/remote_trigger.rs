use std::mem::take;

use crate::components::declare::*;

/// Starts a build on another controller.
#[component(
    Step,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.RemoteBuildConfiguration",
    plugin = "Parameterized-Remote-Trigger",
    job_dsl = "remoteTrigger",
    takes(server, job),
    normalize = normalize)]
pub struct RemoteTrigger {
    /// The old form of `login`.
    #[field(xml = "auth", legacy)]
    old_logins: Vec<RemoteOldLogin>,
    /// The other controller's name in this one's settings.
    #[field(xml = "remoteJenkinsName")]
    server: String,
    /// Its address, in place of that name.
    #[field(xml = "remoteJenkinsUrl")]
    url: Option<String>,
    /// How to log in.
    #[field(xml = "auth2", default = remote_default_login())]
    login: Option<RemoteLogin>,
    /// The build's parameters.
    #[field(xml = "parameters2")]
    parameters: Option<RemoteParameters>,
    /// Goes on if the other build fails.
    should_not_fail_build: bool,
    /// Does not check the other controller's certificate.
    trust_all_certificates: bool,
    /// Lets that setting replace the server's.
    override_trust_all_certificates: bool,
    /// Waits until the job is idle before starting it.
    prevent_remote_build_queue: bool,
    /// How long a POST may take, in milliseconds.
    #[field(default = 30_000)]
    http_post_read_timeout: u32,
    /// How long a GET may take, in milliseconds.
    #[field(default = 10_000)]
    http_get_read_timeout: u32,
    /// The pause between looks at the build, in seconds.
    #[field(default = 10)]
    poll_interval: u32,
    /// Waits for the build to end.
    #[field(xml = "blockBuildUntilComplete")]
    wait: bool,
    /// The job's name or URL.
    job: String,
    /// The job's token for remote builds.
    token: Secret,
    /// The old form of `parameters`.
    #[field(xml = "parameters", legacy)]
    old_parameters: String,
    /// Copies the other build's log.
    enhanced_logging: bool,
    /// The old form of `parameters`.
    #[field(legacy)]
    parameter_file: String,
    /// The most connections to the other controller.
    #[field(xml = "maxConn", default = 1)]
    max_connections: u32,
    /// Reuses its crumb.
    #[field(default = true)]
    use_crumb_cache: bool,
    /// Reuses what it said about the job.
    #[field(default = true)]
    use_job_info_cache: bool,
    /// Aborts the other build when this one is aborted.
    abort_triggered_job: bool,
    /// Skips the step.
    #[field(off_switch)]
    disabled: bool,
    /// The limits on connections that were last used.
    #[field(runtime)]
    host_permits: Option<Element>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    parameter_list: Vec<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    override_auth: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    load_params_from_file: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    query_string: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    connection_retry_limit: u32,
}

fn normalize(step: &mut RemoteTrigger) {
    let old_login = take(&mut step.old_logins).into_iter().next().unwrap_or_default();
    step.login.get_or_insert_with(|| match old_login.auth_type.as_deref() {
        Some("none") => remote_no_login().into(),
        Some("apiToken") => {
            remote_api_token(old_login.username.unwrap_or_default(), old_login.api_token.unwrap_or_default()).into()
        }
        Some("credentialsPlugin") => remote_credentials(old_login.credentials_id.unwrap_or_default()).into(),
        _ => remote_default_login().into(),
    });
    let (file, text) = (take(&mut step.parameter_file), take(&mut step.old_parameters));
    step.parameters.get_or_insert_with(|| match (file.is_empty(), text.is_empty()) {
        (false, _) => remote_parameter_file(file).into(),
        (true, false) => remote_parameter_text(text).into(),
        (true, true) => remote_parameter_list().into(),
    });
    (step.parameter_list, step.query_string) = Default::default();
    (step.override_auth, step.load_params_from_file, step.connection_retry_limit) = Default::default();
}

/// A login of [`RemoteTrigger`], as old versions stored it.
#[component(class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.Auth")]
pub struct RemoteOldLogin {
    /// Which of the fields that follow apply.
    auth_type: Option<String>,
    /// The user.
    username: Option<String>,
    /// That user's token.
    api_token: Option<Secret>,
    /// The id of credentials, in place of the two.
    #[field(xml = "creds")]
    credentials_id: Option<String>,
    /// A constant that the plugin stored.
    #[field(xml = "NONE", legacy)]
    none_constant: String,
    /// A constant that the plugin stored.
    #[field(xml = "API__TOKEN", legacy)]
    api_token_constant: String,
    /// A constant that the plugin stored.
    #[field(xml = "CREDENTIALS__PLUGIN", legacy)]
    credentials_constant: String,
}

slot! {
    /// Any way of logging in for a [`RemoteTrigger`].
    pub RemoteLogin
}

/// Logs in as the server's settings say.
#[component(
    RemoteLogin,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.auth2.NullAuth",
    plugin = "Parameterized-Remote-Trigger"
)]
pub struct RemoteDefaultLogin {}

/// Does not log in.
#[component(
    RemoteLogin,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.auth2.NoneAuth",
    plugin = "Parameterized-Remote-Trigger"
)]
pub struct RemoteNoLogin {}

/// Logs in with stored credentials.
#[component(
    RemoteLogin,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.auth2.CredentialsAuth",
    plugin = "Parameterized-Remote-Trigger",
    takes(id)
)]
pub struct RemoteCredentials {
    /// Their id.
    #[field(xml = "credentials")]
    id: String,
}

/// Logs in with an API token.
#[component(
    RemoteLogin,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.auth2.TokenAuth",
    plugin = "Parameterized-Remote-Trigger",
    takes(user_name, api_token)
)]
pub struct RemoteApiToken {
    /// The account on the remote controller.
    user_name: String,
    /// That account's API token.
    api_token: Secret,
}

/// Sends a bearer token.
#[component(
    RemoteLogin,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.auth2.BearerTokenAuth",
    plugin = "Parameterized-Remote-Trigger",
    takes(token)
)]
pub struct RemoteBearerToken {
    /// What is sent in the `Authorization` header.
    token: Secret,
}

slot! {
    /// Any source of the parameters of a [`RemoteTrigger`].
    pub RemoteParameters
}

/// Parameters that are given as text.
#[component(
    RemoteParameters,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.parameters2.StringParameters",
    plugin = "Parameterized-Remote-Trigger",
    takes(text)
)]
pub struct RemoteParameterText {
    /// The parameters as `NAME=value`, one a line.
    #[field(xml = "parameters")]
    text: String,
}

/// Parameters from a file in the workspace.
#[component(
    RemoteParameters,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.parameters2.FileParameters",
    plugin = "Parameterized-Remote-Trigger",
    takes(path)
)]
pub struct RemoteParameterFile {
    /// The file.
    #[field(xml = "filePath")]
    path: String,
}

/// Parameters that are given one by one.
#[component(
    RemoteParameters,
    class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.parameters2.MapParameters",
    plugin = "Parameterized-Remote-Trigger"
)]
pub struct RemoteParameterList {
    /// What the remote build is given.
    parameters: Vec<RemoteParameter>,
}

/// A parameter of a [`RemoteParameterList`].
#[component(class = "org.jenkinsci.plugins.ParameterizedRemoteTrigger.parameters2.MapParameter", takes(name, value))]
pub struct RemoteParameter {
    /// The parameter of the remote job.
    name: String,
    /// What the parameter is set to.
    value: String,
}
