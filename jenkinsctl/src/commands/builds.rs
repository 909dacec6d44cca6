use std::{
    io::{self, IsTerminal},
    time::Duration,
};

use futures_util::TryStreamExt;
use jenkins_client::{Build, BuildRef, BuildResult, Upload, Wait};
use jenkins_model::Printable;
use jenkins_sync::cli::parts::{Exit, Failure, ServerArgs, print, print_error, print_part};
use serde::Serialize;

use crate::input;

#[derive(clap::Args)]
pub(crate) struct BuildArgs {
    /// The job's full name or address
    job: String,
    /// A parameter
    #[arg(short = 'p', long = "param", value_name = "K=V", value_parser = pair)]
    parameters: Vec<(String, String)>,
    /// A parameter whose value is in this environment variable
    #[arg(long = "secret", value_name = "K=VARIABLE", value_parser = pair)]
    secrets: Vec<(String, String)>,
    /// A file parameter
    #[arg(long = "file", value_name = "K=PATH", value_parser = pair)]
    files: Vec<(String, String)>,
    /// Wait for the build, and exit with 1 unless it succeeds
    #[arg(long)]
    wait: bool,
    /// As --wait, and print the log as it comes
    #[arg(long, short, conflicts_with = "json")]
    follow: bool,
    /// Stop waiting after this many seconds. The build goes on
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<u64>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(crate) struct LogArgs {
    /// The job's full name, or the address of a job or a build
    job: String,
    /// The build's number, or a permalink such as lastFailedBuild [default: the last build]
    #[arg(value_name = "N")]
    build: Option<BuildRef>,
    /// Keep printing until the build ends
    #[arg(long, short)]
    follow: bool,
}

#[derive(Serialize)]
struct Started {
    job: String,
    queue_id: u64,
    number: Option<u32>,
    url: Option<String>,
    result: Option<BuildResult>,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(key, value)| (key.to_owned(), value.to_owned()))
        .ok_or("expected a name, '=' and a value")
}

pub(crate) async fn build(args: BuildArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    let mut trigger =
        args.parameters.iter().fold(jenkins.job(&path).trigger(), |trigger, (name, value)| trigger.param(name, value));
    trigger = args.files.iter().fold(trigger, |trigger, (name, file)| trigger.file(name, Upload::file(file)));
    for (name, variable) in &args.secrets {
        trigger = trigger
            .secret_param(name, std::env::var(variable).map_err(|_| format!("{variable} is not set, or is not text"))?);
    }
    let queued = trigger.send().await?;
    let mut started = Started { job: path.to_string(), queue_id: queued.id(), number: None, url: None, result: None };
    let waits = args.wait || args.follow;
    if waits {
        let waiting = async {
            let build = queued
                .started_with(Wait::forever().on_reason(|reason| print_error(&format!("Waiting: {reason}"))))
                .await?;
            (started.number, started.url) = (Some(build.number()), Some(build.url()?.to_string()));
            print_error(&format!("Started {path} #{}", build.number()));
            if args.follow {
                follow(&build).await?;
            }
            started.result = build.finished().await?.result;
            Ok::<_, Failure>(())
        };
        let goes_on = format!("{path} was queued as item {} and has not been stopped", queued.id());
        tokio::select! {
            ended = tokio::time::timeout(args.timeout.map_or(Duration::MAX, Duration::from_secs), waiting) => {
                ended.map_err(|_| format!("gave up waiting; {goes_on}"))??;
            }
            Ok(()) = tokio::signal::ctrl_c() => {
                print_error(&format!("Interrupted: {goes_on}."));
                return Ok(Exit::Interrupted);
            }
        }
    }
    let verdict = match (started.number, &started.result) {
        (Some(number), Some(result)) => format!("{path} #{number}: {result}"),
        (Some(number), None) => format!("{path} #{number} ended without a result"),
        _ => format!("Queued {path} as item {}", started.queue_id),
    };
    match (args.json, args.follow) {
        (true, _) => super::print_json(&started)?,
        (_, true) => print_error(&verdict),
        _ => print(&format!("{}\n", Printable(&verdict)))?,
    }
    Ok(if !waits || started.result == Some(BuildResult::Success) { Exit::Fine } else { Exit::Found })
}

pub(crate) async fn logs(args: LogArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    let job = jenkins.job(&path);
    let build = match args.build.or(input::page(&args.job)?.and_then(|page| page.build)) {
        Some(which) => job.find_build(which).await?.ok_or_else(|| format!("job {path:?} has no such build"))?,
        None => job.last_build().await?.ok_or_else(|| format!("job {path:?} has never been built"))?,
    };
    if args.follow {
        follow(&build).await?;
    } else {
        let (mut download, mut pending) = (build.download_log().await?, Vec::new());
        while let Some(chunk) = download.chunk().await? {
            pending.extend_from_slice(&chunk);
            // The last character may be cut in two, so it waits for the next chunk.
            let last_start =
                pending.iter().rposition(|byte| byte & 0xc0 != 0x80).filter(|start| pending.len() - start < 4);
            let rest = pending.split_off(last_start.unwrap_or(pending.len()));
            if !print_log(&String::from_utf8_lossy(&std::mem::replace(&mut pending, rest)))? {
                break;
            }
        }
        print_log(&String::from_utf8_lossy(&pending))?;
    }
    Ok(Exit::Fine)
}

async fn follow(build: &Build) -> Result<(), Failure> {
    let mut log = build.follow_log();
    while let Some(text) = log.try_next().await? {
        if !print_log(&text)? {
            break;
        }
    }
    Ok(())
}

/// A terminal gets the log's colours, and none of its other control sequences. Anything else gets it as it is.
/// Returns whether anyone is still reading.
fn print_log(text: &str) -> Result<bool, Failure> {
    if !io::stdout().is_terminal() {
        return print_part(text);
    }
    let starts_colour = |rest: &str| {
        rest.strip_prefix("\x1b[")
            .is_some_and(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').starts_with('m'))
    };
    let is_safe = |&(index, c): &(usize, char)| {
        !c.is_control() || matches!(c, '\n' | '\r' | '\t') || starts_colour(&text[index..])
    };
    print_part(&text.char_indices().filter(is_safe).map(|(_, c)| c).collect::<String>())
}
