//! Lints the script that a Pipeline job keeps in its configuration.

use jenkins_model::{
    AnyComponent, Problem,
    item::{InlineScript, Pipeline},
    property::Parameters,
};
use jenkins_pipeline::{Linter, Rule, Severity};

/// The problems of a Pipeline job's inline script, and none for any other configuration.
///
/// An error is what no controller would run. What depends on the versions of its plugins is a warning.
pub fn script_problems(config: &AnyComponent) -> Vec<Problem> {
    let Some(job) = config.get::<Pipeline>() else { return Vec::new() };
    let Some(inline) = job.definition.as_ref().and_then(|definition| definition.get::<InlineScript>()) else {
        return Vec::new();
    };
    let mut linter = Linter::new();
    for list in job.properties.iter().filter_map(|property| property.get::<Parameters>()) {
        linter = list.parameters.iter().filter_map(|parameter| parameter.text("name")).fold(linter, Linter::parameter);
    }
    let problems = linter.lint(&inline.script).into_iter().map(|problem| {
        let is_certain = !matches!(problem.rule(), Rule::Argument | Rule::UnknownType | Rule::Limit);
        let message = format!("{problem} [{}]", problem.rule().id());
        if is_certain && problem.severity() == Severity::Error {
            Problem::error("definition/script", message)
        } else {
            Problem::warning("definition/script", message)
        }
    });
    problems.collect()
}

/// Jenkins stores any script, and a controller may well hold a broken one. That must not stop the sync of the rest.
pub(crate) fn script_warnings(config: &AnyComponent) -> impl Iterator<Item = Problem> {
    script_problems(config).into_iter().map(|problem| Problem::warning(problem.field(), problem.message()))
}
