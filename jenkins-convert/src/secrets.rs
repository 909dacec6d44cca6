//! Keeps secrets out of generated code, by cutting them out of the texts that hold them.

use std::collections::HashSet;

use heck::ToShoutySnakeCase;
use jenkins_model::{
    AnyComponent, ItemPath, Secret, SecretForm,
    reflect::{embedded_secrets, holds_secret, name_as_parent},
    xml::Element,
};

use crate::SecretVariable;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Part {
    Text(String),
    /// The name of the environment variable to read.
    Secret(String),
}

#[derive(Default)]
pub(crate) struct Secrets {
    pub(crate) variables: Vec<SecretVariable>,
    names: HashSet<String>,
}

/// Whether what is called `name`, such as a parameter or a variable, is by that name a secret.
pub(crate) fn is_secret_name(name: &str) -> bool {
    holds_secret(&Element::new(name.replace(['_', '-'], "")).with_text("value"), "")
}

/// Whether an attribute is a secret by its own name, or by the attribute `name` beside it.
pub(crate) fn is_secret_attribute(name: &str, label: Option<&str>) -> bool {
    is_secret_name(name) || (name == "value" && label.is_some_and(is_secret_name))
}

/// An encrypted value is of use only on its own controller, and `${NAME}` only refers to a secret.
fn needs_hiding(value: &str) -> bool {
    let name = value.strip_prefix('$').map(|name| name.trim_start_matches('{').trim_end_matches('}'));
    let is_reference = name.is_some_and(|name| {
        !name.is_empty() && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
            || value.starts_with("${") && value.ends_with('}')
    });
    matches!(Secret::from(value).form(), SecretForm::Plain | SecretForm::Redacted) && !is_reference
}

fn fence_for(xml: &str) -> String {
    let mut fence = String::from("@secret~");
    while xml.contains(&fence) {
        fence.insert(1, '-');
    }
    fence
}

impl Secrets {
    /// A whole configuration as XML in which each secret is the name of its variable between two fences, and the fence.
    pub(crate) fn fenced(&mut self, path: &ItemPath, mut config: AnyComponent) -> (Element, String) {
        let fence = fence_for(&config.to_xml());
        config.for_each_secret(|place, secret| {
            if needs_hiding(secret.expose()) {
                let variable = self.variable(path, place.rsplit('/').next().unwrap_or(place), secret.expose());
                *secret = format!("{fence}{variable}{fence}").into();
            }
        });
        let mut root = config.to_document().into_root();
        root.walk_mut(&mut |element| self.mark_named(path, element, &fence));
        self.mark(path, &mut root, "", &fence);
        (root, fence)
    }

    /// Marks the values that are secrets by the name beside them: of a parameter or an entry.
    fn mark_named(&mut self, path: &ItemPath, element: &mut Element, fence: &str) {
        let mut hide = |field: &str, text: &str| {
            let is_hidden = needs_hiding(text) && !text.contains(fence) && !matches!(text, "true" | "false");
            if is_hidden { format!("{fence}{}{fence}", self.variable(path, field, text)) } else { text.to_owned() }
        };
        let is_entry = element.name() == "entry";
        let name = ["name", "key", "string"]
            .iter()
            .find_map(|key| element.child_text(key).filter(|_| is_entry || *key != "string"));
        if name.is_some_and(is_secret_name) {
            for (index, field) in element.children_mut().iter_mut().enumerate() {
                if matches!((field.name(), index), ("defaultValue" | "value", _) | ("string", 1)) {
                    field.set_text(hide(field.name(), field.text()));
                } else if is_entry && index == 1 {
                    field.walk_mut(&mut |item| {
                        if item.name() == "string" {
                            item.set_text(hide("string", item.text()));
                        }
                    });
                }
            }
        }
    }

    /// The text of a field, with a variable for all of it if `is_secret`, and otherwise for each secret within it.
    pub(crate) fn split(&mut self, path: &ItemPath, field: &str, text: &str, is_secret: bool) -> Vec<Part> {
        if is_secret && needs_hiding(text) {
            return vec![Part::Secret(self.variable(path, field, text))];
        }
        let (mut parts, mut end) = (Vec::new(), 0);
        for span in embedded_secrets(text) {
            parts.push(Part::Text(text[end..span.start].to_owned()));
            end = span.end;
            // What a script calls the secret says more than the field that the script is in.
            let before = text[..span.start].trim_end_matches(['=', ' ', '"', '\'']);
            let called = before.rsplit(|c: char| !c.is_ascii_alphanumeric() && !"_-.".contains(c)).next();
            let name = called.filter(|name| is_secret_name(&name.replace('.', ""))).unwrap_or(field);
            parts.push(Part::Secret(self.variable_called(path, field, name, &text[span])));
        }
        parts.push(Part::Text(text[end..].to_owned()));
        parts
    }

    /// An element as XML text. The value of each variable must be escaped as it is put in.
    pub(crate) fn split_xml(&mut self, path: &ItemPath, element: &Element, parent: &str) -> Vec<Part> {
        let fence = fence_for(&element.to_xml());
        let mut marked = element.clone();
        marked.walk_mut(&mut |element| self.mark_named(path, element, &fence));
        self.mark(path, &mut marked, parent, &fence);
        let part = |(index, piece): (usize, &str)| {
            if index % 2 == 0 { Part::Text(piece.to_owned()) } else { Part::Secret(piece.to_owned()) }
        };
        marked.to_xml().split(&fence).enumerate().map(part).collect()
    }

    fn mark(&mut self, path: &ItemPath, element: &mut Element, parent: &str, fence: &str) {
        let name = element.name().to_owned();
        let mut fenced = |field: &str, text: &str, is_secret: bool| {
            if text.starts_with(fence) && text.ends_with(fence) {
                return None;
            }
            let parts = self.split(path, field, text, is_secret).into_iter();
            let new: String = parts
                .map(|part| match part {
                    Part::Text(text) => text,
                    Part::Secret(name) => format!("{fence}{name}{fence}"),
                })
                .collect();
            (new != text).then_some(new)
        };
        let attributes: Vec<_> = element
            .attributes()
            .filter_map(|(key, value)| {
                Some((key.to_owned(), fenced(key, value, is_secret_attribute(key, element.attribute("name")))?))
            })
            .collect();
        for (key, value) in attributes {
            element.set_attribute(key, value);
        }
        if let Some(text) = fenced(&name, element.text(), holds_secret(element, parent)) {
            element.set_text(text);
        }
        for child in element.children_mut() {
            self.mark(path, child, name_as_parent(&name, parent), fence);
        }
    }

    fn variable(&mut self, path: &ItemPath, field: &str, value: &str) -> String {
        self.variable_called(path, field, field, value)
    }

    fn variable_called(&mut self, path: &ItemPath, field: &str, name: &str, value: &str) -> String {
        let own = self.variables.iter().rev().take_while(|variable| variable.path == *path);
        if let Some(same) = own.into_iter().find(|variable| variable.field == field && variable.value.expose() == value)
        {
            return same.name.clone();
        }
        let words: String =
            format!("{path} {name}").chars().map(|c| if c.is_ascii_alphanumeric() { c } else { ' ' }).collect();
        let mut base = words.to_shouty_snake_case();
        if !base.starts_with(|c: char| c.is_ascii_alphabetic()) {
            base.insert_str(0, "JOB_");
        }
        let name = (1..)
            .map(|n| if n == 1 { base.clone() } else { format!("{base}_{n}") })
            .find(|name| !self.names.contains(name))
            .unwrap_or_default();
        self.names.insert(name.clone());
        self.variables.push(SecretVariable {
            name: name.clone(),
            path: path.clone(),
            field: field.to_owned(),
            value: value.into(),
        });
        name
    }
}
