//! The command line: arguments and printing. The work is done by the libraries.

mod commands;
mod input;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};
use commands::{builds, check, convert, cron, diff, items, jenkinsfile, mock, pull};
use input::Folder;
use jenkins_sync::cli::parts::{
    self, ApplyArgs, DestroyArgs, DumpArgs, Exit, Failure, PlanArgs, RetireArgs, ServerArgs, ValidateArgs,
};

/// Drive Jenkins from code: check, convert and sync job definitions, and run builds.
#[derive(Parser)]
#[command(
    name = "jenkinsctl",
    version,
    after_help = "\
Examples:
  jenkinsctl pull jenkins --url https://ci.example.com --user alice
  jenkinsctl plan jenkins --owner platform-ci
  jenkinsctl convert jenkins --to rust --out jobs --sdk-path ../checkout
  jenkinsctl build team/api -p TARGET=dev --follow

Exit status: 0 fine; 1 differences, problems or a failed build; 2 could not do it."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    server: ServerArgs,
}

#[derive(Subcommand)]
enum Command {
    /// Validate files or folders, without a server
    #[command(after_help = "Example:\n  jenkinsctl check jenkins/ api.xml --json")]
    Check(check::Args),
    /// Convert configurations to XML, JSON, Rust or Job DSL
    #[command(after_help = "Examples:\n  jenkinsctl convert api.xml --to rust\n  \
        jenkinsctl convert https://ci.example.com --filter '^team/' --to rust --out jobs --sdk-path ../checkout")]
    Convert(convert::Args),
    /// Show what differs in meaning between two files
    #[command(after_help = "Example:\n  jenkinsctl diff sent.xml saved.xml")]
    Diff(diff::Args),
    /// Show what an apply would change
    #[command(after_help = "Example:\n  jenkinsctl plan jenkins --prune delete --out reviewed.json --format markdown")]
    Plan {
        #[command(flatten)]
        folder: Folder,
        #[command(flatten)]
        args: PlanArgs,
    },
    /// Make the servers match a definitions folder
    #[command(
        after_help = "Examples:\n  jenkinsctl apply jenkins --owner platform-ci --yes\n  jenkinsctl apply jenkins --plan reviewed.json --yes"
    )]
    Apply {
        #[command(flatten)]
        folder: Folder,
        #[command(flatten)]
        args: ApplyArgs,
    },
    /// Exit with 1 if a server differs from a definitions folder
    #[command(after_help = "Example:\n  jenkinsctl validate jenkins --server-filter .")]
    Validate {
        #[command(flatten)]
        folder: Folder,
        #[command(flatten)]
        args: ValidateArgs,
    },
    /// Write a server's items and views to a definitions folder
    #[command(after_help = "Example:\n  jenkinsctl pull jenkins --filter '^team(/|$)'")]
    Pull(pull::Args),
    /// Write a definitions folder as a server gets it, without contacting one
    #[command(after_help = "Example:\n  jenkinsctl dump jenkins out --per-server")]
    Dump {
        #[command(flatten)]
        folder: Folder,
        /// The folder to write
        out: PathBuf,
        #[command(flatten)]
        args: DumpArgs,
    },
    /// Delete jobs and views on behalf of an owner, sparing what is someone else's
    #[command(after_help = "Example:\n  jenkinsctl retire team/old-api team/Old --owner platform-ci")]
    Retire {
        /// Whose items these are
        #[arg(long, default_value = "default")]
        owner: String,
        #[command(flatten)]
        args: RetireArgs,
    },
    /// Delete everything that a definitions folder names
    #[command(after_help = "Example:\n  jenkinsctl destroy jenkins --server lab")]
    Destroy {
        #[command(flatten)]
        folder: Folder,
        #[command(flatten)]
        args: DestroyArgs,
    },
    /// Delete items, with all that they hold, or views
    #[command(after_help = "Example:\n  jenkinsctl delete team/old-api")]
    Delete(items::DeleteArgs),
    /// List the items in a folder
    #[command(after_help = "Example:\n  jenkinsctl ls team --recursive --long")]
    Ls(items::ListArgs),
    /// Start a build
    #[command(after_help = "Example:\n  jenkinsctl build team/api -p TARGET=dev --follow")]
    Build(builds::BuildArgs),
    /// Print a build's log
    #[command(after_help = "Example:\n  jenkinsctl logs team/api 42 --follow")]
    Logs(builds::LogArgs),
    /// Check Jenkinsfiles, without a server
    #[command(after_help = "Example:\n  jenkinsctl lint Jenkinsfile vars/*.groovy")]
    Lint(jenkinsfile::LintArgs),
    /// Print a controller's steps, options and tools, for `lint --steps`
    #[command(after_help = "Example:\n  jenkinsctl steps > steps.tsv")]
    Steps,
    /// Set the indentation and spacing of Jenkinsfiles
    #[command(after_help = "Example:\n  jenkinsctl fmt Jenkinsfile --check")]
    Fmt(jenkinsfile::FmtArgs),
    /// Print the next times at which a schedule fires
    #[command(after_help = "Example:\n  jenkinsctl cron 'H 2 * * 1-5' --job team/api")]
    Cron(cron::Args),
    /// Serve a fake Jenkins on 127.0.0.1, and print its address
    #[command(after_help = "Example:\n  jenkinsctl mock --port 8080 --prefix /jenkins --auth admin:admin")]
    Mock(mock::Args),
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(jenkinsctl completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    parts::main(run(Cli::parse()))
}

async fn run(Cli { command, server }: Cli) -> Result<Exit, Failure> {
    let limits = server.limits();
    match command {
        Command::Check(args) => check::run(&args, limits),
        Command::Convert(args) => convert::run(args, &server, limits).await,
        Command::Diff(args) => diff::run(&args, limits),
        Command::Plan { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Apply { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Validate { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Pull(args) => pull::run(args, &server, limits).await,
        Command::Dump { folder, out, args } => args.run(&folder.read(limits)?, &server, &out),
        Command::Retire { owner, args } => args.run(&owner, &server).await,
        Command::Destroy { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Delete(args) => items::delete(args, &server).await,
        Command::Ls(args) => items::list(args, &server).await,
        Command::Build(args) => builds::build(args, &server).await,
        Command::Logs(args) => builds::logs(args, &server).await,
        Command::Lint(args) => jenkinsfile::lint(args, &server).await,
        Command::Steps => jenkinsfile::steps(&server).await,
        Command::Fmt(args) => jenkinsfile::fmt(&args),
        Command::Cron(args) => cron::run(&args),
        Command::Mock(args) => mock::run(args).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "jenkinsctl", &mut script);
            parts::print(&String::from_utf8_lossy(&script)).map(|()| Exit::Fine)
        }
    }
}
