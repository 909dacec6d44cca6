//! The things in an item that people also add by hand. An owner answers only for those that its line lists.

use std::collections::HashMap;

use jenkins_dsl::jenkins_model::AnyComponent;

use super::{
    folder::{self, Part},
    grants, nested,
};
use crate::mark::{DISABLED, Mark};

/// The views, credentials, files and grants of a configuration, and its being disabled.
pub(super) fn of(config: &AnyComponent) -> Vec<Part> {
    let mut parts = folder::holdings(config);
    parts.extend(nested::parts(config, &|_| true));
    parts.extend(grants::parts(config));
    if config.is_disabled() {
        parts.push(Part::named(DISABLED.into()));
    }
    parts
}

/// Lists in `mark` the defined parts that the owner answers for, and returns those that someone else had put there.
///
/// One that is there already just as it is defined stays nobody's, unless it is adopted. A pull has whatever it finds
/// among its definitions, and applying that must not make it ours to delete.
pub(super) fn claim(
    defined: &[Part],
    live: &AnyComponent,
    adopts: bool,
    was_defined: &dyn Fn(&str) -> bool,
    mark: &mut Mark,
) -> Vec<String> {
    let (kept, new): (Vec<_>, Vec<_>) = defined.iter().partition(|part| was_defined(&part.name));
    kept.iter().for_each(|part| mark.add(&part.name));
    if new.is_empty() {
        return Vec::new();
    }
    let present = of(live);
    let present: HashMap<_, _> = present.iter().map(|part| (&part.name, part)).collect();
    let mut claimed = Vec::new();
    for part in new {
        match present.get(&part.name) {
            Some(theirs) if !adopts && is_same(part, theirs) => continue,
            Some(_) => claimed.push(part.name.clone()),
            None => {}
        }
        mark.add(&part.name);
    }
    claimed
}

fn is_same(ours: &Part, theirs: &Part) -> bool {
    let mut diffs = ours
        .content
        .iter()
        .zip(&theirs.content)
        .map(|(ours, theirs)| AnyComponent::from(theirs.clone()).diff(&ours.clone().into()));
    ours.content.len() == theirs.content.len() && diffs.all(|diff| diff.is_empty() && diff.not_compared().is_empty())
}
