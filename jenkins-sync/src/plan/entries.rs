//! Decides, for each item and view that is defined, what to do about it.

use std::collections::{HashMap, HashSet};

use futures_util::{StreamExt, stream};
use jenkins_dsl::{
    Entry, EntryKind,
    jenkins_model::{AnyComponent, ItemPath, item::Folder},
};

use super::{Action, Change, ServerPlan, Task, Write, change::Phase, inventory::Inventory, server::Planner};
use crate::{
    Error, Result,
    mark::Mark,
    merge,
    remote::{Live, child_of},
};

/// An entry, matched with what is on the server.
struct Match {
    write: Write,
    /// Where to read it now, if it may be there.
    source: Option<ItemPath>,
    holds_items: bool,
    stage: (Phase, usize),
}

enum Verdict {
    Unchanged { secrets_not_compared: bool },
    Changes(Vec<Change>),
}

impl Planner<'_> {
    pub(super) async fn plan_entries(&self, inventory: &mut Inventory, plan: &mut ServerPlan) -> Result<()> {
        let matches = self.match_entries(inventory)?;
        let verdicts = stream::iter(matches.into_iter().enumerate())
            .map(|(index, found)| async move { (index, self.judge(found).await) });
        let mut verdicts: Vec<_> = verdicts.buffer_unordered(self.options.concurrency).collect().await;
        verdicts.sort_by_key(|(index, _)| *index);
        let mut not_compared = 0;
        for (_, verdict) in verdicts {
            match verdict {
                Verdict::Changes(changes) => plan.changes.extend(changes),
                Verdict::Unchanged { secrets_not_compared } => {
                    plan.unchanged += 1;
                    not_compared += usize::from(secrets_not_compared);
                }
            }
        }
        if not_compared > 0 {
            plan.notes.push(format!(
                "the secrets of {not_compared} unchanged were not compared; force (--force) sends them again"
            ));
        }
        Ok(())
    }

    fn match_entries(&self, inventory: &mut Inventory) -> Result<Vec<Match>> {
        let entries = self.definitions.entries();
        let items = || entries.iter().filter(|entry| entry.kind() == EntryKind::Item);
        let defined: HashSet<_> = items().map(|entry| entry.path().key()).collect();
        let picked = || entries.iter().filter(|entry| self.options.selects(entry.path().as_str()));
        let needed: HashSet<_> =
            picked().flat_map(|entry| entry.path().ancestors()).map(|folder| folder.key()).collect();
        let mut own_views: HashMap<String, Vec<String>> = HashMap::new();
        for view in entries.iter().filter(|entry| entry.kind() == EntryKind::View) {
            own_views
                .entry(view.path().parent().map(|folder| folder.key()).unwrap_or_default())
                .or_default()
                .push(view.path().name().to_owned());
        }
        for index in items().filter_map(|entry| inventory.find(entry.path())).collect::<Vec<_>>() {
            inventory.items[index].is_claimed = true;
        }

        let (mut matches, mut homeless) = (Vec::new(), Vec::new());
        for entry in entries {
            let is_item = entry.kind() == EntryKind::Item;
            let present = inventory.find(entry.path()).filter(|_| is_item);
            let found = present.or_else(|| inventory.find_previous(entry, self.owner()));
            found.into_iter().for_each(|index| inventory.items[index].is_claimed = true);
            let is_needed = is_item && present.is_none() && needed.contains(&entry.path().key());
            if !self.options.selects(entry.path().as_str()) && !is_needed {
                continue;
            }
            let parent = entry.path().parent();
            let live_parent = parent
                .as_ref()
                .and_then(|parent| inventory.find(parent))
                .map(|index| &inventory.items[index])
                .filter(|parent| parent.is_folder);
            if let Some(parent) =
                parent.as_ref().filter(|parent| live_parent.is_none() && !defined.contains(&parent.key()))
            {
                homeless.push(format!("{}: {:?} needs the folder {parent:?}", entry.origin(), entry.path()));
            }
            let source = match found {
                Some(index) => Some(inventory.items[index].original.clone()),
                None if is_item || (parent.is_some() && live_parent.is_none()) => None,
                None => Some(child_of(live_parent.map(|parent| &parent.original), entry.path().name())?),
            };
            let holds_items = found.map(|index| &inventory.items[index]).is_some_and(|folder| {
                folder.is_folder
                    && !entry.config().is::<Folder>()
                    && inventory.items.iter().any(|item| item.path.is_inside(&folder.path))
            });
            let path =
                present.map_or_else(|| inventory.spelled(entry.path()), |index| inventory.items[index].path.clone());
            let route =
                found.filter(|_| present.is_none()).map(|index| inventory.relocate(index, &path)).unwrap_or_default();
            let own_views = own_views.get(&entry.path().key()).filter(|_| is_item).cloned().unwrap_or_default();
            let stage = stage_of(entry);
            matches.push(Match {
                write: Write { entry: entry.clone(), path, route, live: None, own_views },
                source,
                holds_items,
                stage,
            });
        }
        if !homeless.is_empty() {
            let list = homeless.join("\n  ");
            return Err(Error::invalid(format!(
                "folders are neither defined nor on the server; define or create them:\n  {list}"
            )));
        }
        order_renames(&mut matches);
        Ok(matches)
    }

    async fn judge(&self, mut found: Match) -> Verdict {
        let entry = &found.write.entry;
        let mut change = Change::new(self.name, entry.kind().into(), entry.path(), Action::Create, found.stage.0);
        change.stage = found.stage;
        if let Some(source) = &found.source {
            match self.remote.read(entry.kind(), source).await {
                Ok(live) => found.write.live = live,
                Err(error) => return Verdict::Changes(vec![change.refused(Action::Unknown, error)]),
            }
        }
        self.decide(found, change)
    }

    fn decide(&self, Match { write, source, holds_items, .. }: Match, mut change: Change) -> Verdict {
        let mut config = merge::unmarked(write.entry.config());
        let mark = Mark::new(self.owner(), write.entry.path(), &merge::parts(&config));
        let is_owed = write
            .live
            .as_ref()
            .and_then(|live| live.mark.as_ref())
            .is_some_and(|old| old.build.is_some() && old.owner == mark.owner);
        let build = write.entry.queues_build().then(|| Change {
            task: Task::Build(write.path.clone()),
            ..Change::new(self.name, change.kind, &change.path, Action::Build, Phase::Builds)
        });
        if let Some(live) = &write.live {
            let leave = |secrets_not_compared| match build.clone().filter(|_| is_owed) {
                Some(build) => Verdict::Changes(vec![build]),
                None => Verdict::Unchanged { secrets_not_compared },
            };
            if self.options.ignore_existing && write.route.is_empty() {
                return leave(false);
            }
            if let Some(other) = live.mark.as_ref().filter(|old| old.owner != mark.owner && !self.options.adopt) {
                return Verdict::Changes(vec![change.owned_by(&other.owner)]);
            }
            if is_same_kind(&live.config, &config) {
                // Most items are just as they were written, which is much quicker to see than that they mean the same.
                if !merge::is_as_written(&mut config, live) {
                    config = merge::merge(config, live, &write.own_views);
                    change.diff = live.config.diff(&config);
                }
                change.action = if write.route.is_empty() { Action::Update } else { Action::Rename };
                change.from = source.filter(|_| !write.route.is_empty());
                let needs_mark = live.mark.as_ref().map_or(self.options.adopt, |old| old.without_build() != mark);
                if change.action == Action::Update && change.diff.is_empty() && !needs_mark && !self.options.force {
                    return leave(!change.diff.not_compared().is_empty());
                }
                change.notes.extend(why_written(
                    live,
                    &mark,
                    change.diff.is_empty() && change.from.is_none(),
                    needs_mark,
                ));
            } else {
                self.replace(&mut change, live, &config, holds_items);
            }
        }
        if let places @ [_, ..] = &merge::redacted_secrets(&mut config)[..] {
            let reason = format!(
                "it would write asterisks in place of the secret in {}; give the real value, or use an account that may configure it",
                places.join(", ")
            );
            change.refusal.get_or_insert(reason);
        }
        let builds =
            change.refusal.is_none() && !merge::is_disabled(&config) && (is_owed || write.changes_meaning(&change));
        change.task = Task::Write(Box::new(write));
        Verdict::Changes([change].into_iter().chain(build.filter(|_| builds)).collect())
    }

    fn replace(&self, change: &mut Change, live: &Live, config: &AnyComponent, holds_items: bool) {
        change.action = Action::Replace;
        change.notes.push(format!(
            "it is a {:?} on the server, and is defined as a {:?}",
            live.config.class(),
            config.class()
        ));
        if holds_items {
            change.refusal = Some("the folder still holds items; move or delete them first".into());
        } else if !self.options.allow_replace {
            change.refusal = Some("replacing deletes it with all its history; allow that with --allow-replace".into());
        }
    }
}

impl Write {
    /// Whether the change is one for which a build is queued.
    pub(crate) fn changes_meaning(&self, change: &Change) -> bool {
        matches!(change.action, Action::Create | Action::Replace) || !change.diff.is_empty()
    }
}

fn is_same_kind(a: &AnyComponent, b: &AnyComponent) -> bool {
    let class = |config: &AnyComponent| {
        config.record().map_or_else(|| config.class().into_owned(), |record| record.schema().class().to_owned())
    };
    class(a) == class(b)
}

fn why_written(live: &Live, mark: &Mark, is_same: bool, needs_mark: bool) -> Option<String> {
    match &live.mark {
        None => Some(format!("it has no owner yet, and becomes {:?}'s", mark.owner)),
        Some(old) if old.owner != mark.owner => Some(format!("it is taken over from {:?}", old.owner)),
        Some(_) if is_same && needs_mark => Some("only its ownership line changes".into()),
        Some(_) => is_same.then(|| "it is unchanged, and writing is forced".into()),
    }
}

fn stage_of(entry: &Entry) -> (Phase, usize) {
    match entry.kind() {
        EntryKind::View => (Phase::Views, 0),
        _ if entry.config().is::<Folder>() => (Phase::Folders, entry.path().segments().count()),
        _ => (Phase::Jobs, 0),
    }
}

/// Each route was worked out with the renames before it done, so with any rename they and the folders go one by one.
fn order_renames(matches: &mut [Match]) {
    if matches.iter().any(|found| !found.write.route.is_empty()) {
        let structural =
            matches.iter_mut().filter(|found| found.stage.0 == Phase::Folders || !found.write.route.is_empty());
        structural.enumerate().for_each(|(index, found)| found.stage = (Phase::Folders, index));
    }
}
