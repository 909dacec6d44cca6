//! What all components share, and the slot that holds any one of them.

// First, so that the documentation starts with the constructors.
mod document;

mod any;
mod defined;
mod fits;
mod questions;
mod values;

pub use any::{AnyComponent, replace_or_push};
pub use defined::Defined;
pub(crate) use document::{read_document, write_document};
pub use fits::Fits;
pub(crate) use fits::Permissions;
pub use values::{BuildResult, Cron};

use crate::{
    Error, ErrorKind, Result,
    reflect::{Blank, Record, Schema, read, write},
    xml::{Document, Element},
};

/// A type declared with [`#[component]`](macro@crate::component): an item, a view, a step, a value nested in one.
///
/// Two components are equal when their fields and their untyped XML are, however they were laid out.
///
/// ```
/// use jenkins_model::{Component, step::Shell};
///
/// let mut step = Shell::from_xml("<hudson.tasks.Shell><command>make</command><new>1</new></hudson.tasks.Shell>")?;
/// step.command.push_str(" test");
/// assert_eq!(step.to_element().child_text("command"), Some("make test"));
/// assert_eq!(step.to_element().child_text("new"), Some("1"));
/// # Ok::<(), jenkins_model::Error>(())
/// ```
pub trait Component: Record + Blank + Clone + Default + std::fmt::Debug {
    #[doc(hidden)]
    const SCHEMA: &'static Schema;

    /// The Java class, or the alias that Jenkins writes for it.
    fn class_name() -> &'static str {
        Self::SCHEMA.class()
    }

    /// Reads the component from the root of a document.
    ///
    /// # Errors
    /// Malformed XML, or a root that is something else.
    fn from_xml(xml: impl AsRef<[u8]>) -> Result<Self> {
        Self::from_element(read_document(Document::parse(xml)?))
    }

    /// Reads the component from an element that is named after it, or whose `class` attribute names it.
    ///
    /// # Errors
    /// [`ErrorKind::Content`] if the element is something else.
    fn from_element(element: Element) -> Result<Self> {
        let schema = Self::SCHEMA;
        if !read::is_structure(&element) || !(schema.classes.is_empty() || read::is_named(schema, &element.class())) {
            let cause = format!("<{}> is not a {} ({})", element.class().escape_debug(), schema.name, schema.class());
            return Err(Error::new(ErrorKind::Content, cause));
        }
        let mut component = Self::blank();
        read::record(&mut component, element);
        Ok(component)
    }

    /// The component as an element, to inspect or to place in another. For a file, use [`to_xml`](Self::to_xml).
    fn to_element(&self) -> Element {
        write::record(self)
    }

    /// The component as a document in Jenkins' layout.
    fn to_xml(&self) -> String {
        write_document(self.to_element()).to_xml()
    }

    /// Changes the fields directly, in the middle of a chain of setters.
    #[must_use]
    fn edit(mut self, edit: impl FnOnce(&mut Self)) -> Self {
        edit(&mut self);
        self
    }

    /// Changes the XML, which reaches whatever has no field. The fields are then read from it again.
    #[must_use]
    fn configure(self, edit: impl FnOnce(&mut Element)) -> Self {
        let mut element = self.to_element();
        edit(&mut element);
        let mut component = Self::blank();
        read::record(&mut component, element);
        component
    }

    /// Adds a child that has no field, or replaces the one of that name.
    #[must_use]
    fn with_xml(self, child: Element) -> Self {
        self.configure(|element| element.put_child(child))
    }

    /// Adds the fields of `more`, which declares what a newer plugin saves and this type lacks.
    ///
    /// ```
    /// use jenkins_model::{Component, component, step::shell};
    ///
    /// /// What our fork adds to a shell step.
    /// #[component]
    /// pub struct ShellExtras {
    ///     /// How often to try.
    ///     retries: Option<u32>,
    /// }
    ///
    /// let step = shell("make").with_fields(shell_extras().retries(3));
    /// assert_eq!(step.to_element().child_text("retries"), Some("3"));
    /// ```
    #[must_use]
    fn with_fields(self, more: impl Component) -> Self {
        let mut more = more.to_element();
        self.configure(|element| {
            element.children.retain(|own| more.child(own.name()).is_none());
            element.children.append(&mut more.children);
        })
    }
}
