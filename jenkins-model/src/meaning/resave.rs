//! What Jenkins does to a configuration when it loads it, and when it saves it again.

use std::mem;

use jenkins_core::internal::Frame;

use crate::{
    AnyComponent,
    reflect::{self, Kind, Record, Role, View, read, shapes, write},
    xml::Element,
};

type Versions<'a> = dyn FnMut(&str) -> Option<String> + 'a;

pub(crate) fn normalize(component: &mut AnyComponent) {
    if let Some(record) = component.record_mut() {
        normalize_record(record);
    }
}

fn normalize_record(record: &mut dyn Record) {
    if let Some(rule) = record.schema().normalize {
        // A rule takes a value that did not fit for an absent one. It may be one that a newer plugin knows, so it stays.
        let misfits: Vec<_> =
            (0..record.schema().fields.len()).filter(|&index| record.misfit(index).is_some()).collect();
        rule(record);
        for index in misfits {
            read::reset(record, index);
        }
    }
    for index in 0..record.schema().fields.len() {
        reflect::for_each_record(record.field_mut(index), &mut normalize_record);
    }
}

pub(crate) fn resave(component: &mut AnyComponent, version_of: &mut Versions<'_>) {
    normalize(component);
    if let Some(record) = component.record_mut() {
        tidy(record, "core", version_of);
    }
    component.configure(|root| {
        root.walk_mut(&mut |element| {
            if !element.is_mixed() && element.trivia.as_ref().is_some_and(|trivia| trivia.tail.is_empty()) {
                element.trivia = None;
            }
        });
        root.trivia_mut().frame = Frame::default();
    });
}

/// Gives a record the layout that XStream would write.
fn tidy(record: &mut dyn Record, outer_plugin: &str, version_of: &mut Versions<'_>) {
    let schema = record.schema();
    let plugin = if schema.plugin.is_empty() { outer_plugin } else { schema.plugin };
    if record.layout().husk.is_none() {
        let written = write::record(record);
        read::record(record, written);
    }
    for (index, declared) in schema.fields.iter().enumerate() {
        if let Some(classes) = declared.stock.filter(|_| record.field(index).view().present().is_none()) {
            let mut list = Element::named(declared.xml);
            list.children.extend(classes.split_whitespace().map(Element::named));
            read::take_field(record, index, &mut list);
        }
    }
    let Some(mut husk) = record.layout_mut().husk.take() else { return };
    let mut places = mem::take(&mut husk.children);
    places.retain(|place| place.role != Role::Shadowed);
    for (index, (declared, field)) in record.fields().enumerate() {
        let is_never_null = matches!(field.view(), View::Scalar(value) if matches!(value.kind(), Kind::Bool | Kind::Integer(..) | Kind::Decimal));
        let has_place = places.iter().any(|place| schema.index_of(&place.name, index) == Some(index));
        if !has_place && !declared.legacy && (is_never_null || declared.filled) {
            places.push(shapes::form(declared).unwrap_or_else(|| Element::named(declared.xml)));
        }
    }
    let is_moved =
        |index: usize| schema.fields[index].legacy && reflect::same(record.field(index), schema.absent(index));
    places.retain(|place| place.role == Role::Misfit || !schema.index_of(&place.name, 0).is_some_and(is_moved));
    places.sort_by_cached_key(|place| match schema.index_of(&place.name, 0) {
        None if place.attribute("reference").is_some() => 0,
        index => index.map_or(usize::MAX, |index| index + 1),
    });
    husk.children = places;
    husk.paired = false;
    husk.text.clear();
    husk.remove_attribute("plugin");
    if plugin != "core"
        && plugin != outer_plugin
        && let Some(version) = version_of(plugin)
    {
        husk.set_attribute("plugin", format!("{plugin}@{version}"));
    }
    record.layout_mut().husk = Some(husk);
    for index in 0..schema.fields.len() {
        reflect::for_each_record(record.field_mut(index), &mut |inner| tidy(inner, plugin, version_of));
    }
}
