//! Carries over to a new configuration what the controller owns in the old one.

use std::collections::{HashMap, HashSet, VecDeque};

use jenkins_core::internal::is_redaction_of;

use super::{ids, label_of, node::likeness, prepare::text_of};
use crate::{
    AnyComponent, SecretForm,
    reflect::{self, Field, Record, Sequence, View, ViewMut},
    xml::Element,
};

pub(crate) fn inherit(new: &mut AnyComponent, live: &AnyComponent) {
    if new.class() != live.class() {
        return;
    }
    if let (Some(new), Some(live)) = (new.record_mut(), live.record()) {
        record(new, live);
    } else if let (Some(new), Some(live)) = (new.raw_mut(), live.raw()) {
        element(new, live);
    }
}

fn record(new: &mut dyn Record, live: &dyn Record) {
    let schema = new.schema();
    if !std::ptr::eq(schema, live.schema()) {
        return;
    }
    for (index, (declared, live)) in live.fields().enumerate() {
        let is_unset = declared.generated && reflect::same(new.field(index), schema.absent(index));
        if is_unset
            || declared.id.is_some_and(|prefix| gives_way(new, index, live, prefix))
            || (declared.runtime && !reflect::same(live, schema.absent(index)))
        {
            crate::reflect::assign(new.field_mut(index), live);
        } else {
            field(new.field_mut(index), live);
        }
    }
    if let (Some(new), Some(live)) = (&mut new.layout_mut().husk, &live.layout().husk) {
        attributes(new, live);
    }
    for kept in new.layout_mut().kept_mut() {
        if let Some(live) = live.untyped().find(|live| live.name == kept.name) {
            element(kept, live);
        }
    }
}

/// An id that was derived only stands in for one that the controller does not have.
fn gives_way(new: &dyn Record, index: usize, live: &dyn Field, prefix: &str) -> bool {
    let is_usable = |id: String| !id.is_empty() && !ids::is_shared(&id, prefix, &label_of(new).unwrap_or_default());
    text_of(new.field(index)).is_some_and(|id| ids::is_derived(&id, prefix)) && text_of(live).is_some_and(is_usable)
}

fn field(new: &mut dyn Field, live: &dyn Field) {
    match (new.view_mut(), live.view()) {
        (ViewMut::Scalar(new), View::Scalar(live)) if stands_for(&new.text(), &live.text()) => {
            new.take(&mut live.text().into_owned());
        }
        (ViewMut::Optional(new), View::Optional(live)) | (ViewMut::List(new), View::List(live)) => list(new, live),
        (ViewMut::Pair(_, new), View::Pair(_, live)) => field(new, live),
        (ViewMut::Record(new), View::Record(live)) => record(new, live),
        (ViewMut::Slot(new), View::Slot(live, _)) => inherit(new, live),
        (ViewMut::Raw(new), View::Raw(live)) => element(new, live),
        _ => {}
    }
}

fn list(new: &mut dyn Sequence, live: &dyn Sequence) {
    let mut unpaired: Vec<_> = new.iter().map(identity).enumerate().collect();
    let mut candidates: Vec<_> = live.iter().map(|item| Some((identity(item), item))).collect();
    let wanted: HashSet<_> = unpaired.iter().map(|(_, identity)| identity).collect();
    let offered: HashSet<_> = candidates.iter().flatten().map(|(identity, _)| identity).collect();
    let is_ambiguous = wanted.len() < unpaired.len() || offered.len() < candidates.len();
    // Items that have not changed find their own first, so that an id does not pass to a neighbour.
    let passes: &[bool] = if is_ambiguous { &[true, false] } else { &[false] };
    for &by_content in passes {
        let content = |item: &dyn Field| if by_content { likeness(item) } else { None };
        let mut places: HashMap<_, VecDeque<usize>> = HashMap::new();
        for (place, candidate) in candidates.iter().enumerate() {
            if let Some((identity, item)) = candidate {
                places.entry((identity.clone(), content(*item))).or_default().push_back(place);
            }
        }
        unpaired.retain(|(index, identity)| {
            let Some(item) = new.get_mut(*index) else { return false };
            let place = places.get_mut(&(identity.clone(), content(item))).and_then(VecDeque::pop_front);
            let Some((_, live)) = place.and_then(|place| candidates[place].take()) else { return true };
            field(item, live);
            false
        });
    }
}

/// What must agree for an item of a list to be the same item.
fn identity(item: &dyn Field) -> (String, Option<String>) {
    match item.view() {
        View::Record(record) => (String::new(), label_of(record)),
        View::Slot(slot, _) => {
            (slot.class().into_owned(), slot.record().map_or_else(|| raw_label(slot.raw()?), label_of))
        }
        View::Pair(key, _) => match key.view() {
            View::Scalar(key) => (key.text().into_owned(), None),
            _ => identity(key),
        },
        _ => (String::new(), None),
    }
}

fn raw_label(element: &Element) -> Option<String> {
    element.child_text("name").or_else(|| element.child_text("id")).map(str::to_owned)
}

fn element(new: &mut Element, live: &Element) {
    if stands_for(&new.text, &live.text) {
        new.text.clone_from(&live.text);
    }
    attributes(new, live);
    let mut candidates: HashMap<_, VecDeque<&Element>> = HashMap::new();
    for child in &live.children {
        candidates.entry((child.name.clone(), raw_label(child))).or_default().push_back(child);
    }
    for child in &mut new.children {
        if let Some(live) = candidates.get_mut(&(child.name.clone(), raw_label(child))).and_then(VecDeque::pop_front) {
            element(child, live);
        }
    }
}

fn attributes(new: &mut Element, live: &Element) {
    for (name, value) in live.attributes() {
        if new.attribute(name).is_some_and(|new| stands_for(new, value)) {
            new.set_attribute(name.to_owned(), value);
        }
    }
}

/// Whether `new` is a redacted form of `live`.
fn stands_for(new: &str, live: &str) -> bool {
    (SecretForm::of(new) == SecretForm::Redacted && !live.is_empty()) || is_redaction_of(new, live)
}
