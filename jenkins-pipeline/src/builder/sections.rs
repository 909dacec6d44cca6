//! The sections that a pipeline, a stage and a matrix have in common.

use std::collections::BTreeMap;

use super::{
    Agent, Call, Value,
    agent::setting,
    call::{block, word},
};

/// When the steps of a `post` section run. They run in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// Whatever the result.
    Always,
    /// The result differs from the last build's.
    Changed,
    /// A success after a failed or unstable build.
    Fixed,
    /// The result is worse than the last build's.
    Regression,
    /// The build was stopped.
    Aborted,
    /// The build failed.
    Failure,
    /// The build succeeded.
    Success,
    /// The build is unstable.
    Unstable,
    /// Anything but a success.
    Unsuccessful,
    /// Nothing was built.
    NotBuilt,
    /// Whatever the result, after all the others.
    Cleanup,
}

impl Outcome {
    fn name(self) -> String {
        let name = format!("{self:?}");
        name[..1].to_lowercase() + &name[1..]
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Sections {
    pub(super) agent: Option<Agent>,
    pub(super) options: Vec<Call>,
    pub(super) tools: Vec<(String, Value)>,
    pub(super) environment: Vec<(String, Value)>,
    pub(super) post: BTreeMap<Outcome, Vec<Call>>,
}

/// Nothing if there are no lines, because Jenkins refuses an empty section.
pub(super) fn section(name: &str, lines: impl IntoIterator<Item = String>) -> Option<String> {
    let mut lines = lines.into_iter().peekable();
    lines.peek().is_some().then(|| block(name, lines))
}

pub(super) fn calls(name: &str, calls: &[Call]) -> Option<String> {
    section(name, calls.iter().map(Call::statement))
}

impl Sections {
    /// The sections with `work` among them, in the order that they take effect.
    pub(super) fn around(&self, work: impl IntoIterator<Item = Option<String>>) -> impl Iterator<Item = String> {
        let variables =
            self.environment.iter().map(|(name, value)| format!("{} = {}", word(name), value.for_environment()));
        let before = [
            self.agent.as_ref().map(Agent::section),
            calls("options", &self.options),
            section("tools", self.tools.iter().map(|(kind, name)| setting(kind, name))),
            section("environment", variables),
        ];
        let post = section("post", self.post.iter().filter_map(|(outcome, steps)| calls(&outcome.name(), steps)));
        before.into_iter().chain(work).chain([post]).flatten()
    }
}

/// The setters of a type whose `Sections` are at the given field.
macro_rules! section_setters {
    ($($field:ident).+) => {
        /// Appends an option, such as `call("timestamps")` or a [`step::Timeout`](super::step::Timeout) without steps.
        pub fn option(mut self, option: impl Into<Call>) -> Self {
            self.$($field).+.options.push(option.into());
            self
        }

        /// Puts a tool of the controller on the path, such as `("maven", "3.9")`.
        pub fn tool(mut self, kind: impl AsRef<str>, name: impl Into<Value>) -> Self {
            self.$($field).+.tools.push((kind.as_ref().to_owned(), name.into()));
            self
        }

        /// Appends an environment variable.
        pub fn env(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
            self.$($field).+.environment.push((name.as_ref().to_owned(), value.into()));
            self
        }

        /// Appends steps that run afterwards.
        pub fn post(mut self, outcome: Outcome, steps: impl IntoIterator<Item = impl Into<Call>>) -> Self {
            self.$($field).+.post.entry(outcome).or_default().extend(steps.into_iter().map(Into::into));
            self
        }
    };
}

pub(super) use section_setters;
