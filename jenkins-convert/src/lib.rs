//! Turns Jenkins configurations into code that a person would keep. No I/O.
//!
//! ```
//! use jenkins_convert::{Source, jenkins_model::AnyComponent, to_rust};
//!
//! let xml = "<project><canRoam>true</canRoam><builders>
//!     <hudson.tasks.Shell><command>make</command></hudson.tasks.Shell>
//! </builders></project>";
//! let converted = to_rust(&[Source::new("api".parse()?, AnyComponent::from_xml(xml)?)]);
//! assert!(converted.code.contains(r#"freestyle("api").step(shell("make"))"#));
//! # Ok::<(), jenkins_convert::jenkins_model::Error>(())
//! ```
//!
//! What has no type becomes raw XML, or in a crate gets a [drafted declaration](to_declarations). Only what the controller
//! itself records is dropped, and from Rust also [what a Jenkinsfile declared](Source::as_defined).
//! A secret in plain text becomes a look-up in the environment, and the [`Report`] names it.

mod groovy;
mod group;
mod names;
mod recorded;
mod report;
mod rust;
mod secrets;

pub use groovy::to_groovy;
pub use jenkins_model;
use jenkins_model::{AnyComponent, ItemPath};
pub use report::{Report, SecretVariable};
pub use rust::{RustCrate, Sdk, to_declarations, to_partial_rust_crate, to_rust, to_rust_crate};

/// An item or a view to convert, with its full name.
#[derive(Debug, Clone)]
pub struct Source {
    path: ItemPath,
    config: AnyComponent,
}

impl Source {
    /// A configuration under this full name.
    pub fn new(path: ItemPath, config: impl Into<AnyComponent>) -> Self {
        Self { path, config: config.into() }
    }

    /// The full name.
    pub fn path(&self) -> &ItemPath {
        &self.path
    }

    /// The configuration.
    pub fn config(&self) -> &AnyComponent {
        &self.config
    }

    /// The configuration that the Rust output defines. It lacks what a Pipeline's Jenkinsfile declared on its last build,
    /// since a sync keeps that and would otherwise undo each change to the Jenkinsfile.
    pub fn as_defined(&self) -> AnyComponent {
        recorded::definition_in(&self.config).0
    }
}

/// Source code in one file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Converted {
    /// The code.
    pub code: String,
    /// What to know about it.
    pub report: Report,
}
