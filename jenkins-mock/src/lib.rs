//! A stateful fake Jenkins, for testing code that talks to one.
//!
//! It speaks the remote API over HTTP on 127.0.0.1, so it serves any client in any language. It
//! keeps items, views, builds, nodes, plugins and credentials, and refuses what Jenkins refuses, with
//! the same status. It never executes a job's scripts: a build does what its [`BuildScript`] says,
//! and without one it succeeds at once.
//!
//! ```
//! use jenkins_mock::{BuildResult, BuildScript, Fault, MockJenkins};
//!
//! # #[tokio::main(flavor = "current_thread")] async fn main() -> Result<(), jenkins_mock::Error> {
//! let mock = MockJenkins::start().await;
//! mock.add_job("team/api")?;
//! mock.script_builds("team/api", BuildScript::new().log("oh no\n").result(BuildResult::Failure));
//! mock.inject(Fault::status(503).on("GET", "/consoleText"));
//!
//! // Run the code under test against `mock.url()`. Here the test starts the build itself.
//! mock.run_build("team/api")?;
//!
//! assert_eq!(mock.builds("team/api")[0].result, Some(BuildResult::Failure));
//! assert!(mock.unserved().is_empty());
//! # Ok(()) }
//! ```
//!
//! - [`MockJenkinsBuilder`] sets up users, a context path, the version and plugins.
//! - [`Controller`] preloads, scripts, injects [`Fault`]s and inspects.
//! - [`MockJenkins`] runs on wiremock: it records requests, and takes mocks of your own.
//! - [`StreamingJenkins`] runs on hyper, for long runs and bodies of any size.
//!
//! A route that the fake does not serve is answered with a 501 that names it.

mod beans;
mod builder;
mod config;
mod controller;
mod error;
mod export;
mod fault;
mod http;
mod installation;
mod routes;
mod script;
mod serve;
mod state;
mod user;

pub use builder::{MockJenkinsBuilder, Resave, Restart};
pub use controller::{BuildRecord, Controller, QueueRecord};
pub use error::{Error, ErrorKind};
pub use fault::Fault;
pub use http::Request;
pub use script::{BuildResult, BuildScript, Commit, Content, CoverageCounter, Input, ScanScript, TestCase};
pub use serve::{MockJenkins, StreamingJenkins};
pub use user::{Permission, User};
pub use wiremock;
