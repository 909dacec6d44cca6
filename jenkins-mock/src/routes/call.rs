use hyper::Method;

use crate::{
    Permission, Request,
    beans::Scope,
    config,
    export::{self, Bean},
    http::{self, Form, Outcome, Refusal, Reply},
    state::{Caller, ItemId, State},
};

/// One authenticated request on its way through the routes.
pub(super) struct Call<'a> {
    pub(super) state: &'a mut State,
    pub(super) request: &'a Request,
    pub(super) form: Form,
    pub(super) caller: Caller,
    pub(super) session: Option<u64>,
    pub(super) new_cookie: Option<String>,
    /// Whether the reply names the controller's version, as pages and `api` routes do.
    pub(super) shows_version: bool,
}

impl Call<'_> {
    pub(super) fn is_post(&self) -> bool {
        self.request.method == Method::POST
    }

    pub(super) fn permits(&self, item: ItemId, permission: Permission) -> bool {
        self.state.permits(&self.caller, item, permission)
    }

    pub(super) fn require(&self, item: ItemId, permission: Permission) -> Outcome<()> {
        if self.permits(item, permission) { Ok(()) } else { Err(Refusal::Missing(permission)) }
    }

    pub(super) fn require_post(&self) -> Outcome<()> {
        if self.is_post() { Ok(()) } else { Err(Refusal::PostRequired) }
    }

    /// Guards an action: it must be a POST by someone with the permission.
    pub(super) fn action(&self, item: ItemId, permission: Permission) -> Outcome<()> {
        self.require_post()?;
        self.require(item, permission)
    }

    /// Guards an action that only a web form uses, which other methods do not find at all.
    pub(super) fn form_action(&self, item: ItemId, permission: Permission) -> Outcome<()> {
        self.require_post().map_err(|_| Refusal::NotFound)?;
        self.require(item, permission)
    }

    pub(super) fn require_plugin(&self, id: &str) -> Outcome<()> {
        if self.state.plugins.has(id) { Ok(()) } else { Err(Refusal::NotFound) }
    }

    pub(super) fn parameter(&self, name: &str) -> Option<String> {
        self.form.get(name).map(str::to_owned)
    }

    /// The structured form in the field `json`.
    pub(super) fn submitted_form(&self) -> Outcome<serde_json::Value> {
        let json = self.form.get("json").ok_or(Refusal::container(400, "This page expects a form submission"))?;
        serde_json::from_str(json).map_err(Refusal::exception)
    }

    pub(super) fn has_xml_body(&self) -> bool {
        self.request.has_content_type("application/xml") || self.request.has_content_type("text/xml")
    }

    /// The body of a request that creates something, which is decoded by its XML declaration.
    pub(super) fn created_xml(&self) -> Outcome<String> {
        config::decode_by_declaration(&self.request.body)
    }

    /// The body of a POST to `config.xml` or to a credentials store, which is decoded by the request's charset.
    pub(super) fn updated_xml(&self) -> Outcome<String> {
        if self.request.has_content_type("application/x-www-form-urlencoded") {
            return Err(Refusal::exception("the body was consumed as a form"));
        }
        let declared = self.request.header("content-type").and_then(|value| http::header_parameter(value, "charset"));
        let charset = declared.as_deref().unwrap_or(if self.has_xml_body() { "iso-8859-1" } else { "utf-8" });
        http::decode(&self.request.body, charset).ok_or(Refusal::exception("the charset is unknown"))
    }

    pub(super) fn api(&mut self, format: &[&str], describe: impl FnOnce(Scope<'_>, &mut Bean<'_>)) -> Outcome {
        self.shows_version = true;
        let scope = Scope { state: self.state, caller: &self.caller };
        export::serve(format, &self.form, |bean| describe(scope, bean))
    }

    /// A stand-in for a page of the web interface.
    pub(super) fn page(&mut self, title: &str) -> Outcome {
        if !self.request.path.ends_with('/') {
            return Ok(Reply::status(302).header("location", format!("{}/", self.request.path)));
        }
        Ok(self.form_page(title))
    }

    /// A stand-in for a page whose URL has no final slash.
    pub(super) fn form_page(&mut self, title: &str) -> Reply {
        self.page_with(title, "")
    }

    /// A page with some content, for a client that reads it.
    pub(super) fn page_with(&mut self, title: &str, content: &str) -> Reply {
        self.shows_version = true;
        self.open_session();
        Reply::html(format!(
            "<!DOCTYPE html><html><head><title>{} - Jenkins</title></head><body><div id=\"main-panel\">\
             <!-- start of main content ⇒ -->{content}<!-- ⇐ end of main content --></div></body></html>",
            http::escape_html(title)
        ))
    }

    /// A redirect to the folder of the request's own path, where Jenkins sends a client that names no referrer.
    pub(super) fn redirect_back(&self) -> Outcome {
        let folder = self.request.path.rsplit_once('/').map_or("", |(folder, _)| folder);
        Ok(Reply::status(302).header("location", format!("{folder}/")))
    }

    /// A redirect to a path below the context path.
    pub(super) fn redirect(&self, path: &str) -> Outcome {
        Ok(Reply::status(302).header("location", format!("{}/{path}", self.state.prefix)))
    }

    pub(super) fn redirect_to(&self, item: ItemId, page: &str) -> Outcome {
        self.redirect(&(self.state.items.url(item) + page))
    }

    /// A full URL on the host by which the client says that it reached Jenkins.
    pub(super) fn absolute(&self, path: &str) -> String {
        let header = |name| self.request.header(name);
        let scheme = header("x-forwarded-proto").unwrap_or("http");
        let host = header("x-forwarded-host").or(header("host")).unwrap_or("localhost");
        let port =
            header("x-forwarded-port").filter(|port| !matches!((scheme, *port), ("http", "80") | ("https", "443")));
        match port {
            Some(port) if !host.contains(':') => format!("{scheme}://{host}:{port}{}/{path}", self.state.prefix),
            _ => format!("{scheme}://{host}{}/{path}", self.state.prefix),
        }
    }

    pub(super) fn open_session(&mut self) -> u64 {
        *self.session.get_or_insert_with(|| {
            let (session, cookie) = self.state.security.start_session();
            self.new_cookie = Some(cookie);
            session
        })
    }

    /// The name by which logs and causes know the caller.
    pub(super) fn caller_name(&self) -> String {
        self.state.security.user(self.caller.name()).map_or("anonymous", |user| &user.full_name).to_owned()
    }
}
