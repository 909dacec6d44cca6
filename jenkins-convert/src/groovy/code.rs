//! Groovy statements and string literals.

use std::mem;

/// A method of the JVM holds 64 KB of code. Each closure is a method of its own, so longer blocks are split.
const MOST_STATEMENTS: usize = 200;
/// A string constant holds 65,535 bytes, and a character takes up to six.
const MOST_CHARACTERS: usize = 10_000;

#[derive(Clone)]
pub(super) struct Statement {
    pub(super) head: String,
    /// The statements of the closure that follows the head.
    pub(super) body: Vec<Statement>,
    /// What follows the closure.
    pub(super) tail: &'static str,
}

impl Statement {
    pub(super) fn line(code: impl Into<String>) -> Self {
        Self::block(code, Vec::new())
    }

    pub(super) fn block(head: impl Into<String>, body: Vec<Self>) -> Self {
        Self { head: head.into(), body, tail: "" }
    }

    /// A `configure` block, in which `node` is the element that is being made.
    pub(super) fn configure(body: Vec<Self>) -> Self {
        Self::block("configure", body)
    }

    pub(super) fn script(statements: Vec<Self>) -> String {
        let mut code = String::new();
        for statement in split(statements, "this.with") {
            code.push_str(if code.is_empty() { "" } else { "\n" });
            statement.print(0, &mut code);
        }
        code
    }

    fn print(self, depth: usize, code: &mut String) {
        let indent = "    ".repeat(depth);
        code.extend([indent.as_str(), &self.head]);
        if !self.body.is_empty() {
            code.push_str(if self.head == "configure" { " { node ->\n" } else { " {\n" });
            for (index, statement) in split(self.body, "delegate.with").into_iter().enumerate() {
                code.push_str(if index > 0 && self.head == "this.with" { "\n" } else { "" });
                statement.print(depth + 1, code);
            }
            code.extend([indent.as_str(), "}"]);
        } else if self.head.chars().all(char::is_alphanumeric) {
            // A bare name would not be a call.
            code.push_str(" {}");
        }
        code.extend([self.tail, "\n"]);
    }
}

fn split(mut statements: Vec<Statement>, head: &str) -> Vec<Statement> {
    while statements.len() > MOST_STATEMENTS {
        let mut rest = mem::take(&mut statements).into_iter();
        while rest.len() > 0 {
            statements.push(Statement::block(head, rest.by_ref().take(MOST_STATEMENTS).collect()));
        }
    }
    statements
}

/// Joins neighbouring blocks that only add to the same thing.
pub(super) fn merged(statements: Vec<Statement>, heads: &[&str]) -> Vec<Statement> {
    let mut merged: Vec<Statement> = Vec::new();
    for statement in statements {
        match merged.last_mut() {
            Some(last) if last.head == statement.head && heads.contains(&last.head.as_str()) => {
                last.body.extend(statement.body);
            }
            _ => merged.push(statement),
        }
    }
    merged
}

/// Writes texts in which the names of secrets' variables stand between two fences.
#[derive(Clone, Copy)]
pub(super) struct Quoter<'a> {
    pub(super) fence: &'a str,
}

impl Quoter<'_> {
    pub(super) fn quote(self, text: &str) -> String {
        let pieces = text.split(self.fence).enumerate().filter(|(_, piece)| !piece.is_empty());
        let code = |(index, piece): (usize, &str)| match index % 2 {
            0 => quote(piece),
            _ => format!("this.envSecret({})", quote(piece)),
        };
        if text.is_empty() { quote("") } else { Vec::from_iter(pieces.map(code)).join(" + ") }
    }
}

/// An expression whose value is the text. It uses single quotes, in which `$` means nothing.
pub(super) fn quote(text: &str) -> String {
    // Groovy's lexer takes U+FFFF for the end of the file, even as an escape.
    let part = |part: &str| {
        let characters = Vec::from_iter(part.chars());
        let literals = Vec::from_iter(characters.chunks(MOST_CHARACTERS).map(literal));
        if part.is_empty() { "''".to_owned() } else { literals.join(" + ") }
    };
    Vec::from_iter(text.split('\u{ffff}').map(part)).join(" + (char) 0xFFFF + ")
}

fn literal(text: &[char]) -> String {
    let has_lines = text.split_last().is_some_and(|(_, start)| start.contains(&'\n'));
    let quotes = if has_lines { "'''" } else { "'" };
    let mut code = String::from(quotes);
    for (index, &c) in text.iter().enumerate() {
        match c {
            '\\' => code.push_str("\\\\"),
            '\'' if !has_lines || index == 0 || text.get(index + 1).is_none_or(|&next| next == '\'') => {
                code.push_str("\\'");
            }
            '\n' | '\t' if has_lines => code.push(c),
            '\n' => code.push_str("\\n"),
            '\t' => code.push_str("\\t"),
            '\r' => code.push_str("\\r"),
            _ if is_invisible(c) => code.push_str(&format!("\\u{:04x}", u32::from(c))),
            _ => code.push(c),
        }
    }
    code + quotes
}

/// What would act on a terminal, or make the code look other than it is.
fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}
