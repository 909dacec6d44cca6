//! Copies parts of a live configuration into the one that is to take its place.

use std::collections::HashSet;

use jenkins_dsl::jenkins_model::{AnyComponent, xml::Element};

/// The configuration as Jenkins has it after loading, so that a setting is only ever in one place.
pub(super) fn normalized(config: &AnyComponent) -> Element {
    let mut config = config.clone();
    config.normalize();
    config.to_element()
}

/// Copies to `desired` the children of `live` that it lacks and that are to be kept, each to its old position.
/// Returns whether there were any.
pub(super) fn carry(
    desired: &mut Element,
    live: &Element,
    key: impl Fn(&Element) -> String,
    keeps: impl Fn(&str) -> bool,
) -> bool {
    let mut present: HashSet<_> = desired.children().iter().map(&key).collect();
    let before = desired.children().len();
    for (index, child) in live.children().iter().enumerate() {
        let own = key(child);
        if keeps(&own) && present.insert(own) {
            let index = index.min(desired.children().len());
            desired.children_mut().insert(index, child.clone());
        }
    }
    desired.children().len() > before
}

/// Runs `carry_list` on the lists at the end of a path of child names. What `desired` lacks of that path is added only
/// if something is carried.
pub(super) fn carry_at(
    desired: &mut Element,
    live: &Element,
    path: &[&str],
    carry_list: &dyn Fn(&mut Element, &Element) -> bool,
) -> bool {
    let Some((name, rest)) = path.split_first() else { return carry_list(desired, live) };
    let Some(live) = live.child(name) else { return false };
    if let Some(own) = desired.child_mut(name) {
        return carry_at(own, live, rest, carry_list);
    }
    let mut empty = live.clone();
    empty.children_mut().clear();
    let has_carried = carry_at(&mut empty, live, rest, carry_list);
    if has_carried {
        desired.children_mut().push(empty);
    }
    has_carried
}
