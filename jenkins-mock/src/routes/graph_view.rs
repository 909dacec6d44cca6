//! Stages as the pipeline-graph-view plugin serves them.

use serde_json::{Value, json};

use super::{Call, logs::without_notes};
use crate::{
    BuildResult,
    http::{Outcome, Refusal, Reply},
    script::Placement,
    state::{Flow, ItemId, Placed, StageState},
};

const FAILURE: &str = "script returned exit code 1";

impl Call<'_> {
    pub(super) fn graph_view(&self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        self.require_plugin("pipeline-graph-view")?;
        let build = self.build_of(job, number)?;
        let (flow, id, is_over) = (Flow::of(build), self.form.get("nodeId").unwrap_or_default(), !build.is_running());
        let is_asked_for = |placed: &&Placed<'_>| path == ["allSteps"] || id.parse() == Ok(placed.id);
        let error = |placed: &Placed<'_>| {
            if placed.step == Some(StageState::Ended(BuildResult::Failure)) { FAILURE } else { "" }
        };
        let data = match path {
            ["tree"] => json!({"stages": stages(&flow, None), "complete": is_over}),
            ["allSteps" | "steps"] => {
                json!({"steps": flow.stages.iter().filter(is_asked_for).filter_map(step).collect::<Value>(), "runIsComplete": is_over})
            }
            ["exceptionText"] => return Ok(Reply::text(flow.of_step(id).map_or("", error))),
            ["log"] => {
                let placed = flow.of_step(id).or_else(|| flow.stages.iter().find(is_asked_for));
                let log =
                    placed.map(|placed| [without_notes(&placed.stage.log).to_vec(), error(placed).into()].concat());
                return Ok(Reply::text(log.unwrap_or_else(|| "No logs found\n".into())));
            }
            _ => return Err(Refusal::Unserved),
        };
        Ok(Reply::json(&json!({"status": "ok", "data": data})))
    }
}

fn stages(flow: &Flow<'_>, parent: Option<usize>) -> Value {
    let describe = |placed: &Placed<'_>| {
        let mut json = node(placed, placed.id, placed.state);
        json["type"] = json!(if placed.stage.placement == Placement::InTurn { "STAGE" } else { "PARALLEL" });
        json["title"] = json!(placed.stage.name);
        json["children"] = stages(flow, Some(placed.index));
        for flag in ["isSequential", "synthetic", "placeholder"] {
            json[flag] = json!(false);
        }
        json
    };
    flow.stages.iter().filter(|placed| placed.stage.parent == parent).map(describe).collect()
}

fn step(placed: &Placed<'_>) -> Option<Value> {
    let mut json = node(placed, placed.id + 1, placed.step.filter(|state| *state != StageState::Skipped)?);
    json["type"] = json!("STEP");
    json["title"] = json!("Shell Script");
    json["stageId"] = json!(placed.id.to_string());
    Some(json)
}

fn node(placed: &Placed<'_>, id: usize, state: StageState) -> Value {
    let state = match state {
        StageState::Running => "running".to_owned(),
        StageState::Paused => "paused".to_owned(),
        StageState::Skipped => "skipped".to_owned(),
        StageState::Ended(result) => result.as_str().to_lowercase(),
    };
    let stage = placed.stage;
    let mut json = json!({"id": id.to_string(), "name": stage.name, "state": state, "startTimeMillis": stage.started, "pauseDurationMillis": 0});
    if let Some(ended) = stage.ended {
        json["totalDurationMillis"] = json!(ended - stage.started);
    }
    json
}
