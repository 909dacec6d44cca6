use std::path::PathBuf;

use jenkins_model::xml::Limits;
use jenkins_terminal::{Exit, Failure, print_coloured};
use serde::Serialize;

use crate::input;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The old file, XML or JSON, or - for stdin
    a: PathBuf,
    /// The new file
    b: PathBuf,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Json<'a> {
    differences: Vec<DifferenceJson<'a>>,
    not_compared: &'a [String],
}

#[derive(Serialize)]
struct DifferenceJson<'a> {
    field: &'a str,
    kind: &'a str,
    before: Option<&'a str>,
    after: Option<&'a str>,
}

pub(crate) fn run(args: &Args, limits: Limits) -> Result<Exit, Failure> {
    let diff = input::config(&args.a, limits)?.diff(&input::config(&args.b, limits)?);
    if args.json {
        let differences = diff.differences().iter().map(|difference| DifferenceJson {
            field: difference.field(),
            kind: difference.kind().as_str(),
            before: difference.before(),
            after: difference.after(),
        });
        super::print_json(&Json { differences: differences.collect(), not_compared: diff.not_compared() })?;
    } else {
        print_coloured(&diff.to_string())?;
    }
    Ok(if diff.is_empty() { Exit::Fine } else { Exit::Found })
}
