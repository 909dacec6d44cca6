use crate::components::declare::*;

/// Holds when two texts are equal, once their variables are expanded.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.StringsMatchCondition",
    plugin = "run-condition",
    job_dsl = "stringsMatch",
    takes(left, right)
)]
pub struct StringsMatch {
    /// One text.
    #[field(xml = "arg1")]
    left: String,
    /// The other.
    #[field(xml = "arg2")]
    right: String,
    /// Does not tell upper from lower case.
    ignore_case: bool,
}

/// Holds when a text matches a regular expression.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.ExpressionCondition",
    plugin = "run-condition",
    job_dsl = "expression",
    takes(regex, text)
)]
pub struct RegexMatches {
    /// The regular expression.
    #[field(xml = "expression")]
    regex: String,
    /// The text, usually a variable.
    #[field(xml = "label")]
    text: String,
}

/// Holds when a text is `1`, `y`, `yes`, `t`, `true`, `on` or `run`.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.BooleanCondition",
    plugin = "run-condition",
    job_dsl = "booleanCondition",
    takes(text)
)]
pub struct IsTrue {
    /// The text, usually a variable.
    #[field(xml = "token")]
    text: String,
}

/// Holds when a variable is set.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.VariableExistsCondition",
    plugin = "run-condition",
    takes(name)
)]
pub struct VariableExists {
    /// The variable that must be set.
    #[field(xml = "variableName")]
    name: String,
}

/// The form of [`IsTrue`] in the first versions of the plugin.
#[component(
    Condition,
    class = "org.jenkinsci.plugins.conditionalbuildstep.LegacyBuildstepCondition",
    plugin = "conditional-buildstep",
    takes(text)
)]
pub struct LegacyCondition {
    /// The text, usually a variable.
    #[field(xml = "condition")]
    text: String,
    /// Holds when it is not true.
    #[field(xml = "invertCondition")]
    inverted: bool,
}

/// Compares two numbers, which are usually variables.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition",
    plugin = "run-condition",
    takes(left, comparison, right)
)]
pub struct CompareNumbers {
    /// One number.
    #[field(xml = "lhs")]
    left: String,
    /// The other.
    #[field(xml = "rhs")]
    right: String,
    /// How.
    #[field(xml = "comparator")]
    comparison: NumberComparison,
}

slot! {
    /// Any comparison of [`CompareNumbers`].
    pub NumberComparison
}

/// The left number is the smaller.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$LessThan",
    plugin = "run-condition"
)]
pub struct LessThan {}

/// The left number is the greater.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$GreaterThan",
    plugin = "run-condition"
)]
pub struct GreaterThan {}

/// The numbers are equal.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$EqualTo",
    plugin = "run-condition"
)]
pub struct EqualTo {}

/// The numbers differ.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$NotEqualTo",
    plugin = "run-condition"
)]
pub struct NotEqualTo {}

/// The left number is not the greater.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$LessThanOrEqualTo",
    plugin = "run-condition"
)]
pub struct AtMost {}

/// The left number is not the smaller.
#[component(
    NumberComparison,
    class = "org.jenkins_ci.plugins.run_condition.core.NumericalComparisonCondition$GreaterThanOrEqualTo",
    plugin = "run-condition"
)]
pub struct AtLeast {}
