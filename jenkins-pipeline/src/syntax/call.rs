//! One view of all the ways to write a call.

use std::ops::Range;

use super::{Constant, Kind, Node, constant, span};

#[derive(Debug, Clone)]
pub(crate) struct Call {
    pub(crate) node: Node,
    /// `None` for a call on an object, or of a computed name.
    pub(crate) name: Option<String>,
    /// The name, or all that stands for it.
    pub(crate) head: Range<usize>,
    /// Without `block`.
    pub(crate) arguments: Vec<Argument>,
    /// The last argument, if it is a closure.
    pub(crate) block: Option<Node>,
}

#[derive(Debug, Clone)]
pub(crate) struct Argument {
    pub(crate) key: Option<Node>,
    pub(crate) value: Node,
}

impl Argument {
    pub(crate) fn of(node: Node) -> Option<Self> {
        if node.kind() != Kind::NamedArgument {
            return Some(Self { key: None, value: node });
        }
        let mut children = node.children();
        Some(Self { key: children.next(), value: children.next()? })
    }

    /// `None` without a key, or with a computed one.
    pub(crate) fn name(&self) -> Option<String> {
        self.key.as_ref().and_then(Call::word).filter(|name| name != "*")
    }
}

impl Call {
    pub(crate) fn of(node: &Node) -> Option<Self> {
        if node.kind() == Kind::Parenthesized {
            return Self::of(&node.first_child()?);
        }
        if !matches!(node.kind(), Kind::Path | Kind::Command) {
            return None;
        }
        let parts: Vec<_> = node.children().collect();
        let closures = parts.iter().skip(1).rev().take_while(|part| part.kind() == Kind::Closure).count();
        let (callee, closures) = parts.split_at(parts.len() - closures);
        let (callee, list) = match callee.split_last()? {
            (last, callee) if last.kind() == Kind::Arguments => (callee, Some(last)),
            _ if closures.is_empty() => return None,
            _ => (callee, None),
        };
        let given = list.into_iter().flat_map(Node::children).chain(closures.iter().cloned());
        let mut arguments: Vec<_> = given.filter_map(Argument::of).collect();
        let block = arguments.pop_if(|last| last.key.is_none() && last.value.kind() == Kind::Closure);
        let name = match callee {
            [only] if only.kind() == Kind::Path => Self::member_of_this(&only.children().collect::<Vec<_>>()),
            [only] => Self::word(only),
            several => Self::member_of_this(several),
        };
        let head = span(callee.first()?).start..span(callee.last()?).end;
        Some(Self { node: node.clone(), name, head, arguments, block: block.map(|block| block.value) })
    }

    fn member_of_this(parts: &[Node]) -> Option<String> {
        let [object, member] = parts else { return None };
        let name = member.last_token().filter(|name| name.kind() == Kind::Identifier)?;
        (object.kind() == Kind::Name && object.text() == "this").then(|| name.text().to_owned())
    }

    /// A bare name or a plain string, which Jenkins takes alike for a key or a stage's name.
    pub(crate) fn word(node: &Node) -> Option<String> {
        match constant(node) {
            Some(Constant::Text(text)) => Some(text),
            _ => (node.kind() == Kind::Name).then(|| node.to_string()),
        }
    }

    pub(crate) fn is(&self, name: &str) -> bool {
        self.name.as_deref() == Some(name)
    }

    /// The statements of the block.
    pub(crate) fn body(&self) -> impl Iterator<Item = Node> + use<> {
        self.block.clone().into_iter().flat_map(|block| Self::statements(&block))
    }

    /// The statements of a closure, without their labels, which Jenkins does not see.
    pub(crate) fn statements(closure: &Node) -> impl Iterator<Item = Node> + use<> {
        closure.children().filter(|child| child.kind() != Kind::Parameters).map(|mut statement| {
            while let Some(inner) = statement.first_child().filter(|_| statement.kind() == Kind::Label) {
                statement = inner;
            }
            statement
        })
    }

    /// The calls among the statements of the block.
    pub(crate) fn calls(&self) -> impl Iterator<Item = Self> + use<> {
        self.body().filter_map(|statement| Self::of(&statement))
    }

    pub(crate) fn section(&self, name: &str) -> Option<Self> {
        self.calls().find(|call| call.is(name))
    }

    pub(crate) fn named(&self, name: &str) -> Option<&Node> {
        self.arguments.iter().find(|argument| argument.name().as_deref() == Some(name)).map(|argument| &argument.value)
    }

    /// The argument of this name, or else the first one without a name.
    pub(crate) fn main_argument(&self, name: &str) -> Option<&Node> {
        let unnamed = self.arguments.iter().find(|argument| argument.key.is_none());
        self.named(name).or(unnamed.map(|argument| &argument.value))
    }
}
