//! Define Jenkins jobs and views in Rust. Mistakes stop at the compiler, or at [`build`](DefinitionsBuilder::build).
//!
//! ```
//! use jenkins_dsl::prelude::*;
//!
//! // A template is a function.
//! fn service(name: &str) -> Definition<Freestyle> {
//!     freestyle(format!("team/{name}"))
//!         .label("linux && docker")
//!         .parameter(choice_param("TARGET", ["dev", "prod"]))
//!         .scm(git(format!("https://git.example.com/{name}.git")).branch("*/main").credentials("git"))
//!         .trigger(cron("H 2 * * *"))
//!         .step(shell("make test"))
//!         .publisher(junit("reports/**/*.xml"))
//! }
//!
//! let definitions = Definitions::builder("platform-ci")
//!     .add(folder("team"))
//!     .extend(["api", "web"].map(service))
//!     .add(list_view("team/Services").regex(".*"))
//!     .build()?;
//! assert_eq!(definitions.entries().len(), 4);
//! # Ok::<(), jenkins_dsl::Invalid>(())
//! ```
//!
//! The components, their builder functions and their setters are those of [`jenkins_model`]. This crate adds paths,
//! validation and the definitions folder. It is light enough for `build.rs`: see [`build_script`].

mod build_script;
pub mod declarative;
mod define;
mod definitions;
mod files;
mod folder;
mod inputs;
mod parallel;
pub mod prelude;

pub use build_script::build_script;
pub use define::{
    Definition, HasAxes, HasLabel, HasParameters, HasPublishers, HasSteps, HasTriggers, HasWrappers, constructors::*,
};
pub use definitions::{
    Addable, AnyDefinition, Definitions, DefinitionsBuilder, Entry, EntryKind, Finding, Invalid, Origin, UserContent,
    user_content,
};
pub use folder::{WriteError, Written};
pub use inputs::env_secret;
pub use jenkins_model;
