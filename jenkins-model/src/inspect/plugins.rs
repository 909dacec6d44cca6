//! Which plugins a configuration needs.

use std::collections::BTreeSet;

use crate::{
    AnyComponent, Problem,
    meaning::short_name,
    reflect::{Field, Record, View, same, schema_of, schemas},
    xml::Element,
};

/// A component, and who says which plugin it comes from.
struct Use<'a> {
    class: &'a str,
    declared: Option<&'a str>,
    /// What the `plugin` attribute says.
    stamped: Option<&'a str>,
    /// Whether an enclosing component has that attribute. Jenkins then leaves it out if it would say the same.
    is_within_stamped: bool,
    record: Option<&'a dyn Record>,
}

type Visit<'v> = dyn FnMut(Use<'_>) + 'v;

/// The ids of the plugins that have a typed component, in the catalogue or in the program's own declarations.
pub fn declared_plugins() -> BTreeSet<&'static str> {
    schemas().map(|schema| schema.plugin).filter(|id| !matches!(*id, "" | "core")).collect()
}

pub(crate) fn plugins(component: &AnyComponent) -> BTreeSet<String> {
    let mut plugins = BTreeSet::new();
    in_component(component, None, &mut |used| {
        if let Some(plugin) = used.declared.or(used.stamped).filter(|it| *it != "core" && !plugins.contains(*it)) {
            plugins.insert(plugin.to_owned());
        }
    });
    plugins
}

pub(crate) fn unloadable(component: &AnyComponent, version_of: &dyn Fn(&str) -> Option<String>) -> Vec<Problem> {
    let (mut problems, mut missing) = (Vec::new(), BTreeSet::new());
    let is_there = |plugin: &str| plugin == "core" || version_of(plugin).is_some();
    in_component(component, None, &mut |used| {
        // A class may have moved to another plugin, so it is enough if either the declared or the stamped one is there.
        let needed = used.stamped.or(used.declared.filter(|_| !used.is_within_stamped));
        if let Some(plugin) = needed.filter(|plugin| !is_there(plugin) && !used.declared.is_some_and(is_there)) {
            if missing.insert(plugin.to_owned()) {
                let message = format!("it needs the plugin {plugin}, which the controller lacks");
                problems.push(Problem::warning(short_name(used.class), message));
            }
        } else if let Some(record) = used.record {
            problems.extend(fields_too_new(record, version_of));
        }
    });
    problems
}

fn fields_too_new(record: &dyn Record, version_of: &dyn Fn(&str) -> Option<String>) -> impl Iterator<Item = Problem> {
    let schema = record.schema();
    record.fields().enumerate().filter_map(move |(index, (declared, field))| {
        let last_without = declared.newer_than.filter(|_| !same(field, schema.absent(index)))?;
        let installed = version_of(schema.plugin).filter(|version| numbers(version) <= numbers(last_without))?;
        let message = format!("this field is newer than {} {installed}, which the controller has", schema.plugin);
        Some(Problem::warning(format!("{}/{}", short_name(schema.class()), declared.xml), message))
    })
}

/// The numbers that a version starts with: `[795]` for `795.v4b_9705b`.
fn numbers(version: &str) -> Vec<u64> {
    version.split(['.', '-']).map_while(|part| part.parse().ok()).collect()
}

fn stamp(element: &Element) -> Option<&str> {
    element.attribute("plugin")?.split('@').next().filter(|id| !id.is_empty())
}

/// `outer` is `None` for the root, and otherwise says whether a component around this one is stamped.
fn in_component(component: &AnyComponent, outer: Option<bool>, visit: &mut Visit<'_>) {
    if let Some(record) = component.record() {
        in_record(record, outer, visit);
    } else if let Some(element) = component.raw() {
        in_element(element, outer, visit);
    }
}

fn in_record(record: &dyn Record, outer: Option<bool>, visit: &mut Visit<'_>) {
    let schema = record.schema();
    let stamped = record.layout().husk.as_deref().and_then(stamp);
    if !schema.plugin.is_empty() {
        // Jenkins has left out no attribute of a component that was made in code.
        let is_within_stamped = outer == Some(true) && record.layout().husk.is_some();
        visit(Use {
            class: schema.class(),
            declared: Some(schema.plugin),
            stamped,
            is_within_stamped,
            record: Some(record),
        });
    }
    let inner = Some(outer.is_some_and(|outer| outer || stamped.is_some()));
    for (_, field) in record.fields().filter(|(declared, _)| !declared.runtime) {
        in_field(field, inner, visit);
    }
    for element in record.untyped() {
        in_element(element, inner, visit);
    }
}

fn in_field(field: &dyn Field, outer: Option<bool>, visit: &mut Visit<'_>) {
    match field.view() {
        View::Scalar(_) => {}
        View::Optional(items) | View::List(items) => items.iter().for_each(|item| in_field(item, outer, visit)),
        View::Pair(key, value) => {
            in_field(key, outer, visit);
            in_field(value, outer, visit);
        }
        View::Record(record) => in_record(record, outer, visit),
        View::Slot(component, _) => in_component(component, outer, visit),
        View::Raw(element) => in_element(element, outer, visit),
    }
}

fn in_element(element: &Element, outer: Option<bool>, visit: &mut Visit<'_>) {
    let (class, stamped) = (element.class(), stamp(element));
    let declared = schema_of(&class).filter(|_| class.contains('.')).map(|schema| schema.plugin);
    visit(Use { class: &class, declared, stamped, is_within_stamped: outer == Some(true), record: None });
    let inner = Some(outer.is_some_and(|outer| outer || stamped.is_some()));
    for child in element.children.iter().filter(|it| it.name != "actions" && it.attribute("reference").is_none()) {
        in_element(child, inner, visit);
    }
}
