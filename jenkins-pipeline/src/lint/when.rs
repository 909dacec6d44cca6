//! The `when` section.

use super::{
    context::{Context, suggestion},
    pattern,
};
use crate::{
    Rule,
    catalog::Role,
    syntax::{Call, Constant, Node, constant, span},
};

const FLAGS: [&str; 3] = ["beforeAgent", "beforeInput", "beforeOptions"];

impl Context<'_> {
    pub(super) fn when(&mut self, section: &Call) {
        let statements = self.contents(section);
        let mut has_condition = statements.is_empty();
        for statement in &statements {
            match Call::of(statement).and_then(|call| Some((FLAGS.into_iter().find(|flag| call.is(flag))?, call))) {
                Some((flag, call)) => self.boolean(flag, call.main_argument(flag), &call),
                None => {
                    has_condition = true;
                    self.condition(statement);
                }
            }
        }
        if !has_condition {
            self.error(Rule::MissingSection, &section.head, "`when` has no condition");
        }
    }

    fn condition(&mut self, statement: &Node) {
        let Some((name, call)) = self.named_call(statement, "a condition, such as `branch 'main'`") else { return };
        match name.as_str() {
            "expression" => self.groovy_block(&name, &call),
            "allOf" | "anyOf" | "not" => {
                if !call.arguments.is_empty() {
                    self.error(Rule::Argument, &call.head, format!("`{name}` takes only a block"));
                }
                let children = self.contents(&call);
                if let Some(second) = children.get(1).filter(|_| name == "not") {
                    let help = "join them with `allOf` or `anyOf`";
                    self.error(Rule::Structure, &span(second), "`not` takes one condition").help(help);
                }
                children.iter().for_each(|child| self.condition(child));
            }
            _ => self.simple_condition(&name, &call),
        }
    }

    fn simple_condition(&mut self, name: &str, call: &Call) {
        let Some((_, signature)) = self.catalog.find(&[Role::Condition], name) else {
            let help = suggestion(name, self.catalog.names(&[Role::Condition]));
            self.error(Rule::UnknownType, &call.head, format!("there is no condition `{name}`")).help = help;
            return;
        };
        if call.block.is_some() && !signature.is_open() {
            self.error(Rule::Structure, &call.head, format!("`{name}` cannot have a block"));
            return;
        }
        self.step_values(call);
        self.step_arguments(name, call, signature, false);
        if let Some(value) = call.main_argument("pattern").filter(|_| name == "changelog")
            && let Some(Constant::Text(text)) = constant(value)
            && let Some(fault) = pattern::fault(&text)
        {
            self.error(Rule::Argument, &span(value), format!("this is not a regular expression: {fault}"));
        }
    }
}
