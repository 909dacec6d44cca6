//! TLS, by whichever library the cargo features choose.

#[cfg_attr(feature = "native-tls", path = "native.rs")]
#[cfg_attr(all(not(feature = "native-tls"), feature = "ring"), path = "ring.rs")]
#[cfg_attr(all(not(any(feature = "native-tls", feature = "ring")), feature = "rustls"), path = "aws_lc.rs")]
#[cfg_attr(not(any(feature = "native-tls", feature = "ring", feature = "rustls")), path = "none.rs")]
mod backend;

use reqwest::{Client, ClientBuilder};
use secrecy::SecretString;
use url::Url;

use crate::{Error, ErrorKind, Result};

const IS_AVAILABLE: bool = cfg!(any(feature = "native-tls", feature = "ring", feature = "rustls"));
#[cfg(any(feature = "native-tls", feature = "ring", feature = "rustls"))]
const BAD_ROOTS: &str = "the root certificates are not PEM text with a BEGIN CERTIFICATE block";
#[cfg(any(feature = "native-tls", feature = "ring", feature = "rustls"))]
const BAD_IDENTITY: &str = "the client identity is not PEM text with an unencrypted private key and a certificate";

#[derive(Debug, Default)]
pub(crate) struct Tls {
    pub(crate) roots: Vec<Vec<u8>>,
    pub(crate) identity: Option<SecretString>,
    pub(crate) accepts_any_certificate: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Roots {
    WithTheSystems,
    OwnOnly,
}

impl Tls {
    pub(crate) fn client(&self, base: &Url, http: &dyn Fn() -> Result<ClientBuilder>) -> Result<Client> {
        if !IS_AVAILABLE && base.scheme() == "https" {
            let reason = "HTTPS needs one of jenkins-client's features rustls, ring and native-tls";
            return Err(Error::new(ErrorKind::Tls, reason));
        }
        let build = |roots| backend::configure(http()?, self, roots)?.build().map_err(setup_failed);
        // A machine without system certificates can still use plain HTTP or its own roots.
        build(Roots::WithTheSystems).or_else(|_| build(Roots::OwnOnly))
    }
}

fn setup_failed(cause: impl std::error::Error + Send + Sync + 'static) -> Error {
    Error::new(ErrorKind::Tls, "cannot set up TLS").caused_by(cause)
}

/// Sets which servers are trusted, for the libraries that reqwest sets up itself.
#[cfg(any(feature = "native-tls", all(feature = "rustls", not(feature = "ring"))))]
fn trusting(http: ClientBuilder, tls: &Tls, roots: Roots) -> Result<ClientBuilder> {
    let mut own = Vec::new();
    for pem in &tls.roots {
        match reqwest::Certificate::from_pem_bundle(pem) {
            Ok(found) if !found.is_empty() => own.extend(found),
            _ => return Err(Error::invalid(BAD_ROOTS)),
        }
    }
    let http = http.tls_danger_accept_invalid_certs(tls.accepts_any_certificate);
    Ok(if roots == Roots::OwnOnly { http.tls_certs_only(own) } else { http.tls_certs_merge(own) })
}
