//! Puts an item of another kind in the place of one. Jenkins cannot do that in one step.
//!
//! The old one is deleted only once the new one exists, disabled and under a name of its own. That shows that the
//! controller can make it, and whatever request fails, one of the two is there.

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::{
    places::Place,
    worker::{Attempt, Stop, Worker},
    write::stamped,
};
use crate::{
    RefusalKind,
    change::{Existing, Refusal, Write},
    decide::some_of,
    mark::{Mark, TRIAL},
    merge,
    remote::child_of,
};

const TRIAL_SUFFIX: &str = ".sync-trial";

impl Worker<'_> {
    pub(super) async fn replace(&self, write: &Write, old: &Existing) -> Attempt<Vec<String>> {
        let at = self.moves.locate(old);
        let places = if old.kind == EntryKind::Item { Place::all_of(&at, self.remote).await? } else { Vec::new() };
        let trial = if at == write.path { Some(self.try_out(write).await?) } else { None };
        let replaced = match &trial {
            Some(trial) => self.swap(write, old, trial).await,
            None => self.succeed(write, old).await,
        };
        let mut warnings = replaced.map_err(|stop| naming(&places, stop))?;
        for place in &places {
            warnings.extend(place.restore(&write.path).await);
        }
        if let Some(trial) = trial {
            self.remote.delete(old.kind, &trial).await?;
        }
        Ok(warnings)
    }

    /// Under another name, the new one needs no trial.
    async fn succeed(&self, write: &Write, old: &Existing) -> Attempt<Vec<String>> {
        let warnings = self.create(write).await?;
        self.delete(old).await?;
        Ok(warnings)
    }

    async fn swap(&self, write: &Write, old: &Existing, trial: &ItemPath) -> Attempt<Vec<String>> {
        if let Err(stop) = self.delete(old).await {
            // A deletion whose reply was lost may have been made. The next plan deletes a trial that is left.
            if matches!(self.remote.read(old.kind, &write.path).await, Ok(Some(_))) {
                let _ = self.remote.delete(old.kind, trial).await;
            }
            return Err(stop);
        }
        self.create(write).await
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
            if !left.is_trial() || left.live.owner() != Some(&write.terms.owner) {
                let reason =
                    format!("it is tried out as {path:?} first, and that name is taken; rename or delete that");
                return Err(Refusal::new(RefusalKind::Ambiguous, reason).into());
            }
            self.delete(&left).await?;
        }
        self.remote.create(kind, &path, &stamped(kind, &config, &mark)?).await?;
        Ok(path)
    }
}

/// A replacement that stops halfway may have taken the job out of its views, and the next apply cannot know them.
fn naming(places: &[Place], stop: Stop) -> Stop {
    match stop {
        Stop::Failed(error) if !places.is_empty() => {
            let views: Vec<_> = places.iter().map(Place::view_name).collect();
            error
                .advising(&format!("after the next apply, check that it is still in the views {}", some_of(&views)))
                .into()
        }
        stop => stop,
    }
}
