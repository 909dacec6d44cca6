use std::time::Duration;

use jenkins_mock::{BuildResult, BuildScript, Commit, Input, MockJenkins, TestCase};
use serde_json::json;

use crate::client::{Client, column};

const HOUR: Duration = Duration::from_secs(3600);

const PARAMETERIZED: &str = "<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>\
    <hudson.model.StringParameterDefinition><name>V</name><defaultValue>0</defaultValue></hudson.model.StringParameterDefinition>\
    <hudson.model.FileParameterDefinition><name>data</name></hudson.model.FileParameterDefinition>\
    </parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties></project>";

async fn job_with(script: BuildScript) -> (MockJenkins, Client) {
    let mock = MockJenkins::start().await;
    mock.add_job("api").unwrap();
    mock.add_pipeline("pipe").unwrap();
    mock.script_builds("api", script.clone());
    mock.script_builds("pipe", script);
    let client = Client::of(&mock);
    (mock, client)
}

#[tokio::test]
async fn unscripted_build_succeeds_at_once_and_its_queue_item_expires() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    assert_eq!(
        client.post("/job/api/build").await.header("location").unwrap(),
        format!("{}/queue/item/1/", mock.url())
    );
    assert_eq!(client.json("/queue/item/1/api/json").await["executable"]["number"], 1);
    assert_eq!(client.json("/job/api/lastSuccessfulBuild/api/json").await["result"], "SUCCESS");
    mock.advance(Duration::from_secs(300));
    assert_eq!(client.get("/queue/item/1/api/json").await.status, 404);
}

#[tokio::test]
async fn held_queue_merges_equal_triggers_steps_and_cancels() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_item("api", PARAMETERIZED).unwrap();
    mock.hold_queue();
    for (value, status) in [("1", 201), ("1", 303), ("2", 201), ("3", 201)] {
        assert_eq!(client.post_form("/job/api/buildWithParameters", &[("V", value)]).await.status, status);
    }
    assert_eq!(column(&client.json("/queue/api/json").await["items"], "params"), json!(["\nV=1", "\nV=2", "\nV=3"]));
    assert!(mock.step_queue());
    assert_eq!(client.post("/queue/cancelItem?id=2").await.status, 204);
    assert_eq!(client.json("/queue/item/2/api/json").await["cancelled"], true);
    assert_eq!(mock.queue().iter().map(|item| item.id).collect::<Vec<_>>(), [3]);
    mock.release_queue();
    assert_eq!(mock.builds("api").iter().map(|build| &build.parameters["V"]).collect::<Vec<_>>(), ["1", "3"]);
    assert!(!mock.step_queue());
}

#[tokio::test]
async fn file_and_text_parameters_arrive_together() {
    let mock = MockJenkins::start().await;
    mock.add_item("api", PARAMETERIZED).unwrap();
    let body: &[u8] = b"--b\r\nContent-Disposition: form-data; name=\"data\"; filename=\"a;b.bin\"\r\n\r\n\xff\r\n\0\r\n\
        --b\r\nContent-Disposition: form-data; name=\"V\"\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n\xc3\xa9\r\n--b--\r\n";
    let client = Client::of(&mock).with("content-type", "multipart/form-data; boundary=b");
    assert_eq!(client.send("POST", "/job/api/buildWithParameters", body).await.unwrap().status, 201);
    assert_eq!(client.json("/job/api/1/injectedEnvVars/api/json").await["envMap"]["V"], "é");
    let build = &mock.builds("api")[0];
    assert_eq!(build.files["data"], b"\xff\r\n\0");
    assert_eq!((build.parameters["V"].as_str(), build.parameters["data"].as_str()), ("é", "a;b.bin"));
}

#[tokio::test]
async fn running_build_blocks_the_next_and_ends_with_the_clock() {
    let (mock, client) =
        job_with(BuildScript::new().early_result(BuildResult::Success).wait(HOUR).result(BuildResult::Failure)).await;
    client.post("/job/api/build").await;
    client.post("/job/api/build").await;
    let running = client.json("/job/api/1/api/json").await;
    assert_eq!((&running["building"], &running["result"]), (&json!(true), &json!("SUCCESS")));
    assert_eq!(client.json("/queue/item/2/api/json").await["blocked"], true);
    assert_eq!(client.json("/computer/api/json").await["busyExecutors"], 1);
    mock.advance(HOUR);
    let ended = client.json("/job/api/lastFailedBuild/api/json").await;
    assert_eq!((&ended["number"], &ended["duration"]), (&json!(1), &json!(3_600_000)));
    assert_eq!(client.json("/job/api/api/json").await["color"], "red_anime");
    client.post("/job/api/2/stop").await;
    assert_eq!(mock.builds("api")[1].result, Some(BuildResult::Aborted));
}

#[tokio::test]
async fn delay_and_quiet_down_keep_a_build_queued() {
    let (mock, client) = job_with(BuildScript::new()).await;
    client.post("/job/api/build?delay=600sec").await;
    assert_eq!(client.json("/queue/item/1/api/json").await["_class"], "hudson.model.Queue$WaitingItem");
    client.post("/quietDown").await;
    mock.advance(HOUR);
    assert_eq!(client.json("/queue/item/1/api/json").await["why"], "Jenkins is about to shut down");
    client.post("/cancelQuietDown").await;
    assert_eq!(mock.builds("api").len(), 1);
}

#[tokio::test]
async fn one_off_script_comes_before_the_standing_one() {
    let (mock, client) = job_with(BuildScript::new()).await;
    mock.script_next_build("api", BuildScript::new().result(BuildResult::Unstable));
    for _ in 0..101 {
        mock.run_build("api").unwrap();
    }
    let job = client.json("/job/api/api/json?tree=builds[number],allBuilds[result]{99,}").await;
    assert_eq!(job["builds"].as_array().unwrap().len(), 100);
    assert_eq!(column(&job["allBuilds"], "result"), json!(["SUCCESS", "UNSTABLE"]));
}

#[tokio::test]
async fn build_leaves_artifacts_tests_changes_and_a_workspace() {
    let script = BuildScript::new()
        .artifact("out/a b.txt", "0123456789")
        .workspace_file("src/main.rs", "fn main() {}")
        .test(TestCase::passed("Login", "works"))
        .test(TestCase::failed("Login", "expires", "expected 401"))
        .commit(Commit::new("abc123", "dev", "Fix login").path("src/main.rs"));
    let (mock, client) = job_with(script).await;
    mock.run_build("api").unwrap();
    mock.run_build("pipe").unwrap();
    let build = client.json("/job/api/1/api/json").await;
    assert_eq!(build["artifacts"][0]["relativePath"], "out/a b.txt");
    assert_eq!(build["changeSet"]["items"][0]["commitId"], "abc123");
    assert_eq!(column(&build["actions"], "lastBuiltRevision")[2]["SHA1"], "abc123");
    let fingerprint = client.json("/fingerprint/781e5e245d69b566979b86e28d23f2c7/api/json").await;
    assert_eq!(column(&fingerprint["usage"], "name"), json!(["api", "pipe"]));
    assert_eq!(fingerprint["usage"][0]["ranges"]["ranges"], json!([{"start": 1, "end": 2}]));
    assert_eq!(client.json("/job/pipe/1/api/json").await["changeSets"][0]["items"][0]["msg"], "Fix login");
    let part = client.with("range", "bytes=7-").get("/job/api/1/artifact/out/a%20b.txt").await;
    assert_eq!((part.status, part.text().as_str()), (206, "789"));
    assert_eq!(client.get("/job/api/1/artifact/*plain*").await.text(), "out/\n");
    let zip = client.get("/job/api/1/artifact/*zip*/archive.zip").await.body;
    assert_eq!(
        zip::ZipArchive::new(std::io::Cursor::new(zip)).unwrap().file_names().collect::<Vec<_>>(),
        ["archive/out/a b.txt"]
    );
    let report = client.json("/job/api/1/testReport/api/json").await;
    assert_eq!(column(&report["suites"][0]["cases"], "status"), json!(["PASSED", "FAILED"]));
    assert_eq!(client.get("/job/api/ws/src/main.rs").await.text(), "fn main() {}");
    client.post("/job/api/doWipeOutWorkspace").await;
    assert!(!client.get("/job/api/ws/src/main.rs").await.text().contains("fn main"));
}

#[tokio::test]
async fn pipeline_waits_at_an_input_until_it_is_answered_or_aborted() {
    let input = Input::new("deploy", "Go?").parameter("TO", "dev");
    let (mock, client) = job_with(BuildScript::new().stage("Build").log("a < b\n").stage("Deploy").input(input)).await;
    mock.run_build("pipe").unwrap();
    mock.run_build("pipe").unwrap();
    let stages = &client.json("/job/pipe/1/wfapi/describe").await["stages"];
    assert_eq!(column(stages, "status"), json!(["SUCCESS", "PAUSED_PENDING_INPUT"]));
    let node = |id: &serde_json::Value| format!("/job/pipe/1/execution/node/{}/wfapi", id.as_str().unwrap());
    let stage = client.json(&format!("{}/describe", node(&stages[0]["id"]))).await;
    assert_eq!(client.json(&format!("{}/log", node(&stage["stageFlowNodes"][0]["id"]))).await["text"], "a &lt; b\n");
    assert_eq!(client.json("/job/pipe/1/wfapi/pendingInputActions").await[0]["id"], "Deploy");
    let answer = [("json", r#"{"parameter":[{"name":"TO","value":"prod"}]}"#)];
    assert_eq!(client.post_form("/job/pipe/1/input/Deploy/proceed", &answer).await.status, 200);
    assert_eq!(client.post_form("/job/pipe/1/input/Deploy/proceed", &answer).await.status, 404);
    client.post("/job/pipe/2/input/Deploy/abort").await;
    assert_eq!(mock.builds("pipe")[0].inputs["Deploy"]["TO"], "prod");
    assert_eq!(column(&client.json("/job/pipe/wfapi/runs").await, "status"), json!(["ABORTED", "SUCCESS"]));
}

#[tokio::test]
async fn builds_released_together_start_at_one_time() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_item("api", PARAMETERIZED).unwrap();
    mock.hold_queue();
    for value in 0..300 {
        client.post_form(&format!("/job/api/buildWithParameters?V={value}"), &[]).await;
    }
    mock.release_queue();
    let times = column(&client.json("/job/api/api/json?tree=allBuilds[timestamp]").await["allBuilds"], "timestamp");
    assert_eq!(times, json!(vec![&times[0]; 300]));
}

#[tokio::test]
async fn next_build_number_moves_only_forward() {
    let (mock, client) = job_with(BuildScript::new()).await;
    for (asked, given) in [("7", 7), ("3", 8)] {
        client
            .post_form("/job/api/nextbuildnumber/submit", &[("json", &json!({"nextBuildNumber": asked}).to_string())])
            .await;
        assert_eq!(mock.run_build("api").unwrap(), given);
    }
}

#[tokio::test]
async fn kept_build_cannot_be_deleted() {
    let (mock, client) = job_with(BuildScript::new()).await;
    mock.run_build("api").unwrap();
    client.post("/job/api/1/toggleLogKeep").await;
    assert_eq!(client.post("/job/api/1/doDelete").await.status, 400);
    client.post("/job/api/1/toggleLogKeep").await;
    assert_eq!(client.post("/job/api/1/doDelete").await.status, 302);
    assert!(mock.builds("api").is_empty());
}
