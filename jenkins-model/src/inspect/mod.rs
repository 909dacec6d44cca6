//! What a configuration holds, and what is wrong with it.

mod report;
mod secrets;
mod walk;

use std::collections::BTreeSet;

pub use report::{ComponentUse, Inspection, Problem, Severity};
pub(crate) use secrets::for_each_secret;
pub(crate) use walk::inspect;

use crate::AnyComponent;

pub(crate) fn plugins(component: &AnyComponent) -> BTreeSet<String> {
    inspect(component).plugins
}
