//! Arguments against signatures. Jenkins judges those of a step and those of a directive differently.

use super::context::{Context, suggestion};
use crate::{
    Rule,
    catalog::{Parameter, Role, Signature},
    syntax::{Argument, Call, Constant, Kind, Node, constant, span},
};

/// The arguments, with the entries of a lone map in place of that map.
fn spread(call: &Call) -> Vec<Argument> {
    match &call.arguments[..] {
        [Argument { key: None, value }] if is_map(value) => value.children().filter_map(Argument::of).collect(),
        arguments => arguments.to_vec(),
    }
}

fn is_map(value: &Node) -> bool {
    value.kind() == Kind::List
        && value.children_with_tokens().any(|child| {
            child.kind() == Kind::NamedArgument || child.as_token().is_some_and(|token| token.text() == ":")
        })
}

impl<'a> Context<'a> {
    pub(super) fn step_signature(&self, name: &str) -> Option<(Role, Signature<'a>)> {
        self.catalog.find(&[Role::Step, Role::Block, Role::Symbol], name)
    }

    /// What no declarative value may be.
    pub(super) fn value(&mut self, value: &Node) {
        if self.source[span(value)].starts_with("${") {
            self.error(Rule::Argument, &span(value), "`${…}` works only within a string")
                .help("put it in double quotes");
        } else if constant(value) == Some(Constant::Huge) {
            self.error(Rule::Argument, &span(value), "this number does not fit in 64 bits").help("put it in quotes");
        }
    }

    pub(super) fn boolean(&mut self, name: &str, value: Option<&Node>, call: &Call) {
        if !matches!(value.and_then(constant), Some(Constant::Boolean(_))) {
            let at = value.map_or(call.head.clone(), span);
            self.error(Rule::Argument, &at, format!("`{name}` takes `true` or `false`"));
        }
    }

    fn typed(&mut self, name: &str, parameter: Parameter<'_>, value: &Node) {
        let Some(given) = constant(value).filter(|given| *given != Constant::Null) else { return };
        let choices = parameter.accepts.split_terminator('|');
        let (expected, help) = match (parameter.accepts, &given) {
            ("text", Constant::Integer(number)) if i32::try_from(*number).is_err() => return,
            ("text", Constant::Integer(_) | Constant::Boolean(_)) => ("text", Some("put it in quotes".to_owned())),
            // Groovy takes one character for its code.
            ("number", Constant::Text(text)) if text.chars().count() == 1 => return,
            ("int" | "number", Constant::Text(text)) => {
                ("a number", text.parse::<i64>().is_ok().then(|| "remove the quotes".to_owned()))
            }
            ("int" | "number", Constant::Boolean(_)) => ("a number", None),
            ("list", _) => ("a list", Some("put it in `[…]`".to_owned())),
            ("object", _) => ("a call or a map", None),
            (accepts, Constant::Text(text))
                if accepts.ends_with('|') && !choices.clone().any(|choice| choice == text) =>
            {
                ("one of its fixed words", suggestion(text, choices))
            }
            _ => return,
        };
        let message = format!("`{name}` takes {expected} for `{}`", parameter.name);
        self.error(Rule::Argument, &span(value), message).help = help;
    }

    /// Says whether the signature has an argument of this name.
    pub(super) fn known_argument(
        &mut self,
        name: &str,
        signature: Signature<'_>,
        key: &str,
        at: &std::ops::Range<usize>,
    ) -> bool {
        let is_known = signature.parameter(key).is_some();
        if !is_known {
            let help = suggestion(key, signature.parameters().map(|parameter| parameter.name));
            self.error(Rule::Argument, at, format!("`{name}` has no argument `{key}`")).help = help;
        }
        is_known
    }

    fn named_argument(&mut self, name: &str, signature: Signature<'_>, argument: &Argument) {
        let (Some(key), Some(node)) = (argument.name(), &argument.key) else { return };
        if self.known_argument(name, signature, &key, &span(node))
            && let Some(parameter) = signature.parameter(&key)
        {
            self.typed(name, parameter, &argument.value);
        }
    }

    /// What Jenkins asks of the arguments of any declarative step, known or not.
    pub(super) fn step_values(&mut self, call: &Call) {
        let arguments = spread(call);
        let is_one_map = arguments.iter().all(|argument| argument.key.is_some());
        if is_one_map && arguments.iter().any(|argument| argument.name().as_deref() == Some("$class")) {
            return;
        }
        for argument in &arguments {
            match &argument.key {
                Some(key) if is_one_map && argument.name().is_none() => {
                    self.error(Rule::Argument, &span(key), "an argument's name cannot be computed here");
                }
                Some(_) if !is_one_map => {}
                _ => self.value(&argument.value),
            }
        }
    }

    /// The arguments of a step or a `when` condition.
    pub(super) fn step_arguments(&mut self, name: &str, call: &Call, signature: Signature<'_>, takes_block: bool) {
        if signature.is_open() {
            return;
        }
        let (arguments, required) = (spread(call), signature.required());
        let sole = if let [sole] = required[..] { Some(sole) } else { None };
        let keys: Option<Vec<_>> = arguments.iter().map(Argument::name).collect();
        match (&arguments[..], keys) {
            (_, Some(keys)) => {
                // The arguments may be those of the one object that the step takes.
                let is_foreign = |key: &String| signature.parameter(key).is_none();
                let takes_object = sole.is_some_and(|sole| sole.accepts == "object");
                if keys.iter().any(|key| key == "$class") || (takes_object && keys.iter().any(is_foreign)) {
                    return;
                }
                let before = self.findings.len();
                for argument in &arguments {
                    self.named_argument(name, signature, argument);
                }
                let missing = required.iter().find(|parameter| !keys.iter().any(|key| key == parameter.name));
                // Only the declarative check insists on these; a running step takes them as empty.
                let is_insisted = self.severity == crate::Severity::Error
                    || !matches!(name, "lock" | "node" | "ws" | "ansiColor" | "emailext" | "input");
                if let Some(missing) = missing.filter(|_| self.findings.len() == before && is_insisted) {
                    self.error(Rule::Argument, &call.head, format!("`{name}` needs the argument `{}`", missing.name));
                }
            }
            ([Argument { key: None, value }], _) => match sole {
                Some(sole) => self.typed(name, sole, value),
                // In free Groovy, the value may be a map of the arguments.
                None if takes_block || (self.severity != crate::Severity::Error && constant(value).is_none()) => {}
                None => self.needs_names(name, call, signature),
            },
            _ if arguments.iter().all(|argument| argument.key.is_some()) => {}
            _ => self.needs_names(name, call, signature),
        }
    }

    fn needs_names(&mut self, name: &str, call: &Call, signature: Signature<'_>) {
        match signature.parameters().next() {
            Some(first) => self
                .error(Rule::Argument, &call.head, format!("`{name}` needs a name for each of these arguments"))
                .help(format!("write `{name} {}: …`", first.name)),
            None => self.error(Rule::Argument, &call.head, format!("`{name}` takes no arguments")),
        };
    }

    /// The arguments of an option, a trigger or a parameter, and of the calls within them.
    pub(super) fn directive_arguments(&mut self, name: &str, call: &Call, signature: Option<Signature<'_>>) {
        let arguments = spread(call);
        for value in arguments.iter().map(|argument| &argument.value).chain(&call.block) {
            self.directive_value(value);
        }
        let Some(signature) = signature.filter(|signature| !signature.is_open()) else { return };
        let required = signature.required();
        match (&arguments[..], &required[..]) {
            ([], []) | ([], [Parameter { accepts: "bool", .. }]) => {}
            ([], [first, ..]) => {
                self.error(Rule::Argument, &call.head, format!("`{name}` needs the argument `{}`", first.name));
            }
            ([Argument { key: None, value }], [sole]) => self.typed(name, *sole, value),
            _ if arguments.iter().any(|argument| argument.key.is_none() && !is_map(&argument.value)) => {
                self.needs_names(name, call, signature);
            }
            _ => {
                for argument in &arguments {
                    // Jenkins keeps the older name of this argument working.
                    if name != "password" || argument.name().as_deref() != Some("defaultValue") {
                        self.named_argument(name, signature, argument);
                    }
                }
            }
        }
    }

    fn directive_value(&mut self, value: &Node) {
        if value.kind() == Kind::Closure {
            self.error(Rule::Argument, &span(value), "an argument cannot be a block here");
        } else if Call::of(value).is_none_or(|call| call.is("$")) {
            self.value(value);
        } else if let Some((name, call)) = self.named_call(value, "a value or a function") {
            if matches!(name.as_str(), "node" | "stage" | "properties" | "parallel") {
                self.error(Rule::Structure, &call.head, format!("`{name}` cannot be used here"));
            }
            let signature = self.catalog.find(&[Role::Symbol, Role::Value], &name);
            self.directive_arguments(&name, &call, signature.map(|(_, signature)| signature));
        }
    }
}
