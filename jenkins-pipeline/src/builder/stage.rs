//! Stages, matrices and the `input` section.

use std::{collections::BTreeSet, marker::PhantomData};

use super::{
    Agent, Call, Condition, Outcome, Value,
    agent::setting,
    call::block,
    sections::{Sections, calls, section, section_setters},
};
use crate::syntax::quote;

/// A stage. It is [`Ready`] once it has exactly one of steps, stages, parallel stages and a matrix.
///
/// A stage with neither does not compile:
///
/// ```compile_fail,E0308
/// # use jenkins_pipeline::builder as ci;
/// ci::pipeline(ci::any()).stage(ci::stage("Test"));
/// ```
///
/// Nor does one with both:
///
/// ```compile_fail,E0599
/// # use jenkins_pipeline::builder as ci;
/// ci::stage("Test").steps([ci::sh("make")]).stages([ci::stage("More").steps([ci::sh("make")])]);
/// ```
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Stage<State = Ready> {
    name: String,
    settings: Settings,
    fails_fast: bool,
    /// Already as Groovy.
    work: String,
    state: PhantomData<State>,
}

/// The state of a [`Stage`] that has nothing to do yet.
#[derive(Debug, Clone, PartialEq)]
pub enum Empty {}

/// The state of a [`Stage`] that has its work.
#[derive(Debug, Clone, PartialEq)]
pub enum Ready {}

/// What a stage and each cell of a matrix can have.
#[derive(Debug, Clone, Default, PartialEq)]
struct Settings {
    sections: Sections,
    conditions: Vec<Call>,
    flags: BTreeSet<&'static str>,
    input: Option<Prompt>,
}

impl Settings {
    fn around(&self, work: impl IntoIterator<Item = Option<String>>) -> impl Iterator<Item = String> {
        let flags = self.flags.iter().map(|flag| format!("{flag} true"));
        let when = section("when", flags.chain(self.conditions.iter().map(Call::statement)));
        self.sections.around([when, self.input.as_ref().map(Prompt::section)].into_iter().chain(work))
    }
}

macro_rules! stage_setters {
    () => {
        /// Runs it on an agent of its own.
        pub fn agent(mut self, agent: Agent) -> Self {
            self.settings.sections.agent = Some(agent);
            self
        }

        /// Appends a condition. All of them must hold.
        pub fn when(mut self, condition: impl Into<Condition>) -> Self {
            self.settings.conditions.push(condition.into().0);
            self
        }

        /// Tests the conditions before taking the agent.
        pub fn before_agent(mut self) -> Self {
            self.settings.flags.insert("beforeAgent");
            self
        }

        /// Tests the conditions before asking for input.
        pub fn before_input(mut self) -> Self {
            self.settings.flags.insert("beforeInput");
            self
        }

        /// Tests the conditions before applying the options.
        pub fn before_options(mut self) -> Self {
            self.settings.flags.insert("beforeOptions");
            self
        }

        /// Waits for a person before it starts.
        pub fn input(mut self, prompt: impl Into<Prompt>) -> Self {
            self.settings.input = Some(prompt.into());
            self
        }

        section_setters!(settings.sections);
    };
}

/// Starts a stage.
pub fn stage(name: impl AsRef<str>) -> Stage<Empty> {
    Stage {
        name: name.as_ref().to_owned(),
        settings: Settings::default(),
        fails_fast: false,
        work: String::new(),
        state: PhantomData,
    }
}

impl<State> Stage<State> {
    stage_setters!();

    /// Whether to stop the other parallel stages or cells as soon as one fails.
    pub fn fail_fast(self, fails_fast: bool) -> Self {
        Self { fails_fast, ..self }
    }
}

impl Stage<Empty> {
    fn doing(self, work: String) -> Stage {
        Stage { name: self.name, settings: self.settings, fails_fast: self.fails_fast, work, state: PhantomData }
    }

    /// It runs these steps.
    pub fn steps(self, steps: impl IntoIterator<Item = impl Into<Call>>) -> Stage {
        self.doing(block("steps", steps.into_iter().map(|step| step.into().statement())))
    }

    /// It runs these stages one after the other.
    pub fn stages(self, stages: impl IntoIterator<Item = Stage>) -> Stage {
        self.doing(block("stages", stages.into_iter().map(|stage| stage.section())))
    }

    /// It runs these stages side by side.
    pub fn parallel(self, stages: impl IntoIterator<Item = Stage>) -> Stage {
        self.doing(block("parallel", stages.into_iter().map(|stage| stage.section())))
    }

    /// It runs the matrix's stages once for each cell.
    pub fn matrix(self, matrix: Matrix) -> Stage {
        self.doing(matrix.section())
    }
}

impl Stage {
    pub(super) fn section(&self) -> String {
        let work = [self.fails_fast.then(|| "failFast true".to_owned()), Some(self.work.clone())];
        block(&format!("stage({})", quote(&self.name)), self.settings.around(work))
    }
}

/// Stages that run for every combination of the values of some axes. Its settings are those of each cell.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Matrix {
    axes: Vec<String>,
    exclusions: Vec<Exclusion>,
    settings: Settings,
    stages: Vec<Stage>,
}

/// Starts a matrix with its first axis.
pub fn matrix(axis: impl AsRef<str>, values: impl IntoIterator<Item = impl AsRef<str>>) -> Matrix {
    Matrix { axes: Vec::new(), exclusions: Vec::new(), settings: Settings::default(), stages: Vec::new() }
        .axis(axis, values)
}

fn axis(name: &str, field: &str, values: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let values: Vec<_> = values.into_iter().map(|value| quote(value.as_ref())).collect();
    block("axis", [format!("name {}", quote(name)), format!("{field} {}", values.join(", "))])
}

impl Matrix {
    stage_setters!();

    /// Appends an axis. Each cell has its value in the environment variable of this name.
    pub fn axis(mut self, name: impl AsRef<str>, values: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.axes.push(axis(name.as_ref(), "values", values));
        self
    }

    /// Leaves out some cells.
    pub fn exclude(mut self, cells: Exclusion) -> Self {
        self.exclusions.push(cells);
        self
    }

    /// Appends a stage.
    pub fn stage(mut self, stage: Stage) -> Self {
        self.stages.push(stage);
        self
    }

    fn section(self) -> String {
        let excludes = section("excludes", self.exclusions.into_iter().map(|cells| block("exclude", cells.0)));
        let stages = block("stages", self.stages.iter().map(Stage::section));
        block(
            "matrix",
            [block("axes", self.axes)].into_iter().chain(excludes).chain(self.settings.around([Some(stages)])),
        )
    }
}

/// The cells of a [`Matrix`] that match on every axis named here.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Exclusion(Vec<String>);

/// Starts an exclusion.
pub fn exclusion() -> Exclusion {
    Exclusion(Vec::new())
}

impl Exclusion {
    /// The axis has one of these values.
    pub fn values(mut self, name: impl AsRef<str>, values: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.0.push(axis(name.as_ref(), "values", values));
        self
    }

    /// The axis has none of these values.
    pub fn not_values(mut self, name: impl AsRef<str>, values: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.0.push(axis(name.as_ref(), "notValues", values));
        self
    }
}

/// An `input` section.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Prompt {
    fields: Vec<(&'static str, Value)>,
    parameters: Vec<Call>,
}

/// Asks whether to go on.
pub fn prompt(message: impl Into<Value>) -> Prompt {
    Prompt { fields: vec![("message", message.into())], parameters: Vec::new() }
}

impl Prompt {
    fn field(mut self, name: &'static str, value: Value) -> Self {
        self.fields.retain(|(earlier, _)| *earlier != name);
        self.fields.push((name, value));
        self
    }

    /// The id in its address.
    pub fn id(self, id: impl Into<Value>) -> Self {
        self.field("id", id.into())
    }

    /// The text of the button.
    pub fn ok(self, text: impl Into<Value>) -> Self {
        self.field("ok", text.into())
    }

    /// The users and groups who may answer, with commas between them.
    pub fn submitter(self, names: impl Into<Value>) -> Self {
        self.field("submitter", names.into())
    }

    /// The environment variable that gets the name of who answered.
    pub fn submitter_parameter(self, variable: impl Into<Value>) -> Self {
        self.field("submitterParameter", variable.into())
    }

    /// Appends a value to ask for, such as `call("string").arg("name", "REASON")`.
    pub fn parameter(mut self, parameter: impl Into<Call>) -> Self {
        self.parameters.push(parameter.into());
        self
    }

    fn section(&self) -> String {
        let fields = self.fields.iter().map(|(name, value)| setting(name, value));
        block("input", fields.chain(calls("parameters", &self.parameters)))
    }
}
