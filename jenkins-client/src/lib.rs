//! A client for the Jenkins REST API.
//!
//! [`Jenkins`] hands out handles, such as [`Job`], [`Build`], [`View`] and [`Node`]. A handle is
//! cheap, owns what it needs, and sends nothing until one of its `async` methods is awaited.
//!
//! # Run a build and follow its log
//!
//! ```
//! use futures_util::TryStreamExt;
//! use jenkins_client::{BuildResult, Jenkins};
//!
//! # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let mock = jenkins_mock::MockJenkins::start().await;
//! # mock.add_job("team/api")?;
//! # let url = mock.url();
//! let jenkins = Jenkins::builder(url).token("alice", "11aa22bb").build()?;
//! let build = jenkins.job("team/api").trigger().send().await?.started().await?;
//!
//! let mut log = build.follow_log();
//! while let Some(text) = log.try_next().await? {
//!     print!("{text}");
//! }
//! assert_eq!(build.finished().await?.result, Some(BuildResult::Success));
//! # Ok(()) }
//! ```
//!
//! # Tell errors apart
//!
//! ```
//! use jenkins_client::{ErrorKind, Jenkins};
//!
//! # #[tokio::main] async fn main() -> jenkins_client::Result<()> {
//! # let mock = jenkins_mock::MockJenkins::start().await;
//! # let jenkins = Jenkins::builder(mock.url()).build()?;
//! match jenkins.job("team/old").delete().await {
//!     Err(error) if error.kind() == ErrorKind::NotFound => {}
//!     other => other?,
//! }
//! # Ok(()) }
//! ```
//!
//! Reads are repeated after a passing fault. A write that may have reached Jenkins never is. For
//! a route that has no method here, use [`Jenkins::get`] and [`Jenkins::post`]. The `blocking`
//! feature adds a module of that name with the same handles, without `async`.

#[cfg(feature = "blocking")]
pub mod blocking;

// The documentation lists methods in this order, and the constructors are here.
mod controller;

mod builder;
mod builds;
mod config_xml;
mod credentials;
mod error;
mod files;
mod items;
mod logs;
mod macros;
mod nodes;
mod page_url;
mod plugins;
mod queue;
mod streaming;
mod tls;
mod transport;
#[cfg(feature = "model")]
mod typed;
mod users;
mod views;
mod wait;
mod wire;
mod written;

pub use bytes::Bytes;
pub use futures_util::Stream;
pub use jenkins_core::ItemPath;
#[cfg(feature = "model")]
pub use jenkins_model;
pub use secrecy::{ExposeSecret, SecretString};
pub use url::Url;

pub use builder::JenkinsBuilder;
pub use builds::*;
pub use controller::*;
pub use credentials::*;
pub use error::{Error, ErrorKind, Result};
pub use files::*;
pub use items::*;
pub use logs::LogChunk;
pub use nodes::*;
pub use page_url::PageUrl;
pub use plugins::*;
pub use queue::*;
pub use streaming::Streaming;
pub use transport::{Download, OutgoingRequest, Request, Response, Token, TokenSource, Upload};
pub use users::*;
pub use views::*;
pub use wait::Wait;
