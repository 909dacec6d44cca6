//! From XML to typed values. Values are moved out of the tree, and what is left of it becomes the layout.

use std::mem;

use jenkins_core::internal::is_collection;

use super::{Field, FieldSchema, Kind, Record, Role, Scalar, Schema, Sequence, View, ViewMut, assign, layout, shapes};
use crate::{
    AnyComponent,
    xml::{Element, class_of_element_name},
};

/// The build results, by ordinal.
const RESULTS: [&str; 5] = ["SUCCESS", "UNSTABLE", "FAILURE", "NOT_BUILT", "ABORTED"];

/// Whether the element can be read as a struct at all.
pub fn is_structure(element: &Element) -> bool {
    let is_special = |(name, _): (&str, &str)| matches!(name, "reference" | "serialization" | "resolves-to");
    element.has_blank_text() && !element.is_mixed() && !element.attributes().any(is_special)
}

/// Whether `name` is a class of `schema`, or the element name of one.
pub(crate) fn is_named(schema: &Schema, name: &str) -> bool {
    name == schema.element || schema.classes.contains(&&*class_of_element_name(name)) || schema.classes.contains(&name)
}

/// Fills a blank record.
pub(crate) fn record(record: &mut dyn Record, mut element: Element) {
    let schema = record.schema();
    let mut seen = [0_u64; 4];
    let mut near = schema.fields.len();
    // Last first, because of two elements with one name Jenkins reads the later.
    for position in (0..element.children.len()).rev() {
        let (child, later) = element.children.split_at_mut(position + 1);
        let child = &mut child[position];
        let Some(index) = schema.index_of(&child.name, near.wrapping_sub(1)) else {
            child.role = Role::Unknown;
            continue;
        };
        near = index;
        let field = &schema.fields[index];
        child.role = if field.flat {
            Role::Taken
        } else if seen[index / 64] & 1 << (index % 64) == 0 {
            take_field(record, index, child)
        } else if later.iter().any(|other| other.name == child.name) {
            Role::Shadowed
        } else {
            Role::Unknown
        };
        seen[index / 64] |= 1 << (index % 64);
    }
    for (index, field) in schema.fields.iter().enumerate().filter(|(_, field)| field.flat) {
        flat_list(record.field_mut(index), field, &mut element.children);
    }
    if !element.attributes.is_empty() {
        attributes(record, &mut element);
    }
    record.layout_mut().husk = Some(Box::new(element));
}

/// Reads the fields that are attributes. Each keeps its place in the tag, but no copy of a secret stays there.
fn attributes(record: &mut dyn Record, element: &mut Element) {
    for (index, field) in record.schema().fields.iter().enumerate() {
        if let Some(name) = field.attribute()
            && let Some(text) = element.attribute(name)
            && let ViewMut::Scalar(scalar) = record.field_mut(index).view_mut()
            && scalar.take(&mut text.to_owned())
            && scalar.kind() == Kind::Secret
        {
            element.set_attribute(name, "");
        }
    }
}

/// Reads one field of a record whose field is as if absent, and leaves it so if the element does not fit.
pub(crate) fn take_field(record: &mut dyn Record, index: usize, element: &mut Element) -> Role {
    let schema = record.schema();
    let field = &schema.fields[index];
    let role = value(record.field_mut(index), field, element, None);
    if role == Role::Misfit {
        reset(record, index);
    }
    role
}

/// Sets a field to what an absent element means.
pub(crate) fn reset(record: &mut dyn Record, index: usize) {
    let schema = record.schema();
    assign(record.field_mut(index), schema.absent(index));
}

/// Reads a field, or with `item` (the name declared for it, or else empty) an item of a list.
///
/// The element stays whole unless the result is `Taken`.
fn value(field: &mut dyn Field, schema: &FieldSchema, element: &mut Element, item: Option<&str>) -> Role {
    match field.view_mut() {
        ViewMut::Scalar(value) => scalar(value, schema, element),
        ViewMut::Optional(option) => {
            let inner = option.push_blank();
            let is_number = matches!(inner.view(), View::Scalar(value) if !value.kind().is_text());
            let is_leaf = element.children.is_empty() && element.attribute("reference").is_none();
            if is_leaf && schema.none == Some(&element.text) {
                option.clear();
                element.text.clear();
                Role::Taken
            } else if is_leaf && (element.attribute("class") == Some("null") || (is_number && element.text.is_empty()))
            {
                option.clear();
                Role::Spelled
            } else {
                value(inner, schema, element, item)
            }
        }
        ViewMut::List(items) => list(items, schema, element),
        ViewMut::Pair(key, value) => pair(key, value, schema, element),
        ViewMut::Record(inner) => {
            if !fits_record(inner.schema(), element, item) {
                return Role::Misfit;
            }
            record(inner, leave_place(element, schema, item));
            Role::Taken
        }
        ViewMut::Slot(slot) => {
            let implied = schema.implied.filter(|_| item.is_none());
            if item.is_none() && implied.is_none() && element.attribute("class").is_none() {
                return Role::Misfit;
            }
            *slot = AnyComponent::read(leave_place(element, schema, item), implied);
            Role::Taken
        }
        ViewMut::Raw(raw) => {
            *raw = leave_place(element, schema, item);
            Role::Taken
        }
    }
}

/// Moves the element out, leaving only its place.
fn leave_place(element: &mut Element, schema: &FieldSchema, item: Option<&str>) -> Element {
    let place = if element.name == schema.xml || item.is_some() {
        Element::named(schema.xml)
    } else {
        Element::named(element.name.clone())
    };
    let mut taken = mem::replace(element, place);
    taken.role = if item.is_some() { Role::Listed } else { Role::Taken };
    taken
}

fn fits_record(schema: &Schema, element: &Element, item: Option<&str>) -> bool {
    is_structure(element)
        && match (element.attribute("class"), item) {
            (Some(class), _) => is_named(schema, class),
            (None, Some(item)) => element.name == item || is_named(schema, &element.name),
            (None, None) => true,
        }
}

fn has_own_attributes(element: &Element) -> bool {
    element.attributes().any(|(name, _)| !layout::is_bookkeeping(name))
}

fn has_attributes_of_form(element: &Element, schema: &FieldSchema) -> bool {
    shapes::form(schema)
        .is_some_and(|form| element.attributes().all(|(name, value)| form.attribute(name) == Some(value)))
}

fn scalar(value: &mut dyn Scalar, schema: &FieldSchema, element: &mut Element) -> Role {
    if has_own_attributes(element) && !has_attributes_of_form(element, schema) {
        return Role::Misfit;
    }
    if !element.children.is_empty() {
        return threshold(value, schema, element);
    }
    let was_empty = element.text.is_empty();
    // A threshold that is stored as text keeps that form.
    let fits = if schema.threshold { value.take(&mut element.text.clone()) } else { value.take(&mut element.text) };
    if !fits {
        return Role::Misfit;
    }
    if !element.text.is_empty() || (was_empty && !value.kind().is_text()) { Role::Spelled } else { Role::Taken }
}

/// A build result written out as an object. Jenkins goes by the ordinal alone, so one whose name says otherwise does
/// not fit.
fn threshold(value: &mut dyn Scalar, schema: &FieldSchema, element: &mut Element) -> Role {
    let is_part = |child: &Element| shapes::THRESHOLD_PARTS.contains(&child.name()) && child.children.is_empty();
    let ordinal = element.child_text("ordinal").map_or(Some(0), |text| text.parse::<usize>().ok());
    let mut name = ordinal.and_then(|ordinal| RESULTS.get(ordinal)).copied().unwrap_or_default().to_owned();
    if !matches!(value.kind(), Kind::Enum("BuildResult", _))
        || !element.children.iter().all(is_part)
        || element.child_text("name").is_some_and(|stated| stated != name)
        || !value.take(&mut name)
    {
        return Role::Misfit;
    }
    if schema.threshold
        && element.children == shapes::threshold(&value.text())
        && element.descendants().all(|e| e.trivia.is_none())
    {
        element.children.clear();
        return Role::Taken;
    }
    Role::Spelled
}

fn pair(key: &mut dyn Field, value: &mut dyn Field, schema: &FieldSchema, entry: &mut Element) -> Role {
    let [key_element, value_element] = &mut entry.children[..] else { return Role::Misfit };
    let roles = [item(key, schema.key, key_element), item(value, schema.value, value_element)];
    worst(roles)
}

fn worst(roles: impl IntoIterator<Item = Role>) -> Role {
    roles
        .into_iter()
        .fold(Role::Taken, |worst, role| if worst == Role::Misfit || role == Role::Taken { worst } else { role })
}

/// Reads a value that is named after its type, or else as `declared`.
fn item(field: &mut dyn Field, declared: Option<&'static str>, element: &mut Element) -> Role {
    item_of(field, &FieldSchema { xml: "item", ..FieldSchema::PLAIN }, declared, element)
}

fn item_of(field: &mut dyn Field, schema: &FieldSchema, declared: Option<&'static str>, element: &mut Element) -> Role {
    let expected = declared.or_else(|| shapes::item_name(field.view()));
    let is_self_named = matches!(field.view(), View::Record(_) | View::Slot(..) | View::Raw(_));
    let is_collection = matches!(field.view(), View::List(_)) && is_collection(&element.class());
    if !is_self_named && !is_collection && expected != Some(element.name()) {
        return Role::Misfit;
    }
    element.role = Role::Taken;
    value(field, schema, element, Some(declared.unwrap_or_default()))
}

fn list(items: &mut dyn Sequence, schema: &FieldSchema, element: &mut Element) -> Role {
    items.clear();
    if has_own_attributes(element)
        && !has_attributes_of_form(element, schema)
        && shapes::items_of_immutable_list(element).is_none()
    {
        return Role::Misfit;
    }
    if let Some(separator) = schema.separator {
        return separated(items, separator, element);
    }
    if !element.has_blank_text() || element.is_mixed() {
        return Role::Misfit;
    }
    if element.children.is_empty() {
        return Role::Taken;
    }
    let inner = shapes::of_items(schema);
    let preamble = shapes::preamble(shapes::container(element));
    // Components are moved out of the tree, so all of them must be known to fit before the first is taken.
    let fits = match items.push_blank().view() {
        View::Record(record) => {
            let mut all = shapes::container(element).children.iter().skip(preamble);
            Some(all.all(|child| fits_record(record.schema(), child, Some(schema.item.unwrap_or_default()))))
        }
        View::Slot(..) | View::Raw(_) => Some(true),
        _ => None,
    };
    items.clear();
    if fits == Some(false) {
        return Role::Misfit;
    }
    let whole = fits.is_none().then(|| element.clone());
    let holder = shapes::container(element);
    let role = worst(holder.children.iter_mut().enumerate().map(|(position, child)| {
        if position < preamble {
            child.role = Role::Unknown;
            return Role::Taken;
        }
        item_of(items.push_blank(), &inner, schema.item, child)
    }));
    match whole {
        Some(whole) if role != Role::Taken => *element = whole,
        Some(_) => {}
        None => holder.children.truncate(preamble),
    }
    role
}

fn separated(items: &mut dyn Sequence, separator: &str, element: &mut Element) -> Role {
    let mark = if separator.trim().is_empty() { separator } else { separator.trim() };
    let mut parts = element.text.split(mark).map(str::trim).filter(|part| !part.is_empty());
    let mut take = |part: &str| match items.push_blank().view_mut() {
        ViewMut::Scalar(scalar) => scalar.take(&mut part.to_owned()),
        _ => false,
    };
    if !element.children.is_empty() || !parts.all(&mut take) {
        return Role::Misfit;
    }
    if shapes::joined(items, separator) != element.text {
        return Role::Spelled;
    }
    element.text.clear();
    Role::Taken
}

fn flat_list(field: &mut dyn Field, schema: &FieldSchema, children: &mut [Element]) {
    let ViewMut::List(items) = field.view_mut() else { return };
    items.clear();
    let mut own: Vec<_> = children.iter_mut().filter(|child| child.name == schema.xml).collect();
    let whole: Vec<Element> = own.iter().map(|child| (**child).clone()).collect();
    if worst(own.iter_mut().map(|child| value(items.push_blank(), schema, child, None))) != Role::Taken {
        items.clear();
        for (child, whole) in own.into_iter().zip(whole) {
            *child = Element { role: Role::Unknown, ..whole };
        }
    }
}
