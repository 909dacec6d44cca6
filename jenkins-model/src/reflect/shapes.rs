//! The shapes in which XStream saves lists and build results. Reading and writing both go by them.

use super::{FieldSchema, Kind, Sequence, View};
use crate::xml::Element;

pub(super) const THRESHOLD_PARTS: [&str; 4] = ["name", "ordinal", "color", "completeBuild"];

/// The declared shape of a new element.
pub(crate) fn form(schema: &FieldSchema) -> Option<Element> {
    let form = schema.form?;
    // The commonest form is spelled out, so that writing a job parses nothing.
    if form == "array" {
        let array = Element::named("a").with_attribute("class", "string-array");
        return Some(
            Element::named(schema.xml).with_attribute("class", "java.util.Arrays$ArrayList").with_child(array),
        );
    }
    if !form.starts_with('<') {
        return Some(Element::named(schema.xml).with_attribute("class", form));
    }
    form.parse().ok()
}

fn is_comparator(element: &Element) -> bool {
    matches!(element.name(), "comparator" | "no-comparator")
}

/// How many children of a list's container come before its items and describe the collection.
pub(super) fn preamble(container: &Element) -> usize {
    if container.name == IMMUTABLE_LIST {
        return container.children.len().min(2);
    }
    container.children.iter().take_while(|child| is_comparator(child)).count()
}

/// What Java's `List.of` and `List.copyOf` are saved as: a tag for the kind, the size, and then the items.
pub(super) const IMMUTABLE_LIST: &str = "java.util.CollSer";

pub fn items_of_immutable_list(element: &Element) -> Option<&[Element]> {
    let [inner] = &element.children[..] else { return None };
    let [header, size, items @ ..] = &inner.children[..] else { return None };
    let is_one = element.attribute("resolves-to") == Some(IMMUTABLE_LIST)
        && inner.name == IMMUTABLE_LIST
        && header.child_text("tag") == Some("1")
        && size.name == "int"
        && size.text == items.len().to_string();
    is_one.then_some(items)
}

/// The element that holds a list's items: the list's own, or the one that `Arrays.asList` or `List.of` wraps.
pub(super) fn container(element: &mut Element) -> &mut Element {
    let wraps_array = element.attribute("class").unwrap_or(&element.name).starts_with("java.util.Arrays")
        && matches!(&element.children[..], [array] if array.name == "a" && array.attribute("reference").is_none());
    // The size is not looked at, because a husk has lost its items.
    let is_immutable = element.attribute("resolves-to") == Some(IMMUTABLE_LIST) && element.children.len() == 1;
    if wraps_array || is_immutable { &mut element.children[0] } else { element }
}

/// The options of a list that apply to its items.
pub(super) fn of_items(schema: &FieldSchema) -> FieldSchema {
    FieldSchema { xml: "item", key: schema.key, value: schema.value, threshold: schema.threshold, ..FieldSchema::PLAIN }
}

/// What XStream calls a value of this type in a list.
pub(super) fn item_name(view: View<'_>) -> Option<&'static str> {
    Some(match view {
        View::Scalar(scalar) => match scalar.kind() {
            Kind::Text | Kind::Cron | Kind::Enum(..) => "string",
            Kind::Secret => "hudson.util.Secret",
            Kind::Bool => "boolean",
            Kind::Integer(name, _) => name,
            Kind::Decimal => "double",
        },
        View::Pair(..) => "entry",
        View::List(_) => "list",
        _ => return None,
    })
}

pub(super) fn joined(items: &dyn Sequence, separator: &str) -> String {
    let texts =
        items.iter().filter_map(|item| if let View::Scalar(scalar) = item.view() { Some(scalar.text()) } else { None });
    texts.collect::<Vec<_>>().join(separator)
}

/// The fields of `hudson.model.Result`, for the result with this name.
pub fn threshold(name: &str) -> Vec<Element> {
    let values = match name {
        "SUCCESS" => [name, "0", "BLUE", "true"],
        "UNSTABLE" => [name, "1", "YELLOW", "true"],
        "NOT_BUILT" => [name, "3", "NOTBUILT", "false"],
        "ABORTED" => [name, "4", "ABORTED", "false"],
        _ => [name, "2", "RED", "true"],
    };
    THRESHOLD_PARTS.into_iter().zip(values).map(|(part, value)| Element::named(part).with_text(value)).collect()
}
