//! Says what goes with each item that is deleted, replaced or renamed.

use std::collections::HashMap;

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, ItemPath, view::NestedView},
};

use super::{Decision, counted, some_of};
use crate::{
    Action, Change, merge,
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
            change.losses = views_within(&item.live.config);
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
        losses.extend(item.promotions.iter().map(|it| format!("the promotion {:?}", it.path.name())));
        if !item.promotions.is_empty() {
            losses.push("any promotion that is switched off, which Jenkins does not show".into());
        }
        change.losses = losses;
    }
}

/// A renamed folder takes along what is not the owner's, and so changes the addresses of other people's jobs.
pub(super) fn name_passengers(request: &Request<'_>, snapshot: &Snapshot, changes: &mut [Change]) {
    let tree = &snapshot.tree;
    let renames = changes.iter_mut().filter(|change| change.action == Action::Rename);
    let mut renames: HashMap<_, _> =
        renames.filter_map(|change| Some((tree.find(change.from.as_ref()?).found()?, (change, Vec::new())))).collect();
    for (id, node) in tree.nodes().filter(|(id, _)| !snapshot.matching.is_claimed(*id)) {
        let owner = node.mark.as_ref().map(|mark| mark.owner.as_str());
        let is_generated = node.parent.is_some_and(|parent| !tree.node(parent).holds.is_open());
        let carrier = tree.lineage(id).find(|above| renames.contains_key(above));
        let Some((_, names)) = carrier.and_then(|carrier| renames.get_mut(&carrier)) else { continue };
        if owner != Some(request.owner()) && !is_generated {
            names.push(format!("{:?}{}", node.path, owner.map(|it| format!(" of {it:?}")).unwrap_or_default()));
        }
    }
    for (change, names) in renames.into_values().filter(|(_, names)| !names.is_empty()) {
        change.notes.push(format!("it takes along what is not {:?}'s: {}", request.owner(), some_of(&names)));
    }
}

fn views_within(view: &AnyComponent) -> Vec<String> {
    let mut names = Vec::new();
    for inner in view.get::<NestedView>().iter().flat_map(|nested| &nested.views) {
        names.push(format!("the view {:?}", inner.text("name").unwrap_or_default()));
        names.extend(views_within(inner));
    }
    names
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
