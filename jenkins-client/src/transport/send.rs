//! A request's way to the server: permit, crumb, redirects, retries.

use std::sync::atomic::Ordering;
use std::sync::{Arc, PoisonError};
use std::time::Duration;

use futures_util::future::BoxFuture;
use reqwest::header::{
    ACCEPT_ENCODING, ACCEPT_LANGUAGE, AUTHORIZATION, CONTENT_LENGTH, CONTENT_TYPE, HeaderMap, HeaderValue,
};
use reqwest::{Method, RequestBuilder};
use secrecy::ExposeSecret;
use tracing::{Instrument, Span};
use url::Url;

use super::crumb::CrumbUse;
use super::download::Incoming;
use super::retry::Failure;
use super::{
    Auth, Backoff, Download, OutgoingRequest, Request, Response, Token, failure, redirect, sensitive_header, upload,
};
use crate::{Error, ErrorKind, Result};

const FORM: &str = "application/x-www-form-urlencoded; charset=utf-8";
const MAY_HAVE_HAPPENED: &str = "the request may have taken effect and was not repeated";
/// An upload gets a second more to finish for each of these.
const SLOWEST_UPLOAD_BYTES_PER_SECOND: u64 = 64 << 10;

impl Request {
    /// The future is boxed so that all below is compiled once, here, and not again in each crate that awaits it.
    #[inline(never)]
    pub(super) fn whole_reply(&self) -> BoxFuture<'_, Result<Response>> {
        if self.method == Method::GET { Box::pin(self.read()) } else { Box::pin(self.write()) }
    }

    /// Boxed like [`whole_reply`](Self::whole_reply).
    #[inline(never)]
    pub(super) fn streamed_reply(&self) -> BoxFuture<'_, Result<Download>> {
        Box::pin(self.open())
    }

    pub(super) async fn read(&self) -> Result<Response> {
        self.retrying(|| async {
            let _permit = self.transport.in_flight.acquire().await;
            let incoming = self.follow_redirects(redirect::Reach::Controller).await?;
            self.judge(incoming.buffer().await?)
        })
        .await
    }

    async fn open(&self) -> Result<Download> {
        if self.method != Method::GET {
            return Err(Error::invalid("only a GET can be downloaded"));
        }
        self.retrying(|| async {
            let _permit = self.transport.in_flight.acquire().await;
            let incoming = self.follow_redirects(redirect::Reach::AnyHost).await?;
            if incoming.status().is_success() && (self.accepts_html || !super::response::is_html(incoming.headers())) {
                return Ok(Download::new(incoming));
            }
            Err(self.refusal(&incoming.buffer().await?))
        })
        .await
    }

    async fn write(&self) -> Result<Response> {
        let url = self.url()?;
        let crumb = match self.crumb {
            CrumbUse::AsNeeded => self.transport.crumb().await?,
            CrumbUse::Never => None,
            CrumbUse::ForJavaScript => Some(self.transport.renew_crumb(self.transport.crumb().await?.as_ref()).await?),
        };
        let mut response = self.write_once(&url, crumb.as_deref()).await?;
        // The crumb is checked before the action runs, so this repeats nothing.
        if failure::is_crumb_refusal(&response) {
            let fresh = self.transport.renew_crumb(crumb.as_ref()).await?;
            response = self.write_once(&url, Some(&fresh)).await?;
        }
        if (300..400).contains(&response.status()) {
            self.check_redirect_means_done(&url, &response).await?;
            return Ok(response);
        }
        self.judge(response).map_err(|failure| match failure.error.status() {
            // A gateway may have passed the request on before it gave up.
            Some(408 | 499 | 502..) => failure.error.with_hint(MAY_HAVE_HAPPENED),
            Some(500) if !failure.from_jenkins => failure.error.with_hint(MAY_HAVE_HAPPENED),
            _ => failure.error,
        })
    }

    /// Tries again only while no connection was made.
    async fn write_once(&self, url: &Url, crumb: Option<&HeaderMap>) -> Result<Response> {
        self.retrying(|| async {
            let _permit = self.transport.in_flight.acquire().await;
            let mut headers = crumb.cloned().unwrap_or_default();
            if self.crumb == CrumbUse::ForJavaScript
                && let Some((_, crumb)) = crumb.into_iter().flatten().find(|(name, _)| *name != "cookie")
            {
                headers.insert("crumb", crumb.clone());
            }
            let incoming = self.exchange(url, redirect::Trust::Controller, redirect::Reach::Controller, &headers).await;
            let outcome = async { incoming?.buffer().await }.await;
            outcome.map_err(Failure::final_once_sent)
        })
        .await
    }

    async fn retrying<T, F>(&self, attempt: impl Fn() -> F) -> Result<T>
    where
        F: Future<Output = Result<T, Failure>>,
    {
        let attempts = async {
            let mut backoff = Backoff::new(&self.transport.limits);
            loop {
                let failure = match attempt().await {
                    Ok(value) => return Ok(value),
                    Err(failure) => failure,
                };
                if !failure.passing || !backoff.pause(failure.retry_after).await {
                    return Err(failure.error);
                }
                tracing::debug!(reason = failure.error.reason(), "retrying");
            }
        };
        attempts.instrument(self.span()).await
    }

    fn span(&self) -> Span {
        tracing::debug_span!("jenkins", request = self.context().request)
    }

    /// The headers for the controller, and the token among them if that is one which can be refreshed.
    async fn own_headers(&self, url: &Url) -> Result<(HeaderMap, Option<Arc<Token>>)> {
        let (mut headers, mut token, mut secrets) = (self.transport.headers.clone(), None, Vec::new());
        if self.is_anonymous {
            headers.remove(AUTHORIZATION);
        } else if let Auth::Refreshed(_, source) = &self.transport.auth {
            let auth = self.transport.auth.with(token.insert(source.token().await?));
            headers.extend(auth.header()?);
            secrets = auth.secrets();
        }
        headers.extend(self.headers.clone());
        for hook in &self.transport.hooks {
            let mut outgoing = OutgoingRequest { method: self.method.clone(), url: url.clone(), headers: Vec::new() };
            hook.0(&mut outgoing);
            for (name, value) in outgoing.headers {
                let (name, text) = sensitive_header(&name, value.expose_secret())?;
                headers.insert(name, text);
                secrets.push(value);
            }
        }
        self.late_secrets.lock().unwrap_or_else(PoisonError::into_inner).extend(secrets);
        Ok((headers, token))
    }

    async fn attach_body(&self, builder: RequestBuilder) -> Result<(RequestBuilder, u64)> {
        Ok(if let Some(body) = &self.body {
            (builder.body(body.clone()), body.len() as u64)
        } else if !self.files.is_empty() {
            let (form, size) = upload::multipart(&self.files, &self.fields).await?;
            (builder.multipart(form), size)
        } else if !self.fields.is_empty() {
            let form = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.fields).finish();
            let size = form.len() as u64;
            (builder.header(CONTENT_TYPE, FORM).body(form), size)
        } else {
            // Some proxies refuse a POST without a length, and a job with a file parameter one without a type.
            let mut empty_form = HeaderMap::from_iter([(CONTENT_LENGTH, HeaderValue::from(0))]);
            if !self.headers.contains_key(CONTENT_TYPE) {
                empty_form.insert(CONTENT_TYPE, HeaderValue::from_static(FORM));
            }
            (builder.headers(empty_form), 0)
        })
    }

    /// One request and the head of its reply. A 401 comes before any action, so a stale token is replaced and tried.
    pub(super) async fn exchange(
        &self,
        url: &Url,
        trust: redirect::Trust,
        reach: redirect::Reach,
        crumb: &HeaderMap,
    ) -> Result<Incoming, Failure> {
        let limits = &self.transport.limits;
        let compressed =
            limits.compression && reach == redirect::Reach::Controller && !self.headers.contains_key(ACCEPT_ENCODING);
        let mut may_refresh = true;
        loop {
            let (headers, token) = match trust {
                redirect::Trust::Controller => self.own_headers(url).await?,
                redirect::Trust::Stranger => (HeaderMap::new(), None),
            };
            // Jenkins translates its reasons, and ours are in English.
            let mut builder =
                self.transport.http.request(self.method.clone(), url.clone()).header(ACCEPT_LANGUAGE, "en");
            if compressed {
                builder = builder.header(ACCEPT_ENCODING, "gzip");
            }
            let builder = builder.headers(headers).headers(crumb.clone());
            let (builder, size) =
                if self.method == Method::GET { (builder, 0) } else { self.attach_body(builder).await? };
            let patience =
                limits.read_timeout.saturating_add(Duration::from_secs(size / SLOWEST_UPLOAD_BYTES_PER_SECOND));
            let sent = tokio::time::timeout(patience, builder.send()).await.map_err(|_| failure::stalled(patience))?;
            let response = sent.map_err(failure::of_connection)?;
            tracing::debug!(status = response.status().as_u16(), "answered");
            // Some gateways remove the header that names the version.
            let is_json = response
                .headers()
                .get(CONTENT_TYPE)
                .is_some_and(|kind| kind.as_bytes().starts_with(b"application/json"));
            if response.headers().contains_key("x-jenkins") || (response.status().is_success() && is_json) {
                self.transport.has_met_jenkins.store(true, Ordering::Relaxed);
            }
            if let (401, Auth::Refreshed(_, source), Some(token)) =
                (response.status().as_u16(), &self.transport.auth, &token)
                && std::mem::take(&mut may_refresh)
            {
                source.discard(token).await;
                continue;
            }
            return Ok(Incoming::new(response, self.context(), limits, compressed));
        }
    }

    fn judge(&self, response: Response) -> Result<Response, Failure> {
        let is_page = response.is_html() && !response.bytes().trim_ascii().is_empty();
        let succeeded = (200..300).contains(&response.status()) && (self.accepts_html || !is_page);
        if succeeded || self.accepted_status == Some(response.status()) {
            Ok(response)
        } else {
            Err(self.refusal(&response))
        }
    }
}

impl Failure {
    fn final_once_sent(mut self) -> Self {
        if !self.unsent {
            self.passing = false;
            if matches!(self.error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut) {
                self.error = self.error.with_hint(MAY_HAVE_HAPPENED);
            }
        }
        self
    }
}
