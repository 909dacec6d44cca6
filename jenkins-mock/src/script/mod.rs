//! What a test says that a build does. The fake never runs a job's own steps.

mod build_script;
mod content;
mod input;
mod reports;
mod scan;

pub use build_script::BuildScript;
pub(crate) use build_script::{Interrupt, Placement, Step};
pub use content::Content;
pub(crate) use content::Files;
pub use input::Input;
pub use jenkins_model::BuildResult;
pub(crate) use reports::Verdict;
pub use reports::{Commit, CoverageCounter, TestCase};
pub use scan::ScanScript;
