//! Keeps Jenkins controllers in step with definitions: [`plan`] reads and compares, [`Plan::apply`] writes.
//!
//! ```
//! use jenkins_sync::{Options, Servers, jenkins_client::Jenkins, jenkins_dsl::prelude::*, plan};
//!
//! # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let mock = jenkins_mock::MockJenkins::start().await;
//! # let url = mock.url();
//! let definitions = Definitions::builder("platform-ci").add(freestyle("api").step(shell("make"))).build()?;
//! let servers = Servers::from(Jenkins::builder(url).build()?);
//!
//! let changes = plan(&definitions, &servers, &Options::default()).await?;
//! println!("{changes}");
//! assert!(changes.apply().await.is_success());
//! assert!(plan(&definitions, &servers, &Options::default()).await?.is_empty());
//! # Ok(()) }
//! ```
//!
//! There is no local state. An item that is managed says so on the controller, in one line at the end of its
//! description. With the `cli` feature, a binary of your own gets the commands of `jenkinsctl` from one call.

mod apply;
mod change;
#[cfg(feature = "cli")]
pub mod cli;
mod decide;
mod error;
mod guard;
mod mark;
mod merge;
mod options;
mod plan;
mod pull;
mod remote;
mod servers;
mod snapshot;

pub use apply::{Outcome, Report, Step};
pub use change::{Action, Change, Kind, RefusalKind};
pub use error::{Error, ErrorKind, Result};
pub use jenkins_client;
pub use jenkins_dsl;
pub use mark::without_ownership_line;
pub use options::{Filter, Options, Progress, Prune};
pub use plan::{Detail, Plan, SavedPlan, ServerPlan, plan, plan_destroy, plan_retire};
pub use pull::{Pulled, pull};
pub use servers::{Servers, ServersFile};
