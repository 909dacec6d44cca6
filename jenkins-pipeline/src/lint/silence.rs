//! `// lint: allow RULE` for one line, and `// lint: allow-file RULE` for all of them.

use std::{collections::HashMap, ops::Range};

use super::context::suggestion;
use crate::{
    Rule, Severity,
    problem::Finding,
    syntax::{Kind, Node, Token},
};

pub(super) fn apply(mut findings: Vec<Finding>, source: &str, root: &Node) -> Vec<Finding> {
    if !source.contains("lint:") {
        return findings;
    }
    let mut silenced = HashMap::<Rule, Vec<Range<usize>>>::new();
    let tokens: Vec<_> = root.descendants_with_tokens().filter_map(|element| element.into_token()).collect();
    let mut waiting = Vec::new();
    for line in tokens.split_inclusive(|token| token.kind() == Kind::Newline) {
        for comment in line.iter().filter(|token| token.kind() == Kind::Comment) {
            let Some((is_for_file, ids)) = directive(comment.text()) else { continue };
            for id in ids {
                match Rule::ALL.iter().find(|rule| rule.id() == id) {
                    Some(rule) if is_for_file => silenced.entry(*rule).or_default().push(0..usize::MAX),
                    Some(rule) => waiting.push(*rule),
                    None => findings.push(unknown_rule(id, comment)),
                }
            }
        }
        // A comment on a line of its own is about the next line of code.
        if let ([first, .., last] | [first @ last], true) = (line, line.iter().any(|token| !token.kind().is_trivia())) {
            let place: Range<usize> = first.text_range().cover(last.text_range()).into();
            waiting.drain(..).for_each(|rule| silenced.entry(rule).or_default().push(place.clone()));
        }
    }
    findings.retain(|finding| {
        !silenced
            .get(&finding.rule)
            .is_some_and(|places| places.iter().any(|place| place.contains(&finding.span.start)))
    });
    findings
}

/// Whether the comment is for the whole file, and the rules that it names. A reason may follow ` -- `.
fn directive(comment: &str) -> Option<(bool, impl Iterator<Item = &str>)> {
    let text = comment.get(2..)?.trim_end_matches("*/").trim().strip_prefix("lint:")?;
    let mut words = text.split([' ', '\t', ',']).filter(|word| !word.is_empty()).take_while(|word| *word != "--");
    let verb = words.next().filter(|verb| matches!(*verb, "allow" | "allow-file"))?;
    Some((verb == "allow-file", words))
}

fn unknown_rule(id: &str, comment: &Token) -> Finding {
    let error = Finding::error(Rule::UnknownRule, comment.text_range().into(), format!("there is no rule `{id}`"));
    Finding { severity: Severity::Warning, help: suggestion(id, Rule::ALL.iter().map(|rule| rule.id())), ..error }
}
