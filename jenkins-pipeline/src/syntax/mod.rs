//! Groovy 2.4 as a lossless tree. Nothing here knows about Jenkins.

mod balance;
mod call;
mod lexer;
mod literal;
mod parser;
mod tree;

use std::ops::Range;

pub(crate) use call::{Argument, Call};
pub(crate) use literal::{Constant, constant, escape, quote};
pub(crate) use tree::{Kind, Node, Token, span};

/// The most bytes that are parsed. The JVM cannot load a script of a fraction of this size.
pub(crate) const MAX_BYTES: usize = 4 << 20;

/// Whether `name` can be written without quotes.
pub(crate) fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !lexer::is_keyword(name)
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SyntaxError {
    pub(crate) span: Range<usize>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    /// Groovy may well accept the file, but it is past one of our limits.
    pub(crate) is_limit: bool,
}

impl SyntaxError {
    fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), help: None, is_limit: false }
    }

    fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

/// The tree holds all of `source`, whatever its errors, unless `source` is past the size limit.
pub(crate) fn parse(source: &str) -> (rowan::GreenNode, Vec<SyntaxError>) {
    if source.len() > MAX_BYTES {
        let message = format!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20);
        let error = SyntaxError::new(0..0, message).help("move code into a shared library");
        return (parse("").0, vec![SyntaxError { is_limit: true, ..error }]);
    }
    let lexed = lexer::lex(source);
    let (tree, mut errors) = parser::parse(source, &lexed);
    // A broken string or bracket makes nonsense of what follows, so it is the only error worth showing.
    if let Some(limit) = errors.iter().find(|error| error.is_limit) {
        errors = vec![limit.clone()];
    } else if let Some(error) = lexed.error {
        errors = vec![error];
    } else if let Some(slip) = errors.first().and_then(|first| balance::find_slip(source, &lexed.words, first)) {
        errors = vec![slip];
    }
    (tree, errors)
}

/// Whether two texts have the same tokens and comments, and end their statements in the same places.
pub(crate) fn same_tokens(one: &str, other: &str) -> bool {
    fn essence(source: &str) -> (Vec<&str>, Vec<(&str, bool)>) {
        let lexed = lexer::lex(source);
        let comments = lexed.trivia.iter().filter(|(kind, _)| *kind == Kind::Comment);
        let words = lexed.words.iter().filter(|word| word.kind != Kind::End).enumerate();
        (
            comments.map(|(_, span)| &source[span.clone()]).collect(),
            words.map(|(index, word)| (word.text, index > 0 && word.after_break)).collect(),
        )
    }
    essence(one) == essence(other)
}
