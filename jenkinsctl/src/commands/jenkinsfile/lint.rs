use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
};

use jenkins_client::Jenkins;

use jenkins_model::Printable;
use jenkins_pipeline::{Catalog, Jenkinsfile, Linter, Problem};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, print, print_error};
use serde::Serialize;

/// Of one file, as text. More would bury the first.
const MAX_SHOWN: usize = 100;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Jenkinsfiles, or - for stdin
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Print one line of JSON for each file
    #[arg(long)]
    json: bool,
    /// Check against a controller's list, as `jenkinsctl steps` prints it
    #[arg(long, value_name = "FILE")]
    steps: Option<PathBuf>,
    /// Also send each declarative file to the controller's own linter
    #[arg(long)]
    remote: bool,
}

#[derive(Serialize)]
struct FileReport<'a> {
    file: &'a str,
    problems: &'a [ProblemReport],
}

#[derive(Serialize)]
struct ProblemReport {
    severity: &'static str,
    line: usize,
    column: usize,
    rule: &'static str,
    message: String,
    #[serde(skip)]
    offline: Option<Problem>,
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let linter = match &args.steps {
        Some(file) => Linter::new().catalog(catalog(file)?),
        None => Linter::new(),
    };
    let jenkins = args.remote.then(|| server.connect_one()).transpose()?;
    let (mut exit, mut checked, mut errors, mut warnings) = (Exit::Fine, 0, 0, 0);
    for path in &args.files {
        let bytes = match super::read(path) {
            Ok(bytes) => bytes,
            Err(error) => {
                print_error(&format!("error: {error}"));
                exit = Exit::Failed;
                continue;
            }
        };
        // Jenkins, too, reads past bytes that are not UTF-8.
        let (file, source) = (path.to_string_lossy(), String::from_utf8_lossy(&bytes));
        let mut problems: Vec<_> = linter.lint(&source).into_iter().map(ProblemReport::offline).collect();
        if let Some(jenkins) = &jenkins {
            add_remote(jenkins, &source, &mut problems).await?;
        }
        let own_errors = problems.iter().filter(|problem| problem.severity == "error").count();
        (checked, errors, warnings) = (checked + 1, errors + own_errors, warnings + problems.len() - own_errors);
        if args.json {
            crate::commands::print_json(&FileReport { file: &file, problems: &problems })?;
        } else {
            show(&file, &source, &problems)?;
        }
    }
    if !args.json {
        print(&format!("Checked {checked} files: {errors} errors, {warnings} warnings.\n"))?;
    }
    Ok(exit.max(if errors > 0 { Exit::Found } else { Exit::Fine }))
}

fn catalog(file: &Path) -> Result<Catalog, Failure> {
    let parsed = String::from_utf8_lossy(&super::read(file)?).parse();
    Ok(parsed.map_err(|error| format!("{}: {error}; write it with `jenkinsctl steps`", file.display()))?)
}

/// The controller's errors, but for those on a line that has one already.
async fn add_remote(jenkins: &Jenkins, source: &str, problems: &mut Vec<ProblemReport>) -> Result<(), Failure> {
    // Its linter refuses every scripted file, for not being declarative.
    let is_scripted = |file: Jenkinsfile| file.errors().is_empty() && file.pipeline().is_none();
    if is_scripted(Jenkinsfile::parse(source)) {
        return Ok(());
    }
    let known: BTreeSet<_> =
        problems.iter().filter(|problem| problem.severity == "error").map(|problem| problem.line).collect();
    let messages = jenkins.lint(source).await?;
    let remote = messages.iter().filter(|message| !message.contains("did not contain the 'pipeline' step"));
    problems
        .extend(remote.map(|message| ProblemReport::remote(message)).filter(|problem| !known.contains(&problem.line)));
    problems.sort_by_key(|problem| (problem.line, problem.column));
    Ok(())
}

fn show(file: &str, source: &str, problems: &[ProblemReport]) -> Result<(), Failure> {
    for problem in problems.iter().take(MAX_SHOWN) {
        let ProblemReport { line, column, message, .. } = problem;
        let text = match &problem.offline {
            Some(problem) => problem.render(file, source),
            None => format!("error[remote]: {}\n --> {}:{line}:{column}", Printable(message), Printable(file)),
        };
        print(&format!("{text}\n\n"))?;
    }
    if problems.len() > MAX_SHOWN {
        print(&format!("{} has {} more problems; --json lists all.\n\n", Printable(file), problems.len() - MAX_SHOWN))?;
    }
    Ok(())
}

impl ProblemReport {
    fn offline(problem: Problem) -> Self {
        Self {
            severity: problem.severity().as_str(),
            line: problem.line(),
            column: problem.column(),
            rule: problem.rule().id(),
            message: problem
                .help()
                .map_or_else(|| problem.message().to_owned(), |help| format!("{}; {help}", problem.message())),
            offline: Some(problem),
        }
    }

    /// From `3: Expected a step @ line 3, column 9.`, and the quoted line after it.
    fn remote(text: &str) -> Self {
        let number = |text: &str| text.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok();
        let (message, place) = text.split_once(" @ line ").unwrap_or((text, ""));
        let message =
            message.split_once(": ").filter(|(line, _)| number(line).is_some()).map_or(message, |(_, rest)| rest);
        Self {
            severity: "error",
            line: number(place).or_else(|| number(text)).unwrap_or(1),
            column: place.split_once("column ").and_then(|(_, column)| number(column)).unwrap_or(1),
            rule: "remote",
            message: message.trim().to_owned(),
            offline: None,
        }
    }
}
