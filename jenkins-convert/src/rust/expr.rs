//! The little of Rust that definitions are written in.

use std::borrow::Cow;

/// The Rust name of the field that a value is for, to name variables after.
pub(super) type Label = Cow<'static, str>;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Expr {
    Text(String, Label),
    /// A boolean, a number or a variant, with its type and its field.
    Literal(String, &'static str, Label),
    /// A `format!`.
    Format(Vec<Piece>),
    /// Code that is printed as it is.
    Code(String),
    Chain(Box<Chain>),
    Array(Vec<Expr>),
    /// An array, and the function that it is mapped with.
    Mapped(Vec<Expr>, String),
    /// An argument of a template.
    Variable(String),
    /// An `include_str!` of this path.
    Include(String),
    /// Expressions between two pieces of code, as in `vec![a, b]` or `|job| job.steps.push(a)`.
    Within(String, Vec<Expr>, &'static str),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Piece {
    Text(String),
    Variable(String),
    Code(String),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Chain {
    pub(super) start: Call,
    pub(super) methods: Vec<Call>,
    /// The type that it evaluates to.
    pub(super) result: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Call {
    pub(super) name: String,
    pub(super) arguments: Vec<Expr>,
}

impl Call {
    pub(super) fn new(name: impl Into<String>, arguments: impl IntoIterator<Item = Expr>) -> Self {
        Self { name: name.into(), arguments: arguments.into_iter().collect() }
    }
}

impl Expr {
    pub(super) fn chain(start: Call, methods: Vec<Call>, result: impl Into<String>) -> Self {
        Self::Chain(Box::new(Chain { start, methods, result: result.into() }))
    }

    pub(super) fn children(&self) -> Vec<&Self> {
        match self {
            Self::Chain(chain) => {
                [&chain.start].into_iter().chain(&chain.methods).flat_map(|call| &call.arguments).collect()
            }
            Self::Array(items) | Self::Within(_, items, _) => items.iter().collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn children_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Chain(chain) => {
                [&mut chain.start].into_iter().chain(&mut chain.methods).flat_map(|call| &mut call.arguments).collect()
            }
            Self::Array(items) | Self::Within(_, items, _) => items.iter_mut().collect(),
            _ => Vec::new(),
        }
    }

    /// Calls `visit` on this expression and then on all within it.
    pub(super) fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        visit(self);
        for child in self.children() {
            child.walk(visit);
        }
    }

    pub(super) fn walk_mut(&mut self, edit: &mut dyn FnMut(&mut Self)) {
        edit(self);
        for child in self.children_mut() {
            child.walk_mut(edit);
        }
    }

    /// The text of a value that a template may take as an argument.
    pub(super) fn value(&self) -> Option<&str> {
        match self {
            Self::Text(value, _) | Self::Literal(value, ..) => Some(value),
            _ => None,
        }
    }

    pub(super) fn result(&self) -> &str {
        if let Self::Chain(chain) = self { &chain.result } else { "" }
    }
}
