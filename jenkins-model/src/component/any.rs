use std::{borrow::Cow, fmt, ops::Deref};

use super::Component;
use crate::{
    reflect::{self, Record, Role, View, read, write},
    xml::{Element, class_of_element_name},
};

/// Any one component, typed or raw. Every slot, such as [`Step`](crate::step::Step), dereferences to this.
///
/// The set of components is open, so a slot is not an enum: ask for the type you want. Access by XML works on both
/// forms, so code written for a raw component keeps working when a later release types it.
///
/// ```
/// use jenkins_model::step::{Shell, Step, shell};
///
/// let mut step = Step::from(shell("make"));
/// assert_eq!(step.class(), "hudson.tasks.Shell");
/// step.configure(|xml| xml.child_or_insert("command").set_text("make test"));
/// assert_eq!(step.get::<Shell>().map(|shell| shell.command.clone()), Some("make test".into()));
/// ```
#[derive(Default)]
pub struct AnyComponent(Form);

#[derive(Default)]
enum Form {
    /// Stands for an absent element, and is never written.
    #[default]
    Blank,
    Typed(Box<dyn Record>),
    /// With the class that the field implies, if the element names none.
    Raw(Box<Element>, Option<&'static str>),
}

impl AnyComponent {
    #[doc(hidden)]
    pub fn typed(record: Box<dyn Record>) -> Self {
        Self(Form::Typed(record))
    }

    pub(crate) fn read(element: Element, implied: Option<&'static str>) -> Self {
        let name = element.attribute("class").or(implied).unwrap_or(&element.name);
        match reflect::schema_of(name).filter(|_| read::is_structure(&element)) {
            Some(schema) => {
                let mut record = schema.blank();
                read::record(&mut *record, element);
                Self::typed(record)
            }
            None => Self(Form::Raw(Box::new(element), implied)),
        }
    }

    /// The Java class, or the alias that Jenkins writes for it, such as `project`.
    pub fn class(&self) -> Cow<'_, str> {
        match &self.0 {
            Form::Blank => "".into(),
            Form::Typed(record) => {
                // Some classes are declared under two names, and the one that was read is the one that is written.
                let schema = record.schema();
                let read = record.layout().husk.as_ref().filter(|_| schema.classes.len() > 1).map(|husk| husk.class());
                read.filter(|class| schema.classes.contains(&&**class)).unwrap_or(schema.class().into())
            }
            Form::Raw(element, implied) => match element.attribute("class").or(*implied) {
                Some(class) => class.into(),
                None => class_of_element_name(&element.name),
            },
        }
    }

    /// Whether a declaration knows this component's fields.
    pub fn is_typed(&self) -> bool {
        self.record().is_some()
    }

    /// Whether this is a `T`.
    pub fn is<T: Component>(&self) -> bool {
        self.record().is_some_and(|record| record.downcast_ref::<T>().is_some())
            || read::is_named(T::SCHEMA, &self.class())
    }

    /// The component as a `T`, if it is one. It is borrowed, unless `T` is a second declaration of its class.
    pub fn get<T: Component>(&self) -> Option<Cow<'_, T>> {
        match self.record().and_then(|record| record.downcast_ref()) {
            Some(component) => Some(Cow::Borrowed(component)),
            None => self.reread().map(Cow::Owned),
        }
    }

    /// The component as a `T` to change, if it is one.
    pub fn get_mut<T: Component>(&mut self) -> Option<&mut T> {
        if self.record().is_none_or(|record| record.downcast_ref::<T>().is_none()) {
            *self = Self::typed(Box::new(self.reread::<T>()?));
        }
        self.record_mut()?.downcast_mut()
    }

    fn reread<T: Component>(&self) -> Option<T> {
        let element = self.is::<T>().then(|| self.to_element()).filter(read::is_structure)?;
        let mut component = T::blank();
        read::record(&mut component, element);
        Some(component)
    }

    /// The component as an element.
    pub fn to_element(&self) -> Element {
        match &self.0 {
            Form::Blank => Element::named("null"),
            Form::Typed(record) => write::record(&**record),
            Form::Raw(element, _) => (**element).clone(),
        }
    }

    /// Changes the XML. A typed component is then read from it again.
    pub fn configure(&mut self, edit: impl FnOnce(&mut Element)) {
        let mut element = self.to_element();
        let implied = match &self.0 {
            Form::Typed(record) if element.class() != self.class() => Some(record.schema().class()),
            Form::Raw(_, implied) => *implied,
            _ => None,
        };
        edit(&mut element);
        *self = Self::read(element, implied);
    }

    /// The text of the field with this XML name, if it has one.
    pub fn text(&self, field: &str) -> Option<Cow<'_, str>> {
        let Some(record) = self.record() else { return self.raw()?.child_text(field).map(Cow::Borrowed) };
        let Some(index) = record.schema().index_of(field, 0) else {
            return record.layout().unknown().find(|child| child.name == field).map(|child| child.text().into());
        };
        if let View::Scalar(scalar) = record.field(index).view().present()? { Some(scalar.text()) } else { None }
    }

    /// Sets the text of the field with this XML name.
    pub fn set_text(&mut self, field: &str, text: impl Into<String>) {
        match self.record_mut().and_then(|record| record.by_xml_mut::<String>(field)) {
            Some(value) => *value = text.into(),
            None => self.configure(|xml| xml.child_or_insert(field).set_text(text)),
        }
    }

    #[doc(hidden)]
    pub fn record(&self) -> Option<&dyn Record> {
        if let Form::Typed(record) = &self.0 { Some(&**record) } else { None }
    }

    #[doc(hidden)]
    pub fn record_mut(&mut self) -> Option<&mut dyn Record> {
        if let Form::Typed(record) = &mut self.0 { Some(&mut **record) } else { None }
    }

    #[doc(hidden)]
    pub fn raw(&self) -> Option<&Element> {
        if let Form::Raw(element, _) = &self.0 { Some(element) } else { None }
    }

    pub(crate) fn raw_mut(&mut self) -> Option<&mut Element> {
        if let Form::Raw(element, _) = &mut self.0 { Some(element) } else { None }
    }

    #[doc(hidden)]
    pub fn is_blank(&self) -> bool {
        matches!(self.0, Form::Blank)
    }

    /// The element that it was read from, or what is left of it.
    pub(crate) fn source(&self) -> Option<&Element> {
        self.raw().or_else(|| self.record()?.layout().husk.as_deref())
    }
}

/// Puts `new` in the place of the first component of its class, or else last. It suits the lists in which Jenkins keeps
/// one of each kind, such as triggers and properties.
pub fn replace_or_push<S: Deref<Target = AnyComponent>>(list: &mut Vec<S>, new: S) {
    match list.iter_mut().find(|old| old.class() == new.class()) {
        Some(old) => *old = new,
        None => list.push(new),
    }
}

impl<T: Component> From<T> for AnyComponent {
    fn from(component: T) -> Self {
        Self::typed(Box::new(component))
    }
}

impl From<Element> for AnyComponent {
    fn from(mut element: Element) -> Self {
        element.role = Role::Taken;
        Self::read(element, None)
    }
}

impl Clone for AnyComponent {
    fn clone(&self) -> Self {
        Self(match &self.0 {
            Form::Blank => Form::Blank,
            Form::Typed(record) => Form::Typed(record.boxed()),
            Form::Raw(element, implied) => Form::Raw(element.clone(), *implied),
        })
    }
}

impl PartialEq for AnyComponent {
    fn eq(&self, other: &Self) -> bool {
        match (self.record(), other.record()) {
            (Some(a), Some(b)) if std::ptr::eq(a.schema(), b.schema()) => reflect::same_record(a, b),
            _ => self.class() == other.class() && self.to_element() == other.to_element(),
        }
    }
}

impl fmt::Debug for AnyComponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Form::Blank => f.write_str("None"),
            Form::Typed(record) => record.fmt(f),
            Form::Raw(element, _) => element.fmt(f),
        }
    }
}
