//! Shapes of JSON that the mock does not produce.

use jenkins_client::{BuildResult, ErrorKind, Jenkins, JobStatus, ParameterValue, Wait};
use serde_json::{Value, json};

use crate::support::{JOB, Reply, Server, fails, says};

async fn answering(body: Value) -> Jenkins {
    Server::always(Reply::json(body)).await.client()
}

#[tokio::test]
async fn unknown_classes_words_and_shapes_do_not_fail_a_reply() {
    let jenkins = answering(json!({
        "_class": "com.example.Run", "number": 3, "result": "MELTED", "novel": [1], "queueId": -1, "estimatedDuration": -1,
        "changeSet": null, "changeSets": [{ "items": [{ "commitId": "a" }, { "commitId": "a" }, { "commitId": null, "msg": null }] }],
        "actions": [null, {}, { "causes": "none", "parameters": { "a": 1 } },
            { "parameters": [{ "name": "PW" }, { "name": "DRY", "value": true }, { "name": "NODES", "value": ["a"] }] }],
        "runs": [{ "number": 3, "url": "http://h/job/m/os=a%20b/3/" }, { "number": 2, "url": "http://h/job/m/os=old/2/" }],
        "jobs": [{ "name": "a", "color": "mauve_anime" }, { "_class": "com.example.Box", "name": "b", "jobs": [] }],
    }))
    .await;
    let build = jenkins.job("m").build(3);
    let info = build.info().await.unwrap();
    assert_eq!(
        (&info.result, info.queue_id, info.estimated_duration),
        (&Some(BuildResult::Other("MELTED".into())), None, None)
    );
    assert_eq!(info.commits().len(), 2);
    let values: Vec<_> = info.actions.parameters.iter().map(|parameter| parameter.value.clone()).collect();
    assert_eq!(values, [None, Some(ParameterValue::Boolean(true)), Some(ParameterValue::Json("[\"a\"]".into()))]);
    assert_eq!(info.matrix_runs(), ["os=a b"]);
    assert_eq!(build.matrix_run("os=a b").url().unwrap().path(), "/job/m/os%3Da%20b/3/");

    let items = jenkins.root().list().await.unwrap();
    let color = items[0].color.clone().unwrap();
    assert_eq!((color.status, color.building, items[1].is_folder), (JobStatus::Other("mauve".into()), true, true));
}

#[tokio::test]
async fn reply_that_does_not_fit_names_the_field() {
    let jenkins = answering(json!({ "number": 3, "artifacts": [{ "fileName": 7 }] })).await;
    let error = fails(jenkins.job("a").build(3).info().await, ErrorKind::UnexpectedReply);
    says(&error, r#"in "artifacts": in "fileName": invalid type: integer `7`"#);
}

#[tokio::test]
async fn text_of_a_page_is_read_with_its_references() {
    let page = "<pre>a &amp;&amp; b &lt;&#x3c;&#60; &quot;&apos;&#039; &amp;lt; R&D; &#xd800; &#; &</pre>";
    let jenkins = Server::always(Reply::ok("text/html", page).header("x-jenkins", "2.568.2")).await.client();
    assert_eq!(jenkins.job("a").polling_log().await.unwrap(), "a && b <<< \"'' &lt; R&D; &#xd800; &#; &\n");
}

#[tokio::test]
async fn deeply_nested_json_is_an_error_not_a_crash() {
    let server = Server::always(Reply::json(r#"{"jobs":["#.repeat(100_000))).await;
    fails(server.client().root().list().await, ErrorKind::UnexpectedReply);
}

#[tokio::test]
async fn configuration_that_is_not_utf8_is_never_repaired() {
    let server = Server::always(Reply::ok("application/xml", b"<project>\xe9</project>")).await;
    fails(server.client().job("api").config_xml().await, ErrorKind::UnexpectedReply);
}

#[tokio::test]
async fn taken_name_is_recognised_in_any_language_and_when_hidden() {
    let german =
        Server::in_turn([Reply::status(400).header("X-Error", "Es existiert bereits ein Element"), Reply::json("{}")])
            .await;
    says(&fails(german.client().job("api").create_xml(JOB).await, ErrorKind::Exists), "existiert");
    let hidden = Server::in_turn([Reply::status(400).header("X-Error", ""), Reply::status(404)]).await;
    says(&fails(hidden.client().job("api").create_xml(JOB).await, ErrorKind::Exists), "may not see");
    let policy =
        Server::in_turn([Reply::status(400).header("X-Error", "does not match the pattern"), Reply::status(404)]).await;
    fails(policy.client().job("api").create_xml(JOB).await, ErrorKind::Invalid);
}

#[tokio::test]
async fn vetoed_trigger_is_an_error() {
    let server = Server::in_turn([Reply::json(json!({ "nextBuildNumber": 1 })), Reply::redirect("/job/api/")]).await;
    fails(server.client().job("api").trigger().send().await, ErrorKind::Conflict);
}

#[tokio::test]
async fn input_is_found_and_answered_without_the_stage_view_plugin() {
    let flag =
        json!({ "name": "FORCE", "type": "BooleanParameterDefinition", "defaultParameterValue": { "value": true } });
    let build = json!({ "actions": [{}, { "executions": [
        { "id": "Old", "settled": true, "input": {} },
        { "id": "Go", "settled": false, "input": { "message": "Go?", "parameters": [flag] } },
    ] }] });
    let server = Server::in_turn([Reply::status(404), Reply::json(build), Reply::status(200)]).await;
    server.client().job("api").build(1).input("go").proceed().await.unwrap();
    assert_eq!(server.last().path(), "/job/api/1/input/Go/proceed");
    assert_eq!(server.last().parameter("json").unwrap(), r#"{"parameter":[{"name":"FORCE","value":true}]}"#);
}

#[tokio::test]
async fn failed_or_unknown_plugin_download_is_an_error() {
    let failed = json!([{ "id": 0, "type": "ConnectionCheckJob" }, { "id": 1, "name": "x", "errorMessage": "bad checksum", "status": { "type": "Failure" } }]);
    let earlier = json!([{ "id": 1, "name": "x", "status": { "type": "Success" } }]);
    for (before, jobs, kind, reason) in [
        (json!([]), failed, ErrorKind::Server, "bad checksum"),
        (json!([]), json!([]), ErrorKind::NotFound, "no update site"),
        (earlier.clone(), earlier, ErrorKind::NotFound, "no update site"),
    ] {
        let missing = Reply::json(json!([{ "name": "x", "mode": "missing" }]));
        let server = Server::in_turn([
            missing,
            Reply::json(json!({ "jobs": before })),
            Reply::redirect("/pluginManager/updates/"),
            Reply::json(json!({ "jobs": jobs })),
        ])
        .await;
        says(&fails(server.client().plugin("x").install(Wait::forever()).await, kind), reason);
    }
}

#[tokio::test]
async fn fingerprint_of_a_local_file_is_looked_up_by_its_md5() {
    let record = json!({ "original": { "name": "api", "number": 2 }, "usage": [{ "name": "web", "ranges": { "ranges": [{ "start": 1, "end": 3 }] } }] });
    let server = Server::always(Reply::json(record)).await;
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "abc").unwrap();
    let fingerprint = server.client().fingerprint_of(&file).await.unwrap().unwrap();
    assert_eq!(server.last().path(), "/fingerprint/900150983cd24fb0d6963f7d28e17f72/api/json");
    assert_eq!((fingerprint.original.unwrap().number, fingerprint.usage[0].ranges[0].end), (2, 3));
}

#[tokio::test]
async fn lock_is_reserved_once_it_is_free() {
    let server =
        Server::in_turn([Reply::status(423), Reply::status(423), Reply::redirect("/lockable-resources/")]).await;
    let lock = server.client().lock("printer 1");
    fails(lock.reserve().await, ErrorKind::Conflict);
    lock.reserve_when_free(Wait::forever()).await.unwrap();
    assert_eq!((server.seen().len(), server.last().parameter("resource").as_deref()), (3, Some("printer 1")));

    let jenkins =
        answering(json!({ "resources": [{ "name": "a", "labelsAsList": ["x"], "reservedBy": "bob" }] })).await;
    assert_eq!(jenkins.lock("a").info().await.unwrap().reserved_by.as_deref(), Some("bob"));
    fails(jenkins.lock("b").info().await, ErrorKind::NotFound);
}

#[tokio::test]
async fn problems_of_a_casc_document_and_a_jenkinsfile_are_listed() {
    let server = Server::always(Reply::json(json!([{ "line": -1, "message": "unknown root" }])).with_status(400)).await;
    let problems = server.client().admin().check_casc("nope: 1").await.unwrap();
    assert_eq!((problems[0].line, problems[0].message.as_str()), (None, "unknown root"));

    let report = "Errors encountered validating Jenkinsfile:\nWorkflowScript: 1: No agent\n   pipeline {\n   ^\n\nWorkflowScript: 2: No stages\n";
    let server = Server::always(Reply::ok("text/plain", report)).await;
    assert_eq!(server.client().lint("").await.unwrap(), ["1: No agent\n   pipeline {\n   ^", "2: No stages"]);
}

#[tokio::test]
async fn builds_lead_to_those_they_started_and_were_started_by() {
    let caused_by = |number: u32| json!([{ "causes": [{ "upstreamProject": "team/up", "upstreamBuild": number }] }]);
    let jenkins = answering(json!({
        "timestamp": 100, "actions": caused_by(7), "downstreamProjects": [{ "url": "http://h/job/team/job/down/" }],
        "builds": [{ "number": 3, "timestamp": 300, "actions": caused_by(8) }, { "number": 2, "timestamp": 200, "actions": caused_by(7) }],
    }))
    .await;
    let down = jenkins.job("team/up").build(7).downstream_builds().await.unwrap();
    assert_eq!((down.len(), down[0].url().unwrap().path()), (1, "/job/team/job/down/2/"));
    assert_eq!(down[0].upstream_builds().await.unwrap()[0].url().unwrap().path(), "/job/team/job/up/7/");
}

#[tokio::test]
async fn restart_is_over_only_when_a_new_process_answers() {
    let process = |session| Reply::json("{}").header("X-Jenkins-Session", session);
    let mut replies = vec![process("old"), Reply::redirect("/"), process("old")];
    replies.extend(vec![Reply::status(503); 6]);
    replies.push(process("new"));
    let server = Server::in_turn(replies).await;
    server.client().admin().safe_restart_and_wait(Wait::forever()).await.unwrap();
    assert_eq!(server.seen().len(), 10);
}

#[tokio::test]
async fn page_about_a_missing_workspace_is_not_the_file() {
    let server =
        Server::always(Reply::ok("text/html", "<h1>Error: no workspace</h1>").header("X-Jenkins", "2.541.3")).await;
    fails(server.client().job("api").workspace().read("report.html").await, ErrorKind::NotFound);
}
