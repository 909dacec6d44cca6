use reqwest::Method;
use reqwest::header::{HeaderMap, LOCATION};
use serde::de::IgnoredAny;
use url::Url;

use super::download::Incoming;
use super::response::header_text;
use super::retry::Failure;
use super::{Request, Response};
use crate::{Error, ErrorKind, Result};

/// Where a read may be led.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    Controller,
    AnyHost,
}

/// Who receives a request, and so whether it carries credentials.
#[derive(Clone, Copy)]
pub(super) enum Trust {
    Controller,
    Stranger,
}

impl Request {
    pub(super) async fn follow_redirects(&self, reach: Reach) -> Result<Incoming, Failure> {
        let mut url = self.url()?;
        let mut trust = Trust::Controller;
        let limit = self.transport.limits.redirects;
        for _ in 0..=limit {
            let incoming = self.exchange(&url, trust, reach, &HeaderMap::new()).await?;
            let location = incoming.headers().get(LOCATION).filter(|_| incoming.status().is_redirection());
            let Some(next) = location.and_then(|location| url.join(&header_text(location)).ok()) else {
                return Ok(incoming);
            };
            let leaves = next.origin() != self.transport.base.origin();
            let downgrades = url.scheme() == "https" && next.scheme() != "https";
            // A file may bear any name, so for a download the same name at the end means the same file.
            let same_file = reach == Reach::AnyHost && last_segment(&next) == last_segment(&url);
            if (is_login(&next, &self.transport.base) && !same_file)
                || downgrades
                || (leaves && reach == Reach::Controller)
            {
                return Err(diverted(&next, &self.transport.base, incoming.status().as_u16()).into());
            }
            // Trust is not regained: another host must not pick what we ask the controller.
            if leaves {
                trust = Trust::Stranger;
            }
            url = next;
        }
        Err(Error::new(
            ErrorKind::LimitExceeded,
            format!("more than {limit} redirects; raise max_redirects if that is expected"),
        )
        .into())
    }

    /// Jenkins answers most actions with a redirect to one of its pages, under whatever host it
    /// believes to have. A proxy that wants a login, or HTTPS, redirects too and does nothing.
    pub(super) async fn check_redirect_means_done(&self, url: &Url, response: &Response) -> Result<()> {
        let status = response.status();
        let Some(next) = response.location().and_then(|location| url.join(&location).ok()) else {
            return Err(Error::new(ErrorKind::UnexpectedReply, "a redirect leads nowhere").with_status(status));
        };
        let same_route = next.path().trim_end_matches('/') == url.path().trim_end_matches('/');
        if !matches!(status, 302 | 303) || same_route || is_login(&next, &self.transport.base) {
            return Err(diverted(&next, &self.transport.base, status));
        }
        if next.origin() != url.origin() && !next.path().contains("/queue/item/") {
            let probe = Request::new(self.transport.clone(), Method::GET, Ok("whoAmI/api/json".into()), String::new());
            let answer = probe.read().await.and_then(|reply| reply.reply::<IgnoredAny>());
            if answer.is_err_and(|error| error.kind() == ErrorKind::NotJenkins) {
                return Err(diverted(&next, &self.transport.base, status));
            }
        }
        Ok(())
    }
}

fn last_segment(url: &Url) -> Option<&str> {
    url.path().rsplit('/').find(|segment| !segment.is_empty())
}

fn is_login(url: &Url, base: &Url) -> bool {
    const PAGES: [&str; 7] = ["login", "commencelogin", "signin", "sign_in", "authorize", "sso", "oauth2"];
    const OWNERS_OF_NAMES: [&str; 7] = ["job", "view", "computer", "user", "domain", "log", "process"];
    let path = url.path().strip_prefix(base.path()).unwrap_or(url.path()).to_ascii_lowercase();
    let mut segments = path.split('/').take_while(|segment| !OWNERS_OF_NAMES.contains(segment));
    segments.any(|segment| PAGES.contains(&segment))
        || url.query_pairs().any(|(name, _)| matches!(&*name, "redirect_uri" | "SAMLRequest"))
}

fn diverted(to: &Url, base: &Url, status: u16) -> Error {
    let advice = if is_login(to, base) {
        "that is a login page, so the credentials did not get the request through"
    } else {
        "credentials go to the configured URL only, so configure that address if it is the controller"
    };
    let place = format!("{}{}", to.origin().ascii_serialization(), to.path().split(';').next().unwrap_or_default());
    let error = Error::new(ErrorKind::NotJenkins, format!("redirected to {place}; {advice}")).with_status(status);
    if is_login(to, base) { error.lasting() } else { error }
}
