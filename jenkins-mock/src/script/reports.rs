use std::time::Duration;

/// One case of a build's JUnit report. Cases of one class form a suite.
#[derive(Clone, Debug)]
#[must_use]
pub struct TestCase {
    pub(crate) class: String,
    pub(crate) name: String,
    pub(crate) verdict: Verdict,
    pub(crate) duration: Duration,
    pub(crate) suite: Option<String>,
    pub(crate) skip_reason: Option<String>,
    pub(crate) stdout: Option<String>,
    pub(crate) stderr: Option<String>,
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
        Self {
            class: class.into(),
            name: name.into(),
            verdict: Verdict::Passed,
            duration: Duration::ZERO,
            suite: None,
            skip_reason: None,
            stdout: None,
            stderr: None,
        }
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

    /// Puts it in this suite instead of one named after its class.
    pub fn suite(mut self, name: impl Into<String>) -> Self {
        self.suite = Some(name.into());
        self
    }

    /// Sets why it was skipped.
    pub fn skip_reason(mut self, reason: impl Into<String>) -> Self {
        self.skip_reason = Some(reason.into());
        self
    }

    /// Sets what it wrote to its standard output.
    pub fn stdout(mut self, text: impl Into<String>) -> Self {
        self.stdout = Some(text.into());
        self
    }

    /// Sets what it wrote to its standard error.
    pub fn stderr(mut self, text: impl Into<String>) -> Self {
        self.stderr = Some(text.into());
        self
    }
}

/// What a counter of a JaCoCo report counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CoverageCounter {
    /// The outcomes of conditions.
    Branches,
    /// Classes.
    Classes,
    /// Paths through methods.
    Complexity,
    /// Instructions of the bytecode.
    Instructions,
    /// Lines of the source.
    Lines,
    /// Methods.
    Methods,
}

/// A git commit in a build's change set.
#[derive(Clone, Debug)]
#[must_use]
pub struct Commit {
    pub(crate) id: String,
    pub(crate) author: String,
    pub(crate) message: String,
    pub(crate) paths: Vec<String>,
    pub(crate) remote: Option<String>,
    pub(crate) branch: Option<String>,
}

impl Commit {
    /// A commit that touches no file yet.
    pub fn new(id: impl Into<String>, author: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            author: author.into(),
            message: message.into(),
            paths: Vec::new(),
            remote: None,
            branch: None,
        }
    }

    /// Sets the repository and the branch that it was checked out from, such as `refs/remotes/origin/main`.
    pub fn checked_out(mut self, remote: impl Into<String>, branch: impl Into<String>) -> Self {
        (self.remote, self.branch) = (Some(remote.into()), Some(branch.into()));
        self
    }

    /// Adds a file that it edited.
    pub fn path(mut self, path: impl Into<String>) -> Self {
        self.paths.push(path.into());
        self
    }
}
