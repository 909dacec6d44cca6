//! Carries over to a new configuration what the controller owns in the old one.

use super::{label_of, node::is_alike};
use crate::{
    AnyComponent, SecretForm,
    reflect::{self, Field, Record, Sequence, View, ViewMut, read},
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
        if is_unset || (declared.runtime && !reflect::same(live, schema.absent(index))) {
            read::assign(new.field_mut(index), live);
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
    let mut candidates: Vec<_> = live.iter().map(|item| (identity(item), item)).collect();
    let is_ambiguous = unpaired.iter().enumerate().any(|(index, (_, wanted))| {
        let alike = candidates.iter().filter(|(other, _)| other == wanted).count();
        alike > 1 || unpaired[..index].iter().any(|(_, earlier)| earlier == wanted)
    });
    // Items that have not changed find their own first, so that an id does not pass to a neighbour.
    for by_content in [is_ambiguous, false] {
        unpaired.retain(|(index, wanted)| {
            let Some(item) = new.get_mut(*index) else { return false };
            let fits = |(other, live): &(_, &dyn Field)| other == wanted && (!by_content || is_alike(item, *live));
            let position = candidates.iter().position(fits);
            position.inspect(|&position| field(item, candidates.remove(position).1)).is_none()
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
    let mut candidates: Vec<_> = live.children.iter().collect();
    for child in &mut new.children {
        let same = |other: &&Element| other.name == child.name && raw_label(other) == raw_label(child);
        if let Some(position) = candidates.iter().position(same) {
            element(child, candidates.remove(position));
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
    (SecretForm::of(new) == SecretForm::Redacted && !live.is_empty()) || crate::secret::is_redaction_of(new, live)
}
