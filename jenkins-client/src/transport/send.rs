//! A request's way to the server: permit, crumb, redirects, retries.

use std::time::Duration;

use reqwest::header::{ACCEPT_LANGUAGE, AUTHORIZATION, CONTENT_LENGTH, CONTENT_TYPE, HeaderMap, HeaderValue};
use reqwest::{Method, RequestBuilder};
use tracing::{Instrument, Span};
use url::Url;

use super::download::Incoming;
use super::retry::Failure;
use super::{Backoff, Download, Request, Response, failure, redirect, upload};
use crate::{Error, ErrorKind, Result};

const FORM: &str = "application/x-www-form-urlencoded; charset=utf-8";
/// An upload gets a second more to finish for each of these.
const SLOWEST_UPLOAD_BYTES_PER_SECOND: u64 = 64 << 10;

impl Request {
    pub(super) async fn read(&self) -> Result<Response> {
        self.retrying(|| async {
            let _permit = self.transport.in_flight.acquire().await;
            let incoming = self.follow_redirects(redirect::Reach::Controller).await?;
            self.judge(incoming.buffer().await?)
        })
        .await
    }

    pub(super) async fn open(&self) -> Result<Download> {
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

    pub(super) async fn write(&self) -> Result<Response> {
        let url = self.url()?;
        let crumb = self.transport.crumb().await?;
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
        self.judge(response).map_err(|failure| failure.error)
    }

    /// Tries again only while no connection was made.
    async fn write_once(&self, url: &Url, crumb: Option<&HeaderMap>) -> Result<Response> {
        self.retrying(|| async {
            let _permit = self.transport.in_flight.acquire().await;
            let builder =
                self.start(url.clone(), redirect::Trust::Controller).headers(crumb.cloned().unwrap_or_default());
            let (builder, size) = self.attach_body(builder).await?;
            let allowance = Duration::from_secs(size / SLOWEST_UPLOAD_BYTES_PER_SECOND);
            let outcome = async { self.exchange(builder, allowance).await?.buffer().await }.await;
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

    pub(super) fn start(&self, url: Url, trust: redirect::Trust) -> RequestBuilder {
        // Jenkins translates its reasons, and ours are in English.
        let builder = self.transport.http.request(self.method.clone(), url).header(ACCEPT_LANGUAGE, "en");
        match trust {
            redirect::Trust::Controller => {
                let mut shared = self.transport.headers.clone();
                if self.is_anonymous {
                    shared.remove(AUTHORIZATION);
                }
                builder.headers(shared).headers(self.headers.clone())
            }
            redirect::Trust::Stranger => builder,
        }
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

    pub(super) async fn exchange(&self, builder: RequestBuilder, allowance: Duration) -> Result<Incoming, Failure> {
        let limits = &self.transport.limits;
        let patience = limits.read_timeout.saturating_add(allowance);
        let sent = tokio::time::timeout(patience, builder.send()).await.map_err(|_| failure::stalled(patience))?;
        let response = sent.map_err(failure::of_connection)?;
        tracing::debug!(status = response.status().as_u16(), "answered");
        Ok(Incoming::new(response, self.context(), limits))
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
                self.error = self.error.with_hint("the request may have taken effect and was not repeated");
            }
        }
        self
    }
}
