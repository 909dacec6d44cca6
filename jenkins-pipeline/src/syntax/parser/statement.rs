//! Statements and control flow.

use super::{Kind, Parsed, Parser, SyntaxError};

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Parsed {
        self.nested(|parser| {
            let start = parser.after_modifiers(parser.next_word);
            match parser.word(start).symbol() {
                "import" | "package" => return parser.node(Kind::Import, Self::import),
                _ if parser.starts_class(start) => return parser.node(Kind::Class, Self::class),
                _ if parser.starts_declaration() => return parser.declaration(),
                _ => {}
            }
            match parser.symbol() {
                "if" => parser.node(Kind::If, Self::if_chain),
                "for" => parser.node(Kind::Loop, Self::for_loop),
                "while" => parser.node(Kind::Loop, |parser| parser.heading().and_then(|()| parser.loop_body())),
                "switch" => parser.node(Kind::Switch, Self::switch),
                "try" => parser.node(Kind::Try, Self::try_block),
                "synchronized" => {
                    parser.node(Kind::Synchronized, |parser| parser.heading().and_then(|()| parser.block()))
                }
                "return" | "break" | "continue" | "throw" | "assert" => parser.node(Kind::Jump, Self::jump),
                "{" => parser.lone_closure(),
                _ if parser.is_name(start) && parser.is_on_line(start + 1, ":") => {
                    parser.node(Kind::Label, Self::label)
                }
                _ => parser.command(),
            }
        })
    }

    fn import(&mut self) -> Parsed {
        self.modifiers()?;
        self.bump();
        self.eat("static");
        self.identifier()?;
        while self.eat_on_line(".") {
            if self.eat("*") {
                return Ok(());
            }
            self.identifier()?;
        }
        if self.eat_on_line("as") { self.identifier() } else { Ok(()) }
    }

    fn label(&mut self) -> Parsed {
        self.bump_to(self.next_word + 2);
        if self.symbol() == "{" { self.closure() } else { self.statement() }
    }

    fn lone_closure(&mut self) -> Parsed {
        let brace = self.current().span();
        self.next_word += 1;
        let has_parameters = self.starts_closure_parameters();
        self.next_word -= 1;
        if !has_parameters {
            let error = SyntaxError::new(brace, "this block belongs to nothing");
            self.report(error.help("put the name of a step or section before it"));
        }
        self.command()
    }

    pub(super) fn block(&mut self) -> Parsed {
        self.node(Kind::Block, |parser| {
            parser.expect("{")?;
            parser.statements(Self::statement, &[]);
            parser.expect("}")
        })
    }

    fn body(&mut self) -> Parsed {
        if self.symbol() == "{" { self.block() } else { self.statement() }
    }

    fn loop_body(&mut self) -> Parsed {
        if self.eat(";") { Ok(()) } else { self.body() }
    }

    /// A keyword, and what `rule` reads in parentheses.
    fn heading_of(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        self.bump();
        self.node(Kind::Parenthesized, |parser| {
            parser.expect("(")?;
            rule(parser)?;
            parser.expect(")")
        })
    }

    fn heading(&mut self) -> Parsed {
        self.heading_of(Self::expression)
    }

    fn if_chain(&mut self) -> Parsed {
        loop {
            self.heading_of(|parser| {
                parser.conditional(false)?;
                if parser.symbol() == "=" {
                    let error = SyntaxError::new(parser.current().span(), "a condition cannot be an assignment");
                    parser.report(error.help("compare with `==`"));
                    parser.bump();
                    parser.expression()?;
                }
                Ok(())
            })?;
            self.body()?;
            if self.symbol() == ";" && self.is(self.next_word + 1, "else") {
                self.bump();
            }
            if !self.eat("else") {
                return Ok(());
            }
            if self.symbol() != "if" {
                return self.body();
            }
        }
    }

    fn for_loop(&mut self) -> Parsed {
        self.heading_of(|parser| {
            let start = parser.after_modifiers(parser.next_word);
            let name = parser.after_type(start).filter(|end| parser.is_name(*end)).unwrap_or(start);
            if parser.is_name(name) && matches!(parser.word(name + 1).symbol(), "in" | ":") {
                parser.parameter()?;
                parser.bump();
                return parser.expression();
            }
            loop {
                if !matches!(parser.symbol(), ";" | ")") {
                    parser.enclosed()?;
                }
                if !parser.eat(";") {
                    return Ok(());
                }
            }
        })?;
        self.loop_body()
    }

    fn switch(&mut self) -> Parsed {
        self.heading()?;
        self.node(Kind::Block, |parser| {
            parser.expect("{")?;
            while matches!(parser.symbol(), "case" | "default") {
                parser.node(Kind::Case, |parser| {
                    if !parser.eat("default") {
                        parser.bump();
                        parser.expression()?;
                    }
                    parser.expect(":")?;
                    parser.statements(Self::statement, &["case", "default"]);
                    Ok(())
                })?;
            }
            parser.expect("}")
        })
    }

    fn try_block(&mut self) -> Parsed {
        let (keyword, mut is_handled) = (self.current().span(), false);
        self.bump();
        self.block()?;
        while self.symbol() == "catch" {
            self.heading_of(|parser| {
                parser.modifiers()?;
                if !parser.is(parser.next_word + 1, ")") {
                    parser.separated("|", Self::type_name)?;
                }
                parser.identifier()
            })?;
            self.block()?;
            is_handled = true;
        }
        if self.eat("finally") {
            return self.block();
        }
        if !is_handled {
            self.report(SyntaxError::new(keyword, "this `try` has neither a `catch` nor a `finally`"));
        }
        Ok(())
    }

    pub(super) fn jump(&mut self) -> Parsed {
        let keyword = self.symbol();
        self.bump();
        let has_operand = !self.current().after_break && self.starts_expression(self.next_word);
        match keyword {
            "throw" => self.expression(),
            "assert" => {
                self.conditional(false)?;
                if self.eat_on_line(",") || self.eat_on_line(":") { self.expression() } else { Ok(()) }
            }
            "return" if has_operand => self.expression(),
            _ if has_operand => self.identifier(),
            _ => Ok(()),
        }
    }
}
