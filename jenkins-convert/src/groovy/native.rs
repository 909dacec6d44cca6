//! Turns an element into calls of Job DSL's methods, and builds beside them the XML that those calls make.

use std::collections::{BTreeSet, HashSet};

use jenkins_model::{
    AnyComponent,
    xml::{Element, class_of_element_name},
};

use super::{
    code::{Quoter, Statement, merged},
    configure::Builder,
    table::{self, Call, Line, Mode, Rule},
    value::{Argument, Kind},
};

/// A component as code.
pub(super) struct Native {
    statements: Vec<Statement>,
    /// What the code makes.
    made: Element,
    /// The place of its rule in the context.
    rank: usize,
    /// A part may not know its defaults when it is compared alone, so only the component around it has the last word.
    is_exact: bool,
}

/// One attempt to say `source` by one rule.
pub(super) struct Attempt<'a> {
    source: &'a Element,
    quoter: Quoter<'a>,
    /// The names that lead from the item to `source`.
    trail: Vec<&'a str>,
    /// Whether a text that the source lacks is set to nothing, or else left at Job DSL's default.
    clears_absent: bool,
    can_configure: bool,
    pub(super) made: Element,
}

pub(super) fn means_the_same(a: &Element, b: &Element) -> bool {
    a == b || {
        let diff = AnyComponent::from(a.clone()).diff(&AnyComponent::from(b.clone()));
        diff.is_empty() && diff.not_compared().is_empty()
    }
}

/// The first rule of the context that makes the same as `source`, or else the first that comes near, completed by
/// `configure` if it has that.
fn convert(source: &Element, context: &str, trail: &[&str], quoter: Quoter<'_>) -> Option<Native> {
    let class = source.class();
    let mut nearest = None;
    for (rank, rule) in table::rules(context).into_iter().enumerate() {
        for clears_absent in [false, true].into_iter().filter(|_| class_of_element_name(rule.class) == class) {
            let mut attempt = Attempt { clears_absent, trail: trail.to_vec(), ..Attempt::new(source, quoter) };
            let Some((head, body)) = attempt.rule(rule) else { continue };
            if means_the_same(source, &attempt.made) {
                return Some(Native { statements: wrapped(head, body)?, made: attempt.made, rank, is_exact: true });
            }
            if nearest.is_none() {
                nearest = Some((head, body, attempt, rank));
            }
        }
    }
    let (head, mut body, attempt, rank) = nearest?;
    if !attempt.can_configure {
        return Some(Native { statements: wrapped(head, body)?, made: attempt.made, rank, is_exact: false });
    }
    let (made, wrong) = correct(source, &attempt.made);
    let fields = source.children().iter().filter(|field| wrong.contains(&field.name()));
    let has_own_content = source.attributes().any(|(name, _)| name != "class") || !source.text().trim().is_empty();
    let builder = Builder { quoter, in_component: true };
    body.push(Statement::configure(builder.replace(&wrong, &Vec::from_iter(fields))));
    (!has_own_content).then_some(Native { statements: wrapped(head, body)?, made, rank, is_exact: true })
}

/// Finds the fields of `made` that must be replaced by those of `source`, and what comes of that.
pub(super) fn correct<'a>(source: &'a Element, made: &'a Element) -> (Element, Vec<&'a str>) {
    let (mut corrected, mut wrong) = (source.clone(), Vec::new());
    if means_the_same(source, made) {
        return (made.clone(), wrong);
    }
    for name in BTreeSet::from_iter(source.children().iter().chain(made.children()).map(Element::name)) {
        let named = |of: &'a Element| of.children().iter().filter(move |field| field.name() == name);
        if named(source).eq(named(made)) {
            continue;
        }
        let mut trial = corrected.clone();
        trial.children_mut().retain(|field| field.name() != name);
        trial.children_mut().extend(named(made).cloned());
        if means_the_same(source, &trial) { corrected = trial } else { wrong.push(name) }
    }
    (corrected, wrong)
}

/// A method called `_` stands for no call, so it makes nothing unless its body does.
fn wrapped(head: String, body: Vec<Statement>) -> Option<Vec<Statement>> {
    if head == "_" { (!body.is_empty()).then_some(body) } else { Some(vec![Statement::block(head, body)]) }
}

impl<'a> Attempt<'a> {
    pub(super) fn new(source: &'a Element, quoter: Quoter<'a>) -> Self {
        let mut made = Element::new(source.name().to_owned());
        if let Some(class) = source.attribute("class") {
            made.set_attribute("class", class);
        }
        Self { source, quoter, trail: Vec::new(), clears_absent: false, can_configure: false, made }
    }

    /// The call, and the statements of its closure.
    fn rule(&mut self, rule: &'static Rule) -> Option<(String, Vec<Statement>)> {
        let Some(arguments) = &rule.call.arguments else {
            return Some((rule.call.method.to_owned(), self.lines(&rule.body)?));
        };
        let mut values = Vec::new();
        for argument in arguments {
            self.set_default(argument);
            values.push(match self.value(argument) {
                Some(mut codes) if codes.len() == 1 => (codes.pop()?, self.take(argument)),
                _ => (argument.kind.code(argument.default?, self.quoter)?, false),
            });
        }
        let body = self.lines(&rule.body)?;
        // Groovy fills optional parameters from the left, so a closure needs them all.
        while body.is_empty() && values.last().is_some_and(|(_, is_stated)| !is_stated) {
            values.pop();
        }
        let codes = Vec::from_iter(values.into_iter().map(|(code, _)| code));
        Some((format!("{}({})", rule.call.method, codes.join(", ")), body))
    }

    pub(super) fn lines(&mut self, lines: &'static [Line]) -> Option<Vec<Statement>> {
        let mut statements = Vec::new();
        for line in lines {
            match line {
                Line::Constant { path, text } => set(&mut self.made, path, text),
                Line::Configure => self.can_configure = true,
                Line::Include(context) => statements.extend(self.lines(&table::context(context).lines)?),
                Line::Setter { call, body, is_required } => match self.setter(call, body) {
                    Some(calls) => statements.extend(calls),
                    None if *is_required => return None,
                    None => {}
                },
                Line::Nested { block, mode: Mode::MixedList, path, context } => {
                    statements.extend(self.mixed_list(block, path, context));
                }
                Line::Nested { block, mode, path, context } => match self.nested(*mode, path, context) {
                    Some(body) => statements.extend(wrapped((*block).to_owned(), body)?),
                    None if matches!(mode, Mode::NeededSlot | Mode::NeededList) => return None,
                    None => {}
                },
                Line::Rule(_) => {}
            }
        }
        Some(merged(statements, &["configure", "properties", "triggers", "jobs"]))
    }

    /// `None` where the method is not called, because it does not take the value or has it as its default.
    fn setter(&mut self, call: &Call, body: &'static [Line]) -> Option<Vec<Statement>> {
        let Some(arguments) = &call.arguments else {
            let body = self.lines(body).filter(|body| !body.is_empty())?;
            return wrapped(call.method.to_owned(), body);
        };
        arguments.iter().for_each(|argument| self.set_default(argument));
        let values: Vec<_> = arguments.iter().map(|argument| self.value(argument)).collect::<Option<_>>()?;
        // Not `any`, because each argument must be taken.
        if arguments.iter().filter(|argument| self.take(argument)).count() == 0 {
            return None;
        }
        let body = self.lines(body)?;
        let codes = if values.len() == 1 { values.concat() } else { vec![values.concat().join(", ")] };
        let head = |code| if call.method == "_" { code } else { format!("{}({code})", call.method) };
        Some(codes.into_iter().map(|code| Statement::block(head(code), body.clone())).collect())
    }

    fn set_default(&mut self, argument: &Argument) {
        if let Some(default) = argument.default {
            set(&mut self.made, argument.path, default);
        }
    }

    fn text(&self, argument: &Argument) -> &'a str {
        let absent = argument.default.filter(|_| !self.clears_absent).unwrap_or_default();
        get(self.source, argument.path).unwrap_or(absent)
    }

    /// The code of an argument, for each call.
    fn value(&self, argument: &Argument) -> Option<Vec<String>> {
        let Kind::Tree(codes) = argument.kind else {
            return Some(vec![argument.kind.code(self.text(argument), self.quoter)?]);
        };
        match argument.path.strip_suffix('*') {
            Some(name) => {
                let fields = self.source.children().iter().filter(|field| field.name() == name);
                Some(fields.map(|field| codes(field, self.quoter)).collect::<Option<Vec<_>>>()?.concat())
            }
            None => codes(find(self.source, argument.path)?, self.quoter),
        }
    }

    /// Puts an argument's value into the XML, and tells whether it has to be stated.
    fn take(&mut self, argument: &Argument) -> bool {
        if !matches!(argument.kind, Kind::Tree(_)) {
            let text = self.text(argument);
            set(&mut self.made, argument.path, text);
            return argument.default != Some(text);
        }
        if let Some(name) = argument.path.strip_suffix('*') {
            self.made
                .children_mut()
                .extend(self.source.children().iter().filter(|field| field.name() == name).cloned());
        } else if let Some(tree) = find(self.source, argument.path) {
            // A path with `+` stands for the fields that follow it, which are read together.
            match argument.path.strip_prefix('+') {
                Some(names) => names
                    .split('+')
                    .filter_map(|name| tree.child(name))
                    .for_each(|field| self.made.put_child(field.clone())),
                None => *place(&mut self.made, argument.path) = tree.clone(),
            }
        }
        true
    }

    fn nested(&mut self, mode: Mode, path: &str, name: &str) -> Option<Vec<Statement>> {
        let source = self.source.find(path)?;
        if matches!(mode, Mode::Slot | Mode::NeededSlot) {
            let native = convert(source, name, &[], self.quoter)?;
            *place(&mut self.made, path) = native.made;
            return Some(native.statements);
        }
        let items = source.children().iter().map(|item| convert(item, name, &[], self.quoter));
        let items = items.collect::<Option<Vec<_>>>().filter(|items| !items.is_empty())?;
        let context = table::context(name);
        let keys = HashSet::<_>::from_iter(source.children().iter().map(|item| item.child_text("name")));
        if (context.is_ordered && !items.is_sorted_by(|a, b| a.rank < b.rank))
            || (context.is_keyed && keys.len() < items.len())
        {
            return None;
        }
        let (statements, made): (Vec<_>, Vec<_>) = items.into_iter().map(|item| (item.statements, item.made)).unzip();
        *place(&mut self.made, path).children_mut() = made;
        Some(statements.concat())
    }

    /// Job DSL runs methods and `configure` blocks in the order of the script, which keeps the order of the list.
    fn mixed_list(&mut self, block: &str, path: &'a str, name: &str) -> Vec<Statement> {
        let Some(list) = self.source.child(path).filter(|list| !list.children().is_empty()) else { return Vec::new() };
        let (context, trail) = (table::context(name), [&self.trail[..], &[path]].concat());
        let builder = Builder { quoter: self.quoter, in_component: false };
        let (mut statements, mut seen) = (Vec::new(), HashSet::new());
        for item in list.children() {
            let key = if context.is_keyed { item.child_text("name") } else { context.is_single.then(|| item.name()) };
            let is_new = key.is_none_or(|key| seen.insert(key));
            let native = convert(item, name, &[&trail[..], &[item.name()]].concat(), self.quoter)
                .filter(|native| is_new && native.is_exact);
            let calls = native.and_then(|native| wrapped(block.to_owned(), native.statements));
            statements.extend(calls.unwrap_or_else(|| vec![Statement::configure(vec![builder.append(&trail, item)])]));
        }
        self.made.child_or_insert(path).children_mut().extend_from_slice(list.children());
        merged(statements, &[block, "configure", "properties"])
    }
}

fn find<'a>(element: &'a Element, path: &str) -> Option<&'a Element> {
    if path == "." || path.starts_with('+') { Some(element) } else { element.find(path) }
}

fn place<'a>(element: &'a mut Element, path: &str) -> &'a mut Element {
    path.split('/').filter(|name| *name != ".").fold(element, Element::child_or_insert)
}

fn get<'a>(element: &'a Element, path: &str) -> Option<&'a str> {
    match path.split_once("/@") {
        Some((path, attribute)) => find(element, path)?.attribute(attribute),
        None => find(element, path).map(Element::text),
    }
}

fn set(element: &mut Element, path: &str, text: &str) {
    match path.split_once("/@") {
        Some(_) if text.is_empty() => {}
        Some((path, attribute)) => place(element, path).set_attribute(attribute.to_owned(), text),
        None => place(element, path).set_text(text),
    }
}
