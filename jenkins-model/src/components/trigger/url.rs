use crate::components::declare::*;

/// Builds when what a URL returns has changed.
#[component(
    Trigger,
    class = "org.jenkinsci.plugins.urltrigger.URLTrigger",
    plugin = "urltrigger",
    job_dsl = "urlTrigger",
    takes(spec)
)]
pub struct PollUrls {
    /// When to look.
    spec: Cron,
    /// The agents that may look.
    #[field(xml = "triggerLabel", label)]
    label: Option<String>,
    /// The URLs that are watched.
    #[field(xml = "entries")]
    urls: Vec<PolledUrl>,
    /// Looks only from agents with `label`.
    label_restriction: bool,
    /// The cause of the last build.
    #[field(runtime)]
    build_cause: Option<Element>,
}

/// A URL of [`PollUrls`], and what counts as a change.
#[component(class = "org.jenkinsci.plugins.urltrigger.URLTriggerEntry", takes(url))]
pub struct PolledUrl {
    /// The address.
    url: String,
    /// The user to log in as.
    username: Option<String>,
    /// That user's password.
    password: Option<Secret>,
    /// Follows redirects.
    follow_redirects: bool,
    /// Goes through the controller's proxy.
    #[field(xml = "proxyActivated")]
    use_proxy: bool,
    /// Builds when the status is `status_code`.
    check_status: bool,
    /// The status to wait for.
    #[field(default = 200)]
    status_code: u32,
    /// How long to wait for an answer, in seconds.
    #[field(default = 300)]
    timeout: u32,
    /// Builds when the `ETag` changes.
    #[field(xml = "checkETag")]
    check_etag: bool,
    /// Builds when `Last-Modified` changes.
    check_last_modification_date: bool,
    /// Builds when one of `contents` changes.
    inspecting_content: bool,
    /// Expands the controller's variables in the address.
    use_global_env_vars: bool,
    /// The parts of the body to watch.
    #[field(xml = "contentTypes")]
    contents: Vec<UrlContent>,
    /// Headers to send.
    request_headers: Vec<PolledUrlHeader>,
}

/// A header that is sent to a [`PolledUrl`].
#[component(class = "org.jenkinsci.plugins.urltrigger.URLTriggerRequestHeader", takes(name, value))]
pub struct PolledUrlHeader {
    /// The name of the header, such as `Accept`.
    #[field(xml = "headerName")]
    name: String,
    /// Its value, which is often a token.
    #[field(xml = "headerValue")]
    value: Secret,
    /// Hides the value in the polling log.
    mask_value: bool,
}

slot! {
    /// Any part of a [`PolledUrl`]'s body.
    pub UrlContent
}

/// Watches the whole body.
#[component(UrlContent, class = "org.jenkinsci.plugins.urltrigger.content.SimpleContentType", plugin = "urltrigger")]
pub struct UrlBody {}

/// Watches parts of a JSON body.
#[component(
    UrlContent,
    class = "org.jenkinsci.plugins.urltrigger.content.JSONContentType",
    plugin = "urltrigger",
    takes(paths)
)]
pub struct UrlJson {
    /// The parts.
    #[field(xml = "jsonPaths")]
    paths: Vec<UrlJsonPath>,
}

/// A part of a JSON body.
#[component(class = "org.jenkinsci.plugins.urltrigger.content.JSONContentEntry", takes(path))]
pub struct UrlJsonPath {
    /// Its JSONPath.
    #[field(xml = "jsonPath")]
    path: String,
}

/// Watches lines of a text body.
#[component(
    UrlContent,
    class = "org.jenkinsci.plugins.urltrigger.content.TEXTContentType",
    plugin = "urltrigger",
    takes(patterns)
)]
pub struct UrlText {
    /// The lines.
    #[field(xml = "regExElements")]
    patterns: Vec<UrlTextPattern>,
}

/// Lines of a text body.
#[component(class = "org.jenkinsci.plugins.urltrigger.content.TEXTContentEntry", takes(regex))]
pub struct UrlTextPattern {
    /// What they match.
    #[field(xml = "regEx")]
    regex: String,
}

/// Watches parts of an XML body.
#[component(
    UrlContent,
    class = "org.jenkinsci.plugins.urltrigger.content.XMLContentType",
    plugin = "urltrigger",
    takes(paths)
)]
pub struct UrlXml {
    /// The parts.
    #[field(xml = "xPaths")]
    paths: Vec<UrlXmlPath>,
}

/// A part of an XML body.
#[component(class = "org.jenkinsci.plugins.urltrigger.content.XMLContentEntry", takes(path))]
pub struct UrlXmlPath {
    /// Its XPath.
    #[field(xml = "xPath")]
    path: String,
}
