//! The `input` command.

use jenkins_client::{InputParameter, PendingInput};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Tone, align, print_error, print_lines};
use serde_json::{Value, json};

use super::target::Target;
use crate::{
    commands::print_json,
    input::{pair, variable},
};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    target: Target,
    /// Let the build go on
    #[arg(long, conflicts_with = "abort")]
    proceed: bool,
    /// Refuse, which aborts the build
    #[arg(long)]
    abort: bool,
    /// Which question, if it asks several
    #[arg(long)]
    id: Option<String>,
    /// A value that it asks for
    #[arg(short = 'p', long = "param", value_name = "K=V", value_parser = pair)]
    parameters: Vec<(String, String)>,
    /// A value that is in this environment variable
    #[arg(long = "secret", value_name = "K=VARIABLE", value_parser = pair)]
    secrets: Vec<(String, String)>,
    /// Print the questions, or the one that was answered, as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn to_json(input: &PendingInput) -> Value {
    let describe = |asked: &InputParameter| json!({"name": asked.name, "type": asked.kind, "default": asked.default, "choices": asked.choices});
    json!({"id": input.id, "message": input.message, "parameters": input.parameters.iter().map(describe).collect::<Value>()})
}

pub(super) fn to_lines(input: &PendingInput) -> Vec<Line> {
    let row = |asked: &InputParameter| {
        let default = asked.default.as_ref().map(ToString::to_string).unwrap_or_default();
        let choices =
            if asked.choices.is_empty() { String::new() } else { format!("one of {}", asked.choices.join(", ")) };
        vec![Line::plain(format!("  {}={default}", asked.name)), Line::new(Tone::Faint, choices)]
    };
    let question = Line::new(Tone::Warning, &input.message).and(Tone::Faint, format!("  (id {})", input.id));
    [vec![question], align(&input.parameters.iter().map(row).collect::<Vec<_>>())].concat()
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    if !args.proceed && args.parameters.len() + args.secrets.len() > 0 {
        return Err("values are sent only with --proceed".into());
    }
    let found = args.target.find(server).await?;
    let mut pending = found.build.pending_inputs().await?;
    let ids: Vec<String> = pending.iter().map(|input| input.id.clone()).collect();
    pending.retain(|input| args.id.as_ref().is_none_or(|id| id.eq_ignore_ascii_case(&input.id)));
    let mut lines: Vec<Line> = pending.iter().flat_map(to_lines).collect();
    if args.proceed || args.abort {
        let asked = match &pending[..] {
            [only] => only,
            _ if ids.is_empty() => return Err(format!("{} is not waiting for input", found.title()).into()),
            _ => return Err(format!("choose a question with --id, from {ids:?}").into()),
        };
        let mut input = found.build.input(&asked.id);
        for (name, value) in &args.parameters {
            if args.parameters.iter().any(|(other, different)| other == name && different != value) {
                return Err(format!("{name:?} takes one value").into());
            }
            input = input.param(name, value);
        }
        for (name, source) in &args.secrets {
            input = input.param(name, variable(source)?);
        }
        if args.proceed {
            input.proceed().await?
        } else {
            input.abort().await?
        }
        lines = vec![Line::plain(format!(
            "{} {}: {}",
            if args.proceed { "Answered" } else { "Aborted" },
            found.title(),
            asked.message
        ))];
    } else if pending.is_empty() {
        print_error(&format!("{} is not waiting for input.", found.title()));
    }
    if args.json { print_json(&pending.iter().map(to_json).collect::<Value>()) } else { print_lines(&lines) }
        .map(|()| Exit::Fine)
}
