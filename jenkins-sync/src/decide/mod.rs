//! From a snapshot to the changes that would make the server match. It neither reads nor writes, and it does not ask
//! whether a change is safe: that is the [guard](crate::guard)'s job.

mod files;
mod losses;
mod plugins;
mod removals;
mod writes;

use std::collections::BTreeSet;

use crate::{
    Change,
    snapshot::{Request, Snapshot},
};

#[derive(Debug, Clone, Default)]
pub(crate) struct Decision {
    /// In the order in which they are applied.
    pub(crate) changes: Vec<Change>,
    pub(crate) unchanged: usize,
    /// What is the owner's and no longer defined, and is not pruned because that was not asked for.
    pub(crate) undefined: Vec<String>,
    pub(crate) missing_plugins: BTreeSet<String>,
    pub(crate) notes: Vec<String>,
    pub(crate) warnings: Vec<String>,
}

pub(crate) fn decide(request: &Request<'_>, snapshot: &Snapshot) -> Decision {
    let mut decision = Decision::default();
    writes::decide(request, snapshot, &mut decision);
    files::decide(request, snapshot, &mut decision);
    plugins::report(snapshot, &mut decision);
    removals::decide(request, snapshot, &mut decision);
    decision.changes.sort_by_key(|change| change.stage);
    losses::name(snapshot, &mut decision.changes);
    losses::name_passengers(request, snapshot, &mut decision.changes);
    losses::warn(&mut decision);
    decision
}

/// A few of many names, for a sentence.
pub(crate) fn some_of(names: &[String]) -> String {
    const SHOWN: usize = 10;
    match names.split_at_checked(SHOWN) {
        Some((shown, rest @ [_, _, ..])) => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
