//! What to do about each thing that is named for removal, or is the owner's and no longer defined.

use jenkins_dsl::EntryKind;

use super::{Decision, some_of};
use crate::{
    Action, Change, Kind, Prune, RefusalKind,
    change::{Existing, Phase, Task},
    snapshot::{Candidate, Request, Snapshot},
};

pub(super) fn decide(request: &Request<'_>, snapshot: &Snapshot, decision: &mut Decision) {
    for (candidate, read) in &snapshot.candidates {
        let mut change = start(request, candidate);
        match (request.treatment(candidate.is_trial), read) {
            _ if candidate.is_ambiguous => {
                change.refuse(
                    RefusalKind::Ambiguous,
                    "several items have this name in another letter case; spell it as one of them",
                );
                decision.changes.push(change);
            }
            (_, Err(error)) => decision.changes.push(change.unreadable(error)),
            (Prune::Delete, Ok(Some(existing))) => decision.changes.push(delete(change, existing)),
            // It has gone since it was listed.
            (Prune::Delete, Ok(None)) => {}
            (Prune::Disable, Ok(Some(existing))) if is_enabled(existing) => {
                decision.changes.push(Change {
                    action: Action::Disable,
                    task: Task::Disable(existing.clone()),
                    ..change
                });
            }
            _ if request.speaks_for(&candidate.path) => {
                decision.undefined.push(format!("{}{}", Kind::from(candidate.kind).prefix(), candidate.path));
            }
            _ => {}
        }
    }
    let outside = snapshot.candidates.iter().filter(|(it, _)| !it.is_trial && !request.speaks_for(&it.path)).count();
    if outside > 0 && request.is_sync() && request.options.prune != Prune::Ignore {
        let owner = request.owner();
        decision
            .notes
            .push(format!("the definitions are only a part of {owner:?}'s, so {outside} outside that part stay"));
    }
    if !decision.undefined.is_empty() {
        let (owner, prune) = (request.owner(), request.options.name("prune"));
        let names = some_of(&decision.undefined);
        decision.notes.push(format!("{owner:?} no longer defines {names}; {prune} can delete what is left over"));
    }
}

/// Views go first, and then each item before the folder that holds it.
fn start(request: &Request<'_>, candidate: &Candidate) -> Change {
    let order = if candidate.kind == EntryKind::View { 0 } else { usize::MAX - candidate.path.segments().count() };
    let change = Change::new(request.server, candidate.kind.into(), &candidate.path, Action::Delete, Phase::Removals);
    Change { stage: (Phase::Removals, order), ..change }
}

fn delete(mut change: Change, existing: &Existing) -> Change {
    if existing.is_trial() {
        change.notes.push("a replacement that was interrupted left it".into());
    }
    Change { task: Task::Delete(existing.clone()), ..change }
}

fn is_enabled(existing: &Existing) -> bool {
    existing.live.config.can_be_disabled() && !existing.live.config.is_disabled()
}
