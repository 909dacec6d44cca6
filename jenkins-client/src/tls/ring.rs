//! reqwest would take the provider from a default for the whole process, which is the program's to set.

use std::sync::Arc;

use reqwest::ClientBuilder;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls12_signature, verify_tls13_signature};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::{ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme};
use rustls_platform_verifier::Verifier;
use secrecy::ExposeSecret;

use super::{BAD_IDENTITY, BAD_ROOTS, Roots, Tls, setup_failed};
use crate::{Error, Result};

pub(super) fn configure(http: ClientBuilder, tls: &Tls, roots: Roots) -> Result<ClientBuilder> {
    let mut own = Vec::new();
    for pem in &tls.roots {
        own.extend(certificates(pem).ok_or_else(|| Error::invalid(BAD_ROOTS))?);
    }
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let config = ClientConfig::builder_with_provider(provider.clone());
    let config = config.with_safe_default_protocol_versions().map_err(setup_failed)?;
    let config = if tls.accepts_any_certificate {
        let verifier = AnyCertificate(provider.signature_verification_algorithms);
        config.dangerous().with_custom_certificate_verifier(Arc::new(verifier))
    } else if roots == Roots::OwnOnly {
        let mut store = RootCertStore::empty();
        own.into_iter().try_for_each(|root| store.add(root)).map_err(setup_failed)?;
        config.with_root_certificates(store)
    } else {
        let verifier = Verifier::new_with_extra_roots(own, provider).map_err(setup_failed)?;
        config.dangerous().with_custom_certificate_verifier(Arc::new(verifier))
    };
    let config = match tls.identity.as_ref().map(|pem| pem.expose_secret().as_bytes()) {
        Some(pem) => certificates(pem)
            .zip(PrivateKeyDer::from_pem_slice(pem).ok())
            .and_then(|(chain, key)| config.with_client_auth_cert(chain, key).ok())
            .ok_or_else(|| Error::invalid(BAD_IDENTITY))?,
        None => config.with_no_client_auth(),
    };
    Ok(http.tls_backend_preconfigured(config))
}

fn certificates(pem: &[u8]) -> Option<Vec<CertificateDer<'static>>> {
    CertificateDer::pem_slice_iter(pem).collect::<Result<Vec<_>, _>>().ok().filter(|found| !found.is_empty())
}

#[derive(Debug)]
struct AnyCertificate(WebPkiSupportedAlgorithms);

impl ServerCertVerifier for AnyCertificate {
    fn verify_server_cert(
        &self,
        _: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(message, certificate, signature, &self.0)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(message, certificate, signature, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}
