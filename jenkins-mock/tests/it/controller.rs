//! Managing the controller itself.

use jenkins_mock::{MockJenkins, Restart};
use serde_json::json;

use crate::client::{Client, column};

#[tokio::test]
async fn recorder_collects_the_records_of_its_loggers() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let level = [("name", "demo"), ("level", "FINE")];
    assert_eq!(client.post_form("/log/configLogger", &level).await.status, 400);
    client.post("/log/newLogRecorder?name=mine").await;
    let form = json!({"name": "mine", "loggers": [{"name": "demo", "level": "FINE"}]}).to_string();
    client.post_form("/log/mine/configSubmit", &[("json", &form)]).await;
    for (logger, level) in [("demo.a", "FINE"), ("demo", "FINER"), ("demon", "INFO")] {
        mock.write_log(logger, level, &format!("<{level}>")).unwrap();
    }
    let feed = client.get("/log/mine/rss").await.text();
    assert!(feed.matches("<entry>").count() == 1 && feed.contains("&lt;FINE&gt;"), "{feed}");
    client.post_form("/log/configLogger", &level).await;
    assert_eq!(mock.log_level("demo").as_deref(), Some("FINE"));
}

#[tokio::test]
async fn configuration_as_code_is_checked_applied_and_exported() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let post = async |action: &str, yaml: &'static str| {
        client.send("POST", &format!("/configuration-as-code/{action}"), yaml).await.unwrap()
    };
    for bad in ["a: [", "jenkins:\n  nope: 1", "nope: 1", "jenkins:\n  numExecutors: many"] {
        assert_eq!((post("check", bad).await.status, post("apply", bad).await.status), (400, 500), "{bad}");
    }
    post("apply", "jenkins:\n  systemMessage: hello\n  numExecutors: 5").await;
    let info = client.json("/api/json").await;
    assert_eq!((&info["description"], &info["numExecutors"]), (&json!("hello"), &json!(5)));
    assert!(post("export", "").await.text().contains("systemMessage: \"hello\""));
}

#[tokio::test]
async fn clouds_monitors_and_jars_are_served() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_cloud("sky");
    assert_eq!(
        (client.post("/cloud/sky/doDelete").await.status, client.post("/cloud/sky/doDelete").await.status),
        (302, 404)
    );
    assert_eq!(client.post("/administrativeMonitor/nope/disable").await.status, 404);
    client.post("/administrativeMonitor/OldData/disable").await;
    assert_eq!(mock.disabled_monitors(), ["OldData"]);
    assert!(client.get("/jnlpJars/agent.jar").await.body.starts_with(b"PK"));
}

#[tokio::test]
async fn update_site_installs_only_what_it_offers() {
    let mock = MockJenkins::builder().plugins([("old", "1.0")]).start().await;
    let client = Client::of(&mock);
    mock.offer_plugin("old", "2.0", "Old");
    mock.offer_plugin("new", "3.1", "New");
    assert_eq!(client.json("/pluginManager/plugin/old/api/json").await["hasUpdate"], true);
    client
        .post_xml(
            "/pluginManager/installNecessaryPlugins",
            "<a plugin=\"new@1\"><b plugin=\"nope@1\"/><c plugin=\"old@3\"/></a>",
        )
        .await;
    let plugins = client.json("/pluginManager/api/json?depth=1").await;
    assert_eq!(column(&plugins["plugins"], "version"), json!(["3.1", "1.0"]));
    client.post_xml("/pluginManager/installNecessaryPlugins", "<a plugin=\"old@2\"/>").await;
    let jobs = client.json("/updateCenter/api/json?tree=jobs[status[type]]").await;
    assert_eq!(column(&column(&jobs["jobs"], "status"), "type"), json!(["Success", "SuccessButRequiresRestart"]));
}

#[tokio::test]
async fn slow_restart_refuses_a_right_token_for_a_moment() {
    let mock = MockJenkins::builder().admin("alice", "pw").on_restart(Restart::Slow).start().await;
    let client = Client::of(&mock).signed_in("alice", "pw");
    client.post("/restart").await;
    for status in [503, 503, 503, 401, 503, 200] {
        assert_eq!(client.get("/api/json").await.status, status);
    }
}
