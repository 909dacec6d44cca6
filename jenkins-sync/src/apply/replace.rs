//! Puts an item of another kind in the place of one. Jenkins cannot do that in one step.
//!
//! The old one is deleted only once the new one exists, disabled and under a name of its own. That shows that the
//! controller can make it, and whatever request fails, one of the two is there.

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::{
    worker::{Attempt, Worker, unchanged},
    write::stamped,
};
use crate::{
    Result,
    change::{Existing, Write},
    mark::{Mark, TRIAL},
    merge,
    remote::{child_of, lineage},
};

const TRIAL_SUFFIX: &str = ".sync-trial";

impl Worker<'_> {
    pub(super) async fn replace(&self, write: &Write, old: &Existing) -> Attempt<Vec<String>> {
        if self.moves.locate(old) != write.path {
            let warnings = self.create(write).await?;
            self.delete(old).await?;
            return Ok(warnings);
        }
        let views = if old.kind == EntryKind::Item { self.views_listing(&write.path).await? } else { Vec::new() };
        let trial = self.try_out(write).await?;
        if let Err(stop) = self.delete(old).await {
            // If this fails too, the next plan deletes it.
            let _ = self.remote.delete(old.kind, &trial).await;
            return Err(stop);
        }
        let warnings = self.create(write).await?;
        self.remote.delete(old.kind, &trial).await?;
        for view in views {
            view.add_job(&write.path).await?;
        }
        Ok(warnings)
    }

    async fn try_out(&self, write: &Write) -> Attempt<ItemPath> {
        let kind = write.entry.kind();
        let path = child_of(write.path.parent().as_ref(), &format!("{}{TRIAL_SUFFIX}", write.path.name()))?;
        let (mut config, mut mark) = (merge::prepared(&write.entry), Mark::new(&write.terms.owner, &path));
        config.set_disabled(true);
        merge::holdings(&config).iter().for_each(|part| mark.add(&part.name));
        mark.add(TRIAL);
        // An interrupted apply may have left one, of yet another kind.
        if let Some(left) = self.remote.read(kind, &path).await? {
            let left = Existing { kind, path: path.clone(), live: left.into(), promotions: Vec::new() };
            unchanged(left.is_trial() && left.live.owner() == Some(&write.terms.owner))?;
            self.delete(&left).await?;
        }
        self.remote.create(kind, &path, &stamped(kind, &config, &mark)?).await?;
        Ok(path)
    }

    /// The views that list a job by name. Deleting it takes it out of them, whoever's they are.
    async fn views_listing(&self, job: &ItemPath) -> Result<Vec<jenkins_client::View>> {
        let mut listing = Vec::new();
        for folder in lineage(job).map(|place| place.parent()) {
            let holder = self.remote.folder(folder.as_ref());
            let name = job.segments().skip(folder.map_or(0, |it| it.segments().count())).collect::<Vec<_>>().join("/");
            let mut pending: Vec<_> =
                holder.views().await?.into_iter().map(|info| (holder.view(&info.name), info)).collect();
            while let Some((view, info)) = pending.pop() {
                if !info.views.is_empty() {
                    pending.extend(view.views().await?.into_iter().map(|inner| (view.view(&inner.name), inner)));
                } else if let Ok(config) = view.config().await
                    && config
                        .to_element()
                        .child("jobNames")
                        .is_some_and(|it| it.children().iter().any(|it| it.text().eq_ignore_ascii_case(&name)))
                {
                    listing.push(view);
                }
            }
        }
        Ok(listing)
    }
}
