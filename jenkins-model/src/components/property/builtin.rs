use std::collections::HashSet;

use crate::components::declare::*;

/// The parameters of a job.
#[component(Property, class = "hudson.model.ParametersDefinitionProperty", plugin = "core", job_dsl = "parameters",
    check = check_names)]
pub struct Parameters {
    /// The parameters, in the order of the form.
    #[field(xml = "parameterDefinitions", filled)]
    parameters: Vec<Parameter>,
}

fn check_names(property: &Parameters) -> Vec<Problem> {
    let mut seen = HashSet::new();
    let names =
        property.parameters.iter().filter_map(|parameter| parameter.text("name")).filter(|name| !name.is_empty());
    let problem = |name| {
        Problem::error("parameterDefinitions", format!("parameter {name:?} is defined twice; remove or rename one"))
    };
    names.filter(|name| !seen.insert(name.clone())).map(problem).collect()
}

/// Deletes old builds.
#[component(
    Property,
    class = "jenkins.model.BuildDiscarderProperty",
    plugin = "core",
    job_dsl = "logRotator",
    takes(strategy)
)]
pub struct BuildDiscarder {
    /// What is kept.
    #[field(form = "hudson.tasks.LogRotator")]
    strategy: LogRotator,
}

/// How long builds and their artifacts are kept. `None` is no limit.
#[component(class = "hudson.tasks.LogRotator", builder = keep)]
pub struct LogRotator {
    /// Builds are deleted after this many days.
    #[field(xml = "daysToKeep", none = "-1", absent = 0, default = None)]
    days: Option<u32>,
    /// Only this many builds are kept.
    #[field(xml = "numToKeep", none = "-1", absent = 0, default = None)]
    builds: Option<u32>,
    /// Artifacts are deleted after this many days.
    #[field(xml = "artifactDaysToKeep", none = "-1")]
    artifact_days: Option<u32>,
    /// Only this many builds keep their artifacts.
    #[field(xml = "artifactNumToKeep", none = "-1")]
    artifact_builds: Option<u32>,
    /// Lets the last successful and the last stable build be deleted too.
    remove_last_build: bool,
}
