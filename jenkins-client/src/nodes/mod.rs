//! Nodes and labels.

mod agent;
mod executors;
mod info;
mod label;
mod node;

pub use agent::Agent;
pub use info::{Executor, Monitors, NodeInfo};
pub use label::{Label, LabelInfo};
pub use node::Node;
