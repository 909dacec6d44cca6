//! A build selector parameter stores its default as XML text, in which a selector is named without its package.

use super::BuildSelectorParameter;
use crate::{
    AnyComponent,
    meaning::short_name,
    reflect::schemas,
    xml::{Element, element_name_of_class},
};

/// Puts the default in `default_selector_xml`, spelled in one way only.
pub(super) fn store_as_text(parameter: &mut BuildSelectorParameter) {
    let given = parameter.default_selector.take().map(AnyComponent::from);
    let Some(mut selector) = given.or_else(|| read(parameter.default_selector_xml.as_deref()?)) else { return };
    selector.resave(|_| None);
    let mut xml = Element::new(short_name(&selector.class()).to_owned());
    for field in selector.to_element().children() {
        if !field.children().is_empty() || !matches!(field.text(), "" | "false") {
            xml.children_mut().push(field.clone());
        }
    }
    parameter.default_selector_xml = (xml.name() != "null").then(|| xml.to_one_line());
}

fn read(text: &str) -> Option<AnyComponent> {
    let mut xml: Element = text.parse().ok()?;
    let mut selectors = schemas().filter(|schema| schema.slots.contains(&"BuildSelector"));
    if let Some(schema) = selectors.find(|schema| short_name(schema.class()) == xml.name()) {
        xml.set_name(element_name_of_class(schema.class()).into_owned());
    }
    Some(xml.into())
}
