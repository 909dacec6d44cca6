//! Pipeline stages, from whichever of the two plugins for them a controller has.

mod flow_graph;
mod graph_view;
mod types;

use flow_graph::FlowGraph;
pub use types::{FailedStep, PipelineRun, Stage, StageError, StageStatus, StepLog};

use crate::error::Optional;
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::{Build, BuildInfo, ErrorKind, Job, Result, Streaming};

const STEP_LOG_BYTES: usize = 10 << 10;

#[apply(with_blocking)]
impl Job {
    /// The newest ten runs of a Pipeline with their stages. Needs Job/Read and the pipeline-rest-api plugin.
    pub async fn pipeline_runs(&self) -> Result<Vec<PipelineRun>> {
        self.resource.get("read the Pipeline runs of", "wfapi/runs").reply().await
    }
}

#[apply(with_blocking)]
impl Build {
    /// The stages of a Pipeline build so far, as a flat list. Any other build is [`ErrorKind::NotFound`]. Needs
    /// Job/Read, and neither stage plugin.
    pub async fn stages(&self) -> Result<Vec<Stage>> {
        if let Some(stages) = self.flat_stages().await? {
            return Ok(stages);
        }
        let tree = self.stage_tree().await?;
        if tree.is_empty() && !self.resource.tree::<BuildInfo>("number").await?.class.ends_with(".WorkflowRun") {
            return Err(self.resource.error("read the stages of", ErrorKind::NotFound, "it is no Pipeline build"));
        }
        Ok(tree.iter().flat_map(Stage::flatten).map(|stage| Stage { children: Vec::new(), ..stage.clone() }).collect())
    }

    /// Its top-level stages so far, with the nested and parallel ones in them. A build that is no Pipeline has none.
    /// Their times need the pipeline-graph-view or the pipeline-rest-api plugin. Needs Job/Read.
    ///
    /// ```no_run
    /// # async fn example(build: jenkins_client::Build) -> jenkins_client::Result<()> {
    /// for stage in build.stage_tree().await?.iter().flat_map(|stage| stage.flatten()) {
    ///     println!("{}: {}", stage.name, stage.status);
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn stage_tree(&self) -> Result<Vec<Stage>> {
        if let Some(tree) = graph_view::tree(&self.resource).await? {
            return Ok(tree);
        }
        let graph = FlowGraph::read(&self.resource).await?;
        let flat = self.flat_stages().await?.unwrap_or_default();
        Ok(if graph.is_empty() { flat } else { graph.tree(&flat) })
    }

    /// The steps of the stage with this id. The pipeline-rest-api plugin lists only the first 100. Needs Job/Read, and
    /// neither stage plugin.
    pub async fn steps(&self, stage_id: &str) -> Result<Vec<Stage>> {
        #[apply(reply)]
        struct Described {
            stage_flow_nodes: Vec<Stage>,
        }
        let request = self.node(stage_id).get("read the steps of", "wfapi/describe");
        if let Some(described) = request.reply::<Described>().await.optional()? {
            return Ok(described.stage_flow_nodes);
        }
        let tree = self.stage_tree().await?;
        let stage = tree.iter().flat_map(Stage::flatten).find(|stage| stage.id == stage_id);
        let missing =
            || self.resource.error("read the steps of", ErrorKind::NotFound, format!("it has no stage {stage_id:?}"));
        self.steps_within(stage.ok_or_else(missing)?).await
    }

    /// All steps of a stage from [`stage_tree`](Self::stage_tree) and of those in it, in the order that they started.
    /// Needs Job/Read, and neither stage plugin.
    pub async fn steps_within(&self, stage: &Stage) -> Result<Vec<Stage>> {
        let stages = stage.flatten();
        let is_within = |blocks: &Vec<String>| stages.iter().any(|stage| blocks.contains(&stage.id));
        Ok(self
            .placed_steps()
            .await?
            .into_iter()
            .filter(|(blocks, _)| is_within(blocks))
            .map(|(_, step)| step)
            .collect())
    }

    /// The steps that went wrong. One whose error was caught, in a stage that then succeeded, is left out. A build that
    /// is no Pipeline has none. Needs Job/Read, and neither stage plugin.
    pub async fn failed_steps(&self) -> Result<Vec<FailedStep>> {
        let tree = self.stage_tree().await?;
        let to_blame = |(blocks, step): (Vec<String>, Stage)| {
            let path = blocks.iter().map(|id| path_to(&tree, id)).find(|path| !path.is_empty()).unwrap_or_default();
            let counts =
                step.status.is_problem() && path.last().is_none_or(|stage| stage.status != StageStatus::Success);
            counts.then(|| FailedStep { stages: path.iter().map(|stage| stage.name.clone()).collect(), step })
        };
        let mut failed: Vec<FailedStep> = self.placed_steps().await?.into_iter().filter_map(to_blame).collect();
        if failed.is_empty() {
            // pipeline-graph-view leaves out the steps that lie in no stage.
            failed = FlowGraph::read(&self.resource).await?.steps().into_iter().filter_map(to_blame).collect();
        }
        for FailedStep { step, .. } in &mut failed {
            self.add_error(step).await?;
        }
        Ok(failed)
    }

    /// The last 10 KiB of the log of the step with this id. Needs Job/Read, and neither stage plugin.
    pub async fn step_log(&self, step_id: &str) -> Result<StepLog> {
        use futures_util::TryStreamExt;
        if let Some(log) = self.node(step_id).get("read a step's log in", "wfapi/log").reply().await.optional()? {
            return Ok(log);
        }
        let (mut output, mut tail, mut has_more) = (self.step_output(step_id), String::new(), false);
        while let Some(text) = output.try_next().await? {
            tail += &text;
            let start =
                (tail.len().saturating_sub(STEP_LOG_BYTES)..).find(|&at| tail.is_char_boundary(at)).unwrap_or(0);
            has_more |= start > 0;
            tail.drain(..start);
        }
        Ok(StepLog { html: crate::transport::html::encode(&tail), has_more })
    }

    /// All that the step with this id has printed so far, as text. Needs Job/Read, and neither stage plugin.
    #[inline]
    pub fn step_output(&self, step_id: &str) -> Streaming<String> {
        crate::logs::of_step(self.node(step_id))
    }
}

impl Build {
    fn node(&self, id: &str) -> Resource {
        self.resource.at("execution/node").named(id)
    }

    async fn flat_stages(&self) -> Result<Option<Vec<Stage>>> {
        let run = self.resource.get("read the stages of", "wfapi/describe").reply::<PipelineRun>().await;
        Ok(run.optional()?.map(|run| run.stages))
    }

    /// Each step with the ids of the blocks around it, from the innermost.
    async fn placed_steps(&self) -> Result<Vec<(Vec<String>, Stage)>> {
        let Some(steps) = graph_view::steps(&self.resource).await? else {
            return Ok(FlowGraph::read(&self.resource).await?.steps());
        };
        let mut steps: Vec<_> = steps.into_iter().map(|(stage, step)| (vec![stage], step)).collect();
        steps.sort_by_key(|(_, step)| step.id.parse::<u64>().ok());
        Ok(steps)
    }

    async fn add_error(&self, step: &mut Stage) -> Result<()> {
        const VERB: &str = "read a step of";
        if let Some(described) = self.node(&step.id).get(VERB, "wfapi/describe").reply::<Stage>().await.optional()? {
            *step = Stage { status: step.status.clone(), ..described };
            return Ok(());
        }
        let text = self.resource.get(VERB, "stages/exceptionText").query("nodeId", &step.id).text().await.optional()?;
        let message = text.map(|text| text.trim_end().to_owned()).filter(|text| !text.is_empty());
        step.error = message.map(|message| StageError { message: Some(message), class: String::new() });
        Ok(())
    }
}

/// The stage with this id and those around it, from the outermost. Empty if there is none.
fn path_to<'a>(stages: &'a [Stage], id: &str) -> Vec<&'a Stage> {
    for stage in stages {
        let mut path = path_to(&stage.children, id);
        if stage.id == id || !path.is_empty() {
            path.insert(0, stage);
            return path;
        }
    }
    Vec::new()
}
