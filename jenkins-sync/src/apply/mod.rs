//! Carries out a plan, stage by stage.

mod remove;
mod report;
mod write;

use std::sync::{Mutex, PoisonError};

use futures_util::{StreamExt, future::join_all, stream};
use jenkins_dsl::jenkins_model::ItemPath;
pub use report::{Outcome, Report, Step};

use crate::{
    Action, Change, Error, Kind, Plan, Result, ServerPlan,
    plan::{Task, managed_file_of, read_user_content},
    remote::Remote,
};

impl Plan {
    /// Makes the changes: folders, then files, jobs, views and removals, and last the builds to queue.
    ///
    /// Each item is read again just before it is written, and is left alone if it has changed since the plan. A failure
    /// stops only what depends on it. Planning and applying again finishes the rest, also after this future is dropped.
    pub async fn apply(&self) -> Report {
        self.apply_with(|_| {}).await
    }

    /// As [`apply`](Self::apply), calling `progress` as each change ends.
    pub async fn apply_with(&self, progress: impl FnMut(&Step) + Send) -> Report {
        let progress = Mutex::new(progress);
        let progress = |step: &Step| progress.lock().unwrap_or_else(PoisonError::into_inner)(step);
        let steps = join_all(self.servers.iter().map(|server| self.apply_to(server, &progress))).await;
        Report::new(self, steps.into_iter().flatten().collect())
    }

    async fn apply_to(&self, server: &ServerPlan, progress: &(dyn Fn(&Step) + Sync)) -> Vec<Step> {
        let worker = Worker { remote: &server.remote, owner: &self.owner };
        let mut steps: Vec<Step> = Vec::with_capacity(server.changes.len());
        for stage in server.changes.chunk_by(|a, b| a.stage == b.stage) {
            let blockers: Vec<_> =
                steps.iter().filter(|step| !step.is_done()).filter_map(|step| blocker(step.change())).collect();
            let attempts: Vec<_> =
                stage.iter().enumerate().map(|(index, change)| worker.attempt(index, change, &blockers)).collect();
            let ended =
                stream::iter(attempts).buffer_unordered(self.options.concurrency).inspect(|(_, step)| progress(step));
            let mut ended: Vec<_> = ended.collect().await;
            ended.sort_by_key(|(index, _)| *index);
            steps.extend(ended.into_iter().map(|(_, step)| step));
        }
        steps
    }
}

/// The path of an item that was not written, and whether it is not even there as planned.
fn blocker(change: &Change) -> Option<(ItemPath, bool)> {
    let is_missing = matches!(change.action, Action::Create | Action::Replace | Action::Rename);
    (change.kind == Kind::Item).then_some((change.path.parse().ok()?, is_missing))
}

struct Worker<'a> {
    remote: &'a Remote,
    owner: &'a str,
}

impl Worker<'_> {
    async fn attempt(&self, index: usize, change: &Change, blockers: &[(ItemPath, bool)]) -> (usize, Step) {
        let path = change.path.parse::<ItemPath>().ok().filter(|_| matches!(change.kind, Kind::Item | Kind::View));
        let blocks = |(blocker, is_missing): &&(ItemPath, bool)| {
            path.as_ref().is_some_and(|path| {
                (*is_missing && path.is_inside(blocker)) || (change.action == Action::Build && path == blocker)
            })
        };
        let (outcome, warnings) = if let Some(reason) = &change.refusal {
            (Outcome::Refused(reason.clone()), Vec::new())
        } else if let Some((blocker, _)) = blockers.iter().find(blocks) {
            (Outcome::Skipped(format!("{blocker:?} was not written")), Vec::new())
        } else {
            match self.carry_out(change).await {
                Ok(warnings) => (Outcome::Done, warnings),
                Err(error) if error.client_error().is_some() => (Outcome::Failed(error), Vec::new()),
                Err(error) => (Outcome::Refused(error.to_string()), Vec::new()),
            }
        };
        (index, Step { change: change.clone(), outcome, warnings })
    }

    /// Returns what there is to warn about.
    async fn carry_out(&self, change: &Change) -> Result<Vec<String>> {
        let jenkins = &self.remote.jenkins;
        match &change.task {
            Task::None => {}
            Task::Write(write) => return self.write(change, write).await,
            Task::Build(path) => self.build(path).await?,
            Task::Disable(path, planned) => self.disable(path, planned).await?,
            Task::Delete(kind, path, planned) => self.delete(*kind, path, planned).await?,
            Task::ConfigFile(config, planned) => {
                let (files, file) = (jenkins.root().managed_files(), managed_file_of(config, self.owner));
                unchanged(files.read(&file.id).await? == *planned)?;
                files.save(config.class().into_owned().into(), &file).await?;
            }
            Task::UserContent(file, planned) => {
                unchanged(read_user_content(self.remote, file.path()).await? == *planned)?;
                jenkins.write_user_content(file.path(), file.bytes()).await?;
            }
        }
        Ok(Vec::new())
    }
}

fn changed_since_plan() -> Error {
    Error::invalid("it has changed on the server since the plan was made; plan again")
}

fn unchanged(is_unchanged: bool) -> Result<()> {
    if is_unchanged { Ok(()) } else { Err(changed_since_plan()) }
}
