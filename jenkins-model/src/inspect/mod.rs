//! What a configuration holds, and what is wrong with it.

mod doubts;
mod label;
mod plugins;
mod report;
mod secrets;
mod walk;

pub use plugins::declared_plugins;
pub(crate) use plugins::{plugins, unloadable};
pub use report::{ComponentUse, Inspection, Problem, Severity};
pub(crate) use secrets::for_each_secret;
pub(crate) use walk::inspect;
