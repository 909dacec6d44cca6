//! Definitions that differ only in a few values become one function, and a row of arguments each.

use std::{
    collections::HashMap,
    hash::{DefaultHasher, Hash, Hasher},
};

use jenkins_model::ItemPath;

use super::{
    expr::{Expr, Piece},
    names::{Names, slug},
    print::flat,
};

const MOST_ARGUMENTS: usize = 6;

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

impl Variable {
    pub(super) fn argument(&self, row: usize) -> Expr {
        let value = self.values[row].clone();
        if self.rust_type.is_some() { Expr::Code(value) } else { Expr::Text(value, "") }
    }
}

/// `reserved` has the names that a variable must not hide.
pub(super) fn find(definitions: &[(&ItemPath, Expr)], reserved: &Names, names: &mut Names) -> Vec<Template> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut by_shape = HashMap::new();
    for (index, (path, expr)) in definitions.iter().enumerate() {
        let next = groups.len();
        let group = *by_shape.entry((path.parent().is_some(), shape(expr))).or_insert(next);
        groups.resize(groups.len().max(group + 1), Vec::new());
        groups[group].push(index);
    }
    let mut templates = Vec::new();
    groups.reverse();
    while let Some(members) = groups.pop() {
        // A few one-line definitions read better as they are.
        if members.len() < 2 || (members.len() < 4 && flat(&definitions[members[0]].1).len() < 100) {
            continue;
        }
        let columns = Columns::of(definitions, &members);
        match columns.template(definitions, &members, reserved) {
            Some(mut template) => {
                // A variable must not hide a function either, where all is in one module.
                template.variables.iter().for_each(|variable| names.reserve(&variable.name));
                template.name = names.make(&common_name(definitions, &members), "template");
                templates.push(template);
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
            replacements.insert(place, draft.express(first, values)?);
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

    /// Divides members that differ in too much, by the value that the most of them share.
    fn split(&self, members: &[usize]) -> Vec<Vec<usize>> {
        let parts = |place: &usize| {
            let mut parts: Vec<Vec<usize>> = Vec::new();
            let mut by_value = HashMap::new();
            for (value, &member) in self.0[*place].1.iter().zip(members) {
                let next = parts.len();
                let part = *by_value.entry(*value).or_insert(next);
                parts.resize(parts.len().max(part + 1), Vec::new());
                parts[part].push(member);
            }
            parts
        };
        self.varying().iter().rev().map(parts).min_by_key(Vec::len).unwrap_or_default()
    }
}

struct Draft {
    variables: Vec<Variable>,
    names: Names,
}

impl Draft {
    fn add(&mut self, field: &str, rust_type: Option<&'static str>, values: Vec<String>) -> String {
        let name = self.names.make(field, "value");
        self.variables.push(Variable { name: name.clone(), rust_type, values });
        name
    }

    /// A text that is one variable, unless it never varies.
    fn whole(&mut self, field: &str, values: Vec<String>) -> Piece {
        if values.iter().all(|value| *value == values[0]) {
            Piece::Text(values[0].clone())
        } else {
            Piece::Variable(self.add(field, None, values))
        }
    }

    /// An expression that gives each member its value, from the variables so far or else with a new one.
    fn express(&mut self, first: &Expr, values: &[&str]) -> Option<Expr> {
        let owned = |values: &[&str]| values.iter().map(|value| (*value).to_owned()).collect();
        let has_room = self.variables.len() < MOST_ARGUMENTS;
        let field = match first {
            Expr::Literal(_, rust_type, field) => {
                let same = self
                    .variables
                    .iter()
                    .find(|variable| variable.rust_type == Some(*rust_type) && variable.values == values);
                let name = same.map(|variable| variable.name.clone());
                return name
                    .or_else(|| has_room.then(|| self.add(field, Some(*rust_type), owned(values))))
                    .map(Expr::Code);
            }
            Expr::Text(_, field) => field,
            _ => return None,
        };
        // One member's value may contain a variable's by chance, so a few are tried.
        if let Some(pieces) = (0..values.len().min(3))
            .map(|row| self.pattern(values[row], row))
            .find(|pieces| self.yields(pieces, values))
        {
            return Some(text_of(pieces));
        }
        let (prefix, suffix) = common_ends(values);
        let middles: Vec<_> = values.iter().map(|value| &value[prefix.len()..value.len() - suffix.len()]).collect();
        if !has_room || middles.iter().any(|middle| middle.contains('\n') || middle.len() > 100) {
            return None;
        }
        let variable = Piece::Variable(self.add(field, None, owned(&middles)));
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
    if let [Piece::Variable(name)] = &pieces[..] { Expr::Code(name.clone()) } else { Expr::Format(pieces) }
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

/// The words that all members' names share, or else the first one's name.
fn common_name(definitions: &[(&ItemPath, Expr)], members: &[usize]) -> String {
    let names: Vec<_> = members.iter().map(|&member| slug(definitions[member].0.name(), 200)).collect();
    let shared: Vec<_> =
        names[0].split('_').filter(|word| names.iter().all(|name| name.split('_').any(|own| own == *word))).collect();
    if shared.concat().len() < 2 { format!("like {}", names[0]) } else { shared.join(" ") }
}
