//! Stages and steps from the graph that every Pipeline build exports. It has the nesting that `wfapi` lacks, and no times.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{Stage, StageStatus};
use crate::macros::{apply, reply};
use crate::transport::Resource;
use crate::{Result, wire};

/// Blocks nest no deeper than this in any real Pipeline.
const DEEPEST: usize = 200;
/// All that a stage does which Declarative Pipeline skips.
const SKIPPING_STEP: &str = "Get contextual object from internal APIs";

#[apply(reply)]
struct Recorded {
    actions: Vec<Value>,
}

#[apply(reply)]
struct Node {
    #[serde(rename = "_class")]
    class: String,
    id: String,
    display_name: String,
    icon_color: String,
    parents: Vec<String>,
    /// The start of the block that it lies in. For an end, that is its own block.
    #[serde(skip)]
    block: Option<u64>,
    #[serde(skip)]
    content: Vec<u64>,
}

pub(super) struct FlowGraph {
    nodes: BTreeMap<u64, Node>,
    top: Vec<u64>,
}

impl Node {
    fn is_start(&self) -> bool {
        self.class.ends_with("StartNode")
    }

    fn is_end(&self) -> bool {
        self.class.ends_with("EndNode")
    }

    fn status(&self) -> StageStatus {
        match self.icon_color.as_str() {
            "red" => StageStatus::Failed,
            "yellow" => StageStatus::Unstable,
            "aborted" => StageStatus::Aborted,
            "nobuilt" | "notbuilt" => StageStatus::NotExecuted,
            color if color.ends_with("_anime") => StageStatus::InProgress,
            _ => StageStatus::Success,
        }
    }
}

impl FlowGraph {
    pub(super) async fn read(build: &Resource) -> Result<Self> {
        let recorded: Recorded = build.tree("actions[nodes[id,displayName,iconColor,parents]]").await?;
        let listed = wire::gather::<Node>(&recorded.actions, "nodes").into_iter();
        let sorted: BTreeMap<u64, Node> = listed.filter_map(|node| Some((node.id.parse().ok()?, node))).collect();
        let mut graph = Self { nodes: BTreeMap::new(), top: Vec::new() };
        // A node's id is higher than its parents'.
        for (id, mut node) in sorted {
            let parent = node.parents.first().and_then(|parent| graph.nodes.get_key_value(&parent.parse().ok()?));
            node.block = parent.and_then(|(&id, parent)| match parent.block {
                _ if parent.is_start() => Some(id),
                Some(ended) if parent.is_end() => graph.nodes[&ended].block,
                block => block,
            });
            match node.block.and_then(|block| graph.nodes.get_mut(&block)) {
                Some(block) => block.content.push(id),
                None => graph.top.push(id),
            }
            graph.nodes.insert(id, node);
        }
        Ok(graph)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// `timed` are the stages that `wfapi` lists, if it does.
    pub(super) fn tree(&self, timed: &[Stage]) -> Vec<Stage> {
        self.stages_among(&self.top, timed, 0)
    }

    /// Each step with the ids of the blocks around it, from the innermost.
    pub(super) fn steps(&self) -> Vec<(Vec<String>, Stage)> {
        let atoms = self.nodes.values().filter(|node| node.class.ends_with("AtomNode"));
        let step = |node: &Node| {
            let blocks = std::iter::successors(node.block, |block| self.nodes[block].block).map(|id| id.to_string());
            (
                blocks.collect(),
                Stage {
                    id: node.id.clone(),
                    name: node.display_name.clone(),
                    status: node.status(),
                    ..Stage::default()
                },
            )
        };
        atoms.map(step).collect()
    }

    fn stages_among(&self, ids: &[u64], timed: &[Stage], depth: usize) -> Vec<Stage> {
        let mut stages = Vec::new();
        for node in ids.iter().map(|id| &self.nodes[id]).filter(|node| node.is_start() && depth < DEEPEST) {
            let around = node.block.map_or("", |block| &self.nodes[&block].display_name);
            let mut children = self.stages_among(&node.content, timed, depth + 1);
            match (around, node.display_name.strip_prefix("Branch: ")) {
                ("Stage : Start", _) => stages.push(self.stage(node, &node.display_name, children, timed)),
                // Declarative Pipeline wraps each parallel stage in a branch of its name.
                (_, Some(name)) if matches!(&children[..], [only] if only.name == name) => {
                    stages.extend(children.pop().map(|only| Stage { is_parallel: true, ..only }));
                }
                (_, Some(name)) => stages.push(Stage { is_parallel: true, ..self.stage(node, name, children, timed) }),
                _ => stages.append(&mut children),
            }
        }
        stages
    }

    fn stage(&self, start: &Node, name: &str, children: Vec<Stage>, timed: &[Stage]) -> Stage {
        let mut stage = timed.iter().find(|stage| stage.id == start.id).cloned().unwrap_or_default();
        let mut inside: Vec<&Node> = start.content.iter().map(|id| &self.nodes[id]).collect();
        let end = inside.iter().find(|node| node.is_end()).map(|end| end.status());
        let mut next = 0;
        while let Some(node) = inside.get(next) {
            inside.extend(node.content.iter().map(|id| &self.nodes[id]));
            next += 1;
        }
        let steps: Vec<&&Node> = inside.iter().filter(|node| node.class.ends_with("AtomNode")).collect();
        // An error that was caught leaves a red step, while `catchError` and `warnError` mark the start of their block.
        let marked = |status: StageStatus| {
            inside.iter().any(|node| node.status() == status && (node.is_start() || status == StageStatus::Unstable))
        };
        let asks = steps
            .iter()
            .any(|step| step.status() == StageStatus::InProgress && step.display_name == "Wait for interactive input");
        stage.status = match end {
            None if asks => StageStatus::PausedPendingInput,
            None => StageStatus::InProgress,
            Some(_) if !steps.is_empty() && steps.iter().all(|step| step.display_name == SKIPPING_STEP) => {
                StageStatus::NotExecuted
            }
            Some(_) if stage.status == StageStatus::NotExecuted && children.is_empty() => StageStatus::NotExecuted,
            Some(status) if status != StageStatus::Success => status,
            Some(_) if marked(StageStatus::Failed) => StageStatus::Failed,
            Some(_) if marked(StageStatus::Unstable) => StageStatus::Unstable,
            Some(status) => status,
        };
        if !stage.status.is_problem() {
            stage.error = None;
        }
        // `wfapi` ends a stage where the first one in it starts.
        stage.started = stage.started.or_else(|| children.iter().filter_map(|child| child.started).min());
        let ends = children
            .iter()
            .filter_map(|child| child.started?.checked_add(child.duration)?.duration_since(stage.started?).ok());
        stage.duration = ends.fold(stage.duration, std::cmp::max);
        Stage { id: start.id.clone(), name: name.to_owned(), children, ..stage }
    }
}
