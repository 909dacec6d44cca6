//! Creating, updating, replacing and renaming, and the build that may follow.

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, ItemPath},
};
use serde::Deserialize;

use super::{Worker, changed_since_plan, unchanged};
use crate::{Action, Change, Error, Result, mark::Mark, merge, plan::Write};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Progress {
    description: Option<String>,
    /// Only what has builds of its own has this.
    next_build_number: Option<u32>,
    #[serde(default)]
    in_queue: bool,
    #[serde(default)]
    buildable: bool,
}

impl Worker<'_> {
    pub(super) async fn write(&self, change: &Change, write: &Write) -> Result<Vec<String>> {
        let kind = write.entry.kind();
        let mut config = merge::unmarked(write.entry.config());
        let mut mark = Mark::new(self.owner, write.entry.path(), &merge::parts(&config));
        let at = write.route.first().unwrap_or(&write.path);
        let wants_build = write.entry.queues_build() && write.changes_meaning(change);
        match &write.live {
            Some(planned) if change.action != Action::Replace => {
                let live = self.remote.read(kind, at).await?.ok_or_else(changed_since_plan)?;
                config = merge::merge(config, &live, &write.own_views);
                // What is kept from the server, such as a new credential, may have changed. What is overwritten may not.
                let diff = live.config.diff(&config);
                let owner = |mark: &Option<Mark>| mark.as_ref().map(|mark| mark.owner.clone());
                let is_done = diff.is_empty() && owner(&live.mark).as_deref() == Some(self.owner);
                unchanged(
                    is_done
                        || (diff.differences() == change.diff.differences()
                            && owner(&live.mark) == owner(&planned.mark)),
                )?;
                mark.build = live.mark.and_then(|mark| mark.build).filter(|_| write.entry.queues_build());
                if wants_build && !is_done && !merge::is_disabled(&config) {
                    mark.build = self.progress(at).await?.next_build_number;
                }
                self.remote.update(kind, at, &stamped(&config, &mark)?).await?;
                self.relocate(&write.route, &write.path).await?;
            }
            planned => {
                mark.build = (wants_build && !merge::is_disabled(&config)).then_some(1);
                let new = stamped(&config, &mark)?;
                if let Some(planned) = planned {
                    self.delete(kind, at, planned).await?;
                }
                self.remote.create(kind, &write.path, &new).await?;
            }
        }
        Ok(self.verify(kind, &write.path, &config).await)
    }

    async fn relocate(&self, route: &[ItemPath], target: &ItemPath) -> Result<()> {
        for (from, to) in route.iter().zip(route.iter().skip(1).chain([target])) {
            let job = self.remote.jenkins.job(from);
            match to.parent() {
                parent if parent == from.parent() => job.rename(to.name()).await?,
                Some(folder) => job.move_into(folder).await?,
                None => job.move_to_root().await?,
            };
        }
        Ok(())
    }

    /// Jenkins answers 200 and drops what it cannot load. Where it shows that at once, the next plan would not be empty.
    async fn verify(&self, kind: EntryKind, path: &ItemPath, sent: &AnyComponent) -> Vec<String> {
        let Ok(Some(saved)) = self.remote.read(kind, path).await else { return Vec::new() };
        let diff = sent.diff(&saved.config);
        let warning = |field: &str| {
            format!(
                "Jenkins did not keep {field} as it was sent, so the next plan will show it again; its plugin may be missing or too old, or the value invalid"
            )
        };
        diff.differences().iter().map(|difference| warning(difference.field())).collect()
    }

    async fn progress(&self, path: &ItemPath) -> Result<Progress> {
        Ok(self.remote.jenkins.job(path).tree("description,nextBuildNumber,inQueue,buildable").await?)
    }

    /// The ownership line says that a build is owed and what its number would be, so none is lost or queued twice.
    pub(super) async fn build(&self, path: &ItemPath) -> Result<()> {
        let progress = self.progress(path).await?;
        let Some((mark, description)) = progress.description.as_deref().and_then(Mark::split) else {
            return Err(changed_since_plan());
        };
        let Some(owed) = mark.build else { return Ok(()) };
        let job = self.remote.jenkins.job(path);
        if progress.buildable && !progress.in_queue && progress.next_build_number.is_some_and(|next| next <= owed) {
            job.trigger().send().await?;
        }
        Ok(job.set_description(&mark.without_build().after(description.as_deref())).await?)
    }
}

fn stamped(config: &AnyComponent, mark: &Mark) -> Result<AnyComponent> {
    let mut config = config.clone();
    if let Some(place) = merge::redacted_secrets(&mut config).first() {
        return Err(Error::invalid(format!("it would write asterisks in place of the secret in {place}; plan again")));
    }
    mark.stamp(&mut config);
    Ok(config)
}
