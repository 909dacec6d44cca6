//! The commands for builds. `target`, `watch` and `report` are what they share.

pub(crate) mod answer;
pub(crate) mod artifacts;
pub(crate) mod list;
pub(crate) mod logs;
mod report;
pub(crate) mod show;
pub(crate) mod start;
pub(crate) mod target;
pub(crate) mod tests;
pub(crate) mod watch;
