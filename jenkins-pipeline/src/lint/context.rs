//! What every rule works with.

use std::{collections::HashSet, ops::Range};

use crate::{
    Catalog, Rule, Severity,
    problem::Finding,
    syntax::{Call, Kind, Node, span},
};

pub(super) struct Context<'a> {
    pub(super) source: &'a str,
    pub(super) catalog: &'a Catalog,
    /// The catalog is a controller's own, so what it lacks does not exist.
    pub(super) is_complete: bool,
    /// The file's own methods and variables, any of which may be called.
    pub(super) defined: HashSet<String>,
    /// Where the calls start that the declarative rules have judged.
    pub(super) judged: HashSet<usize>,
    /// Jenkins does not check free Groovy, so what is found there is only a warning.
    pub(super) severity: Severity,
    pub(super) findings: Vec<Finding>,
}

/// The candidate that `word` is most likely a slip for, within `most` edits.
pub(super) fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>, most: usize) -> Option<&'a str> {
    let word = word.to_lowercase();
    let close = candidates.into_iter().filter(|candidate| candidate.len().abs_diff(word.len()) <= most);
    let distances = close.map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    distances.min().filter(|(distance, _)| *distance <= most).map(|(_, candidate)| candidate)
}

/// As `nearest`, but so close that it is hardly a name in its own right.
pub(super) fn near_miss<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let most = match word.len() {
        0..=2 => 0,
        3..=11 => 1,
        _ => 2,
    };
    nearest(word, candidates, most)
}

/// The likeliest candidate, or else all of them if they are few.
pub(super) fn suggestion<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str> + Clone) -> Option<String> {
    if let Some(nearest) = nearest(word, candidates.clone(), (word.len() / 2).clamp(1, 4)) {
        return Some(format!("did you mean `{nearest}`?"));
    }
    let all: Vec<_> = candidates.into_iter().collect();
    (1..=16).contains(&all.len()).then(|| format!("there are `{}`", all.join("`, `")))
}

impl<'a> Context<'a> {
    pub(super) fn new(source: &'a str, root: &Node, catalog: Option<&'a Catalog>) -> Self {
        let mut defined = HashSet::new();
        for node in root.descendants() {
            match node.kind() {
                Kind::Method | Kind::Declaration | Kind::Import => {
                    let tokens = node.children_with_tokens().filter_map(|child| child.into_token());
                    defined
                        .extend(tokens.filter(|token| token.kind() == Kind::Identifier).map(|name| name.to_string()));
                }
                Kind::Assignment => defined.extend(node.first_child().and_then(|target| Call::word(&target))),
                _ => {}
            }
        }
        let (is_complete, catalog) = (catalog.is_some(), catalog.unwrap_or(Catalog::common()));
        Self {
            source,
            catalog,
            is_complete,
            defined,
            judged: HashSet::new(),
            severity: Severity::Error,
            findings: Vec::new(),
        }
    }

    fn report(&mut self, finding: Finding) -> &mut Finding {
        let index = self.findings.len();
        self.findings.push(finding);
        &mut self.findings[index]
    }

    pub(super) fn error(&mut self, rule: Rule, at: &Range<usize>, message: impl Into<String>) -> &mut Finding {
        self.report(Finding { severity: self.severity, ..Finding::error(rule, at.clone(), message.into()) })
    }

    pub(super) fn warn(&mut self, rule: Rule, at: &Range<usize>, message: impl Into<String>) -> &mut Finding {
        self.report(Finding { severity: Severity::Warning, ..Finding::error(rule, at.clone(), message.into()) })
    }

    /// A statement that has to be a call by name; `what` says of what.
    pub(super) fn named_call(&mut self, statement: &Node, what: &str) -> Option<(String, Call)> {
        let Some(call) = Call::of(statement) else {
            let finding = self.error(Rule::Structure, &span(statement), format!("expected {what}"));
            if statement.kind() == Kind::Name {
                finding.help(format!("`{statement}` needs a value, `()` or a block"));
            }
            return None;
        };
        self.judged.insert(call.head.start);
        if call.name.is_none() {
            self.error(Rule::Structure, &call.head, format!("expected {what}, found a call on an object"));
        }
        Some((call.name.clone()?, call))
    }

    /// The statements of a section that needs a block with something in it.
    pub(super) fn contents(&mut self, section: &Call) -> Vec<Node> {
        let (name, statements) = (&self.source[section.head.clone()], section.body().collect::<Vec<_>>());
        if section.block.is_none() {
            self.error(Rule::Structure, &section.head, format!("`{name}` needs a block"))
                .help(format!("write `{name} {{ … }}`"));
        } else if statements.is_empty() {
            self.error(Rule::MissingSection, &section.head, format!("`{name}` is empty")).help("fill it or remove it");
        }
        statements
    }

    /// The sections of a block, each at most once and one of `known`. The flag says that all of them were.
    pub(super) fn sections(&mut self, owner: &Call, known: &[&str]) -> (Vec<(String, Call)>, bool) {
        let (owner_name, mut sections) = (&self.source[owner.head.clone()], Vec::<(String, Call)>::new());
        let mut all_known = true;
        for statement in owner.body() {
            let Some((name, call)) = self.named_call(&statement, &format!("a section of `{owner_name}`")) else {
                all_known = false;
                continue;
            };
            if !known.contains(&name.as_str()) {
                all_known = false;
                let help = match name.as_str() {
                    "properties" | "jobProperties" | "wrappers" => Some("use `options`".to_owned()),
                    "notifications" | "postBuild" => Some("use `post`".to_owned()),
                    "stage" => Some("a stage goes in `stages { … }`".to_owned()),
                    _ if self.step_signature(&name).is_some() => {
                        Some("a step goes in a stage's `steps { … }`".to_owned())
                    }
                    _ => suggestion(&name, known.iter().copied()),
                };
                self.error(Rule::UnknownSection, &call.head, format!("`{owner_name}` has no section `{name}`")).help =
                    help;
            } else if sections.iter().any(|(earlier, _)| *earlier == name) {
                self.error(Rule::Duplicate, &call.head, format!("`{name}` is here twice")).help("merge the two");
            } else {
                sections.push((name, call));
            }
        }
        (sections, all_known)
    }

    pub(super) fn require(&mut self, owner: &Call, section: &str, example: &str) {
        let is_meant = |statement: Node| {
            let name = Call::of(&statement).and_then(|call| call.name).or_else(|| Call::word(&statement));
            // A misspelt section has its own error.
            name.is_some_and(|name| name == section || (name != "stage" && near_miss(&name, [section]).is_some()))
        };
        if !owner.body().any(is_meant) {
            let message = format!("`{}` needs the section `{section}`", &self.source[owner.head.clone()]);
            self.error(Rule::MissingSection, &owner.head, message).help(format!("add one, such as `{example}`"));
        }
    }

    pub(super) fn unique(&mut self, seen: &mut HashSet<String>, what: &str, name: &str, at: &Range<usize>) {
        if !seen.insert(name.to_owned()) {
            self.error(Rule::Duplicate, at, format!("the {what} `{name}` is here twice"));
        }
    }

    /// The value of a setting such as `label 'linux'`. Named arguments count as one value, a map.
    pub(super) fn single_value(&mut self, call: &Call) -> Option<Node> {
        let unnamed = call.arguments.iter().filter(|argument| argument.key.is_none());
        let values: Vec<_> = unnamed.map(|argument| argument.value.clone()).chain(call.block.clone()).collect();
        if values.len() + usize::from(call.arguments.iter().any(|argument| argument.key.is_some())) != 1 {
            self.error(Rule::Argument, &call.head, format!("`{}` takes one value", &self.source[call.head.clone()]));
            return None;
        }
        let value = values.into_iter().next()?;
        self.value(&value);
        Some(value)
    }
}
