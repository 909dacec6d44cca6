//! The XML that the fake stores, and what it reads out of it.

pub(crate) mod as_code;
pub(crate) mod credentials;
mod echo;
mod facts;
mod from_scratch;
pub(crate) mod jenkinsfile;
mod kinds;
mod label;
mod loading;
pub(crate) mod managed_files;
mod parameters;
pub(crate) mod permissions;
pub(crate) mod promotions;
mod resave;
mod secrets;
mod views;
pub(crate) mod xml;

use std::sync::OnceLock;

use bytes::Bytes;
use jenkins_model::xml::{Document, Element, Limits};

pub(crate) use echo::decode_by_declaration;
pub(crate) use facts::Facts;
pub(crate) use kinds::{Kind, Shape, known_plugins};
pub(crate) use label::{Label, split_labels};
pub(crate) use parameters::{ParameterDefinition, ParameterKind, ParameterValue};
pub(crate) use resave::Resaver;
pub(crate) use secrets::Cipher;
pub(crate) use views::View;

use crate::http::{Outcome, Refusal};

/// An item's `config.xml`.
#[derive(Clone)]
pub(crate) struct Config {
    pub(crate) kind: &'static Kind,
    pub(crate) facts: Facts,
    /// The file as it is served.
    pub(crate) xml: Bytes,
    /// What Jenkins holds in memory and will save next, if that is not what the file says.
    unsaved: Option<Bytes>,
    /// Parsed on demand: most jobs are only ever listed and fetched.
    tree: OnceLock<Element>,
}

impl Config {
    /// The controller's own views, credentials and managed files, kept as a folder keeps them.
    pub(crate) fn controller() -> Self {
        Self {
            kind: &Kind::CONTROLLER,
            facts: Facts::default(),
            xml: Bytes::from_static(b"<hudson/>"),
            unsaved: None,
            tree: OnceLock::new(),
        }
    }

    /// What Jenkins stores when a client posts `text`. `folder_classes` are known besides the usual kinds.
    pub(crate) fn posted(text: &str, folder_classes: &[String]) -> Outcome<Self> {
        let echo = echo::echo(text)?;
        let root = xml::parse(&echo)?;
        let kind = Kind::of_root(root.name())
            .or_else(|| folder_classes.iter().any(|class| *class == root.class()).then_some(&Kind::OTHER_FOLDER))
            .ok_or_else(|| Refusal::exception(format!("<{}> is no kind of item", root.name())))?;
        Ok(Self { kind, facts: Facts::read(&root, kind), xml: echo.into(), unsaved: None, tree: OnceLock::new() })
    }

    /// What Jenkins stores when it saves an item itself.
    pub(crate) fn saved(kind: &'static Kind, root: Element) -> Self {
        Self {
            kind,
            facts: Facts::read(&root, kind),
            xml: xml::write(root).into(),
            unsaved: None,
            tree: OnceLock::new(),
        }
    }

    /// Does what Jenkins does to a new item after it has loaded it. The file stays as it is.
    pub(crate) fn created_from_scratch(self) -> Self {
        let Some(change) = from_scratch::change_to(self.kind) else { return self };
        let mut root = self.to_tree();
        change(&mut root);
        Self { unsaved: Some(xml::write(root).into()), tree: OnceLock::new(), ..self }
    }

    /// Forgets what is only in memory, as reading the file again does.
    pub(crate) fn reload(&mut self) {
        if self.unsaved.take().is_some() {
            self.tree.take();
        }
    }

    pub(crate) fn class(&self) -> &str {
        self.facts.other_class.as_deref().unwrap_or(self.kind.class)
    }

    pub(crate) fn tree(&self) -> &Element {
        self.tree.get_or_init(|| self.to_tree())
    }

    pub(crate) fn to_tree(&self) -> Element {
        // A folder grows with its views and files, past what one posted document may hold.
        let limits = Limits::default().max_size(usize::MAX).max_depth(usize::MAX);
        Document::parse_with(self.unsaved.as_ref().unwrap_or(&self.xml), limits)
            .map_or_else(|_| Element::new(self.kind.root), Document::into_root)
    }
}
