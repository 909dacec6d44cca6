//! Compares the operations in the API listing with those that the portable tests have really run.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use super::harness::calls;

const UNTESTED: [(&str, &str); 1] = [("Build::coverage", "a JaCoCo report takes a compiled Java project")];

const NEED_GROOVY: [&str; 4] =
    ["Jenkins::delete_user_content", "Jenkins::write_user_content", "Script::run", "User::set_full_name"];

/// The methods that talk to a controller: those that are `async`, and those that give a stream.
fn operations() -> BTreeSet<String> {
    let listing = Path::new(env!("CARGO_MANIFEST_DIR")).join("../api/jenkins-client.txt");
    let operation = |line: &str| {
        let (handle, signature) = line.split_once(": ").filter(|(handle, _)| !handle.contains("::"))?;
        let streaming = signature.strip_prefix("fn ").filter(|_| signature.contains("-> Streaming<"));
        let method = signature.strip_prefix("async fn ").or(streaming)?.split(['(', '<']).next()?;
        Some(format!("{handle}::{method}"))
    };
    std::fs::read_to_string(listing).unwrap().lines().filter_map(operation).collect()
}

fn assert_all_ran(report: &Path, exempt: &[&str]) {
    let report = std::fs::read_to_string(report).unwrap();
    let (ran, missed): (Vec<_>, Vec<_>) =
        operations().into_iter().partition(|name| report.lines().any(|line| line == name));
    println!("{} of {} operations ran", ran.len(), ran.len() + missed.len());
    let exempt = BTreeSet::from_iter(exempt.iter().copied().chain(UNTESTED.map(|(name, _)| name)));
    assert_eq!(BTreeSet::from_iter(missed.iter().map(String::as_str)), exempt);
    assert!(ran.len() >= 200);
}

#[test]
fn every_operation_runs_on_the_mock() {
    let report = tempfile::NamedTempFile::new().unwrap();
    let suite = Command::new(std::env::current_exe().unwrap())
        .args(["portable::", "--skip", "portable::coverage::"])
        .env(calls::VARIABLE, report.path())
        .env_remove("JENKINS_TEST_URL")
        .output()
        .unwrap();
    assert!(suite.status.success(), "{}", String::from_utf8_lossy(&suite.stdout));
    assert_all_ran(report.path(), &NEED_GROOVY);
}

#[test]
#[ignore = "reads the JENKINS_TEST_CALLS of an earlier run on a real controller"]
fn every_operation_ran_on_the_controller() {
    assert_all_ran(Path::new(&std::env::var(calls::VARIABLE).expect("JENKINS_TEST_CALLS is not set")), &[]);
}
