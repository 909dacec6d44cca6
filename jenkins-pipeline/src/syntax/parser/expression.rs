//! Expressions, calls and literals.

use super::{Kind, Parsed, Parser, Stop, SyntaxError};
use crate::syntax::lexer::is_primitive;

/// What an expression turned out to be, as far as the rules after it care.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// A name, a member or an index: it can be assigned to, and called without parentheses.
    Place,
    /// A literal or a call, which can still start a chain of commands.
    Path,
    Other,
}

type Shaped = Result<Shape, Stop>;

fn is_assignment(symbol: &str) -> bool {
    matches!(symbol, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | ">>=" | ">>>=" | "<<=" | "&=" | "^=" | "|=" | "**=")
}

fn is_binary(symbol: &str) -> bool {
    matches!(symbol, "||" | "&&" | "|" | "^" | "&" | "=~" | "==~" | "!=" | "==" | "===" | "!==" | "<=>" | "<" | ">")
        || matches!(symbol, "<=" | ">=" | "in" | "instanceof" | "as" | "<<" | ">>" | ">>>" | ".." | "..<")
        || matches!(symbol, "+" | "-" | "*" | "/" | "%" | "**")
}

impl Parser<'_> {
    /// An expression where a call may go without parentheses, as in `sh 'make'` or `please show it`.
    pub(super) fn command(&mut self) -> Parsed {
        let start = self.checkpoint();
        if self.assignment(true)? == Shape::Other || !self.starts_command_argument() {
            return Ok(());
        }
        self.node_from(start, Kind::Command, |parser| {
            parser.command_arguments()?;
            while !parser.current().after_break && parser.starts_primary(parser.next_word) {
                parser.primary()?;
                if parser.starts_suffix(true) {
                    parser.suffixes(true)?;
                } else if parser.starts_command_argument() {
                    parser.command_arguments()?;
                }
            }
            Ok(())
        })
    }

    fn starts_command_argument(&self) -> bool {
        !self.current().after_break
            && self.symbol() != "else"
            && (self.starts_expression(self.next_word) || self.starts_named_argument())
    }

    fn command_arguments(&mut self) -> Parsed {
        self.node(Kind::Arguments, |parser| {
            parser.separated(",", |parser| {
                if parser.starts_named_argument() {
                    parser.named_argument(Self::expression)
                } else {
                    parser.expression()
                }
            })
        })
    }

    fn named_argument(&mut self, value: fn(&mut Self) -> Parsed) -> Parsed {
        self.node(Kind::NamedArgument, |parser| {
            if parser.kind() == Kind::Keyword || parser.symbol() == "*" {
                parser.leaf(Kind::Name, parser.next_word + 1);
            } else {
                parser.nested(Self::primary)?;
            }
            parser.expect(":")?;
            value(parser)
        })
    }

    pub(super) fn expression(&mut self) -> Parsed {
        self.assignment(false).map(drop)
    }

    /// What may stand within brackets.
    pub(super) fn enclosed(&mut self) -> Parsed {
        match self.symbol() {
            "return" | "break" | "continue" | "throw" | "assert" => self.node(Kind::Jump, Self::jump),
            "@" => self.nested(Self::annotation),
            _ if self.starts_declaration() => self.nested(Self::parameter),
            _ => self.expression(),
        }
    }

    /// With `leads`, the expression starts a statement, and so takes a `{` on the next line as its block.
    fn assignment(&mut self, leads: bool) -> Shaped {
        self.nested(|parser| {
            let (start, first) = (parser.checkpoint(), parser.current());
            let shape = if parser.starts_multiple_assignment() {
                parser.parameters().map(|()| Shape::Place)?
            } else {
                parser.conditional(leads)?
            };
            if !is_assignment(parser.symbol_on_line()) {
                return Ok(shape);
            }
            if shape != Shape::Place && !matches!(first.symbol(), "(" | "[") {
                let target = first.start..parser.word(parser.next_word - 1).span().end;
                let error = SyntaxError::new(target, "this cannot be assigned to");
                parser.report(error.help("a variable's name has letters, digits and `_`, and no quotes"));
            }
            parser.node_from(start, Kind::Assignment, |parser| {
                parser.bump();
                parser.command()
            })?;
            Ok(Shape::Other)
        })
    }

    pub(super) fn conditional(&mut self, leads: bool) -> Shaped {
        let start = self.checkpoint();
        let shape = self.binary(leads)?;
        if !matches!(self.symbol(), "?" | "?:") {
            return Ok(shape);
        }
        self.node_from(start, Kind::Conditional, |parser| {
            while matches!(parser.symbol(), "?" | "?:") {
                if !parser.eat("?:") {
                    parser.bump();
                    parser.expression()?;
                    parser.expect(":")?;
                }
                parser.binary(false)?;
            }
            Ok(())
        })?;
        Ok(Shape::Other)
    }

    fn binary(&mut self, leads: bool) -> Shaped {
        let start = self.checkpoint();
        let shape = self.unary(leads)?;
        if !is_binary(self.symbol_on_line()) {
            return Ok(shape);
        }
        self.node_from(start, Kind::Binary, |parser| {
            while is_binary(parser.symbol_on_line()) {
                let takes_type = matches!(parser.symbol(), "as" | "instanceof");
                parser.bump();
                if takes_type { parser.type_name()? } else { parser.unary(false).map(drop)? }
            }
            Ok(())
        })?;
        Ok(Shape::Other)
    }

    fn unary(&mut self, leads: bool) -> Shaped {
        let operand = |parser: &mut Self| parser.nested(|parser| parser.unary(false)).map(drop);
        match self.symbol() {
            "!" | "~" | "+" | "-" | "++" | "--" => self.node(Kind::Prefix, |parser| {
                parser.bump();
                operand(parser)
            })?,
            "(" if self.starts_cast() => self.node(Kind::Cast, |parser| {
                parser.bump();
                parser.type_name()?;
                parser.bump();
                operand(parser)
            })?,
            _ => return self.postfix(leads),
        }
        Ok(Shape::Other)
    }

    fn postfix(&mut self, leads: bool) -> Shaped {
        let start = self.checkpoint();
        let mut shape = if self.kind() == Kind::Identifier { Shape::Place } else { Shape::Path };
        self.primary()?;
        if self.starts_suffix(leads) {
            self.node_from(start, Kind::Path, |parser| parser.suffixes(leads).map(|last| shape = last))?;
        }
        if matches!(self.symbol_on_line(), "++" | "--") {
            self.node_from(start, Kind::Postfix, |parser| {
                parser.bump();
                Ok(())
            })?;
            shape = Shape::Other;
        }
        Ok(shape)
    }

    fn starts_suffix(&self, leads: bool) -> bool {
        matches!(self.symbol(), "." | "?." | "*." | ".&")
            || matches!(self.symbol_on_line(), "(" | "[" | "{")
            || (leads && self.symbol() == "{")
    }

    fn suffixes(&mut self, leads: bool) -> Shaped {
        let mut shape = Shape::Place;
        while self.starts_suffix(leads) {
            shape = if matches!(self.symbol(), "(" | "{") { Shape::Path } else { Shape::Place };
            match self.symbol() {
                "(" => self.bracketed(Kind::Arguments, ")")?,
                "[" => self.bracketed(Kind::Index, "]")?,
                "{" => self.closure()?,
                _ => self.node(Kind::Member, Self::member_name)?,
            }
        }
        Ok(shape)
    }

    fn member_name(&mut self) -> Parsed {
        self.bump();
        self.type_parameters()?;
        self.eat("@");
        match self.kind() {
            Kind::Identifier | Kind::Keyword | Kind::String => self.bump(),
            Kind::TemplateStart => self.primary()?,
            _ if matches!(self.symbol(), "(" | "{") => self.primary()?,
            _ => self.unexpected("a name")?,
        }
        Ok(())
    }

    /// Arguments, a list or a map.
    pub(super) fn bracketed(&mut self, kind: Kind, closer: &str) -> Parsed {
        self.node(kind, |parser| {
            parser.bump();
            if closer == "]" && parser.eat(":") {
                return parser.expect(closer);
            }
            let (mut names, mut has_gap) = (std::collections::HashSet::new(), false);
            while parser.symbol() != closer {
                let first = parser.current();
                if parser.starts_named_argument() || (first.symbol() == "*" && parser.is(parser.next_word + 1, ":")) {
                    if kind == Kind::Arguments && first.kind == Kind::Identifier && !names.insert(first.text) {
                        parser.report(SyntaxError::new(first.span(), format!("`{}` is given twice", first.text)));
                    }
                    parser.named_argument(Self::enclosed)?;
                } else if first.symbol() == "*" {
                    parser.node(Kind::Prefix, |parser| {
                        parser.bump();
                        parser.expression()
                    })?;
                } else {
                    parser.enclosed()?;
                }
                if !parser.eat(",") {
                    break;
                }
                // Groovy's rule for a trailing comma also lets one argument be left out anywhere.
                has_gap = has_gap || parser.eat(",");
            }
            parser.expect(closer)
        })
    }

    pub(super) fn closure(&mut self) -> Parsed {
        self.node(Kind::Closure, |parser| {
            parser.bump();
            if parser.starts_closure_parameters() {
                parser.node(Kind::Parameters, |parser| {
                    if parser.symbol() != "->" {
                        parser.separated(",", Self::parameter)?;
                    }
                    parser.expect("->")
                })?;
            }
            parser.statements(Self::statement, &[]);
            parser.expect("}")
        })
    }

    fn primary(&mut self) -> Parsed {
        let next = self.next_word + 1;
        match (self.kind(), self.symbol()) {
            (Kind::Identifier, _) | (_, "this" | "super") => self.leaf(Kind::Name, next),
            (Kind::Number | Kind::String, _) | (_, "true" | "false" | "null") => self.leaf(Kind::Literal, next),
            (Kind::TemplateStart, _) => self.node(Kind::Template, Self::template)?,
            (_, "{") => self.closure()?,
            (_, "[") => self.bracketed(Kind::List, "]")?,
            (_, "new") => self.node(Kind::New, Self::construction)?,
            (_, "(") => self.node(Kind::Parenthesized, |parser| {
                parser.bump();
                parser.enclosed()?;
                parser.expect(")")
            })?,
            (_, symbol) if is_primitive(symbol) => self.leaf(Kind::Name, next),
            _ => self.unexpected("a value")?,
        }
        Ok(())
    }

    fn template(&mut self) -> Parsed {
        loop {
            self.bump();
            if self.symbol() == "{" {
                self.closure()?;
            } else {
                self.node(Kind::Path, |parser| {
                    parser.leaf(Kind::Name, parser.next_word + 1);
                    while parser.symbol() == "." {
                        parser.leaf(Kind::Member, parser.next_word + 2);
                    }
                    Ok(())
                })?;
            }
            match self.kind() {
                Kind::TemplateMiddle => {}
                Kind::TemplateEnd => break,
                _ => return self.unexpected("the rest of the string"),
            }
        }
        self.bump();
        Ok(())
    }

    fn construction(&mut self) -> Parsed {
        self.bump();
        self.type_parameters()?;
        self.type_to(self.after_element_type(self.next_word))?;
        match self.symbol() {
            "[" => {
                while self.symbol_on_line() == "[" {
                    self.bracketed(Kind::Index, "]")?;
                }
                Ok(())
            }
            "(" => {
                self.bracketed(Kind::Arguments, ")")?;
                if self.symbol_on_line() == "{" { self.class_body(false) } else { Ok(()) }
            }
            _ => self.unexpected("`(`"),
        }
    }
}
