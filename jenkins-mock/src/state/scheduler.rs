//! Moves builds from the queue to their end. Nothing runs in the background: the fake catches up
//! with its clock whenever it is looked at.

use std::sync::Arc;

use super::{Build, Cause, ItemId, QueueItem, State, Trigger, Waiting};
use crate::{BuildResult, BuildScript, http::Date};

/// Why a queue item has not started.
pub(crate) enum Obstacle {
    QuietPeriod { remaining: u64 },
    EarlierBuild(u32),
    Lock(String),
    Label(String),
    QuietDown,
    Held,
}

impl State {
    pub(crate) fn catch_up(&mut self) {
        let now = self.clock.tick();
        self.play_builds(now);
        for id in self.queue.waiting.keys().copied().collect::<Vec<_>>() {
            if self.queue.waiting.get(&id).is_some_and(|item| self.obstacle(item).is_none()) {
                self.start_queued(id);
            }
        }
        self.queue.forget_expired(now);
        if self.running.is_empty() && self.quiet_down.as_ref().is_some_and(|quiet| quiet.then_restart) {
            self.restart_with_downtime();
        }
    }

    pub(crate) fn obstacle(&self, item: &QueueItem) -> Option<Obstacle> {
        if item.step_of.is_some() {
            let unmatched = self.label_of_step(item).filter(|label| self.node_for(label).is_none());
            return unmatched.map(|label| Obstacle::Label(label.clone()));
        }
        let (now, facts) = (self.clock.now(), &self.items[item.job].config.facts);
        let earlier = self.running.iter().find(|(job, _)| *job == item.job && !facts.concurrent);
        if item.due > now {
            Some(Obstacle::QuietPeriod { remaining: item.due - now })
        } else if let Some(&(_, number)) = earlier {
            Some(Obstacle::EarlierBuild(number))
        } else if let Some(lock) = self.taken_lock(item.job) {
            Some(Obstacle::Lock(lock.name.clone()))
        } else if self.quiet_down.is_some() {
            Some(Obstacle::QuietDown)
        } else if let Some(label) =
            facts.label.as_ref().filter(|label| self.enforce_labels && self.node_for(label).is_none())
        {
            Some(Obstacle::Label(label.clone()))
        } else {
            self.queue.held.then_some(Obstacle::Held)
        }
    }

    /// The label for which a Pipeline's `node` step still waits.
    fn label_of_step(&self, item: &QueueItem) -> Option<&String> {
        match &self.items[item.job].builds.get(&item.step_of?)?.waiting {
            Some(Waiting::Node(label)) => Some(label),
            _ => None,
        }
    }

    pub(crate) fn start_queued(&mut self, id: u64) {
        let now = self.clock.now();
        let Some(item) = self.queue.waiting.get(&id) else { return };
        let job = item.job;
        let Some(number) = item.step_of else {
            let number = self.start_build(job, id, item.trigger.clone());
            return self.queue.leave(id, Some(number), now);
        };
        let node = self.label_of_step(item).and_then(|label| self.node_for(label)).map(|node| node.name.clone());
        self.queue.leave(id, node.is_some().then_some(number), now);
        if let Some((build, node)) = self.items[job].builds.get_mut(&number).zip(node) {
            (build.node, build.waiting) = (node, None);
            self.play_builds(now);
        }
    }

    pub(crate) fn start_build(&mut self, job: ItemId, queue_id: u64, trigger: Trigger) -> u32 {
        let script = self.take_script(job).unwrap_or_default();
        let script = self.rejection(job, &script).map_or(script, Arc::new);
        let number = self.items[job].next_build_number;
        self.lay_out_modules(job, &script.modules);
        let of_parts =
            Trigger { causes: vec![self.upstream_cause(job, number)], parameters: trigger.parameters.clone() };
        self.begin(job, Build::start(number, queue_id, trigger, script.clone(), self.clock.now()));
        let inherited = self.items[job].config.kind.is_matrix().then(|| Arc::new(script.for_matrix_run()));
        for part in self.items[job].active_parts.clone() {
            let script = self.take_script(part).or(inherited.clone()).unwrap_or_default();
            self.begin(part, Build::start(number, queue_id, of_parts.clone(), script, self.clock.now()));
        }
        self.take_locks(job, number);
        self.assign_executors();
        self.play_builds(self.clock.now());
        number
    }

    fn take_script(&mut self, job: ItemId) -> Option<Arc<BuildScript>> {
        let scripts = self.scripts.get_mut(&self.items.full_name(job).to_lowercase())?;
        scripts.next.pop_front().or_else(|| scripts.standing.clone())
    }

    fn begin(&mut self, job: ItemId, mut build: Build) {
        let item = &self.items[job];
        if build.node.is_empty()
            && let Some(node) = item.config.facts.label.as_ref().and_then(|label| self.node_for(label))
        {
            build.node = node.name.clone();
        }
        let earlier = |number| item.builds.get(number)?.jenkinsfile.clone();
        let rerun = build.trigger.causes.iter().find_map(|cause| match cause {
            Cause::Replay { number, script } => script.clone().or_else(|| earlier(number)),
            Cause::Restart { number, .. } => earlier(number),
            _ => None,
        });
        build.jenkinsfile = rerun.or_else(|| item.config.facts.jenkinsfile.clone());
        let item = &mut self.items[job];
        let uploads =
            build.trigger.parameters.iter().filter_map(|value| Some((value.name.clone(), value.file()?.into())));
        item.workspace.get_or_insert_default().extend(build.script.workspace.clone().into_iter().chain(uploads));
        item.next_build_number = build.number.saturating_add(1);
        self.running.push((job, build.number));
        item.builds.insert(build.number, build);
    }

    fn upstream_cause(&self, job: ItemId, number: u32) -> Cause {
        let by_step = self.items[job].config.kind.is_pipeline();
        Cause::Upstream { job: self.items.full_name(job), url: self.items.url(job), number, by_step }
    }

    /// Aborts a build, and those of its matrix runs or modules.
    pub(crate) fn abort(&mut self, job: ItemId, number: u32, reason: &str) {
        let now = self.clock.now();
        for job in self.items[job].parts.values().copied().chain([job]).collect::<Vec<_>>() {
            if let Some(build) = self.items[job].builds.get_mut(&number).filter(|build| build.is_running()) {
                build.write(reason.into());
                build.finish(BuildResult::Aborted, now);
            }
        }
    }

    /// Polls a job's repository, which has changed if the build that the test has lined up next has commits.
    pub(crate) fn poll(&mut self, job: ItemId) {
        if !self.items[job].config.facts.polls || !self.items[job].is_buildable() {
            return;
        }
        let next = self.scripts.get(&self.items.full_name(job).to_lowercase()).and_then(|scripts| scripts.next.front());
        let has_changed = next.is_some_and(|script| !script.commits.is_empty());
        let (now, verdict) = (Date(self.clock.now()).http(), if has_changed { "Changes found" } else { "No changes" });
        self.items[job].polling_log = Some(format!("Started on {now}\nDone. Took 0 ms\n{verdict}\n"));
        if has_changed {
            self.schedule_with_defaults(job, Cause::Polling);
        }
    }

    fn schedule_with_defaults(&mut self, job: ItemId, cause: Cause) {
        let trigger = Trigger { causes: vec![cause], parameters: self.default_parameters(job) };
        self.queue.schedule(job, trigger, self.clock.now(), 0);
    }

    fn play_builds(&mut self, now: u64) {
        // Newest first, so that the runs of a matrix job have ended when it looks at them.
        for (job, number) in self.running.clone().into_iter().rev() {
            let of_parts = self
                .runs(job, number)
                .try_fold(BuildResult::Success, |worst, (_, run)| Some(worst.worse(run.final_result()?)));
            let Some(build) = self.items[job].builds.get_mut(&number) else { continue };
            // A matrix build has no steps of its own that could outlast its runs.
            if of_parts == Some(BuildResult::Aborted) && build.is_running() && build.waiting.is_some() {
                build.finish(BuildResult::Aborted, now);
            }
            build.play(now, of_parts);
            if matches!(build.waiting, Some(Waiting::Node(_))) {
                self.queue.schedule_step(job, number, now);
            }
            for name in std::mem::take(&mut build.triggered) {
                let target = self.items.resolve(self.items[job].parent, &name);
                if let Some(target) = target.filter(|&target| self.items[target].is_buildable()) {
                    self.schedule_with_defaults(target, self.upstream_cause(job, number));
                }
            }
        }
        self.running.retain(|&(job, number)| self.items[job].builds.get(&number).is_some_and(Build::is_running));
        self.release_locks();
        self.assign_executors();
    }
}
