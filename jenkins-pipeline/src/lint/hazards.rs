//! What Jenkins accepts and should not: one walk over all the code, declarative or not.

use std::collections::{HashMap, HashSet};

use super::context::{Context, suggestion};
use crate::{
    Rule, Severity,
    syntax::{Call, Constant, Kind, Node, constant, span},
    view::{Agent, Pipeline, agent_in, environment_in},
};

#[derive(Default)]
struct Scopes {
    /// Each variable that holds a credential, and the offset up to which it does.
    secrets: HashMap<String, usize>,
    /// The enclosing blocks that say where they run: the offset of their end, and whether they hold an agent.
    agents: Vec<(usize, bool)>,
}

impl Scopes {
    fn secret(&mut self, name: String, end: usize) {
        let until = self.secrets.entry(name).or_default();
        *until = end.max(*until);
    }

    fn enter(&mut self, name: &str, call: &Call) {
        let place = span(&call.node);
        self.agents.retain(|(end, _)| *end > place.start);
        match name {
            "pipeline" | "stage" | "matrix" => {
                for (variable, value) in environment_in(call) {
                    if Call::of(&value).is_some_and(|value| value.is("credentials")) {
                        self.secret(format!("{variable}_PSW"), place.end);
                        self.secret(variable, place.end);
                    }
                }
                // A stage's `agent none` does not let go of the agent around it.
                let holds = agent_in(call).is_some_and(|agent| !matches!(agent, Agent::None));
                self.agents.push((place.end, holds));
            }
            "node" if call.block.is_some() => self.agents.push((place.end, true)),
            "withCredentials" => {
                // As an option, it covers the stage or pipeline whose options it is in.
                let end = if call.block.is_some() { place.end } else { self.agents.last().map_or(0, |(end, _)| *end) };
                let bindings = call.arguments.iter().filter_map(|argument| argument.value.parent());
                let arguments = bindings.take(1).flat_map(|list| list.descendants());
                for argument in arguments.filter_map(crate::syntax::Argument::of) {
                    let is_secret = |key: String| key.to_lowercase().ends_with("variable") && key != "usernameVariable";
                    if let Some(variable) = text(&argument.value).filter(|_| argument.name().is_some_and(is_secret)) {
                        self.secret(variable, end);
                    }
                }
            }
            "password" => {
                if let Some(name) = call.named("name").and_then(text) {
                    self.secret(name, usize::MAX);
                }
            }
            _ => {}
        }
    }
}

fn text(value: &Node) -> Option<String> {
    if let Constant::Text(text) = constant(value)? { Some(text) } else { None }
}

/// For the name `object` in `object.KEY` or `object['KEY']`, the key. `None` for a method.
fn key_of(object: &Node) -> Option<(String, Node)> {
    let access = object.next_sibling().filter(|_| object.parent().is_some_and(|parent| parent.kind() == Kind::Path))?;
    let is_called =
        |node: &Node| node.next_sibling().is_some_and(|next| matches!(next.kind(), Kind::Arguments | Kind::Closure));
    let is_command = || {
        access.next_sibling().is_none()
            && object.parent().is_some_and(|path| {
                path.parent().is_some_and(|outer| outer.kind() == Kind::Command) && is_called(&path)
            })
    };
    let key = match access.kind() {
        Kind::Member if !is_called(&access) && !is_command() => {
            access.last_token().filter(|name| name.kind() == Kind::Identifier)?.to_string()
        }
        Kind::Index => text(&access.first_child()?)?,
        _ => return None,
    };
    Some((key, access))
}

impl Context<'_> {
    pub(super) fn hazards(&mut self, root: &Node, pipelines: &[Pipeline], job_parameters: &HashSet<String>) {
        self.severity = Severity::Warning;
        let (mut scopes, mut sets_properties) = (Scopes::default(), false);
        for call in
            root.descendants().filter(|node| node.kind() != Kind::Parenthesized).filter_map(|node| Call::of(&node))
        {
            let Some(name) = call.name.as_deref() else { continue };
            scopes.enter(name, &call);
            match name {
                "sh" | "bat" | "powershell" | "pwsh" => self.secrets_in(name, &call, &scopes),
                "input" if !pipelines.is_empty() => self.waiting_input(&call, &scopes),
                "cron" | "pollSCM" | "parameterizedCron" => self.schedule(name, &call),
                "properties" => sets_properties = true,
                _ => {}
            }
            // A class has methods of its own and of its parents, and reaches steps only through an object.
            if !call.node.ancestors().any(|outer| outer.kind() == Kind::Class) {
                self.scripted_step(name, &call);
            }
        }
        if !pipelines.is_empty() && !sets_properties && !self.defined.contains("params") {
            self.undeclared_parameters(root, pipelines, job_parameters);
        }
    }

    fn secrets_in(&mut self, step: &str, call: &Call, scopes: &Scopes) {
        let Some(script) = call.main_argument("script").filter(|_| !scopes.secrets.is_empty()) else { return };
        for name in script.descendants().filter(|node| node.kind() == Kind::Name) {
            let variable = match &self.source[span(&name)] {
                "env" | "params" => key_of(&name).map(|(key, _)| key).unwrap_or_default(),
                bare => bare.to_owned(),
            };
            if scopes.secrets.get(&variable).is_some_and(|end| *end > call.head.start) {
                let reference = match step {
                    "sh" => format!("${variable}"),
                    "bat" => format!("%{variable}%"),
                    _ => format!("$env:{variable}"),
                };
                let message = format!("Groovy puts the secret `{variable}` into the script, where others can see it");
                let help = format!("use single quotes, so that the shell reads `{reference}` itself");
                self.warn(Rule::InterpolatedSecret, &span(&name), message).help(help);
            }
        }
    }

    fn waiting_input(&mut self, call: &Call, scopes: &Scopes) {
        // The section is asked before its own stage takes an agent.
        let around = scopes.agents.len().saturating_sub(usize::from(call.block.is_some()));
        if scopes.agents[..around].iter().any(|(_, holds)| *holds) {
            let help =
                "use `agent none` for the pipeline, and ask in a stage without an agent or in an `input` section";
            self.warn(Rule::InputHoldsAgent, &call.head, "`input` keeps an executor busy while it waits").help(help);
        }
    }

    fn undeclared_parameters(&mut self, root: &Node, pipelines: &[Pipeline], job_parameters: &HashSet<String>) {
        let definitions = pipelines.iter().flat_map(Pipeline::parameters);
        let names = definitions.map(|definition| definition.main_argument("name")?.as_text());
        // A computed name could be any.
        let Some(mut declared) = names.collect::<Option<std::collections::BTreeSet<_>>>() else { return };
        declared.extend(job_parameters.iter().cloned());
        for object in root.descendants().filter(|node| node.kind() == Kind::Name && node.text() == "params") {
            if let Some((key, access)) = key_of(&object).filter(|(key, _)| !declared.contains(key)) {
                let help = suggestion(&key, declared.iter().take(200).map(String::as_str));
                let at = span(&object).start..span(&access).end;
                let finding = self.warn(Rule::UndeclaredParameter, &at, format!("no parameter `{key}` is declared"));
                finding.help(help.unwrap_or_else(|| "add it to `parameters`".to_owned()));
            }
        }
    }
}
