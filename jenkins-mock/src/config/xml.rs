//! Small additions to the model's XML tree.

use jenkins_model::xml::{Document, Element};

use super::echo::echo;
use crate::http::{Outcome, Refusal};

pub(crate) fn parse(xml: impl AsRef<[u8]>) -> Outcome<Element> {
    Ok(Document::parse(xml.as_ref()).map_err(Refusal::exception)?.into_root())
}

/// Parses what a client sent, as strictly as Jenkins does.
pub(crate) fn parse_posted(text: &str) -> Outcome<Element> {
    parse(echo(text)?)
}

/// The file that Jenkins writes for an item.
pub(crate) fn write(root: Element) -> String {
    Document::new(root).to_xml()
}

/// The form in which Jenkins serves an object that has no file of its own.
pub(crate) fn write_live(root: Element) -> String {
    write(root).replacen("<?xml version='1.1' encoding='UTF-8'?>", r#"<?xml version="1.1" encoding="UTF-8"?>"#, 1)
}

pub(crate) fn leaf(name: &str, text: &str) -> Element {
    Element::new(name.to_owned()).with_text(text)
}

pub(crate) fn with_class(name: &'static str, class: &str) -> Element {
    Element::new(name).with_attribute("class", class)
}

pub(crate) fn parent(element: Element, children: impl IntoIterator<Item = Element>) -> Element {
    children.into_iter().fold(element, Element::with_child)
}

pub(crate) trait ElementExt {
    fn flag(&self, name: &str) -> bool;
    /// The children of the element at the end of a path of names.
    fn entries(&self, path: &[&str]) -> std::slice::Iter<'_, Element>;
    /// Sets the text of a child, or removes the child.
    fn set_field(&mut self, name: &str, text: Option<&str>);
    /// The child named as `default`, which is added if there is none.
    fn child_or(&mut self, default: Element) -> &mut Element;
    fn replace_children(&mut self, children: impl IntoIterator<Item = Element>);
}

impl ElementExt for Element {
    fn flag(&self, name: &str) -> bool {
        self.child_text(name).is_some_and(|text| text.eq_ignore_ascii_case("true"))
    }

    fn entries(&self, path: &[&str]) -> std::slice::Iter<'_, Element> {
        path.iter().try_fold(self, |element, name| element.child(name)).map_or(&[][..], Element::children).iter()
    }

    fn set_field(&mut self, name: &str, text: Option<&str>) {
        match text {
            Some(text) => self.child_or_insert(name).set_text(text),
            None => drop(self.remove_child(name)),
        }
    }

    fn child_or(&mut self, default: Element) -> &mut Element {
        let name = default.name().to_owned();
        if self.child(&name).is_none() {
            self.children_mut().push(default);
        }
        self.child_or_insert(&name)
    }

    fn replace_children(&mut self, children: impl IntoIterator<Item = Element>) {
        self.set_text("");
        *self.children_mut() = children.into_iter().collect();
    }
}
