//! Where and when builds run.

use jenkins_mock::{BuildResult, BuildScript, Commit, CoverageCounter, MockJenkins, TestCase};
use serde_json::json;

use crate::client::{Client, column};

#[tokio::test]
async fn executor_is_stopped_by_its_position_not_its_number() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    for (job, script) in
        [("quick", BuildScript::new()), ("slow", BuildScript::new().pause()), ("other", BuildScript::new().pause())]
    {
        mock.add_job(job).unwrap();
        mock.script_builds(job, script);
        mock.run_build(job).unwrap();
    }
    let node = client.json("/computer/(built-in)/api/json?tree=executors[number]").await;
    assert_eq!(column(&node["executors"], "number"), json!([1, 0]));
    client.post("/computer/(built-in)/executors/0/stopBuild?runExtId=slow%231").await;
    assert_eq!(mock.builds("other")[0].result, None);
    client.post("/computer/(built-in)/executors/0/stop").await;
    assert_eq!((mock.builds("slow")[0].result, mock.builds("other")[0].result), (None, Some(BuildResult::Aborted)));
}

#[tokio::test]
async fn build_waits_for_a_node_that_matches_its_label() {
    let mock = MockJenkins::builder().enforce_labels().start().await;
    let client = Client::of(&mock);
    mock.add_item("api", "<project><assignedNode>linux &amp;&amp; !(arm || \"two words\")</assignedNode></project>")
        .unwrap();
    mock.add_agent("small", "linux \"two words\"").unwrap();
    client.post("/job/api/build").await;
    assert_eq!(client.json("/queue/api/json").await["items"][0]["stuck"], true);
    mock.add_agent("big", "linux").unwrap();
    assert_eq!(client.json("/job/api/1/api/json").await["builtOn"], "big");
    assert_eq!(client.json("/label/linux-%3Ebig/api/json").await["totalExecutors"], 3);
}

#[tokio::test]
async fn build_holds_its_lock_and_waits_for_a_reserved_one() {
    let mock = MockJenkins::builder().admin("alice", "pw").start().await;
    let client = Client::of(&mock).signed_in("alice", "pw");
    let property = "org.jenkins.plugins.lockableresources.RequiredResourcesProperty";
    mock.add_lock("db", "");
    mock.add_item(
        "api",
        format!(
            "<project><properties><{property}><resourceNames>db</resourceNames></{property}></properties></project>"
        ),
    )
    .unwrap();
    mock.script_builds("api", BuildScript::new().pause());
    client.post("/lockable-resources/reserve?resource=db").await;
    client.post("/job/api/build").await;
    assert!(mock.builds("api").is_empty());
    client.post("/lockable-resources/unreserve?resource=db").await;
    assert_eq!(client.post("/lockable-resources/reserve?resource=db").await.status, 423);
    mock.resume_build("api", 1).unwrap();
    assert_eq!(client.post("/lockable-resources/reserve?resource=db").await.status, 302);
}

#[tokio::test]
async fn matrix_build_ends_with_its_worst_run_and_merges_their_tests() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let axis = "<hudson.matrix.TextAxis><name>os</name><values><string>a</string><string>b</string></values></hudson.matrix.TextAxis>";
    mock.add_item("grid", format!("<matrix-project><axes>{axis}</axes></matrix-project>")).unwrap();
    mock.script_builds("grid", BuildScript::new().test(TestCase::passed("T", "t")));
    mock.script_builds(
        "grid/os=b",
        BuildScript::new().pause().test(TestCase::failed("T", "t", "no")).result(BuildResult::Unstable),
    );
    mock.run_build("grid").unwrap();
    assert_eq!(mock.builds("grid")[0].result, None);
    mock.resume_build("grid/os=b", 1).unwrap();
    assert_eq!(mock.builds("grid")[0].result, Some(BuildResult::Unstable));
    assert_eq!(client.json("/job/grid/os=a/1/api/json").await["result"], "SUCCESS");
    let report = client.json("/job/grid/1/testReport/api/json").await;
    assert_eq!((&report["totalCount"], &report["failCount"]), (&json!(2), &json!(1)));
    assert_eq!(client.get("/job/grid/os=c/1/api/json").await.status, 404);
}

#[tokio::test]
async fn maven_build_has_modules_and_coverage() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_item("lib", "<maven2-moduleset/>").unwrap();
    mock.script_builds("lib", BuildScript::new().module("org:core").coverage(CoverageCounter::Lines, 3, 1));
    mock.run_build("lib").unwrap();
    assert_eq!(column(&client.json("/job/lib/api/json").await["modules"], "name"), json!(["org:core"]));
    assert_eq!(client.json("/job/lib/1/org$core/api/json").await["_class"], "hudson.maven.MavenBuild");
    assert_eq!(client.json("/job/lib/1/jacoco/api/json").await["lineCoverage"]["percentage"], 75);
}

#[tokio::test]
async fn poll_builds_a_commit_which_triggers_another_job() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_item("up", "<project><triggers><hudson.triggers.SCMTrigger/></triggers></project>").unwrap();
    mock.add_job("down").unwrap();
    client.post("/job/up/polling").await;
    assert!(client.get("/job/up/scmPollLog/").await.text().contains("No changes"));
    mock.script_next_build("up", BuildScript::new().commit(Commit::new("abc", "dev", "fix")).trigger("down"));
    client.post("/job/up/polling").await;
    assert!(client.get("/job/up/rssAll").await.text().contains("<title>up #1 (stable)</title>"));
    assert_eq!(client.json("/job/down/1/api/json").await["actions"][0]["causes"][0]["upstreamProject"], "up");
}

#[tokio::test]
async fn each_scan_leaves_another_log() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject";
    mock.add_item("app", format!("<{class}><sources><data><jenkins.branch.BranchSource/></data></sources></{class}>"))
        .unwrap();
    let first = client.get("/job/app/indexing/consoleText").await.text();
    client.post("/job/app/build").await;
    assert!(first.ends_with("Finished: SUCCESS\n"), "{first}");
    assert_ne!(client.get("/job/app/indexing/consoleText").await.text(), first);
}
