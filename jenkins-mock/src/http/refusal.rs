use hyper::StatusCode;
use serde_json::json;

use super::{Reply, Request, encode, to_latin1};
use crate::Permission;

pub(crate) type Outcome<T = Reply> = Result<T, Refusal>;

/// The ways in which Jenkins turns a request down. Each has its own page.
#[derive(Debug)]
pub(crate) enum Refusal {
    /// `hudson.model.Failure`: a 400 with the message in `X-Error`.
    Failure(String),
    /// An uncaught exception: a 500 whose page gives no reason.
    Exception(String),
    /// An error page of the servlet container.
    Container(u16, String),
    /// A status with no body.
    Bare(u16),
    /// The page of an uncaught exception, under another status.
    Oops(u16),
    Missing(Permission),
    Denied(String),
    NotFound,
    /// The 404 for an action that a build does not have, which does not name the version.
    NoAction,
    /// The 503 of a controller that is starting.
    Starting,
    PostRequired,
    /// A route that the fake does not implement.
    Unserved,
}

impl Refusal {
    pub(crate) fn failure(message: impl Into<String>) -> Self {
        Self::Failure(message.into())
    }

    pub(crate) fn exception(cause: impl ToString) -> Self {
        Self::Exception(cause.to_string())
    }

    pub(crate) fn container(status: u16, message: impl Into<String>) -> Self {
        Self::Container(status, message.into())
    }

    /// Whether Jenkins itself renders the page, which starts an HTTP session.
    pub(crate) fn is_jenkins_page(&self) -> bool {
        !matches!(self, Self::Container(..) | Self::Bare(_) | Self::NoAction | Self::Starting | Self::Unserved)
    }

    pub(crate) fn into_reply(self, request: &Request, user: Option<&str>, prefix: &str) -> Reply {
        match (self, user) {
            (Self::Failure(message), _) => page(400, "Error", &message).header("x-error", message),
            (Self::Exception(cause), _) => {
                page(500, "Oops!", "A problem occurred while processing the request").header("x-mock-cause", cause)
            }
            (Self::Container(status, message), _) => container_page(status, &message, request),
            (Self::Missing(_) | Self::Denied(_), None) => {
                let login = format!("{prefix}/login?from={}", encode(&request.path));
                let html = format!(
                    "<html><head><meta http-equiv='refresh' content='1;url={login}'/></head>\
                     <body>\nAuthentication required\n</body></html>"
                );
                Reply::status(403).content(Reply::HTML, html)
            }
            (Self::Missing(permission), Some(user)) => {
                let reply = page(403, "Access Denied", &format!("{user} is missing the {permission} permission"))
                    .header("x-you-are-authenticated-as", user)
                    .header("x-required-permission", permission.id());
                match permission {
                    Permission::Administer => reply,
                    _ => reply.header("x-permission-implied-by", Permission::Administer.id()),
                }
            }
            (Self::Denied(message), Some(_)) => page(403, "Access Denied", &message),
            (Self::Bare(status), _) => Reply::status(status),
            (Self::Oops(status), _) => page(status, "Oops!", "A problem occurred while processing the request"),
            (Self::Starting, _) => {
                page(503, "Jenkins is restarting", "Your browser will reload automatically when Jenkins is ready.")
            }
            (Self::NotFound | Self::NoAction, _) => {
                page(404, "Not Found", "This page may not exist, or you may not have permission to see it.")
            }
            (Self::PostRequired, _) => {
                page(405, "Method Not Allowed", "This URL requires POST").header("allow", "POST")
            }
            (Self::Unserved, _) => {
                let message = format!("jenkins-mock does not serve {request:?}; mount a wiremock mock for it");
                Reply::status(501).header("x-error", &message).content(Reply::TEXT, message)
            }
        }
    }
}

fn page(status: u16, heading: &str, message: &str) -> Reply {
    let html = format!(
        "<!DOCTYPE html><html><head><title>Jenkins</title></head><body><div id=\"main-panel\">\
         <!-- start of main content ⇒ --><h1>{heading}</h1><p>{}</p><!-- ⇐ end of main content -->\
         </div></body></html>",
        escape_html(message)
    );
    Reply::status(status).content(Reply::HTML, html)
}

fn container_page(status: u16, message: &str, request: &Request) -> Reply {
    let message = match message {
        "" => StatusCode::from_u16(status).ok().and_then(|code| code.canonical_reason()).unwrap_or("Error"),
        given => given,
    };
    let reply = match status {
        401 => Reply::status(status).header("www-authenticate", "Basic realm=\"Jenkins\""),
        _ => Reply::status(status),
    };
    if !matches!(request.method(), "GET" | "POST" | "HEAD") {
        return reply;
    }
    if request.header("accept").is_some_and(|accept| accept.starts_with("application/json")) {
        let body = json!({"servlet": "Stapler", "message": message, "url": request.path, "status": status.to_string()});
        return reply.content("application/json", body.to_string());
    }
    let message = escape_html(message);
    let html = format!(
        "<html>\n<head>\n<title>Error {status} {message}</title>\n</head>\n\
         <body><h2>HTTP ERROR {status} {message}</h2>\n<table>\n<tr><th>URI:</th><td>{}</td></tr>\n\
         <tr><th>STATUS:</th><td>{status}</td></tr>\n<tr><th>MESSAGE:</th><td>{message}</td></tr>\n\
         </table>\n</body>\n</html>\n",
        escape_html(&request.path)
    );
    reply.content("text/html;charset=iso-8859-1", to_latin1(&html))
}

pub(crate) fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub(crate) fn escape_attribute(text: &str) -> String {
    escape_html(text).replace('"', "&quot;")
}
