//! The rules for what is created, updated, renamed or replaced.

use std::{cell::LazyCell, collections::HashSet};

use jenkins_dsl::EntryKind;

use super::conflict;
use crate::{
    Action, Change, RefusalKind,
    change::{Refusal, Task, Write},
    merge::{self, Merged},
    remote::split_comment,
    snapshot::{Request, Snapshot},
};

pub(super) fn guard(changes: &mut Vec<Change>, request: &Request<'_>, snapshot: &Snapshot) {
    let on_server = LazyCell::new(|| {
        let all = snapshot.found().flat_map(|found| merge::ciphertexts(&found.existing.live.config));
        all.map(|(_, text)| text).collect::<HashSet<_>>()
    });
    for change in changes.iter_mut().filter(|change| change.is_allowed()) {
        if let Some(other) = owner_of(change, snapshot).filter(|it| it != request.owner() && !request.options.adopt) {
            conflict(change, &other, request.options);
            continue;
        }
        let verdict = options_allow(change, request).and_then(|()| {
            let Some(write) = change.write() else { return Ok(()) };
            let mut outcome = write.outcome();
            loses_only_its_own(change, write, &outcome)?;
            has_its_secrets(&mut outcome)?;
            can_read_its_secrets(write, &outcome, request, snapshot, &|text| on_server.contains(text))
        });
        change.refusal = verdict.err();
    }
    let refused: HashSet<_> =
        changes.iter().filter(|it| !it.is_allowed()).map(|it| (it.kind, it.path.clone())).collect();
    changes.retain(|change| change.action != Action::Build || !refused.contains(&(change.kind, change.path.clone())));
}

/// Who manages what the change would overwrite. A promotion is whose its job is.
fn owner_of(change: &Change, snapshot: &Snapshot) -> Option<String> {
    match &change.task {
        Task::Write(write) if write.entry.kind() == EntryKind::Promotion => {
            let job = write.entry.path().parent()?;
            let defined = snapshot.matching.item_at(&job).map(|index| snapshot.matching.matches[index].node);
            let job = defined.unwrap_or_else(|| snapshot.tree.find(&job).found())?;
            Some(snapshot.tree.node(job).mark.as_ref()?.owner.clone())
        }
        Task::Write(write) => write.existing.as_ref()?.live.owner().map(str::to_owned),
        Task::ConfigFile(_, live) => Some(split_comment(live.as_ref()?).1?.owner),
        _ => None,
    }
}

fn options_allow(change: &Change, request: &Request<'_>) -> Result<(), Refusal> {
    let options = request.options;
    let is_replacement = change.action == Action::Replace;
    if is_replacement && !options.allow_replace {
        let reason =
            format!("replacing deletes it with all its history; allow that with {}", options.name("allow_replace"));
        return Err(Refusal::new(RefusalKind::NeedsConsent, reason));
    }
    // Nobody means to give up an item's history for one that cannot work.
    if !change.missing_plugins.is_empty() && (options.require_plugins || is_replacement) {
        let reason =
            format!("it needs plugins that the server lacks: {}; install them", change.missing_plugins.join(", "));
        return Err(Refusal::new(RefusalKind::MissingPlugin, reason));
    }
    Ok(())
}

fn loses_only_its_own(change: &Change, write: &Write, outcome: &Merged) -> Result<(), Refusal> {
    let Some(existing) = write.existing.as_ref().filter(|_| change.action != Action::Replace) else { return Ok(()) };
    let theirs = merge::unmanaged_holdings(&existing.live, write.terms.is_ours);
    if theirs.is_empty() {
        return Ok(());
    }
    let kept = merge::part_names(&outcome.config);
    match theirs.iter().find(|part| !kept.contains(*part)) {
        Some(part) => Err(Refusal::new(
            RefusalKind::Protected,
            format!(
                "it would lose the {part}, which no definition put there; add that to the definition, or remove it"
            ),
        )),
        None => Ok(()),
    }
}

fn has_its_secrets(outcome: &mut Merged) -> Result<(), Refusal> {
    let places = merge::redacted_secrets(&mut outcome.config);
    if places.is_empty() {
        return Ok(());
    }
    let reason = format!(
        "it would write asterisks in place of the secret in {}; give the real value, or use an account that may configure it",
        places.join(", ")
    );
    Err(Refusal::new(RefusalKind::MissingSecret, reason))
}

/// Jenkins takes a ciphertext that it cannot decrypt for the secret itself, and says nothing.
fn can_read_its_secrets(
    write: &Write,
    outcome: &Merged,
    request: &Request<'_>,
    snapshot: &Snapshot,
    is_on_server: &dyn Fn(&str) -> bool,
) -> Result<(), Refusal> {
    let Some(key) = &snapshot.controller.key_name else { return Ok(()) };
    if request.options.trust_encrypted || write.entry.encrypted_by().contains(key) {
        return Ok(());
    }
    let unknown = merge::ciphertexts(&outcome.config).into_iter().filter(|(_, text)| !is_on_server(text));
    let places: Vec<_> = unknown.map(|(place, _)| place).collect();
    if places.is_empty() {
        return Ok(());
    }
    let reason = format!(
        "the secret in {} is encrypted, and not known to be so by this controller (key {key}), which would take any \
         other's ciphertext for the secret itself; give the plain value, or if it does come from here use {}",
        places.join(", "),
        request.options.name("trust_encrypted")
    );
    Err(Refusal::new(RefusalKind::ForeignSecret, reason))
}
