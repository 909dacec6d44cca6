//! A component that several definitions have becomes one function, and so does a part of one that is very long.

use std::collections::HashMap;

use super::{
    describe,
    expr::{Call, Expr, Piece},
    print::line_count,
};
use crate::names::{Names, common_words, slug, without_number};

/// Anything shorter reads better in place than behind a name.
const FEWEST_LINES: usize = 3;
const MOST_LINES: usize = 350;

pub(super) struct Block {
    pub(super) name: String,
    pub(super) body: Expr,
    /// Whether it takes a value, `it`, and goes on with its setters.
    pub(super) continues: bool,
}

/// Replaces each repeated block by a call, and returns the functions. Each body comes with the name of what it defines.
pub(super) fn extract_blocks(bodies: &mut [(&str, &mut Expr)], names: &mut Names) -> Vec<Block> {
    let repeated = repeated(bodies);
    let mut counts: HashMap<(&str, String), usize> = HashMap::new();
    let traits: Vec<_> = repeated.iter().map(|(expr, _)| (kind_of(expr), describe::traits(expr))).collect();
    for (kind, own) in &traits {
        for (index, phrase) in own.iter().enumerate().take(60) {
            *counts.entry((kind, phrase.clone())).or_default() += usize::from(!own[..index].contains(phrase));
        }
    }
    let mut blocks = Vec::new();
    for ((expr, users), (kind, traits)) in repeated.iter().zip(&traits) {
        let is_own = |phrase: &&String| counts.get(&(*kind, (*phrase).clone())) == Some(&1);
        let common = common_words(users.iter().copied()).map(|words| format!("{kind} for {}", without_number(&words)));
        let own = traits.iter().filter(is_own).map(|phrase| joined(kind, phrase));
        let by_user = users.iter().map(|user| format!("{kind} as in {}", without_number(user)));
        let candidates = own.clone().take(1).chain(common).chain(own).chain(by_user);
        // What cannot be given a name that says something stays where it is.
        if let Some(name) = names.choose(candidates.filter(|name| !slug(name, 80).ends_with("_block"))) {
            blocks.push(Block { name, body: (*expr).clone(), continues: false });
        }
    }
    let named: HashMap<Expr, String> = blocks.iter().map(|block| (block.body.clone(), block.name.clone())).collect();
    let all = bodies.iter_mut().map(|(_, body)| &mut **body).chain(blocks.iter_mut().map(|block| &mut block.body));
    for child in all.flat_map(Expr::children_mut) {
        child.walk_mut(&mut |part| {
            if let Some(name) = Some(&*part).filter(|part| !part.result().is_empty()).and_then(|part| named.get(part)) {
                *part = call(name, []);
            }
        });
    }
    blocks
}

fn kind_of(expr: &Expr) -> &str {
    if let Expr::Chain(chain) = expr { describe::kind(chain) } else { "" }
}

/// The kind and the phrase, without saying a word twice.
fn joined(kind: &str, phrase: &str) -> String {
    let (kind, phrase) = (slug(kind, 60), slug(phrase, 60));
    let new = phrase.split('_').filter(|word| !kind.split('_').any(|own| own == *word));
    format!("{kind} {}", new.collect::<Vec<_>>().join(" ")).trim_end_matches("with").to_owned()
}

fn call(name: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::chain(Call::new(format!("shared::{name}"), arguments), Vec::new(), "")
}

/// The blocks that are worth a function, each with the names of its users.
fn repeated<'a>(bodies: &'a [(&'a str, &'a mut Expr)]) -> Vec<(&'a Expr, Vec<&'a str>)> {
    let mut users: HashMap<&Expr, Vec<&str>> = HashMap::new();
    let mut order = Vec::new();
    for (user, body) in bodies {
        let mut stack: Vec<&Expr> = body.children().into_iter().rev().collect();
        while let Some(expr) = stack.pop() {
            // What is inside a repeated block is written only once, so it is counted only once.
            if !expr.result().is_empty() {
                let users = users.entry(expr).or_default();
                users.push(user);
                if users.len() > 1 {
                    continue;
                }
                order.push(expr);
            }
            stack.extend(expr.children().into_iter().rev());
        }
    }
    order.retain(|expr| users[expr].len() > 1 && is_closed(expr) && line_count(expr) >= FEWEST_LINES);
    order.into_iter().map(|expr| (expr, users.remove(expr).unwrap_or_default())).collect()
}

/// Whether it uses no variable of a template.
fn is_closed(expr: &Expr) -> bool {
    let mut is_closed = true;
    expr.walk(&mut |part| {
        is_closed &= match part {
            Expr::Format(pieces) => !pieces.iter().any(|piece| matches!(piece, Piece::Variable(_))),
            Expr::Variable(_) => false,
            _ => true,
        }
    });
    is_closed
}

/// Moves runs of setters out of a body that would not fit in a file, the innermost first.
pub(super) fn shorten(expr: &mut Expr, owner: &str, names: &mut Names, blocks: &mut Vec<Block>) {
    if line_count(expr) <= MOST_LINES {
        return;
    }
    for child in expr.children_mut() {
        shorten(child, owner, names, blocks);
    }
    while line_count(expr) > MOST_LINES {
        let Expr::Chain(chain) = expr else { return };
        let (result, start) = (chain.result.clone(), Call::new("it", []));
        // A conversion at the end of the chain has changed its type.
        if matches!(result.as_str(), "" | "Element") {
            return;
        }
        let lines = |method: &Call| line_count(&Expr::chain(method.clone(), Vec::new(), ""));
        let is_movable = |method: &Call| method.arguments.iter().all(is_closed) && method.name != "apply";
        let Some(first) = chain.methods.iter().position(is_movable) else { return };
        let mut total = 0;
        let run = chain.methods[first..].iter().take_while(|method| {
            let is_first = total == 0;
            total += lines(method);
            is_movable(method) && (is_first || total <= MOST_LINES * 3 / 4)
        });
        let run: Vec<_> = run.cloned().collect();
        let (count, what) =
            (run.len(), run.iter().max_by_key(|it| run.iter().filter(|other| other.name == it.name).count()));
        let what = format!("{owner} {}", what.map_or("", |method| &method.name));
        let body = Expr::chain(start, run, result.clone());
        let from = describe::traits(&body).into_iter().map(|phrase| format!("from {phrase}"));
        let name = names.make_with(&what, "settings", from);
        if result.starts_with("Definition<") {
            chain.methods.splice(first..first + count, [Call::new("apply", [Expr::Code(format!("shared::{name}"))])]);
        } else {
            let later = chain.methods.split_off(first).split_off(count);
            let start = Call::new(format!("shared::{name}"), [Expr::Chain(chain.clone())]);
            *expr = Expr::chain(start, later, result);
        }
        blocks.push(Block { name, body, continues: true });
    }
}
