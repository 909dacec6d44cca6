//! Stages, tests and failures as lines of text.

use std::collections::VecDeque;

use futures_util::TryStreamExt;
use jenkins_client::{FailedStep, Result, Stage, StageStatus, Streaming, TestCase, TestReport};
use jenkins_terminal::{Line, Tone, align};

use super::target::Found;
use crate::words;

const SHOWN_TESTS: usize = 10;
const SHOWN_STEPS: usize = 3;
const SHOWN_LINES: usize = 20;
const LONGEST_LINE: usize = 2000;

pub(super) fn stage_lines(stages: &[Stage]) -> Vec<Line> {
    let mut rows = Vec::new();
    for stage in stages {
        add_stage(stage, "", "", &mut rows);
    }
    align(&rows)
}

fn add_stage(stage: &Stage, twig: &str, trunk: &str, rows: &mut Vec<Vec<Line>>) {
    let (tone, mark, word) = match &stage.status {
        StageStatus::Success => (Tone::Good, "✓", "passed"),
        StageStatus::Unstable => (Tone::Warning, "!", "unstable"),
        StageStatus::Failed => (Tone::Bad, "✗", "failed"),
        StageStatus::Aborted => (Tone::Faint, "✗", "aborted"),
        StageStatus::InProgress => (Tone::Busy, "●", "running"),
        StageStatus::PausedPendingInput => (Tone::Warning, "?", "waiting"),
        StageStatus::NotExecuted => (Tone::Faint, "-", "skipped"),
        other => (Tone::Faint, "·", other.as_str()),
    };
    let name = if words::is_for_a_person() {
        Line::new(Tone::Faint, twig).and(tone, mark).and(Tone::Plain, format!(" {}", stage.name))
    } else {
        Line::plain(" ".repeat(twig.chars().count()) + &stage.name)
    };
    let is_timed = stage.started.is_some() && stage.status != StageStatus::NotExecuted;
    let time = if is_timed { words::duration(stage.duration) } else { String::new() };
    rows.push(vec![name, Line::new(tone, word), Line::new(Tone::Faint, time)]);
    for (index, child) in stage.children.iter().enumerate() {
        let (twig, below) = if index + 1 == stage.children.len() { ("└─", "  ") } else { ("├─", "│ ") };
        add_stage(child, &format!("{trunk}{twig}"), &format!("{trunk}{below}"), rows);
    }
}

pub(super) fn test_name(case: &TestCase) -> String {
    if case.class_name.is_empty() { case.name.clone() } else { format!("{}.{}", case.class_name, case.name) }
}

pub(super) fn test_message(case: &TestCase) -> &str {
    let texts = [&case.error_details, &case.error_stack_trace, &case.skipped_message];
    texts.into_iter().flatten().map(|text| words::first_line(text)).find(|line| !line.is_empty()).unwrap_or_default()
}

pub(super) fn test_counts(report: &TestReport) -> String {
    format!("{} failed, {} passed, {} skipped", report.failed, report.passed, report.skipped)
}

pub(super) fn test_lines(report: &TestReport) -> Vec<Line> {
    let mut lines = vec![Line::new(Tone::Strong, "Tests").and(Tone::Plain, format!(": {}", test_counts(report)))];
    let mut failed = report.cases().filter(|case| case.status.is_failure());
    for case in failed.by_ref().take(SHOWN_TESTS) {
        lines.push(
            Line::new(Tone::Bad, format!("  {}", test_name(case)))
                .and(Tone::Plain, format!("  {}", test_message(case))),
        );
    }
    match failed.count() {
        0 => {}
        more => lines.push(Line::new(Tone::Faint, format!("  and {more} more"))),
    }
    lines
}

pub(super) fn step_heading(FailedStep { stages, step, .. }: &FailedStep) -> Line {
    let (tone, verb) = match step.status {
        StageStatus::Unstable => (Tone::Warning, "Unstable"),
        StageStatus::Aborted => (Tone::Warning, "Aborted"),
        _ => (Tone::Bad, "Failed"),
    };
    let place = if stages.is_empty() { String::new() } else { format!(" in stage {}", stages.join(" / ")) };
    let cause = step.error.as_ref().and_then(|error| error.message.as_deref()).map(words::first_line);
    // For a step that does not exist, Jenkins goes on to list all that do.
    let cause = cause.map(|cause| cause.split(" found among ").next().unwrap_or(cause));
    // Groovy's own exception is booked to the end of the block that it left.
    let is_end = step.name.ends_with(" : End") || step.name == "End of Pipeline";
    let what = if is_end { "the script" } else { words::first_line(step.arguments.as_deref().unwrap_or(&step.name)) };
    let detail = cause.filter(|cause| *cause != what).map(|cause| format!(" ({cause})")).unwrap_or_default();
    Line::new(tone, format!("{verb}{place}")).and(Tone::Plain, format!(": {what}{detail}"))
}

/// Why a build has not succeeded.
pub(super) async fn diagnosis(found: &Found, with_log: bool) -> Result<Vec<Line>> {
    let (build, mut lines) = (&found.build, Vec::new());
    if let Some(report) = build.test_report().await?.filter(|report| report.failed > 0) {
        lines.extend(test_lines(&report));
    }
    let runs = found.failed_runs().await?;
    for run in runs.iter().take(SHOWN_STEPS) {
        lines.push(Line::new(Tone::Bad, format!("Failed: {}", run.title())));
        lines.extend(tail(run.build.follow_log()).await?);
    }
    if !runs.is_empty() {
        lines.push(Line::new(
            Tone::Faint,
            format!("For the logs of all failed runs: {} --failed", found.command("logs")),
        ));
        return Ok(lines);
    }
    let mut failed = build.failed_steps().await?;
    failed.sort_by_key(|failed| failed.step.status != StageStatus::Failed);
    for failed in failed.iter().take(SHOWN_STEPS) {
        lines.push(step_heading(failed));
        if with_log {
            lines.extend(tail(build.step_output(&failed.step.id)).await?);
        }
    }
    if failed.len() > SHOWN_STEPS {
        lines.push(Line::new(Tone::Faint, format!("For the other steps: {} --failed", found.command("logs"))));
    }
    if failed.is_empty() {
        let tree = build.stage_tree().await?;
        let stages = tree.iter().flat_map(Stage::flatten).filter(|stage| stage.status.is_problem());
        lines.extend(
            stages
                .take(SHOWN_STEPS)
                .map(|stage| Line::new(Tone::Bad, format!("Stage {}: {}", stage.name, stage.status))),
        );
        if with_log {
            lines.push(Line::new(Tone::Strong, "The log ends with:"));
            lines.extend(tail(build.follow_log()).await?);
        }
    }
    Ok(lines)
}

/// The last lines of a log of any size, indented.
async fn tail(mut log: Streaming<String>) -> Result<Vec<Line>> {
    let mut lines = VecDeque::from([String::new()]);
    while let Some(text) = log.try_next().await? {
        for (index, part) in text.split('\n').enumerate() {
            if index > 0 {
                // Java's stack frames would push the message before them out.
                if lines.back().is_some_and(|line| line.starts_with("\tat ") && line.contains('(')) {
                    lines.pop_back();
                }
                lines.push_back(String::new());
            }
            if let Some(line) = lines.back_mut() {
                line.extend(part.chars().take(LONGEST_LINE.saturating_sub(line.len())));
            }
            if lines.len() > SHOWN_LINES + 1 {
                lines.pop_front();
            }
        }
    }
    if lines.back().is_some_and(String::is_empty) {
        lines.pop_back();
    }
    Ok(lines.iter().map(|line| Line::plain("  ").then(&Line::from_log(line))).collect())
}
