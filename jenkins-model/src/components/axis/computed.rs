use crate::{axis::AxisOrientation, components::declare::*};

/// An axis whose values are listed in a YAML file, under the name of the axis.
#[component(Axis, class = "org.jenkinsci.plugins.yamlaxis.YamlAxis", plugin = "yaml-axis", takes(name, files))]
pub struct YamlAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The path of the file. Only the first is read.
    #[field(xml = "values")]
    files: Vec<String>,
    /// The values that the last build read.
    #[field(runtime)]
    computed_values: Option<Vec<String>>,
}

/// An axis whose values are the words of a variable.
#[component(
    Axis,
    class = "ca.silvermaplesolutions.jenkins.plugins.daxis.DynamicAxis",
    plugin = "dynamic-axis",
    takes(name, variable)
)]
pub struct DynamicAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// What the plugin keeps in place of fixed values.
    #[field(runtime, filled)]
    values: Vec<String>,
    /// The name of that variable.
    #[field(xml = "varName")]
    variable: String,
    /// The values that the last build had.
    #[field(runtime, filled)]
    axis_values: Vec<String>,
}

/// An axis of all the nodes that have a label.
#[component(
    Axis,
    class = "org.jenkinsci.plugins.elasticaxisplugin.ElasticAxis",
    plugin = "elastic-axis",
    takes(name, label)
)]
pub struct ElasticAxis {
    /// The name of the variable that holds the value.
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The nodes that had it when the job was saved.
    #[field(runtime, filled)]
    values: Vec<String>,
    /// The label expressions, separated by commas.
    label: String,
    /// Leaves out nodes that are offline.
    ignore_offline: bool,
    /// Builds on one node for each label.
    #[field(xml = "dontExpandLabels")]
    once_per_label: bool,
}

/// An axis of Python installations.
#[component(
    Axis,
    class = "jenkins.plugins.shiningpanda.matrix.PythonAxis",
    plugin = "shiningpanda",
    job_dsl = "python",
    takes(values)
)]
pub struct PythonAxis {
    /// The name of the variable that holds the value.
    #[field(default = "PYTHON")]
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The names of the installations.
    values: Vec<String>,
}

/// An axis of tox environments.
#[component(Axis, class = "jenkins.plugins.shiningpanda.matrix.ToxAxis", plugin = "shiningpanda", takes(values))]
pub struct ToxAxis {
    /// The name of the variable that holds the value.
    #[field(default = "TOXENV")]
    name: String,
    /// Where the axis goes in the table of results.
    orientation: Option<AxisOrientation>,
    /// The names of the environments.
    values: Vec<String>,
}
