//! A nested view is one configuration with all the views in it, and people add views to it by hand.

use jenkins_dsl::jenkins_model::{AnyComponent, Component, view::NestedView, xml::Element};

use super::{
    carry::{carry, normalized},
    folder::{self, Part, line_of, list, view_part},
};
use crate::mark::Mark;

const PART: &str = "inner view ";
const VIEWS: &str = "views";

fn name_of(view: &Element) -> &str {
    view.child_text("name").unwrap_or_default()
}

/// `place` has the names of the views that lead to it, each followed by a slash.
fn part_of(place: &str, view: &Element) -> String {
    format!("{PART}{:?}", format!("{place}{}", name_of(view)))
}

fn inside(place: &str, view: &Element) -> String {
    format!("{place}{}/", name_of(view))
}

/// One with an ownership line has a definition of its own, which answers for what is in it.
fn is_plain_nested(view: &Element) -> bool {
    view.class() == NestedView::class_name() && line_of(view).is_none()
}

/// The views in a nested view, or in the nested views of a folder. It looks only into those that `enters` accepts.
pub(super) fn parts(config: &AnyComponent, enters: &dyn Fn(&str) -> bool) -> Vec<Part> {
    let mut parts = Vec::new();
    if config.is::<NestedView>() {
        collect(&normalized(config), "", enters, &mut parts);
    } else if config.holds_views() {
        for view in list(&normalized(config), &folder::VIEWS) {
            if is_plain_nested(view) && enters(&view_part(name_of(view))) {
                collect(view, &inside("", view), enters, &mut parts);
            }
        }
    }
    parts
}

fn collect(nested: &Element, place: &str, enters: &dyn Fn(&str) -> bool, parts: &mut Vec<Part>) {
    for view in list(nested, &[VIEWS]) {
        let name = part_of(place, view);
        let is_entered = is_plain_nested(view) && enters(&name);
        parts.push(Part { name, content: vec![view.clone()] });
        if is_entered {
            collect(view, &inside(place, view), enters, parts);
        }
    }
}

/// A line of format 1 lists no inner views, and answers for all of them.
pub(super) fn is_implied(part: &str, line: &Mark) -> bool {
    !line.lists_all_parts && part.starts_with(PART)
}

/// Keeps the inner views that the definition has no say in, and returns them.
pub(super) fn keep_foreign(
    config: &mut AnyComponent,
    live: &AnyComponent,
    has_say: &dyn Fn(&str) -> bool,
) -> Vec<String> {
    if !live.is::<NestedView>() && !live.holds_views() {
        return Vec::new();
    }
    let (mut merged, theirs, mut kept) = (normalized(config), normalized(live), Vec::new());
    if live.is::<NestedView>() {
        keep_within(&mut merged, &theirs, "", has_say, &mut kept);
    } else if let Some(views) = merged.find_mut(&folder::VIEWS.join("/")) {
        keep_within_each(views, list(&theirs, &folder::VIEWS), "", has_say, &mut kept);
    }
    if !kept.is_empty() {
        *config = merged.into();
    }
    kept
}

fn keep_within(own: &mut Element, live: &Element, place: &str, has_say: &dyn Fn(&str) -> bool, kept: &mut Vec<String>) {
    let Some(live) = live.child(VIEWS) else { return };
    let own = own.child_or_insert(VIEWS);
    keep_within_each(own, live.children(), place, has_say, kept);
    let is_foreign = |part: &String| !has_say(part) && own.children().iter().all(|view| part_of(place, view) != *part);
    kept.extend(live.children().iter().map(|view| part_of(place, view)).filter(is_foreign));
    carry(own, live, |view| part_of(place, view), |part| !has_say(part));
}

fn keep_within_each(
    own: &mut Element,
    live: &[Element],
    place: &str,
    has_say: &dyn Fn(&str) -> bool,
    kept: &mut Vec<String>,
) {
    for view in own.children_mut().iter_mut().filter(|view| is_plain_nested(view)) {
        if let Some(live) = live.iter().find(|it| name_of(it) == name_of(view) && it.class() == view.class()) {
            keep_within(view, live, &inside(place, live), has_say, kept);
        }
    }
}
