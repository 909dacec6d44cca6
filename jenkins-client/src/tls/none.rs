use reqwest::ClientBuilder;

use super::{Roots, Tls};
use crate::{Error, Result};

pub(super) fn configure(http: ClientBuilder, tls: &Tls, _: Roots) -> Result<ClientBuilder> {
    if !tls.roots.is_empty() || tls.identity.is_some() || tls.accepts_any_certificate {
        return Err(Error::invalid("TLS options need one of jenkins-client's features rustls, ring and native-tls"));
    }
    Ok(http)
}
