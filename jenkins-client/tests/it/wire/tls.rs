use std::sync::Arc;

use jenkins_client::ErrorKind;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use tokio_rustls::rustls::pki_types::PrivateKeyDer;
use tokio_rustls::rustls::server::WebPkiClientVerifier;
use tokio_rustls::rustls::{RootCertStore, ServerConfig};

use crate::support::{Reply, Server, builder, fails};

/// A server, the PEM of its authority, and the PEM identity of a client that it accepts.
async fn private_server(wants_client_certificate: bool) -> (Server, String, String) {
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    authority.distinguished_name.push(DnType::CommonName, "Test authority");
    let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
    let issue = || {
        let key = KeyPair::generate().unwrap();
        (CertificateParams::new(["127.0.0.1".to_owned()]).unwrap().signed_by(&key, &authority).unwrap(), key)
    };
    let ((certificate, key), (client_certificate, client_key)) = (issue(), issue());

    let mut roots = RootCertStore::empty();
    roots.add(authority.der().clone()).unwrap();
    let provider = Arc::new(tokio_rustls::rustls::crypto::aws_lc_rs::default_provider());
    let clients = WebPkiClientVerifier::builder_with_provider(Arc::new(roots), provider.clone());
    let clients = if wants_client_certificate { clients } else { clients.allow_unauthenticated() };
    let config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_client_cert_verifier(clients.build().unwrap())
        .with_single_cert(vec![certificate.der().clone()], PrivateKeyDer::Pkcs8(key.serialize_der().into()))
        .unwrap();
    let server = Server::start_with(Some(Arc::new(config).into()), |_| Reply::json("{}")).await;
    (server, authority.pem(), client_key.serialize_pem() + &client_certificate.pem())
}

#[tokio::test]
async fn private_authority_is_trusted_only_when_given() {
    let (server, authority, _) = private_server(false).await;
    fails(server.client().info().await, ErrorKind::Tls);
    builder(&server.url).token("alice", "t").tls_root_certificates(authority).build().unwrap().info().await.unwrap();
    assert!(server.last().header("authorization").is_some());
    builder(&server.url).tls_danger_accept_any_certificate().build().unwrap().info().await.unwrap();
    fails(builder(&server.url).tls_root_certificates("not PEM").build(), ErrorKind::Invalid);
}

#[tokio::test]
async fn client_certificate_is_presented() {
    let (server, authority, identity) = private_server(true).await;
    let trusting = || builder(&server.url).tls_root_certificates(authority.clone());
    assert!(trusting().build().unwrap().info().await.is_err() && server.seen().is_empty());
    trusting().tls_identity(identity).build().unwrap().info().await.unwrap();
    fails(trusting().tls_identity("not PEM").build(), ErrorKind::Invalid);
}

#[tokio::test]
async fn tls_goes_through_a_tunnel_that_sees_no_credentials() {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};

    let (server, authority, identity) = private_server(true).await;
    let address = server.url.trim_start_matches("https://").to_owned();
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let proxy = format!("http://{}", listener.local_addr().unwrap());
    let tunnel = tokio::spawn(async move {
        let (mut client, mut head) = (listener.accept().await.unwrap().0, String::new());
        while !head.ends_with("\r\n\r\n") {
            head.push(client.read_u8().await.unwrap().into());
        }
        client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").await.unwrap();
        let mut controller = tokio::net::TcpStream::connect(&address).await.unwrap();
        tokio::spawn(async move { tokio::io::copy_bidirectional(&mut client, &mut controller).await });
        assert!(head.starts_with(&format!("CONNECT {address} ")) && !head.to_lowercase().contains("authorization"));
    });
    let builder = builder(&server.url).token("alice", "t").tls_root_certificates(authority).tls_identity(identity);
    builder.proxy(proxy).build().unwrap().info().await.unwrap();
    tunnel.await.unwrap();
    assert!(server.last().header("authorization").is_some());
}
