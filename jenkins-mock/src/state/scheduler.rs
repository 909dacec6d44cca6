//! Moves builds from the queue to their end. Nothing runs in the background: the fake catches up
//! with its clock whenever it is looked at.

use super::{Build, ItemId, QueueItem, State, Trigger};
use crate::BuildResult;

/// Why a queue item has not started.
pub(crate) enum Obstacle {
    QuietPeriod { remaining: u64 },
    EarlierBuild(u32),
    QuietDown,
    Held,
}

impl State {
    pub(crate) fn catch_up(&mut self) {
        let now = self.clock.tick();
        self.play_builds(now);
        for id in self.queue.waiting.keys().copied().collect::<Vec<_>>() {
            if self.queue.get(id).is_some_and(|item| self.obstacle(item).is_none()) {
                self.start_queued(id);
            }
        }
        self.queue.forget_expired(now);
        if self.running.is_empty() && self.quiet_down.as_ref().is_some_and(|quiet| quiet.then_restart) {
            self.restart();
            self.downtime = Self::RESTART_DOWNTIME;
        }
    }

    pub(crate) fn obstacle(&self, item: &QueueItem) -> Option<Obstacle> {
        let now = self.clock.now();
        let earlier =
            self.running.iter().find(|(job, _)| *job == item.job && !self.items[*job].config.facts.concurrent);
        if item.due > now {
            Some(Obstacle::QuietPeriod { remaining: item.due - now })
        } else if let Some(&(_, number)) = earlier {
            Some(Obstacle::EarlierBuild(number))
        } else if self.quiet_down.is_some() {
            Some(Obstacle::QuietDown)
        } else {
            self.queue.held.then_some(Obstacle::Held)
        }
    }

    pub(crate) fn start_queued(&mut self, id: u64) {
        if let Some(item) = self.queue.waiting.get(&id) {
            let number = self.start_build(item.job, id, item.trigger.clone());
            self.queue.leave(id, Some(number), self.clock.now());
        }
    }

    pub(crate) fn start_build(&mut self, job: ItemId, queue_id: u64, trigger: Trigger) -> u32 {
        let now = self.clock.now();
        let scripts = self.scripts.get_mut(&self.items.full_name(job).to_lowercase());
        let script = scripts
            .and_then(|scripts| scripts.next.pop_front().or_else(|| scripts.standing.clone()))
            .unwrap_or_default();
        let item = &mut self.items[job];
        let number = item.next_build_number;
        item.next_build_number = number.saturating_add(1);
        item.workspace.extend(script.workspace.clone());
        item.workspace
            .extend(trigger.parameters.iter().filter_map(|value| Some((value.name.clone(), value.file()?.into()))));
        item.builds.insert(number, Build::start(number, queue_id, trigger, script, now));
        self.running.push((job, number));
        self.play_builds(now);
        number
    }

    pub(crate) fn abort(&mut self, job: ItemId, number: u32, reason: &str) {
        let now = self.clock.now();
        if let Some(build) = self.items[job].builds.get_mut(&number).filter(|build| build.is_running()) {
            build.write(reason.into());
            build.finish(BuildResult::Aborted, now);
        }
    }

    fn play_builds(&mut self, now: u64) {
        self.running.retain(|&(job, number)| {
            self.items[job].builds.get_mut(&number).is_some_and(|build| {
                build.play(now);
                build.is_running()
            })
        });
    }
}
