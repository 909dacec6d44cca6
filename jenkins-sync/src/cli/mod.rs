//! The sync commands of `jenkinsctl`, for a binary that has its definitions in Rust.
//!
//! ```no_run
//! use jenkins_sync::jenkins_dsl::prelude::*;
//!
//! fn main() -> std::process::ExitCode {
//!     jenkins_sync::cli::run(Definitions::builder("platform-ci").add(freestyle("api").step(shell("make"))))
//! }
//! ```

mod arguments;
mod commands;
mod connect;

use std::{path::PathBuf, process::ExitCode};

use clap::{Parser, Subcommand};
use jenkins_dsl::DefinitionsBuilder;
use jenkins_terminal::{Exit, print};

/// The sync commands and the choice of a server, which `jenkinsctl` shares. Not part of the public API.
#[doc(hidden)]
#[allow(missing_docs)]
pub mod parts {
    pub use super::{
        arguments::{ApplyArgs, DestroyArgs, DumpArgs, PlanArgs, RetireArgs, ValidateArgs},
        commands::{build, with_progress},
        connect::ServerArgs,
    };
}

use parts::*;

/// Keeps Jenkins in step with the jobs that this program defines.
#[derive(Parser)]
#[command(after_help = "Exit status: 0 fine, 1 differences found, 2 could not do it.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    server: ServerArgs,
}

#[derive(Subcommand)]
enum Command {
    /// Validate the definitions, without a server
    Check,
    /// List the plugins that the definitions need
    Plugins,
    /// Write the definitions as a folder of XML files, without a server
    Dump {
        /// The folder to write
        out: PathBuf,
        #[command(flatten)]
        args: DumpArgs,
    },
    /// Show what would change
    Plan(PlanArgs),
    /// Make the changes
    Apply(ApplyArgs),
    /// Exit with 1 if a server differs from the definitions
    Validate(ValidateArgs),
    /// Delete the jobs and views at these paths
    Retire(RetireArgs),
    /// Delete everything that the definitions name
    Destroy(DestroyArgs),
}

/// Runs the command that the program's arguments name: `check`, `plugins`, `dump`, `plan`, `apply`, `validate`,
/// `retire` or `destroy`. It starts a runtime of its own, so call it from a plain `main` and return its result.
#[must_use = "return this from `main`"]
pub fn run(definitions: DefinitionsBuilder) -> ExitCode {
    let Cli { command, server } = Cli::parse();
    jenkins_terminal::run(async {
        let definitions = build(definitions)?;
        match command {
            Command::Check => {
                print(&format!("{} items and views are valid.\n", definitions.entries().len())).map(|()| Exit::Fine)
            }
            Command::Plugins => {
                print(&definitions.plugins().into_iter().map(|id| id + "\n").collect::<String>()).map(|()| Exit::Fine)
            }
            Command::Dump { out, args } => args.run(&definitions, &server, &out),
            Command::Plan(args) => args.run(&definitions, &server).await,
            Command::Apply(args) => args.run(&definitions, &server).await,
            Command::Validate(args) => args.run(&definitions, &server).await,
            Command::Retire(args) => args.run(definitions.owner(), &server).await,
            Command::Destroy(args) => args.run(&definitions, &server).await,
        }
    })
}
