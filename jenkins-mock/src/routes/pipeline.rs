//! Stages. Each stage is a flow node that holds one step, whose log is the stage's.

use serde_json::{Value, json};

use super::{Call, inputs, logs::without_notes};
use crate::{
    BuildResult,
    http::{Outcome, Refusal, Reply, escape_html},
    state::{Build, Flow, ItemId, Stage, StageState},
};

const REST_PLUGIN: &str = "pipeline-rest-api";
const NEWEST_RUNS: usize = 10;
const STEP_LOG_BYTES: u64 = 10 * 1024;

impl Call<'_> {
    pub(super) fn pipeline_runs(&self, job: ItemId) -> Outcome {
        self.require_plugin(REST_PLUGIN)?;
        let item = &self.state.items[job];
        if !item.config.kind.is_pipeline() {
            return Err(Refusal::NotFound);
        }
        Ok(Reply::json(
            &item.builds.values().rev().take(NEWEST_RUNS).map(|build| self.run(job, build).describe()).collect(),
        ))
    }

    pub(super) fn pipeline_build(&mut self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        if let ["input", id, action] = path {
            return self.settle_input(job, number, id, action);
        }
        let run = self.run(job, self.build_of(job, number)?);
        if let ["execution", "node", id, rest @ ..] = path
            && matches!(rest, [] | ["log", "logText", "progressiveText"])
        {
            let stage = run.flow.of_step(id).ok_or(Refusal::NotFound)?.stage;
            if rest.is_empty() {
                return self.page("Step");
            }
            return self.progressive_text(&stage.log, stage.ended.is_none());
        }
        self.require_plugin(REST_PLUGIN)?;
        let json = match path {
            ["wfapi"] | ["wfapi", "describe"] => run.describe(),
            ["wfapi", "pendingInputActions"] => {
                run.build.pending_inputs().iter().map(|input| inputs::describe(input, &run.url)).collect()
            }
            ["execution", "node", id, "wfapi", action] => run.flow_node(id, action).ok_or(Refusal::NotFound)?,
            _ => return Err(Refusal::Unserved),
        };
        Ok(Reply::json(&json))
    }

    fn run<'a>(&self, job: ItemId, build: &'a Build) -> Run<'a> {
        Run {
            build,
            flow: Flow::of(build),
            url: format!("{}/{}{}", self.state.prefix, self.state.items.url(job), build.number),
            now: self.state.clock.now(),
        }
    }
}

struct Run<'a> {
    build: &'a Build,
    flow: Flow<'a>,
    url: String,
    now: u64,
}

impl Run<'_> {
    fn status(&self) -> &'static str {
        match self.build.final_result() {
            None if !self.build.pending_inputs().is_empty() => "PAUSED_PENDING_INPUT",
            None => "IN_PROGRESS",
            Some(BuildResult::Failure) => "FAILED",
            Some(BuildResult::NotBuilt) => "NOT_EXECUTED",
            Some(result) => result.as_str(),
        }
    }

    /// Each stage with its node id and status. Its step has the next id.
    fn stages(&self) -> impl Iterator<Item = (usize, &Stage, &'static str)> {
        self.flow.stages.iter().map(|placed| {
            // The plugin ends a stage where the first one in it starts.
            let status = match placed.step {
                _ if placed.state == StageState::Skipped => "NOT_EXECUTED",
                Some(StageState::Running) => "IN_PROGRESS",
                Some(StageState::Paused) => "PAUSED_PENDING_INPUT",
                Some(StageState::Ended(BuildResult::Failure)) => "FAILED",
                Some(StageState::Skipped | StageState::Ended(BuildResult::NotBuilt)) => "NOT_EXECUTED",
                Some(StageState::Ended(result)) => result.as_str(),
                None => "SUCCESS",
            };
            (placed.id, placed.stage, status)
        })
    }

    fn describe(&self) -> Value {
        let end = self.build.ended.unwrap_or(self.now);
        let mut links = json!({"self": {"href": format!("{}/wfapi/describe", self.url)}});
        if !self.build.pending_inputs().is_empty() {
            for name in ["pendingInputActions", "nextPendingInputAction"] {
                links[name] = json!({"href": format!("{}/wfapi/{name}", self.url)});
            }
        }
        json!({
            "_links": links,
            "id": self.build.number.to_string(),
            "name": self.build.display_name(),
            "status": self.status(),
            "startTimeMillis": self.build.started,
            "endTimeMillis": end,
            "durationMillis": end - self.build.started,
            "queueDurationMillis": 0,
            "pauseDurationMillis": 0,
            "stages": self.stages().map(|(id, stage, status)| self.node(id, &stage.name, stage, status)).collect::<Value>(),
        })
    }

    fn node(&self, id: usize, name: &str, stage: &Stage, status: &str) -> Value {
        let mut node = json!({
            "_links": {"self": {"href": format!("{}/execution/node/{id}/wfapi/describe", self.url)}},
            "id": id.to_string(),
            "name": name,
            "execNode": self.build.node,
            "status": status,
            "startTimeMillis": stage.started,
            "durationMillis": stage.ended.unwrap_or(self.now) - stage.started,
            "pauseDurationMillis": 0,
        });
        if status == "FAILED" {
            node["error"] = json!({"message": "script returned exit code 1", "type": "hudson.AbortException"});
        }
        node
    }

    fn flow_node(&self, id: &str, action: &str) -> Option<Value> {
        let id: usize = id.parse().ok()?;
        let (stage_id, stage, status) = self.stages().find(|(stage_id, ..)| id == *stage_id || id == stage_id + 1)?;
        let mut step = self.node(stage_id + 1, "Shell Script", stage, status);
        step["_links"]["log"] = json!({"href": format!("{}/execution/node/{}/wfapi/log", self.url, stage_id + 1)});
        step["parameterDescription"] = json!(stage.name);
        step["parentNodes"] = json!([stage_id.to_string()]);
        match (action, id == stage_id) {
            ("describe", true) => {
                let mut node = self.node(id, &stage.name, stage, status);
                step["_links"]["console"] = json!({"href": format!("{}/execution/node/{}/log", self.url, id + 1)});
                node["stageFlowNodes"] = self.flow.of_step(&(id + 1).to_string()).map(|_| step).into_iter().collect();
                Some(node)
            }
            ("describe", false) => Some(step),
            ("log", true) => Some(
                json!({"nodeId": id.to_string(), "nodeStatus": status, "length": 0, "hasMore": false, "consoleUrl": null}),
            ),
            ("log", false) => {
                let log = without_notes(&stage.log);
                let tail = log.slice(log.len().saturating_sub(STEP_LOG_BYTES)..log.len());
                Some(json!({
                    "nodeId": id.to_string(),
                    "nodeStatus": status,
                    "length": tail.len(),
                    "hasMore": tail.len() < log.len(),
                    "text": escape_html(&String::from_utf8_lossy(&tail.to_vec())),
                    "consoleUrl": format!("{}/execution/node/{id}/log", self.url),
                }))
            }
            _ => None,
        }
    }
}
