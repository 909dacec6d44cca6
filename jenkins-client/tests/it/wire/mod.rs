//! Tests against a server that sends exact bytes, without the mock.

mod environment;
mod faults;
mod gateways;
mod logs;
mod outgoing;
mod redirects;
mod replies;
mod routes;
mod secrets;
#[cfg(any(feature = "native-tls", feature = "ring", feature = "rustls"))]
mod tls;
mod urls;
