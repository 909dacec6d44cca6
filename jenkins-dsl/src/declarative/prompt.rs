//! A stage's question, whose parameters are the model's own components.

use jenkins_model::parameter::{BoolParameter, ChoiceParameter, PasswordParameter, StringParameter, TextParameter};
use jenkins_pipeline::builder::{self, Call, Value, call};

/// A question that a stage asks before it starts.
#[derive(Debug, Clone)]
#[must_use]
pub struct Prompt(builder::Prompt);

/// Asks whether to go on.
///
/// ```
/// use jenkins_dsl::{declarative as ci, prelude::*};
///
/// let approval = ci::prompt("Ship it?").submitter("release-managers").parameter(choice_param("TO", ["eu", "us"]));
/// let file = ci::pipeline(ci::none()).stage(ci::stage("Ship").input(approval).steps([ci::echo(ci::env("TO"))]));
/// assert!(file.render()?.contains("choices: ['eu', 'us']"));
/// # Ok::<(), ci::Error>(())
/// ```
pub fn prompt(message: impl Into<Value>) -> Prompt {
    Prompt(builder::prompt(message))
}

impl Prompt {
    /// The id in its address.
    pub fn id(self, id: impl Into<Value>) -> Self {
        Self(self.0.id(id))
    }

    /// The text of the button.
    pub fn ok(self, text: impl Into<Value>) -> Self {
        Self(self.0.ok(text))
    }

    /// The users and groups who may answer, with commas between them.
    pub fn submitter(self, names: impl Into<Value>) -> Self {
        Self(self.0.submitter(names))
    }

    /// The environment variable that gets the name of who answered.
    pub fn submitter_parameter(self, variable: impl Into<Value>) -> Self {
        Self(self.0.submitter_parameter(variable))
    }

    /// Appends a value to ask for. The stage gets the answer as an environment variable.
    pub fn parameter(self, parameter: impl Into<Question>) -> Self {
        Self(self.0.parameter(parameter.into().0))
    }
}

impl From<Prompt> for builder::Prompt {
    fn from(prompt: Prompt) -> Self {
        prompt.0
    }
}

/// A value that a [`Prompt`] asks for: a string, text, boolean, choice or password parameter, or any other as a [`call`].
///
/// A password is asked for without its default, which would stand in the script.
#[derive(Debug, Clone)]
pub struct Question(Call);

fn start(kind: &str, name: &str, description: &str) -> Call {
    let start = call(kind).arg("name", name);
    if description.is_empty() { start } else { start.arg("description", description) }
}

impl From<Call> for Question {
    fn from(call: Call) -> Self {
        Self(call)
    }
}

impl From<StringParameter> for Question {
    fn from(it: StringParameter) -> Self {
        Self(start("string", &it.name, &it.description).arg("defaultValue", it.default_value).arg("trim", it.trim))
    }
}

impl From<TextParameter> for Question {
    fn from(it: TextParameter) -> Self {
        Self(start("text", &it.name, &it.description).arg("defaultValue", it.default_value))
    }
}

impl From<BoolParameter> for Question {
    fn from(it: BoolParameter) -> Self {
        Self(start("booleanParam", &it.name, &it.description).arg("defaultValue", it.default_value))
    }
}

impl From<ChoiceParameter> for Question {
    fn from(mut it: ChoiceParameter) -> Self {
        // In a Jenkinsfile, the default is the first choice.
        it.choices.sort_by_key(|choice| Some(choice) != it.default_value.as_ref());
        Self(start("choice", &it.name, &it.description).arg("choices", it.choices))
    }
}

impl From<PasswordParameter> for Question {
    fn from(it: PasswordParameter) -> Self {
        Self(start("password", &it.name, &it.description))
    }
}
