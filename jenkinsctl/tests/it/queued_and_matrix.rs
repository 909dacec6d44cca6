//! Builds that have not started yet, and those whose work is done by their runs.

use std::time::Duration;

use jenkins_mock::{BuildResult, BuildScript, MockJenkins};

use crate::support::Shell;

const MATRIX: &str = "<matrix-project><axes><hudson.matrix.TextAxis><name>os</name>\
    <values><string>a</string><string>b</string></values></hudson.matrix.TextAxis></axes></matrix-project>";

#[tokio::test]
async fn a_wait_after_a_trigger_is_for_the_queued_build_and_not_the_one_before() {
    let mock = MockJenkins::start().await;
    mock.add_job("api").unwrap();
    mock.run_build("api").unwrap();
    mock.script_builds("api", BuildScript::new().result(BuildResult::Failure));
    mock.hold_queue();
    let shell = Shell::on(mock.url());
    shell.ok(&["build", "api"]);
    assert!(shell.run(&["stop", "api"]).err.contains("waits in the queue"));
    let held = shell.run(&["wait", "api", "--timeout", "1"]);
    assert!(held.code == 2 && held.err.contains("was queued as item"), "{held:#?}");
    mock.release_queue();
    mock.advance(Duration::from_secs(1));
    assert_eq!(shell.run(&["wait", "api"]).out, "api #2: FAILURE\n");
}

#[tokio::test]
async fn a_failed_matrix_build_shows_the_run_that_failed() {
    let mock = MockJenkins::start().await;
    mock.add_item("grid", MATRIX).unwrap();
    mock.script_builds("grid", BuildScript::new().result(BuildResult::Failure));
    mock.script_builds("grid/os=a", BuildScript::new().log("all is well\n").artifact("app.txt", "x"));
    mock.script_builds(
        "grid/os=b",
        BuildScript::new().log("it broke\n\tat a.B.c(B.java:1)\n").result(BuildResult::Failure),
    );
    let shell = Shell::on(mock.url());
    let waited = shell.run(&["build", "grid", "--wait"]);
    assert!(
        waited.err.contains("grid (os=b) #1") && waited.err.contains("it broke") && !waited.err.contains("B.java"),
        "{waited:#?}"
    );
    let log = shell.ok(&["logs", "grid", "--failed"]);
    assert!(log.contains("it broke") && !log.contains("all is well"), "{log}");
    assert!(shell.run(&["artifacts", "grid"]).err.contains("One of its runs has its own"));
}

#[tokio::test]
async fn a_folder_or_two_numbers_name_no_build() {
    let mock = MockJenkins::start().await;
    mock.add_job("team/api").unwrap();
    let shell = Shell::on(mock.url());
    assert!(shell.run(&["logs", "team"]).err.contains("is a folder"));
    let address = format!("{}/job/team/job/api/1/", mock.url().trim_end_matches('/'));
    assert!(shell.run(&["logs", &address, "2"]).err.contains("leave one of them out"));
}
