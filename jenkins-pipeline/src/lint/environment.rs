//! The `environment` section.

use std::{collections::HashSet, ops::Range};

use super::context::Context;
use crate::{
    Rule,
    syntax::{Call, Kind, Node, constant, span},
    view::assignment,
};

fn without_parentheses(value: &Node) -> Node {
    let inner = value.first_child().filter(|_| value.kind() == Kind::Parenthesized);
    inner.map_or_else(|| value.clone(), |inner| without_parentheses(&inner))
}

fn is_plain(value: &Node) -> bool {
    constant(value).is_some() || without_parentheses(value).kind() == Kind::Template
}

/// Plain values, joined with `+` if they are several.
fn is_joined(value: &Node) -> bool {
    let value = without_parentheses(value);
    let mut operators = value.children_with_tokens().filter_map(|child| child.into_token());
    is_plain(&value)
        || (value.kind() == Kind::Binary
            && operators.all(|token| token.kind().is_trivia() || token.text() == "+")
            && value.children().all(|operand| is_joined(&operand)))
}

impl Context<'_> {
    pub(super) fn environment(&mut self, section: &Call) {
        let mut names = HashSet::new();
        for statement in self.contents(section) {
            let Some((name, at, value)) = assignment(&statement) else {
                let help = "write `NAME = 'value'`; a name has letters, digits and `_`, and starts with no digit";
                self.error(Rule::Environment, &span(&statement), "expected a variable and its value").help(help);
                continue;
            };
            self.variable_name(&name, &at);
            self.unique(&mut names, "variable", &name, &at);
            let help = "put it in a string, as in `\"${…}\"`";
            match Call::of(&value) {
                Some(call)
                    if call.is("credentials")
                        && !call.arguments.iter().all(|id| id.key.is_none() && is_plain(&id.value)) =>
                {
                    self.error(Rule::Environment, &span(&value), "`credentials` takes a string").help(help);
                }
                None if !is_joined(&value) => {
                    let message = "a variable's value must be a string, a call, or strings joined with `+`";
                    self.error(Rule::Environment, &span(&value), message).help(help);
                }
                _ => self.value(&value),
            }
        }
    }

    pub(super) fn variable_name(&mut self, name: &str, at: &Range<usize>) {
        let starts_well = name.starts_with(|c: char| !c.is_ascii_digit());
        if !starts_well || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
            let help = "a name has ASCII letters, digits and `_`, and starts with no digit";
            self.error(Rule::Environment, at, format!("`{name}` cannot name an environment variable")).help(help);
        }
    }
}
