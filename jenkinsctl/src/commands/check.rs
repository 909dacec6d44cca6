use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    path::{Path, PathBuf},
};

use jenkins_dsl::Definitions;
use jenkins_model::{AnyComponent, Printable, Problem, Severity, xml::Limits};
use jenkins_terminal::{Exit, Failure, print, print_error};
use serde::Serialize;

use crate::input::{self, Unreadable};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// XML or JSON files, definitions folders, or - for stdin
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Print one line of JSON for each file
    #[arg(long)]
    json: bool,
}

#[derive(Default, Serialize)]
struct FileReport {
    file: String,
    /// `None` if the file could not be read.
    kind: Option<&'static str>,
    problems: Vec<ProblemReport>,
    plugins: BTreeSet<String>,
    components: Vec<ComponentReport>,
}

#[derive(Serialize)]
struct ProblemReport {
    severity: &'static str,
    field: String,
    message: String,
    line: Option<usize>,
    column: Option<usize>,
}

#[derive(Serialize)]
struct ComponentReport {
    slot: &'static str,
    name: String,
    typed: bool,
    untyped_fields: Vec<String>,
}

pub(crate) fn run(args: &Args, limits: Limits) -> Result<Exit, Failure> {
    let (mut reports, mut exit) = (Vec::new(), Exit::Fine);
    for path in &args.paths {
        if path.is_dir() {
            reports.extend(folder(path, limits));
            continue;
        }
        reports.push(match input::config(path, limits) {
            Ok(config) => {
                let (report, problems) = FileReport::of(path, &config);
                FileReport {
                    problems: problems.iter().map(|problem| ProblemReport::of(problem, None)).collect(),
                    ..report
                }
            }
            Err(Unreadable::Malformed(_, error)) => {
                let problem = ProblemReport::of(&Problem::error("", error.reason()), error.position());
                FileReport { problems: vec![problem], ..FileReport::named(path) }
            }
            Err(error) => {
                print_error(&format!("error: {error}"));
                exit = Exit::Failed;
                continue;
            }
        });
    }
    let count = |severity: Severity| {
        reports
            .iter()
            .flat_map(|report| &report.problems)
            .filter(|problem| problem.severity == severity.as_str())
            .count()
    };
    let (errors, warnings) = (count(Severity::Error), count(Severity::Warning));
    for report in &reports {
        if args.json { super::print_json(report)? } else { print(&report.to_text())? }
    }
    if !args.json {
        print(&format!("Checked {} files: {errors} errors, {warnings} warnings.\n", reports.len()))?;
    }
    Ok(exit.max(if errors > 0 { Exit::Found } else { Exit::Fine }))
}

/// A folder is also checked as a whole: names, duplicates, parents, and the jobs that others name.
fn folder(path: &Path, limits: Limits) -> impl Iterator<Item = FileReport> {
    let builder = Definitions::builder("").limits(limits).read_folder(path);
    // A broken script is only a warning to the definitions, and an error here.
    let mut errors = HashSet::new();
    let files = builder.unchecked().map(|(_, origin, config)| {
        let (report, problems) = FileReport::of(origin.file(), config);
        let own = problems.iter().filter(|problem| problem.severity() == Severity::Error);
        errors.extend(own.map(|problem| (origin.file().to_owned(), problem.message().to_owned())));
        (origin.file().to_owned(), report)
    });
    let mut reports: BTreeMap<_, _> = files.collect();
    let findings =
        builder.build().map_or_else(|invalid| invalid.findings().to_vec(), |valid| valid.warnings().to_vec());
    for finding in findings {
        let origin = finding.origin();
        let report = reports.entry(origin.file().to_owned()).or_insert_with(|| FileReport::named(origin.file()));
        let mut problem = ProblemReport::of(finding.problem(), origin.position());
        if errors.contains(&(origin.file().to_owned(), problem.message.clone())) {
            problem.severity = Severity::Error.as_str();
        }
        report.problems.push(problem);
    }
    reports.into_values()
}

impl FileReport {
    fn named(file: &Path) -> Self {
        Self { file: file.to_string_lossy().into_owned(), ..Self::default() }
    }

    fn of(file: &Path, config: &AnyComponent) -> (Self, Vec<Problem>) {
        let inspection = config.inspect();
        let components = inspection.components.into_iter().map(|used| ComponentReport {
            slot: used.slot,
            name: used.name,
            typed: used.typed,
            untyped_fields: used.untyped_fields,
        });
        let report = Self {
            kind: Some(kind_of(config)),
            plugins: inspection.plugins,
            components: components.collect(),
            ..Self::named(file)
        };
        (report, [inspection.problems, jenkins_dsl::declarative::script_problems(config)].concat())
    }

    fn to_text(&self) -> String {
        let line = |problem: &ProblemReport| {
            let position =
                problem.line.zip(problem.column).map(|(line, column)| format!(":{line}:{column}")).unwrap_or_default();
            let field = if problem.field.is_empty() { String::new() } else { format!("{}: ", problem.field) };
            format!(
                "{}\n",
                Printable(&format!("{}{position}: {}: {field}{}", self.file, problem.severity, problem.message))
            )
        };
        self.problems.iter().map(line).collect()
    }
}

impl ProblemReport {
    fn of(problem: &Problem, position: Option<(usize, usize)>) -> Self {
        let (line, column) = position.unzip();
        Self {
            severity: problem.severity().as_str(),
            field: problem.field().to_owned(),
            message: problem.message().to_owned(),
            line,
            column,
        }
    }
}

fn kind_of(config: &AnyComponent) -> &'static str {
    if jenkins_model::view::is_view(config) { "view" } else { super::items::kind_of_class(&config.class()) }
}
