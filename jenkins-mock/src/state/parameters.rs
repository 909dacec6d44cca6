//! Parameters whose values depend on other jobs.

use super::{ItemId, State};
use crate::{
    config::{ParameterDefinition, ParameterKind, ParameterValue},
    http::{Outcome, Refusal},
};

impl State {
    /// A job's parameters. The default of a run parameter is the last build of its job.
    pub(crate) fn parameters_of(&self, job: ItemId) -> Option<Vec<ParameterDefinition>> {
        let mut definitions = self.items[job].config.facts.parameters.clone()?;
        for definition in definitions.iter_mut().filter(|definition| definition.kind == ParameterKind::Run) {
            if let Some(project) = definition.project.as_ref().and_then(|name| self.items.resolve(ItemId::ROOT, name))
                && let Some(number) = self.items[project].builds.keys().next_back()
            {
                definition.default = format!("{}#{number}", self.items.full_name(project));
            }
        }
        Some(definitions)
    }

    pub(crate) fn default_parameters(&self, job: ItemId) -> Vec<ParameterValue> {
        self.parameters_of(job).iter().flatten().filter_map(ParameterDefinition::default_value).collect()
    }

    /// Refuses a run parameter that names no build.
    pub(crate) fn check_runs(&self, values: &[ParameterValue]) -> Outcome<()> {
        let find = |text: &str| {
            let (job, number) = text.rsplit_once('#')?;
            self.items[self.items.resolve(ItemId::ROOT, job)?].builds.get(&number.parse().ok()?)
        };
        match values.iter().find(|value| value.kind == ParameterKind::Run && find(&value.text).is_none()) {
            Some(value) => Err(Refusal::exception(format!("{} names no build", value.name))),
            None => Ok(()),
        }
    }
}
