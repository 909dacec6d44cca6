use std::sync::Arc;

use reqwest::Method;
use reqwest::header::{HeaderMap, SET_COOKIE};
use serde::Deserialize;

use super::{Auth, Request, Transport, sensitive_header};
use crate::Result;
use crate::error::Optional;

/// A crumb and the session cookie that it is valid with. Empty when protection is off.
pub(super) type Crumb = Arc<HeaderMap>;
pub(super) type CrumbState = Option<Crumb>;

/// Which crumb a write carries.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum CrumbUse {
    AsNeeded,
    /// For a route that is exempt, whose caller may not be allowed to ask for one.
    Never,
    /// A method that a page's JavaScript calls wants it even with an API token, and under a second name.
    ForJavaScript,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Issued {
    crumb: String,
    crumb_request_field: String,
}

impl Transport {
    /// The crumb to try first. An API token needs none, unless Jenkins has asked for one before.
    pub(super) async fn crumb(self: &Arc<Self>) -> Result<Option<Crumb>> {
        if matches!(self.auth, Auth::Token(..) | Auth::Refreshed(Some(_), _)) {
            return Ok(self.crumb.lock().await.clone());
        }
        self.renew_crumb(None).await.map(Some)
    }

    /// Replaces `stale`, once for all the requests that were refused with it.
    pub(super) async fn renew_crumb(self: &Arc<Self>, stale: Option<&Crumb>) -> Result<Crumb> {
        let mut state = self.crumb.lock().await;
        if let Some(current) = &*state
            && !stale.is_some_and(|stale| Arc::ptr_eq(stale, current))
        {
            return Ok(current.clone());
        }
        let crumb = Arc::new(self.fetch_crumb().await?);
        *state = Some(crumb.clone());
        Ok(crumb)
    }

    async fn fetch_crumb(self: &Arc<Self>) -> Result<HeaderMap> {
        let request = Request::new(self.clone(), Method::GET, Ok("crumbIssuer/api/json".into()), "get a crumb".into());
        let mut headers = HeaderMap::new();
        let Some(response) = request.read().await.optional()? else { return Ok(headers) };
        let issued: Issued = response.reply()?;
        headers.extend([sensitive_header(&issued.crumb_request_field, &issued.crumb)?]);

        let set = response.headers.get_all(SET_COOKIE).into_iter();
        let session = set.filter_map(|cookie| cookie.to_str().ok()?.split(';').next());
        let configured = self.headers.get("cookie").and_then(|cookie| cookie.to_str().ok());
        let cookies: Vec<&str> = configured.into_iter().chain(session).collect();
        if !cookies.is_empty() {
            headers.extend([sensitive_header("cookie", &cookies.join("; "))?]);
        }
        Ok(headers)
    }
}
