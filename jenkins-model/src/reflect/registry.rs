//! Finds a declaration by its XML name: one of the catalogue, or one that another crate of the program has registered.

use std::{collections::HashMap, sync::LazyLock};

use super::Schema;
use crate::{components::CATALOGUE, xml::class_of_element_name};

#[derive(Debug)]
pub struct Registration(pub &'static Schema);

inventory::collect!(Registration);

static BY_NAME: LazyLock<HashMap<&'static str, &'static Schema>> = LazyLock::new(|| {
    let mut all: Vec<_> = schemas().collect();
    // Ours come last and win, so that our rules hold when a user's own declaration names the same class.
    all.sort_by_key(|schema| (schema.is_built_in(), schema.module));
    let names =
        |schema: &'static Schema| schema.classes.iter().chain([&schema.element]).map(move |name| (*name, schema));
    all.into_iter().flat_map(names).collect()
});

/// Every declaration that fits a slot, in no particular order.
pub fn schemas() -> impl Iterator<Item = &'static Schema> {
    CATALOGUE.iter().copied().chain(registered())
}

pub(crate) fn registered() -> impl Iterator<Item = &'static Schema> {
    inventory::iter::<Registration>.into_iter().map(|registration| registration.0)
}

/// The declaration for a class, or for its element name.
pub fn schema_of(name: &str) -> Option<&'static Schema> {
    BY_NAME.get(name).or_else(|| BY_NAME.get(&*class_of_element_name(name))).copied()
}
