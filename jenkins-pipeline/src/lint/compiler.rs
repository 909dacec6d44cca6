//! What Groovy's grammar allows and its compiler then refuses.

use std::collections::HashSet;

use super::context::Context;
use crate::{
    Rule,
    syntax::{Argument, Call, Kind, Node, span},
};

const PRIMITIVES: [&str; 9] = ["boolean", "byte", "char", "double", "float", "int", "long", "short", "void"];

impl Context<'_> {
    pub(super) fn compiler_rules(&mut self, root: &Node) {
        for node in root.descendants() {
            match node.kind() {
                Kind::Method | Kind::Class | Kind::Import => self.definition(&node),
                Kind::Arguments => self.named_arguments(&node),
                Kind::Path | Kind::Command => self.method_name(&node),
                _ => {}
            }
        }
    }

    fn definition(&mut self, node: &Node) {
        let Some(parent) = node.parent().filter(|parent| !matches!(parent.kind(), Kind::File | Kind::Label)) else {
            return;
        };
        let has_members = |outer: Node| matches!(outer.kind(), Kind::Class | Kind::New | Kind::Declaration);
        let what = match node.kind() {
            Kind::Import => "an import",
            _ if parent.kind() == Kind::Block && parent.parent().is_some_and(has_members) => return,
            Kind::Class => "a class",
            _ => "a method",
        };
        let head = node.first_token().map_or_else(|| span(node), |token| token.text_range().into());
        self.error(Rule::Syntax, &head, format!("{what} cannot stand inside a block"))
            .help("move it to the top level of the file");
    }

    fn named_arguments(&mut self, list: &Node) {
        let mut seen = HashSet::new();
        for argument in list.children().filter_map(Argument::of) {
            if let (Some(name), Some(key)) = (argument.name(), &argument.key)
                && !seen.insert(name.clone())
            {
                self.error(Rule::Syntax, &span(key), format!("the argument `{name}` is given twice"));
            }
        }
    }

    fn method_name(&mut self, node: &Node) {
        let Some(call) = Call::of(node) else { return };
        let name = &self.source[call.head.clone()];
        if PRIMITIVES.contains(&name) {
            let finding = self.error(Rule::Syntax, &call.head, format!("`{name}` is a type, and cannot be called"));
            if name == "boolean" {
                finding.help("did you mean `booleanParam`?");
            }
        }
    }
}
