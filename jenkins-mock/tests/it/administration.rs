use jenkins_mock::MockJenkins;
use serde_json::json;

use crate::client::{Client, column};

fn password_credential(password: &str) -> String {
    let class = "com.cloudbees.plugins.credentials.impl.UsernamePasswordCredentialsImpl";
    format!("<{class}><id>deploy</id><username>ci</username><password>{password}</password></{class}>")
}

#[tokio::test]
async fn credentials_are_stored_encrypted_and_never_served() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_folder("team").unwrap();
    for (folder, store) in [("", "/credentials/store/system"), ("team", "/job/team/credentials/store/folder")] {
        let domain = "<com.cloudbees.plugins.credentials.domains.Domain><name>prod</name></com.cloudbees.plugins.credentials.domains.Domain>";
        assert_eq!(client.post_xml(&format!("{store}/createDomain"), domain).await.status, 200);
        let (create, config) = (
            format!("{store}/domain/prod/createCredentials"),
            format!("{store}/domain/prod/credential/deploy/config.xml"),
        );
        assert_eq!(client.post_xml(&create, password_credential("first")).await.status, 200);
        assert_eq!(client.post_xml(&create, password_credential("first")).await.status, 409);
        assert_eq!(client.post_xml(&config, password_credential("hunter2")).await.status, 200);
        assert!(client.get(&config).await.text().contains("<secret-redacted/>"));
        assert!(mock.credential_xml(folder, "deploy").unwrap().contains("<password>hunter2</password>"));
        assert!(!mock.config_xml("team").unwrap().contains("hunter2"));
        let domains = &client.json(&format!("{store}/api/json?tree=domains[credentials[id]]")).await["domains"];
        assert_eq!(
            (&domains["_"]["credentials"], &domains["prod"]["credentials"]),
            (&json!([]), &json!([{"id": "deploy"}]))
        );
        assert_eq!(client.send("DELETE", &config, "").await.unwrap().status, 200);
        assert_eq!(mock.credential_xml(folder, "deploy"), None);
    }
}

#[tokio::test]
async fn managed_files_are_saved_shown_and_removed() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_folder("team").unwrap();
    let form = |id| {
        json!({"config": {"stapler-class": "org.jenkinsci.plugins.configfiles.custom.CustomConfig", "id": id, "name": "n", "content": "a < b"}}).to_string()
    };
    assert_eq!(client.post_form("/configfiles/saveConfig", &[("json", &form("no good"))]).await.status, 200);
    assert_eq!(client.post_form("/configfiles/saveConfig", &[("json", &form("rc"))]).await.status, 302);
    assert_eq!(mock.config_file("rc").unwrap(), "a < b");
    assert!(client.get("/configfiles/show?id=rc").await.text().contains(">a &lt; b</textarea>"));
    client.post("/configfiles/removeConfig?id=rc").await;
    assert_eq!(client.get("/configfiles/show?id=rc").await.status, 500);
    client.post_form("/job/team/configfiles/saveConfig", &[("json", &form("own"))]).await;
    assert!(mock.config_xml("team").unwrap().contains("<id>own</id>"));
}

#[tokio::test]
async fn agent_is_created_launched_taken_offline_renamed_and_deleted() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let xml = "<slave><numExecutors>3</numExecutors><launcher class=\"hudson.slaves.CommandLauncher\"/><label>linux</label></slave>";
    assert_eq!(client.post_xml("/computer/createItem?name=a%20b", xml).await.status, 200);
    assert_eq!(client.post_xml("/computer/createItem?name=a%20b", xml).await.status, 400);
    assert_eq!(client.json("/label/linux/api/json").await["offline"], true);
    client.post("/computer/a%20b/launchSlaveAgent").await;
    assert_eq!(client.json("/label/linux/api/json").await["totalExecutors"], 3);
    client.post("/computer/a%20b/toggleOffline?offlineMessage=disk").await;
    let config = client.get("/computer/a%20b/config.xml").await.text();
    client.post_xml("/computer/a%20b/config.xml", config.replace("a b", "c")).await;
    let computers = &client.json("/computer/api/json").await["computer"];
    assert_eq!(column(computers, "displayName"), json!(["Built-In Node", "c"]));
    assert_eq!(column(computers, "offlineCauseReason"), json!(["", "disk"]));
    client.post("/computer/c/doDelete").await;
    assert_eq!(client.get("/computer/c/api/json").await.status, 404);
    assert_eq!(client.get("/computer/(built-in)/api/json").await.status, 200);
}

#[tokio::test]
async fn plugins_are_checked_installed_and_disabled_at_a_restart() {
    let mock = MockJenkins::builder().plugins([("git", "5.2"), ("credentials", "1")]).start().await;
    let client = Client::of(&mock);
    let needs = "<a><b plugin=\"git@5.10\"/><c plugin=\"junit@1\"/><d plugin=\"credentials@1\"/></a>";
    assert_eq!(
        column(&client.post_xml("/pluginManager/prevalidateConfig", needs).await.json(), "mode"),
        json!(["old", "missing"])
    );
    client.post_xml("/pluginManager/installNecessaryPlugins", needs).await;
    assert_eq!(client.post_xml("/pluginManager/prevalidateConfig", needs).await.json(), json!([]));
    assert_eq!(column(&client.json("/updateCenter/api/json?depth=1").await["jobs"], "name"), json!(["git", "junit"]));
    client.post("/updateCenter/plugin/git/downgrade").await;
    assert_eq!(client.json("/pluginManager/plugin/git/api/json").await["version"], "5.2");
    client.post("/pluginManager/plugin/credentials/makeDisabled").await;
    client.post("/pluginManager/plugin/git/doUninstall").await;
    assert_eq!(client.get("/credentials/store/system/api/json").await.status, 200);
    mock.restart();
    assert_eq!(client.get("/credentials/store/system/api/json").await.status, 404);
    assert_eq!(
        column(&client.json("/pluginManager/api/json?depth=1").await["plugins"], "shortName"),
        json!(["credentials", "junit"])
    );
}

#[tokio::test]
async fn script_console_is_served_only_by_a_handler_which_may_change_the_fake() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    assert_eq!(client.post_form("/scriptText", &[("script", "println 1")]).await.status, 501);
    mock.on_script(|controller, script| {
        controller.add_user_content("last.groovy", script);
        "done\n".to_owned()
    });
    assert_eq!(client.post_form("/scriptText", &[("script", "println 1")]).await.text(), "done\n");
    assert_eq!(client.get("/userContent/last.groovy").await.text(), "println 1");
}

#[tokio::test]
async fn linter_checks_the_outline_unless_a_handler_decides() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let lint = async |text| {
        client.post_form("/pipeline-model-converter/validateJenkinsfile", &[("jenkinsfile", text)]).await.json()
    };
    assert_eq!(lint("pipeline { agent any; stages { stage('a') { } } }").await["data"]["result"], "success");
    assert_eq!(lint("pipeline { agent any }").await["data"]["result"], "failure");
    assert_eq!(lint("node { }").await["data"]["result"], "failure");
    mock.on_lint(|_| vec!["no stages".to_owned()]);
    assert_eq!(lint("pipeline { agent any }").await["data"]["errors"], json!([{"error": ["no stages"]}]));
}

#[tokio::test]
async fn lock_is_reserved_by_one_user_at_a_time() {
    let mock = MockJenkins::builder().admin("alice", "pw").start().await;
    let client = Client::of(&mock).signed_in("alice", "pw");
    mock.add_lock("phone", "android");
    for (action, status) in [("reserve", 302), ("reserve", 423), ("unreserve", 302), ("reserve", 302)] {
        assert_eq!(client.post(&format!("/lockable-resources/{action}?resource=phone")).await.status, status);
    }
    assert_eq!(client.json("/lockable-resources/api/json").await["resources"][0]["reservedBy"], "alice");
    assert_eq!(client.post("/lockable-resources/reserve?resource=tablet").await.status, 404);
}

#[tokio::test]
async fn promotion_is_stored_with_a_job_that_has_the_property() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("plain").unwrap();
    mock.add_item(
        "api",
        "<project><properties><hudson.plugins.promoted__builds.JobPropertyImpl><activeProcessNames>\
        <string>qa</string></activeProcessNames></hudson.plugins.promoted__builds.JobPropertyImpl></properties></project>",
    )
    .unwrap();
    let process = "<hudson.plugins.promoted__builds.PromotionProcess/>";
    assert_eq!(client.post_xml("/job/plain/promotion/createProcess?name=qa", process).await.status, 404);
    assert_eq!(client.post_xml("/job/api/promotion/createProcess?name=qa", process).await.status, 200);
    assert_eq!(column(&client.json("/job/api/promotion/api/json").await["processes"], "name"), json!(["qa"]));
    assert!(client.get("/job/api/promotion/process/qa/config.xml").await.text().contains("<canRoam>false"));
    client.post("/job/api/promotion/process/qa/doDelete").await;
    assert_eq!(client.get("/job/api/promotion/process/qa/config.xml").await.status, 404);
}

#[tokio::test]
async fn client_that_follows_redirects_arrives_at_a_page() {
    let mock = MockJenkins::builder().admin("alice", "pw").start().await;
    let client = Client::of(&mock).signed_in("alice", "pw");
    mock.add_job("team/api").unwrap();
    mock.run_build("team/api").unwrap();
    mock.add_agent("n", "").unwrap();
    mock.add_lock("phone", "");
    mock.add_view("v", "<listView/>").unwrap();
    client.post_xml("/credentials/store/system/domain/_/createCredentials", password_credential("pw")).await;
    for action in [
        "/createItem?name=copy&mode=copy&from=team",
        "/job/copy/move/move?destination=/nowhere",
        "/job/copy/confirmRename?newName=a%2Bb",
        "/job/team/job/api/1/stop",
        "/job/team/configfiles/removeConfig?id=x",
        "/view/v/submitDescription",
        "/computer/n/toggleOffline",
        "/computer/n/doDelete",
        "/computer/(built-in)/toggleOffline",
        "/securityRealm/createAccountByAdmin?username=bob&password1=x&password2=x&email=b@example.com",
        "/user/bob/submitDescription",
        "/pluginManager/checkUpdatesServer",
        "/pluginManager/plugin/git/doUninstall",
        "/updateCenter/plugin/git/downgrade",
        "/lockable-resources/reserve?resource=phone",
        "/credentials/store/system/domain/_/credential/deploy/doDelete",
    ] {
        let mut answer = client.post(action).await;
        assert_eq!(answer.status, 302, "{action}");
        while let Some(location) = answer.header("location") {
            answer = client.get(&location).await;
        }
        assert_eq!(answer.status, 200, "{action}");
    }
}
