//! Build steps.

mod analysis;
mod ansible;
mod builtin;
mod conditional;
mod config_files;
mod copy_artifacts;
mod docker;
mod docker_commands;
mod dotnet;
mod envinject;
mod file_operations;
mod github_integration;
mod google_storage;
mod groovy;
mod http_request;
mod interpreters;
mod job_dsl;
mod jvm_tools;
mod maven;
mod multijob;
mod native_tools;
mod nexus;
mod other_jobs;
mod remote_trigger;
mod script_security;
mod scripts;
mod ssh;
mod status;
mod test_harness;
mod testlink;
mod trigger_builds;
mod xcode;

pub use analysis::*;
pub use ansible::*;
pub use builtin::*;
pub use conditional::*;
pub use config_files::*;
pub use copy_artifacts::*;
pub use docker::*;
pub use docker_commands::*;
pub use dotnet::*;
pub use envinject::*;
pub use file_operations::*;
pub use github_integration::*;
pub use google_storage::*;
pub use groovy::*;
pub use http_request::*;
pub use interpreters::*;
pub use job_dsl::*;
pub use jvm_tools::*;
pub use maven::*;
pub use multijob::*;
pub use native_tools::*;
pub use nexus::*;
pub use other_jobs::*;
pub use remote_trigger::*;
pub use script_security::*;
pub use scripts::*;
pub use ssh::*;
pub use status::*;
pub use test_harness::*;
pub use testlink::*;
pub use trigger_builds::*;
pub use xcode::*;

crate::slot! {
    /// Any build step.
    pub Step = "step"
}
