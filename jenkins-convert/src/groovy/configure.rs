//! XML as the statements of a `configure` block.

use jenkins_model::xml::Element;

use super::code::{Quoter, Statement, quote};

/// Groovy gives a call in a nested closure to the script, the item or the view, if that has such a method.
const ITEM_METHODS: &str = include_str!("methods/of-items.txt");
/// The builder makes no element for a method that it has itself.
const BUILDER_METHODS: &str = include_str!("methods/of-builder.txt");
const KEYWORDS: &str = "abstract as assert boolean break byte case catch char class const continue def default do \
    double else enum extends false final finally float for goto if implements import in instanceof int interface long \
    native new null package private protected public record return short static strictfp super switch synchronized \
    this threadsafe throw throws trait transient true try var void volatile while yield";

#[derive(Clone, Copy)]
pub(super) struct Builder<'a> {
    pub(super) quoter: Quoter<'a>,
    /// Whether the block is inside a component's closure, where hundreds of other methods could take a call.
    pub(super) in_component: bool,
}

impl Builder<'_> {
    /// Appends an element to what `path` leads to. Not by `<< { }`, whose closure Job DSL also runs for its log.
    pub(super) fn append(self, path: &[&str], element: &Element) -> Statement {
        let list: String = path.iter().map(|name| format!(" / {}", quote(name))).collect();
        self.after(&format!("node{list} << "), element)
    }

    /// Takes the fields of these names away, and then adds these fields.
    pub(super) fn replace(self, old: &[&str], new: &[&Element]) -> Vec<Statement> {
        let is_text = |field: &Element| {
            !field.text().is_empty() && field.children().is_empty() && field.attributes().next().is_none()
        };
        let is_set_in_place = |name: &str| {
            let mut named = new.iter().filter(|field| field.name() == name);
            named.next().is_some_and(|field| is_text(field)) && named.next().is_none() && old.contains(&name)
        };
        let removal = |name: &&str| Statement::line(format!("node.remove(node / {})", quote(name)));
        let addition =
            |field: &&Element| self.after(if is_set_in_place(field.name()) { "node / " } else { "node << " }, field);
        old.iter().filter(|name| !is_set_in_place(name)).map(removal).chain(new.iter().map(addition)).collect()
    }

    fn after(self, code: &str, element: &Element) -> Statement {
        let mut statement = self.element(element, false);
        statement.head.insert_str(0, code);
        statement
    }

    fn element(self, element: &Element, is_nested: bool) -> Statement {
        let name = element.name();
        let key = |key: &str| if key == "class" || is_identifier(key) { key.to_owned() } else { quote(key) };
        let attributes =
            element.attributes().map(|(name, value)| format!("{}: {}", key(name), self.quoter.quote(value)));
        let mut arguments = Vec::from_iter(attributes);
        let text = (!element.text().is_empty()).then(|| self.quoter.quote(element.text()));
        let body = Vec::from_iter(element.children().iter().map(|child| self.element(child, true)));
        if lists(BUILDER_METHODS, name) {
            let map = (!arguments.is_empty()).then(|| format!("[{}]", arguments.join(", ")));
            let mut arguments = Vec::from_iter(map.into_iter().chain(text));
            if !body.is_empty() {
                arguments.push(String::new());
            }
            let method = if is_nested { "invokeMethod" } else { "methodMissing" };
            let head = format!("delegate.{method}({}, [{}", quote(name), arguments.join(", "));
            return match body.is_empty() {
                true => Statement::line(head + "])"),
                false => Statement { tail: "])", ..Statement::block(head.trim_end(), body) },
            };
        }
        arguments.extend(text);
        let is_taken = lists(ITEM_METHODS, name) || (self.in_component && is_identifier(name));
        let receiver = if is_taken { "delegate." } else { "" };
        let method = if is_identifier(name) { name.to_owned() } else { quote(name) };
        match arguments.is_empty() && !body.is_empty() {
            true => Statement::block(format!("{receiver}{method}"), body),
            false => Statement::block(format!("{receiver}{method}({})", arguments.join(", ")), body),
        }
    }
}

fn lists(words: &str, name: &str) -> bool {
    words.split_ascii_whitespace().any(|word| word == name)
}

/// A name that starts with a capital would be read as a type.
fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !lists(KEYWORDS, name)
}
