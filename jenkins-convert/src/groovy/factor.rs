//! Takes repetition out of a script: alike items become a loop, and a block that several have becomes a closure.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

use heck::ToLowerCamelCase;

use super::code::Statement;
use crate::group::grouped;
use crate::names::{Names, is_personal, telling_words, without_number};

const FEWEST_ROWS: usize = 3;
/// The rows of a loop are code of the method that it is in.
const MOST_ROWS: usize = 150;
const MOST_COLUMNS: usize = 6;
const LONGEST_VALUE: usize = 120;
const FEWEST_LINES: usize = 6;

/// `items` are in stages, such as the folders of one depth. Only the order of the stages is kept.
pub(super) fn factored(stages: Vec<Vec<Statement>>) -> Vec<Statement> {
    // A local variable would take the calls of a method or an element of its name.
    let is_free = |name: &&str| !stages.iter().flatten().any(|item| item.any(&|it| mentions(&it.head, name)));
    let row = ["row", "eachRow", "rowOfLoop"].into_iter().find(is_free);
    let shared = ["shared", "sharedBlocks", "blocksInCommon"].into_iter().find(is_free);
    let mut items: Vec<_> = match row {
        Some(row) => stages.into_iter().flat_map(|stage| looped(stage, row)).collect(),
        None => stages.concat(),
    };
    let mut script = shared.map_or_else(Vec::new, |shared| closures(&mut items, shared, row.unwrap_or_default()));
    script.append(&mut items);
    script
}

/// Whether code has the word outside its texts, or as a quoted name of a method.
fn mentions(head: &str, word: &str) -> bool {
    head.contains(word) && outside(head, &literals(head)).split(|c: char| !c.is_alphanumeric()).any(|own| own == word)
}

fn outside(head: &str, spans: &[Range<usize>]) -> String {
    let (mut rest, mut end) = (String::new(), 0);
    for span in spans {
        rest.extend([&head[end..span.start], "\0"]);
        end = span.end;
    }
    rest + &head[end..]
}

/// The string literals of a line of code, with their quotes.
fn literals(head: &str) -> Vec<Range<usize>> {
    let (mut spans, mut next) = (Vec::new(), 0);
    while let Some(start) = head[next..].find('\'').map(|found| next + found) {
        let quotes: &[u8] = if head[start..].starts_with("'''") { b"'''" } else { b"'" };
        next = start + quotes.len();
        while let Some(rest) = head.as_bytes().get(next..).filter(|rest| !rest.is_empty() && !rest.starts_with(quotes))
        {
            next += if rest.starts_with(b"\\") { 2 } else { 1 };
        }
        next = head.len().min(next + quotes.len());
        spans.push(start..next);
    }
    spans
}

/// The literals that a variable can stand for: short, whole arguments.
fn arguments(head: &str) -> Vec<Range<usize>> {
    let is_argument = |span: &Range<usize>| {
        ["(", ", ", ": ", "["].iter().any(|before| head[..span.start].ends_with(before))
            && head[span.end..].starts_with([')', ',', ']'])
            && span.len() <= LONGEST_VALUE
            && !head[span.clone()].contains('\n')
    };
    literals(head).into_iter().filter(is_argument).collect()
}

/// An item without its arguments, and those, each with the method that takes it and the block that this is in.
struct Parts {
    item: Statement,
    shape: String,
    values: Vec<String>,
    methods: Vec<[String; 2]>,
}

impl Parts {
    fn of(item: Statement) -> Self {
        let mut parts = Self { item: item.clone(), shape: String::new(), values: Vec::new(), methods: Vec::new() };
        parts.add(&item, "");
        parts
    }

    fn add(&mut self, statement: &Statement, outer: &str) {
        let (head, spans) = (&statement.head, arguments(&statement.head));
        self.shape.extend([&outside(head, &spans), "{"]);
        for span in spans {
            let method = method_in(&head[..span.start]);
            // The first argument of a parameter or an entry says what the others are.
            let first = self.values.last().filter(|_| head[..span.start].ends_with("', ") && !is_personal(method));
            self.methods.push([first.and_then(|it| telling_words(it)).unwrap_or(method.into()), outer.to_owned()]);
            self.values.push(head[span].to_owned());
        }
        for inner in &statement.body {
            self.add(inner, method_in(head));
        }
        self.shape.extend(["}", statement.tail]);
    }
}

/// The last word before the arguments.
fn method_in(head: &str) -> &str {
    let call = head.split('(').next().unwrap_or(head);
    call.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()).unwrap_or_default()
}

fn looped(items: Vec<Statement>, row: &str) -> Vec<Statement> {
    let mut pending = grouped(items.into_iter().map(Parts::of), |parts| parts.shape.clone());
    let mut statements = Vec::new();
    pending.reverse();
    while let Some(group) = pending.pop() {
        if group.len() < FEWEST_ROWS {
            statements.extend(group.into_iter().map(|parts| parts.item));
            continue;
        }
        let column = |place: usize| group.iter().map(|parts| parts.values[place].as_str()).collect::<Vec<_>>();
        let varying: Vec<_> = (0..group[0].values.len())
            .filter(|&place| group.iter().any(|it| it.values[place] != group[0].values[place]))
            .collect();
        match keys(&group[0], &varying, column) {
            Some(keys) => statements.extend(group.chunks(MOST_ROWS).map(|rows| each(rows, &keys, row))),
            None => {
                // Those that share the commonest value may differ in few enough.
                let kinds = |&place: &usize| column(place).into_iter().collect::<HashSet<_>>().len();
                match varying.iter().copied().min_by_key(kinds) {
                    Some(place) => {
                        pending.extend(grouped(group, |parts| parts.values[place].clone()).into_iter().rev())
                    }
                    None => statements.extend(group.into_iter().map(|parts| parts.item)),
                }
            }
        }
    }
    statements
}

/// The key in a row for each place that varies. Places that always agree have the same.
fn keys<'a>(first: &Parts, varying: &[usize], column: impl Fn(usize) -> Vec<&'a str>) -> Option<Vec<(usize, String)>> {
    let (mut names, mut by_column) = (Names::apart_from(["class", "meta_class"]), HashMap::new());
    let mut keys = Vec::new();
    for &place in varying {
        let [method, outer] = &first.methods[place];
        let (own, longer) = (if place == 0 { "name" } else { method }, format!("{outer} {method}"));
        let key =
            by_column.entry(column(place)).or_insert_with(|| names.choose([own, &longer, &format!("other {own}")]));
        keys.push((place, key.as_ref()?.to_lower_camel_case()));
    }
    (1..=MOST_COLUMNS).contains(&by_column.len()).then_some(keys)
}

fn each(rows: &[Parts], keys: &[(usize, String)], row: &str) -> Statement {
    let is_first = |&(index, (_, key)): &(usize, &(usize, String))| keys[..index].iter().all(|(_, other)| other != key);
    let columns: Vec<_> = keys.iter().enumerate().filter(is_first).map(|(_, column)| column).collect();
    let mut head = String::from("[\n");
    for parts in rows {
        let cells = columns.iter().map(|(place, key)| format!("{key}: {}", parts.values[*place]));
        head.push_str(&format!("    [{}],\n", cells.collect::<Vec<_>>().join(", ")));
    }
    let (mut item, mut place) = (rows[0].item.clone(), 0);
    item.walk_mut(&mut |statement| {
        let spans = arguments(&statement.head);
        for (index, span) in spans.iter().enumerate().rev() {
            if let Some((_, key)) = keys.iter().find(|(own, _)| *own == place + index) {
                statement.head.replace_range(span.clone(), &format!("{row}.{key}"));
            }
        }
        place += spans.len();
    });
    Statement { parameter: row.to_owned(), weight: rows.len(), ..Statement::block(head + "].each", vec![item]) }
}

/// Replaces the blocks that several items have by calls, and returns the statements that define the closures.
fn closures(items: &mut [Statement], shared: &str, row: &str) -> Vec<Statement> {
    let (mut users, mut order): (HashMap<Statement, Vec<usize>>, _) = (HashMap::new(), Vec::new());
    for (index, item) in items.iter_mut().enumerate() {
        for block in blocks_of(item) {
            block.walk_calls(&mut |block| {
                if block.line_count() < FEWEST_LINES || block.any(&|it| mentions(&it.head, row)) {
                    return true;
                }
                let users = users.entry(block.clone()).or_default();
                users.push(index);
                if users.len() == 1 {
                    order.push(block.clone());
                }
                // What is inside a repeated block is written only once, so it is counted only once.
                users.len() == 1
            });
        }
    }
    let (mut names, mut named, mut definitions) =
        (Names::apart_from(["class", "meta_class"]), HashMap::new(), Vec::new());
    order.retain(|block| users[block].first() != users[block].last());
    let phrases: Vec<_> = order.iter().map(candidates).collect();
    let mut counts: HashMap<&String, usize> = HashMap::new();
    for phrase in phrases.iter().flat_map(HashSet::<&String>::from_iter) {
        *counts.entry(phrase).or_default() += 1;
    }
    for (block, phrases) in order.into_iter().zip(&phrases) {
        // What no other block has tells it apart, or else an item that uses it.
        let own = phrases.iter().filter(|phrase| counts[phrase] == 1).cloned();
        let by_user = users[&block].iter().filter_map(|&user| {
            let head = &items[user].head;
            Some(format!(
                "{} as in {}",
                phrases.first()?,
                without_number(head[literals(head).first()?.clone()].rsplit('/').next()?)
            ))
        });
        let Some(name) = names.choose(own.chain(by_user)) else { continue };
        let name = format!("{shared}.{}", name.to_lower_camel_case());
        named.insert(block.clone(), Statement::line(format!("delegate.with({name})")));
        definitions.push(Statement::block(format!("{name} ="), vec![block]));
    }
    let inner =
        definitions.iter_mut().flat_map(|it| &mut it.body).filter(|it| !it.is_configure()).flat_map(|it| &mut it.body);
    for block in items.iter_mut().flat_map(blocks_of).chain(inner) {
        block.walk_calls(&mut |block| named.get(block).map(|call| *block = call.clone()).is_none());
    }
    if !definitions.is_empty() {
        definitions.insert(0, Statement::line(format!("// What several items have in common.\ndef {shared} = [:]")));
    }
    definitions
}

/// The statements directly in an item, or in the item of a loop.
fn blocks_of(item: &mut Statement) -> &mut [Statement] {
    if item.head.ends_with("].each") {
        item.body.first_mut().map_or(&mut [], |item| &mut item.body)
    } else {
        &mut item.body
    }
}

/// What the block makes, with one of the things in it.
fn candidates(block: &Statement) -> Vec<String> {
    let own = method_in(&block.head);
    let made = block.body.iter().find(|it| !it.head.starts_with("node.remove"));
    let kind = made.filter(|_| block.body.len() == 1 || block.is_configure()).map_or(own, |it| method_in(&it.head));
    let (mut texts, mut settings) = (Vec::new(), Vec::new());
    block.clone().walk_mut(&mut |Statement { head, .. }| {
        let method = method_in(head);
        // What stands before the brackets is the name of an element, and one that has a class or a reference is no text.
        let is_text = |span: &Range<usize>| head[..span.start].contains('(') && !head[..span.start].ends_with(": ");
        let first = literals(head).into_iter().find(is_text).map(|span| head[span].trim_matches('\''));
        match first {
            _ if [own, kind, "remove"].contains(&method) && first.is_none_or(|_| method == "remove") => {}
            Some("false") => settings.push(format!("without {method}")),
            Some(text) if text != "true" && !is_personal(method) && !method.contains("redential") => {
                texts.extend(telling_words(text));
            }
            _ => settings.push(format!("with {method}")),
        }
    });
    let longer = texts.into_iter().take(6).chain(settings).map(|phrase| format!("{kind} {phrase}"));
    [kind.to_owned()].into_iter().chain(longer).collect()
}
