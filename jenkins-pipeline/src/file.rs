//! A parsed file.

use std::fmt;

use crate::{
    problem::{Finding, Problem, Rule},
    syntax::{self, Node},
    view::Pipeline,
};

/// A Jenkinsfile or a file of a shared library, as Groovy 2.4 reads it. It prints back byte for byte.
#[derive(Clone)]
pub struct Jenkinsfile {
    tree: rowan::GreenNode,
    errors: Vec<Problem>,
}

impl Jenkinsfile {
    /// The largest file that is parsed.
    pub const MAX_BYTES: usize = syntax::MAX_BYTES;

    /// Parses any text. What is not Groovy stays in the tree, and shows in [`errors`](Self::errors). Only a text
    /// past [`MAX_BYTES`](Self::MAX_BYTES) is not kept.
    pub fn parse(source: &str) -> Self {
        let (tree, errors) = syntax::parse(source);
        let findings = errors.into_iter().map(|error| {
            let rule = if error.is_limit { Rule::Limit } else { Rule::Syntax };
            Finding { help: error.help, ..Finding::error(rule, error.span, error.message) }
        });
        Self { tree, errors: Finding::locate(findings.collect(), source) }
    }

    /// The syntax errors.
    pub fn errors(&self) -> &[Problem] {
        &self.errors
    }

    /// The declarative pipeline, or `None` for a scripted file.
    pub fn pipeline(&self) -> Option<Pipeline> {
        Pipeline::all_in(&self.root()).into_iter().next()
    }

    pub(crate) fn root(&self) -> Node {
        Node::new_root(self.tree.clone())
    }
}

impl fmt::Display for Jenkinsfile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root().fmt(f)
    }
}

impl fmt::Debug for Jenkinsfile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Jenkinsfile").field("errors", &self.errors).finish_non_exhaustive()
    }
}
