//! The `tests` command.

use jenkins_client::{TestCase, TestReport, TestStatus};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Tone, print_error, print_table};
use serde_json::{Value, json};

use super::{report, target::Target};
use crate::{commands::print_json, words};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    target: Target,
    /// Only the tests that failed
    #[arg(long)]
    failed: bool,
    /// Print the result as JSON, with stack traces
    #[arg(long)]
    json: bool,
}

fn failed_first(report: &TestReport, only_failed: bool) -> Vec<&TestCase> {
    let (mut cases, others): (Vec<_>, Vec<_>) = report.cases().partition(|case| case.status.is_failure());
    if !only_failed {
        cases.extend(others);
    }
    cases
}

pub(super) fn to_json(report: &TestReport, only_failed: bool) -> Value {
    let describe = |case: &TestCase| {
        json!({
            "class": case.class_name,
            "name": case.name,
            "status": case.status,
            "duration_ms": case.duration.as_millis(),
            "message": case.error_details.as_ref().or(case.skipped_message.as_ref()),
            "stack_trace": case.error_stack_trace,
        })
    };
    let cases: Value = failed_first(report, only_failed).into_iter().map(describe).collect();
    json!({"failed": report.failed, "passed": report.passed, "skipped": report.skipped, "cases": cases})
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let found = args.target.find(server).await?;
    let report = found.build.test_report().await?;
    if report.is_none() {
        print_error(&format!("{} has no test report.", found.title()));
    }
    if args.json {
        return print_json(&to_json(&report.unwrap_or_default(), args.failed)).map(|()| Exit::Fine);
    }
    let Some(report) = report else { return Ok(Exit::Fine) };
    let row = |case: &TestCase| {
        let status = match &case.status {
            status if status.is_failure() => Line::new(Tone::Bad, "FAILED"),
            TestStatus::Skipped => Line::new(Tone::Faint, "SKIPPED"),
            TestStatus::Passed | TestStatus::Fixed => Line::new(Tone::Good, "PASSED"),
            other => Line::plain(other.as_str()),
        };
        vec![
            status,
            Line::plain(report::test_name(case)),
            Line::plain(words::duration(case.duration)),
            Line::plain(report::test_message(case)),
        ]
    };
    print_table(
        &["RESULT", "TEST", "TOOK", "MESSAGE"],
        failed_first(&report, args.failed).into_iter().map(row).collect(),
    )?;
    print_error(&report::test_counts(&report));
    Ok(Exit::Fine)
}
