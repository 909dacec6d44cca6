//! `PartialEq` and `Debug` for every declared type.

use std::fmt;

use jenkins_core::internal::{masked, without_embedded_secrets};

use super::{Field, Kind, Record, View};
use crate::SecretForm;

/// Whether two values are equal, whatever their layout.
pub fn same(a: &dyn Field, b: &dyn Field) -> bool {
    match (a.view(), b.view()) {
        (View::Scalar(a), View::Scalar(b)) => a.text() == b.text(),
        (View::Optional(a), View::Optional(b)) | (View::List(a), View::List(b)) => {
            a.iter().count() == b.iter().count() && a.iter().zip(b.iter()).all(|(a, b)| same(a, b))
        }
        (View::Pair(a_key, a), View::Pair(b_key, b)) => same(a_key, b_key) && same(a, b),
        (View::Record(a), View::Record(b)) => same_record(a, b),
        (View::Slot(a, _), View::Slot(b, _)) => a == b,
        (View::Raw(a), View::Raw(b)) => a == b,
        _ => false,
    }
}

pub fn same_record(a: &dyn Record, b: &dyn Record) -> bool {
    std::ptr::eq(a.schema(), b.schema())
        && a.fields().zip(b.fields()).all(|((_, a), (_, b))| same(a, b))
        && a.untyped().eq(b.untyped())
        && a.untyped_attributes().eq(b.untyped_attributes())
}

pub fn debug(record: &dyn Record, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut debug = f.debug_struct(record.schema().name);
    for (schema, field) in record.fields() {
        debug.field(schema.name, &Shown(field));
    }
    for element in record.untyped() {
        debug.field(element.name(), &masked(element, record.schema().class()));
    }
    debug.finish()
}

impl fmt::Debug for dyn Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug(self, f)
    }
}

struct Shown<'a>(&'a dyn Field);

impl fmt::Debug for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.view() {
            View::Scalar(scalar) => match scalar.kind() {
                Kind::Secret => write!(f, "Secret({:?})", SecretForm::of(&scalar.text())),
                Kind::Text | Kind::Cron => without_embedded_secrets(&scalar.text()).fmt(f),
                Kind::Enum(_, variant) => f.write_str(variant),
                Kind::Bool | Kind::Integer(..) | Kind::Decimal => f.write_str(&scalar.text()),
            },
            View::Optional(option) => option.get(0).map(Shown).fmt(f),
            View::List(items) => f.debug_list().entries(items.iter().map(Shown)).finish(),
            View::Pair(key, value) => (Shown(key), Shown(value)).fmt(f),
            View::Record(record) => debug(record, f),
            View::Slot(slot, _) => slot.fmt(f),
            View::Raw(element) => element.fmt(f),
        }
    }
}
