//! The controller itself.

// First, so that the documentation starts with the constructors.
mod jenkins;

mod admin;
mod approvals;
mod casc;
mod info;
mod locks;
mod logging;
mod script;

pub use admin::{Admin, Jar};
pub use approvals::{PendingApprovals, PendingScript, ScriptApprovals};
pub use casc::CascProblem;
pub use info::{ControllerInfo, Identity, Load, LoadHistory, LoadSeries};
pub use jenkins::Jenkins;
pub use locks::{Lock, LockInfo};
pub use logging::{LogLevel, LogRecorder};
pub use script::Script;
