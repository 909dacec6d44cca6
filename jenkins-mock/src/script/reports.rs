use std::time::Duration;

/// One case of a build's JUnit report. Cases of one class form a suite.
#[derive(Clone, Debug)]
#[must_use]
pub struct TestCase {
    pub(crate) class: String,
    pub(crate) name: String,
    pub(crate) verdict: Verdict,
    pub(crate) duration: Duration,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Passed,
    Failed(String),
    Skipped,
}

impl TestCase {
    /// A case that passed.
    pub fn passed(class: impl Into<String>, name: impl Into<String>) -> Self {
        Self { class: class.into(), name: name.into(), verdict: Verdict::Passed, duration: Duration::ZERO }
    }

    /// A case that failed with a message.
    pub fn failed(class: impl Into<String>, name: impl Into<String>, message: impl Into<String>) -> Self {
        Self { verdict: Verdict::Failed(message.into()), ..Self::passed(class, name) }
    }

    /// A case that was skipped.
    pub fn skipped(class: impl Into<String>, name: impl Into<String>) -> Self {
        Self { verdict: Verdict::Skipped, ..Self::passed(class, name) }
    }

    /// Sets the time that the report gives for it.
    pub fn duration(mut self, duration: Duration) -> Self {
        self.duration = duration;
        self
    }
}

/// A git commit in a build's change set.
#[derive(Clone, Debug)]
#[must_use]
pub struct Commit {
    pub(crate) id: String,
    pub(crate) author: String,
    pub(crate) message: String,
    pub(crate) paths: Vec<String>,
}

impl Commit {
    /// A commit that touches no file yet.
    pub fn new(id: impl Into<String>, author: impl Into<String>, message: impl Into<String>) -> Self {
        Self { id: id.into(), author: author.into(), message: message.into(), paths: Vec::new() }
    }

    /// Adds a file that it edited.
    pub fn path(mut self, path: impl Into<String>) -> Self {
        self.paths.push(path.into());
        self
    }
}
