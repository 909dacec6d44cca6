//! Waiting for a build: `wait`, and `--wait` and `--follow` of the commands that start one.

use std::{
    convert::Infallible,
    time::{Duration, Instant},
};

use futures_util::TryStreamExt;
use jenkins_client::{BuildInfo, BuildResult, ErrorKind, QueueItem, Wait};
use jenkins_model::Printable;
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{
    Exit, Failure, Line, Status, Tone, print, print_error, print_error_lines, print_lines, print_log,
};
use serde::Serialize;

use super::{
    report,
    target::{Found, Target},
};
use crate::{commands::print_json, words};

#[derive(clap::Args)]
pub(crate) struct Waiting {
    /// Wait for the build, and exit with 1 unless it succeeds
    #[arg(long)]
    wait: bool,
    #[command(flatten)]
    watching: Watching,
}

#[derive(clap::Args)]
struct Watching {
    /// Wait, and print the log as it comes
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
pub(crate) struct WaitArgs {
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    watching: Watching,
}

#[derive(Serialize)]
struct Started<'a> {
    job: &'a str,
    queue_id: Option<u64>,
    number: Option<u32>,
    url: Option<String>,
    result: Option<&'a BuildResult>,
}

struct Watch {
    options: Watching,
    since: Instant,
}

pub(crate) async fn wait(args: WaitArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let target = args.target.locate(server)?;
    if let Some((job, queued)) = target.queued().await {
        return Waiting { wait: true, watching: args.watching }.on_queued(job, queued).await;
    }
    let watch = Watch { options: args.watching, since: Instant::now() };
    let found = target.find_patiently(watch.options.timeout).await?;
    interruptibly(&format!("{} has not been stopped", found.title()), watch.to_the_end(&found)).await
}

impl Waiting {
    pub(super) async fn on_queued(self, job: String, queued: QueueItem) -> Result<Exit, Failure> {
        if !self.wait && !self.watching.follow {
            if self.watching.json {
                print_json(&Started { job: &job, queue_id: Some(queued.id()), number: None, url: None, result: None })?;
            } else {
                print(&format!("Queued {} as item {}\n", Printable(&job), queued.id()))?;
            }
            return Ok(Exit::Fine);
        }
        let watch = Watch { options: self.watching, since: Instant::now() };
        let fate = format!("{job} was queued as item {} and has not been stopped", queued.id());
        interruptibly(&fate, async {
            let build = queued.started_with(watch.remaining().on_reason(tell_each_reason_once())).await?;
            let found = Found { build, job, step: None };
            print_error(&format!("Started {}", found.title()));
            watch.to_the_end(&found).await
        })
        .await
    }
}

/// However a wait ends early, it says what has become of the build.
async fn interruptibly(fate: &str, waiting: impl Future<Output = Result<Exit, Failure>>) -> Result<Exit, Failure> {
    let ended = tokio::select! {
        ended = waiting => ended,
        Ok(()) = tokio::signal::ctrl_c() => {
            print_error(&format!("Interrupted: {fate}."));
            return Ok(Exit::Interrupted);
        }
    };
    ended.map_err(|failure| match failure.downcast_ref::<jenkins_client::Error>() {
        Some(error) if error.kind() == ErrorKind::Cancelled => failure,
        Some(error) if error.kind() == ErrorKind::TimedOut => format!(
            "gave up waiting: {}. {fate}",
            error.reason().split_once(": ").map_or(error.reason(), |(_, why)| why)
        )
        .into(),
        _ => format!("{failure}. {fate}").into(),
    })
}

impl Watch {
    fn remaining(&self) -> Wait {
        let left = |seconds| Wait::at_most(Duration::from_secs(seconds).saturating_sub(self.since.elapsed()));
        self.options.timeout.map_or_else(Wait::forever, left)
    }

    async fn to_the_end(&self, found: &Found) -> Result<Exit, Failure> {
        let info = {
            let status = Status::default();
            tokio::select! {
                info = self.finished(found, &status) => info?,
                never = self.keep_posted(found, &status) => match never {},
            }
        };
        let has_succeeded = info.result == Some(BuildResult::Success);
        // What follows only adds to the verdict, so a failure to read it does not change that.
        if (!has_succeeded || Status::default().is_visible()) && !self.options.follow {
            print_error_lines(&report::stage_lines(&found.build.stage_tree().await.unwrap_or_default()));
        }
        if !has_succeeded {
            match report::diagnosis(found, !self.options.follow).await {
                Ok(lines) => print_error_lines(&lines),
                Err(error) => print_error(&format!("warning: {error}")),
            }
        }
        let verdict = [Line::plain(format!("{}: ", found.title())).then(&words::outcome(info.result.as_ref(), false))];
        if self.options.json {
            let (number, url) = (Some(info.number), Some(found.build.url()?.to_string()));
            print_json(&Started {
                job: &found.job,
                queue_id: info.queue_id,
                number,
                url,
                result: info.result.as_ref(),
            })?;
        } else if self.options.follow {
            print_error_lines(&verdict);
        } else {
            print_lines(&verdict)?;
        }
        Ok(if has_succeeded { Exit::Fine } else { Exit::Found })
    }

    async fn finished(&self, found: &Found, status: &Status) -> Result<BuildInfo, Failure> {
        if self.options.follow {
            follow(found, self.remaining()).await?;
        }
        let status = status.clone();
        Ok(found
            .build
            .finished_with(self.remaining().on_reason(move |why| tell_trouble(why, |text| status.note(text))))
            .await?)
    }

    /// Redraws the stages, and tells once of each question that the build asks.
    async fn keep_posted(&self, found: &Found, status: &Status) -> Infallible {
        let (draws, mut told) = (status.is_visible() && !self.options.follow, Vec::new());
        loop {
            if draws && let Ok(stages) = found.build.stage_tree().await {
                let waited = words::duration(Duration::from_secs(self.since.elapsed().as_secs().max(1)));
                let mut lines = report::stage_lines(&stages);
                lines.push(Line::new(Tone::Faint, format!("Waiting for {} ({waited})", found.title())));
                status.show(&lines);
            }
            tokio::time::sleep(Duration::from_secs(if draws { 1 } else { 3 })).await;
            for input in found.build.pending_inputs().await.unwrap_or_default() {
                if !told.contains(&input.id) {
                    let text =
                        format!("It asks: {} Answer with `{} --proceed`.", input.message, found.command("input"));
                    if draws {
                        status.note(&text)
                    } else {
                        print_error(&text)
                    }
                    told.push(input.id);
                }
            }
        }
    }
}

/// A countdown, as of the quiet period, is one reason.
pub(super) fn tell_each_reason_once() -> impl Fn(&str) + Send + Sync {
    let told = std::sync::Mutex::new(String::new());
    move |why| {
        let reason = why.split(|c: char| c.is_ascii_digit()).next().unwrap_or(why);
        let is_countdown = why.contains("quiet period");
        let key = if is_countdown { reason } else { why };
        if why != "Finished waiting"
            && told.lock().is_ok_and(|mut told| std::mem::replace(&mut *told, key.into()) != key)
        {
            print_error(&format!("Waiting: {why}"));
        }
    }
}

fn tell_trouble(why: &str, tell: impl Fn(&str)) {
    if why.starts_with("Jenkins") {
        tell(&format!("Waiting: {why}"));
    }
}

pub(super) async fn follow(found: &Found, wait: Wait) -> Result<(), Failure> {
    let mut log = found.build.follow_log_with(wait.on_reason(|why| tell_trouble(why, print_error)));
    while let Some(text) = log.try_next().await? {
        if !print_log(&text)? {
            break;
        }
    }
    Ok(())
}
