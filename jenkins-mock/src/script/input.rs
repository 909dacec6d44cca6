use std::fmt;

use crate::config::{ParameterDefinition, ParameterKind};

/// A question that a Pipeline waits on.
#[derive(Clone)]
#[must_use]
pub struct Input {
    pub(crate) id: String,
    pub(crate) message: String,
    pub(crate) ok: String,
    pub(crate) submitters: Vec<String>,
    pub(crate) parameters: Vec<ParameterDefinition>,
}

impl Input {
    /// An input without parameters. As in Jenkins, the id gets a capital first letter.
    pub fn new(id: &str, message: impl Into<String>) -> Self {
        let mut letters = id.chars();
        let id = letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect();
        Self { id, message: message.into(), ok: "Proceed".to_owned(), submitters: Vec::new(), parameters: Vec::new() }
    }

    /// Sets the caption of the button that lets the build go on.
    pub fn ok(mut self, caption: impl Into<String>) -> Self {
        self.ok = caption.into();
        self
    }

    /// Adds a user who may answer. With any, no one else may but administrators.
    pub fn submitter(mut self, user: impl Into<String>) -> Self {
        self.submitters.push(user.into());
        self
    }

    /// Asks for a string.
    pub fn parameter(self, name: impl Into<String>, default: impl Into<String>) -> Self {
        self.asking(ParameterDefinition::new(ParameterKind::String, name.into(), default.into()))
    }

    /// Asks for a text of several lines.
    pub fn text(self, name: impl Into<String>, default: impl Into<String>) -> Self {
        self.asking(ParameterDefinition::new(ParameterKind::Text, name.into(), default.into()))
    }

    /// Asks for a password.
    pub fn password(self, name: impl Into<String>, default: impl Into<String>) -> Self {
        self.asking(ParameterDefinition::new(ParameterKind::Password, name.into(), default.into()))
    }

    /// Asks for yes or no.
    pub fn boolean(self, name: impl Into<String>, default: bool) -> Self {
        self.asking(ParameterDefinition::new(ParameterKind::Boolean, name.into(), default.to_string()))
    }

    /// Asks for one of some values. The first is the default.
    pub fn choice(self, name: impl Into<String>, choices: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let choices = choices.into_iter().map(Into::into).collect();
        self.asking(ParameterDefinition {
            choices,
            ..ParameterDefinition::new(ParameterKind::Choice, name.into(), String::new())
        })
    }

    /// Describes the parameter that was added last.
    pub fn described(mut self, description: impl Into<String>) -> Self {
        if let Some(last) = self.parameters.last_mut() {
            last.description = Some(description.into());
        }
        self
    }

    fn asking(mut self, parameter: ParameterDefinition) -> Self {
        self.parameters.push(parameter);
        self
    }
}

/// Leaves out the parameters, whose defaults can be passwords.
impl fmt::Debug for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("id", &self.id).field("message", &self.message).finish_non_exhaustive()
    }
}
