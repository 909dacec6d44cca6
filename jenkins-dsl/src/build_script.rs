use std::path::Path;

use jenkins_model::{Printable, Severity};

use crate::{DefinitionsBuilder, Finding, inputs::inputs};

/// Validates the definitions and writes them to `folder`, from a `build.rs`.
///
/// Each problem becomes one of cargo's own warnings or errors, and with an error nothing is written. Cargo is told to
/// run the script again when the folder, a template file or a variable read by [`env_secret`](crate::env_secret)
/// changes. See [`Definitions::write_folder`](crate::Definitions::write_folder) for what is written and removed.
///
/// ```no_run
/// use jenkins_dsl::prelude::*;
///
/// jenkins_dsl::build_script(Definitions::builder("platform-ci").add(freestyle("api").step(shell("make"))), "jenkins");
/// ```
pub fn build_script(definitions: DefinitionsBuilder, folder: impl AsRef<Path>) {
    let folder = folder.as_ref();
    match definitions.build() {
        Ok(definitions) => {
            definitions.warnings().iter().for_each(report);
            if let Err(error) = definitions.write_folder(folder) {
                tell("error", &error.to_string());
            }
        }
        Err(invalid) => invalid.findings().iter().for_each(report),
    }
    let inputs = inputs().clone();
    for file in inputs.files.iter().map(AsRef::as_ref).chain([folder]) {
        tell("rerun-if-changed", &file.to_string_lossy());
    }
    inputs.variables.keys().for_each(|variable| tell("rerun-if-env-changed", variable));
}

fn report(finding: &Finding) {
    tell(if finding.problem().severity() == Severity::Error { "error" } else { "warning" }, &finding.to_string());
}

/// A line break in the value would start an instruction of its own.
pub(crate) fn tell(instruction: &str, value: &str) {
    println!("cargo::{instruction}={}", Printable(value));
}
