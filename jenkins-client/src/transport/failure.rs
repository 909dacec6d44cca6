//! From a refusal or a broken connection to an error that says why.

use std::error::Error as StdError;
use std::io;
use std::time::Duration;

use secrecy::ExposeSecret;
use serde::Deserialize;

use super::response::header_text;
use super::retry::{Failure, parse_retry_after};
use super::{Auth, Request, Response, html};
use crate::{Error, ErrorKind};

pub(super) const WITHHELD: &str = "Jenkins withheld the reason";
const LONGEST_REASON: usize = 400;
/// Anything shorter would be struck from ordinary words.
const SHORTEST_SECRET: usize = 6;

pub(super) fn is_crumb_refusal(response: &Response) -> bool {
    response.status() == 403 && memchr::memmem::find(response.bytes(), b"No valid crumb").is_some()
}

pub(super) fn stalled(patience: Duration) -> Failure {
    let reason = format!("the server was silent for {patience:?}; raise read_timeout if it is only slow");
    Error::new(ErrorKind::TimedOut, reason).into()
}

pub(super) fn of_connection(cause: reqwest::Error) -> Failure {
    let cause = cause.without_url();
    let mut deepest: &(dyn StdError + 'static) = &cause;
    let mut tls = false;
    loop {
        // `io::Error::source` skips the error that it wraps.
        let wrapped = deepest.downcast_ref::<io::Error>().and_then(|error| {
            tls |= error.kind() == io::ErrorKind::InvalidData && cause.is_connect();
            error.get_ref().map(|inner| inner as &(dyn StdError + 'static))
        });
        match wrapped.or_else(|| deepest.source()) {
            Some(next) => deepest = next,
            None => break,
        }
    }
    // The system's libraries have no error type that could be asked for here.
    let words = deepest.to_string();
    tls |= words.starts_with("received fatal alert") || words.contains("SSL routines");
    tls |= cause.is_connect() && words.contains("certificate");
    let (kind, reason) = if tls {
        (ErrorKind::Tls, format!("TLS failed: {deepest}; check the URL's scheme, and the root and client certificates"))
    } else if cause.is_timeout() {
        (ErrorKind::TimedOut, "connecting timed out".to_owned())
    } else if cause.is_connect() {
        (ErrorKind::Unavailable, format!("no connection: {deepest}"))
    } else {
        (ErrorKind::Unavailable, format!("the connection broke before the reply was complete: {deepest}"))
    };
    let unsent = cause.is_connect();
    Failure {
        error: Error::new(kind, reason).caused_by(cause).unsent(unsent),
        passing: kind == ErrorKind::Unavailable,
        unsent,
        from_jenkins: false,
        retry_after: None,
    }
}

impl Request {
    pub(super) fn refusal(&self, response: &Response) -> Failure {
        let status = response.status();
        let from_jenkins = response.header("x-jenkins").is_some();
        let anonymous =
            matches!(self.transport.auth, Auth::Anonymous) && !self.transport.headers.contains_key("authorization");
        let at_root =
            self.url().is_ok_and(|url| url.path().strip_prefix(self.transport.base.path()) == Some("api/json"));
        let said = self.without_secrets(stated_reason(response));
        let (kind, reason) = match status {
            200..300 if from_jenkins && !response.is_login_form() => {
                (ErrorKind::Conflict, format!("Jenkins showed a page instead: {said}"))
            }
            200..300 => (
                ErrorKind::NotJenkins,
                format!("the reply is a text/html page ({said}); check the URL, and whether a proxy wants a login"),
            ),
            401 => (ErrorKind::Unauthenticated, "the user name or the token was not accepted".to_owned()),
            403 if anonymous => (ErrorKind::Unauthenticated, format!("{said}; give a user and an API token")),
            403 => (ErrorKind::Forbidden, said),
            404 if at_root => (
                ErrorKind::NotJenkins,
                "there is no Jenkins API here; the URL may lack a context path such as /jenkins".to_owned(),
            ),
            404 | 410 => (
                ErrorKind::NotFound,
                match response.header("x-error") {
                    Some(_) => said,
                    None => "not found, or not visible to this user".to_owned(),
                },
            ),
            407 => (ErrorKind::Unauthenticated, "the proxy wants credentials; put them in the proxy's URL".to_owned()),
            408 | 504 | 522 | 524 => (ErrorKind::TimedOut, said),
            409 | 423 => (ErrorKind::Conflict, said),
            // From 520 on they are the words of gateways for a server that is away.
            429 | 502 | 503 | 520.. => (ErrorKind::Unavailable, said),
            400..500 => (ErrorKind::Invalid, said),
            500.. => (ErrorKind::Server, format!("{said}; the controller's log has the cause")),
            _ => (ErrorKind::UnexpectedReply, said),
        };
        Failure {
            error: Error::new(kind, reason)
                .with_status(status)
                .with_permission(response.header("x-required-permission")),
            passing: matches!(status, 408 | 429 | 502..=504 | 520..),
            unsent: false,
            from_jenkins,
            retry_after: response.header("retry-after").and_then(parse_retry_after),
        }
    }

    fn without_secrets(&self, mut text: String) -> String {
        let in_body = self.body.as_deref().map(crate::config_xml::secrets_in).unwrap_or_default();
        let late = self.late_secrets.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        for secret in self.transport.secrets.iter().chain(&self.secrets).chain(&in_body).chain(late.iter()) {
            // Line by line, because white space has been reflowed and keys span lines.
            for line in secret.expose_secret().lines().filter(|line| line.trim().len() >= SHORTEST_SECRET) {
                let in_form = url::form_urlencoded::byte_serialize(line.as_bytes()).collect();
                for spelling in [html::one_line(line), html::one_line(&html::encode(line)), in_form] {
                    text = text.replace(&spelling, "[hidden]");
                }
            }
        }
        if let Some((cut, _)) = text.char_indices().nth(LONGEST_REASON) {
            text.replace_range(cut.., "...");
        }
        text
    }
}

fn stated_reason(response: &Response) -> String {
    #[derive(Deserialize)]
    struct Message {
        message: String,
    }
    let body = response.text();
    let stated = if let Some(header) = response.headers.get("x-error") {
        // The header loses every character outside Latin-1, and the page does not.
        let page = html::main_content(&body).and_then(|main| Some(html::text(main.split_once("</h1>")?.1)));
        page.filter(|text| !text.is_empty()).unwrap_or_else(|| header_text(header))
    } else if let Ok(Message { message }) = response.reply() {
        message
    } else if response.is_html() || body.trim_start().starts_with('<') {
        html::gist(&body)
    } else {
        body
    };
    match html::one_line(&stated) {
        line if line.is_empty() && response.headers.contains_key("x-error") => WITHHELD.to_owned(),
        line if line.is_empty() => {
            let status = reqwest::StatusCode::from_u16(response.status()).ok();
            status.and_then(|status| status.canonical_reason()).unwrap_or("no reason given").to_owned()
        }
        line => line,
    }
}
