//! Says what goes with each item that is deleted or replaced.

use std::collections::HashMap;

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::counted;
use crate::{
    Change, merge,
    snapshot::{History, Snapshot},
};

pub(super) fn name(snapshot: &Snapshot, changes: &mut [Change]) {
    let history = |path: &ItemPath| snapshot.histories.get(path).copied().unwrap_or_default();
    let mut inside: HashMap<ItemPath, (usize, History)> = HashMap::new();
    let deleted = changes.iter().filter(|change| change.deletes()).filter_map(Change::existing);
    for item in deleted.filter(|existing| existing.kind == EntryKind::Item) {
        for folder in item.path.ancestors() {
            let (count, sum) = inside.entry(folder).or_default();
            (*count, *sum) = (*count + 1, sum.plus(history(&item.path)));
        }
    }
    for change in changes.iter_mut().filter(|change| change.deletes()) {
        let Some(item) = change.existing().filter(|existing| existing.kind == EntryKind::Item) else { continue };
        let (items, history) = inside.get(&item.path).copied().unwrap_or((0, history(&item.path)));
        let counts = [(items, "item"), (history.generated_jobs, "branch job"), (history.builds, "build")];
        let mut losses = Vec::new();
        for (count, noun) in counts.into_iter().filter(|(count, _)| *count > 0) {
            let bound = if noun == "build" && history.has_more { "at least " } else { "" };
            losses.push(format!("{bound}{}", counted(count, noun)));
        }
        losses.extend(merge::holdings(&item.live.config).iter().map(|part| format!("the {}", part.name)));
        losses.extend(item.promotions.iter().map(|it| format!("the promotion {:?}", it.path.name())));
        change.losses = losses;
    }
}
