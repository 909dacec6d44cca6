//! Groovy statements and string literals.

use std::mem;

/// A method of the JVM holds 64 KB of code. Each closure is a method of its own, so longer blocks are split.
const MOST_STATEMENTS: usize = 200;
/// A string constant holds 65,535 bytes, and a character takes up to six.
const MOST_CHARACTERS: usize = 10_000;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Statement {
    pub(super) head: String,
    /// The statements of the closure that follows the head.
    pub(super) body: Vec<Statement>,
    /// What follows the closure.
    pub(super) tail: &'static str,
    /// The closure's, if it has one.
    pub(super) parameter: String,
    /// For how many plain statements it counts in the size of a method.
    pub(super) weight: usize,
}

impl Statement {
    pub(super) fn line(code: impl Into<String>) -> Self {
        Self::block(code, Vec::new())
    }

    pub(super) fn block(head: impl Into<String>, body: Vec<Self>) -> Self {
        Self { head: head.into(), body, tail: "", parameter: String::new(), weight: 1 }
    }

    /// A `configure` block, in which `node` is the element that is being made.
    pub(super) fn configure(body: Vec<Self>) -> Self {
        Self::block("configure", body)
    }

    pub(super) fn is_configure(&self) -> bool {
        self.head == "configure"
    }

    pub(super) fn any(&self, matches: &dyn Fn(&Self) -> bool) -> bool {
        matches(self) || self.body.iter().any(|inner| inner.any(matches))
    }

    pub(super) fn walk_mut(&mut self, edit: &mut dyn FnMut(&mut Self)) {
        edit(self);
        for inner in &mut self.body {
            inner.walk_mut(edit);
        }
    }

    /// Visits the calls of Job DSL's methods, and those within each for which `visit` returns `true`.
    pub(super) fn walk_calls(&mut self, visit: &mut dyn FnMut(&mut Self) -> bool) {
        if visit(self) && !self.is_configure() {
            for inner in &mut self.body {
                inner.walk_calls(visit);
            }
        }
    }

    pub(super) fn line_count(&self) -> usize {
        let body: usize = self.body.iter().map(Self::line_count).sum();
        self.head.lines().count() + body + usize::from(body > 0)
    }

    pub(super) fn script(mut statements: Vec<Self>) -> String {
        let mut code = String::new();
        // A variable must be declared outside the blocks that a long script is split into.
        let rest =
            statements.split_off(usize::from(statements.first().is_some_and(|first| first.head.starts_with("//"))));
        for statement in statements.into_iter().chain(split(rest, "this.with")) {
            code.push_str(if code.is_empty() { "" } else { "\n" });
            statement.print(0, &mut code);
        }
        code
    }

    fn print(self, depth: usize, code: &mut String) {
        let indent = "    ".repeat(depth);
        // The lines of a text must stay as they are, but a loop's rows have none.
        let head = if self.head.ends_with("].each") {
            self.head.replace('\n', &format!("\n{indent}"))
        } else {
            self.head.clone()
        };
        code.extend([indent.as_str(), &head]);
        if !self.body.is_empty() {
            let parameter = if self.is_configure() { "node" } else { &self.parameter };
            code.push_str(&if parameter.is_empty() { " {\n".to_owned() } else { format!(" {{ {parameter} ->\n") });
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
    while statements.iter().map(|statement| statement.weight).sum::<usize>() > MOST_STATEMENTS {
        let mut weight = MOST_STATEMENTS;
        for statement in mem::take(&mut statements) {
            weight += statement.weight;
            match statements.last_mut() {
                Some(last) if weight <= MOST_STATEMENTS => last.body.push(statement),
                _ => {
                    weight = statement.weight;
                    statements.push(Statement::block(head, vec![statement]));
                }
            }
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
