use std::time::Duration;

use super::{Commit, Content, Files, TestCase};

/// How a build ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BuildResult {
    /// All went well.
    #[default]
    Success,
    /// It was built, but tests or checks failed.
    Unstable,
    /// It failed.
    Failure,
    /// It was skipped.
    NotBuilt,
    /// It was stopped.
    Aborted,
}

impl BuildResult {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Success => "SUCCESS",
            Self::Unstable => "UNSTABLE",
            Self::Failure => "FAILURE",
            Self::NotBuilt => "NOT_BUILT",
            Self::Aborted => "ABORTED",
        }
    }
}

/// What a build does: steps that happen in order, and what it leaves behind.
///
/// The log is a line that names the cause, what the script logs, and `Finished: RESULT`.
///
/// ```
/// use jenkins_mock::{BuildResult, BuildScript, TestCase};
/// use std::time::Duration;
///
/// let script = BuildScript::new()
///     .stage("Test")
///     .log("running 1 test\n")
///     .wait(Duration::from_millis(50))
///     .test(TestCase::failed("api.Login", "expires", "expected 401"))
///     .artifact("out/report.txt", "1 failed")
///     .result(BuildResult::Unstable);
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "a script does nothing until it is given to `script_builds` or `script_next_build`"]
pub struct BuildScript {
    pub(crate) steps: Vec<Step>,
    pub(crate) result: BuildResult,
    pub(crate) artifacts: Files,
    pub(crate) workspace: Files,
    pub(crate) tests: Vec<TestCase>,
    pub(crate) commits: Vec<Commit>,
    pub(crate) agent: String,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Log(Content),
    Stage(String),
    Wait(Duration),
    Pause,
    Input(Input),
    EarlyResult(BuildResult),
}

impl BuildScript {
    /// A build that succeeds at once.
    pub fn new() -> Self {
        Self::default()
    }

    /// Step: writes to the log. No line feed is added.
    pub fn log(self, content: impl Into<Content>) -> Self {
        self.step(Step::Log(content.into()))
    }

    /// Step: ends the current Pipeline stage and starts another. The last stage takes the build's result.
    pub fn stage(self, name: impl Into<String>) -> Self {
        self.step(Step::Stage(name.into()))
    }

    /// Step: runs for this long, in real time or by [`advance`](crate::Controller::advance).
    pub fn wait(self, duration: Duration) -> Self {
        self.step(Step::Wait(duration))
    }

    /// Step: runs until [`resume_build`](crate::Controller::resume_build), or until a client stops it.
    pub fn pause(self) -> Self {
        self.step(Step::Pause)
    }

    /// Step: waits until a client answers or aborts a Pipeline input.
    pub fn input(self, input: Input) -> Self {
        self.step(Step::Input(input))
    }

    /// Step: shows a result while the build is still running, as Pipelines can.
    pub fn early_result(self, result: BuildResult) -> Self {
        self.step(Step::EarlyResult(result))
    }

    /// Sets the final result.
    pub fn result(mut self, result: BuildResult) -> Self {
        self.result = result;
        self
    }

    /// Archives a file under a relative path.
    pub fn artifact(mut self, path: impl Into<String>, content: impl Into<Content>) -> Self {
        self.artifacts.insert(path.into(), content.into());
        self
    }

    /// Leaves a file in the job's workspace.
    pub fn workspace_file(mut self, path: impl Into<String>, content: impl Into<Content>) -> Self {
        self.workspace.insert(path.into(), content.into());
        self
    }

    /// Adds a case to the test report.
    pub fn test(mut self, case: TestCase) -> Self {
        self.tests.push(case);
        self
    }

    /// Adds a commit to the change set.
    pub fn commit(mut self, commit: Commit) -> Self {
        self.commits.push(commit);
        self
    }

    /// Runs on this agent instead of the built-in node.
    pub fn on_agent(mut self, name: impl Into<String>) -> Self {
        self.agent = name.into();
        self
    }

    fn step(mut self, step: Step) -> Self {
        self.steps.push(step);
        self
    }
}

/// A question that a Pipeline waits on.
#[derive(Clone, Debug)]
#[must_use]
pub struct Input {
    pub(crate) id: String,
    pub(crate) message: String,
    pub(crate) parameters: Vec<(String, String)>,
}

impl Input {
    /// An input without parameters. As in Jenkins, the id gets a capital first letter.
    pub fn new(id: &str, message: impl Into<String>) -> Self {
        let mut letters = id.chars();
        let id = letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect();
        Self { id, message: message.into(), parameters: Vec::new() }
    }

    /// Asks for a string.
    pub fn parameter(mut self, name: impl Into<String>, default: impl Into<String>) -> Self {
        self.parameters.push((name.into(), default.into()));
        self
    }
}
