//! The command line: arguments and printing. The work is done by the libraries.

mod commands;
mod help;
mod input;
mod words;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use commands::{builds, check, convert, cron, diff, items, jenkinsfile, jobs, mock, pull};
use input::Folder;
use jenkins_sync::cli::parts::{ApplyArgs, DestroyArgs, DumpArgs, PlanArgs, RetireArgs, ServerArgs, ValidateArgs};
use jenkins_terminal::{Exit, Failure};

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
    /// Draft Rust declarations for the plugins and fields that have no type
    #[command(after_help = "Example:\n  jenkinsctl declare jenkins/ > src/plugins.rs")]
    Declare(convert::DeclareArgs),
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
    Build(builds::start::BuildArgs),
    /// List a job's builds, newest first
    #[command(after_help = "Example:\n  jenkinsctl builds team/api --result failure --limit 5")]
    Builds(builds::list::Args),
    /// Show a build: its result, parameters, stages and what failed
    #[command(after_help = "Example:\n  jenkinsctl show team/api 42")]
    Show(builds::show::Args),
    /// Print a build's log, or a part of it
    #[command(after_help = "Example:\n  jenkinsctl logs team/api 42 --failed")]
    Logs(builds::logs::Args),
    /// List a build's tests, those that failed first
    #[command(after_help = "Example:\n  jenkinsctl tests team/api --failed")]
    Tests(builds::tests::Args),
    /// List or download a build's files
    #[command(after_help = "Example:\n  jenkinsctl artifacts team/api lastSuccessfulBuild --out dist")]
    Artifacts(builds::artifacts::Args),
    /// Wait for a build, and exit with 1 unless it succeeds
    #[command(after_help = "Example:\n  jenkinsctl wait team/api --timeout 600")]
    Wait(builds::watch::WaitArgs),
    /// List or answer the questions that a Pipeline waits on
    #[command(after_help = "Example:\n  jenkinsctl input team/api --proceed -p REGION=eu")]
    Input(builds::answer::Args),
    /// Run a build again: as it was, from a stage, or with another Jenkinsfile
    #[command(after_help = "Example:\n  jenkinsctl rerun team/api 42 --script Jenkinsfile --wait")]
    Rerun(builds::start::RerunArgs),
    /// Stop a build
    #[command(after_help = "Example:\n  jenkinsctl stop team/api 42")]
    Stop(builds::target::Target),
    /// Print a job's XML
    #[command(after_help = "Example:\n  jenkinsctl config team/api > api.xml")]
    Config(jobs::JobArgs),
    /// Let a job build again
    #[command(after_help = "Example:\n  jenkinsctl enable team/api")]
    Enable(jobs::JobArgs),
    /// Keep a job from building
    #[command(after_help = "Example:\n  jenkinsctl disable team/api")]
    Disable(jobs::JobArgs),
    /// Look for the branches of a multibranch project
    #[command(after_help = "Example:\n  jenkinsctl scan team/app --wait")]
    Scan(jobs::ScanArgs),
    /// List the builds that wait to start, or cancel one
    #[command(after_help = "Example:\n  jenkinsctl queue --cancel 117")]
    Queue(commands::server::QueueArgs),
    /// List the nodes and how busy they are
    #[command(after_help = "Example:\n  jenkinsctl nodes --json")]
    Nodes(commands::server::Format),
    /// Show whom the server takes you for
    #[command(after_help = "Example:\n  jenkinsctl whoami --server prod")]
    Whoami(commands::server::Format),
    /// Send any request, with credentials and crumb
    #[command(after_help = "Example:\n  jenkinsctl api job/api/api/json -f 'tree=lastBuild[number]'")]
    Api(commands::server::ApiArgs),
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
    let matches = help::arrange(Cli::command()).get_matches();
    jenkins_terminal::run(run(Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())))
}

async fn run(Cli { command, server }: Cli) -> Result<Exit, Failure> {
    let limits = server.limits();
    match command {
        Command::Check(args) => check::run(&args, limits),
        Command::Convert(args) => convert::run(args, &server, limits).await,
        Command::Declare(args) => convert::declare(&args, &server, limits).await,
        Command::Diff(args) => diff::run(&args, limits),
        Command::Plan { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Apply { folder, args } => {
            let definitions = folder.apart_from(args.backup())?.read(limits)?;
            args.run(&definitions, &server).await
        }
        Command::Validate { folder, args } => args.run(&folder.read(limits)?, &server).await,
        Command::Pull(args) => pull::run(args, &server, limits).await,
        Command::Dump { folder, out, args } => args.run(&folder.read(limits)?, &server, &out),
        Command::Retire { owner, args } => args.run(&owner, &server).await,
        Command::Destroy { folder, args } => {
            let definitions = folder.apart_from(args.backup())?.read(limits)?;
            args.run(&definitions, &server).await
        }
        Command::Delete(args) => items::delete(args, &server).await,
        Command::Ls(args) => items::list(args, &server).await,
        Command::Build(args) => builds::start::build(args, &server).await,
        Command::Builds(args) => builds::list::run(args, &server).await,
        Command::Show(args) => builds::show::run(args, &server).await,
        Command::Logs(args) => builds::logs::run(args, &server).await,
        Command::Tests(args) => builds::tests::run(args, &server).await,
        Command::Artifacts(args) => builds::artifacts::run(args, &server).await,
        Command::Wait(args) => builds::watch::wait(args, &server).await,
        Command::Input(args) => builds::answer::run(args, &server).await,
        Command::Rerun(args) => builds::start::rerun(args, &server).await,
        Command::Stop(args) => builds::target::stop(args, &server).await,
        Command::Config(args) => jobs::config(args, &server).await,
        Command::Enable(args) => jobs::enable(args, &server).await,
        Command::Disable(args) => jobs::disable(args, &server).await,
        Command::Scan(args) => jobs::scan(args, &server).await,
        Command::Queue(args) => commands::server::queue(args, &server).await,
        Command::Nodes(args) => commands::server::nodes(args, &server).await,
        Command::Whoami(args) => commands::server::whoami(args, &server).await,
        Command::Api(args) => commands::server::api(args, &server).await,
        Command::Lint(args) => jenkinsfile::lint(args, &server).await,
        Command::Steps => jenkinsfile::steps(&server).await,
        Command::Fmt(args) => jenkinsfile::fmt(&args),
        Command::Cron(args) => cron::run(&args),
        Command::Mock(args) => mock::run(args).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "jenkinsctl", &mut script);
            jenkins_terminal::print(&String::from_utf8_lossy(&script)).map(|()| Exit::Fine)
        }
    }
}
