//! What starts at a word. These take and return word indexes, and jump over brackets, so parsing stays linear.

use super::{Kind, Parser};
use crate::syntax::lexer::{is_modifier, is_primitive};

/// No real type has more words, and a bound keeps a long chain of `a < b, c < d` from being scanned again and again.
const MAX_SCAN: usize = 256;

impl Parser<'_> {
    pub(super) fn is(&self, at: usize, symbol: &str) -> bool {
        self.word(at).symbol() == symbol
    }

    pub(super) fn is_on_line(&self, at: usize, symbol: &str) -> bool {
        self.is(at, symbol) && !self.word(at).after_break
    }

    pub(super) fn is_name(&self, at: usize) -> bool {
        self.word(at).kind == Kind::Identifier
    }

    /// A name that can be declared, on the same line as what comes before it.
    pub(super) fn is_declared_name(&self, at: usize) -> bool {
        matches!(self.word(at).kind, Kind::Identifier | Kind::String) && !self.word(at).after_break
    }

    fn after_brackets(&self, at: usize) -> Option<usize> {
        self.word(at).closer.map(|closer| closer + 1)
    }

    pub(super) fn after_dotted_name(&self, at: usize) -> Option<usize> {
        let mut end = self.is_name(at).then_some(at + 1)?;
        while self.is_on_line(end, ".") && self.is_name(end + 1) {
            end += 2;
        }
        Some(end)
    }

    pub(super) fn after_type_arguments(&self, start: usize) -> Option<usize> {
        let mut depth = 0_usize;
        for at in start..start + MAX_SCAN {
            match self.word(at).symbol() {
                "<" => depth += 1,
                closers @ (">" | ">>" | ">>>") => depth = depth.checked_sub(closers.len())?,
                "," | "." | "?" | "[" | "]" | "&" | "extends" | "super" => {}
                symbol if is_primitive(symbol) || self.is_name(at) => {}
                _ => return None,
            }
            if depth == 0 {
                return (at > start).then_some(at + 1);
            }
        }
        None
    }

    /// A type without the `[]` of an array.
    pub(super) fn after_element_type(&self, at: usize) -> Option<usize> {
        if is_primitive(self.word(at).symbol()) {
            return Some(at + 1);
        }
        let mut end = self.after_dotted_name(at)?;
        while let Some(after) = self.is_on_line(end, "<").then(|| self.after_type_arguments(end)).flatten() {
            end = if self.is_on_line(after, ".") { self.after_dotted_name(after + 1)? } else { after };
        }
        Some(end)
    }

    pub(super) fn after_type(&self, at: usize) -> Option<usize> {
        let mut end = self.after_element_type(at)?;
        while self.is_on_line(end, "[") && self.is(end + 1, "]") {
            end += 2;
        }
        Some(end)
    }

    pub(super) fn is_modifier(&self, at: usize) -> bool {
        let symbol = self.word(at).symbol();
        symbol == "def" || (is_modifier(symbol) && !(symbol == "synchronized" && self.is(at + 1, "(")))
    }

    pub(super) fn is_annotation(&self, at: usize) -> bool {
        self.is(at, "@") && self.is_name(at + 1)
    }

    /// Skips modifiers and annotations, if there are any.
    pub(super) fn after_modifiers(&self, mut at: usize) -> usize {
        loop {
            if self.is_modifier(at) {
                at += 1;
            } else if let Some(end) = self.is(at, "@").then(|| self.after_dotted_name(at + 1)).flatten() {
                at = if self.is(end, "(") { self.after_brackets(end).unwrap_or(end) } else { end };
            } else {
                return at;
            }
        }
    }

    /// `Foo bar` declares and `foo bar` calls: without a modifier, Groovy goes by the capital letter.
    pub(super) fn starts_declaration(&self) -> bool {
        let at = self.next_word;
        if self.after_modifiers(at) > at {
            return true;
        }
        let is_capital = |end: usize| self.word(end - 1).text.starts_with(char::is_uppercase);
        (is_primitive(self.symbol()) || self.after_dotted_name(at).is_some_and(is_capital))
            && self.after_type(at).is_some_and(|end| self.is_declared_name(end))
    }

    /// Whether the words after a `{` are parameters, up to a `->`.
    pub(super) fn starts_closure_parameters(&self) -> bool {
        let mut at = self.next_word;
        loop {
            let word = self.word(at);
            let continues_line = at == self.next_word
                || !word.after_break
                || matches!(self.word(at - 1).symbol(), "," | "=" | "def" | "final")
                || self.is(self.next_word, "@");
            match word.symbol() {
                "->" => return true,
                "}" | ";" => return false,
                _ if word.kind == Kind::End || !continues_line => return false,
                _ => at = self.after_brackets(at).unwrap_or(at + 1),
            }
        }
    }

    pub(super) fn starts_named_argument(&self) -> bool {
        let mut at = self.next_word;
        match self.kind() {
            Kind::Identifier | Kind::Keyword | Kind::Number | Kind::String => {}
            Kind::TemplateStart => {
                while !matches!(self.word(at).kind, Kind::TemplateEnd | Kind::End) {
                    at = self.after_brackets(at).unwrap_or(at + 1);
                }
            }
            _ if matches!(self.symbol(), "(" | "[") => at = self.current().closer.unwrap_or(at),
            _ => return false,
        }
        self.is_on_line(at + 1, ":")
    }

    pub(super) fn starts_primary(&self, at: usize) -> bool {
        let word = self.word(at);
        matches!(word.kind, Kind::Identifier | Kind::Number | Kind::String | Kind::TemplateStart)
            || matches!(word.symbol(), "(" | "[" | "{" | "new" | "this" | "super" | "true" | "false" | "null")
            || is_primitive(word.symbol())
    }

    pub(super) fn starts_expression(&self, at: usize) -> bool {
        self.starts_primary(at) || matches!(self.word(at).symbol(), "!" | "~" | "+" | "-" | "++" | "--")
    }

    pub(super) fn starts_cast(&self) -> bool {
        let inner = self.next_word + 1;
        let Some(end) = self.after_type(inner).filter(|end| self.is(*end, ")")) else { return false };
        let is_sign = matches!(self.word(end + 1).symbol(), "+" | "-" | "++" | "--");
        !self.word(end + 1).after_break
            && self.starts_expression(end + 1)
            && (!is_sign || is_primitive(self.word(inner).symbol()))
    }

    /// `(a, b) = …`
    pub(super) fn starts_multiple_assignment(&self) -> bool {
        self.symbol() == "("
            && self.is(self.next_word + 2, ",")
            && self.after_brackets(self.next_word).is_some_and(|end| self.is_on_line(end, "="))
    }
}
