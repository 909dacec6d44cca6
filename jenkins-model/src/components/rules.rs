//! What the `check` and `upgrade` functions of several declarations share.

use crate::{Component, Problem, xml::Element};

/// A warning if `is_wrong`, and otherwise nothing.
pub(super) fn warn_if(is_wrong: bool, field: &str, message: &str) -> Vec<Problem> {
    if is_wrong { vec![Problem::warning(field, message)] } else { Vec::new() }
}

/// For a field that today's plugin no longer reads, and that the declaration's `upgrade` carries over.
pub(super) fn old_form(is_used: bool, field: &str, current: &str) -> Vec<Problem> {
    if !is_used {
        return Vec::new();
    }
    let message = format!("today's plugin drops this old form; a sync sends it as {current}, so write it that way");
    vec![Problem::warning(field, message)]
}

/// Adds the lists that a file has left out, and without which Jenkins answers 500.
pub(super) fn require_lists<T: Component>(component: &mut T, lists: &[&'static str]) {
    let layout = component.layout();
    if layout.husk.is_some() && !lists.iter().all(|list| layout.had(list)) {
        *component = std::mem::take(component).configure(|xml| {
            let missing: Vec<_> = lists.iter().filter(|list| xml.child(list).is_none()).collect();
            xml.children_mut().extend(missing.into_iter().map(|list| Element::new(*list)));
        });
    }
}
