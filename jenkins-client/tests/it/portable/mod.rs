//! Tests that hold on the mock and on a real controller alike. Each works in a folder of its own.
//!
//! A `portable` test runs on any controller. A `disposable` one changes the controller as a whole
//! or uses its script console, so it needs `JENKINS_TEST_DISPOSABLE=1` there, and runs alone.

mod administration;
mod builds;
mod coverage;
mod credentials;
mod files;
mod harness;
mod items;
mod lifecycle;
mod nodes;
mod parameters;
mod pipelines;
mod plugins;
mod queue;
mod reruns;
mod scm;
mod serializing;
mod stages;
mod tokens;
mod users;
mod views;
