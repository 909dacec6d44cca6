use std::fmt;
use std::sync::Arc;

use reqwest::Method;
use secrecy::SecretString;
use url::Url;

/// A request that is about to be sent, as [`JenkinsBuilder::on_request`](crate::JenkinsBuilder::on_request) sees it.
pub struct OutgoingRequest {
    pub(super) method: Method,
    pub(super) url: Url,
    pub(super) headers: Vec<(String, SecretString)>,
}

impl OutgoingRequest {
    /// Its method, such as `POST`.
    pub fn method(&self) -> &str {
        self.method.as_str()
    }

    /// Its URL.
    pub fn url(&self) -> &Url {
        &self.url
    }

    /// Sets a header, which is treated as a secret. A name or value that HTTP does not allow fails the request.
    pub fn set_header(&mut self, name: &str, value: impl Into<SecretString>) {
        self.headers.push((name.to_owned(), value.into()));
    }
}

impl fmt::Debug for OutgoingRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.method, self.url.path())
    }
}

pub(crate) struct Hook(pub(crate) Arc<dyn Fn(&mut OutgoingRequest) + Send + Sync>);

impl fmt::Debug for Hook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Hook")
    }
}
