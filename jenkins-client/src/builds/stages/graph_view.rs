//! Stages and steps as the pipeline-graph-view plugin serves them.

use std::time::{Duration, SystemTime};

use super::{Stage, StageStatus};
use crate::error::Optional;
use crate::macros::{apply, reply};
use crate::transport::Resource;
use crate::{Result, wire};

#[apply(reply)]
struct Answer {
    data: Lists,
}

#[apply(reply)]
struct Lists {
    stages: Vec<Node>,
    steps: Vec<Node>,
}

#[apply(reply)]
struct Node {
    id: String,
    name: String,
    #[serde(deserialize_with = "wire::non_empty")]
    title: Option<String>,
    state: String,
    r#type: String,
    #[serde(deserialize_with = "wire::non_empty")]
    agent: Option<String>,
    #[serde(deserialize_with = "wire::instant")]
    start_time_millis: Option<SystemTime>,
    #[serde(deserialize_with = "wire::optional_millis")]
    total_duration_millis: Option<Duration>,
    #[serde(deserialize_with = "wire::millis")]
    pause_duration_millis: Duration,
    #[serde(deserialize_with = "wire::lenient")]
    stage_id: String,
    placeholder: bool,
    children: Vec<Node>,
}

/// `None` without the plugin.
pub(super) async fn tree(build: &Resource) -> Result<Option<Vec<Stage>>> {
    let stages =
        |lists: Lists| lists.stages.into_iter().filter(|node| !node.placeholder).map(Node::into_stage).collect();
    Ok(read(build, "tree").await?.map(stages))
}

/// Each step with the id of its stage. `None` without the plugin.
pub(super) async fn steps(build: &Resource) -> Result<Option<Vec<(String, Stage)>>> {
    let step = |mut node: Node| {
        let (stage_id, title) = (std::mem::take(&mut node.stage_id), node.title.take());
        let mut step = node.into_stage();
        // A step with a title has its arguments for a name.
        if let Some(title) = title {
            step.arguments = Some(std::mem::replace(&mut step.name, title)).filter(|text| !text.is_empty());
        }
        (stage_id, step)
    };
    Ok(read(build, "allSteps").await?.map(|lists| lists.steps.into_iter().map(step).collect()))
}

async fn read(build: &Resource, route: &'static str) -> Result<Option<Lists>> {
    let answer = build.at("stages").get("read the stages of", route).reply::<Answer>().await.optional()?;
    Ok(answer.map(|answer| answer.data))
}

impl Node {
    fn into_stage(self) -> Stage {
        let status = match self.state.to_ascii_lowercase().as_str() {
            "success" => StageStatus::Success,
            "unstable" => StageStatus::Unstable,
            "failure" => StageStatus::Failed,
            "aborted" => StageStatus::Aborted,
            "running" | "queued" => StageStatus::InProgress,
            "paused" => StageStatus::PausedPendingInput,
            "skipped" | "not_built" => StageStatus::NotExecuted,
            _ => StageStatus::Other(self.state),
        };
        let so_far = self
            .start_time_millis
            .and_then(|start| start.elapsed().ok())
            .map(|time| Duration::from_secs(time.as_secs()));
        let is_running = matches!(status, StageStatus::InProgress | StageStatus::PausedPendingInput);
        Stage {
            id: self.id,
            name: self.name,
            status,
            node: self.agent.filter(|agent| agent != "built-in"),
            started: self.start_time_millis,
            duration: self.total_duration_millis.or(so_far.filter(|_| is_running)).unwrap_or_default(),
            paused: self.pause_duration_millis,
            is_parallel: self.r#type == "PARALLEL",
            children: self.children.into_iter().map(Self::into_stage).collect(),
            ..Stage::default()
        }
    }
}
