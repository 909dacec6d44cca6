//! The sections whose contents depend on a controller's plugins.

use std::collections::HashSet;

use super::{
    context::{Context, near_miss, suggestion},
    stages::Place,
};
use crate::{
    Rule, Severity,
    catalog::{Role, Signature},
    syntax::{Call, Constant, Kind, constant, span},
};

const OPTIONS: &[Role] = &[Role::Option, Role::Wrapper];
const STAGE_OPTIONS: &[Role] = &[Role::StageOption, Role::Wrapper];

impl<'a> Context<'a> {
    /// The signature of an option or the like. One that is unknown may be another plugin's, unless it is a clear slip.
    fn look_up(&mut self, what: &str, roles: &'static [Role], name: &str, call: &Call) -> Option<Signature<'a>> {
        match self.catalog.find(roles, name) {
            Some((Role::Wrapper, _)) => return self.step_signature(name).map(|(_, signature)| signature),
            Some((_, signature)) => return Some(signature),
            None => {}
        }
        let names = self.catalog.names(roles);
        let elsewhere = self.catalog.names(if roles == STAGE_OPTIONS { OPTIONS } else { &[] });
        let is_slip = name.len() > 5 && near_miss(name, names.clone().chain(elsewhere)).is_some();
        if self.is_complete || is_slip {
            self.error(Rule::UnknownType, &call.head, format!("there is no {what} `{name}`")).help =
                suggestion(name, names);
        } else {
            let help = match near_miss(name, names) {
                Some(known) => format!("did you mean `{known}`?"),
                None => "check against your controller's own list, from `jenkinsctl steps`".to_owned(),
            };
            self.warn(Rule::UnknownType, &call.head, format!("the common plugins have no {what} `{name}`")).help(help);
        }
        None
    }

    /// The calls of `options`, `triggers` or `parameters`.
    fn definitions(&mut self, section: &Call, what: &str) -> Vec<(String, Call)> {
        let mut calls = Vec::new();
        for statement in self.contents(section) {
            match self.named_call(&statement, what) {
                Some((name, call)) if call.block.is_some() => {
                    self.error(Rule::Structure, &call.head, format!("`{name}` cannot have a block here"));
                }
                call => calls.extend(call),
            }
        }
        calls
    }

    pub(super) fn options(&mut self, section: &Call, place: Place) {
        let (mut names, roles) = (HashSet::new(), if place == Place::Pipeline { OPTIONS } else { STAGE_OPTIONS });
        for (name, call) in self.definitions(section, "an option") {
            self.unique(&mut names, "option", &name, &call.head);
            let is_listed = self.catalog.find(roles, &name).is_some();
            let is_step = self.step_signature(&name).is_some_and(|(_, signature)| !signature.is_open());
            let misplaced = match name.as_str() {
                "parameters" | "triggers" | "pipelineTriggers" => Some("it has a section of its own"),
                _ if is_listed => None,
                _ if self.catalog.find(OPTIONS, &name).is_some() => Some("it belongs in the options of the pipeline"),
                _ => is_step.then_some("it is a step"),
            };
            if let Some(help) = misplaced {
                self.error(Rule::UnknownType, &call.head, format!("`{name}` cannot be an option here")).help(help);
                continue;
            }
            let signature = self.look_up("option", roles, &name, &call);
            self.directive_arguments(&name, &call, signature);
            if let Some(count) = call.named("buildCount").filter(|_| name == "preserveStashes")
                && matches!(constant(count), Some(Constant::Integer(..0 | 51..)))
            {
                self.error(Rule::Argument, &span(count), "stashes can be kept for 1 to 50 builds");
            }
        }
    }

    pub(super) fn triggers(&mut self, section: &Call) {
        let mut names = HashSet::new();
        for (name, call) in self.definitions(section, "a trigger") {
            self.unique(&mut names, "trigger", &name, &call.head);
            let signature = self.look_up("trigger", &[Role::Trigger], &name, &call);
            self.directive_arguments(&name, &call, signature);
        }
    }

    pub(super) fn parameters(&mut self, section: &Call) {
        for (name, call) in self.definitions(section, "a parameter") {
            let signature = self.look_up("parameter type", &[Role::Parameter], &name, &call);
            self.directive_arguments(&name, &call, signature);
        }
    }

    pub(super) fn input(&mut self, section: &Call) {
        let fields = ["message", "id", "ok", "submitter", "submitterParameter", "parameters"];
        for (name, field) in self.sections(section, &fields).0 {
            if name != "parameters" {
                self.single_value(&field);
            } else if field.block.is_none() || field.body().next().is_some() {
                self.parameters(&field);
            }
        }
        self.require(section, "message", "message 'Go on?'");
    }

    pub(super) fn libraries(&mut self, section: &Call) {
        for statement in self.contents(section) {
            let is_name = |call: &Call| matches!(&call.arguments[..], [only] if only.key.is_none() && Call::of(&only.value).is_none());
            if !Call::of(&statement).is_some_and(|call| call.is("lib") && call.block.is_none() && is_name(&call)) {
                self.error(Rule::Structure, &span(&statement), "expected a library")
                    .help("write `lib('name@version')`");
            }
        }
    }

    pub(super) fn tools(&mut self, section: &Call) {
        for statement in self.contents(section) {
            let Some((name, call)) = self.named_call(&statement, "a tool, such as `maven '3.9'`") else { continue };
            let is_class = !self.is_complete && name.contains('.');
            let installations = if is_class { None } else { self.look_up("tool type", &[Role::Tool], &name, &call) };
            if let Some(value) = self.single_value(&call)
                && let Some(Constant::Text(wanted)) = constant(&value)
                && let Some(installations) = installations.filter(|known| self.is_complete && !known.is_open())
                && !installations.fields().any(|installed| installed == wanted)
            {
                let message = format!("the controller has no `{name}` named `{wanted}`");
                self.error(Rule::UnknownType, &span(&value), message).help =
                    suggestion(&wanted, installations.fields());
            }
        }
    }

    pub(super) fn agent(&mut self, section: &Call) {
        if section.block.is_none() {
            let word = if let [only] = &section.arguments[..] {
                Call::word(&only.value).filter(|_| only.key.is_none())
            } else {
                None
            };
            if !matches!(word.as_deref(), Some("any" | "none")) {
                let help = "write `agent any`, `agent none` or `agent { label 'name' }`";
                self.error(Rule::Structure, &section.head, "this is not an agent").help(help);
            }
            return;
        }
        let statements = self.contents(section);
        if let Some(second) = statements.get(1) {
            let help = "settings go inside the type, as in `docker { image 'rust'; label 'linux' }`";
            self.error(Rule::Structure, &span(second), "an agent has only one type").help(help);
        }
        let Some((name, call)) = statements.first().and_then(|first| self.named_call(first, "a type of agent")) else {
            return;
        };
        let signature = self.look_up("agent type", &[Role::Agent], &name, &call).filter(|known| !known.is_open());
        if self.single_value(&call).is_some_and(|value| value.kind() == Kind::Closure) {
            self.agent_settings(&name, &call, signature);
        }
    }

    fn agent_settings(&mut self, name: &str, call: &Call, signature: Option<Signature<'_>>) {
        let before = self.findings.len();
        for statement in call.body() {
            let Some((key, setting)) = self.named_call(&statement, "a setting, such as `label 'linux'`") else {
                continue;
            };
            if let Some(signature) = signature {
                // These plugins gain and lose settings often, so only a controller's list or a clear slip is certain.
                let known = signature.parameters().map(|parameter| parameter.name);
                if name == "kubernetes" && !self.is_complete && near_miss(&key, known).is_none() {
                    self.severity = Severity::Warning;
                }
                self.known_argument(name, signature, &key, &setting.head);
                self.severity = Severity::Error;
            }
            if self.single_value(&setting).is_some_and(|value| value.kind() == Kind::Closure) {
                self.agent_settings(&key, &setting, None);
            }
        }
        let mut required = signature.map(Signature::required).unwrap_or_default().into_iter();
        if let Some(missing) = required.find(|needed| call.section(needed.name).is_none())
            && self.findings.len() == before
        {
            self.error(Rule::Argument, &call.head, format!("`{name}` needs the setting `{}`", missing.name));
        }
    }
}
