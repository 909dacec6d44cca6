//! Builds and what they leave behind.

mod actions;
mod build;
mod fingerprint;
mod history;
mod info;
mod input;
mod reference;
mod related;
mod reports;
mod rerun;
mod stages;

pub use actions::{Actions, BuildParameter, Cause, ParameterValue, Revision};
pub use build::Build;
pub use fingerprint::{BuildRange, Fingerprint, FingerprintOrigin, FingerprintUsage};
pub use history::BuildSummary;
pub use info::{Artifact, BuildInfo, BuildResult, Commit, SubBuild};
pub use input::{Input, InputParameter, PendingInput};
pub use reference::{BuildRef, Permalink};
pub use reports::{Coverage, CoverageCounter, TestCase, TestReport, TestStatus, TestSuite};
pub use stages::{FailedStep, PipelineRun, Stage, StageError, StageStatus, StepLog};
