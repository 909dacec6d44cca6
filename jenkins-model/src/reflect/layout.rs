use std::fmt;

use jenkins_core::internal::Role;

use super::{Blank, Field, Schema, View, ViewMut, reference};
use crate::xml::Element;

/// How a component was laid out, and what it held that no field understands.
///
/// It is the element that the component was read from, with the values taken out: the husk.
#[derive(Clone, Default)]
pub struct Layout {
    /// A component that was made in code has none, and writes every field.
    pub(crate) husk: Option<Box<Element>>,
    /// Whether it is the default item of a list, which gives way to the first that is added.
    pub(crate) is_provisional: bool,
}

impl Layout {
    fn with_roles(&self, roles: &'static [Role]) -> impl Iterator<Item = &Element> {
        self.husk.iter().flat_map(|husk| &husk.children).filter(|child| roles.contains(&child.role))
    }

    /// The children that have no field.
    pub fn unknown(&self) -> impl Iterator<Item = &Element> {
        self.with_roles(&[Role::Unknown])
    }

    /// The element of a field whose value did not fit. It counts only while the field is as if absent.
    pub(crate) fn misfit(&self, schema: &Schema, index: usize) -> Option<&Element> {
        self.with_roles(&[Role::Misfit]).find(|child| schema.index_of(&child.name, index) == Some(index))
    }

    /// The attributes that say more than the class and the plugin.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.husk.iter().flat_map(|husk| husk.attributes()).filter(|(name, _)| !is_bookkeeping(name))
    }

    /// Whether the element was in what was read.
    pub fn had(&self, xml: &str) -> bool {
        self.husk.as_ref().is_some_and(|husk| husk.child(xml).is_some())
    }

    pub(crate) fn kept_mut(&mut self) -> impl Iterator<Item = &mut Element> {
        let is_kept = |child: &&mut Element| matches!(child.role, Role::Unknown | Role::Misfit | Role::Shadowed);
        self.husk.iter_mut().flat_map(|husk| &mut husk.children).filter(is_kept)
    }
}

/// Whether an attribute is XStream's or ours, and no part of the configuration.
pub(crate) fn is_bookkeeping(attribute: &str) -> bool {
    matches!(attribute, "class" | "plugin" | "defined-in") || reference::is_mark(attribute)
}

impl dyn super::Record {
    /// The element of a field whose value did not fit, unless the field has been set since.
    pub fn misfit(&self, index: usize) -> Option<&Element> {
        let schema = self.schema();
        self.layout().misfit(schema, index).filter(|_| super::same(self.field(index), schema.absent(index)))
    }

    /// The attributes that mean something and have no field.
    pub fn untyped_attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        let fields = self.schema().fields;
        self.layout().attributes().filter(|(name, _)| fields.iter().all(|field| field.attribute() != Some(name)))
    }

    /// All that is kept as XML and means something: misfits, then unknown children.
    pub fn untyped(&self) -> impl Iterator<Item = &Element> {
        let misfits = self.layout().with_roles(&[Role::Misfit]);
        let misfits = misfits.filter_map(|child| self.misfit(self.schema().index_of(&child.name, 0)?));
        misfits.chain(self.layout().unknown()).filter(|child| !reference::points_back(child))
    }
}

impl Blank for Layout {
    fn blank() -> Self {
        Self::default()
    }
}

/// Lets a record answer for an index past its fields without a panic.
impl Field for Layout {
    fn view(&self) -> View<'_> {
        View::Optional(&NOTHING)
    }

    fn view_mut(&mut self) -> ViewMut<'_> {
        ViewMut::Raw(self.husk.get_or_insert_default())
    }
}

static NOTHING: Option<bool> = None;

impl fmt::Debug for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Layout")
    }
}
