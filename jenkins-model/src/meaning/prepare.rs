//! Makes a configuration one that today's plugins load in full.

use super::{ids, label_of};
use crate::{
    AnyComponent, ItemPath,
    reflect::{self, Field, Record, View, ViewMut},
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
