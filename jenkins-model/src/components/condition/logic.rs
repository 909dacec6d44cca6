use crate::{Fits, components::declare::*};

/// Always holds.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.AlwaysRun",
    plugin = "run-condition",
    job_dsl = "alwaysRun"
)]
pub struct AlwaysRun {}

/// Never holds.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.NeverRun",
    plugin = "run-condition",
    job_dsl = "neverRun"
)]
pub struct NeverRun {}

/// Holds when another condition does not.
#[component(Condition, class = "org.jenkins_ci.plugins.run_condition.logic.Not", plugin = "run-condition",
    job_dsl = "not", builder = not, takes(condition))]
pub struct Negated {
    /// The other.
    condition: Condition,
}

/// Holds when all of several conditions do.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.logic.And",
    plugin = "run-condition",
    job_dsl = "and"
)]
pub struct AllOf {
    /// The conditions.
    #[field(xml = "conditions")]
    operands: Vec<ConditionOperand>,
}

/// Holds when any of several conditions does.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.logic.Or",
    plugin = "run-condition",
    job_dsl = "or"
)]
pub struct AnyOf {
    /// The conditions.
    #[field(xml = "conditions")]
    operands: Vec<ConditionOperand>,
}

/// One of the conditions of an [`AllOf`] or an [`AnyOf`].
#[component(class = "org.jenkins_ci.plugins.run_condition.logic.ConditionContainer", takes(condition))]
pub struct ConditionOperand {
    /// What this operand tests.
    condition: Condition,
}

impl AllOf {
    /// Adds a condition.
    #[must_use]
    pub fn condition(self, condition: impl Fits<Condition>) -> Self {
        self.operand(condition_operand(condition))
    }
}

impl AnyOf {
    /// Adds a condition.
    #[must_use]
    pub fn condition(self, condition: impl Fits<Condition>) -> Self {
        self.operand(condition_operand(condition))
    }
}
