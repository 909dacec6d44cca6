//! Typed, lossless Jenkins job and view configurations. No I/O and no async.
//!
//! ```
//! use jenkins_model::{Item, item::Freestyle, step::Shell};
//!
//! let xml = "\
//! <project>
//!   <builders>
//!     <hudson.tasks.Shell>
//!       <command>make</command>
//!     </hudson.tasks.Shell>
//!     <com.example.NeverHeardOf plugin=\"example@1.0\"/>
//!   </builders>
//! </project>";
//!
//! let before = Item::from_xml(xml)?;
//! let mut item = before.clone();
//! for step in item.get_mut::<Freestyle>().into_iter().flat_map(|job| &mut job.steps) {
//!     if let Some(shell) = step.get_mut::<Shell>() {
//!         shell.command = "make test".into();
//!     }
//! }
//! assert_eq!(item.to_xml(), xml.replace("make", "make test"));
//! assert_eq!(before.diff(&item).to_string(), "~ builders/Shell/command: make -> make test\n");
//! # Ok::<(), jenkins_model::Error>(())
//! ```
//!
//! A component is a plain struct. It remembers how it was laid out and what it did not understand, so reading adds
//! nothing and drops nothing. Each extension point has a module, and in it a slot such as [`step::Step`] that holds any
//! one component, typed or raw: see [`AnyComponent`]. To declare your own, see [`component`](macro@component).

// Lets the macros name this crate the same way from inside and from outside.
extern crate self as jenkins_model;

mod component;
mod components;
mod inspect;
mod json;
mod meaning;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod reflect;
mod spelling;

pub use component::{AnyComponent, BuildResult, Component, Cron, Defined, Fits, replace_or_push};
pub use components::{
    axis, column, condition, item, item::Item, job_filter, parameter, permission, property, publisher, reporter, scm,
    source, step, trigger, view, view::View, wrapper,
};
pub use inspect::{ComponentUse, Inspection, Problem, Severity, declared_plugins};
pub use jenkins_core::{
    Error, ErrorKind, ItemPath, Printable, Result, Secret, SecretForm, SecretString, check_name, cron, xml,
};
#[doc = include_str!("component/declaring.md")]
pub use jenkins_derive::component;
/// Each variant is stored as its name in `SCREAMING_SNAKE_CASE`, or as `#[xml("...")]` says. The first is the default,
/// or the one marked `#[default]`. Text that matches no variant is kept as it was, and reported.
pub use jenkins_derive::text_enum;
pub use meaning::{Diff, Difference, DifferenceKind, jenkinsfile::JenkinsfileSettings};
