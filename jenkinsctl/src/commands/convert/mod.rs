mod output;
mod sources;

use std::{collections::HashSet, path::PathBuf};

use jenkins_convert::{Converted, Report, Source};
use jenkins_model::{ItemPath, view::is_view, xml::Limits};
use jenkins_sync::{Filter, cli::parts::ServerArgs};
use jenkins_terminal::{Exit, Failure, print, print_error, print_json};
use output::{MAIN, config_files, formatted, record_owner, write_crate, write_files};
use sources::{Found, find};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XML or JSON file, - for stdin, a folder, or the address of a job, a view or a controller
    source: String,
    /// What to convert to
    #[arg(long, value_enum)]
    to: Format,
    /// The full name of a single item [default: that of the file, or of a config.xml's folder]
    #[arg(long, value_name = "N")]
    name: Option<ItemPath>,
    /// Write to this folder: a crate for Rust, a definitions folder for XML and JSON, one script for Job DSL
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Only the full names that this regular expression matches anywhere
    #[arg(long, value_name = "REGEX")]
    filter: Option<Filter>,
    /// The owner of the definitions that are written [default: that of the source]
    #[arg(long)]
    owner: Option<String>,
    /// Make the crate depend on a checkout of this workspace [default: the one that this program was built from]
    #[arg(long, value_name = "PATH")]
    sdk_path: Option<PathBuf>,
    /// Make the crate depend on this workspace's Git repository
    #[arg(long, value_name = "URL", conflicts_with = "sdk_path")]
    sdk_git: Option<String>,
    /// Overwrite files in the output folder that differ
    #[arg(long)]
    force: bool,
}

#[derive(clap::Args)]
pub(crate) struct DeclareArgs {
    /// An XML or JSON file, - for stdin, a folder, or the address of a job, a view or a controller
    source: String,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Xml,
    Json,
    Rust,
    #[value(alias = "job-dsl")]
    Groovy,
}

pub(crate) async fn run(args: Args, server: &ServerArgs, limits: Limits) -> Result<Exit, Failure> {
    let Found { mut sources, owner, failures, mut part } =
        find(&args.source, args.filter.as_ref(), server, limits).await?;
    failures.iter().for_each(|failure| print_error(&format!("error: {failure}")));
    // A promotion goes with its job.
    let name_of = |source: &Source| {
        source.path().parent().filter(|_| source.config().is_promotion()).unwrap_or(source.path().clone())
    };
    sources.retain(|source| args.filter.as_ref().is_none_or(|filter| filter.matches(name_of(source).as_str())));
    if let Some(filter) = &args.filter {
        let own = vec![String::from(filter.clone())];
        part = Some(if part.is_none_or(|part| part == own) { own } else { Vec::new() });
    }
    match (&args.name, &mut sources[..]) {
        (_, []) => return Err(format!("there is no job, folder or view to convert in {}", args.source).into()),
        (Some(name), [only]) => *only = Source::new(name.clone(), only.config().clone()),
        (Some(_), _) => return Err("--name is for a single item, and this source has several".into()),
        (None, _) => {}
    }
    let mut seen = HashSet::new();
    if let Some(twice) = sources.iter().find(|source| !seen.insert((is_view(source.config()), source.path()))) {
        return Err(format!("two files define {:?}; `jenkinsctl check` names them", twice.path()).into());
    }
    let owner = args.owner.as_ref().unwrap_or(&owner);
    let report = match (args.to, &args.out, &sources[..]) {
        (Format::Xml, None, [only]) => print(&only.config().to_xml()).map(|()| None)?,
        (Format::Json, None, [only]) => print_json(&only.config().to_json()).map(|()| None)?,
        (Format::Xml | Format::Json, None, _) => {
            return Err("the source has several items; pass --out DIR, or choose one with --filter".into());
        }
        (Format::Xml | Format::Json, Some(out), _) => {
            write_files(out, &config_files(&sources, args.to), args.force)?;
            record_owner(out, owner, part.as_deref())?;
            Some(Report::of(&sources))
        }
        (Format::Rust, None, _) => {
            let converted = jenkins_convert::to_rust(&sources);
            let files = formatted([(MAIN.to_owned(), converted.code)].into());
            print(&files.into_values().collect::<String>()).map(|()| Some(converted.report))?
        }
        (Format::Rust, Some(out), _) => Some(write_crate(&args, &sources, owner, part.as_deref(), out)?),
        (Format::Groovy, out, _) => {
            let converted = jenkins_convert::to_groovy(&sources);
            match out {
                Some(out) => write_files(out, &[("jobs.groovy".to_owned(), converted.code)].into(), args.force)?,
                None => print(&converted.code)?,
            }
            Some(converted.report)
        }
    };
    if let Some(report) = report {
        print_error(&report.to_string());
    }
    Ok(if failures.is_empty() { Exit::Fine } else { Exit::Found })
}

pub(crate) async fn declare(args: &DeclareArgs, server: &ServerArgs, limits: Limits) -> Result<Exit, Failure> {
    let Found { sources, failures, .. } = find(&args.source, None, server, limits).await?;
    failures.iter().for_each(|failure| print_error(&format!("error: {failure}")));
    if sources.is_empty() {
        return Err(format!("there is no job, folder or view in {}", args.source).into());
    }
    let Converted { code, report, .. } = jenkins_convert::to_declarations(&sources);
    if code.is_empty() && report.raw.is_empty() {
        print_error("Everything has a type already.");
    }
    print(formatted([(MAIN.to_owned(), code)].into()).into_values().collect::<String>().trim_start())?;
    for (name, count) in &report.raw {
        print_error(&format!("No draft can hold {name} ({count}), which stays raw XML."));
    }
    Ok(if failures.is_empty() { Exit::Fine } else { Exit::Found })
}
