//! The build that may follow a write. The ownership line says that one is owed and what its number would be, so none
//! is lost or queued twice.

use jenkins_dsl::jenkins_model::ItemPath;
use serde::Deserialize;

use super::worker::{Attempt, Worker, changed_since_plan};
use crate::mark::Mark;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct State {
    description: Option<String>,
    /// Only what has builds of its own has this.
    next_build_number: Option<u32>,
    #[serde(default)]
    in_queue: bool,
    #[serde(default)]
    buildable: bool,
}

impl Worker<'_> {
    pub(super) async fn next_build_number(&self, path: &ItemPath) -> Attempt<Option<u32>> {
        Ok(self.state(path).await?.next_build_number)
    }

    pub(super) async fn build(&self, path: &ItemPath) -> Attempt {
        let state = self.state(path).await?;
        let (mark, description) = state.description.as_deref().and_then(Mark::split).ok_or_else(changed_since_plan)?;
        let Some(owed) = mark.build else { return Ok(()) };
        let job = self.remote.jenkins.job(path);
        if state.buildable && !state.in_queue && state.next_build_number.is_some_and(|next| next <= owed) {
            job.trigger().send().await?;
        }
        Ok(job.set_description(&mark.without_build().after(description.as_deref())).await?)
    }

    async fn state(&self, path: &ItemPath) -> Attempt<State> {
        Ok(self.remote.jenkins.job(path).tree("description,nextBuildNumber,inQueue,buildable").await?)
    }
}
