//! Carries over to a new configuration what the controller owns in the old one.

use super::label_of;
use crate::{
    AnyComponent, SecretForm,
    reflect::{self, Field, Record, View, ViewMut, read},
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
    for kept in new.layout_mut().kept_mut() {
        if let Some(live) = live.untyped().find(|live| live.name == kept.name) {
            element(kept, live);
        }
    }
}

fn field(new: &mut dyn Field, live: &dyn Field) {
    match (new.view_mut(), live.view()) {
        (ViewMut::Scalar(new), View::Scalar(live)) => {
            if stands_for(&new.text(), &live.text()) {
                new.take(&mut live.text().into_owned());
            }
        }
        (ViewMut::Optional(new), View::Optional(live)) | (ViewMut::List(new), View::List(live)) => {
            let mut candidates: Vec<_> = live.iter().map(|item| (identity(item), item)).collect();
            // Items that have not changed find their own first, so that an id does not pass to a neighbour.
            let mut paired = Vec::new();
            for by_content in [true, false] {
                let mut index = 0;
                new.for_each_mut(&mut |item| {
                    let wanted = identity(item);
                    let alike = candidates.iter().filter(|(other, _)| *other == wanted).count();
                    let fits = |(other, live): &(_, &dyn Field)| {
                        *other == wanted && (!by_content || alike == 1 || super::node::is_alike(item, *live))
                    };
                    if !paired.contains(&index)
                        && let Some(position) = candidates.iter().position(fits)
                    {
                        field(item, candidates.remove(position).1);
                        paired.push(index);
                    }
                    index += 1;
                });
            }
        }
        (ViewMut::Pair(_, new), View::Pair(_, live)) => field(new, live),
        (ViewMut::Record(new), View::Record(live)) => record(new, live),
        (ViewMut::Slot(new), View::Slot(live, _)) => inherit(new, live),
        (ViewMut::Raw(new), View::Raw(live)) => element(new, live),
        _ => {}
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
    let mut candidates: Vec<_> = live.children.iter().collect();
    for child in &mut new.children {
        let same = |other: &&Element| other.name == child.name && raw_label(other) == raw_label(child);
        if let Some(position) = candidates.iter().position(same) {
            element(child, candidates.remove(position));
        }
    }
}

/// Whether `new` is a redacted form of `live`.
fn stands_for(new: &str, live: &str) -> bool {
    (SecretForm::of(new) == SecretForm::Redacted && !live.is_empty()) || crate::secret::is_redaction_of(new, live)
}
