use reqwest::{ClientBuilder, Identity};
use secrecy::ExposeSecret;

use super::{BAD_IDENTITY, Roots, Tls, trusting};
use crate::{Error, Result};

pub(super) fn configure(http: ClientBuilder, tls: &Tls, roots: Roots) -> Result<ClientBuilder> {
    let http = trusting(http.tls_backend_native(), tls, roots)?;
    let Some(pem) = &tls.identity else { return Ok(http) };
    let (chain, key) = (blocks(pem.expose_secret(), "CERTIFICATE"), blocks(pem.expose_secret(), "PRIVATE KEY"));
    let identity = Identity::from_pkcs8_pem(chain.as_bytes(), key.as_bytes()).map_err(|_| {
        Error::invalid(BAD_IDENTITY).with_hint("native-tls takes only a PKCS #8 key, as `openssl pkey` writes it")
    })?;
    Ok(http.identity(identity))
}

/// The system's libraries take the key and the chain apart.
fn blocks(pem: &str, label: &str) -> String {
    let (start, end) = (format!("-----BEGIN {label}-----"), format!("-----END {label}-----"));
    let bodies = pem.split(&start).skip(1).filter_map(|rest| Some(rest.split_once(&end)?.0));
    bodies.map(|body| format!("{start}{body}{end}\n")).collect()
}
