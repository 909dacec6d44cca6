//! A build's stages as the graph of flow nodes that a Pipeline records. Each stage has one step.

use super::{Build, Stage, StageState};
use crate::{BuildResult, script::Placement};

pub(crate) struct FlowNode {
    pub(crate) id: usize,
    pub(crate) class: &'static str,
    pub(crate) name: String,
    pub(crate) color: &'static str,
    pub(crate) parents: Vec<usize>,
}

/// A stage with its place in the graph.
pub(crate) struct Placed<'a> {
    pub(crate) index: usize,
    pub(crate) stage: &'a Stage,
    /// Its step has the next id.
    pub(crate) id: usize,
    pub(crate) state: StageState,
    /// `None` if it only holds other stages.
    pub(crate) step: Option<StageState>,
}

pub(crate) struct Flow<'a> {
    build: &'a Build,
    pub(crate) nodes: Vec<FlowNode>,
    pub(crate) stages: Vec<Placed<'a>>,
    next_id: usize,
}

const START: &str = "org.jenkinsci.plugins.workflow.cps.nodes.StepStartNode";
const ATOM: &str = "org.jenkinsci.plugins.workflow.cps.nodes.StepAtomNode";
const END: &str = "org.jenkinsci.plugins.workflow.cps.nodes.StepEndNode";
const FINE: StageState = StageState::Ended(BuildResult::Success);

impl<'a> Flow<'a> {
    pub(crate) fn of(build: &'a Build) -> Self {
        let mut flow = Self { build, nodes: Vec::new(), stages: Vec::new(), next_id: 2 };
        let start = flow.add("org.jenkinsci.plugins.workflow.graph.FlowStartNode", "Start of Pipeline", FINE, &[]);
        let node = flow.add(START, "Allocate node : Start", FINE, &[start]);
        let body = flow.add(START, "Allocate node : Body : Start", FINE, &[node]);
        flow.add_stages(None, body);
        flow
    }

    /// The stage whose step has this id.
    pub(crate) fn of_step(&self, id: &str) -> Option<&Placed<'a>> {
        self.stages.iter().find(|placed| placed.step.is_some() && id.parse() == Ok(placed.id + 1))
    }

    fn add(&mut self, class: &'static str, name: &str, state: StageState, parents: &[usize]) -> usize {
        let color = match state {
            StageState::Running | StageState::Paused => "blue_anime",
            StageState::Ended(BuildResult::Failure) => "red",
            StageState::Ended(BuildResult::Unstable) => "yellow",
            StageState::Ended(BuildResult::Aborted) => "aborted",
            _ => "blue",
        };
        self.nodes.push(FlowNode { id: self.next_id, class, name: name.to_owned(), color, parents: parents.to_vec() });
        self.next_id += 1;
        self.next_id - 1
    }

    /// Gives the last node.
    fn add_stages(&mut self, parent: Option<usize>, mut last: usize) -> usize {
        let stages = &self.build.stages;
        let children: Vec<usize> = stages.children(parent).collect();
        for group in children.chunk_by(|_, &next| stages.all[next].placement == Placement::FurtherBranch) {
            if stages.all[group[0]].placement == Placement::InTurn {
                last = self.add_stage(group[0], last);
                continue;
            }
            let fork = self.add(START, "Execute in parallel : Start", FINE, &[last]);
            let mut ends = Vec::new();
            for &index in group {
                let branch = self.add(START, &format!("Branch: {}", stages.all[index].name), FINE, &[fork]);
                last = self.add_stage(index, branch);
                if stages.all[index].ended.is_some() {
                    ends.push(self.add(END, "Execute in parallel : Body : End", FINE, &[last]));
                }
            }
            if ends.len() == group.len() {
                last = self.add(END, "Execute in parallel : End", FINE, &ends);
            }
        }
        last
    }

    fn add_stage(&mut self, index: usize, before: usize) -> usize {
        let (stages, is_asking) = (&self.build.stages, !self.build.pending_inputs().is_empty());
        let (stage, state) = (&stages.all[index], stages.state(index, is_asking));
        let outer = self.add(START, "Stage : Start", FINE, &[before]);
        let id = self.add(START, &stage.name, FINE, &[outer]);
        let own = stages.step_state(index, is_asking);
        let has_failed = matches!(own, StageState::Ended(_)) && own != FINE;
        let step = (stages.children(Some(index)).next().is_none() || stage.log.len() > 0 || has_failed).then_some(own);
        self.stages.push(Placed { index, stage, id, state, step });
        let mut last = id;
        match step {
            Some(StageState::Skipped) => last = self.add(ATOM, "Get contextual object from internal APIs", FINE, &[id]),
            Some(StageState::Paused) => last = self.add(ATOM, "Wait for interactive input", own, &[id]),
            Some(_) => last = self.add(ATOM, "Shell Script", own, &[id]),
            None => self.next_id += 1,
        }
        last = self.add_stages(Some(index), last);
        if stage.ended.is_none() {
            return last;
        }
        last = self.add(END, "Stage : Body : End", state, &[last]);
        self.add(END, "Stage : End", state, &[last])
    }
}
