//! What one untyped element looks like, going by how XStream saves Java's types.

use std::borrow::Cow;

use jenkins_model::{
    reflect::{is_collection, is_structure, items_of_immutable_list, names_a_type, points_back, schema_of, threshold},
    xml::Element,
};

/// The element names are those of the items.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::rust) enum Shape {
    /// An empty text, list or value: the element does not say which.
    Empty,
    /// With its `class` attribute.
    Text(Option<String>),
    BuildResult,
    /// Fields, without the name of a class.
    Value,
    /// Fields of the class that an attribute names.
    Object,
    Texts(String),
    Objects,
    TextMap(String, String),
    ObjectMap(String),
    /// Any other map, each of whose entries is taken for a value with these two fields.
    Entries(String, String),
    /// No declaration writes it back.
    Other,
}

pub(super) const RESULTS: [(&str, &str); 5] = [
    ("SUCCESS", "Success"),
    ("UNSTABLE", "Unstable"),
    ("FAILURE", "Failure"),
    ("NOT_BUILT", "NotBuilt"),
    ("ABORTED", "Aborted"),
];

impl Shape {
    pub(super) fn of(field: &Element) -> Self {
        // It tells a superclass's field from one of the same name.
        if field.attribute("defined-in").is_some() {
            return Self::Other;
        }
        let class = field.attribute("class");
        let is_list = class.is_some_and(is_collection);
        let is_blank = field.text().is_empty() || (field.has_blank_text() && field.text().contains('\n'));
        if field.children().is_empty() && own_attributes(field).next().is_none() {
            match class {
                _ if !is_blank || class == Some("string") => return Self::Text(class.map(str::to_owned)),
                Some("null") => return Self::Other,
                None => return Self::Empty,
                Some(_) => {}
            }
        }
        if let Some(items) = items_of_immutable_list(field) {
            return Self::of_items(items);
        }
        if !is_structure(field) {
            return Self::Other;
        }
        if class.is_some() && !is_list {
            return if is_object(field) { Self::Object } else { Self::Other };
        }
        let has_items = is_list || field.children().iter().all(is_item);
        if has_items && (is_list || own_attributes(field).next().is_none()) {
            Self::of_items(items(field))
        } else if RESULTS.iter().any(|(name, _)| field.children() == threshold(name)) {
            Self::BuildResult
        } else if !is_list && has_fields(field) {
            Self::Value
        } else {
            Self::Other
        }
    }

    fn of_items(items: &[Element]) -> Self {
        let mut shapes = items.iter().map(|item| match item.children() {
            [key, value] if item.name() == "entry" && item.attributes().next().is_none() => Self::of_entry(key, value),
            _ if is_text_item(item) => Self::Texts(item.name().to_owned()),
            _ if is_object_item(item) => Self::Objects,
            _ => Self::Other,
        });
        let Some(first) = shapes.next() else { return Self::Empty };
        if shapes.all(|shape| shape == first) { first } else { Self::Other }
    }

    fn of_entry(key: &Element, value: &Element) -> Self {
        let (key_name, value_name) = (key.name().to_owned(), value.name().to_owned());
        if is_text(key) && is_text_item(value) {
            Self::TextMap(key_name, value_name)
        } else if is_text(key) && is_object_item(value) {
            Self::ObjectMap(key_name)
        } else if key_name != value_name {
            Self::Entries(key_name, value_name)
        } else {
            Self::Other
        }
    }

    /// Whether a value of this shape can be in a field of the shape `declared`.
    pub(super) fn fits(&self, declared: &Self) -> bool {
        self == declared || (*self == Self::Empty && (declared.is_list() || *declared == Self::Text(None)))
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self, Self::Texts(_) | Self::Objects | Self::TextMap(..) | Self::ObjectMap(_) | Self::Entries(..))
    }
}

/// Whether it can be read as fields without the name of a class. An empty one has none of them.
pub(super) fn can_be_value(field: &Element, shape: &Shape) -> bool {
    matches!(shape, Shape::Value | Shape::BuildResult | Shape::Empty) && field.attribute("class").is_none()
}

/// Some plugins give their class an alias without a package.
fn is_item(child: &Element) -> bool {
    let name = child.name();
    names_a_type(name)
        || (name.starts_with(char::is_uppercase) && (schema_of(name).is_some() || child.attribute("plugin").is_some()))
}

fn is_text(element: &Element) -> bool {
    element.children().is_empty() && element.attributes().all(|(name, _)| name == "plugin")
}

/// An empty item that is named after a class is one without fields.
fn is_text_item(item: &Element) -> bool {
    is_text(item) && item.name() != "null" && (!item.has_blank_text() || !item.name().contains(['.', '-']))
}

fn is_object_item(item: &Element) -> bool {
    !matches!(item.name(), "entry" | "null") && !is_collection(&item.class()) && is_object(item)
}

/// Whether a declaration of its class, the catalogue's or a draft, can hold it.
pub(super) fn is_object(element: &Element) -> bool {
    let class = element.class();
    let is_class = !class.is_empty() && class.chars().all(|c| c.is_ascii_alphanumeric() || "._$-".contains(c));
    is_structure(element) && (schema_of(&class).is_some() || (is_class && has_fields(element)))
}

/// The order of items of several types that stand among the fields means something, and fields cannot keep it.
fn has_fields(element: &Element) -> bool {
    let mut items = element.children().iter().map(Element::name).filter(|name| names_a_type(name) && !is_field(name));
    let first = items.next();
    items.all(|name| Some(name) == first) && element.children().len() < 10_000
}

/// Other tools' XML has fields such as `project-properties`.
fn is_field(name: &str) -> bool {
    !name.contains('.') && name.contains('-') && schema_of(name).is_none()
}

pub(super) fn own_attributes(element: &Element) -> impl Iterator<Item = (&str, &str)> {
    element.attributes().filter(|(name, _)| !matches!(*name, "class" | "plugin" | "defined-in"))
}

/// The children by name, in the order in which the names first occur.
pub(super) fn fields<'a>(children: impl IntoIterator<Item = &'a Element>) -> Vec<(&'a str, Vec<&'a Element>)> {
    let mut fields: Vec<(&str, Vec<&Element>)> = Vec::new();
    for child in children {
        match fields.iter_mut().rev().find(|(name, _)| *name == child.name()) {
            Some((_, namesakes)) => namesakes.push(child),
            None => fields.push((child.name(), vec![child])),
        }
    }
    fields
}

fn holder(list: &Element) -> &Element {
    match list.children() {
        [array] if array.name() == "a" && list.class().starts_with("java.util.Arrays") && is_structure(array) => array,
        _ => list,
    }
}

fn preamble(holder: &Element) -> usize {
    holder.children().iter().take_while(|child| matches!(child.name(), "comparator" | "no-comparator")).count()
}

pub(super) fn items(list: &Element) -> &[Element] {
    if let Some(items) = items_of_immutable_list(list) {
        return items;
    }
    let holder = holder(list);
    &holder.children()[preamble(holder)..]
}

/// The `form` that makes a list like this one, unless it is the plain one.
pub(super) fn form(list: &Element) -> Option<Cow<'_, str>> {
    // That one is saved with its size, so a list that can grow takes its place.
    if items_of_immutable_list(list).is_some() {
        return None;
    }
    let class = list.attribute("class");
    let is_plain = list.children().len() == items(list).len() && own_attributes(list).next().is_none();
    if is_plain && std::ptr::eq(holder(list), list) {
        return class.map(Cow::Borrowed);
    }
    let mut empty = list.clone();
    empty.remove_attribute("plugin");
    let is_wrapped = !std::ptr::eq(holder(list), list);
    let own = if is_wrapped { empty.children_mut().first_mut()? } else { &mut empty };
    own.set_text("");
    own.children_mut().truncate(preamble(holder(list)));
    let is_array = is_wrapped && own.attribute("class") == Some("string-array");
    Some(if is_array { "array".into() } else { empty.to_one_line().into() })
}

/// Whether the list means the same in another [`form`]. A set or a map may sort its items, or drop repeated ones.
pub(super) fn can_take_form(list: &Element, other: Option<&str>) -> bool {
    let own = form(list);
    let has_settings = |form: &str| {
        form.parse::<Element>().is_ok_and(|list| own_attributes(&list).next().is_some() || preamble(holder(&list)) > 0)
    };
    let keeps_order = |form: &str| {
        let class = form.parse::<Element>().map_or_else(|_| form.to_lowercase(), |list| list.class().to_lowercase());
        ["list", "array", "vector"].iter().any(|ending| class.ends_with(ending))
    };
    let is_alike = |form: &str| !has_settings(form) && (items(list).len() <= 1 || keeps_order(form));
    own.as_deref() == other || own.as_deref().into_iter().chain(other).all(is_alike)
}

/// How many levels up a reference to an enclosing element points.
pub(super) fn levels_up(element: &Element) -> Option<usize> {
    element.attribute("reference").filter(|_| points_back(element)).map(|path| path.split('/').count())
}
