//! Writes declarative Jenkinsfiles. A Rust string is always text; Groovy is written only by a call that says so.
//!
//! ```
//! use jenkins_pipeline::builder as ci;
//!
//! let file = ci::pipeline(ci::label("linux"))
//!     .stage(ci::stage("Test").steps([ci::sh("echo $HOME's"), ci::junit("reports/*.xml")]))
//!     .stage(ci::stage("Ship").when(ci::branch("main")).steps([ci::call("deploy").arg("to", ci::env("TARGET"))]))
//!     .post(ci::Outcome::Always, [ci::step::CleanWs::new().delete_dirs(true)])
//!     .render()?;
//! assert!(file.contains(r"sh 'echo $HOME\'s'") && file.contains("deploy(to: env.TARGET)"));
//! # Ok::<(), ci::RenderError>(())
//! ```

mod agent;
mod binding;
mod call;
mod condition;
mod pipeline;
mod sections;
mod stage;
pub mod step;

pub use agent::{Agent, agent, any, docker, dockerfile, kubernetes, label, none};
pub use binding::{bind_file, bind_text, bind_username_password};
pub use call::{Call, Value, call, concat, credentials, env, groovy, library_call, map, param, script};
pub use condition::{
    Condition, all_of, any_of, branch, building_tag, change_request, changelog, changeset, env_is, equals, expression,
    is_restarted_run, not, tag, triggered_by,
};
pub use pipeline::{Pipeline, RenderError, pipeline};
pub use sections::Outcome;
pub use stage::{Empty, Exclusion, Matrix, Prompt, Ready, Stage, exclusion, matrix, prompt, stage};
pub use step::functions::*;
