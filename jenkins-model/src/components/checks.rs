//! Problems that several declarations report in the same words.

use crate::Problem;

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
