//! Text to tokens. Every byte lands in exactly one word or piece of trivia.

use std::ops::Range;

use super::{Kind, SyntaxError};

/// A token that the grammar sees.
#[derive(Debug, Clone, Copy)]
pub(super) struct Word<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) start: usize,
    /// A line break that can end a statement comes before it. Those within `(` and `[` cannot.
    pub(super) after_break: bool,
    pub(super) starts_line: bool,
    /// For an opening bracket, the index of the word that closes it.
    pub(super) closer: Option<usize>,
}

impl<'a> Word<'a> {
    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The text of a keyword or of punctuation, and otherwise nothing.
    pub(super) fn symbol(&self) -> &'a str {
        if matches!(self.kind, Kind::Keyword | Kind::Punctuation) { self.text } else { "" }
    }
}

#[derive(Default)]
pub(super) struct Lexed<'a> {
    /// Ends with a word of kind `End`.
    pub(super) words: Vec<Word<'a>>,
    pub(super) trivia: Vec<(Kind, Range<usize>)>,
    pub(super) error: Option<SyntaxError>,
}

/// A string that is being read.
#[derive(Clone, Copy)]
struct Quote {
    start: usize,
    closing: &'static str,
}

struct Bracket {
    word: usize,
    /// The string that goes on after the `}` of a `${`.
    within: Option<Quote>,
}

#[derive(Default)]
struct Lexer<'a> {
    source: &'a str,
    at: usize,
    lexed: Lexed<'a>,
    open: Vec<Bracket>,
    after_break: bool,
    mid_line: bool,
}

/// Longest first.
const OPERATORS: &[&str] = &[
    ">>>=", "<=>", "===", "!==", "==~", ">>>", ">>=", "<<=", "**=", "..<", "...", "==", "!=", "+=", "++", "-=", "--",
    "*=", "/=", "%=", ">>", ">=", "<<", "<=", "^=", "|=", "||", "&=", "&&", "..", "*.", "?.", "?:", ".&", "=~", "**",
    "->",
];

pub(super) fn is_modifier(word: &str) -> bool {
    matches!(word, "private" | "public" | "protected" | "static" | "transient" | "final" | "abstract" | "native")
        || matches!(word, "threadsafe" | "synchronized" | "volatile" | "strictfp")
}

pub(super) fn is_primitive(word: &str) -> bool {
    matches!(word, "void" | "boolean" | "byte" | "char" | "short" | "int" | "float" | "long" | "double")
}

pub(super) fn is_keyword(word: &str) -> bool {
    matches!(word, "as" | "assert" | "break" | "case" | "catch" | "class" | "const" | "continue" | "def" | "default")
        || matches!(word, "do" | "else" | "enum" | "extends" | "false" | "finally" | "for" | "goto" | "if" | "in")
        || matches!(word, "implements" | "import" | "instanceof" | "interface" | "new" | "null" | "package" | "return")
        || matches!(word, "super" | "switch" | "this" | "throw" | "throws" | "trait" | "true" | "try" | "while")
        || is_modifier(word)
        || is_primitive(word)
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || (c >= '\u{c0}' && !matches!(c, '\u{d7}' | '\u{f7}' | '\u{ffff}'))
}

fn starts_name(text: &str) -> bool {
    text.starts_with(|c: char| is_letter(c) && (c == '_' || c.is_alphabetic()))
}

fn length_while(text: &str, accept: impl Fn(char) -> bool) -> usize {
    text.find(|c| !accept(c)).unwrap_or(text.len())
}

fn line_break(text: &str) -> usize {
    if text.starts_with("\r\n") { 2 } else { usize::from(text.starts_with(['\n', '\r'])) }
}

/// The length of the `\uXXXX` that `text` starts with, and its code unit.
pub(super) fn unicode_escape(text: &str) -> Option<(usize, u16)> {
    let digits = text.strip_prefix("\\u")?.trim_start_matches('u');
    let hex = digits.get(..4).filter(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some((text.len() - digits.len() + 4, u16::from_str_radix(hex, 16).ok()?))
}

pub(super) fn lex(source: &str) -> Lexed<'_> {
    let mut lexer = Lexer { source, ..Lexer::default() };
    if source.starts_with('\u{feff}') {
        lexer.trivia(Kind::ByteOrderMark, '\u{feff}'.len_utf8());
    }
    if lexer.rest().starts_with("#!") {
        lexer.line_comment();
    }
    while let Some(first) = lexer.rest().chars().next() {
        lexer.token(first);
    }
    lexer.word(Kind::End, 0);
    lexer.check_unicode_escapes();
    lexer.lexed
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    fn trivia(&mut self, kind: Kind, length: usize) {
        self.lexed.trivia.push((kind, self.at..self.at + length));
        self.at += length;
    }

    fn word(&mut self, kind: Kind, length: usize) {
        let (text, after_break, starts_line) = (&self.rest()[..length], self.after_break, !self.mid_line);
        self.lexed.words.push(Word { kind, text, start: self.at, after_break, starts_line, closer: None });
        (self.after_break, self.mid_line) = (false, true);
        self.at += length;
    }

    fn fail(&mut self, span: Range<usize>, message: &str, help: &str) {
        self.lexed.error.get_or_insert_with(|| SyntaxError::new(span, message).help(help));
    }

    fn token(&mut self, first: char) {
        let rest = self.rest();
        match first {
            ' ' | '\t' | '\x0c' => self.trivia(Kind::Space, length_while(rest, |c| matches!(c, ' ' | '\t' | '\x0c'))),
            '\\' if line_break(&rest[1..]) > 0 => self.trivia(Kind::Space, 1 + line_break(&rest[1..])),
            '\n' | '\r' => {
                self.after_break |= self.open.last().is_none_or(|open| self.lexed.words[open.word].text == "{");
                self.mid_line = false;
                self.trivia(Kind::Newline, line_break(rest));
            }
            '/' if rest.starts_with("//") => self.line_comment(),
            '/' if rest.starts_with("/*") => self.block_comment(),
            '/' if self.expects_value() => self.string("/", "/"),
            '$' if rest.starts_with("$/") && self.expects_value() => self.string("$/", "/$"),
            '\'' if rest.starts_with("'''") => self.string("'''", "'''"),
            '"' if rest.starts_with("\"\"\"") => self.string("\"\"\"", "\"\"\""),
            '\'' => self.string("'", "'"),
            '"' => self.string("\"", "\""),
            '0'..='9' => self.number(),
            '(' | '[' | '{' => self.opening(None),
            ')' => self.closing("("),
            ']' => self.closing("["),
            '}' => self.closing("{"),
            _ if is_letter(first) || first == '$' || unicode_escape(rest).is_some() => self.name(),
            _ if "?:,.=!~/+-*%><^|&;@".contains(first) => {
                let operator = OPERATORS.iter().find(|operator| rest.starts_with(**operator));
                self.word(Kind::Punctuation, operator.map_or(1, |operator| operator.len()));
            }
            _ => {
                let help = if first == '#' { "a comment starts with `//`" } else { "remove it, or put it in a string" };
                self.fail(self.at..self.at + first.len_utf8(), &format!("unexpected character {first:?}"), help);
                self.word(Kind::Unknown, first.len_utf8());
            }
        }
    }

    /// Whether a `/` here starts a string, rather than dividing.
    fn expects_value(&self) -> bool {
        self.after_break
            || self.lexed.words.last().is_none_or(|last| {
                last.kind == Kind::Punctuation && !matches!(last.text, "++" | "--" | ")" | "]" | "}")
            })
    }

    fn line_comment(&mut self) {
        self.trivia(Kind::Comment, length_while(self.rest(), |c| c != '\n' && c != '\r'));
    }

    fn block_comment(&mut self) {
        let end = self.rest()[2..].find("*/");
        if end.is_none() {
            self.fail(self.at..self.at + 2, "this comment is never closed", "end it with `*/`");
        }
        self.trivia(Kind::Comment, end.map_or(self.rest().len(), |end| end + 4));
    }

    fn name(&mut self) {
        let rest = self.rest();
        let mut length = 0;
        loop {
            length += length_while(&rest[length..], |c| is_letter(c) || c.is_ascii_digit() || c == '$');
            let Some((escape, _)) = unicode_escape(&rest[length..]) else { break };
            length += escape;
        }
        let (name, after) = rest.split_at(length);
        let previous = self.lexed.words.last().map_or("", Word::symbol);
        let dotted = after.starts_with('.') || previous == ".";
        let is_keyword = match name {
            "as" | "def" | "in" | "trait" => !dotted && previous != "package",
            "package" => !(dotted || previous == "import" || (previous == "(" && after.starts_with(')'))),
            "static" => !after.starts_with('.'),
            _ => is_keyword(name),
        };
        self.word(if is_keyword { Kind::Keyword } else { Kind::Identifier }, length);
    }

    fn number(&mut self) {
        let rest = self.rest();
        let digits = |from: usize, radix| from + length_while(&rest[from..], |c| c.is_digit(radix) || c == '_');
        let digit_at = |at: usize| rest.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        let mut end = match rest.get(..2) {
            Some("0x" | "0X") => digits(2, 16),
            Some("0b" | "0B") => digits(2, 2),
            _ => digits(0, 10),
        };
        if rest[end..].starts_with('.') && digit_at(end + 1) {
            end = digits(end + 1, 10);
        }
        if rest[end..].starts_with(['e', 'E']) {
            let exponent = end + 1 + usize::from(rest[end + 1..].starts_with(['+', '-']));
            end = if digit_at(exponent) { digits(exponent, 10) } else { end };
        }
        if rest[..end].ends_with('_') {
            self.fail(self.at..self.at + end, "a number cannot end with `_`", "a name cannot start with a digit");
        }
        end += usize::from(rest[end..].starts_with(|c| "lLiIgGfFdD".contains(c)));
        self.word(Kind::Number, end);
    }

    fn opening(&mut self, within: Option<Quote>) {
        self.open.push(Bracket { word: self.lexed.words.len(), within });
        self.word(Kind::Punctuation, 1);
    }

    fn closing(&mut self, opener: &str) {
        let index = self.lexed.words.len();
        self.word(Kind::Punctuation, 1);
        let words = &mut self.lexed.words;
        // A `}` also ends the parentheses that were left open in its block.
        while opener == "{" && self.open.pop_if(|open| words[open.word].text != "{").is_some() {}
        let Some(open) = self.open.pop_if(|open| words[open.word].text == opener) else { return };
        words[open.word].closer = Some(index);
        if let Some(quote) = open.within {
            self.string_parts(quote, 0);
        }
    }

    fn string(&mut self, opening: &str, closing: &'static str) {
        self.string_parts(Quote { start: self.at, closing }, opening.len());
    }

    /// Reads on to the string's end or to its next `${`.
    fn string_parts(&mut self, quote: Quote, mut skip: usize) {
        loop {
            let is_first = self.at == quote.start;
            let (length, has_value) = self.string_text(quote, skip);
            let kind = match (is_first, has_value) {
                (true, false) => Kind::String,
                (true, true) => Kind::TemplateStart,
                (false, true) => Kind::TemplateMiddle,
                (false, false) => Kind::TemplateEnd,
            };
            self.word(kind, length);
            if !has_value {
                return;
            }
            if self.rest().starts_with('{') {
                return self.opening(Some(quote));
            }
            loop {
                self.word(Kind::Identifier, length_while(self.rest(), |c| is_letter(c) || c.is_ascii_digit()));
                if !self.rest().strip_prefix('.').is_some_and(starts_name) {
                    break;
                }
                self.word(Kind::Punctuation, 1);
            }
            skip = 0;
        }
    }

    /// The length of a run of text, and whether a value follows it.
    fn string_text(&mut self, Quote { start, closing }: Quote, mut length: usize) -> (usize, bool) {
        let (is_slashy, is_one_line) = (closing.starts_with('/'), matches!(closing, "'" | "\""));
        loop {
            length +=
                length_while(&self.rest()[length..], |c| !matches!(c, '\\' | '$' | '\'' | '"' | '/' | '\n' | '\r'));
            let (rest, here) = (&self.rest()[length..], self.at + length);
            if rest.starts_with(closing) {
                return (length + closing.len(), false);
            }
            if rest.is_empty() || (is_one_line && line_break(rest) > 0) {
                let help = if is_one_line { "; text of several lines needs triple quotes" } else { "" };
                self.fail(start..start + 1, "this string is never closed", &format!("end it with {closing}{help}"));
                return (length, false);
            }
            let (first, after) = rest.split_at(1);
            length += 1;
            match first {
                "\\" if is_slashy => length += usize::from(closing == "/" && after.starts_with('/')),
                "\\" if line_break(after) > 0 => length += line_break(after),
                "\\" if after.starts_with(|c| "nrtbfu\"'\\$01234567".contains(c)) => length += 1,
                "\\" => self.fail(here..here + 1, "Groovy does not know this escape", "write a backslash as `\\\\`"),
                "$" if closing.starts_with('\'') => {}
                "$" if closing == "/$" && after.starts_with(['$', '/']) => length += 1,
                "$" if after.starts_with('{') || starts_name(after) => return (length, true),
                "$" if !is_slashy => {
                    let help = "write `\\$` for a dollar sign, or use single quotes";
                    self.fail(here..here + 1, "a `$` in double quotes must start a value", help);
                }
                _ => {}
            }
        }
    }

    /// Groovy replaces these before it looks for tokens, so a bad one is an error even in a comment.
    fn check_unicode_escapes(&mut self) {
        let mut at = 0;
        while let Some(found) = self.source[at..].find('\\') {
            at += found;
            let rest = &self.source[at..];
            if rest.starts_with("\\u") && unicode_escape(rest).is_none() {
                return self.fail(at..at + 2, "`\\u` needs four hexadecimal digits", "write a backslash as `\\\\`");
            }
            at += if rest.starts_with("\\\\") { 2 } else { 1 };
        }
    }
}
