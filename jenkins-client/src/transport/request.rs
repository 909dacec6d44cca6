use std::fmt::{self, Display};
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use percent_encoding::{percent_decode_str, utf8_percent_encode};
use reqwest::Method;
use reqwest::header::HeaderMap;
use secrecy::SecretString;
use serde::de::DeserializeOwned;
use url::Url;

use super::crumb::CrumbUse;
use super::resource::RESERVED;
use super::{Download, Response, Transport, Upload, sensitive_header};
use crate::macros::{apply, with_blocking};
use crate::{Error, Result};

/// A request to any route, with the client's credentials, crumb, retries, limits and errors.
///
/// ```no_run
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// #[derive(serde::Deserialize)]
/// struct Root {
///     mode: String,
/// }
///
/// let root: Root = jenkins.get("api/json").tree("mode").json().await?;
/// jenkins.post("job/api/submitDescription").form("description", root.mode).send().await?;
/// # Ok(()) }
/// ```
#[must_use = "nothing is sent until `send`, `json`, `text` or `download` is called"]
pub struct Request {
    pub(super) transport: Arc<Transport>,
    pub(super) method: Method,
    /// Encoded and relative to the base, with the query. Holds the first mistake.
    target: Result<String>,
    action: String,
    pub(super) headers: HeaderMap,
    pub(super) fields: Vec<(String, String)>,
    pub(super) files: Vec<(String, Upload)>,
    pub(super) body: Option<Bytes>,
    pub(super) secrets: Vec<SecretString>,
    /// Whether HTML is an answer, rather than a sign that something else happened.
    pub(super) accepts_html: bool,
    pub(super) accepted_status: Option<u16>,
    pub(super) is_anonymous: bool,
    pub(super) crumb: CrumbUse,
    /// What a token source or a hook has added on the way.
    pub(super) late_secrets: Mutex<Vec<SecretString>>,
}

#[apply(with_blocking)]
impl Request {
    /// Adds a query parameter. Secrets belong in [`form`](Self::form).
    pub fn query(mut self, name: &str, value: impl Display) -> Self {
        if let Ok(target) = &mut self.target {
            target.push(if target.contains('?') { '&' } else { '?' });
            target.extend(utf8_percent_encode(name, RESERVED));
            target.push('=');
            target.extend(utf8_percent_encode(&value.to_string(), RESERVED));
        }
        self
    }

    /// Picks the fields of an `api/json` or `api/xml` reply, as in `jobs[name,lastBuild[number]]`.
    pub fn tree(self, tree: &str) -> Self {
        // Jenkins takes a blank as part of a name, and silently ignores the field.
        self.query("tree", tree.split_whitespace().collect::<String>())
    }

    /// Expands the nested objects of an `api/json` or `api/xml` reply this many levels more.
    pub fn depth(self, depth: u32) -> Self {
        self.query("depth", depth)
    }

    /// Sets a header.
    ///
    /// A web page in reply is an error, unless `Accept` asks for `text/html`.
    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.accepts_html |= name.eq_ignore_ascii_case("accept") && value.contains("text/html");
        match sensitive_header(name, value) {
            Ok(header) => self.headers.extend([header]),
            Err(error) => return self.failing(error),
        }
        self
    }

    /// Adds a form field to the body.
    pub fn form(mut self, name: &str, value: impl Into<String>) -> Self {
        self.fields.push((name.to_owned(), value.into()));
        self
    }

    /// Adds a file to the form, which is then sent as `multipart/form-data`, files first.
    pub fn file(mut self, name: &str, file: Upload) -> Self {
        self.files.push((name.to_owned(), file));
        self
    }

    /// Sends these bytes instead of a form.
    pub fn body(mut self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        self.body = Some(body.into().into());
        self.header("content-type", content_type)
    }

    /// Takes a web page for an answer. Otherwise one is an error, since it is usually a proxy's login page.
    pub fn allow_html(self) -> Self {
        self.accepting_html()
    }

    /// Sends the request and reads the whole reply. A GET follows redirects within the controller; for other methods a
    /// redirect to a Jenkins page is the reply. Needs whatever permission and plugin its route does.
    pub async fn send(self) -> Result<Response> {
        self.whole_reply().await.map_err(|error| self.context().explain(error))
    }

    /// Sends the request and reads the reply as JSON. Needs whatever permission and plugin its route does.
    pub async fn json<T: DeserializeOwned>(self) -> Result<T> {
        self.send().await?.json()
    }

    /// Sends the request and reads the reply as text. Needs whatever permission and plugin its route does.
    pub async fn text(self) -> Result<String> {
        Ok(self.send().await?.text())
    }

    /// Sends a GET and streams the reply. It may be redirected to another host, such as an object store, which gets no
    /// credentials. Needs whatever permission and plugin its route does.
    pub async fn download(self) -> Result<Download> {
        self.streamed_reply().await.map_err(|error| self.context().explain(error))
    }
}

impl Request {
    pub(super) fn new(transport: Arc<Transport>, method: Method, target: Result<String>, action: String) -> Self {
        Self {
            transport,
            method,
            target,
            action,
            headers: HeaderMap::new(),
            fields: Vec::new(),
            files: Vec::new(),
            body: None,
            secrets: Vec::new(),
            accepts_html: false,
            accepted_status: None,
            is_anonymous: false,
            crumb: CrumbUse::AsNeeded,
            late_secrets: Mutex::default(),
        }
    }

    pub(crate) fn failing(mut self, error: Error) -> Self {
        self.target = self.target.and(Err(error));
        self
    }

    pub(crate) fn xml(self, xml: &str) -> Self {
        match crate::config_xml::for_sending(xml) {
            Ok(xml) => self.body("application/xml; charset=utf-8", xml),
            Err(error) => self.failing(error),
        }
    }

    /// Names values in the body that must be struck from an error, should the server echo them.
    pub(crate) fn hiding(mut self, secrets: impl IntoIterator<Item = SecretString>) -> Self {
        self.secrets.extend(secrets);
        self
    }

    pub(crate) fn accepting_html(mut self) -> Self {
        self.accepts_html = true;
        self
    }

    /// Reads a page that Jenkins renders, as opposed to one that a proxy puts in its place.
    pub(crate) async fn page(self) -> Result<Response> {
        let response = self.accepting_html().send().await?;
        let is_foreign = response.header("x-jenkins").is_none() && response.text().contains("<title");
        if is_foreign || response.is_login_form() {
            return Err(response.error(
                crate::ErrorKind::NotJenkins,
                "the page is not the one asked for; check whether a proxy wants a login",
            ));
        }
        Ok(response)
    }

    pub(crate) fn accepting_status(mut self, status: u16) -> Self {
        self.accepted_status = Some(status);
        self
    }

    pub(crate) fn anonymously(mut self) -> Self {
        self.is_anonymous = true;
        self
    }

    pub(crate) fn without_crumb(mut self) -> Self {
        self.crumb = CrumbUse::Never;
        self
    }

    /// Calls a method that a plugin offers only to the JavaScript of its page.
    pub(crate) fn javascript_call(mut self, argument: &str) -> Self {
        self.crumb = CrumbUse::ForJavaScript;
        self.body("application/x-stapler-method-invocation;charset=UTF-8", serde_json::json!([argument]).to_string())
    }

    pub(crate) async fn reply<T: DeserializeOwned>(self) -> Result<T> {
        self.send().await?.reply()
    }

    pub(crate) async fn done(self) -> Result<()> {
        self.send().await.map(drop)
    }

    pub(super) fn url(&self) -> Result<Url> {
        let target = self.target.as_ref().map_err(Error::clone)?;
        let path = target.split('?').next().unwrap_or_default();
        let climbs = |segment| matches!(&*percent_decode_str(segment).decode_utf8_lossy(), "." | "..");
        if path.contains("://")
            || path.contains(['\\', '#'])
            || target.contains(char::is_control)
            || path.trim_end().split('/').any(climbs)
        {
            return Err(Error::invalid("the path must be percent-encoded and lie below the controller's URL"));
        }
        Url::parse(&format!("{}{target}", self.transport.base)).map_err(Error::invalid)
    }

    pub(super) fn context(&self) -> Context {
        let request = self.target.as_ref().ok().filter(|target| !target.contains("://")).map(|target| {
            let path = target.split('?').next().unwrap_or_default();
            format!("{} {}{}", self.method, self.transport.base, path.escape_debug())
        });
        Context { action: self.action.clone(), request }
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Request").field(&self.context()).finish()
    }
}

/// What an error says about the request. It has no query, which may hold a token.
#[derive(Debug, Clone)]
pub(super) struct Context {
    action: String,
    pub(super) request: Option<String>,
}

impl Context {
    pub(super) fn explain(&self, error: Error) -> Error {
        let error = error.with_action(&self.action);
        match &self.request {
            Some(request) => error.with_request(request),
            None => error,
        }
    }
}
