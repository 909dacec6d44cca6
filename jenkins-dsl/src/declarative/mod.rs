//! Declarative Jenkinsfiles, whose parameters, triggers and options are the model's own components.
//!
//! ```
//! use jenkins_dsl::{declarative as ci, prelude::*};
//!
//! let file = ci::pipeline(ci::label("linux"))
//!     .parameter(choice_param("TARGET", ["dev", "prod"]))
//!     .stage(ci::stage("Test").steps([ci::sh("make test"), ci::junit("reports/*.xml")]))
//!     .stage(ci::stage("Ship").when(ci::branch("main")).steps([ci::call("deploy").arg("to", ci::param("TARGET"))]));
//!
//! // The job has the parameter from the start, so it works on the first build.
//! let definitions = Definitions::builder("platform-ci").add(pipeline("api").declarative(file)).build()?;
//! assert!(definitions.entries()[0].config().to_xml().contains("ChoiceParameterDefinition"));
//! # Ok::<(), jenkins_dsl::Invalid>(())
//! ```
//!
//! All but [`pipeline`] and [`prompt`] is that of [`jenkins_pipeline::builder`].

mod directives;
mod file;
mod inline;
mod prompt;

pub use file::{Error, Pipeline, build_script, pipeline};
pub use inline::script_problems;
pub(crate) use inline::script_warnings;
pub use jenkins_pipeline::{Rule, builder::*};
pub use prompt::{Prompt, Question, prompt};
