//! The formatter. It sets the blanks before each token; it never joins or splits lines.

use rowan::{NodeOrToken, WalkEvent};

use crate::{
    Jenkinsfile, Problem, Rule,
    problem::Finding,
    syntax::{self, Kind, Node, Token},
};

const INDENT: &str = "    ";

/// Sets a file's indentation and spacing. Tokens, strings, comments and line endings stay as they are.
///
/// ```
/// assert_eq!(jenkins_pipeline::format("node{\nsh( script:'make' )\n}")?, "node {\n    sh(script: 'make')\n}\n");
/// # Ok::<(), jenkins_pipeline::Problem>(())
/// ```
///
/// # Errors
/// The first syntax error, if the file has one.
pub fn format(source: &str) -> Result<String, Problem> {
    let file = Jenkinsfile::parse(source);
    if let Some(error) = file.errors().first() {
        return Err(error.clone());
    }
    let formatted = Printer::default().print(&file.root(), source);
    if syntax::same_tokens(source, &formatted) {
        return Ok(formatted);
    }
    let finding = Finding::error(Rule::Limit, 0..0, "formatting would change what this file means".to_owned());
    Err(Finding::locate(vec![finding], source).remove(0))
}

/// A node that is being printed.
struct Open {
    kind: Kind,
    /// The indentation of the line that it starts on. `None` until its first token is printed.
    level: Option<usize>,
}

/// A token, and the kind of its node.
#[derive(Clone, Copy)]
struct Piece<'a> {
    text: &'a str,
    kind: Kind,
    parent: Kind,
}

#[derive(Default)]
struct Printer<'a> {
    out: String,
    open: Vec<Open>,
    /// The indentation of the current line, or of the line that opened the bracket just closed.
    level: usize,
    previous: Option<Piece<'a>>,
    /// The last piece that is no comment.
    previous_code: Option<Piece<'a>>,
    /// The line breaks and the blanks since the last piece.
    breaks: Vec<&'a str>,
    blanks: &'a str,
    line_ending: Option<&'a str>,
}

impl<'a> Printer<'a> {
    fn print(mut self, root: &Node, source: &'a str) -> String {
        let mut walk = root.preorder_with_tokens();
        while let Some(event) = walk.next() {
            match event {
                WalkEvent::Enter(NodeOrToken::Node(node)) => {
                    self.open.push(Open { kind: node.kind(), level: None });
                    if node.kind() == Kind::Template {
                        self.piece(Piece {
                            text: &source[syntax::span(&node)],
                            kind: Kind::String,
                            parent: Kind::Literal,
                        });
                        walk.skip_subtree();
                    }
                }
                WalkEvent::Leave(NodeOrToken::Node(_)) => drop(self.open.pop()),
                WalkEvent::Enter(NodeOrToken::Token(token)) => self.token(&token, source),
                WalkEvent::Leave(NodeOrToken::Token(_)) => {}
            }
        }
        if self.previous.is_some() {
            // After a backslash that joins lines, one more break would make the file grow each time.
            self.out += self.breaks.first().or(self.line_ending.as_ref()).unwrap_or(&"\n");
        }
        self.out
    }

    fn token(&mut self, token: &Token, source: &'a str) {
        let place: std::ops::Range<usize> = token.text_range().into();
        let text = &source[place.clone()];
        match token.kind() {
            Kind::ByteOrderMark => self.out += text,
            Kind::Space => self.blanks = &source[place.start - self.blanks.len()..place.end],
            Kind::Newline => {
                self.breaks.push(text);
                self.line_ending.get_or_insert(text);
                self.blanks = "";
            }
            kind => self.piece(Piece { text, kind, parent: self.open.last().map_or(Kind::File, |open| open.kind) }),
        }
    }

    fn piece(&mut self, piece: Piece<'a>) {
        let is_closer = piece.kind == Kind::Punctuation && matches!(piece.text, "}" | ")" | "]");
        let blanks = std::mem::take(&mut self.blanks);
        // Blanks that hold a backslash join two lines, and are the author's.
        let is_joined = blanks.contains('\\');
        match self.previous {
            Some(previous) if self.breaks.is_empty() => {
                let wanted = space_between(previous, piece).unwrap_or(!blanks.is_empty());
                self.out += if is_joined {
                    blanks
                } else if wanted || (!blanks.is_empty() && would_merge(previous, piece)) {
                    " "
                } else {
                    ""
                };
            }
            previous => {
                // At the very start, this letter would turn into a byte-order mark.
                let stays_put = previous.is_none() && piece.text.starts_with('\u{feff}');
                let kept = if previous.is_some() || stays_put { 2 } else { 0 };
                self.breaks.drain(..).take(kept).for_each(|line_break| self.out += line_break);
                self.level = self.level_of(piece, is_closer);
                // The other lines of a comment cannot move, so its first one stays with them.
                if is_joined || stays_put || (piece.kind == Kind::Comment && piece.text.contains(['\n', '\r'])) {
                    self.out += blanks;
                } else {
                    (0..self.level).for_each(|_| self.out += INDENT);
                }
            }
        }
        self.out += piece.text;
        self.start_nodes();
        if is_closer && piece.parent != Kind::Type {
            self.level = self.open.last().and_then(|open| open.level).unwrap_or(self.level);
        }
        self.previous = Some(piece);
        if piece.kind != Kind::Comment {
            self.previous_code = Some(piece);
        }
    }

    fn start_nodes(&mut self) {
        for open in self.open.iter_mut().rev().take_while(|open| open.level.is_none()) {
            open.level = Some(self.level);
        }
    }

    /// The indentation of a line that starts with `piece`, from the innermost node that began on an earlier line.
    fn level_of(&self, piece: Piece<'_>, is_closer: bool) -> usize {
        let Some((kind, level)) = self.open.iter().rev().find_map(|open| Some((open.kind, open.level?))) else {
            return 0;
        };
        let after = self.previous_code.map_or(("", Kind::File), |previous| (previous.text, previous.parent));
        let is_level = match kind {
            Kind::File => return 0,
            _ if is_closer => true,
            Kind::Block | Kind::Closure | Kind::Case | Kind::Arguments | Kind::List | Kind::Parenthesized => false,
            Kind::If | Kind::Try
                if matches!(piece.text, "else" | "catch" | "finally") || after == ("}", Kind::Block) =>
            {
                true
            }
            Kind::Path if piece.kind == Kind::Comment => false,
            Kind::Class | Kind::Method | Kind::Declaration | Kind::Import if self.follows_annotation() => true,
            _ => piece.text == "{" && piece.kind == Kind::Punctuation,
        };
        level + usize::from(!is_level)
    }

    fn follows_annotation(&self) -> bool {
        // Nothing but an annotation ends with arguments before a declaration's own tokens.
        self.previous_code.is_some_and(|previous| matches!(previous.parent, Kind::Annotation | Kind::Arguments))
    }
}

/// Whether the two might be read as other tokens without a blank between them.
fn would_merge(left: Piece<'_>, right: Piece<'_>) -> bool {
    let is_operator = |c: char| "+-*/<>=!~&|?:.^%".contains(c);
    let is_dotted =
        |dot: Piece<'_>, word: Piece<'_>| dot.text.contains('.') && matches!(word.kind, Kind::Number | Kind::Keyword);
    (left.text.ends_with(is_operator) && right.text.starts_with(is_operator) && left.kind != Kind::String)
        || (left.kind == Kind::Punctuation && is_dotted(left, right))
        || (right.kind == Kind::Punctuation && is_dotted(right, left))
        || left.text == "package"
}

/// `None` leaves it to the author whether there is a blank.
fn space_between(left: Piece<'_>, right: Piece<'_>) -> Option<bool> {
    let symbol = |piece: Piece<'_>, texts: &[&str]| piece.kind == Kind::Punctuation && texts.contains(&piece.text);
    let is_spaced_operator = |piece: Piece<'_>| {
        let spaces = matches!(piece.parent, Kind::Assignment | Kind::Binary | Kind::Conditional | Kind::Declaration);
        (spaces && piece.kind == Kind::Punctuation && !symbol(piece, &["..", "..<", "...", ","]))
            || symbol(piece, &["->"])
    };
    let is_keyword = |piece: Piece<'_>| {
        piece.kind == Kind::Keyword && !matches!(piece.parent, Kind::Name | Kind::Literal | Kind::Member | Kind::Type)
    };
    Some(match () {
        () if right.kind == Kind::Comment && right.text.starts_with("//") => true,
        () if left.kind == Kind::Comment || right.kind == Kind::Comment => return None,
        () if symbol(right, &[",", ";", ")", "]"]) || symbol(left, &["(", "[", "@"]) => false,
        () if symbol(left, &["{"]) && symbol(right, &["}"]) => return None,
        () if symbol(left, &[",", ";", "{"]) || symbol(right, &["}"]) => true,
        () if is_spaced_operator(left) || is_spaced_operator(right) => true,
        () if symbol(right, &[":"]) && right.parent == Kind::Parenthesized => true,
        () if symbol(right, &[":"]) => false,
        () if symbol(left, &[":"]) => true,
        () if symbol(left, &[".", "?.", "*.", ".&"]) || symbol(right, &[".", "?.", "*.", ".&"]) => false,
        () if left.kind == Kind::Punctuation && left.parent == Kind::Prefix => false,
        () if right.kind == Kind::Punctuation && right.parent == Kind::Postfix => false,
        () if symbol(right, &["{"]) || is_keyword(left) || is_keyword(right) => true,
        () if symbol(left, &[")"]) && left.parent == Kind::Parenthesized && right.kind != Kind::Punctuation => true,
        () if symbol(right, &["("]) && matches!(right.parent, Kind::Arguments | Kind::Parameters) => false,
        () if left.kind == Kind::Identifier && right.kind == Kind::String => true,
        () => return None,
    })
}
