use std::time::Duration;

use jenkins_model::BuildResult;

use super::{Commit, Content, CoverageCounter, Files, Input, TestCase};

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
    pub(crate) coverage: Vec<(CoverageCounter, u32, u32)>,
    pub(crate) modules: Vec<String>,
    pub(crate) signatures: Vec<String>,
    pub(crate) agent: String,
    /// The hardest interruption that it outlives.
    pub(crate) survives: Option<Interrupt>,
}

/// The ways of ending a Pipeline, from the gentlest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Interrupt {
    Stop,
    Term,
    Kill,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Log(Content),
    Stage(String),
    /// Starts a stage inside the current one.
    Enter(String, Placement),
    /// Ends the stage that was entered last.
    Leave(BuildResult),
    Wait(Duration),
    Pause,
    Inputs(Vec<Input>),
    Node(String),
    Trigger(String),
    EarlyResult(BuildResult),
}

/// How a stage relates to the one before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Placement {
    InTurn,
    FirstBranch,
    FurtherBranch,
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

    /// Step: plays a script as a stage inside the current one, with that script's result. The stages that it starts
    /// lie inside it. After one that fails, later stages are skipped.
    pub fn nested(self, name: impl Into<String>, script: BuildScript) -> Self {
        self.enter(name.into(), Placement::InTurn, script)
    }

    /// Step: like [`nested`](Self::nested), for branches that are reported as parallel. They play one after another.
    ///
    /// ```
    /// use jenkins_mock::{BuildResult, BuildScript};
    ///
    /// let unit = BuildScript::new().log("1 failed\n").result(BuildResult::Failure);
    /// let script = BuildScript::new().stage("Test").parallel([("Lint", BuildScript::new()), ("Unit", unit)]);
    /// ```
    pub fn parallel(self, branches: impl IntoIterator<Item = (impl Into<String>, BuildScript)>) -> Self {
        branches.into_iter().enumerate().fold(self, |outer, (index, (name, script))| {
            outer.enter(name.into(), if index == 0 { Placement::FirstBranch } else { Placement::FurtherBranch }, script)
        })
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
        self.inputs([input])
    }

    /// Step: asks several inputs at once, as parallel branches do, and waits for all of them.
    pub fn inputs(self, inputs: impl IntoIterator<Item = Input>) -> Self {
        self.step(Step::Inputs(inputs.into_iter().collect()))
    }

    /// Step: waits in the queue, as a Pipeline's `node` step does, until a node that is online matches the label.
    pub fn node(self, label: impl Into<String>) -> Self {
        self.step(Step::Node(label.into()))
    }

    /// Step: queues a build of another job, with this build as its cause. It does not wait for it.
    pub fn trigger(self, job: impl Into<String>) -> Self {
        self.step(Step::Trigger(job.into()))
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

    /// Sets one counter of the JaCoCo report.
    pub fn coverage(mut self, counter: CoverageCounter, covered: u32, missed: u32) -> Self {
        self.coverage.push((counter, covered, missed));
        self
    }

    /// Builds a module of a Maven job, named `group:artifact`. Its script is that of the path `job/group:artifact`.
    pub fn module(mut self, name: impl Into<String>) -> Self {
        self.modules.push(name.into());
        self
    }

    /// Fails at once unless this signature has been [approved](crate::Controller::approve) for the sandbox.
    pub fn needs_signature(mut self, signature: impl Into<String>) -> Self {
        self.signatures.push(signature.into());
        self
    }

    /// Goes on after `stop`, as a Pipeline that catches the interruption does.
    pub fn survives_stop(mut self) -> Self {
        self.survives = Some(Interrupt::Stop);
        self
    }

    /// Goes on after `stop` and `term`. Only `kill` ends it.
    pub fn survives_term(mut self) -> Self {
        self.survives = Some(Interrupt::Term);
        self
    }

    /// Runs on this agent instead of the built-in node.
    pub fn on_agent(mut self, name: impl Into<String>) -> Self {
        self.agent = name.into();
        self
    }

    /// What each run of a matrix job does if it has no script of its own. Only the whole job triggers others.
    pub(crate) fn for_matrix_run(&self) -> Self {
        let mut script = self.clone();
        script.steps.retain(|step| !matches!(step, Step::Trigger(_)));
        script
    }

    fn enter(mut self, name: String, placement: Placement, inner: Self) -> Self {
        self.steps.push(Step::Enter(name, placement));
        self.steps.extend(inner.steps);
        self.artifacts.extend(inner.artifacts);
        self.workspace.extend(inner.workspace);
        self.tests.extend(inner.tests);
        self.commits.extend(inner.commits);
        self.coverage.extend(inner.coverage);
        self.signatures.extend(inner.signatures);
        self.step(Step::Leave(inner.result))
    }

    fn step(mut self, step: Step) -> Self {
        self.steps.push(step);
        self
    }
}
