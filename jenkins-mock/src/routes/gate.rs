use base64::{Engine, prelude::BASE64_STANDARD};

use super::Call;
use crate::{
    Request, Restart,
    http::{Form, Outcome, Refusal, Reply},
    state::{Caller, Security, State},
};

/// Answers one request and changes the state as Jenkins would.
pub(crate) fn answer(state: &mut State, request: &Request) -> Reply {
    let session = request.cookie(Security::COOKIE).and_then(|cookie| state.security.session(cookie));
    let mut call = Call {
        state,
        request,
        form: Form::of(request),
        caller: Caller::default(),
        session,
        new_cookie: None,
        shows_version: false,
    };
    let mut reply = call.filter_and_route().unwrap_or_else(|refusal| {
        if refusal.is_jenkins_page() {
            call.shows_version = true;
            call.open_session();
        }
        refusal.into_reply(request, call.caller.id.as_deref(), &call.state.prefix)
    });
    if call.shows_version {
        let boot = call.state.security.digest(&call.state.boots.to_string());
        reply = reply
            .header("x-jenkins", &call.state.version.text)
            .header("x-jenkins-session", boot.get(..8).unwrap_or_default());
    }
    if let Some(cookie) = call.new_cookie {
        let path = if call.state.prefix.is_empty() { "/" } else { &call.state.prefix };
        reply =
            reply.header("set-cookie", format!("{}={cookie}; Path={path}; HttpOnly; SameSite=Lax", Security::COOKIE));
    }
    if request.header("accept-encoding").is_some_and(|codings| codings.contains("gzip")) {
        reply.compressed()
    } else {
        reply
    }
}

impl Call<'_> {
    fn filter_and_route(&mut self) -> Outcome {
        let path = match self.request.path.strip_prefix(&self.state.prefix) {
            Some("") => return Ok(Reply::status(301).header("location", format!("{}/", self.state.prefix))),
            Some(path) if path.starts_with('/') => path,
            _ => return Err(Refusal::container(404, "")),
        };
        let segments = Request::segments(path).filter(|_| !path.contains(';')).ok_or(Refusal::container(400, ""))?;
        let segments: Vec<&str> = segments.iter().map(String::as_str).collect();
        if segments.iter().any(|segment| segment.contains(|c: char| c == '\\' || c.is_ascii_control())) {
            return Err(Refusal::container(400, "Suspicious Path Character"));
        }
        if let Some(left) = self.state.downtime.checked_sub(1) {
            self.state.downtime = left;
            let lacks_users = left == 1 && self.state.on_restart == Restart::Slow && self.state.security.enabled;
            let has_credentials = self.request.header("authorization").is_some();
            return Err(if lacks_users && has_credentials { Refusal::container(401, "") } else { Refusal::Starting });
        }
        self.caller = self.authenticate().ok_or(Refusal::container(401, ""))?;
        if self.lacks_crumb(&segments) {
            return Err(Refusal::container(403, "No valid crumb was included in the request"));
        }
        self.root(&segments)
    }

    fn authenticate(&self) -> Option<Caller> {
        let basic = self.request.header("authorization").and_then(|value| value.split_once(' '));
        match basic {
            Some((scheme, encoded)) if scheme.eq_ignore_ascii_case("basic") && self.state.security.enabled => {
                let pair = String::from_utf8(BASE64_STANDARD.decode(encoded).ok()?).ok()?;
                let (id, secret) = pair.split_once(':')?;
                self.state.security.authenticate(id, secret)
            }
            _ => Some(Caller::default()),
        }
    }

    fn lacks_crumb(&mut self, segments: &[&str]) -> bool {
        let is_exempt = self.caller.used_token
            || matches!(segments, ["pipeline-model-converter" | "buildByToken" | "generic-webhook-trigger", ..]);
        if !self.is_post() || !self.state.security.crumbs || is_exempt {
            return false;
        }
        let sent = self.request.header(Security::CRUMB_FIELD).map(str::to_owned);
        sent.or_else(|| self.parameter(Security::CRUMB_FIELD)).is_none_or(|sent| {
            let session = self.open_session();
            sent != self.state.security.crumb(&self.caller, session)
        })
    }
}
