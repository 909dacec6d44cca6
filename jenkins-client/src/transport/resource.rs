use std::fmt::Display;
use std::sync::Arc;

use jenkins_core::ItemPath;
use jenkins_core::xml::{Document, Element};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use reqwest::Method;
use serde::de::{DeserializeOwned, IgnoredAny};
use url::Url;

use super::{Request, Transport};
use crate::error::Optional;
use crate::{Error, ErrorKind, Result};

/// All but the characters that mean nothing special to a URL, a servlet container or a proxy.
pub(super) const RESERVED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'(').remove(b')');

/// Something on the controller: where it is, and what errors call it. A bad name is kept until the
/// first request, so that making a handle cannot fail.
#[derive(Debug, Clone)]
pub(crate) struct Resource {
    transport: Arc<Transport>,
    /// Encoded, relative to the base; empty or ending in a slash.
    path: Result<String>,
    label: Arc<str>,
}

impl Resource {
    pub(crate) fn root(transport: Transport) -> Self {
        Self { transport: Arc::new(transport), path: Ok(String::new()), label: "Jenkins".into() }
    }

    pub(crate) fn transport(&self) -> &Transport {
        &self.transport
    }

    pub(crate) fn label(&self) -> &str {
        &self.label
    }

    pub(crate) fn controller(&self) -> Self {
        Self { transport: self.transport.clone(), path: Ok(String::new()), label: "Jenkins".into() }
    }

    pub(crate) fn called(mut self, label: impl Into<Arc<str>>) -> Self {
        self.label = label.into();
        self
    }

    /// Descends by a fixed route of one or more segments.
    pub(crate) fn at(&self, route: &'static str) -> Self {
        Self { path: self.path.clone().map(|path| format!("{path}{route}/")), ..self.clone() }
    }

    /// Descends by one name of any spelling.
    pub(crate) fn named(mut self, name: impl Display) -> Self {
        let name = name.to_string();
        self.path = self.path.and_then(|path| match name.as_str() {
            "" | "." | ".." => Err(Error::invalid(format!("{name:?} is not a name"))),
            _ => Ok(format!("{path}{}/", utf8_percent_encode(&name, RESERVED))),
        });
        self
    }

    /// The item at `path`, counted from the root.
    pub(crate) fn item(&self, path: Result<&ItemPath, &Error>) -> Self {
        match path {
            Ok(path) => path.segments().fold(self.controller(), |parent, name| parent.at("job").named(name)),
            Err(error) => self.clone().failing(error.clone()),
        }
    }

    pub(crate) fn failing(mut self, error: Error) -> Self {
        self.path = Err(error);
        self
    }

    pub(crate) fn url(&self) -> Result<Url> {
        Url::parse(&format!("{}{}", self.transport.base, self.path.clone()?)).map_err(Error::invalid)
    }

    /// `verb` and the label complete "cannot ..." in an error.
    pub(crate) fn request(&self, method: Method, verb: &str, route: &str) -> Request {
        let path = self.path.clone().map(|path| path + route);
        Request::new(self.transport.clone(), method, path, format!("{verb} {}", self.label))
    }

    pub(crate) fn get(&self, verb: &str, route: &'static str) -> Request {
        self.request(Method::GET, verb, route)
    }

    pub(crate) fn post(&self, verb: &str, route: &'static str) -> Request {
        self.request(Method::POST, verb, route)
    }

    /// Requests this resource itself as a file, without the final slash.
    pub(crate) fn get_file(&self, verb: &str) -> Request {
        let path = self.path.clone().map(|path| path.trim_end_matches('/').to_owned());
        Request::new(self.transport.clone(), Method::GET, path, format!("{verb} {}", self.label))
    }

    pub(crate) fn api(&self) -> Request {
        self.get("read", "api/json")
    }

    pub(crate) async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.api().tree(tree).reply().await
    }

    pub(crate) async fn exists(&self) -> Result<bool> {
        Ok(self.tree::<IgnoredAny>("_class").await.optional()?.is_some())
    }

    pub(crate) async fn config_xml(&self) -> Result<String> {
        self.get("read the configuration of", "config.xml").send().await?.xml()
    }

    pub(crate) async fn update_xml(&self, xml: &str) -> Result<()> {
        self.post("update", "config.xml").xml(xml).done().await
    }

    /// Parses a caller's XML, or the controller's, to be changed and sent to this resource.
    pub(crate) fn parse_config(&self, verb: &str, xml: &str) -> Result<Document> {
        crate::config_xml::parse(xml).map_err(|error| self.error(verb, error.kind(), error.reason()))
    }

    /// Changes a part of the configuration that has no route of its own.
    pub(crate) async fn edit_xml(&self, edit: impl FnOnce(&mut Element)) -> Result<()> {
        let mut config = self.parse_config("update", &self.config_xml().await?)?;
        edit(config.root_mut());
        self.update_xml(&config.to_xml()).await
    }

    pub(crate) async fn set_description(&self, description: &str) -> Result<()> {
        self.post("describe", "submitDescription").form("description", description).done().await
    }

    pub(crate) async fn delete(&self) -> Result<()> {
        self.post("delete", "doDelete").done().await
    }

    /// Sends a request that brings this resource into being. Jenkins refuses a taken name like a
    /// bad one, in the controller's language, so the two are told apart by looking.
    pub(crate) async fn create_by(&self, request: Request) -> Result<()> {
        let Err(error) = request.done().await else { return Ok(()) };
        // For the name of an item that the user may not see, Jenkins gives an empty reason.
        if error.status() == Some(400) && error.reason() == super::failure::WITHHELD {
            return Err(error
                .with_kind(ErrorKind::Exists)
                .with_hint("the name is taken by an item that this user may not see"));
        }
        let taken = match error.status() {
            Some(400) => error.reason().contains("already exists") || self.exists().await.unwrap_or(false),
            status => status == Some(409),
        };
        Err(if taken { error.with_kind(ErrorKind::Exists) } else { error })
    }

    pub(crate) fn error(&self, verb: &str, kind: ErrorKind, reason: impl Display) -> Error {
        Error::new(kind, reason.to_string()).with_action(&format!("{verb} {}", self.label))
    }
}
