//! Pipeline stages, as the pipeline-rest-api plugin serves them.

use std::time::{Duration, SystemTime};

use crate::macros::{apply, open_enum, reply, with_blocking};
use crate::{Build, Job, Result, wire};

#[apply(with_blocking)]
impl Job {
    /// The newest ten runs of a Pipeline with their stages. Needs the pipeline-rest-api plugin.
    pub async fn pipeline_runs(&self) -> Result<Vec<PipelineRun>> {
        self.resource.get("read the Pipeline runs of", "wfapi/runs").json().await
    }
}

#[apply(with_blocking)]
impl Build {
    /// The stages of a Pipeline build so far. Needs the pipeline-rest-api plugin.
    pub async fn stages(&self) -> Result<Vec<Stage>> {
        Ok(self.resource.get("read the stages of", "wfapi/describe").json::<PipelineRun>().await?.stages)
    }

    /// The first 100 steps of the stage with this id.
    pub async fn steps(&self, stage_id: &str) -> Result<Vec<Stage>> {
        #[apply(reply)]
        struct Described {
            stage_flow_nodes: Vec<Stage>,
        }
        let node = self.resource.at("execution/node").named(stage_id);
        Ok(node.get("read the steps of", "wfapi/describe").json::<Described>().await?.stage_flow_nodes)
    }

    /// The last 10 KiB of the log of the step with this id.
    pub async fn step_log(&self, step_id: &str) -> Result<StepLog> {
        self.resource.at("execution/node").named(step_id).get("read a step's log in", "wfapi/log").json().await
    }
}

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
    #[serde(rename = "startTimeMillis", deserialize_with = "wire::instant")]
    pub started: Option<SystemTime>,
    /// How long it has taken.
    #[serde(rename = "durationMillis", deserialize_with = "wire::millis")]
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
    #[serde(rename = "startTimeMillis", deserialize_with = "wire::instant")]
    pub started: Option<SystemTime>,
    /// How long it has taken.
    #[serde(rename = "durationMillis", deserialize_with = "wire::millis")]
    pub duration: Duration,
    /// How much of that it waited for input.
    #[serde(rename = "pauseDurationMillis", deserialize_with = "wire::millis")]
    pub paused: Duration,
    /// Why it failed.
    pub error: Option<StageError>,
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
