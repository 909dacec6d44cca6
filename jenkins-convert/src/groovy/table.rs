//! Reads the tables of Job DSL's methods. `methods/README.md` describes their lines.

use std::{collections::HashMap, iter::Peekable, sync::LazyLock};

use super::value::Argument;

const TABLES: [&str; 7] = [
    include_str!("methods/items.txt"),
    include_str!("methods/views.txt"),
    include_str!("methods/properties.txt"),
    include_str!("methods/scm.txt"),
    include_str!("methods/triggers-and-wrappers.txt"),
    include_str!("methods/steps.txt"),
    include_str!("methods/publishers.txt"),
];

/// A test shows that the tables can be read.
static CONTEXTS: LazyLock<HashMap<&str, Context>> = LazyLock::new(|| read().unwrap_or_default());

#[derive(Default)]
pub(super) struct Context {
    pub(super) lines: Vec<Line>,
    /// Job DSL keeps one call of each method, in the order of the lines.
    pub(super) is_ordered: bool,
    /// Job DSL keeps one call for each first argument.
    pub(super) is_keyed: bool,
    /// Job DSL keeps one element of each class.
    pub(super) is_single: bool,
}

pub(super) enum Line {
    /// A method that makes an element of this class.
    Rule(Rule),
    /// A method that sets fields, or opens a block of such.
    Setter {
        call: Call,
        body: Vec<Line>,
        is_required: bool,
    },
    /// A block whose calls make the element at `path`, or its children.
    Nested {
        block: &'static str,
        mode: Mode,
        path: &'static str,
        context: &'static str,
    },
    Constant {
        path: &'static str,
        text: &'static str,
    },
    Include(&'static str),
    Configure,
}

pub(super) struct Rule {
    pub(super) call: Call,
    pub(super) class: &'static str,
    pub(super) body: Vec<Line>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Slot,
    NeededSlot,
    List,
    NeededList,
    /// A list of the item itself, to which `configure` can append between the calls.
    MixedList,
}

pub(super) struct Call {
    pub(super) method: &'static str,
    /// `None` where the method takes only a closure.
    pub(super) arguments: Option<Vec<Argument>>,
}

pub(super) fn context(name: &str) -> &'static Context {
    static EMPTY: LazyLock<Context> = LazyLock::new(Context::default);
    CONTEXTS.get(name).unwrap_or(&EMPTY)
}

/// The rules of a context, with those that it includes.
pub(super) fn rules(name: &str) -> Vec<&'static Rule> {
    let of_line = |line: &'static Line| match line {
        Line::Rule(rule) => vec![rule],
        Line::Include(other) => rules(other),
        _ => Vec::new(),
    };
    context(name).lines.iter().flat_map(of_line).collect()
}

/// Fails with the line that is wrong.
fn read() -> Result<HashMap<&'static str, Context>, &'static str> {
    let lines = TABLES.iter().flat_map(|table| table.lines());
    let mut lines = lines.filter(|line| !line.is_empty() && !line.trim_start().starts_with('#')).peekable();
    let mut contexts = HashMap::new();
    while let Some(title) = lines.next() {
        let (name, flags) = title.strip_prefix('[').and_then(|title| title.split_once(']')).ok_or(title)?;
        let context = Context {
            lines: block(&mut lines, 0)?,
            is_ordered: flags.contains("ordered"),
            is_keyed: flags.contains("keyed"),
            is_single: flags.contains("single"),
        };
        contexts.insert(name, context);
    }
    Ok(contexts)
}

fn block(lines: &mut Peekable<impl Iterator<Item = &'static str>>, indent: usize) -> Result<Vec<Line>, &'static str> {
    let mut read = Vec::new();
    while let Some(text) =
        lines.next_if(|line| line.len() - line.trim_start().len() == indent && !line.starts_with('['))
    {
        let body = block(lines, indent + 2)?;
        read.push(line(text.trim_start(), body).ok_or(text)?);
    }
    Ok(read)
}

fn line(text: &'static str, body: Vec<Line>) -> Option<Line> {
    if let Some((head, class)) = text.split_once(" => ") {
        return Some(Line::Rule(Rule { call: call(head)?, class, body }));
    }
    Some(match Vec::from_iter(text.split(' '))[..] {
        ["configure"] => Line::Configure,
        ["+", context] => Line::Include(context),
        [path, "=", ..] => Line::Constant { path, text: text.split_once('=')?.1.trim_start() },
        [block, "<-", mode, path, context] => {
            let mode = match mode {
                "slot" => Mode::Slot,
                "slot!" => Mode::NeededSlot,
                "list" => Mode::List,
                "list!" => Mode::NeededList,
                "mixed" => Mode::MixedList,
                _ => return None,
            };
            Line::Nested { block, mode, path, context }
        }
        _ => Line::Setter { call: call(text.trim_start_matches('!'))?, body, is_required: text.starts_with('!') },
    })
}

fn call(text: &'static str) -> Option<Call> {
    let Some(end) = text.find(['(', ':', '=']) else { return Some(Call { method: text, arguments: None }) };
    let (method, rest) = text.split_at(end);
    let arguments = match rest.strip_prefix('(') {
        Some(list) => list.strip_suffix(')')?.split(", ").filter(|one| !one.is_empty()).map(Argument::read).collect(),
        None => Argument::read(text).map(|only| vec![only]),
    };
    Some(Call { method, arguments: Some(arguments?) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(lines: &[Line]) -> Vec<&'static str> {
        let of_line = |line: &Line| match line {
            Line::Rule(Rule { body, .. }) | Line::Setter { body, .. } => named(body),
            Line::Nested { context, .. } | Line::Include(context) => vec![*context],
            Line::Constant { .. } | Line::Configure => Vec::new(),
        };
        lines.iter().flat_map(of_line).collect()
    }

    #[test]
    fn the_tables_can_be_read_and_name_only_contexts_that_exist() {
        let contexts = read().unwrap();
        for name in contexts.values().flat_map(|context| named(&context.lines)) {
            assert!(contexts.contains_key(name), "{name}");
        }
    }
}
