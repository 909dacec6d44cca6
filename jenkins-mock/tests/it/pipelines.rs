use jenkins_mock::{BuildResult, BuildScript, Input, MockJenkins, Permission::*, User};
use serde_json::json;

use crate::client::{Client, column};

async fn built(script: BuildScript) -> (MockJenkins, Client) {
    let dev = User::new("dev").token("t").grant([Read, JobRead, JobBuild]);
    let mock = MockJenkins::builder().admin("alice", "pw").user(dev).start().await;
    let client = Client::of(&mock).signed_in("alice", "pw");
    mock.add_pipeline("flow").unwrap();
    mock.script_builds("flow", script);
    mock.run_build("flow").unwrap();
    (mock, client)
}

#[tokio::test]
async fn inputs_check_their_values_and_their_submitter() {
    let ask = Input::new("ask", "Go?").choice("C", ["dev", "prod"]).password("P", "hunter2");
    assert!(!format!("{ask:?}").contains("hunter2"));
    let (mock, client) = built(BuildScript::new().inputs([ask, Input::new("sign", "Sure?").submitter("bob")])).await;
    let answer = async |choice: &str| {
        let values = json!({"parameter": [{"name": "C", "value": choice}, {"name": "P", "value": "<DEFAULT>"}]});
        client.post_form("/job/flow/1/input/Ask/proceed", &[("json", &values.to_string())]).await.status
    };
    assert_eq!((answer("nope").await, answer("prod").await), (500, 200));
    assert_eq!(Client::of(&mock).signed_in("dev", "t").post("/job/flow/1/input/Sign/proceedEmpty").await.status, 400);
    client.post("/job/flow/1/input/Sign/proceedEmpty").await;
    let build = mock.builds("flow").remove(0);
    assert_eq!((build.result, build.inputs["Ask"]["P"].as_str()), (Some(BuildResult::Success), "hunter2"));
}

#[tokio::test]
async fn stubborn_build_ends_only_when_it_is_killed() {
    let (mock, client) = built(BuildScript::new().pause().survives_term()).await;
    for (action, result) in [("stop", None), ("term", None), ("kill", Some(BuildResult::Aborted))] {
        client.post(&format!("/job/flow/1/{action}")).await;
        assert_eq!(mock.builds("flow")[0].result, result, "{action}");
    }
}

#[tokio::test]
async fn node_step_waits_in_the_queue() {
    let (mock, client) = built(BuildScript::new().node("gpu")).await;
    assert_eq!(client.json("/queue/api/json").await["items"][0]["task"].get("url"), None);
    assert_eq!(client.json("/queue/api/json?tree=items[task[url]]").await["items"][0]["task"]["url"], "job/flow/1/");
    mock.add_agent("n", "gpu").unwrap();
    assert_eq!(mock.builds("flow")[0].result, Some(BuildResult::Success));
    assert!(mock.queue().is_empty());
}

#[tokio::test]
async fn build_is_restarted_from_a_stage_and_replayed() {
    let (mock, client) = built(BuildScript::new().stage("One").log("one\n").stage("Two")).await;
    assert_eq!(
        client.post("/job/flow/1/restart/restartPipeline?stageName=No").await.json()["data"]["success"],
        "false"
    );
    client.post("/job/flow/1/restart/restartPipeline?stageName=Two").await;
    assert_eq!(
        column(&client.json("/job/flow/2/wfapi/describe").await["stages"], "status"),
        json!(["NOT_EXECUTED", "SUCCESS"])
    );
    let form = [("json", r#"{"mainScript": "echo 1"}"#)];
    assert_eq!(Client::of(&mock).signed_in("dev", "t").post_form("/job/flow/1/replay/run", &form).await.status, 403);
    client.post_form("/job/flow/1/replay/run", &form).await;
    assert_eq!(mock.builds("flow")[2].jenkinsfile.as_deref(), Some("echo 1"));
}

#[tokio::test]
async fn script_outside_the_sandbox_fails_until_it_is_approved() {
    let (mock, client) = built(BuildScript::new()).await;
    let xml = "<flow-definition><definition><script>echo \"by admin\"</script></definition></flow-definition>";
    mock.update_item("flow", xml).unwrap();
    mock.run_build("flow").unwrap();
    let hash = mock.pending_approvals().remove(0);
    assert!(hash.starts_with("SHA512:d4d8d2ee984f70d5") && client.get("/scriptApproval/").await.text().contains(&hash));
    mock.approve(&hash);
    mock.run_build("flow").unwrap();
    let results: Vec<_> = mock.builds("flow").iter().filter_map(|build| build.result).collect();
    assert_eq!(results, [BuildResult::Success, BuildResult::Failure, BuildResult::Success]);
}
