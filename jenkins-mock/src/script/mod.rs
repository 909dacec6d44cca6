//! What a test says that a build does. The fake never runs a job's own steps.

mod build_script;
mod content;
mod reports;

pub(crate) use build_script::Step;
pub use build_script::{BuildResult, BuildScript, Input};
pub use content::Content;
pub(crate) use content::Files;
pub(crate) use reports::Verdict;
pub use reports::{Commit, TestCase};
