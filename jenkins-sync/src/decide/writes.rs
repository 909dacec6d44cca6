//! What to do about each item, view and promotion that is defined.

use std::collections::HashSet;

use jenkins_dsl::{Entry, EntryKind, jenkins_model::item::Folder};

use super::{Decision, plugins, some_of};
use crate::{
    Action, Change, RefusalKind,
    change::{Phase, Task, Write},
    mark::UNFINISHED,
    merge::{Effect, Terms},
    snapshot::{Found, Match, Request, Snapshot},
};

/// What is worth saying about the entries that stay as they are.
#[derive(Default)]
struct Remarks {
    not_compared: usize,
    of_other_owners: usize,
    foreign_grants: Vec<String>,
    foreign_views: Vec<String>,
}

pub(super) fn decide(request: &Request<'_>, snapshot: &Snapshot, decision: &mut Decision) {
    let (mut remarks, mut unmoved) = (Remarks::default(), HashSet::new());
    for (index, read) in &snapshot.entries {
        let (entry, place) = (&request.definitions.entries()[*index], &snapshot.matching.matches[*index]);
        let mut change = start(request, entry, place);
        let found = match read {
            Ok(found) => found.as_ref(),
            Err(error) => {
                decision.changes.push(change.unreadable(error));
                continue;
            }
        };
        // It does not matter how an item would be renamed that is not to be.
        let stays_put = place.is_moved && found.is_some_and(|found| is_left_alone(request, found));
        if let Some(doubt) = place.doubt.as_ref().filter(|_| !stays_put) {
            change.action = if entry.previous_paths().is_empty() { Action::Conflict } else { Action::Rename };
            change.brings_item = entry.kind() == EntryKind::Item;
            change.refuse(RefusalKind::Ambiguous, doubt);
            decision.changes.push(change);
            continue;
        }
        let is_written = found.is_none_or(|found| revise(request, snapshot, entry, found, place, &mut change));
        if let Some(found) = found {
            remarks.add(entry, found, is_written);
        }
        if is_spelled_otherwise(entry, place) && entry.previous_paths().iter().any(|it| it.key() == entry.path().key())
        {
            decision.warnings.push(format!(
                "{:?} is not renamed to {:?}, because the two differ only in letter case; give it a third name in \
                 between, or take the previous name out",
                place.path,
                entry.path()
            ));
        }
        if !is_written && place.is_moved {
            let option = request.options.name("ignore_existing");
            decision.notes.push(format!("{:?} is not renamed, because of {option}", entry.path()));
            unmoved.insert(entry.path().key());
        }
        let is_stranded = !unmoved.is_empty() && entry.path().ancestors().any(|folder| unmoved.contains(&folder.key()));
        if is_stranded {
            change.refuse(RefusalKind::NeedsConsent, "its folder keeps its previous name; rename that first");
        }
        if is_written || entry.queues_build() {
            change.task = Task::Write(Box::new(write_of(request, entry, place, found)));
        }
        let build = build_after(&change, found, is_written).filter(|_| !is_stranded && (is_written || !place.is_moved));
        if is_written {
            decision.changes.push(change);
        } else if build.is_none() {
            decision.unchanged += 1;
        }
        decision.changes.extend(build);
    }
    order_renames(&mut decision.changes);
    remarks.note(request, &mut decision.notes);
}

/// A create, which is what it stays if nothing is found.
fn start(request: &Request<'_>, entry: &Entry, place: &Match) -> Change {
    let stage = match entry.kind() {
        EntryKind::View => (Phase::Views, 0),
        EntryKind::Promotion => (Phase::Promotions, 0),
        // A kind that is not built in may be a folder.
        _ if entry.config().is::<Folder>() || !entry.config().is_built_in() => {
            (Phase::Folders, entry.path().segments().count())
        }
        _ => (Phase::Jobs, 0),
    };
    let brings_item = entry.kind() == EntryKind::Item && (place.node.is_none() || place.is_moved);
    Change {
        stage,
        brings_item,
        ..Change::new(request.server, entry.kind().into(), entry.path(), Action::Create, stage.0)
    }
}

/// Makes `change` what is to be done to something that exists. Returns whether anything is.
fn revise(
    request: &Request<'_>,
    snapshot: &Snapshot,
    entry: &Entry,
    found: &Found,
    place: &Match,
    change: &mut Change,
) -> bool {
    let (options, live) = (request.options, &found.existing.live);
    if is_left_alone(request, found) {
        return false;
    }
    change.from = place.is_moved.then(|| found.existing.path.clone());
    if is_spelled_otherwise(entry, place) {
        change.notes.push(format!("the server spells it {:?}", place.path.name()));
    }
    let Some(effect) = &found.effect else {
        (change.action, change.brings_item) = (Action::Replace, found.existing.kind == EntryKind::Item);
        let (old, new) = (live.config.class(), entry.config().class());
        change.notes.push(format!("it is a {old:?} on the server, and is defined as a {new:?}"));
        return true;
    };
    change.action = if place.is_moved { Action::Rename } else { Action::Update };
    change.diff = effect.diff.clone();
    let is_unloaded = plugins::has_unloaded_parts(snapshot, live);
    let needs_line = needs_line(entry, found, effect);
    if !(place.is_moved || !effect.diff.is_empty() || is_unloaded || needs_line || options.force) {
        return false;
    }
    change.notes.extend(reasons(found, effect, change, is_unloaded, needs_line));
    true
}

fn is_left_alone(request: &Request<'_>, found: &Found) -> bool {
    let mark = found.existing.live.mark.as_ref().filter(|_| found.terms.is_ours);
    request.options.ignore_existing && !mark.is_some_and(|mark| mark.has(UNFINISHED))
}

fn is_spelled_otherwise(entry: &Entry, place: &Match) -> bool {
    !place.is_moved && place.path.name() != entry.path().name()
}

fn needs_line(entry: &Entry, found: &Found, effect: &Effect) -> bool {
    let Found { existing, terms, .. } = found;
    match &existing.live.mark {
        _ if existing.kind == EntryKind::Promotion => false,
        Some(mark) if mark.owner == terms.owner => {
            !mark.is_for(entry.path()) || effect.has_stale_line || !effect.claimed.is_empty()
        }
        _ => terms.adopts,
    }
}

/// What a write does that its differences do not show.
fn reasons(found: &Found, effect: &Effect, change: &Change, is_unloaded: bool, needs_line: bool) -> Vec<String> {
    let Found { existing, terms, .. } = found;
    let is_same = effect.diff.is_empty() && change.from.is_none();
    let why = match existing.live.owner() {
        _ if existing.kind == EntryKind::Promotion => None,
        None => Some(format!("it has no owner yet, and becomes {:?}'s", terms.owner)),
        Some(other) if other != terms.owner => Some(format!("it is taken over from {other:?}")),
        Some(_) if !terms.is_ours => {
            Some(format!("someone copied or renamed it to here, and it becomes {:?}'s", terms.owner))
        }
        Some(_) if !is_same || !effect.claimed.is_empty() => None,
        Some(_) if is_unloaded => Some("the controller has its configuration, and has not loaded all of it".into()),
        Some(_) if needs_line && effect.diff.not_compared().is_empty() => {
            Some("only its ownership line changes".into())
        }
        Some(_) if needs_line => Some("its ownership line changes, and its secrets are sent again".into()),
        Some(_) => Some("it is unchanged, and writing is forced".into()),
    };
    let claim = |part: &String| match part.as_str() {
        crate::mark::DISABLED => {
            "it is disabled already; from now on, dropping that from the definition enables it".into()
        }
        part => format!("the {part} is there already; from now on, dropping it from the definition removes it"),
    };
    why.into_iter().chain(effect.claimed.iter().map(claim)).collect()
}

fn write_of(request: &Request<'_>, entry: &Entry, place: &Match, found: Option<&Found>) -> Write {
    let new = || Terms { owner: request.owner().to_owned(), ..Terms::default() };
    Write {
        entry: entry.clone(),
        path: place.path.clone(),
        existing: found.map(|found| found.existing.clone()),
        moves_first: place.moves_first,
        is_known_to_load: true,
        terms: found.map_or_else(new, |found| found.terms.clone()),
        claimed: found.and_then(|found| found.effect.as_ref()).map(|it| it.claimed.clone()).unwrap_or_default(),
    }
}

/// A build is queued for a job that changes, or for which an earlier apply still owes one.
fn build_after(change: &Change, found: Option<&Found>, is_written: bool) -> Option<Change> {
    let write = change.write().filter(|write| write.entry.queues_build())?;
    let mark = found.and_then(|found| found.existing.live.mark.as_ref());
    let is_owed = mark.is_some_and(|mark| mark.build.is_some() && mark.owner == write.terms.owner);
    let is_due = is_owed || (is_written && change.changes_meaning());
    let is_held = is_written && write.outcome().config.is_disabled();
    (is_due && !is_held).then(|| Change {
        task: Task::Build(write.path.clone()),
        ..Change::new(&change.server, change.kind, &change.path, Action::Build, Phase::Builds)
    })
}

/// A rename may free a name or fill a folder that the next one needs, so with any of them they and the folders go one
/// by one.
fn order_renames(changes: &mut [Change]) {
    if changes.iter().any(|change| change.from.is_some()) {
        let structural = changes.iter_mut().filter(|change| change.stage.0 == Phase::Folders || change.from.is_some());
        for (index, change) in structural.enumerate() {
            change.stage = (Phase::Folders, index);
        }
    }
}

impl Remarks {
    fn add(&mut self, entry: &Entry, found: &Found, is_written: bool) {
        let Some(effect) = &found.effect else { return };
        if !is_written {
            self.not_compared += usize::from(!effect.diff.not_compared().is_empty());
            self.of_other_owners += usize::from(found.existing.live.owner().is_some_and(|it| it != found.terms.owner));
        }
        self.foreign_grants.extend(effect.foreign_grants.iter().map(|grant| format!("{grant} on {:?}", entry.path())));
        self.foreign_views.extend(effect.foreign_views.iter().map(|view| format!("the {view} of {:?}", entry.path())));
    }

    fn note(self, request: &Request<'_>, notes: &mut Vec<String>) {
        if self.not_compared > 0 {
            let (count, force) = (self.not_compared, request.options.name("force"));
            notes.push(format!("the secrets of {count} unchanged were not compared; {force} sends them again"));
        }
        if self.of_other_owners > 0 {
            notes.push(format!("{} of the unchanged are managed by other owners", self.of_other_owners));
        }
        if !self.foreign_grants.is_empty() {
            notes.push(format!("grants that no definition made are kept: {}", some_of(&self.foreign_grants)));
        }
        if !self.foreign_views.is_empty() {
            notes.push(format!("views that no definition made are kept: {}", some_of(&self.foreign_views)));
        }
    }
}
