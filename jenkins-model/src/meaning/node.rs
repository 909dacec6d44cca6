//! A configuration with everything left out that does not change its meaning. Typed and raw parts look alike here.

use std::{
    borrow::Cow,
    collections::HashMap,
    fmt::Write,
    hash::{DefaultHasher, Hash, Hasher},
};

use jenkins_core::internal::{
    REDACTED, holds_secret, is_collection, is_secret_attribute, name_as_parent, names_a_type, without_embedded_secrets,
};

use crate::{
    AnyComponent, SecretForm,
    reflect::reference,
    reflect::{Field, FieldSchema, Kind, Record, View, is_bookkeeping, items_of_immutable_list},
    xml::{Element, class_of_element_name},
};

type Name = Cow<'static, str>;

#[derive(Clone)]
pub(super) enum Node {
    Text(String),
    Secret(String),
    /// An id that Jenkins makes up when none is given. It counts only where both sides have one.
    Generated(String),
    /// An id that Jenkins does not make up on loading. An update keeps the old one if the new side has none.
    Id(String),
    /// A secret that is written out and empty. Jenkins encrypts even that.
    EmptySecret,
    /// A list that the controller fills with these classes, and perhaps more, because none was given.
    Stock(&'static str),
    Object(Object),
    /// Sorted, if its order means nothing.
    List(Vec<Node>),
}

#[derive(Clone)]
pub(super) struct Object {
    /// Empty where the field already says what it is.
    pub(super) class: Name,
    /// Empty strings, lists and options are left out.
    pub(super) fields: Vec<(Name, Node)>,
    /// How many of the fields are declared. For the others, a missing one stands for false or zero.
    pub(super) typed: usize,
}

/// The children of an item in which a controller records things about it. The last two are Hudson's.
pub const RECORDED: [&str; 3] = ["actions", "creationTime", "createdBy"];

pub(super) fn of_root(component: &AnyComponent) -> Node {
    let mut root = of_component(component);
    if let Node::Object(Object { fields, typed, .. }) = &mut root {
        let is_recorded = |(name, node): &mut (Name, Node)| {
            RECORDED.contains(&&**name) && !(name == "actions" && matches!(node, Node::Text(_)))
        };
        fields.extract_if(*typed.., is_recorded).for_each(drop);
    }
    root
}

fn of_component(component: &AnyComponent) -> Node {
    match (component.record(), component.raw()) {
        (Some(record), _) => of_record(record),
        (_, Some(element)) => object(element, component.class().into_owned().into(), ""),
        _ => Node::Text(String::new()),
    }
}

fn of_record(record: &dyn Record) -> Node {
    let mut fields = Vec::with_capacity(record.schema().fields.len());
    for (index, (schema, field)) in record.fields().enumerate().filter(|(_, (schema, _))| !schema.runtime) {
        let node = match record.misfit(index) {
            Some(element) if !reference::points_back(element) => of_element(element, ""),
            _ if is_empty_secret(field) && (record.layout().husk.is_none() || record.layout().had(schema.xml)) => {
                Some(Node::EmptySecret)
            }
            _ => of_field(field, schema),
        };
        fields.extend(node.map(|node| (schema.xml.into(), node)));
    }
    let typed = fields.len();
    let class = record.schema().class();
    untyped_fields(record.untyped_attributes(), record.layout().unknown(), class, &mut fields);
    Node::Object(Object { class: class.into(), fields, typed })
}

fn is_empty_secret(field: &dyn Field) -> bool {
    matches!(field.view().present(), Some(View::Scalar(it)) if it.kind() == Kind::Secret && it.text().is_empty())
}

fn of_field(field: &dyn Field, schema: &FieldSchema) -> Option<Node> {
    let item = |item: &dyn Field| of_field(item, &FieldSchema::PLAIN).unwrap_or(Node::Text(String::new()));
    let Some(view) = field.view().present() else { return schema.stock.map(Node::Stock) };
    Some(match view {
        View::Scalar(scalar) => match scalar.text().into_owned() {
            text if text.is_empty() => return None,
            text if scalar.kind() == Kind::Secret || SecretForm::of(&text) != SecretForm::Plain => Node::Secret(text),
            text if schema.id.is_some() => Node::Id(text),
            text if schema.generated => Node::Generated(text),
            text => Node::Text(text),
        },
        View::List(items) => {
            let is_map = matches!(items.get(0)?.view(), View::Pair(..));
            let nodes = items.iter().map(item).collect();
            if schema.set || schema.unique || is_map { set(nodes) } else { Node::List(nodes) }
        }
        View::Pair(key, value) => Node::Object(Object {
            class: "entry".into(),
            fields: vec![("key".into(), item(key)), ("value".into(), item(value))],
            typed: 2,
        }),
        View::Record(record) => of_record(record),
        View::Slot(slot, _) if !slot.is_blank() => of_component(slot),
        View::Raw(element) if names_a_type(element.name()) => of_item(element, ""),
        View::Raw(element) => of_element(element, "")?,
        View::Slot(..) | View::Optional(_) => return None,
    })
}

fn set(mut nodes: Vec<Node>) -> Node {
    nodes.sort_by_cached_key(|node| {
        let (class, name) = node.label();
        (class.to_owned(), name.map(str::to_owned), node.as_text().to_owned(), node.fingerprint())
    });
    nodes.dedup_by(|a, b| matches!((a, b), (Node::Text(a), Node::Text(b)) if a == b));
    Node::List(nodes)
}

/// An untyped field.
fn of_element(element: &Element, parent: &str) -> Option<Node> {
    if let Some(items) = items_of_immutable_list(element) {
        return (!items.is_empty()).then(|| Node::List(items.iter().map(|it| of_item(it, element.name())).collect()));
    }
    let class = element.attribute("class").filter(|class| !is_collection(class) && !is_value_class(class));
    let has_attributes = element.attributes().any(|(name, _)| !is_bookkeeping(name));
    if class.is_none() && !has_attributes && element.children.is_empty() {
        return text(element, parent);
    }
    let Node::Object(mut object) = object(element, class.unwrap_or_default().to_owned().into(), parent) else {
        return None;
    };
    match &object.fields[..] {
        [(name, _)] if class.is_none() && (name.is_empty() || name == "a") => object.fields.pop().map(|(_, list)| list),
        [] if class.is_none() => None,
        _ => Some(Node::Object(object)),
    }
}

fn is_value_class(class: &str) -> bool {
    matches!(class, "string" | "null" | "hudson.model.View$PropertyList")
}

fn text(element: &Element, parent: &str) -> Option<Node> {
    // Tools that indent an empty list leave a line break in it.
    if element.text.is_empty() || (element.has_blank_text() && element.text.contains('\n')) {
        return None;
    }
    let text = element.text.clone();
    Some(if holds_secret(element, parent) { Node::Secret(text) } else { Node::Text(text) })
}

/// An untyped item of a list. A component that we know is still compared by its own rules.
fn of_item(element: &Element, parent: &str) -> Node {
    if crate::reflect::schema_of(&element.class()).is_some() {
        let mut component = AnyComponent::from(element.clone());
        super::normalize(&mut component);
        return of_component(&component);
    }
    match text(element, parent) {
        Some(text) if element.children.is_empty() && element.attributes.is_empty() && !element.name.contains('.') => {
            text
        }
        _ => object(element, element.class().into_owned().into(), parent),
    }
}

fn object(element: &Element, class: Name, parent: &str) -> Node {
    let mut fields = Vec::new();
    let attributes = element.attributes().filter(|(name, _)| !is_bookkeeping(name));
    untyped_fields(attributes, element.children.iter(), name_as_parent(element.name(), parent), &mut fields);
    let tails = element.children.iter().filter_map(|child| Some(child.trivia.as_ref()?.tail.as_str()));
    let all_text: String = std::iter::once(element.text()).chain(tails).collect();
    if !all_text.trim().is_empty() {
        let is_secret = holds_secret(element, "");
        fields.push(("text()".into(), if is_secret { Node::Secret(all_text) } else { Node::Text(all_text) }));
    }
    Node::Object(Object { class, fields, typed: 0 })
}

/// Children that are named after a type are gathered in order, under an empty name. The others are fields.
fn untyped_fields<'a>(
    attributes: impl Iterator<Item = (&'a str, &'a str)>,
    children: impl Iterator<Item = &'a Element>,
    parent: &str,
    fields: &mut Vec<(Name, Node)>,
) {
    let attributes: Vec<_> = attributes.collect();
    let label = attributes.iter().find(|(name, _)| *name == "name").map(|(_, label)| *label);
    fields.extend(attributes.into_iter().map(|(name, value)| {
        let node = if is_secret_attribute((name, value), label, parent) { Node::Secret } else { Node::Text };
        (format!("@{name}").into(), node(value.to_owned()))
    }));
    let mut groups: std::collections::BTreeMap<Cow<'a, str>, Vec<Node>> = std::collections::BTreeMap::new();
    // A scan records its findings in a branch's `actions`. In most classes a field of that name is a setting.
    let is_branch = parent == "branch" || parent.starts_with("jenkins.branch.Branch");
    for child in children.filter(|child| !(reference::points_back(child) || (is_branch && child.name == "actions"))) {
        // Some plugins give their class an alias without a package.
        let is_alias =
            child.name().starts_with(char::is_uppercase) && crate::reflect::schema_of(child.name()).is_some();
        if names_a_type(child.name()) || is_alias {
            groups.entry("".into()).or_default().push(of_item(child, parent));
        } else if child.attribute("class").is_some_and(|class| crate::reflect::schema_of(class).is_some()) {
            groups.entry(class_of_element_name(child.name())).or_default().push(of_item(child, parent));
        } else if let Some(node) = of_element(child, parent) {
            groups.entry(class_of_element_name(child.name())).or_default().push(node);
        }
    }
    for (name, mut nodes) in groups {
        let node = if nodes.len() == 1 && !name.is_empty() { nodes.pop() } else { Some(Node::List(nodes)) };
        fields.extend(node.map(|node| (name.into_owned().into(), node)));
    }
}

impl Object {
    pub(super) fn get(&self, name: &str) -> Option<&Node> {
        self.fields.iter().find(|(own, _)| own == name).map(|(_, node)| node)
    }

    pub(super) fn by_name(&self) -> HashMap<&str, &Node> {
        // Last first, so that the first of two with one name counts.
        self.fields.iter().rev().map(|(name, node)| (&**name, node)).collect()
    }

    /// The fields that no two forms of one configuration differ in.
    fn settled(&self) -> impl Iterator<Item = &(Name, Node)> {
        self.stated().filter(|(_, node)| !matches!(node, Node::Generated(_) | Node::Id(_) | Node::EmptySecret))
    }

    /// The fields, without untyped ones that say what a missing one would.
    pub(super) fn stated(&self) -> impl Iterator<Item = &(Name, Node)> {
        self.fields
            .iter()
            .enumerate()
            .filter(|(index, (_, node))| *index < self.typed || !node.is_zero())
            .map(|(_, field)| field)
    }
}

impl Node {
    fn as_text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    fn is_zero(&self) -> bool {
        matches!(self.as_text(), "false" | "0" | "0.0")
    }

    /// A hash of all that can be compared, which leaves out the values of secrets and of generated ids.
    pub(super) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.feed(&mut hasher);
        hasher.finish()
    }

    fn feed(&self, hasher: &mut DefaultHasher) {
        match self {
            Self::Text(text) => without_embedded_secrets(text).hash(hasher),
            Self::Secret(_) | Self::EmptySecret | Self::Generated(_) | Self::Id(_) | Self::Stock(_) => {}
            Self::Object(object) => {
                object.class.hash(hasher);
                for (name, node) in object.settled() {
                    name.hash(hasher);
                    node.feed(hasher);
                }
            }
            Self::List(items) => items.iter().for_each(|item| item.feed(hasher)),
        }
    }

    /// Writes all that counts so that no two meanings read alike, but for the values of secrets that are not encrypted.
    pub(super) fn spell(&self, out: &mut String) {
        let mut quote = |text: &str| out.extend([&text.len().to_string(), ":", text]);
        match self {
            Self::Text(text) | Self::Generated(text) | Self::Id(text) => quote(&without_embedded_secrets(text)),
            Self::Secret(text) if SecretForm::of(text) == SecretForm::Encrypted => quote(text),
            Self::Secret(_) | Self::EmptySecret => out.push('*'),
            Self::Stock(_) => out.push('?'),
            Self::Object(object) => {
                quote(&object.class);
                out.push('{');
                let mut fields: Vec<_> = object.stated().filter(|(_, it)| !matches!(it, Self::EmptySecret)).collect();
                fields.sort_by_key(|(name, _)| name);
                for (name, node) in fields {
                    let _ = write!(out, "{}:{name}", name.len());
                    node.spell(out);
                }
                out.push('}');
            }
            Self::List(items) => {
                out.push('[');
                items.iter().for_each(|item| item.spell(out));
                out.push(']');
            }
        }
    }

    /// The class, and the name that tells it from others of that class.
    pub(super) fn label(&self) -> (&str, Option<&str>) {
        let Self::Object(object) = self else { return ("", None) };
        let name =
            KEYS.iter().find_map(|key| if let Self::Text(text) = object.get(key)? { Some(&**text) } else { None });
        (&object.class, name)
    }

    /// The value for a person to read, with secrets masked.
    pub(super) fn render(&self) -> String {
        let mut text = String::new();
        self.render_into(0, &mut text);
        text.trim_start_matches('\n').to_owned()
    }

    fn render_into(&self, depth: usize, out: &mut String) {
        let indent = "  ".repeat(depth);
        match self {
            Self::Text(text) | Self::Generated(text) if depth > 0 && text.contains('\n') => {
                without_embedded_secrets(text).lines().for_each(|line| out.extend(["\n", &indent, line]));
            }
            Self::Text(text) | Self::Generated(text) | Self::Id(text) => out.push_str(&without_embedded_secrets(text)),
            Self::EmptySecret => {}
            Self::Stock(_) => out.push_str("(the controller's defaults)"),
            Self::Secret(_) => out.push_str(REDACTED),
            Self::Object(object) => {
                out.push_str(short_name(&object.class));
                for (name, node) in object.stated().filter(|(_, node)| !matches!(node, Self::EmptySecret)) {
                    let _ = write!(out, "\n{indent}  {}: ", if name.is_empty() { "items" } else { name });
                    node.render_into(depth + 2, out);
                }
            }
            Self::List(items) => {
                for item in items {
                    let _ = write!(out, "\n{indent}- ");
                    item.render_into(depth + 1, out);
                }
            }
        }
    }
}

const KEYS: [&str; 3] = ["name", "id", "key"];

/// The name that tells a record from others of its class, if it has one that a person chose.
pub(crate) fn label_of(record: &dyn Record) -> Option<String> {
    let key = |key: &&str| record.fields().find(|(schema, _)| schema.xml == *key && !schema.generated);
    KEYS.iter().filter_map(key).find_map(|(_, field)| match field.view().present()? {
        View::Scalar(scalar) if scalar.kind() == Kind::Text => {
            Some(scalar.text().into_owned()).filter(|text| !text.is_empty())
        }
        _ => None,
    })
}

/// A class without its package.
pub(crate) fn short_name(class: &str) -> &str {
    class.rsplit(['.', '$']).next().unwrap_or(class)
}

/// Two values that are the same but for their secrets and ids have the same.
pub(super) fn likeness(field: &dyn Field) -> Option<u64> {
    of_field(field, &FieldSchema::PLAIN).map(|node| node.fingerprint())
}
