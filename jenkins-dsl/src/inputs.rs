//! What definitions read from outside the program. It is noted, so that a build script can have cargo watch it.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

use jenkins_model::Secret;

#[derive(Clone)]
pub(crate) struct Inputs {
    pub(crate) files: BTreeSet<PathBuf>,
    pub(crate) variables: BTreeSet<String>,
}

static INPUTS: Mutex<Inputs> = Mutex::new(Inputs { files: BTreeSet::new(), variables: BTreeSet::new() });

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
    inputs().variables.insert(variable.to_owned());
    std::env::var(variable).map_or_else(|_| Secret::redacted(), |value| value.trim_end_matches(['\r', '\n']).into())
}
