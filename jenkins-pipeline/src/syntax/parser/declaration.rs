//! Variables, methods, classes and annotations.

use super::{Kind, Parsed, Parser};

impl Parser<'_> {
    pub(super) fn modifiers(&mut self) -> Parsed {
        loop {
            if self.is_modifier(self.next_word) {
                self.bump();
            } else if self.is_annotation(self.next_word) {
                self.annotation()?;
            } else {
                return Ok(());
            }
        }
    }

    pub(super) fn annotation(&mut self) -> Parsed {
        self.node(Kind::Annotation, |parser| {
            parser.bump();
            parser.separated(".", Self::identifier)?;
            if parser.symbol() != "(" {
                return Ok(());
            }
            parser.node(Kind::Arguments, |parser| {
                parser.bump();
                if parser.symbol() != ")" {
                    parser.separated(",", |parser| {
                        if parser.is(parser.next_word + 1, "=") {
                            parser.bump_to(parser.next_word + 2);
                        }
                        parser.enclosed()
                    })?;
                }
                parser.expect(")")
            })
        })
    }

    pub(super) fn type_to(&mut self, end: Option<usize>) -> Parsed {
        let Some(end) = end else { return self.unexpected("a type") };
        self.leaf(Kind::Type, end);
        Ok(())
    }

    pub(super) fn type_name(&mut self) -> Parsed {
        self.type_to(self.after_type(self.next_word))
    }

    pub(super) fn type_parameters(&mut self) -> Parsed {
        if self.symbol() == "<" { self.type_to(self.after_type_arguments(self.next_word)) } else { Ok(()) }
    }

    /// The type before a name, which may be left out.
    fn optional_type(&mut self) {
        // A line may break after the `>` of a generic type, but after no other.
        let is_followed = |end: &usize| {
            self.is_declared_name(*end)
                || self.is(*end, "...")
                || (self.is_name(*end) && self.word(end - 1).symbol().starts_with('>'))
        };
        if let Some(end) = self.after_type(self.next_word).filter(is_followed) {
            self.leaf(Kind::Type, end);
        }
    }

    /// Variables or a method.
    pub(super) fn declaration(&mut self) -> Parsed {
        let start = self.checkpoint();
        self.modifiers()?;
        self.type_parameters()?;
        self.optional_type();
        if matches!(self.kind(), Kind::Identifier | Kind::String) && self.is_on_line(self.next_word + 1, "(") {
            return self.node_from(start, Kind::Method, Self::method);
        }
        self.node_from(start, Kind::Declaration, |parser| {
            if parser.symbol() != "(" {
                return parser.separated(",", Self::variable);
            }
            parser.parameters()?;
            parser.expect("=")?;
            parser.expression()
        })
    }

    fn variable(&mut self) -> Parsed {
        self.identifier()?;
        if self.eat_on_line("=") { self.command() } else { Ok(()) }
    }

    fn method(&mut self) -> Parsed {
        self.bump();
        self.parameters()?;
        if self.eat("throws") {
            self.separated(",", Self::type_name)?;
        }
        if self.eat_on_line("default") {
            return self.enclosed();
        }
        if self.symbol() == "{" { self.block() } else { Ok(()) }
    }

    pub(super) fn parameters(&mut self) -> Parsed {
        self.node(Kind::Parameters, |parser| {
            parser.expect("(")?;
            if parser.symbol() != ")" {
                parser.separated(",", Self::parameter)?;
            }
            parser.expect(")")
        })
    }

    pub(super) fn parameter(&mut self) -> Parsed {
        self.node(Kind::Declaration, |parser| {
            parser.modifiers()?;
            parser.optional_type();
            parser.eat("...");
            parser.variable()
        })
    }

    pub(super) fn starts_class(&self, at: usize) -> bool {
        matches!(self.word(at).symbol(), "class" | "interface" | "enum" | "trait")
            || (self.is(at, "@") && self.is(at + 1, "interface"))
    }

    pub(super) fn class(&mut self) -> Parsed {
        self.modifiers()?;
        self.eat("@");
        let is_enum = self.symbol() == "enum";
        self.bump();
        self.identifier()?;
        self.type_parameters()?;
        while self.eat("extends") || self.eat("implements") {
            self.separated(",", Self::type_name)?;
        }
        self.class_body(is_enum)
    }

    pub(super) fn class_body(&mut self, is_enum: bool) -> Parsed {
        self.node(Kind::Block, |parser| {
            parser.expect("{")?;
            while is_enum && parser.starts_enum_constant() {
                parser.nested(|parser| parser.node(Kind::Declaration, Self::enum_constant))?;
                if !parser.eat(",") {
                    break;
                }
            }
            parser.statements(|parser| parser.nested(Self::member), &[]);
            parser.expect("}")
        })
    }

    fn starts_enum_constant(&self) -> bool {
        let name = self.after_modifiers(self.next_word);
        let after = self.word(name + 1);
        !(self.next_word..name).any(|at| self.is_modifier(at))
            && self.is_name(name)
            && (after.after_break || matches!(after.symbol(), "," | ";" | "(" | "{" | "}"))
    }

    fn enum_constant(&mut self) -> Parsed {
        self.modifiers()?;
        self.identifier()?;
        if self.symbol_on_line() == "(" {
            self.bracketed(Kind::Arguments, ")")?;
        }
        if self.symbol_on_line() == "{" { self.class_body(false) } else { Ok(()) }
    }

    fn member(&mut self) -> Parsed {
        let start = self.after_modifiers(self.next_word);
        if self.starts_class(start) {
            self.node(Kind::Class, Self::class)
        } else if self.is(start, "{") {
            self.node(Kind::Method, |parser| parser.modifiers().and_then(|()| parser.block()))
        } else {
            self.declaration()
        }
    }
}
