//! Makes a configuration one that today's plugins load in full.

use super::{ids, label_of};
use crate::{
    AnyComponent, ItemPath,
    reflect::{self, Field, Owner, Record, View, ViewMut, reference},
};

pub(crate) fn prepare(component: &mut AnyComponent, path: &ItemPath) {
    if let Some(record) = component.record_mut() {
        prepare_record(record, path);
    }
}

fn prepare_record(record: &mut dyn Record, path: &ItemPath) {
    let schema = record.schema();
    if let Some(upgrade) = schema.upgrade {
        upgrade(record);
    }
    // Jenkins loads a folder whose view lacks this, and then fails on every page of that folder.
    if let Some((name, owner @ Owner::ViewGroup)) = schema.back_reference
        && let Some(husk) = record.layout_mut().husk.as_mut().filter(|husk| husk.child(name).is_none())
    {
        husk.children.insert(0, reference::to_owner(name, owner));
    }
    for (index, declared) in schema.fields.iter().enumerate() {
        if let Some(prefix) = declared.id
            && text_of(record.field(index)).is_some_and(|id| ids::is_derived(&id, prefix))
        {
            let id = ids::derive(prefix, path, &label_of(record).unwrap_or_default());
            set_text(record.field_mut(index), id);
        }
        reflect::for_each_record(record.field_mut(index), &mut |inner| prepare_record(inner, path));
    }
}

pub(super) fn text_of(field: &dyn Field) -> Option<String> {
    if let View::Scalar(scalar) = field.view().present()? { Some(scalar.text().into_owned()) } else { None }
}

fn set_text(field: &mut dyn Field, mut text: String) {
    match field.view_mut() {
        ViewMut::Scalar(scalar) => drop(scalar.take(&mut text)),
        ViewMut::Optional(option) => set_text(option.push_blank(), text),
        _ => {}
    }
}
