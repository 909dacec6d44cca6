//! What Jenkins refuses, or answers with a success and then does otherwise.

use jenkins_mock::{BuildScript, MockJenkins};
use serde_json::json;

use crate::client::{Client, column};

const MULTIBRANCH: &str = "<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject/>";

#[tokio::test]
async fn branch_job_can_be_read_but_not_changed() {
    let mock = MockJenkins::builder().admin("alice", "pw").start().await;
    let admin = Client::of(&mock).signed_in("alice", "pw");
    mock.add_item("app", MULTIBRANCH).unwrap();
    mock.add_branch("app", "feature/x").unwrap();
    assert_eq!(admin.get("/job/app/job/feature%2Fx/config.xml").await.status, 200);
    for action in ["disable", "doDelete", "config.xml", "confirmRename?newName=y"] {
        assert_eq!(admin.post(&format!("/job/app/job/feature%252Fx/{action}")).await.status, 403, "{action}");
    }
    let project = admin.json("/job/app/api/json").await;
    assert_eq!((project.get("disabled"), &project["buildable"]), (None, &json!(false)));
    assert_eq!(admin.get("/job/app/indexing/consoleText").await.text(), "No such file: indexing.log");
}

#[tokio::test]
async fn running_build_is_not_deleted_and_a_bare_one_has_no_files() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    assert_eq!(client.get("/job/api/ws/*plain*").await.status, 404);
    mock.script_builds("api", BuildScript::new().pause());
    mock.run_build("api").unwrap();
    assert!(client.post("/job/api/1/doDelete").await.text().contains("because it is still running"));
    assert_eq!(client.post("/job/api/1/kill").await.header("location").unwrap(), "/job/api/1/kill/");
    mock.resume_build("api", 1).unwrap();
    assert_eq!(client.get("/job/api/1/artifact/*plain*").await.status, 404);
}

#[tokio::test]
async fn account_needs_a_plain_id_and_makes_only_its_own_tokens() {
    let mock = MockJenkins::builder().admin("alice", "pw").admin("bob", "pw").start().await;
    let admin = Client::of(&mock).signed_in("alice", "pw");
    for (id, email, status) in [("a@b", "a@b", 200), ("system", "a@b", 200), ("carol", "", 200), ("carol", "a@b", 302)]
    {
        let form = [("username", id), ("email", email), ("password1", "x"), ("password2", "x")];
        assert_eq!(admin.post_form("/securityRealm/createAccountByAdmin", &form).await.status, status, "{id}");
    }
    let generate = "descriptorByName/jenkins.security.ApiTokenProperty/generateNewToken";
    assert_eq!(admin.post(&format!("/user/bob/{generate}")).await.status, 403);
    assert_eq!(admin.post(&format!("/user/alice/{generate}")).await.status, 200);
}

#[tokio::test]
async fn credential_comes_in_latin_1_and_goes_with_the_global_domain() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let class = "org.jenkinsci.plugins.plaincredentials.impl.StringCredentialsImpl";
    let domain = "/credentials/store/system/domain/_";
    let xml = format!("<{class}><id>a</id><description>üя</description><secret>s</secret></{class}>");
    client.post_xml(&format!("{domain}/createCredentials"), xml).await;
    let served = client.get(&format!("{domain}/credential/a/config.xml")).await.body;
    assert!(served.windows(4).any(|bytes| bytes == b">\xfc?<"), "{served:?}");
    let renamed = format!("<{class}><id>b</id></{class}>");
    assert_eq!(client.post_xml(&format!("{domain}/credential/a/config.xml"), renamed).await.status, 500);
    assert_eq!(client.post(&format!("{domain}/doDelete")).await.status, 302);
    assert_eq!(client.json(&format!("{domain}/api/json")).await["credentials"], json!([]));
}

#[tokio::test]
async fn agent_without_executors_is_out_of_reach_and_keeps_its_name() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_agent("n", "").unwrap();
    client.post_form("/computer/n/toggleOffline", &[("offlineMessage", "a<b")]).await;
    assert_eq!(client.json("/computer/n/api/json").await["offlineCauseReason"], "a&amp;lt;b");
    client.post_xml("/computer/n/config.xml", "<slave><name>n</name><numExecutors>0</numExecutors></slave>").await;
    assert_eq!(client.post("/computer/n/doDelete").await.status, 404);
    assert_eq!(client.post_xml("/computer/createItem?name=n", "<slave/>").await.status, 400);
}

#[tokio::test]
async fn list_view_breaks_on_an_update_without_job_names() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("team/sub/api").unwrap();
    mock.add_view("team/v", "<listView/>").unwrap();
    client.post_xml("/job/team/view/v/config.xml", "<listView/>").await;
    assert_eq!(client.get("/job/team/view/v/api/json").await.status, 500);
    client
        .post_xml("/job/team/view/v/config.xml", "<listView><jobNames/><jobFilters/><recurse>true</recurse></listView>")
        .await;
    assert_eq!(client.post("/job/team/view/v/addJobToView?name=sub/api").await.status, 200);
    assert_eq!(column(&client.json("/job/team/view/v/api/json").await["jobs"], "name"), json!(["api"]));
}

#[tokio::test]
async fn folder_passes_its_description_on_to_its_primary_view() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_folder("team").unwrap();
    assert_eq!(client.post_form("/job/team/description", &[("description", "x")]).await.status, 404);
    client.post_form("/job/team/submitDescription", &[("description", "x")]).await;
    assert_eq!(client.json("/job/team/api/json").await["description"], json!(null));
    assert_eq!(client.json("/job/team/view/All/api/json").await["description"], "x");
}

#[tokio::test]
async fn names_that_part_an_item_from_its_file_fail() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    assert_eq!(client.post_xml("/createItem?name=cafe%CC%81", "<project/>").await.status, 500);
    mock.add_job("api").unwrap();
    client.post_xml("/job/api/config.xml", "<project><name>other</name></project>").await;
    assert_eq!(column(&client.json("/api/json").await["jobs"], "name"), json!(["other"]));
    assert_eq!(client.get("/job/api/config.xml").await.status, 500);
}

#[tokio::test]
async fn xml_that_jenkins_cannot_load_is_refused() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    for (route, xml) in [
        ("createItem", "<matrix-project><axes/><builders/><publishers/></matrix-project>"),
        ("createItem", "<jenkins.branch.OrganizationFolder><navigators/></jenkins.branch.OrganizationFolder>"),
        ("createItem", "<project><properties><hudson.model.StringParameterDefinition/></properties></project>"),
        ("createView", "<hudson.plugins.nested__view.NestedView/>"),
    ] {
        assert_eq!(client.post_xml(&format!("/{route}?name=x"), xml).await.status, 500, "{xml}");
    }
    assert!(mock.item_paths().is_empty());
}
