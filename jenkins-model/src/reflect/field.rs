//! Typed values seen without their types.

use std::any::Any;

use super::{FieldSchema, Layout, Scalar, Schema, SlotSchema};
use crate::{AnyComponent, xml::Element};

/// A type that a component's field may have.
#[diagnostic::on_unimplemented(
    message = "a component's field cannot be a `{Self}`",
    note = "use String, bool, a number, Secret, Cron, a `#[text_enum]`, a `#[component]`, a slot, or an Option or Vec of those"
)]
pub trait Field: Any + Send + Sync {
    fn view(&self) -> View<'_>;
    fn view_mut(&mut self) -> ViewMut<'_>;
}

/// Java's null, false or zero: what a field is when nothing sets it.
pub trait Blank {
    fn blank() -> Self;
}

/// A declared struct. Each method here is compiled once for each declaration, so all else is written against these.
pub trait Record: Any + Send + Sync {
    fn schema(&self) -> &'static Schema;
    /// The field at an index of the schema. Past the last one it is the layout.
    fn field(&self, index: usize) -> &dyn Field;
    fn field_mut(&mut self, index: usize) -> &mut dyn Field;
    fn layout(&self) -> &Layout;
    fn layout_mut(&mut self) -> &mut Layout;
}

/// A `Vec`, or an `Option` as a list of at most one.
pub trait Sequence {
    fn get(&self, index: usize) -> Option<&dyn Field>;
    fn get_mut(&mut self, index: usize) -> Option<&mut dyn Field>;
    fn push_blank(&mut self) -> &mut dyn Field;
    fn clear(&mut self);
}

#[derive(Clone, Copy)]
#[allow(missing_debug_implementations, reason = "a view may show a secret")]
pub enum View<'a> {
    Scalar(&'a dyn Scalar),
    Optional(&'a dyn Sequence),
    List(&'a dyn Sequence),
    Pair(&'a dyn Field, &'a dyn Field),
    Record(&'a dyn Record),
    Slot(&'a AnyComponent, &'static SlotSchema),
    Raw(&'a Element),
}

#[allow(missing_debug_implementations, reason = "a view may show a secret")]
pub enum ViewMut<'a> {
    Scalar(&'a mut dyn Scalar),
    Optional(&'a mut dyn Sequence),
    List(&'a mut dyn Sequence),
    Pair(&'a mut dyn Field, &'a mut dyn Field),
    Record(&'a mut dyn Record),
    Slot(&'a mut AnyComponent),
    Raw(&'a mut Element),
}

impl dyn Record {
    pub fn downcast_ref<T: Record>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }

    pub fn downcast_mut<T: Record>(&mut self) -> Option<&mut T> {
        (self as &mut dyn Any).downcast_mut()
    }

    pub fn fields(&self) -> impl Iterator<Item = (&'static FieldSchema, &dyn Field)> {
        self.schema().fields.iter().enumerate().map(|(index, schema)| (schema, self.field(index)))
    }

    /// The field with this XML name, if it has the type `T`.
    pub fn by_xml<T: Field>(&self, xml: &str) -> Option<&T> {
        (self.field(self.schema().index_of(xml, 0)?) as &dyn Any).downcast_ref()
    }

    pub fn by_xml_mut<T: Field>(&mut self, xml: &str) -> Option<&mut T> {
        (self.field_mut(self.schema().index_of(xml, 0)?) as &mut dyn Any).downcast_mut()
    }
}

impl dyn Sequence + '_ {
    pub fn iter(&self) -> impl Iterator<Item = &dyn Field> {
        (0..).map_while(|index| self.get(index))
    }

    pub fn for_each_mut(&mut self, edit: &mut dyn FnMut(&mut dyn Field)) {
        let mut index = 0;
        while let Some(item) = self.get_mut(index) {
            edit(item);
            index += 1;
        }
    }
}

impl<'a> View<'a> {
    /// What an `Option` holds, or else the view itself.
    pub fn present(self) -> Option<Self> {
        match self {
            Self::Optional(option) => option.get(0).map(Field::view),
            other => Some(other),
        }
    }
}

/// Calls `edit` on the outermost records in `field`.
pub fn for_each_record(field: &mut dyn Field, edit: &mut dyn FnMut(&mut dyn Record)) {
    match field.view_mut() {
        ViewMut::Record(record) => edit(record),
        ViewMut::Slot(slot) => slot.record_mut().map_or((), edit),
        ViewMut::Optional(items) | ViewMut::List(items) => items.for_each_mut(&mut |item| for_each_record(item, edit)),
        ViewMut::Pair(key, value) => {
            for_each_record(key, edit);
            for_each_record(value, edit);
        }
        ViewMut::Scalar(_) | ViewMut::Raw(_) => {}
    }
}

/// Marks the items of a default list as those that [`drop_provisional`] takes out.
pub fn mark_provisional(list: &mut dyn Field) {
    for_each_record(list, &mut |record| record.layout_mut().is_provisional = true);
}

pub fn drop_provisional<T: Field>(list: &mut Vec<T>) {
    list.retain(|item| match item.view() {
        View::Record(record) => !record.layout().is_provisional,
        View::Slot(slot, _) => slot.record().is_none_or(|record| !record.layout().is_provisional),
        _ => true,
    });
}

/// Sets the fields that follow from one that has just been set.
pub fn follow(record: &mut dyn Record) {
    if let Some(rule) = record.schema().follow {
        rule(record);
    }
}

macro_rules! field {
    ([$($generics:tt)*] $type:ty, $variant:ident) => {
        impl<$($generics)*> Field for $type {
            fn view(&self) -> View<'_> {
                View::$variant(self)
            }

            fn view_mut(&mut self) -> ViewMut<'_> {
                ViewMut::$variant(self)
            }
        }
    };
}

field!([T: Record] T, Record);
field!([T: Field + Blank] Vec<T>, List);
field!([T: Field + Blank] Option<T>, Optional);
field!([] Element, Raw);

impl<K: Field, V: Field> Field for (K, V) {
    fn view(&self) -> View<'_> {
        View::Pair(&self.0, &self.1)
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Pair(&mut self.0, &mut self.1)
    }
}

impl<T: Field + Blank> Sequence for Vec<T> {
    fn get(&self, index: usize) -> Option<&dyn Field> {
        if index < self.len() { Some(&self.as_slice()[index]) } else { None }
    }

    fn get_mut(&mut self, index: usize) -> Option<&mut dyn Field> {
        if index < self.len() { Some(&mut self.as_mut_slice()[index]) } else { None }
    }

    fn push_blank(&mut self) -> &mut dyn Field {
        let index = self.len();
        self.push(T::blank());
        &mut self.as_mut_slice()[index]
    }

    fn clear(&mut self) {
        *self = Vec::new();
    }
}

impl<T: Field + Blank> Sequence for Option<T> {
    fn get(&self, index: usize) -> Option<&dyn Field> {
        if let (Some(value), 0) = (self, index) { Some(value) } else { None }
    }

    fn get_mut(&mut self, index: usize) -> Option<&mut dyn Field> {
        if let (Some(value), 0) = (self, index) { Some(value) } else { None }
    }

    fn push_blank(&mut self) -> &mut dyn Field {
        self.insert(T::blank())
    }

    fn clear(&mut self) {
        *self = None;
    }
}

impl<T> Blank for Vec<T> {
    fn blank() -> Self {
        Vec::new()
    }
}

impl<T> Blank for Option<T> {
    fn blank() -> Self {
        None
    }
}

impl<K: Blank, V: Blank> Blank for (K, V) {
    fn blank() -> Self {
        (K::blank(), V::blank())
    }
}

impl Blank for Element {
    fn blank() -> Self {
        Self::default()
    }
}
