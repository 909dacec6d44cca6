use futures_util::TryStreamExt;
use jenkins_client::BuildSummary;
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Tone, print_error, print_table};
use serde_json::{Value, json};

use super::target::not_a_job;
use crate::{commands::print_json, input, words};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The job's full name or address
    job: String,
    /// How many to list
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
    /// Only those with this result
    #[arg(long, value_name = "R", ignore_case = true, value_parser = ["success", "unstable", "failure", "aborted", "not_built", "running"])]
    result: Option<String>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    let job = jenkins.job(&path);
    let (mut history, mut builds) = (job.builds(), Vec::new());
    while builds.len() < args.limit
        && let Some(mut build) = history.try_next().await?
    {
        build.result = build.result.filter(|_| !build.building);
        let word = build.result.as_ref().map_or("running".to_owned(), ToString::to_string);
        if args.result.as_ref().is_none_or(|wanted| wanted.eq_ignore_ascii_case(&word)) {
            builds.push(build);
        }
    }
    if builds.is_empty() && job.info().await?.next_build_number.is_none() {
        return Err(not_a_job(&path));
    }
    let cause = |build: &BuildSummary| build.actions.causes.last().map(|cause| cause.description.clone());
    if args.json {
        let describe = |build: &BuildSummary| {
            json!({
                "number": build.number,
                "result": build.result,
                "building": build.building,
                "started": words::timestamp(build.timestamp),
                "duration_ms": build.duration.as_millis(),
                "cause": cause(build),
                "description": build.description,
                "url": job.build(build.number).url().ok().map(String::from),
            })
        };
        return print_json(&builds.iter().map(describe).collect::<Value>()).map(|()| Exit::Fine);
    }
    if builds.is_empty() && args.limit > 0 {
        print_error("No builds.");
    }
    let row = |build: &BuildSummary| {
        vec![
            Line::new(Tone::Strong, build.number.to_string()),
            words::outcome(build.result.as_ref(), build.building),
            Line::plain(words::moment(build.timestamp)),
            Line::plain(words::duration(words::time_taken(build.timestamp, build.duration, build.building))),
            Line::plain(cause(build).unwrap_or_default()),
        ]
    };
    print_table(&["BUILD", "RESULT", "STARTED", "TOOK", "CAUSE"], builds.iter().map(row).collect()).map(|()| Exit::Fine)
}
