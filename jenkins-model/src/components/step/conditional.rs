use std::mem::take;

use crate::{components::declare::*, condition::legacy_condition};

/// Runs several steps if a condition holds.
#[component(Step, class = "org.jenkinsci.plugins.conditionalbuildstep.ConditionalBuilder",
    plugin = "conditional-buildstep", job_dsl = "conditionalSteps", takes(condition), normalize = normalize)]
pub struct ConditionalSteps {
    /// What happens if the condition cannot be evaluated.
    #[field(xml = "runner", default = fail_on_error())]
    on_error: StepRunner,
    /// What must hold for the steps to run.
    #[field(xml = "runCondition")]
    condition: Condition,
    /// The steps.
    #[field(xml = "conditionalbuilders")]
    steps: Vec<Step>,
    /// The old form of `condition`.
    #[field(xml = "condition", legacy)]
    old_condition: Option<String>,
    /// The old form of `condition`.
    #[field(legacy)]
    invert_condition: bool,
}

/// Runs one step if a condition holds.
#[component(
    Step,
    class = "org.jenkinsci.plugins.conditionalbuildstep.singlestep.SingleConditionalBuilder",
    plugin = "conditional-buildstep",
    takes(condition, step)
)]
pub struct ConditionalStep {
    /// What must hold for the step to run.
    condition: Condition,
    /// What is run if the condition holds.
    #[field(xml = "buildStep")]
    step: Step,
    /// What happens if the condition cannot be evaluated.
    #[field(xml = "runner", default = fail_on_error())]
    on_error: StepRunner,
}

fn normalize(steps: &mut ConditionalSteps) {
    let inverted = take(&mut steps.invert_condition);
    if let Some(text) = steps.old_condition.take() {
        steps.condition = legacy_condition(text).inverted(inverted).into();
    }
}

slot! {
    /// Any reaction to a condition that cannot be evaluated.
    pub StepRunner
}

/// Fails the build.
#[component(StepRunner, class = "org.jenkins_ci.plugins.run_condition.BuildStepRunner$Fail", plugin = "run-condition")]
pub struct FailOnError {}

/// Skips the steps, and makes the build unstable.
#[component(
    StepRunner,
    class = "org.jenkins_ci.plugins.run_condition.BuildStepRunner$Unstable",
    plugin = "run-condition"
)]
pub struct UnstableOnError {}

/// Runs the steps, and makes the build unstable.
#[component(
    StepRunner,
    class = "org.jenkins_ci.plugins.run_condition.BuildStepRunner$RunUnstable",
    plugin = "run-condition"
)]
pub struct RunUnstableOnError {}

/// Runs the steps.
#[component(StepRunner, class = "org.jenkins_ci.plugins.run_condition.BuildStepRunner$Run", plugin = "run-condition")]
pub struct RunOnError {}

/// Skips the steps.
#[component(
    StepRunner,
    class = "org.jenkins_ci.plugins.run_condition.BuildStepRunner$DontRun",
    plugin = "run-condition"
)]
pub struct SkipOnError {}
