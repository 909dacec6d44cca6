//! Definitions that differ only in a few values become one function, and a row of arguments each.

use std::{
    collections::HashMap,
    hash::{DefaultHasher, Hash, Hasher},
};

use jenkins_model::ItemPath;

use super::{
    describe,
    expr::{Expr, Piece},
    print::flat,
};
use crate::group::grouped;
use crate::names::{Names, common_words, is_personal, slug, telling_words, without_number};

const MOST_ARGUMENTS: usize = 6;
const SHORTEST_COMMON_TEXT: usize = 12;

pub(super) struct Template {
    pub(super) name: String,
    pub(super) body: Expr,
    pub(super) variables: Vec<Variable>,
    /// The indices of the definitions that it stands for.
    pub(super) members: Vec<usize>,
}

pub(super) struct Variable {
    pub(super) name: String,
    /// `None` for text.
    pub(super) rust_type: Option<&'static str>,
    /// Its value for each member.
    pub(super) values: Vec<String>,
}

impl Template {
    /// The name of the first of these rows' definitions, in snake case.
    pub(super) fn first_name(&self, rows: &[usize]) -> String {
        let names = self.variables.iter().find(|variable| variable.name == "name");
        names.zip(rows.first()).map_or_else(|| self.name.clone(), |(names, &row)| slug(&names.values[row], 60))
    }
}

impl Variable {
    pub(super) fn argument(&self, row: usize) -> Expr {
        let value = self.values[row].clone();
        if self.rust_type.is_some() { Expr::Code(value) } else { Expr::Text(value, "".into()) }
    }
}

/// `reserved` has the names that a variable must not hide.
pub(super) fn find(definitions: &[(&ItemPath, Expr)], reserved: &Names, names: &mut Names) -> Vec<Template> {
    let mut groups = grouped(0..definitions.len(), |&index| {
        let (path, expr) = &definitions[index];
        (path.parent().is_some(), shape(expr))
    });
    let mut templates = Vec::new();
    groups.reverse();
    while let Some(members) = groups.pop() {
        // A few one-line definitions read better as they are.
        let first = &definitions[members[0]].1;
        let is_bare =
            matches!(first, Expr::Chain(chain) if chain.methods.is_empty() && chain.start.arguments.len() == 1);
        if members.len() < 2 || is_bare || (members.len() < 4 && flat(first).len() < 100) {
            continue;
        }
        let columns = Columns::of(definitions, &members);
        match columns.template(definitions, &members, reserved) {
            Some(mut template) => {
                // A variable must not hide a function either, where all is in one module.
                template.variables.iter().for_each(|variable| names.reserve(&variable.name));
                if let Some(name) = names.choose(candidates(definitions, &members, &template.body)) {
                    template.name = name;
                    templates.push(template);
                }
            }
            None => groups.extend(columns.split(&members).into_iter().rev()),
        }
    }
    templates
}

/// The definition with all its values left out.
fn shape(expr: &Expr) -> u64 {
    let mut blank = expr.clone();
    blank.walk_mut(&mut |part| {
        if let Expr::Text(value, _) | Expr::Literal(value, ..) = part {
            value.clear();
        }
    });
    let mut hasher = DefaultHasher::new();
    blank.hash(&mut hasher);
    hasher.finish()
}

/// For each place that holds a value, the first member's expression there and every member's value.
struct Columns<'a>(Vec<(&'a Expr, Vec<&'a str>)>);

impl<'a> Columns<'a> {
    fn of(definitions: &'a [(&ItemPath, Expr)], members: &[usize]) -> Self {
        let mut columns: Vec<(&Expr, Vec<&str>)> = Vec::new();
        for &member in members {
            let mut place = 0;
            definitions[member].1.walk(&mut |part| {
                let Some(value) = part.value() else { return };
                match columns.get_mut(place) {
                    Some((_, values)) => values.push(value),
                    None => columns.push((part, vec![value])),
                }
                place += 1;
            });
        }
        Self(columns)
    }

    /// The places whose values differ, except the path, shortest first: short values are what long ones are made of.
    fn varying(&self) -> Vec<usize> {
        let mut places: Vec<_> = (1..self.0.len())
            .filter(|&place| self.0[place].1.iter().any(|value| *value != self.0[place].1[0]))
            .collect();
        places.sort_by_key(|&place| self.0[place].1.iter().map(|value| value.len()).sum::<usize>());
        places
    }

    fn template(&self, definitions: &[(&ItemPath, Expr)], members: &[usize], reserved: &Names) -> Option<Template> {
        let mut draft = Draft { variables: Vec::new(), names: reserved.clone() };
        let paths = || members.iter().map(|&member| definitions[member].0);
        let mut path = Vec::new();
        if paths().all(|path| path.parent().is_some()) {
            path.push(
                draft.whole("parent", paths().filter_map(ItemPath::parent).map(|parent| parent.to_string()).collect()),
            );
            path.push(Piece::Text("/".into()));
        }
        path.push(draft.whole("name", paths().map(|path| path.name().to_owned()).collect()));
        let mut replacements = HashMap::from([(0, text_of(path))]);
        for place in self.varying() {
            let (first, values) = &self.0[place];
            replacements
                .insert(place, draft.express(first, values, &self.names_for(&definitions[members[0]].1, first))?);
        }
        let mut body = definitions[members[0]].1.clone();
        let mut place = 0;
        body.walk_mut(&mut |part| {
            if part.value().is_some() {
                *part = replacements.remove(&place).unwrap_or_else(|| part.clone());
                place += 1;
            }
        });
        Some(Template { name: String::new(), body, variables: draft.variables, members: members.to_vec() })
    }

    /// What to call the variable for `value`, a part of `root`: its field, with what holds that where the field says little.
    fn names_for(&self, root: &Expr, value: &Expr) -> Vec<String> {
        let (Expr::Text(_, field) | Expr::Literal(_, _, field)) = value else { return Vec::new() };
        let is_fixed = |text: &Expr| {
            self.0.iter().any(|(own, values)| std::ptr::eq(*own, text) && values.iter().all(|it| *it == values[0]))
        };
        let mut holders = Vec::new();
        root.walk(&mut |part| {
            let Expr::Chain(chain) = part else { return };
            let mut holds = false;
            part.walk(&mut |inner| holds |= std::ptr::eq(inner, value));
            if holds && !std::ptr::eq(part, root) && chain.start.name != "env_secret" {
                holders.push(describe::kind(chain).to_owned());
                // A parameter's name says what its value is.
                if let Some(first @ Expr::Text(text, label)) = chain.start.arguments.first()
                    && is_fixed(first)
                    && !is_personal(label)
                {
                    holders.extend(telling_words(text));
                }
            }
        });
        let mut names: Vec<_> = holders.iter().rev().map(|holder| format!("{holder} {field}")).collect();
        let says_little = ["name", "value", "default_value", "id", "key", "spec", "text", "xml"].contains(&&**field);
        names.insert(
            if says_little || (field == "description" && !names.is_empty()) { names.len() } else { 0 },
            field.to_string(),
        );
        names.extend(["other", "further"].map(|word| format!("{word} {field}")));
        names
    }

    /// Divides members that differ in too much, by the value that the most of them share.
    fn split(&self, members: &[usize]) -> Vec<Vec<usize>> {
        let parts = |&place: &usize| grouped(0..members.len(), |&row| self.0[place].1[row]);
        let fewest = self.varying().iter().rev().map(parts).min_by_key(Vec::len).unwrap_or_default();
        fewest.into_iter().map(|rows| rows.into_iter().map(|row| members[row]).collect()).collect()
    }
}

struct Draft {
    variables: Vec<Variable>,
    names: Names,
}

impl Draft {
    fn add(&mut self, names: &[String], rust_type: Option<&'static str>, values: Vec<String>) -> Option<String> {
        let name = self.names.choose(names.iter().filter(|_| self.variables.len() < MOST_ARGUMENTS))?;
        self.variables.push(Variable { name: name.clone(), rust_type, values });
        Some(name)
    }

    /// A text that is one variable, unless it never varies.
    fn whole(&mut self, field: &str, values: Vec<String>) -> Piece {
        if values.iter().all(|value| *value == values[0]) {
            Piece::Text(values[0].clone())
        } else {
            self.names.reserve(field);
            self.variables.push(Variable { name: field.to_owned(), rust_type: None, values });
            Piece::Variable(field.to_owned())
        }
    }

    /// An expression that gives each member its value, from the variables so far or else with a new one.
    fn express(&mut self, first: &Expr, values: &[&str], names: &[String]) -> Option<Expr> {
        let owned = |values: &[&str]| values.iter().map(|value| (*value).to_owned()).collect();
        if let Expr::Literal(_, rust_type, _) = first {
            return self.add(names, Some(*rust_type), owned(values)).map(Expr::Variable);
        }
        // The name of a secret's variable is searched for, and `env_secret` takes no `String`.
        if matches!(first, Expr::Text(_, label) if label.ends_with("_variable")) {
            return self.add(names, None, owned(values)).map(Expr::Variable);
        }
        // One member's value may contain a variable's by chance, so a few are tried.
        if let Some(pieces) = (0..values.len().min(3))
            .map(|row| self.pattern(values[row], row))
            .find(|pieces| self.yields(pieces, values))
        {
            return Some(text_of(pieces));
        }
        // A value that is mostly its own, such as a schedule or an encrypted secret, reads better whole.
        let (prefix, suffix) = Some(common_ends(values))
            .filter(|(prefix, suffix)| prefix.len() + suffix.len() >= SHORTEST_COMMON_TEXT)
            .unwrap_or_default();
        let middles: Vec<_> = values.iter().map(|value| &value[prefix.len()..value.len() - suffix.len()]).collect();
        if middles.iter().any(|middle| middle.contains('\n') || middle.len() > 100) {
            return None;
        }
        let names: Vec<_> = part_name(prefix, suffix).into_iter().chain(names.iter().cloned()).collect();
        let variable = Piece::Variable(self.add(&names, None, owned(&middles))?);
        Some(text_of(vec![Piece::Text(prefix.to_owned()), variable, Piece::Text(suffix.to_owned())]))
    }

    /// `text`, with a variable wherever its value for this row occurs.
    fn pattern(&self, text: &str, row: usize) -> Vec<Piece> {
        let mut variables: Vec<_> = self
            .variables
            .iter()
            .filter(|variable| variable.rust_type.is_none() && !variable.values[row].is_empty())
            .collect();
        variables.sort_by_key(|variable| std::cmp::Reverse(variable.values[row].len()));
        variables.iter().fold(vec![Piece::Text(text.to_owned())], |pieces, variable| {
            let cut = |piece: Piece| match piece {
                Piece::Text(text) => {
                    let between = text
                        .split(&variable.values[row])
                        .flat_map(|part| [Piece::Variable(variable.name.clone()), Piece::Text(part.to_owned())]);
                    between.skip(1).collect()
                }
                other => vec![other],
            };
            pieces.into_iter().flat_map(cut).collect()
        })
    }

    fn yields(&self, pieces: &[Piece], values: &[&str]) -> bool {
        values.iter().enumerate().all(|(row, value)| {
            let rest = pieces.iter().try_fold(*value, |rest, piece| match piece {
                Piece::Text(text) => rest.strip_prefix(text.as_str()),
                Piece::Variable(name) | Piece::Code(name) => rest
                    .strip_prefix(self.variables.iter().find(|variable| variable.name == *name)?.values[row].as_str()),
            });
            rest == Some("")
        })
    }
}

fn text_of(mut pieces: Vec<Piece>) -> Expr {
    pieces.retain(|piece| *piece != Piece::Text(String::new()));
    if let [Piece::Variable(name)] = &pieces[..] { Expr::Variable(name.clone()) } else { Expr::Format(pieces) }
}

/// What all values start and end with, cut back to whole words.
fn common_ends<'a>(values: &[&'a str]) -> (&'a str, &'a str) {
    let is_word = |c: char| c.is_alphanumeric();
    let prefix = values.iter().fold(values[0], |prefix, value| {
        &prefix[..prefix.chars().zip(value.chars()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum()]
    });
    let prefix = prefix.trim_end_matches(is_word);
    let suffix = values.iter().map(|value| &value[prefix.len()..]).fold(&values[0][prefix.len()..], |suffix, value| {
        let length: usize =
            suffix.chars().rev().zip(value.chars().rev()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum();
        &suffix[suffix.len() - length..]
    });
    (prefix, suffix.trim_start_matches(is_word))
}

/// What the text around a part says that it is: `--region {}`, `TARGET={}`, or a repository's address.
fn part_name(prefix: &str, suffix: &str) -> Option<String> {
    if suffix == ".git" {
        return Some("repository".into());
    }
    let before = prefix.trim_end_matches(['"', '\'']);
    let word = before.strip_suffix(['=', ' '])?.rsplit(char::is_whitespace).next()?;
    telling_words(word).filter(|_| before.ends_with('=') || word.starts_with("--"))
}

/// The words that all members' names share, with more to tell it from other templates, or else a member's name.
fn candidates(definitions: &[(&ItemPath, Expr)], members: &[usize], body: &Expr) -> Vec<String> {
    let paths = || members.iter().map(|&member| definitions[member].0);
    let kind = if let Expr::Chain(chain) = body { describe::kind(chain) } else { "" };
    let mut candidates = Vec::new();
    if let Some(common) = common_words(paths().map(ItemPath::name)) {
        candidates.extend([common.clone(), format!("{common} {kind}")]);
        candidates.extend(describe::traits(body).iter().take(8).map(|phrase| format!("{common} {phrase}")));
    }
    candidates.extend(paths().map(|path| format!("{kind} like {}", without_number(path.name()))));
    candidates.extend(paths().map(|path| format!("{kind} like {}", without_number(path.as_str()))));
    candidates
}
