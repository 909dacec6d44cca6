//! What definitions read from outside the program. It is noted, so that a build script can have cargo watch it.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

use jenkins_model::{AnyComponent, Inspection, Problem, Secret};

/// A redacted secret does not say which variable it stands for, and a long list of all would not help.
const MOST_NAMED: usize = 5;

#[derive(Clone)]
pub(crate) struct Inputs {
    pub(crate) files: BTreeSet<PathBuf>,
    /// Each with its value, if it is set.
    pub(crate) variables: BTreeMap<String, Option<Secret>>,
}

static INPUTS: Mutex<Inputs> = Mutex::new(Inputs { files: BTreeSet::new(), variables: BTreeMap::new() });

pub(crate) fn inputs() -> MutexGuard<'static, Inputs> {
    INPUTS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn note_file(path: &Path) {
    inputs().files.insert(path.to_owned());
}

/// A secret from an environment variable, without a line end that it may have.
///
/// If the variable is not set the secret is [redacted](Secret::redacted), so that planning needs no secrets: an update
/// keeps the value that the controller has, and creating the item is refused.
pub fn env_secret(variable: &str) -> Secret {
    let secret = std::env::var(variable).ok().map(|value| Secret::from(value.trim_end_matches(['\r', '\n'])));
    inputs().variables.insert(variable.to_owned(), secret.clone());
    secret.unwrap_or_else(Secret::redacted)
}

/// What is wrong with a configuration, given that a secret from the environment is not written in the code.
pub(crate) fn inspect(config: &AnyComponent) -> Inspection {
    let mut inspection = config.inspect();
    if inspection.problems.iter().any(Problem::is_plain_secret) {
        inspection = without_secrets_from_the_environment(config).inspect();
    }
    for problem in inspection.problems.iter_mut().filter(|problem| problem.is_unset_secret()) {
        let inputs = inputs();
        let unset = inputs.variables.iter().filter(|(_, value)| value.is_none());
        let unset: Vec<_> = unset.map(|(name, _)| name.as_str()).collect();
        if (1..=MOST_NAMED).contains(&unset.len()) {
            let message = format!("{} (not set: {})", problem.message(), unset.join(", "));
            *problem = Problem::warning(problem.field(), message);
        }
    }
    inspection
}

fn without_secrets_from_the_environment(config: &AnyComponent) -> AnyComponent {
    let (inputs, mut config) = (inputs(), config.clone());
    config.for_each_secret(|_, secret| {
        if inputs.variables.values().flatten().any(|value| value.expose() == secret.expose()) {
            // A secret that only names a variable is no problem.
            *secret = "$FROM_THE_ENVIRONMENT".into();
        }
    });
    config
}
