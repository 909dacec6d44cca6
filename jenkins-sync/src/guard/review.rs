//! A saved plan applies exactly what it showed, or nothing of that change.

use std::collections::HashMap;

use crate::{Action, Change, Kind, RefusalKind};

/// A change as someone saw it.
pub(crate) trait Reviewed {
    fn identity(&self) -> (&str, Kind, &str, Action);
    /// Why `change` is not what this showed, if it is not.
    fn objection(&self, change: &Change) -> Option<&'static str>;
}

pub(crate) fn hold_to<'a>(reviewed: &[impl Reviewed], changes: impl Iterator<Item = &'a mut Change>) {
    let reviewed: HashMap<_, _> = reviewed.iter().map(|saved| (saved.identity(), saved)).collect();
    for change in changes {
        let objection = match reviewed.get(&(&change.server, change.kind, &change.path, change.action)) {
            Some(saved) => saved.objection(change),
            None => Some("it has changed since the plan was saved"),
        };
        if let Some(objection) = objection {
            change.refuse(RefusalKind::Changed, format!("{objection}; plan again"));
        }
    }
}
