//! The controller itself.

mod admin;
mod casc;
mod info;
mod jenkins;
mod locks;
mod script;

pub use admin::{Admin, Jar, LogLevel};
pub use casc::CascProblem;
pub use info::{ControllerInfo, Identity, Load, LoadHistory, LoadSeries};
pub use jenkins::Jenkins;
pub use locks::{Lock, LockInfo};
pub use script::Script;
