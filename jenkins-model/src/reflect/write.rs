//! From typed values to XML: each value goes back into the place that its layout kept for it.

use jenkins_core::internal::has_fixed_size;

use super::{Field, FieldSchema, Record, Role, Sequence, View, read, reference, same, shapes};
use crate::xml::{Element, element_name_of_class};

pub(crate) fn record(record: &dyn Record) -> Element {
    let husk = record.layout().husk.as_ref();
    let mut element = husk.map_or_else(|| in_full(record), |husk| as_it_was(record, husk));
    for (declared, value) in record.fields() {
        if let Some(name) = declared.attribute()
            && let View::Scalar(scalar) = value.view()
            && element.attribute(name).or(husk.map(|_| "")) != Some(&scalar.text())
        {
            element.set_attribute(name, scalar.text());
        }
    }
    element
}

fn in_full(record: &dyn Record) -> Element {
    let schema = record.schema();
    let mut element = Element::named(schema.element);
    element.children.reserve(schema.fields.len());
    element.children.extend(schema.back_reference.map(|(name, owner)| reference::to_owner(name, owner)));
    for (index, (declared, value)) in record.fields().enumerate() {
        let is_optional = declared.legacy || ((declared.runtime || declared.generated) && !declared.filled);
        if !(is_optional && same(value, schema.absent(index))) {
            new_field(value, declared, &mut element.children);
        }
    }
    element
}

fn as_it_was(record: &dyn Record, husk: &Element) -> Element {
    let schema = record.schema();
    let mut element = husk.clone_empty();
    let children = &mut element.children;
    children.reserve(husk.children.len());
    let mut placed = vec![0_usize; schema.fields.len()];
    let mut near = 0;
    for (position, place) in husk.children.iter().enumerate() {
        let index = schema.index_of(&place.name, near).filter(|_| place.role != Role::Unknown);
        let Some(index) = index else {
            children.push(place.clone());
            continue;
        };
        near = index + 1;
        let (declared, value) = (&schema.fields[index], record.field(index));
        match (place.role, value.view()) {
            (Role::Shadowed, view) => {
                // Without the later element, Jenkins would read this one.
                let later = husk.children.iter().rfind(|later| later.name == place.name);
                let is_kept = |later: &Element| later.role == Role::Spelled && still_spells(record, index, later);
                let has_value = view.present().is_some() || declared.none.is_some() || record.misfit(index).is_some();
                if has_value || later.is_some_and(is_kept) {
                    children.push(place.clone());
                }
                continue;
            }
            (Role::Misfit, _) if record.misfit(index).is_some() => children.push(place.clone()),
            (Role::Misfit, _) => new_field(value, declared, children),
            (Role::Spelled, _) if still_spells(record, index, place) => children.push(place.clone()),
            (_, View::List(items)) if declared.flat => {
                let is_last = husk.children[position + 1..].iter().all(|later| later.name != place.name);
                let rest = (placed[index]..).map_while(|position| items.get(position));
                let own = rest.take(if is_last { usize::MAX } else { 1 });
                let places = std::iter::once(Some(place)).chain(std::iter::repeat(None));
                children.extend(own.zip(places).filter_map(|(item, place)| field(item, declared, place)));
            }
            _ => children.extend(field(value, declared, Some(place))),
        }
        placed[index] += 1;
    }
    for (index, (declared, value)) in record.fields().enumerate() {
        if placed[index] == 0 && !same(value, schema.absent(index)) {
            let follows = |child: &Element| schema.index_of(&child.name, 0).is_some_and(|other| other < index);
            let later = children.split_off(children.iter().rposition(follows).map_or(0, |position| position + 1));
            new_field(value, declared, children);
            children.extend(later);
        }
    }
    element
}

fn still_spells(record: &dyn Record, index: usize, place: &Element) -> bool {
    let mut scratch = record.schema().blank();
    read::take_field(&mut *scratch, index, &mut place.clone());
    same(scratch.field(index), record.field(index))
}

fn new_field(value: &dyn Field, schema: &FieldSchema, children: &mut Vec<Element>) {
    match value.view() {
        _ if schema.attribute().is_some() => {}
        View::List(items) if schema.flat => children.extend(items.iter().filter_map(|item| field(item, schema, None))),
        _ => children.extend(field(value, schema, shapes::form(schema).as_ref())),
    }
}

fn field(value: &dyn Field, schema: &FieldSchema, place: Option<&Element>) -> Option<Element> {
    let name = || place.map_or(schema.xml.into(), |place| place.name.clone());
    match value.view() {
        View::Optional(option) => match option.get(0) {
            Some(inner) => field(inner, schema, place.filter(|place| place.attribute("class") != Some("null"))),
            None => Some(shell(place, schema.xml).with_text(schema.none?)),
        },
        View::Record(inner) => {
            let was_here = inner.layout().husk.as_ref().is_some_and(|husk| husk.name == name());
            Some(as_field(record(inner), name(), schema.form.filter(|_| !was_here)))
        }
        View::Slot(slot, _) if slot.is_blank() => None,
        View::Slot(slot, _) => {
            let class = slot.class();
            Some(as_field(slot.to_element(), name(), (schema.implied != Some(&class)).then_some(&class)))
        }
        View::Raw(raw) if raw.name.is_empty() => None,
        View::Raw(raw) => Some(Element { name: name(), ..raw.clone() }),
        view => Some(plain(view, schema, shell(place, schema.xml), place)),
    }
}

/// Names a component after the field that holds it. Its class then has to be an attribute.
fn as_field(mut element: Element, name: std::borrow::Cow<'static, str>, class: Option<&str>) -> Element {
    if let Some(class) = class.filter(|_| element.attribute("class").is_none()) {
        element.forget_tag();
        element.attributes.insert(0, ("class".into(), class.to_owned()));
    }
    if element.name != name {
        element.forget_tag();
        element.name = name;
    }
    element
}

/// Names a component after its class, unless it was read as an item of a list already.
pub(crate) fn as_item(mut element: Element, class: &str) -> Element {
    if element.role != Role::Listed && (element.attribute("class").is_some() || element.class() != class) {
        element.remove_attribute("class");
        element.set_name(element_name_of_class(class).into_owned());
    }
    element
}

fn shell(place: Option<&Element>, name: &'static str) -> Element {
    place.map_or_else(|| Element { paired: true, ..Element::named(name) }, Element::clone_empty)
}

/// Fills `element` with a scalar, a list or a pair.
fn plain(view: View<'_>, schema: &FieldSchema, mut element: Element, place: Option<&Element>) -> Element {
    match view {
        View::Scalar(scalar) => {
            let spelled = place.filter(|place| place.role == Role::Spelled);
            if spelled.map_or(schema.threshold, |place| !place.children.is_empty()) {
                element.children = shapes::threshold(&scalar.text());
            } else {
                element.text = scalar.text().into_owned();
            }
        }
        View::List(items) => match schema.separator {
            Some(separator) => element.text = shapes::joined(items, separator),
            None => return list(items, schema, place),
        },
        View::Pair(key, value) => {
            let places = place.map_or(&[][..], |place| &place.children);
            let plain = FieldSchema::PLAIN;
            element.children =
                [item(key, &plain, schema.key, places.first()), item(value, &plain, schema.value, places.get(1))]
                    .into();
        }
        View::Optional(_) | View::Record(_) | View::Slot(..) | View::Raw(_) => {}
    }
    element
}

fn list(items: &dyn Sequence, schema: &FieldSchema, place: Option<&Element>) -> Element {
    let mut element = place.cloned().unwrap_or_else(|| Element::named(schema.xml));
    let count = items.iter().count();
    if element
        .attribute("class")
        .is_some_and(|class| has_fixed_size(class) && count != usize::from(class.contains("ingleton")))
    {
        element.remove_attribute("class");
    }
    let holder = shapes::container(&mut element);
    let places = holder.children.split_off(shapes::preamble(holder));
    if holder.name == shapes::IMMUTABLE_LIST
        && let [_, size] = &mut holder.children[..]
    {
        size.text = count.to_string();
    }
    let inner = shapes::of_items(schema);
    holder.children.extend(
        items.iter().enumerate().map(|(index, value)| item(value, &inner, schema.item, places.as_slice().get(index))),
    );
    if count > 0 {
        holder.text.clear();
    }
    element
}

fn item(value: &dyn Field, schema: &FieldSchema, declared: Option<&'static str>, place: Option<&Element>) -> Element {
    match value.view() {
        View::Record(inner) => {
            let element = record(inner);
            match declared {
                Some(name) if element.role != Role::Listed => as_field(element, name.into(), None),
                _ if element.name == inner.schema().element => element,
                _ => as_item(element, inner.schema().class()),
            }
        }
        View::Slot(slot, _) => as_item(slot.to_element(), &slot.class()),
        View::Raw(raw) => raw.clone(),
        View::Optional(option) => {
            option.get(0).map_or_else(|| Element::named("null"), |inner| item(inner, schema, declared, place))
        }
        view => {
            let name = declared.or_else(|| shapes::item_name(view)).unwrap_or("string");
            let schema = FieldSchema { xml: name, ..shapes::of_items(schema) };
            plain(view, &schema, shell(place, name), place)
        }
    }
}
