//! Says what goes with each item that is deleted, replaced or renamed.

use std::collections::HashMap;

use jenkins_dsl::{EntryKind, jenkins_model::ItemPath};

use super::{Decision, counted, some_of};
use crate::{
    Action, Change,
    change::Existing,
    mark::Mark,
    merge,
    remote::Id,
    snapshot::{History, Request, Snapshot},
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
        let Some(item) = change.existing() else { continue };
        if item.kind != EntryKind::Item {
            change.losses = inner_views(item).collect();
            continue;
        }
        let (items, history) = inside.get(&item.path).copied().unwrap_or((0, history(&item.path)));
        let counts = [(items, "item"), (history.generated_jobs, "branch job"), (history.builds, "build")];
        let mut losses = Vec::new();
        for (count, noun) in counts.into_iter().filter(|(count, _)| *count > 0) {
            let bound = if noun == "build" && history.has_more { "at least " } else { "" };
            losses.push(format!("{bound}{}", counted(count, noun)));
        }
        losses.extend(merge::holdings(&item.live.config).iter().map(|part| format!("the {}", part.name)));
        losses.extend(inner_views(item));
        losses.extend(item.promotions.iter().map(|it| format!("the promotion {:?}", it.path.name())));
        if !item.promotions.is_empty() {
            losses.push("any promotion that is switched off, which Jenkins does not show".into());
        }
        change.losses = losses;
    }
}

fn inner_views(item: &Existing) -> impl Iterator<Item = String> {
    merge::inner_views(&item.live.config).into_iter().map(|part| format!("the {}", part.name))
}

/// A renamed folder takes along what is not the owner's, and so changes the addresses of other people's jobs.
pub(super) fn name_passengers(request: &Request<'_>, snapshot: &Snapshot, changes: &mut [Change]) {
    let tree = &snapshot.tree;
    let renames = changes.iter_mut().filter(|change| change.action == Action::Rename);
    let mut renames: HashMap<_, _> =
        renames.filter_map(|change| Some((tree.find(change.from.as_ref()?).found()?, (change, Vec::new())))).collect();
    if renames.is_empty() {
        return;
    }
    let mut add = |folder: Option<Id>, name: String, mark: Option<&Mark>| {
        let owner = mark.map(|mark| mark.owner.as_str());
        let carrier = folder.and_then(|folder| tree.lineage(folder).find(|above| renames.contains_key(above)));
        if let Some((_, names)) = carrier.and_then(|it| renames.get_mut(&it)).filter(|_| owner != Some(request.owner()))
        {
            names.push(format!("{name}{}", owner.map(|it| format!(" of {it:?}")).unwrap_or_default()));
        }
    };
    for (folder, contents) in
        tree.folders().filter(|(folder, _)| folder.is_some_and(|it| tree.node(it).holds.is_open()))
    {
        for node in contents.items.iter().filter(|&&id| !snapshot.matching.is_claimed(id)).map(|&id| tree.node(id)) {
            add(folder, format!("{:?}", node.path), node.mark.as_ref());
        }
        // A view without a line is a part of its folder's configuration.
        for (name, mark) in contents.views.iter().filter(|(_, mark)| mark.is_some()) {
            add(folder, format!("the view {name:?}"), mark.as_ref());
        }
    }
    for (change, names) in renames.into_values().filter(|(_, names)| !names.is_empty()) {
        change.notes.push(format!("it takes along what is not {:?}'s: {}", request.owner(), some_of(&names)));
    }
}

/// Says where Jenkins itself may delete something because of a change, and where a deletion may be a mistyped rename.
pub(super) fn warn(decision: &mut Decision) {
    const WHAT_A_SCAN_FINDS: [&str; 5] =
        ["sources", "navigators", "factory", "projectFactories", "orphanedItemStrategy"];
    let prunes = decision.changes.iter().any(|change| change.action == Action::Delete);
    for change in &mut decision.changes {
        let mut fields = change.diff.differences().iter().filter_map(|it| it.field().split(['/', '[']).next());
        if fields.any(|field| WHAT_A_SCAN_FINDS.contains(&field)) {
            change.notes.push("the next scan may delete the jobs that it no longer finds, with their builds".into());
        }
        let previous = change.write().and_then(|write| write.entry.previous_paths().first());
        if let Some(previous) = previous.filter(|_| prunes && change.action == Action::Create) {
            decision.warnings.push(format!(
                "{:?} is created, because nothing has its previous name {previous:?}; if it is among the deletions \
                 under another name, correct that",
                change.path
            ));
        }
    }
}
