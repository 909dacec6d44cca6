//! The XML that the fake stores, and what it reads out of it.

pub(crate) mod credentials;
mod echo;
mod facts;
mod kinds;
pub(crate) mod managed_files;
mod parameters;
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
            tree: OnceLock::new(),
        }
    }

    /// What Jenkins stores when a client posts `text`.
    pub(crate) fn posted(text: &str) -> Outcome<Self> {
        let echo = echo::echo(text)?;
        let root = xml::parse(&echo)?;
        let kind = Kind::of_root(root.name())
            .ok_or_else(|| Refusal::exception(format!("<{}> is no kind of item", root.name())))?;
        Ok(Self { kind, facts: Facts::read(&root, kind), xml: echo.into(), tree: OnceLock::new() })
    }

    /// What Jenkins stores when it saves an item itself.
    pub(crate) fn saved(kind: &'static Kind, root: Element) -> Self {
        Self { kind, facts: Facts::read(&root, kind), xml: xml::write(root).into(), tree: OnceLock::new() }
    }

    pub(crate) fn tree(&self) -> &Element {
        self.tree.get_or_init(|| self.to_tree())
    }

    pub(crate) fn to_tree(&self) -> Element {
        // A folder grows with its views and files, past what one posted document may hold.
        let limits = Limits::default().max_size(usize::MAX).max_depth(usize::MAX);
        Document::parse_with(&self.xml, limits).map_or_else(|_| Element::new(self.kind.root), Document::into_root)
    }
}
