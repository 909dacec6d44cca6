//! Generates this crate's Jenkins jobs whenever it is built.

use std::{env, path::Path};

use jenkins_dsl::prelude::*;

fn main() -> Result<(), env::VarError> {
    let name = env::var("CARGO_PKG_NAME")?;
    let check = |task: &str, command: &str| {
        freestyle(format!("{name}/{task}"))
            .scm(git(format!("https://git.example.com/{name}.git")).branch("*/main"))
            .trigger(poll_scm("H/5 * * * *"))
            .step(shell(command))
    };
    let definitions = Definitions::builder(&name)
        .add(folder(&name))
        .add(check("test", "cargo test"))
        .add(check("lint", "cargo clippy"));
    jenkins_dsl::build_script(definitions, Path::new(&env::var("OUT_DIR")?).join("jenkins"));
    Ok(())
}
