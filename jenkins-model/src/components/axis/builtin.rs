use crate::components::declare::*;

/// An axis of any values.
#[component(Axis, class = "hudson.matrix.TextAxis", plugin = "matrix-project", job_dsl = "text", takes(name, values))]
pub struct TextAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// What the axis' variable is set to, one combination for each.
    values: Vec<String>,
}

/// An axis of nodes.
#[component(Axis, class = "hudson.matrix.LabelAxis", plugin = "matrix-project", job_dsl = "label", takes(name, values))]
pub struct LabelAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The labels or names of the nodes.
    values: Vec<String>,
}

/// An axis of nodes, each chosen by an expression.
#[component(
    Axis,
    class = "hudson.matrix.LabelExpAxis",
    plugin = "matrix-project",
    job_dsl = "labelExpression",
    takes(name, values)
)]
pub struct LabelExpressionAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The label expressions.
    values: Vec<String>,
}

/// An axis of JDKs.
#[component(Axis, class = "hudson.matrix.JDKAxis", plugin = "matrix-project", job_dsl = "jdk", takes(values))]
pub struct JdkAxis {
    /// The name of the variable that holds the value.
    #[field(default = "jdk")]
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The names of the JDK installations.
    values: Vec<String>,
}

/// Where an axis goes in the table of results.
#[text_enum]
pub enum AxisOrientation {
    /// Where Jenkins finds room.
    Auto,
    /// Across.
    Horizontal,
    /// Down.
    Vertical,
}
