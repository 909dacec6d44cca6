//! Recursive descent after Groovy 2.4's grammar. It never backtracks: `lookahead` decides between alternatives.

mod declaration;
mod expression;
mod lookahead;
mod statement;

use rowan::{Checkpoint, GreenNode, GreenNodeBuilder};

use super::{
    Kind, SyntaxError,
    lexer::{Lexed, Word},
};

/// Rules within rules. A block or a bracket takes two or three, so about a hundred of those fit.
const MAX_DEPTH: usize = 320;
const MAX_ERRORS: usize = 20;

/// The error is recorded; the statement is given up.
struct Stop;
type Parsed = Result<(), Stop>;

struct Parser<'a> {
    source: &'a str,
    lexed: &'a Lexed<'a>,
    next_word: usize,
    next_trivia: usize,
    depth: usize,
    tree: GreenNodeBuilder<'static>,
    errors: Vec<SyntaxError>,
    gave_up: bool,
}

pub(super) fn parse(source: &str, lexed: &Lexed<'_>) -> (GreenNode, Vec<SyntaxError>) {
    let (tree, errors) = (GreenNodeBuilder::new(), Vec::new());
    let mut parser = Parser { source, lexed, next_word: 0, next_trivia: 0, depth: 0, tree, errors, gave_up: false };
    parser.tree.start_node(Kind::File.into());
    loop {
        parser.statements(Parser::statement, &[]);
        if parser.kind() == Kind::End {
            break;
        }
        let _ = parser.node(Kind::Error, |parser| {
            let _ = parser.unexpected("a statement");
            parser.bump();
            Ok(())
        });
    }
    parser.take_trivia();
    parser.tree.finish_node();
    (parser.tree.finish(), parser.errors)
}

impl<'a> Parser<'a> {
    fn word(&self, index: usize) -> &'a Word<'a> {
        &self.lexed.words[index.min(self.lexed.words.len() - 1)]
    }

    fn current(&self) -> &'a Word<'a> {
        self.word(self.next_word)
    }

    fn kind(&self) -> Kind {
        self.current().kind
    }

    fn symbol(&self) -> &'a str {
        self.current().symbol()
    }

    /// The next symbol, unless a line break has ended the statement.
    fn symbol_on_line(&self) -> &'a str {
        if self.current().after_break { "" } else { self.symbol() }
    }

    fn take_trivia(&mut self) {
        let before = self.current().start;
        while let Some((kind, span)) = self.lexed.trivia.get(self.next_trivia).filter(|(_, span)| span.start < before) {
            self.tree.token((*kind).into(), &self.source[span.clone()]);
            self.next_trivia += 1;
        }
    }

    fn bump(&mut self) {
        if self.kind() != Kind::End {
            self.take_trivia();
            self.tree.token(self.kind().into(), self.current().text);
            self.next_word += 1;
        }
    }

    fn bump_to(&mut self, end: usize) {
        for _ in self.next_word..end {
            self.bump();
        }
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.symbol() == symbol && {
            self.bump();
            true
        }
    }

    fn eat_on_line(&mut self, symbol: &str) -> bool {
        !self.current().after_break && self.eat(symbol)
    }

    fn expect(&mut self, symbol: &str) -> Parsed {
        if self.eat(symbol) { Ok(()) } else { self.unexpected(&format!("`{symbol}`")) }
    }

    fn identifier(&mut self) -> Parsed {
        if self.kind() != Kind::Identifier {
            return self.unexpected("a name");
        }
        self.bump();
        Ok(())
    }

    fn checkpoint(&mut self) -> Checkpoint {
        self.take_trivia();
        self.tree.checkpoint()
    }

    fn node(&mut self, kind: Kind, rule: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        let start = self.checkpoint();
        self.node_from(start, kind, rule)
    }

    fn node_from(&mut self, start: Checkpoint, kind: Kind, rule: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        self.tree.start_node_at(start, kind.into());
        let parsed = rule(self);
        self.tree.finish_node();
        parsed
    }

    /// A node of the words up to `end`.
    fn leaf(&mut self, kind: Kind, end: usize) {
        self.take_trivia();
        self.tree.start_node(kind.into());
        self.bump_to(end);
        self.tree.finish_node();
    }

    /// Every cycle of rules passes through here, which bounds both the stack and the tree's depth.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T, Stop>) -> Result<T, Stop> {
        if self.depth == MAX_DEPTH && !self.gave_up {
            let error = SyntaxError::new(self.current().span(), "the code is nested more deeply than the limit");
            self.errors.push(SyntaxError { is_limit: true, ..error.help("move the inner part into a function") });
            self.gave_up = true;
        }
        if self.gave_up {
            return Err(Stop);
        }
        self.depth += 1;
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    fn report(&mut self, error: SyntaxError) {
        if !self.gave_up && self.errors.last().is_none_or(|last| last.span != error.span) {
            self.errors.push(error);
            self.gave_up = self.errors.len() == MAX_ERRORS;
        }
    }

    fn unexpected(&mut self, expected: &str) -> Parsed {
        let found = match self.kind() {
            Kind::End => "the end of the file".to_owned(),
            Kind::String | Kind::TemplateStart | Kind::TemplateMiddle | Kind::TemplateEnd => "a string".to_owned(),
            _ => format!("`{}`", self.current().text),
        };
        let previous = self.word(self.next_word.saturating_sub(1));
        let place = if self.kind() == Kind::End { previous } else { self.current() };
        let mut error = SyntaxError::new(place.span(), format!("expected {expected}, found {found}"));
        if matches!(expected, "`)`" | "`]`") && self.current().starts_line {
            error = SyntaxError { span: previous.span(), ..error.help(format!("add `,` or {expected} after this")) };
        }
        self.report(error);
        Err(Stop)
    }

    /// Statements or members, up to a `}` or one of `ends`. After an error it goes on with the next one.
    fn statements(&mut self, rule: fn(&mut Self) -> Parsed, ends: &[&str]) {
        let at_end = |parser: &Self| parser.kind() == Kind::End || parser.symbol() == "}";
        loop {
            while self.eat(";") {}
            if at_end(self) || (ends.contains(&self.symbol()) && !self.gave_up) {
                return;
            }
            let start = self.next_word;
            let is_over = |parser: &Self| at_end(parser) || parser.current().after_break || parser.symbol() == ";";
            let parsed = rule(self).and_then(|()| {
                if is_over(self) || ends.contains(&self.symbol()) {
                    Ok(())
                } else {
                    self.unexpected("the end of the statement")
                }
            });
            if parsed.is_err() && (self.next_word == start || !is_over(self)) {
                let _ = self.node(Kind::Error, |parser| {
                    while parser.next_word == start || !is_over(parser) {
                        parser.bump_to(parser.current().closer.unwrap_or(parser.next_word) + 1);
                    }
                    Ok(())
                });
            }
        }
    }

    fn separated(&mut self, separator: &str, rule: fn(&mut Self) -> Parsed) -> Parsed {
        rule(self)?;
        while self.eat_on_line(separator) {
            rule(self)?;
        }
        Ok(())
    }
}
