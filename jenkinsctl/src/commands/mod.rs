//! One module for each command, or for a few that belong together. The sync commands are in `jenkins-sync`.

pub(crate) mod builds;
pub(crate) mod check;
pub(crate) mod convert;
pub(crate) mod cron;
pub(crate) mod diff;
pub(crate) mod items;
pub(crate) mod jenkinsfile;
pub(crate) mod jobs;
pub(crate) mod mock;
pub(crate) mod pull;
pub(crate) mod server;

use jenkins_terminal::Failure;

/// Prints a value as one line of JSON.
fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    jenkins_terminal::print_json(&(serde_json::to_string(value)? + "\n"))
}
