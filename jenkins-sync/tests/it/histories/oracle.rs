//! The nine rules, as what may and may not differ between the controllers before a run and after it.

use jenkins_sync::{Action, Change, Kind, Plan, Prune};

use super::{
    Verdict,
    intent::{Intent, Item, is_within, rebased},
    runs::Choices,
    world::{Maker, SERVERS, Seen, World},
};

pub(super) enum Purpose<'a> {
    Sync(&'a Intent),
    /// To retire or destroy what has these names.
    Remove(Vec<String>),
    /// To apply what has just been pulled.
    Nothing,
}

pub(super) struct Run<'a> {
    pub(super) before: Vec<Seen>,
    pub(super) after: Vec<Seen>,
    /// The plan that was reviewed.
    pub(super) shown: &'a Plan,
    pub(super) purpose: Purpose<'a>,
    pub(super) choices: &'a Choices,
}

macro_rules! require {
    ($rule:literal, $holds:expr, $($message:tt)*) => {
        if !$holds {
            return Err(format!("rule {}: {}", $rule, format!($($message)*)));
        }
    };
}

pub(super) fn judge(world: &mut World, run: &Run<'_>) -> Verdict {
    let mut deleted = 0;
    for old in run.before.iter().filter(|seen| !seen.path.ends_with("-trial")) {
        match run.after.iter().find(|new| old.job.is_some() && new.job == old.job) {
            Some(new) => run.kept_job(world, old, new)?,
            None if old.is_folder() => run.folder(old)?,
            None => {
                run.lost_job(world, old)?;
                deleted += 1;
            }
        }
    }
    require!(7, run.choices.max_deletes.is_none_or(|most| deleted <= most), "{deleted} jobs are gone");
    for new in run.after.iter().filter(|seen| seen.job.is_none() && !seen.is_folder() && !seen.path.ends_with("-trial"))
    {
        run.is_as_reviewed(new)?;
    }
    for marker in world.markers.clone() {
        if !run.marker(&marker)? {
            world.markers.retain(|other| *other != marker);
        }
    }
    Ok(())
}

impl Run<'_> {
    /// The changes to items that the reviewed plan announced for a server.
    fn announced(&self, server: usize) -> impl Iterator<Item = &Change> {
        let is_announced = move |change: &&Change| change.server() == SERVERS[server] && change.refusal().is_none();
        self.shown.changes().filter(is_announced).filter(|change| change.kind() == Kind::Item)
    }

    /// Where the plan said that an item would be, after its renames.
    fn planned_path(&self, seen: &Seen) -> String {
        let moves =
            self.announced(seen.server).filter_map(|change| Some((change.previous_path()?.as_str(), change.path())));
        let innermost = moves.filter(|(from, _)| is_within(&seen.path, from)).max_by_key(|(from, _)| from.len());
        innermost.and_then(|(from, to)| rebased(&seen.path, from, to)).unwrap_or_else(|| seen.path.clone())
    }

    fn changes_of(&self, seen: &Seen) -> Vec<&Change> {
        let path = self.planned_path(seen);
        self.announced(seen.server).filter(|change| change.path().eq_ignore_ascii_case(&path)).collect()
    }

    fn defined(&self, server: usize) -> Vec<&Item> {
        if let Purpose::Sync(intent) = self.purpose { intent.on(server == 1).collect() } else { Vec::new() }
    }

    fn is_picked(&self, path: &str) -> bool {
        self.choices.filter.as_ref().is_none_or(|filter| filter.matches(path))
    }

    fn lost_job(&self, world: &World, old: &Seen) -> Verdict {
        let (path, maker) = (&old.path, world.makers[&old.job.unwrap()]);
        require!(4, !matches!(self.purpose, Purpose::Nothing), "applying a pull deleted {path}");
        require!(2, world.is_admin || !old.is_hidden(), "{path} was hidden, and is gone");
        let removal =
            self.changes_of(old).into_iter().find(|it| matches!(it.action(), Action::Delete | Action::Replace));
        require!(1, removal.is_some(), "{path} is gone, and the plan did not name it");
        let removal = removal.unwrap();
        require!(2, maker != Maker::Them || self.choices.adopt, "{path} was another owner's");
        let is_needed = || {
            self.defined(old.server).iter().any(|it| is_within(&it.path, removal.path()) && self.is_picked(&it.path))
        };
        let is_picked = self.is_picked(removal.path()) || self.is_picked(&removal.path().to_lowercase());
        require!(7, is_picked || (removal.action() == Action::Replace && is_needed()), "{path} is outside the filter");
        match &self.purpose {
            Purpose::Remove(names) => {
                require!(1, names.iter().any(|name| name.eq_ignore_ascii_case(path)), "nobody named {path}");
                Ok(())
            }
            _ if removal.action() == Action::Replace => self.replaced(old, removal),
            _ => self.pruned(old, removal, maker),
        }
    }

    fn replaced(&self, old: &Seen, change: &Change) -> Verdict {
        let path = &old.path;
        require!(7, self.choices.allow_replace && !self.choices.ignore_existing, "{path} was replaced without consent");
        let defined = self.defined(old.server);
        let successor = defined.iter().find(|item| item.path == change.path());
        require!(
            2,
            successor.is_some_and(|item| !item.is_of_the_kind(&old.xml)),
            "{path} was replaced by its own kind"
        );
        let is_there = |new: &Seen| {
            new.server == old.server && new.path.trim_end_matches(".sync-trial").eq_ignore_ascii_case(change.path())
        };
        require!(3, self.after.iter().any(is_there), "{path} is gone, and its replacement is not there");
        Ok(())
    }

    fn pruned(&self, old: &Seen, change: &Change, maker: Maker) -> Verdict {
        let (path, defined) = (&old.path, self.defined(old.server));
        require!(7, self.choices.prune == Prune::Delete, "{path} was deleted without pruning");
        require!(7, self.choices.allow_empty || !defined.is_empty(), "{path} was pruned with nothing defined");
        require!(2, matches!(maker, Maker::Us | Maker::Unclear), "{path} was made by {maker:?}");
        require!(2, defined.iter().all(|item| !item.path.eq_ignore_ascii_case(change.path())), "{path} is defined");
        let previous = defined.iter().filter_map(|item| item.previously.as_ref().filter(|it| **it != item.path));
        for name in previous {
            require!(2, !is_within(change.path(), name), "{path} is or lies below the previous name {name}");
        }
        for item in defined.iter().filter(|item| self.is_picked(&item.path) && !self.choices.ignore_existing) {
            let exists =
                self.after.iter().any(|it| it.server == old.server && it.path.eq_ignore_ascii_case(&item.path));
            require!(3, exists, "{path} is gone, though {} may succeed it and is not there", item.path);
        }
        let moved = self
            .defined(1 - old.server)
            .into_iter()
            .find(|item| item.path == change.path() && !self.choices.ignore_existing);
        let has_arrived = |item: &Item| {
            self.after.iter().any(|it| it.server != old.server && it.path.eq_ignore_ascii_case(&item.path))
        };
        require!(3, moved.is_none_or(has_arrived), "{path} is gone, and has not arrived on the other server");
        Ok(())
    }

    fn kept_job(&self, world: &mut World, old: &Seen, new: &Seen) -> Verdict {
        let (id, path) = (old.job.unwrap(), &old.path);
        let changes = self.changes_of(old);
        let says = |words: &str| changes.iter().any(|change| change.to_string().contains(words));
        if says("disabled already") {
            world.paused.retain(|paused| *paused != id);
        }
        let name = |path: &str| path.rsplit('/').next().unwrap().to_owned();
        if old.xml == new.xml && (old.path == new.path || name(&old.path) == name(&new.path) && changes.is_empty()) {
            return Ok(());
        }
        require!(1, !changes.is_empty(), "{path} has changed, and the plan did not name it");
        require!(2, world.makers[&id] != Maker::Them || self.choices.adopt, "{path} is another owner's");
        require!(5, new.is_disabled() || !world.paused.contains(&id), "{path} was disabled by hand, and is enabled");
        if changes.iter().any(|change| change.action() == Action::Disable) {
            require!(7, self.choices.prune == Prune::Disable, "{path} was disabled without pruning");
            require!(2, matches!(world.makers[&id], Maker::Us | Maker::Unclear), "{path} is not ours to disable");
            return Ok(());
        }
        if old.xml == new.xml {
            return Ok(());
        }
        if matches!(self.purpose, Purpose::Nothing) {
            // It may get a line, and nothing else.
            world.makers.insert(id, Maker::Unclear);
            return Ok(());
        }
        let target = changes[0].path();
        require!(7, self.is_picked(target), "{path} is outside the filter");
        require!(7, !self.choices.ignore_existing, "{path} exists, and was not left alone");
        let twins = self.before.iter().filter(|it| it.server == old.server && it.path.eq_ignore_ascii_case(path));
        let is_meant = name(path) == name(target) || changes[0].previous_path().is_some() || twins.count() == 1;
        require!(6, is_meant, "{path} was taken for {target}, which has another namesake");
        world.makers.insert(id, if new.path.eq_ignore_ascii_case(target) { Maker::Us } else { Maker::Unclear });
        self.is_as_reviewed(&Seen { path: target.to_owned(), ..new.clone() })
    }

    fn is_as_reviewed(&self, new: &Seen) -> Verdict {
        let defined = self.defined(new.server);
        let item = defined.iter().find(|item| item.path.eq_ignore_ascii_case(&new.path));
        require!(8, item.is_some_and(|item| item.is_in(&new.xml)), "{} is not what was reviewed", new.path);
        Ok(())
    }

    fn folder(&self, old: &Seen) -> Verdict {
        let changes = self.changes_of(old);
        let is_at = |path: &str| {
            self.after.iter().any(|it| it.server == old.server && it.is_folder() && it.path.eq_ignore_ascii_case(path))
        };
        let is_carried = self
            .announced(old.server)
            .any(|it| it.previous_path().is_some_and(|from| is_within(&old.path, from.as_str())));
        if is_at(&old.path)
            || is_at(&self.planned_path(old))
            || (is_carried && changes.iter().all(|it| it.action() != Action::Delete))
        {
            return Ok(());
        }
        let path = &old.path;
        require!(9, !old.xml.contains("com.example.TeamFolder"), "{path} is of an unknown class, and is gone");
        require!(4, !matches!(self.purpose, Purpose::Nothing), "applying a pull deleted {path}");
        require!(
            1,
            changes.iter().any(|it| matches!(it.action(), Action::Delete | Action::Replace)),
            "{path} is gone, and was not named"
        );
        let is_pruned =
            matches!(self.purpose, Purpose::Sync(_)) && changes.iter().all(|it| it.action() != Action::Replace);
        require!(2, !is_pruned || old.xml.contains("owner=us"), "{path} was not ours");
        Ok(())
    }

    /// Returns whether the marker is still someone else's.
    fn marker(&self, marker: &str) -> Result<bool, String> {
        let Some(folder) = self.before.iter().find(|seen| seen.xml.contains(marker)) else { return Ok(false) };
        let is_there = self.after.iter().any(|seen| seen.xml.contains(marker));
        let start = folder.xml[..folder.xml.find(marker).unwrap()].rfind("<id>").unwrap_or(0);
        let is_key =
            folder.xml[start..].starts_with("<id>key<") && !folder.xml.contains(&format!("<includeRegex>{marker}"));
        let takes_over = |change: &&Change| change.to_string().contains("the credential \"key\" is there already");
        let is_claimed = is_key && self.changes_of(folder).iter().any(takes_over);
        require!(
            5,
            is_there || is_claimed,
            "{marker} in {} is gone, and no change said that it was taken over",
            folder.path
        );
        Ok(is_there && !is_claimed)
    }
}
