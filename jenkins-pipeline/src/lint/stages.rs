//! The `pipeline` block, its stages, and which sections go where.

use std::collections::HashSet;

use super::context::{Context, suggestion};
use crate::{
    Rule,
    syntax::{Call, Node, span},
};

const PIPELINE: &[&str] =
    &["agent", "stages", "environment", "options", "parameters", "triggers", "tools", "libraries", "post"];
const STAGE: &[&str] = &[
    "steps",
    "stages",
    "parallel",
    "matrix",
    "agent",
    "when",
    "environment",
    "options",
    "input",
    "tools",
    "post",
    "failFast",
];
const POST: &[&str] = &[
    "always",
    "changed",
    "fixed",
    "regression",
    "aborted",
    "success",
    "unsuccessful",
    "unstable",
    "failure",
    "notBuilt",
    "cleanup",
];

/// Where a section stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Pipeline,
    Stage,
    /// Somewhere below a `parallel` or a `matrix`.
    Branch,
}

impl Context<'_> {
    pub(super) fn pipeline(&mut self, pipeline: &Call) {
        for (name, section) in self.sections(pipeline, PIPELINE).0 {
            self.section(&name, &section, Place::Pipeline);
        }
        self.require(pipeline, "agent", "agent any");
        self.require(pipeline, "stages", "stages { stage('Build') { … } }");
    }

    pub(super) fn misplaced_pipelines(&mut self, statements: impl Iterator<Item = Node>) {
        for call in statements.filter_map(|statement| Call::of(&statement)).filter(|call| call.block.is_some()) {
            if call.is("pipeline") {
                self.error(Rule::Structure, &call.head, "`pipeline` must be at the top of the file, not in a block");
            } else if call
                .name
                .as_ref()
                .is_some_and(|name| name.eq_ignore_ascii_case("pipeline") && !self.defined.contains(name))
            {
                self.warn(Rule::MisspeltStep, &call.head, "this is not a declarative pipeline")
                    .help("write `pipeline` in lower case");
            } else if call.name.is_some() {
                self.misplaced_pipelines(call.body());
            }
        }
    }

    pub(super) fn section(&mut self, name: &str, section: &Call, place: Place) {
        match name {
            "agent" => self.agent(section),
            "axes" => self.axes(section),
            "environment" => self.environment(section),
            "excludes" => self.excludes(section),
            "failFast" => self.boolean(name, section.main_argument(name), section),
            "input" => self.input(section),
            "libraries" => self.libraries(section),
            "matrix" => self.matrix(section),
            "options" => self.options(section, place),
            "parallel" => self.stages(section, Place::Branch),
            "parameters" => self.parameters(section),
            "post" => self.post(section),
            "stages" => self.stages(section, if place == Place::Branch { place } else { Place::Stage }),
            "steps" => self.stage_steps(section, place),
            "tools" => self.tools(section),
            "triggers" => self.triggers(section),
            "when" => self.when(section),
            _ => {}
        }
    }

    fn stages(&mut self, section: &Call, place: Place) {
        let mut names = HashSet::new();
        for statement in self.contents(section) {
            let Some(stage) = Call::of(&statement).filter(|call| call.is("stage") && call.block.is_some()) else {
                self.error(Rule::Structure, &span(&statement), "expected a stage").help("write `stage('Name') { … }`");
                continue;
            };
            self.judged.insert(stage.head.start);
            let name = match &stage.arguments[..] {
                [only] if only.key.is_none() => Call::word(&only.value),
                _ => None,
            };
            match name {
                Some(name) => self.unique(&mut names, "stage", &name, &stage.head),
                None => {
                    let help = "write `stage('Name') { … }`, without `${…}` in the name";
                    self.error(Rule::Structure, &stage.head, "a stage needs a plain string as its name").help(help);
                }
            }
            self.stage(&stage, place);
        }
    }

    fn stage(&mut self, stage: &Call, place: Place) {
        let (sections, all_known) = self.sections(stage, STAGE);
        let among = |names: &'static [&str]| sections.iter().filter(move |(name, _)| names.contains(&name.as_str()));
        let mut work = among(&["steps", "stages", "parallel", "matrix"]);
        match (work.next(), work.next()) {
            (None, _) if all_known => {
                let help = "give it `steps`, `stages`, `parallel` or `matrix`";
                self.error(Rule::MissingSection, &stage.head, "this stage does nothing").help(help);
            }
            (Some((first, _)), Some((second, call))) => {
                self.error(Rule::Structure, &call.head, format!("a stage cannot have both `{first}` and `{second}`"));
            }
            _ => {}
        }
        if let Some((fork, call)) = among(&["parallel", "matrix"]).next() {
            if place == Place::Branch {
                self.error(
                    Rule::Structure,
                    &call.head,
                    format!("`{fork}` cannot be within a `parallel` or a `matrix`"),
                );
            }
            for (name, call) in among(&["agent", "tools"]) {
                let message = format!("a stage with `{fork}` cannot have `{name}`");
                self.error(Rule::Structure, &call.head, message).help(format!("move it inside the `{fork}`"));
            }
        }
        for (name, section) in &sections {
            self.section(name, section, place);
        }
    }

    fn post(&mut self, section: &Call) {
        let mut names = HashSet::new();
        for statement in self.contents(section) {
            let Some((name, condition)) = self.named_call(&statement, "a condition, such as `always { … }`") else {
                continue;
            };
            if POST.contains(&name.as_str()) {
                self.unique(&mut names, "condition", &name, &condition.head);
                let steps = self.contents(&condition);
                self.steps(steps.into_iter());
            } else {
                let help = suggestion(&name, POST.iter().copied());
                self.error(Rule::UnknownSection, &condition.head, format!("`post` has no condition `{name}`")).help =
                    help;
            }
        }
    }
}
