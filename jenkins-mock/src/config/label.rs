//! Label expressions.

use std::{collections::BTreeSet, fmt};

/// From the one that binds least, each with the class of its expression.
const OPERATORS: [(&str, &str); 4] = [("<->", "Iff"), ("->", "Implies"), ("||", "Or"), ("&&", "And")];
/// Longer texts are taken as one name, which bounds the recursion.
const LONGEST_EXPRESSION: usize = 256;

pub(crate) enum Label {
    Atom(String),
    Not(Box<Label>),
    Paren(Box<Label>),
    Binary { operator: &'static str, class: &'static str, sides: Box<[Label; 2]> },
}

impl Label {
    /// As in Jenkins, what is no expression is one name.
    pub(crate) fn parse(text: &str) -> Self {
        let mut rest = text;
        let parsed = (text.len() <= LONGEST_EXPRESSION).then(|| expression(&mut rest, &OPERATORS)).flatten();
        parsed.filter(|_| rest.trim().is_empty()).unwrap_or_else(|| Self::Atom(text.to_owned()))
    }

    pub(crate) fn matches(&self, labels: &BTreeSet<String>) -> bool {
        match self {
            Self::Atom(name) => labels.contains(name),
            Self::Not(inner) => !inner.matches(labels),
            Self::Paren(inner) => inner.matches(labels),
            Self::Binary { operator, sides, .. } => {
                let [left, right] = sides.each_ref().map(|side| side.matches(labels));
                match *operator {
                    "&&" => left && right,
                    "||" => left || right,
                    "->" => !left || right,
                    _ => left == right,
                }
            }
        }
    }

    pub(crate) fn class(&self) -> String {
        let inner = match self {
            Self::Atom(_) => return "hudson.model.labels.LabelAtom".to_owned(),
            Self::Not(_) => "Not",
            Self::Paren(_) => "Paren",
            Self::Binary { class, .. } => class,
        };
        format!("hudson.model.labels.LabelExpression${inner}")
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Atom(name) => f.write_str(name),
            Self::Not(inner) => write!(f, "!{inner}"),
            Self::Paren(inner) => write!(f, "({inner})"),
            Self::Binary { operator, sides, .. } => write!(f, "{}{operator}{}", sides[0], sides[1]),
        }
    }
}

/// The labels of a node, which spaces separate and quotes hold together.
pub(crate) fn split_labels(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split('"').enumerate();
    pieces.flat_map(|(index, piece)| if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() })
}

fn take(rest: &mut &str, token: &str) -> bool {
    rest.trim_start().strip_prefix(token).map(|after| *rest = after).is_some()
}

fn expression(rest: &mut &str, operators: &[(&'static str, &'static str)]) -> Option<Label> {
    let Some((&(operator, class), tighter)) = operators.split_first() else { return term(rest) };
    let mut left = expression(rest, tighter)?;
    while take(rest, operator) {
        left = Label::Binary { operator, class, sides: Box::new([left, expression(rest, tighter)?]) };
    }
    Some(left)
}

fn term(rest: &mut &str) -> Option<Label> {
    if take(rest, "!") {
        return Some(Label::Not(Box::new(term(rest)?)));
    }
    if take(rest, "(") {
        let inner = expression(rest, &OPERATORS)?;
        return take(rest, ")").then(|| Label::Paren(Box::new(inner)));
    }
    let (name, after) = if take(rest, "\"") {
        rest.split_once('"')?
    } else {
        let text = rest.trim_start();
        let end = text.find(|c: char| c.is_whitespace() || "&|!<>()".contains(c)).unwrap_or(text.len());
        text.split_at(text.find("->").map_or(end, |arrow| arrow.min(end)))
    };
    *rest = after;
    (!name.is_empty()).then(|| Label::Atom(name.to_owned()))
}
