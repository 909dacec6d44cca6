//! Creating, updating and renaming.

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, ItemPath},
};

use super::worker::{Attempt, Worker, changed_since_plan, unchanged};
use crate::{
    Change, RefusalKind,
    change::{Existing, Refusal, Write},
    mark::{Mark, UNFINISHED},
    merge::{self, Merged, Terms},
    remote::{Live, child_of},
};

impl Worker<'_> {
    pub(super) async fn create(&self, write: &Write) -> Attempt<Vec<String>> {
        let (kind, path) = (write.entry.kind(), &write.path);
        let Merged { config, mut mark, .. } = merge::fresh(&write.entry, &write.terms.owner);
        if write.entry.queues_build() && !config.is_disabled() {
            mark.build = Some(1);
        }
        if kind == EntryKind::Promotion
            && let Some(live) = self.remote.read(kind, path).await?
        {
            // Jenkins kept it while its job had it switched off.
            return unchanged(live.config.changes_to(&config).is_empty()).map(|()| Vec::new());
        }
        // A kind that is not built in may do as some of those do.
        let is_reset = kind == EntryKind::Item && (config.is_reset_on_creation() || !config.is_built_in());
        if is_reset {
            mark.add(UNFINISHED);
        }
        self.remote.create(kind, path, &stamped(kind, &config, &mark)?).await?;
        let terms = Terms { is_ours: true, adopts: false, ..write.terms.clone() };
        if is_reset {
            let live = self.remote.read(kind, path).await?.ok_or_else(changed_since_plan)?;
            let mut again = merge::merge(&write.entry, &live, &terms);
            again.mark.build = mark.build;
            self.remote.update(kind, path, &stamped(kind, &again.config, &again.mark)?).await?;
        }
        self.verify(write, &terms, &config).await
    }

    pub(super) async fn update(&self, change: &Change, write: &Write, planned: &Existing) -> Attempt<Vec<String>> {
        let (kind, at) = (write.entry.kind(), self.moves.locate(planned));
        let live = self.remote.read(kind, &at).await?.ok_or_else(changed_since_plan)?;
        let Merged { config, mut mark, effect } = merge::merge(&write.entry, &live, &write.terms);

        // What is kept from the server, such as a new credential, may have changed. What is overwritten may not.
        let is_done = effect.diff.is_empty() && live.owner() == Some(&write.terms.owner);
        let is_as_planned = effect.diff.differences() == change.diff.differences()
            || self.moves.explain(&planned.live.config, &live.config);
        unchanged(is_done || (is_as_planned && has_same_line(&live, &planned.live)))?;
        unchanged(effect.claimed.iter().all(|part| write.claimed.contains(part)))?;

        mark.build = live.mark.and_then(|mark| mark.build).filter(|_| write.entry.queues_build());
        if write.entry.queues_build() && change.changes_meaning() && !is_done && !config.is_disabled() {
            mark.build = self.next_build_number(&at).await?;
        }
        self.remote.update(kind, &at, &stamped(kind, &config, &mark)?).await?;
        if change.from.is_some() {
            self.relocate(at, write).await?;
        }
        self.verify(write, &Terms { is_ours: true, ..write.terms.clone() }, &config).await
    }

    async fn relocate(&self, mut at: ItemPath, write: &Write) -> Attempt {
        let (folder, name) = (write.path.parent(), write.path.name());
        for is_move in [write.moves_first, !write.moves_first] {
            let job = self.remote.jenkins.job(&at);
            if is_move && at.parent() != folder {
                match &folder {
                    Some(folder) => job.move_into(folder).await?,
                    None => job.move_to_root().await?,
                };
                at = child_of(folder.as_ref(), at.name())?;
            } else if !is_move && at.name() != name {
                job.rename(name).await?;
                at = child_of(at.parent().as_ref(), name)?;
            }
        }
        Ok(())
    }
}

pub(super) fn has_same_line(now: &Live, planned: &Live) -> bool {
    now.mark.as_ref().map(Mark::without_build) == planned.mark.as_ref().map(Mark::without_build)
}

/// The configuration with its ownership line. A promotion has none, as it is whose its job is.
pub(super) fn stamped(kind: EntryKind, config: &AnyComponent, mark: &Mark) -> Attempt<AnyComponent> {
    let mut config = config.clone();
    if let Some(place) = merge::redacted_secrets(&mut config).first() {
        let reason = format!("it would write asterisks in place of the secret in {place}; plan again");
        return Err(Refusal::new(RefusalKind::MissingSecret, reason).into());
    }
    if kind != EntryKind::Promotion {
        mark.stamp(&mut config);
    }
    Ok(config)
}
