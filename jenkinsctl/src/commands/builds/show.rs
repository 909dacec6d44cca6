use jenkins_client::{BuildInfo, BuildParameter, FailedStep, PendingInput, Stage, TestReport};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Tone, align, print_lines};
use serde_json::{Map, Value, json};

use super::{
    answer, report,
    target::{Found, Target},
    tests,
};
use crate::{commands::print_json, words};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    target: Target,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

struct Details {
    found: Found,
    info: BuildInfo,
    stages: Vec<Stage>,
    failed: Vec<FailedStep>,
    tests: Option<TestReport>,
    inputs: Vec<PendingInput>,
    /// The runs of a matrix build, by their combination.
    runs: Vec<(String, BuildInfo)>,
    /// Why the job's items are in the queue, which those of a `node` step do not tell apart by build.
    queued: Vec<String>,
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let found = args.target.find(server).await?;
    let (build, info) = (found.build.clone(), found.build.info().await?);
    let (stages, tests) = (build.stage_tree().await?, build.test_report().await?);
    let has_failed = info.result.as_ref().is_some_and(|result| *result != jenkins_client::BuildResult::Success);
    let failed = if has_failed { build.failed_steps().await? } else { Vec::new() };
    let (mut inputs, mut queued, mut runs) = (Vec::new(), Vec::new(), Vec::new());
    if info.is_running() {
        inputs = build.pending_inputs().await?;
        let steps = build.job().queued().await?.into_iter().filter(|item| item.actions.causes.is_empty());
        queued = steps.filter_map(|item| item.why).collect();
    }
    for combination in info.matrix_runs() {
        let run = build.matrix_run(&combination).info().await?;
        runs.push((combination, run));
    }
    let details = Details { found, info, stages, failed, tests, inputs, runs, queued };
    if args.json { print_json(&details.to_json()?) } else { print_lines(&details.to_lines()?) }.map(|()| Exit::Fine)
}

fn stages_json(stages: &[Stage]) -> Value {
    let describe = |stage: &Stage| {
        json!({
            "name": stage.name,
            "status": stage.status,
            "parallel": stage.is_parallel,
            "started": words::timestamp(stage.started),
            "duration_ms": stage.duration.as_millis(),
            "stages": stages_json(&stage.children),
        })
    };
    stages.iter().map(describe).collect()
}

impl Details {
    fn to_json(&self) -> Result<Value, Failure> {
        let info = &self.info;
        let commit = |commit: &&jenkins_client::Commit| json!({"id": commit.id, "author": commit.author, "message": commit.message});
        let failed = |FailedStep { stages, step, .. }: &FailedStep| json!({"stages": stages, "step": step.name, "status": step.status, "error": step.error.as_ref().map(|error| &error.message)});
        let parameter = |parameter: &BuildParameter| (parameter.name.clone(), json!(parameter.value));
        Ok(json!({
            "job": self.found.job,
            "number": info.number,
            "url": self.found.build.url()?.as_str(),
            "result": info.result.as_ref().filter(|_| !info.is_running()),
            "building": info.is_running(),
            "started": words::timestamp(info.timestamp),
            "duration_ms": info.duration.as_millis(),
            "description": info.description,
            "causes": info.actions.causes.iter().map(|cause| cause.description.as_str()).collect::<Value>(),
            "parameters": info.actions.parameters.iter().map(parameter).collect::<Map<_, _>>(),
            "commits": info.commits().iter().map(commit).collect::<Value>(),
            "stages": stages_json(&self.stages),
            "runs": self.runs.iter().map(|(name, run)| json!({"combination": name, "result": run.result})).collect::<Value>(),
            "failed_steps": self.failed.iter().map(failed).collect::<Value>(),
            "tests": self.tests.as_ref().map(|report| tests::to_json(report, true)),
            "artifacts": info.artifacts.iter().map(|file| file.relative_path.as_str()).collect::<Value>(),
            "inputs": self.inputs.iter().map(answer::to_json).collect::<Value>(),
            "waiting_for": self.queued,
        }))
    }

    fn to_lines(&self) -> Result<Vec<Line>, Failure> {
        let info = &self.info;
        let took = words::duration(words::time_taken(info.timestamp, info.duration, info.is_running()));
        let mut lines = vec![
            Line::new(Tone::Strong, format!("{}  ", self.found.title()))
                .then(&words::outcome(info.result.as_ref(), info.is_running()))
                .and(Tone::Faint, format!("  {}, {took}", words::moment(info.timestamp))),
        ];
        lines.extend(info.description.as_deref().map(words::first_line).map(Line::plain));
        lines.extend(info.actions.causes.iter().map(|cause| Line::plain(&cause.description)));
        let mut section = |heading: &str, content: Vec<Line>| {
            if !content.is_empty() {
                lines.push(Line::default());
                let indent = if heading.is_empty() { "" } else { "  " };
                lines.extend(Some(Line::new(Tone::Strong, heading)).filter(|_| !heading.is_empty()));
                lines.extend(content.iter().map(|line| Line::plain(indent).then(line)));
            }
        };
        let parameter = |parameter: &BuildParameter| {
            let value = parameter.value.as_ref().map(|value| Line::plain(value.to_string()));
            vec![Line::plain(&parameter.name), value.unwrap_or_else(|| Line::new(Tone::Faint, "(not shown)"))]
        };
        section("Parameters", align(&info.actions.parameters.iter().map(parameter).collect::<Vec<_>>()));
        let commit = |commit: &jenkins_client::Commit| {
            let id = format!("{:.8}", commit.id.as_deref().unwrap_or_default());
            vec![
                Line::new(Tone::Warning, id),
                Line::plain(&commit.author),
                Line::plain(words::first_line(&commit.message)),
            ]
        };
        section("Commits", align(&info.commits().into_iter().map(commit).collect::<Vec<_>>()));
        section("Stages", report::stage_lines(&self.stages));
        let run = |(name, run): &(String, BuildInfo)| {
            vec![Line::plain(name), words::outcome(run.result.as_ref(), run.is_running())]
        };
        section("Runs", align(&self.runs.iter().map(run).collect::<Vec<_>>()));
        section("", self.tests.as_ref().map(report::test_lines).unwrap_or_default());
        section("", self.failed.iter().map(report::step_heading).collect());
        let asked = self.inputs.iter().flat_map(answer::to_lines);
        section("Waiting for", asked.chain(self.queued.iter().map(Line::plain)).collect());
        let next = [
            (!self.inputs.is_empty(), "To answer", "input", " --proceed"),
            (
                info.result == Some(jenkins_client::BuildResult::Failure) || !self.failed.is_empty(),
                "For what failed",
                "logs",
                " --failed",
            ),
            (!info.artifacts.is_empty(), "For its files", "artifacts", " --out DIR"),
        ];
        let hints = next.into_iter().filter(|(applies, ..)| *applies);
        let hints = hints.map(|(_, purpose, name, flags)| format!("{purpose}: {}{flags}", self.found.command(name)));
        section("", hints.chain([self.found.build.url()?.into()]).map(|text| Line::new(Tone::Faint, text)).collect());
        Ok(lines)
    }
}
