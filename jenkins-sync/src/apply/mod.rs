//! Carries out a plan, stage by stage.

mod build;
mod moves;
mod places;
mod remove;
mod replace;
mod report;
mod verify;
mod worker;
mod write;

use std::{
    collections::HashSet,
    sync::{Mutex, PoisonError},
};

use futures_util::{StreamExt, future::join_all, stream};
use jenkins_dsl::jenkins_model::ItemPath;
use moves::Moves;
pub use report::{Outcome, Report, Step};
use worker::Worker;

use crate::{Action, Change, Kind, Plan, ServerPlan, change::Phase, guard::Undone};

/// An apply on one server, as far as it has got.
struct Run<'a> {
    plan: &'a Plan,
    server: &'a ServerPlan,
    steps: Vec<Step>,
    moves: Moves,
    /// The keys of the items that were not written, and of those among them that are not at their path.
    unwritten: HashSet<String>,
    missing: HashSet<String>,
}

impl Plan {
    /// Makes the changes: folders, then files, jobs and views, then the removals, and last the builds to queue.
    ///
    /// Each item is read again just before it is written, and is left alone if it has changed since the plan. A failure
    /// stops what depends on it, and the removals. Planning and applying again finishes the rest, also after this future
    /// is dropped.
    pub async fn apply(&self) -> Report {
        self.apply_with(|_| {}).await
    }

    /// As [`apply`](Self::apply), calling `progress` as each change ends.
    pub async fn apply_with(&self, progress: impl FnMut(&Step) + Send) -> Report {
        let progress = Mutex::new(progress);
        let progress = |step: &Step| progress.lock().unwrap_or_else(PoisonError::into_inner)(step);
        let mut runs: Vec<_> = self.servers.iter().map(|server| Run::new(self, server)).collect();

        // An item may be moving from one server to another, so all of them write before any of them removes.
        let (mut undone, is_write) = (Undone::default(), |change: &Change| change.stage.0 < Phase::Removals);
        join_all(runs.iter_mut().map(|run| run.carry_out(&is_write, &undone, &progress))).await;
        for step in runs.iter().flat_map(|run| &run.steps).filter(|step| !step.is_done()) {
            undone.note(step.change());
        }
        let is_rest = |change: &Change| !is_write(change);
        join_all(runs.iter_mut().map(|run| run.carry_out(&is_rest, &undone, &progress))).await;
        Report::new(self, runs.into_iter().flat_map(|run| run.steps).collect())
    }
}

impl<'a> Run<'a> {
    fn new(plan: &'a Plan, server: &'a ServerPlan) -> Self {
        Self {
            plan,
            server,
            steps: Vec::new(),
            moves: Moves::default(),
            unwritten: HashSet::new(),
            missing: HashSet::new(),
        }
    }

    async fn carry_out(
        &mut self,
        is_due: &(dyn Fn(&Change) -> bool + Sync),
        undone: &Undone,
        progress: &(dyn Fn(&Step) + Sync),
    ) {
        for stage in self.server.changes().chunk_by(|a, b| a.stage == b.stage).filter(|stage| stage.iter().all(is_due))
        {
            let attempts: Vec<_> =
                stage.iter().enumerate().map(|(index, it)| self.attempt(index, it, undone)).collect();
            let ended = stream::iter(attempts).buffer_unordered(self.plan.options.concurrency);
            let mut ended: Vec<_> = ended.inspect(|(_, step)| progress(step)).collect().await;
            ended.sort_by_key(|(index, _)| *index);
            for (_, step) in ended {
                self.record(step);
            }
        }
    }

    async fn attempt(&self, index: usize, change: &Change, undone: &Undone) -> (usize, Step) {
        let step = match (&change.refusal, self.obstacle(change, undone)) {
            (Some(refusal), _) => Step::of(change, Err(refusal.clone().into())),
            (None, Some(obstacle)) => Step::skipped(change, obstacle),
            (None, None) => {
                let worker = Worker { remote: &self.server.remote, moves: &self.moves };
                Step::of(change, worker.carry_out(change, &self.plan.owner).await)
            }
        };
        (index, step)
    }

    /// Why a change is not even tried.
    fn obstacle(&self, change: &Change, undone: &Undone) -> Option<String> {
        let is_file = matches!(change.kind, Kind::ConfigFile | Kind::UserContent);
        let path = change.path.parse::<ItemPath>().ok().filter(|_| !is_file)?;
        let own_job = match (change.action, change.kind) {
            (Action::Build, _) => Some(path.clone()),
            (_, Kind::Promotion) => path.parent(),
            _ => None,
        };
        let folder = path.ancestors().find(|folder| self.missing.contains(&folder.key()));
        if let Some(blocker) = folder.or(own_job.filter(|job| self.unwritten.contains(&job.key()))) {
            return Some(format!("{blocker:?} was not written"));
        }
        if let Some(awaited) = undone.awaited_by(change) {
            return Some(format!("{awaited} was not written, and may be meant to succeed it"));
        }
        let unread = self.plan.servers.iter().find(|server| server.unverified.contains(&path.key()));
        let unread = unread.filter(|_| change.stage.0 == Phase::Removals)?;
        Some(format!("it is now defined for {}, which could not be read", unread.name))
    }

    fn record(&mut self, step: Step) {
        let change = step.change();
        if step.is_done() {
            self.moves.note(change);
        } else if change.kind == Kind::Item && change.stage.0 < Phase::Removals {
            self.unwritten.insert(change.path.to_lowercase());
            if change.brings_item {
                self.missing.insert(change.path.to_lowercase());
            }
        }
        self.steps.push(step);
    }
}
