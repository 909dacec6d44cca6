//! Steps, among the declarative ones and in free Groovy.

use super::{
    context::{Context, near_miss},
    stages::Place,
};
use crate::{
    Rule,
    catalog::Role,
    syntax::{Call, Kind, Node, span},
};

/// Methods of every script, sections, and ordinary words that happen to be near a step.
const NO_SLIPS: &[&str] = &[
    "print", "println", "printf", "sprintf", "evaluate", "run", "call", "use", "with", "each", "main", "stages",
    "steps", "tools", "push", "built", "email",
];

impl Context<'_> {
    pub(super) fn stage_steps(&mut self, section: &Call, place: Place) {
        let statements = self.contents(section);
        match &statements[..] {
            [only] => match Call::of(only).filter(|call| call.is("parallel")) {
                Some(parallel) => self.parallel_step(&parallel, place),
                None => self.step(only),
            },
            _ => self.steps(statements.into_iter()),
        }
    }

    /// The older form of parallel stages, which must be a stage's only step.
    fn parallel_step(&mut self, parallel: &Call, place: Place) {
        self.judged.insert(parallel.head.start);
        let mut branches = 0;
        for argument in &parallel.arguments {
            let name = argument.name();
            if name.as_deref() == Some("failFast") {
                self.boolean("failFast", Some(&argument.value), parallel);
            } else if name.is_none() || argument.value.kind() != Kind::Closure {
                let help = "write `name: { … }`, or move this into `script { … }`";
                self.error(Rule::Argument, &span(&argument.value), "expected a branch with a plain name").help(help);
                return;
            } else {
                branches += 1;
                if argument.value.first_child().is_none() {
                    self.error(Rule::MissingSection, &span(&argument.value), "this branch has no steps");
                }
                self.steps(Call::statements(&argument.value));
            }
        }
        if branches == 0 {
            self.error(Rule::MissingSection, &parallel.head, "`parallel` has no branches");
        } else if branches > 1 && place == Place::Branch {
            self.error(Rule::Structure, &parallel.head, "`parallel` cannot be within a `parallel` or a `matrix`");
        }
    }

    pub(super) fn steps(&mut self, statements: impl Iterator<Item = Node>) {
        for statement in statements {
            self.step(&statement);
        }
    }

    fn step(&mut self, statement: &Node) {
        let Some((name, call)) = Call::of(statement).and_then(|call| Some((call.name.clone()?, call))) else {
            let help = match statement.kind() {
                Kind::Name => format!("write `{statement}()` to call it"),
                _ => "put Groovy in `script { … }`".to_owned(),
            };
            self.error(Rule::NotAStep, &span(statement), "expected a step").help(help);
            return;
        };
        self.judged.insert(call.head.start);
        match name.as_str() {
            "script" | "expression" => return self.groovy_block(&name, &call),
            "stage" | "properties" | "parallel" => {
                let help = match name.as_str() {
                    "stage" => "put it in `stages { … }`, or in `script { … }`",
                    "properties" => "use `options`, `parameters` and `triggers`",
                    _ => "make it the stage's only step, or use `parallel { stage(…) }` in place of `steps`",
                };
                self.error(Rule::Structure, &call.head, format!("`{name}` cannot be among steps")).help(help);
                return;
            }
            _ => {}
        }
        self.step_values(&call);
        // Jenkins checks a step against anything of that name, even if a library's step is what runs.
        let known = self.step_signature(&name).or_else(|| self.catalog.find(&[Role::Value], &name));
        match known {
            Some((role, signature)) => self.step_arguments(&name, &call, signature, role == Role::Block),
            None => self.unknown_step(&name, &call),
        }
        self.steps(call.body());
    }

    pub(super) fn groovy_block(&mut self, name: &str, call: &Call) {
        if call.block.is_none() {
            self.error(Rule::Structure, &call.head, format!("`{name}` needs a block"))
                .help(format!("write `{name} {{ … }}`"));
        } else if call.body().next().is_none() {
            self.error(Rule::MissingSection, &call.head, format!("`{name}` cannot be empty"))
                .help("remove it, or put code in it");
        }
    }

    /// A call in free Groovy.
    pub(super) fn scripted_step(&mut self, name: &str, call: &Call) {
        if self.defined.contains(name) || self.judged.contains(&call.head.start) {
            return;
        }
        // Within an argument, a name such as `git` or `node` may stand for something other than the step.
        let is_statement = |node: Node| !matches!(node.kind(), Kind::Arguments | Kind::NamedArgument | Kind::List);
        if !call.node.parent().is_some_and(is_statement) {
            return;
        }
        match self.step_signature(name) {
            Some((role, signature)) => self.step_arguments(name, call, signature, role == Role::Block),
            None => self.unknown_step(name, call),
        }
    }

    fn unknown_step(&mut self, name: &str, call: &Call) {
        if self.defined.contains(name) || NO_SLIPS.contains(&name) {
            return;
        }
        // Most short words are one letter away from a short step, so those may have no letter of their own.
        let is_alike =
            |known: &&str| name.len() > 3 || name.to_lowercase().chars().all(|letter| known.contains(letter));
        let steps = self.catalog.names(&[Role::Step, Role::Block, Role::Symbol]);
        if let Some(known) = near_miss(name, steps).filter(is_alike) {
            let message = format!("`{name}` is not a known step, though a library may have it");
            self.warn(Rule::MisspeltStep, &call.head, message).help(format!("did you mean `{known}`?"));
        }
    }
}
