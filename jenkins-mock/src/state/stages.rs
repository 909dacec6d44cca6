//! The stages that a build has entered so far.

use crate::{BuildResult, Content, script::Placement};

pub(crate) struct Stage {
    pub(crate) name: String,
    pub(crate) parent: Option<usize>,
    pub(crate) placement: Placement,
    pub(crate) started: u64,
    pub(crate) ended: Option<u64>,
    pub(crate) log: Content,
    pub(crate) skipped: bool,
    /// That of its own step.
    own_result: BuildResult,
    /// Whether it lasts until it is left, rather than until the next stage.
    is_block: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StageState {
    Running,
    Paused,
    Skipped,
    Ended(BuildResult),
}

/// In the order that they started, so each comes after its parent.
#[derive(Default)]
pub(crate) struct Stages {
    pub(crate) all: Vec<Stage>,
    open: Vec<usize>,
}

impl Stages {
    pub(crate) fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        (0..self.all.len()).filter(move |&index| self.all[index].parent == parent)
    }

    pub(super) fn current(&mut self) -> Option<&mut Stage> {
        self.all.get_mut(*self.open.last()?)
    }

    /// Ends the current stage, unless that is a block, and starts another.
    pub(super) fn next(&mut self, name: String, is_before_restart: bool, time: u64) {
        if self.current().is_some_and(|stage| !stage.is_block) {
            self.close(BuildResult::Success, time);
        }
        let is_top = self.open.is_empty();
        self.enter(name, Placement::InTurn, time);
        if let Some(stage) = self.current() {
            stage.is_block = false;
            stage.skipped |= is_before_restart && is_top;
        }
    }

    pub(super) fn enter(&mut self, name: String, placement: Placement, time: u64) {
        let parent = self.open.last().copied();
        let previous = self.children(parent).last();
        let skipped = match previous {
            Some(sibling) if placement == Placement::FurtherBranch => self.all[sibling].skipped,
            _ => parent.is_some_and(|parent| self.all[parent].skipped) || self.worst_of(parent) == BuildResult::Failure,
        };
        self.open.push(self.all.len());
        let (log, own_result) = (Content::default(), BuildResult::Success);
        self.all.push(Stage {
            name,
            parent,
            placement,
            started: time,
            ended: None,
            log,
            skipped,
            own_result,
            is_block: true,
        });
    }

    /// Ends the innermost block. The last stage in it takes the result.
    pub(super) fn leave(&mut self, mut result: BuildResult, time: u64) {
        if self.current().is_some_and(|stage| !stage.is_block) {
            self.close(std::mem::replace(&mut result, BuildResult::Success), time);
        }
        self.close(result, time);
    }

    /// Ends all that are open. The innermost takes the result.
    pub(super) fn finish(&mut self, mut result: BuildResult, time: u64) {
        while !self.open.is_empty() {
            self.close(std::mem::replace(&mut result, BuildResult::Success), time);
        }
    }

    fn close(&mut self, result: BuildResult, time: u64) {
        let Some(index) = self.open.pop() else { return };
        let is_explained = self.all[index].skipped || self.worst_of(Some(index)) == result;
        let stage = &mut self.all[index];
        (stage.ended, stage.own_result) = (Some(time), if is_explained { BuildResult::Success } else { result });
    }

    /// The worst result among the stages in `parent`, or in the build.
    pub(super) fn worst_of(&self, parent: Option<usize>) -> BuildResult {
        let results = self.children(parent).map(|child| self.all[child].own_result.worse(self.worst_of(Some(child))));
        results.fold(BuildResult::Success, BuildResult::worse)
    }

    pub(super) fn state(&self, index: usize, is_asking: bool) -> StageState {
        match self.step_state(index, is_asking) {
            StageState::Ended(own) => StageState::Ended(own.worse(self.worst_of(Some(index)))),
            other => other,
        }
    }

    pub(super) fn step_state(&self, index: usize, is_asking: bool) -> StageState {
        match &self.all[index] {
            Stage { skipped: true, .. } => StageState::Skipped,
            Stage { ended: Some(_), own_result, .. } => StageState::Ended(*own_result),
            _ if is_asking => StageState::Paused,
            _ => StageState::Running,
        }
    }
}
