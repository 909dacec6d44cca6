use std::{sync::Arc, time::Duration};

use super::Controller;
use crate::{
    BuildScript, Error, Fault, ScanScript,
    http::Refusal,
    state::{Obstacle, Waiting},
};

/// Builds, the queue, time and faults.
impl Controller {
    /// Sets what every build of the job at this path does. The job need not exist yet.
    pub fn script_builds(&self, job: &str, script: BuildScript) {
        self.state().scripts.entry(job.to_lowercase()).or_default().standing = Some(Arc::new(script));
    }

    /// Sets what one build does. Calls line up, and come before [`script_builds`](Self::script_builds).
    pub fn script_next_build(&self, job: &str, script: BuildScript) {
        self.state().scripts.entry(job.to_lowercase()).or_default().next.push_back(Arc::new(script));
    }

    /// Sets what one scan of the project at this path does. Calls line up. Creating a project that has sources, or
    /// saving it, scans it too.
    pub fn script_next_scan(&self, project: &str, script: ScanScript) {
        self.state().scripts.entry(project.to_lowercase()).or_default().scans.push_back(script);
    }

    /// Lets a build go on from a [`pause`](BuildScript::pause), with its matrix runs.
    ///
    /// # Errors
    /// If there is no such build, or it is not paused.
    pub fn resume_build(&self, job: &str, number: u32) -> Result<(), Error> {
        self.with_item(&format!("resume build {number} of"), job, |state, id| {
            state.items[id].builds.get(&number).ok_or(Refusal::NotFound)?;
            let mut was_paused = false;
            for job in state.items[id].parts.values().copied().chain([id]).collect::<Vec<_>>() {
                if let Some(build) = state.items[job].builds.get_mut(&number) {
                    was_paused |= build.waiting.take_if(|waiting| matches!(waiting, Waiting::Resume)).is_some();
                }
            }
            if !was_paused {
                return Err(Refusal::failure("it is not paused"));
            }
            state.catch_up();
            Ok(())
        })
    }

    /// Keeps triggered builds in the queue, as if no executor were free.
    pub fn hold_queue(&self) {
        self.state().queue.held = true;
    }

    /// Starts the oldest queued build that waits only for the held queue or its quiet period.
    /// Tells whether there was one.
    pub fn step_queue(&self) -> bool {
        let mut state = self.state();
        let can_start = |item| matches!(state.obstacle(item), Some(Obstacle::Held | Obstacle::QuietPeriod { .. }));
        let oldest = state.queue.waiting.values().find(|item| can_start(*item)).map(|item| item.id);
        oldest.inspect(|&id| state.start_queued(id)).is_some()
    }

    /// Undoes [`hold_queue`](Self::hold_queue).
    pub fn release_queue(&self) {
        let mut state = self.state();
        state.queue.held = false;
        state.catch_up();
    }

    /// Moves the fake's clock forward. Quiet periods and [`wait`](BuildScript::wait) steps pass,
    /// and queue items expire five minutes after they have left the queue.
    pub fn advance(&self, duration: Duration) {
        let mut state = self.state();
        state.clock.advance(duration);
        state.catch_up();
    }

    /// Makes coming requests fail. If several faults are due, the one injected first strikes.
    pub fn inject(&self, fault: Fault) {
        self.wire().faults.0.push(fault);
    }

    /// Drops the faults that have not struck yet.
    pub fn clear_faults(&self) {
        self.wire().faults.0.clear();
    }

    /// Ends every HTTP session, which makes all crumbs stale.
    pub fn expire_sessions(&self) {
        self.state().security.end_sessions();
    }

    /// Restarts in no time. Sessions, quiet-down and past queue items are lost, running builds
    /// other than Pipelines are aborted, and changes to plugins take effect.
    pub fn restart(&self) {
        let mut state = self.state();
        state.restart();
        state.downtime = 0;
    }

    /// Answers the script console, which the fake otherwise does not serve: it runs no Groovy.
    ///
    /// The handler gets the script and gives its output.
    pub fn on_script(&self, handler: impl Fn(&Controller, &str) -> String + Send + Sync + 'static) {
        self.wire().script_handler = Some(Arc::new(handler));
    }

    /// Answers the Jenkinsfile linter with a list of errors. The handler must not call the fake.
    ///
    /// Without one, a Jenkinsfile is valid if it has a `pipeline` block with an agent and a stage, and its braces balance.
    pub fn on_lint(&self, handler: impl Fn(&str) -> Vec<String> + Send + Sync + 'static) {
        self.state().linter = Some(Arc::new(handler));
    }
}
