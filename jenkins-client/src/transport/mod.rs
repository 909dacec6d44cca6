//! The one place that builds URLs and sends requests.

mod auth;
mod crumb;
mod download;
mod failure;
#[cfg(feature = "gzip")]
mod gzip;
mod hook;
pub(crate) mod html;
mod listing;
mod redirect;
mod request;
mod resource;
mod response;
mod retry;
mod send;
mod token;
mod upload;

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use reqwest::header::HeaderMap;
use secrecy::SecretString;
use tokio::sync::{Mutex, Semaphore};
use url::Url;

pub(crate) use auth::{Auth, sensitive_header};
pub use download::Download;
pub(crate) use hook::Hook;
pub use hook::OutgoingRequest;
pub use request::Request;
pub(crate) use resource::Resource;
pub use response::Response;
use retry::Backoff;
pub use token::{Token, TokenSource};
pub use upload::Upload;

#[derive(Debug, Clone)]
pub(crate) struct Limits {
    pub(crate) read_timeout: Duration,
    pub(crate) retries: u32,
    pub(crate) retry_delay: Duration,
    pub(crate) poll_interval: Duration,
    pub(crate) in_flight: usize,
    pub(crate) reply_size: usize,
    pub(crate) redirects: u32,
    pub(crate) compression: bool,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            read_timeout: Duration::from_secs(60),
            retries: 3,
            retry_delay: Duration::from_millis(250),
            poll_interval: Duration::from_secs(1),
            in_flight: 16,
            reply_size: 64 << 20,
            redirects: 10,
            compression: cfg!(feature = "gzip"),
        }
    }
}

/// What all handles of one client share.
pub(crate) struct Transport {
    http: reqwest::Client,
    pub(crate) base: Url,
    auth: Auth,
    /// Sent to the controller's origin only.
    headers: HeaderMap,
    hooks: Vec<Hook>,
    /// Struck from whatever a server says back.
    secrets: Vec<SecretString>,
    pub(crate) limits: Limits,
    in_flight: Semaphore,
    crumb: Mutex<crumb::CrumbState>,
    has_met_jenkins: AtomicBool,
}

impl Transport {
    pub(crate) fn new(
        http: reqwest::Client,
        base: Url,
        auth: Auth,
        headers: HeaderMap,
        hooks: Vec<Hook>,
        secrets: Vec<SecretString>,
        limits: Limits,
    ) -> Self {
        let in_flight = Semaphore::new(limits.in_flight.min(Semaphore::MAX_PERMITS));
        Self {
            http,
            base,
            auth,
            headers,
            hooks,
            secrets,
            limits,
            in_flight,
            crumb: Mutex::default(),
            has_met_jenkins: false.into(),
        }
    }

    /// Whether Jenkins has ever answered, so that the URL is known to be right.
    pub(crate) fn has_met_jenkins(&self) -> bool {
        self.has_met_jenkins.load(Ordering::Relaxed)
    }
}

impl fmt::Debug for Transport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.base.as_str())
    }
}
