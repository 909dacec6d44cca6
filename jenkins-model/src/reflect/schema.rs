use std::sync::OnceLock;

use super::{Field, Record};
use crate::Problem;

/// All that a `#[component]` declaration says.
#[derive(Debug)]
pub struct Schema {
    /// The Rust type, and the module that declares it.
    pub name: &'static str,
    pub module: &'static str,
    /// The Java class or alias that is written, then others that are read.
    pub classes: &'static [&'static str],
    /// The first class as an element name.
    pub element: &'static str,
    pub plugin: &'static str,
    pub job_dsl: &'static str,
    /// The builder function, and the indices of the fields that it takes.
    pub builder: &'static str,
    pub arguments: &'static [usize],
    /// The Rust names of the slots that it fits.
    pub slots: &'static [&'static str],
    pub fields: &'static [FieldSchema],
    pub normalize: Option<fn(&mut dyn Record)>,
    pub upgrade: Option<fn(&mut dyn Record)>,
    pub follow: Option<fn(&mut dyn Record)>,
    pub check: Option<Check>,
    pub back_reference: Option<(&'static str, Owner)>,
    /// Makes one with the form's defaults, or for `false` with what absent elements mean.
    pub make: fn(bool) -> Box<dyn Record>,
    pub absent: &'static OnceLock<Box<dyn Record>>,
}

type Check = fn(&dyn Record) -> Vec<Problem>;

/// The declaration of one field. The options are described at [`component`](crate::component).
#[derive(Debug)]
pub struct FieldSchema {
    pub name: &'static str,
    pub xml: &'static str,
    pub adder: &'static str,
    /// The method that empties it, where a new component has something there or empty differs from unset.
    pub remover: &'static str,
    pub alias: Option<&'static str>,
    pub item: Option<&'static str>,
    pub key: Option<&'static str>,
    pub value: Option<&'static str>,
    pub none: Option<&'static str>,
    pub separator: Option<&'static str>,
    pub form: Option<&'static str>,
    pub implied: Option<&'static str>,
    pub stock: Option<&'static str>,
    pub id: Option<&'static str>,
    pub newer_than: Option<&'static str>,
    pub flat: bool,
    pub set: bool,
    pub unique: bool,
    pub threshold: bool,
    pub legacy: bool,
    pub runtime: bool,
    pub generated: bool,
    pub filled: bool,
    pub jobs: bool,
    pub leads: bool,
    pub provisional: bool,
    pub label: bool,
    pub sandbox: bool,
    pub switch: bool,
    pub off_switch: bool,
}

/// An extension point.
#[derive(Debug)]
pub struct SlotSchema {
    /// The Rust type.
    pub name: &'static str,
    /// What reports call it. A plugin's inner list has none, and counts as part of its component.
    pub label: Option<&'static str>,
}

/// The enclosing element that a back reference points at.
#[derive(Debug, Clone, Copy)]
pub enum Owner {
    Root,
    Parent,
    /// The folder or view that holds this view. A view in a file of its own has no such reference.
    ViewGroup,
    /// The component in whose list this one is.
    Holder,
}

impl Schema {
    pub fn class(&self) -> &'static str {
        self.classes.first().copied().unwrap_or(self.name)
    }

    /// Whether it is of the catalogue, and not of the program's own declarations.
    pub fn is_built_in(&self) -> bool {
        self.module.starts_with("jenkins_model::")
    }

    /// One with the form's defaults.
    pub fn fresh(&self) -> Box<dyn Record> {
        (self.make)(true)
    }

    /// One as an empty element reads.
    pub fn blank(&self) -> Box<dyn Record> {
        (self.make)(false)
    }

    /// What the field is when its element is absent.
    pub fn absent(&self, index: usize) -> &'static dyn Field {
        self.absent.get_or_init(|| self.blank()).field(index)
    }

    /// The field that an element stands for. Elements mostly come in order, so the search starts at `near`.
    pub(crate) fn index_of(&self, xml: &str, near: usize) -> Option<usize> {
        if self.fields.get(near).is_some_and(|field| field.xml == xml) {
            return Some(near);
        }
        let by_name = self.fields.iter().position(|field| field.xml == xml);
        by_name.or_else(|| self.fields.iter().position(|field| field.alias == Some(xml)))
    }
}

impl FieldSchema {
    /// The name of the attribute, for a field that is stored as one.
    pub(crate) fn attribute(&self) -> Option<&'static str> {
        self.xml.strip_prefix('@')
    }

    /// A field without options.
    pub const fn new(name: &'static str, xml: &'static str) -> Self {
        Self { name, xml, ..Self::PLAIN }
    }

    pub const PLAIN: Self = Self {
        name: "",
        xml: "",
        adder: "",
        remover: "",
        alias: None,
        item: None,
        key: None,
        value: None,
        none: None,
        separator: None,
        form: None,
        implied: None,
        stock: None,
        id: None,
        newer_than: None,
        flat: false,
        set: false,
        unique: false,
        threshold: false,
        legacy: false,
        runtime: false,
        generated: false,
        filled: false,
        jobs: false,
        leads: false,
        provisional: false,
        label: false,
        sandbox: false,
        switch: false,
        off_switch: false,
    };
}
