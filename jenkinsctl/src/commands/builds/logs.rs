use futures_util::TryStreamExt;
use jenkins_client::{Build, BuildResult, Stage, Wait};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, print_error, print_error_lines, print_log};

use super::{
    report,
    target::{Found, Located, Target},
    watch,
};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    target: Target,
    /// Keep printing until the build ends
    #[arg(long, short, conflicts_with_all = ["failed", "stage"])]
    follow: bool,
    /// Only the steps that failed
    #[arg(long)]
    failed: bool,
    /// Only this stage. Where several have the name, write Outer/Inner
    #[arg(long, value_name = "NAME")]
    stage: Option<String>,
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let found =
        if args.follow { to_follow(args.target.locate(server)?).await? } else { args.target.find(server).await? };
    let build = &found.build;
    let mut steps: Option<Vec<Stage>> = None;
    if let Some(name) = &args.stage {
        for stage in stages_named(&build.stage_tree().await?, name)? {
            steps.get_or_insert_default().extend(build.steps_within(stage).await?);
        }
    }
    if args.failed {
        print_failed(&found, steps.as_deref()).await?;
    } else if let Some(steps) = steps {
        for step in steps {
            print_step(build, &step.id).await?;
        }
    } else if let Some(step) = &found.step {
        if args.follow {
            return Err("this is the address of one step, which cannot be followed; give that of the build".into());
        }
        print_step(build, step).await?;
    } else if args.follow {
        watch::follow(&found, Wait::forever()).await?;
    } else {
        print_whole(build).await?;
    }
    Ok(Exit::Fine)
}

async fn to_follow(target: Located) -> Result<Found, Failure> {
    let Some((job, queued)) = target.queued().await else { return target.find_patiently(None).await };
    let build = queued.started_with(Wait::forever().on_reason(watch::tell_each_reason_once())).await?;
    Ok(Found { build, job, step: None })
}

/// A scripted Pipeline may run several stages under one path, and then all are meant.
fn stages_named<'a>(tree: &'a [Stage], name: &str) -> Result<Vec<&'a Stage>, String> {
    let mut all: Vec<(String, &Stage)> = tree.iter().map(|stage| (stage.name.clone(), stage)).collect();
    let mut next = 0;
    while let Some((path, stage)) = all.get(next).cloned() {
        all.extend(stage.children.iter().map(|child| (format!("{path}/{}", child.name), child)));
        next += 1;
    }
    let (exact, others): (Vec<_>, Vec<_>) = all.iter().partition(|(path, _)| path == name);
    let matching = if exact.is_empty() {
        others.into_iter().filter(|(path, _)| path.ends_with(&format!("/{name}"))).collect()
    } else {
        exact
    };
    match matching[..] {
        [(first, _), ..] if matching.iter().all(|(path, _)| path == first) => {
            Ok(matching.iter().map(|(_, stage)| *stage).collect())
        }
        [] if all.is_empty() => Err("this build has no stages".to_owned()),
        [] => Err(format!(
            "this build has no stage {name:?}, only {:?}",
            Vec::from_iter(all.iter().map(|(path, _)| path))
        )),
        _ => Err(format!("{name:?} may mean any of {:?}", Vec::from_iter(matching.iter().map(|(path, _)| path)))),
    }
}

async fn print_failed(found: &Found, among: Option<&[Stage]>) -> Result<(), Failure> {
    let (build, runs) = (&found.build, found.failed_runs().await?);
    for run in &runs {
        print_error(&format!("Failed: {}", run.title()));
        print_whole(&run.build).await?;
    }
    if !runs.is_empty() {
        return Ok(());
    }
    let mut failed = build.failed_steps().await?;
    failed.retain(|failed| among.is_none_or(|steps| steps.iter().any(|step| step.id == failed.step.id)));
    for failed in &failed {
        print_error_lines(&[report::step_heading(failed)]);
        // The `error` step prints nothing, and fails with its message.
        if !print_step(build, &failed.step.id).await?
            && let Some(message) = failed.step.error.as_ref().and_then(|error| error.message.as_ref())
        {
            print_log(&format!("{message}\n"))?;
        }
    }
    if failed.is_empty() {
        let info = build.info().await?;
        if among.is_none() && !info.is_running() && info.result != Some(BuildResult::Success) {
            print_error("No single step is known to have failed, so this is the whole log.");
            return print_whole(build).await;
        }
        print_error("No step has failed.");
    }
    Ok(())
}

/// Returns whether it has printed anything.
async fn print_step(build: &Build, id: &str) -> Result<bool, Failure> {
    let (mut log, mut last) = (build.step_output(id), None);
    while let Some(text) = log.try_next().await? {
        last = text.chars().next_back();
        if !print_log(&text)? {
            break;
        }
    }
    if last.is_some_and(|last| last != '\n') {
        print_log("\n")?;
    }
    Ok(last.is_some())
}

async fn print_whole(build: &Build) -> Result<(), Failure> {
    let (mut download, mut pending) = (build.download_log().await?, Vec::new());
    while let Some(chunk) = download.chunk().await? {
        pending.extend_from_slice(&chunk);
        // The last character may be cut in two, so it waits for the next chunk.
        let last_start = pending.iter().rposition(|byte| byte & 0xc0 != 0x80).filter(|start| pending.len() - start < 4);
        let rest = pending.split_off(last_start.unwrap_or(pending.len()));
        if !print_log(&String::from_utf8_lossy(&std::mem::replace(&mut pending, rest)))? {
            break;
        }
    }
    print_log(&String::from_utf8_lossy(&pending)).map(drop)
}
