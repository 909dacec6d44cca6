use std::time::{Duration, SystemTime};

use crate::macros::{apply, open_enum, reply};
use crate::wire;

/// A run of a Pipeline.
#[apply(reply)]
pub struct PipelineRun {
    /// Its build number, or on very old controllers its date.
    pub id: String,
    /// The name shown on pages.
    pub name: String,
    /// How it is going.
    pub status: StageStatus,
    /// When it started.
    #[serde(
        rename = "startTimeMillis",
        deserialize_with = "wire::instant",
        serialize_with = "crate::written::instant"
    )]
    pub started: Option<SystemTime>,
    /// How long it has taken.
    #[serde(rename = "durationMillis", deserialize_with = "wire::millis", serialize_with = "crate::written::millis")]
    pub duration: Duration,
    /// Its stages.
    pub stages: Vec<Stage>,
}

/// A stage of a Pipeline, or a step in one.
#[apply(reply)]
pub struct Stage {
    /// Its id within the build.
    pub id: String,
    /// Its name.
    pub name: String,
    /// How it is going.
    pub status: StageStatus,
    /// The agent that it runs on.
    #[serde(rename = "execNode", deserialize_with = "wire::non_empty")]
    pub node: Option<String>,
    /// When it started.
    #[serde(
        rename = "startTimeMillis",
        deserialize_with = "wire::instant",
        serialize_with = "crate::written::instant"
    )]
    pub started: Option<SystemTime>,
    /// How long it has taken.
    #[serde(rename = "durationMillis", deserialize_with = "wire::millis", serialize_with = "crate::written::millis")]
    pub duration: Duration,
    /// How much of that it waited for input.
    #[serde(
        rename = "pauseDurationMillis",
        deserialize_with = "wire::millis",
        serialize_with = "crate::written::millis"
    )]
    pub paused: Duration,
    /// Why it failed.
    pub error: Option<StageError>,
    /// What a step was given, such as its shell script, if that is known.
    #[serde(rename = "parameterDescription", deserialize_with = "wire::non_empty")]
    pub arguments: Option<String>,
    /// Whether it is a branch that runs beside others.
    #[serde(rename = "parallel")]
    pub is_parallel: bool,
    /// The stages in it. Only [`Build::stage_tree`](crate::Build::stage_tree) fills this in.
    pub children: Vec<Stage>,
}

impl Stage {
    /// This stage and all that lie in it, each before its children.
    pub fn flatten(&self) -> Vec<&Stage> {
        std::iter::once(self).chain(self.children.iter().flat_map(Stage::flatten)).collect()
    }
}

/// A step that has made its build fail, unstable or aborted.
#[apply(reply)]
pub struct FailedStep {
    /// The names of the stages that it lies in, from the outermost.
    pub stages: Vec<String>,
    /// The step, whose id [`Build::step_output`](crate::Build::step_output) takes.
    pub step: Stage,
}

/// The exception that ended a stage or step.
#[apply(reply)]
pub struct StageError {
    /// Its message.
    pub message: Option<String>,
    /// Its Java class.
    #[serde(rename = "type")]
    pub class: String,
}

/// The end of a step's log.
#[apply(reply)]
pub struct StepLog {
    /// The log as HTML.
    #[serde(rename = "text", deserialize_with = "wire::lenient")]
    pub html: String,
    /// Whether earlier output was left out.
    pub has_more: bool,
}

open_enum! {
    /// How a run, stage or step is going.
    StageStatus {
        /// It succeeded.
        Success = "SUCCESS",
        /// It ran through, but tests or checks failed.
        Unstable = "UNSTABLE",
        /// It failed.
        Failed = "FAILED",
        /// It was stopped.
        Aborted = "ABORTED",
        /// It is running.
        InProgress = "IN_PROGRESS",
        /// It waits for an answer.
        PausedPendingInput = "PAUSED_PENDING_INPUT",
        /// It was skipped.
        NotExecuted = "NOT_EXECUTED",
    }
}

impl StageStatus {
    /// Whether it is failed, unstable or aborted.
    pub fn is_problem(&self) -> bool {
        matches!(self, Self::Failed | Self::Unstable | Self::Aborted)
    }
}
