//! The conditions of `when`.

use super::{Call, Value, call};

/// A condition for a stage. Any [`Call`] converts into one.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Condition(pub(super) Call);

impl Condition {
    /// Sets a further argument, such as `comparator`, or `target` for a change request.
    pub fn arg(self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        Self(self.0.arg(name, value))
    }
}

impl From<Call> for Condition {
    fn from(call: Call) -> Self {
        Self(call)
    }
}

fn with_one(name: &str, argument: &'static str, value: Value) -> Condition {
    Condition(call(name).main(Some(argument)).arg(argument, value))
}

/// The branch's name matches a glob.
pub fn branch(pattern: impl Into<Value>) -> Condition {
    with_one("branch", "pattern", pattern.into())
}

/// A tag is being built, and its name matches a glob.
pub fn tag(pattern: impl Into<Value>) -> Condition {
    with_one("tag", "pattern", pattern.into())
}

/// A commit's message matches a regular expression.
pub fn changelog(pattern: impl Into<Value>) -> Condition {
    with_one("changelog", "pattern", pattern.into())
}

/// A changed file matches a glob.
pub fn changeset(pattern: impl Into<Value>) -> Condition {
    with_one("changeset", "pattern", pattern.into())
}

/// The build has this cause, such as `TimerTrigger`.
pub fn triggered_by(cause: impl Into<Value>) -> Condition {
    with_one("triggeredBy", "cause", cause.into())
}

/// Any tag is being built.
pub fn building_tag() -> Condition {
    Condition(call("buildingTag"))
}

/// A pull request is being built.
pub fn change_request() -> Condition {
    Condition(call("changeRequest"))
}

/// The build was restarted from a stage.
pub fn is_restarted_run() -> Condition {
    Condition(call("isRestartedRun"))
}

/// An environment variable has this value.
pub fn env_is(name: impl AsRef<str>, value: impl Into<Value>) -> Condition {
    Condition(call("environment").arg("name", name.as_ref().to_owned()).arg("value", value))
}

/// Two values are equal.
pub fn equals(expected: impl Into<Value>, actual: impl Into<Value>) -> Condition {
    Condition(call("equals").arg("expected", expected).arg("actual", actual))
}

/// This Groovy is true.
pub fn expression(groovy: impl AsRef<str>) -> Condition {
    Condition(call("expression").groovy_body(groovy.as_ref().to_owned()))
}

/// The condition does not hold.
pub fn not(condition: Condition) -> Condition {
    Condition(call("not").steps([condition.0]))
}

/// All of them hold.
pub fn all_of(conditions: impl IntoIterator<Item = Condition>) -> Condition {
    Condition(call("allOf").steps(conditions.into_iter().map(|condition| condition.0)))
}

/// At least one of them holds.
pub fn any_of(conditions: impl IntoIterator<Item = Condition>) -> Condition {
    Condition(call("anyOf").steps(conditions.into_iter().map(|condition| condition.0)))
}
