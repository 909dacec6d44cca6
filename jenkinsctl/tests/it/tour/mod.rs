//! The tour of the command-line page, whose commands are read from that page.

use std::time::{Duration, Instant};

use jenkins_dsl::jenkins_model::xml::Element;
use jenkins_mock::{BuildResult, BuildScript, Input, MockJenkins, TestCase};

use crate::support::{Ran, Shell};

const JENKINSFILE: &str = include_str!("Jenkinsfile");
const PAGE: &str = include_str!("../../../../docs/command-line.md");

fn job_xml() -> String {
    let script = Element::new("script").with_text(JENKINSFILE).to_xml();
    format!(
        "<flow-definition><definition class=\"org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition\">{script}\
         <sandbox>true</sandbox></definition></flow-definition>"
    )
}

fn until_it_asks(shell: &Shell, job: &str, number: &str) {
    let start = Instant::now();
    while !shell.run(&["input", job, number]).out.contains("Test it?") {
        assert!(start.elapsed() < Duration::from_secs(300), "the build never asked");
        std::thread::sleep(Duration::from_millis(200));
    }
}

fn walk(shell: &Shell, job: &str) {
    let fixed = JENKINSFILE
        .replace("<failure message=\"expected 401\"/>", "")
        .replace("1 of 2 tests failed; exit 1", "all passed");
    shell.write("Jenkinsfile", fixed.replace("version 1", "version 2"));
    let mut commands = PAGE.lines().filter_map(|line| line.strip_prefix("$ jenkinsctl "));
    let mut next = |code: i32, expected: &[&str]| -> Ran {
        let line = commands.next().unwrap().replace("team/api", job);
        let ran = shell.run(&line.split(' ').collect::<Vec<_>>());
        println!("$ jenkinsctl {line}\n{}{}", ran.err, ran.out);
        let text = [ran.err.as_str(), &ran.out].concat().split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(ran.code == code && expected.iter().all(|part| text.contains(part)), "{line}: {ran:#?}");
        ran
    };
    next(0, &["Queued"]);
    until_it_asks(shell, job, "1");
    next(0, &["RUNNING", "Build passed", "Approve waiting", "Test it?", "REGION=eu one of eu, us"]);
    next(0, &["Answered"]);
    let diagnosis = [
        "Lint passed",
        "Unit failed",
        "Ship skipped",
        "api.Login.expires expected 401",
        "Failed in stage Checks / Unit",
        "1 of 2 tests failed",
        "#1: FAILURE",
    ];
    next(1, &diagnosis);
    assert!(!next(0, &["1 of 2 tests failed"]).out.contains("no findings"));
    assert!(next(0, &["1 failed, 1 passed"]).out.starts_with("FAILED\tapi.Login.expires"));
    next(0, &["Queued"]);
    until_it_asks(shell, job, "2");
    next(0, &["Answered"]);
    next(0, &["#2: SUCCESS"]);
    next(0, &["app.txt"]);
    assert_eq!(shell.read("dist/app.txt"), "version 2\n");
    next(0, &["2 SUCCESS", "Replayed #1", "1 FAILURE"]);
    assert_eq!(commands.next(), None);
}

#[test]
fn tour_works_on_the_mock_with_each_stage_plugin_alone() {
    let script = |artifact: &str, unit: BuildScript| {
        let built = BuildScript::new().stage("Build").artifact("app.txt", artifact);
        let approved = built.stage("Approve").input(Input::new("Test", "Test it?").choice("REGION", ["eu", "us"]));
        let unit = unit.test(TestCase::passed("api.Login", "works"));
        approved
            .stage("Checks")
            .parallel([("Lint", BuildScript::new().log("no findings\n")), ("Unit", unit)])
            .stage("Ship")
    };
    for absent in ["pipeline-rest-api", "pipeline-graph-view"] {
        let mock = MockJenkins::builder().without_plugin(absent).start_blocking().unwrap();
        mock.add_item("team/api", job_xml()).unwrap();
        let failing = BuildScript::new().log("1 of 2 tests failed\n").test(TestCase::failed(
            "api.Login",
            "expires",
            "expected 401",
        ));
        mock.script_next_build("team/api", script("version 1\n", failing.result(BuildResult::Failure)));
        mock.script_next_build("team/api", script("version 2\n", BuildScript::new()));
        walk(&Shell::on(mock.url()), "team/api");
        assert!(mock.builds("team/api")[1].jenkinsfile.as_ref().unwrap().contains("all passed"));
        assert_eq!(mock.unserved(), [""; 0]);
    }
}

#[tokio::test]
#[ignore = "needs the controller that JENKINS_TEST_URL, JENKINS_TEST_USER and JENKINS_TEST_TOKEN name"]
async fn tour_works_on_a_controller() {
    let [url, user, token] =
        ["URL", "USER", "TOKEN"].map(|name| std::env::var(format!("JENKINS_TEST_{name}")).unwrap());
    let name = format!("jenkinsctl-tour-{}", std::process::id());
    let job = jenkins_client::Jenkins::builder(&url).token(&user, token.as_str()).build().unwrap().job(&name);
    job.create_xml(&job_xml()).await.unwrap();
    let shell = Shell::on(&url).with("JENKINS_USER_ID", &user).with("JENKINS_API_TOKEN", &token);
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| walk(&shell, &name)));
    shell.ok(&["delete", &name]);
    outcome.unwrap();
}
