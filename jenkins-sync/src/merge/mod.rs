//! What to write in place of a live configuration: the definition, plus all that is not the definition's to remove.

mod carry;
mod folder;
mod grants;
mod jenkinsfile;
mod nested;
mod parts;
mod secrets;

use std::collections::HashSet;

pub(crate) use folder::{detach_views, holdings, inline_views, view_part};
pub(crate) use grants::needs_account;
use jenkins_dsl::{
    Entry, EntryKind,
    jenkins_model::{AnyComponent, Diff, item::Pipeline, view::NestedView},
};
pub(crate) use secrets::{ciphertexts, redacted_secrets};

use crate::{
    mark::{DISABLED, Mark},
    remote::Live,
};

/// What a merge goes by, apart from the two configurations.
#[derive(Debug, Clone, Default)]
pub(crate) struct Terms {
    pub(crate) owner: String,
    /// Whether this owner wrote the item's line, for this item. A copy's line says nothing about the copy.
    pub(crate) is_ours: bool,
    pub(crate) adopts: bool,
    /// The views in this folder that have definitions of their own.
    pub(crate) own_views: Vec<String>,
    /// The account that a sync uses, where [`needs_account`] asks for it.
    pub(crate) account: Option<String>,
}

impl Terms {
    /// Whether the part is a view that has a definition of its own.
    fn defines_view(&self, part: &str) -> bool {
        self.own_views.iter().any(|name| view_part(name) == part)
    }
}

/// A configuration to write, and what writing it would do.
#[derive(Debug)]
pub(crate) struct Merged {
    pub(crate) config: AnyComponent,
    pub(crate) mark: Mark,
    pub(crate) effect: Effect,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Effect {
    pub(crate) diff: Diff,
    /// What someone else put there and the owner comes to manage.
    pub(crate) claimed: Vec<String>,
    /// Whether the line no longer says what the owner manages in the item.
    pub(crate) has_stale_line: bool,
    /// Grants that are kept although the definition lists the item's grants.
    pub(crate) foreign_grants: Vec<String>,
    /// Views that are kept in a nested view although the definition lists its views.
    pub(crate) foreign_views: Vec<String>,
}

/// A definition's configuration as it is sent, but for the ownership line.
pub(crate) fn prepared(entry: &Entry) -> AnyComponent {
    let mut config = entry.config().clone();
    Mark::take(&mut config);
    config.prepare(entry.path());
    config
}

/// What to create where there is nothing.
pub(crate) fn fresh(entry: &Entry, owner: &str) -> Merged {
    let (mut config, mut mark) = (prepared(entry), new_mark(entry, owner));
    if has_parts(entry) {
        parts::of(&config).iter().for_each(|part| mark.add(&part.name));
        secrets::parts(&mut config).iter().for_each(|(name, _)| mark.add(name));
    }
    Merged { config, mark, effect: Effect::default() }
}

/// The effect of a merge. Most items are just as they were written, which is much quicker to see.
pub(crate) fn effect(entry: &Entry, live: &Live, terms: &Terms) -> Effect {
    let needs_parts = terms.adopts || live.mark.as_ref().is_some_and(Mark::has_parts);
    if !needs_parts && is_as_written(entry.config(), &live.config) {
        return Effect::default();
    }
    merge(entry, live, terms).effect
}

/// Whether they are equal field for field, but for the `false` that Jenkins fills in where `disabled` is left open.
fn is_as_written(defined: &AnyComponent, live: &AnyComponent) -> bool {
    if defined.text("disabled").is_some() || live.text("disabled").is_none() {
        return defined == live;
    }
    let mut filled = defined.clone();
    filled.set_disabled(false);
    filled == *live
}

pub(crate) fn merge(entry: &Entry, live: &Live, terms: &Terms) -> Merged {
    let (mut config, mut mark, mut effect) = (prepared(entry), new_mark(entry, &terms.owner), Effect::default());
    let old = live.mark.as_ref().filter(|_| terms.is_ours);
    let secrets = secrets::parts(&mut config);
    config.inherit(&live.config);
    let mut sets_a_secret = false;
    if has_parts(entry) {
        let was_defined = |part: &str| {
            old.is_some_and(|old| {
                old.has(part) || grants::is_implied(part, old, terms) || nested::is_implied(part, old)
            })
        };
        let defined = parts::of(&config);
        effect.claimed = parts::claim(&defined, &live.config, terms.adopts, &was_defined, &mut mark);
        for (name, _) in secrets.iter().filter(|(name, is_plain)| *is_plain || was_defined(name)) {
            mark.add(name);
            sets_a_secret |= old.is_some_and(|old| old.lists_all_parts && !old.has(name));
        }
        let defined: HashSet<_> = defined.iter().map(|part| part.name.as_str()).collect();
        let has_say = |part: &str| was_defined(part) || defined.contains(part);
        effect.foreign_grants = keep(&mut config, &live.config, terms, &has_say);
        effect.foreign_views = nested::keep_foreign(&mut config, &live.config, &has_say);
    }
    if let (true, Some(live)) = (config.is::<NestedView>(), live.config.get::<NestedView>()) {
        state_what_is_dropped(&mut config, &live);
    }
    effect.has_stale_line = sets_a_secret || old.is_some_and(|old| old.has_more_than(&mark));
    if config != live.config {
        effect.diff = live.config.changes_to(&config);
    }
    Merged { config, mark, effect }
}

/// Unlike all other views, a nested one keeps the fields that an update leaves out.
fn state_what_is_dropped(config: &mut AnyComponent, live: &NestedView) {
    let Some(view) = config.get_mut::<NestedView>() else { return };
    if live.default_view.is_some() {
        view.default_view.get_or_insert_default();
    }
    if live.columns.is_some() {
        view.columns.get_or_insert_default();
    }
}

/// Whether it can hold what people also add by hand.
fn has_parts(entry: &Entry) -> bool {
    entry.kind() == EntryKind::Item || entry.config().is::<NestedView>()
}

fn new_mark(entry: &Entry, owner: &str) -> Mark {
    let mut mark = Mark::new(owner, entry.path());
    mark.lists_all_parts = has_parts(entry);
    mark
}

/// Adds to `config` all of `live` that the definition has no say in. Returns the foreign grants to mention.
fn keep(config: &mut AnyComponent, live: &AnyComponent, terms: &Terms, has_say: &dyn Fn(&str) -> bool) -> Vec<String> {
    if config.text("disabled").is_none() {
        if live.is_disabled() && !has_say(DISABLED) {
            config.set_text("disabled", "true");
        } else if live.text("disabled").is_some() {
            config.set_disabled(false);
        }
    }
    if let Some(live) = live.get::<Pipeline>() {
        jenkinsfile::keep_declared(config, &live);
    } else if live.holds_views() {
        folder::keep_holdings(config, live, terms, has_say);
    }
    grants::keep_foreign(config, live, has_say)
}

/// The views, credentials and files in a folder or a nested view that its owner's definition did not put there.
pub(crate) fn unmanaged_holdings(live: &Live, is_ours: bool) -> Vec<String> {
    let mark = live.mark.as_ref().filter(|_| is_ours);
    let is_managed = |part: &str| {
        part == view_part("All") || mark.is_some_and(|mark| mark.has(part) || nested::is_implied(part, mark))
    };
    let held = holdings(&live.config).into_iter().chain(nested::parts(&live.config, &is_managed));
    held.map(|part| part.name).filter(|part| !is_managed(part)).collect()
}

/// The views in a nested view, or in the nested views of a folder.
pub(crate) fn inner_views(config: &AnyComponent) -> Vec<folder::Part> {
    nested::parts(config, &|_| true)
}

/// The names of all the parts of a configuration.
pub(crate) fn part_names(config: &AnyComponent) -> HashSet<String> {
    parts::of(config).into_iter().map(|part| part.name).collect()
}
