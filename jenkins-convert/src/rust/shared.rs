//! A component that several definitions have becomes one function, and a long text one file.

use std::collections::{BTreeMap, HashMap};

use super::{
    expr::{Call, Expr, Piece},
    names::{Names, slug},
    print::{flat, quote},
    shorthand::extension,
};

/// Anything shorter reads better in place than behind a name.
const SHORTEST_BLOCK: usize = 72;
const SHORTEST_FILE: usize = 12;

/// Replaces each repeated block by a call, and returns the functions. `prefix` is the path that they are called by.
pub(super) fn extract_blocks(exprs: &mut [&mut Expr], names: &mut Names, prefix: &str) -> Vec<(String, Expr)> {
    let mut counts: HashMap<&Expr, usize> = HashMap::new();
    let mut order = Vec::new();
    let mut stack: Vec<&Expr> = exprs.iter().rev().flat_map(|expr| expr.children().into_iter().rev()).collect();
    while let Some(expr) = stack.pop() {
        // What is inside a repeated block is written only once, so it is counted only once.
        if !expr.result().is_empty() {
            let count = counts.entry(expr).or_default();
            *count += 1;
            if *count > 1 {
                continue;
            }
            order.push(expr);
        }
        stack.extend(expr.children().into_iter().rev());
    }
    order.retain(|expr| counts[expr] > 1 && is_closed(expr) && flat(expr).len() >= SHORTEST_BLOCK);
    let mut blocks: Vec<_> =
        order.into_iter().map(|expr| (names.make(&describe(expr), "block"), expr.clone())).collect();
    let named: HashMap<Expr, String> = blocks.iter().map(|(name, expr)| (expr.clone(), name.clone())).collect();
    let replace_within = |expr: &mut Expr, prefix: &str| {
        for child in expr.children_mut() {
            child.walk_mut(&mut |part| {
                if let Some(name) =
                    Some(&*part).filter(|part| !part.result().is_empty()).and_then(|part| named.get(part))
                {
                    *part = Expr::chain(Call::new(format!("{prefix}{name}"), []), Vec::new(), "");
                }
            });
        }
    };
    exprs.iter_mut().for_each(|expr| replace_within(expr, prefix));
    blocks.iter_mut().for_each(|(_, expr)| replace_within(expr, ""));
    blocks
}

/// Whether it uses no variable of a template.
fn is_closed(expr: &Expr) -> bool {
    let mut is_closed = true;
    expr.walk(&mut |part| {
        is_closed &= match part {
            Expr::Format(pieces) => !pieces.iter().any(|piece| matches!(piece, Piece::Variable(_))),
            Expr::Code(code) => !code.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_'),
            _ => true,
        }
    });
    is_closed
}

/// What it is, and the most telling words of its first text.
fn describe(expr: &Expr) -> String {
    let mut first = None;
    expr.walk(&mut |part| {
        if let (Expr::Text(text, _), None) = (part, first) {
            first = text.lines().map(str::trim).find(|line| {
                !line.starts_with("#!") && !line.starts_with("set ") && line.contains(char::is_alphabetic)
            });
        }
    });
    let line = first.unwrap_or_default();
    let Expr::Chain(chain) = expr else { return String::new() };
    if chain.start.name == "raw" {
        let class = line.split("class=\"").nth(1).unwrap_or(line).split(['"', ' ', '>']).next().unwrap_or_default();
        return class.rsplit('.').next().unwrap_or_default().to_owned();
    }
    let is_address = line.contains('/') && !line.contains(' ');
    let words = if is_address {
        line.trim_end_matches('/').trim_end_matches(".git").rsplit('/').next().unwrap_or(line)
    } else {
        line
    };
    let kind = if chain.start.name.contains("::") { &chain.result } else { &chain.start.name };
    format!("{kind} {}", slug(words, 24))
}

/// Long texts, by their path below `src`.
#[derive(Default)]
pub(super) struct Scripts {
    pub(super) files: BTreeMap<String, String>,
    by_content: HashMap<String, String>,
    names: Option<Names>,
}

impl Scripts {
    /// Moves the long texts of a function named `owner` to files. `up` leads from its module's file to `src`.
    pub(super) fn extract(&mut self, expr: &mut Expr, owner: &str, up: &str) {
        expr.walk_mut(&mut |part| {
            let Expr::Chain(chain) = part else { return };
            for call in [&mut chain.start].into_iter().chain(&mut chain.methods) {
                for argument in &mut call.arguments {
                    let ending = extension(&call.name, argument);
                    let Expr::Text(text, _) = argument else { continue };
                    if text.lines().count() < SHORTEST_FILE {
                        continue;
                    }
                    let file = self.by_content.entry(text.clone()).or_insert_with(|| {
                        let file = format!(
                            "scripts/{}.{ending}",
                            self.names.get_or_insert_with(|| Names::new([])).make(owner, "script")
                        );
                        self.files.insert(file.clone(), text.clone());
                        file
                    });
                    *argument = Expr::Code(format!("include_str!({})", quote(&format!("{up}{file}"))));
                }
            }
        });
    }
}
