use reqwest::{ClientBuilder, Identity};
use secrecy::ExposeSecret;

use super::{BAD_IDENTITY, Roots, Tls, trusting};
use crate::{Error, Result};

pub(super) fn configure(http: ClientBuilder, tls: &Tls, roots: Roots) -> Result<ClientBuilder> {
    let http = trusting(http.tls_backend_rustls(), tls, roots)?;
    let Some(pem) = &tls.identity else { return Ok(http) };
    Ok(http.identity(Identity::from_pem(pem.expose_secret().as_bytes()).map_err(|_| Error::invalid(BAD_IDENTITY))?))
}
