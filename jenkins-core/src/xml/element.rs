use std::{borrow::Cow, fmt, str::FromStr};

use super::{Document, document::Frame, mask, print, xstream};
use crate::{Error, Result};

#[doc(hidden)]
pub type Name = Cow<'static, str>;

/// An XML element: a name, attributes, and text or child elements.
///
/// Equality compares those four and ignores comments and spelling. `Debug` masks what looks like a secret.
///
/// ```
/// use jenkins_core::xml::Element;
///
/// let step = Element::new("com.example.Deploy").with_child(Element::new("target").with_text("prod"));
/// assert_eq!(step.child_text("target"), Some("prod"));
/// assert_eq!(step, "<com.example.Deploy><target>prod</target></com.example.Deploy>".parse()?);
/// # Ok::<(), jenkins_core::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Element {
    #[doc(hidden)]
    pub name: Name,
    #[doc(hidden)]
    pub attributes: Vec<(Name, String)>,
    #[doc(hidden)]
    pub text: String,
    #[doc(hidden)]
    pub children: Vec<Element>,
    /// Written `<a></a>` rather than `<a/>` when it is empty.
    #[doc(hidden)]
    pub paired: bool,
    #[doc(hidden)]
    pub role: Role,
    #[doc(hidden)]
    pub trivia: Option<Box<Trivia>>,
}

/// What an element stands for in a husk: the tree that a typed component was read from, with the values taken out.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[doc(hidden)]
pub enum Role {
    /// The place of a value that is now in a field.
    #[default]
    Taken,
    /// Whole, because it spells its field's value in an unusual way. Used while the value stays the same.
    Spelled,
    /// Whole, because no field has its name.
    Unknown,
    /// Whole, because it does not fit its field's type.
    Misfit,
    /// Whole, but Jenkins reads a later element of the same name instead.
    Shadowed,
    /// A component that was read as an item of a list, and so is named as one.
    Listed,
}

/// What few elements have, kept out of line.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Trivia {
    /// Comments and processing instructions in front of the element, with their marks.
    pub before: Vec<String>,
    /// The same, in front of the end tag.
    pub inside: Vec<String>,
    /// Text between this element and the next, in mixed content.
    pub tail: String,
    /// The inside of the start tag, where Jenkins would spell it otherwise.
    pub tag: Option<String>,
    /// The escaped text, where Jenkins would spell it otherwise. Used only while it still reads as the text.
    pub text: Option<String>,
    /// What stood around this element, if it was the root of a file and is now typed.
    pub frame: Frame,
}

impl Element {
    /// An empty element. Use [`element_name_of_class`](super::element_name_of_class) for a Java class with `_` or `$`.
    ///
    /// Characters that XML does not allow in a name are written as `_.` and four hex digits, as Jenkins does.
    pub fn new(name: impl Into<Cow<'static, str>>) -> Self {
        Self::named(xstream::legal_name(name.into()))
    }

    /// An empty element whose name is known to be legal.
    #[doc(hidden)]
    pub fn named(name: impl Into<Name>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// Sets the text.
    #[must_use]
    pub fn with_text(mut self, text: impl Into<String>) -> Self {
        self.set_text(text);
        self
    }

    /// Sets an attribute.
    #[must_use]
    pub fn with_attribute(mut self, name: impl Into<Cow<'static, str>>, value: impl Into<String>) -> Self {
        self.set_attribute(name, value);
        self
    }

    /// Appends a child.
    #[must_use]
    pub fn with_child(mut self, child: Element) -> Self {
        self.children.push(child);
        self
    }

    /// The name, as written.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Renames the element.
    pub fn set_name(&mut self, name: impl Into<Cow<'static, str>>) {
        self.forget_tag();
        self.name = xstream::legal_name(name.into());
    }

    /// The Java class that the element stands for: its `class` attribute, or else its unescaped name.
    pub fn class(&self) -> Cow<'_, str> {
        self.attribute("class").map_or_else(|| xstream::class_of_element_name(&self.name), Cow::Borrowed)
    }

    /// The value of an attribute.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    /// The names and values of the attributes, in order.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (name.as_ref(), value.as_str()))
    }

    /// Sets an attribute, in its place if it exists and last otherwise.
    pub fn set_attribute(&mut self, name: impl Into<Cow<'static, str>>, value: impl Into<String>) {
        self.forget_tag();
        let name = xstream::legal_name(name.into());
        match self.attributes.iter_mut().find(|(key, _)| *key == name) {
            Some((_, old)) => *old = value.into(),
            None => self.attributes.push((name, value.into())),
        }
    }

    /// Removes an attribute and returns its value.
    pub fn remove_attribute(&mut self, name: &str) -> Option<String> {
        let index = self.attributes.iter().position(|(key, _)| key == name)?;
        self.forget_tag();
        Some(self.attributes.remove(index).1)
    }

    /// The text. It is empty for an element with children, unless text and children are mixed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Sets the text. It is escaped when it is written.
    pub fn set_text(&mut self, text: impl Into<String>) {
        self.text = text.into();
        self.paired = true;
    }

    /// The child elements.
    pub fn children(&self) -> &[Element] {
        &self.children
    }

    /// The child elements, to add, remove or reorder.
    pub fn children_mut(&mut self) -> &mut Vec<Element> {
        &mut self.children
    }

    /// The first child with this name.
    pub fn child(&self, name: &str) -> Option<&Element> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The first child with this name, to change.
    pub fn child_mut(&mut self, name: &str) -> Option<&mut Element> {
        self.children.iter_mut().find(|child| child.name == name)
    }

    /// The text of the first child with this name.
    pub fn child_text(&self, name: &str) -> Option<&str> {
        self.child(name).map(Element::text)
    }

    /// The first child with this name, appended first if there is none.
    pub fn child_or_insert(&mut self, name: &str) -> &mut Element {
        let index = self.children.iter().position(|child| child.name == name).unwrap_or_else(|| {
            self.children.push(Element::new(name.to_owned()));
            self.children.len() - 1
        });
        &mut self.children[index]
    }

    /// Replaces the child of the same name, or else appends. A child that is named after a class is always appended.
    pub fn put_child(&mut self, child: Element) {
        let is_field = !xstream::names_a_type(child.name());
        match self.children.iter_mut().find(|old| is_field && old.name == child.name) {
            Some(old) => *old = child,
            None => self.children.push(child),
        }
    }

    /// Removes the first child with this name and returns it.
    pub fn remove_child(&mut self, name: &str) -> Option<Element> {
        let index = self.children.iter().position(|child| child.name == name)?;
        Some(self.children.remove(index))
    }

    /// Follows child names joined by `/`, such as `scm/branches`.
    pub fn find(&self, path: &str) -> Option<&Element> {
        path.split('/').try_fold(self, Element::child)
    }

    /// Follows child names joined by `/`, to change the element there.
    pub fn find_mut(&mut self, path: &str) -> Option<&mut Element> {
        path.split('/').try_fold(self, Element::child_mut)
    }

    /// This element and all below it, in document order.
    pub fn descendants(&self) -> impl Iterator<Item = &Element> {
        let mut stack = vec![self];
        std::iter::from_fn(move || {
            let next = stack.pop()?;
            stack.extend(next.children.iter().rev());
            Some(next)
        })
    }

    /// Calls `edit` on this element and then on all below it, in document order.
    pub fn walk_mut(&mut self, edit: &mut dyn FnMut(&mut Element)) {
        edit(self);
        for child in &mut self.children {
            child.walk_mut(edit);
        }
    }

    /// The element in Jenkins' layout, without a declaration.
    pub fn to_xml(&self) -> String {
        let mut xml = String::new();
        print::element(self, &mut xml);
        xml
    }

    #[doc(hidden)]
    pub fn to_one_line(&self) -> String {
        let mut xml = String::new();
        print::write(self, None, &mut xml);
        xml
    }

    /// Whether there is no text but blanks.
    #[doc(hidden)]
    pub fn has_blank_text(&self) -> bool {
        super::escape::is_blank(&self.text)
    }

    /// Whether text stands between the children.
    #[doc(hidden)]
    pub fn is_mixed(&self) -> bool {
        let has_tail = |child: &Element| child.trivia.as_ref().is_some_and(|trivia| !trivia.tail.is_empty());
        !self.children.is_empty() && (!self.has_blank_text() || self.children.iter().any(has_tail))
    }

    /// A copy without the children.
    #[doc(hidden)]
    pub fn clone_empty(&self) -> Self {
        Self {
            name: self.name.clone(),
            attributes: self.attributes.clone(),
            text: self.text.clone(),
            children: Vec::new(),
            paired: self.paired,
            role: self.role,
            trivia: self.trivia.clone(),
        }
    }

    #[doc(hidden)]
    pub fn trivia_mut(&mut self) -> &mut Trivia {
        self.trivia.get_or_insert_default()
    }

    #[doc(hidden)]
    pub fn forget_tag(&mut self) {
        if let Some(trivia) = &mut self.trivia {
            trivia.tag = None;
        }
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        fn tail(element: &Element) -> &str {
            element.trivia.as_ref().map_or("", |trivia| &trivia.tail)
        }
        self.name == other.name
            && self.text == other.text
            && self.attributes == other.attributes
            && tail(self) == tail(other)
            && self.children == other.children
    }
}

impl Eq for Element {}

impl FromStr for Element {
    type Err = Error;

    fn from_str(xml: &str) -> Result<Self> {
        xml.parse().map(Document::into_root)
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&mask::masked(self, "").to_xml(), f)
    }
}
