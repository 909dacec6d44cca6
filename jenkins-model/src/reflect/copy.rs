//! `Clone` for every declared type.

use std::any::Any;

use super::{Blank, Field, Kind, Record, View, ViewMut};

pub fn cloned<T: Record + Blank>(source: &T) -> T {
    let mut copy = T::blank();
    assign_record(&mut copy, source);
    copy
}

impl dyn Record {
    pub fn boxed(&self) -> Box<dyn Record> {
        let mut copy = self.schema().blank();
        assign_record(&mut *copy, self);
        copy
    }
}

fn assign_record(record: &mut dyn Record, source: &dyn Record) {
    for (index, (_, source)) in source.fields().enumerate() {
        assign(record.field_mut(index), source);
    }
    *record.layout_mut() = source.layout().clone();
}

/// Makes `field` a copy of `source`, which has the same type.
pub(crate) fn assign(field: &mut dyn Field, source: &dyn Field) {
    match (field.view_mut(), source.view()) {
        (ViewMut::Scalar(scalar), View::Scalar(value)) => match value.kind() {
            Kind::Bool => copy::<bool>(field, source),
            // No text is read as an infinity.
            Kind::Decimal => copy::<f64>(field, source),
            _ => drop(scalar.take(&mut value.text().into_owned())),
        },
        (ViewMut::Optional(items), View::Optional(source)) | (ViewMut::List(items), View::List(source)) => {
            items.clear();
            for item in source.iter() {
                assign(items.push_blank(), item);
            }
        }
        (ViewMut::Pair(key, value), View::Pair(source_key, source_value)) => {
            assign(key, source_key);
            assign(value, source_value);
        }
        (ViewMut::Record(record), View::Record(source)) => assign_record(record, source),
        (ViewMut::Slot(slot), View::Slot(source, _)) => *slot = source.clone(),
        (ViewMut::Raw(element), View::Raw(source)) => *element = source.clone(),
        _ => {}
    }
}

fn copy<T: Copy + Any>(field: &mut dyn Any, source: &dyn Any) {
    if let (Some(field), Some(source)) = (field.downcast_mut::<T>(), source.downcast_ref()) {
        *field = *source;
    }
}
