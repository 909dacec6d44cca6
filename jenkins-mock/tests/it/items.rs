use jenkins_mock::{ErrorKind, MockJenkins};
use serde_json::json;

use crate::client::{Client, column};

const LIST_VIEW: &str = "<hudson.model.ListView><jobNames><string>api</string></jobNames></hudson.model.ListView>";
const MULTIBRANCH: &str = "<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject><sources><data>\
    <jenkins.branch.BranchSource><source class=\"jenkins.plugins.git.GitSCMSource\"/></jenkins.branch.BranchSource>\
    </data></sources></org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject>";

#[tokio::test]
async fn item_is_created_read_updated_and_deleted_under_a_context_path() {
    let mock = MockJenkins::builder().prefix("ci/jenkins/").start().await;
    let client = Client::of(&mock);
    mock.add_folder("team").unwrap();
    assert_eq!(client.post_xml("/job/team/createItem?name=c%2B%2B%20x", "<project/>").await.status, 200);
    let job = "/job/team/job/c++%20x";
    assert_eq!(
        client.post_xml(&format!("{job}/config.xml"), "<project><description>é</description></project>").await.status,
        200
    );
    let info = client.json(&format!("{job}/api/json")).await;
    assert_eq!(info["description"], "é");
    assert_eq!(info["url"], format!("{}/job/team/job/c%2B%2B%20x/", mock.url()));
    assert_eq!(client.post(&format!("{job}/doDelete")).await.header("location").unwrap(), "/ci/jenkins/job/team/");
    assert_eq!(mock.item_paths(), ["team"]);
    assert_eq!(client.without_prefix().get("/api/json").await.status, 404);
}

#[tokio::test]
async fn refused_item_is_not_stored() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    let duplicate = client.post_xml("/createItem?name=API", "<project/>").await;
    assert_eq!(duplicate.header("x-error").unwrap(), "A job already exists with the name  API");
    assert_eq!(client.post_xml("/createItem?name=a%3Ab", "<project/>").await.status, 400);
    let deep = format!("<project>{}", "<a>".repeat(100_000));
    let entity = "<!DOCTYPE project [<!ENTITY e 'x'>]><project>&e;</project>";
    for xml in ["", "<project>", "<nope/>", "<project/><project/>", "<project>&#x1b;</project>", entity, &deep] {
        let answer = client.post_xml("/createItem?name=bad", xml).await;
        assert_eq!((answer.status, answer.header("x-mock-cause").is_some()), (500, true), "{xml:.40}");
    }
    assert_eq!(client.post_xml("/job/api/config.xml", "<flow-definition/>").await.status, 500);
    assert_eq!(mock.item_paths(), ["api"]);
}

#[tokio::test]
async fn preloading_names_what_is_wrong() {
    let mock = MockJenkins::start().await;
    let error = mock.add_job("a/b:c").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(error.to_string(), "cannot add the item \"a/b:c\": ‘:’ is an unsafe character");
    assert_eq!(mock.run_build("ghost").unwrap_err().kind(), ErrorKind::NotFound);
}

#[tokio::test]
async fn builds_views_and_upstream_jobs_follow_a_rename_and_a_move() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    mock.add_folder("team").unwrap();
    mock.add_view("v", LIST_VIEW).unwrap();
    let trigger = "<hudson.tasks.BuildTrigger><childProjects>other,api</childProjects></hudson.tasks.BuildTrigger>";
    mock.add_item("web", format!("<project><publishers>{trigger}</publishers></project>")).unwrap();
    mock.run_build("api").unwrap();
    client.post("/job/api/confirmRename?newName=core").await;
    client.post_form("/job/core/move/move", &[("destination", "/team")]).await;
    assert_eq!(mock.builds("team/core").len(), 1);
    assert!(mock.view_config_xml("v").unwrap().contains("<string>team/core</string>"));
    assert!(mock.config_xml("web").unwrap().contains(">other,team/core<"));
    assert_eq!(column(&client.json("/job/team/job/core/api/json").await["upstreamProjects"], "name"), json!(["web"]));
}

#[tokio::test]
async fn folder_copied_into_itself_is_copied_once_and_its_jobs_wait_for_a_save() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("team/sub/api").unwrap();
    client.post("/job/team/createItem?name=copy&mode=copy&from=/team").await;
    assert_eq!(
        mock.item_paths(),
        ["team", "team/copy", "team/copy/sub", "team/copy/sub/api", "team/sub", "team/sub/api"]
    );
    assert_eq!(client.post("/job/team/job/copy/job/sub/job/api/build").await.status, 409);
    mock.save_item("team/copy/sub/api").unwrap();
    assert_eq!(client.post("/job/team/job/copy/job/sub/job/api/build").await.status, 201);
}

#[tokio::test]
async fn tree_and_depth_select_fields() {
    let mock = MockJenkins::builder().root_url("https://ci.example.com/").start().await;
    let client = Client::of(&mock);
    ["b", "A", "c"].iter().for_each(|name| mock.add_job(name).unwrap());
    let class = "hudson.model.FreeStyleProject";
    assert_eq!(client.json("/api/json?tree=jobs[name]{1,2}").await["jobs"], json!([{"_class": class, "name": "b"}]));
    let summary = json!({"_class": class, "name": "A", "url": "https://ci.example.com/job/A/", "color": "notbuilt"});
    assert_eq!(client.json("/api/json").await["jobs"][0], summary);
    assert_eq!(client.json("/api/json?depth=1").await["jobs"][0]["nextBuildNumber"], 1);
    assert_eq!(client.json("/api/json?tree=jobs[name]{3,9}").await["jobs"], json!([]));
    for tree in ["jobs[name]{4,9}", "jobs[name", "", &"a[".repeat(5000)] {
        assert_eq!(client.get(&format!("/api/json?tree={tree}")).await.status, 500);
    }
    let xml = client.get("/api/xml?tree=jobs[name]{0}").await.text();
    assert_eq!(
        xml,
        format!("<hudson _class='hudson.model.Hudson'><job _class='{class}'><name>A</name></job></hudson>")
    );
}

#[tokio::test]
async fn folder_views_live_and_die_with_its_config() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("team/api").unwrap();
    mock.add_job("team/web").unwrap();
    client.post_xml("/job/team/createView?name=Services", LIST_VIEW).await;
    client.post("/job/team/view/Services/addJobToView?name=web").await;
    client.post("/job/team/view/Services/removeJobFromView?name=api").await;
    let with_view = mock.config_xml("team").unwrap();
    client.post_xml("/job/team/config.xml", "<com.cloudbees.hudson.plugins.folder.Folder/>").await;
    assert_eq!(client.get("/job/team/view/Services/api/json").await.status, 404);
    client.post_xml("/job/team/config.xml", with_view).await;
    assert_eq!(column(&client.json("/job/team/view/Services/api/json").await["jobs"], "name"), json!(["web"]));
}

#[tokio::test]
async fn view_as_deep_as_a_document_may_be_does_not_cost_the_other_views() {
    let mock = MockJenkins::start().await;
    mock.add_view("first", LIST_VIEW).unwrap();
    let view = |depth| format!("<listView>{}{}</listView>", "<a>".repeat(depth), "</a>".repeat(depth));
    let deepest = (1..).take_while(|&depth| jenkins_model::xml::Document::parse(view(depth)).is_ok()).last().unwrap();
    mock.add_view("deep", view(deepest)).unwrap();
    assert!(mock.view_config_xml("first").is_some() && mock.view_config_xml("deep").is_some());
}

#[tokio::test]
async fn nested_views_hold_views() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    mock.add_job("web").unwrap();
    mock.add_view("outer", "<hudson.plugins.nested__view.NestedView/>").unwrap();
    let not_api = "<listView><includeRegex>(?!api).*</includeRegex></listView>";
    assert_eq!(client.post_xml("/view/outer/createView?name=inner", not_api).await.status, 200);
    let inner = client.json("/view/outer/view/inner/api/json").await;
    assert_eq!(column(&inner["jobs"], "name"), json!(["web"]));
    assert_eq!(inner["url"], format!("{}/view/outer/view/inner/", mock.url()));
    client.post("/view/outer/view/inner/doDelete").await;
    assert_eq!(client.json("/view/outer/api/json").await["views"], json!([]));
}

#[tokio::test]
async fn branch_job_has_an_encoded_name_and_a_scan_leaves_a_log() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_item("app", MULTIBRANCH).unwrap();
    mock.save_item("app").unwrap();
    assert!(mock.config_xml("app").unwrap().contains("<id>1</id>"));
    mock.add_branch("app", "fix/#4").unwrap();
    let branch = client.json("/job/app/job/fix%252F%25234/api/json").await;
    assert_eq!((&branch["name"], &branch["displayName"]), (&json!("fix%2F%234"), &json!("fix/#4")));
    assert_eq!(client.post("/job/app/build").await.status, 302);
    assert!(client.get("/job/app/indexing/consoleText").await.text().ends_with("Finished: SUCCESS\n"));
    assert_eq!(client.post_xml("/job/app/createItem?name=x", "<project/>").await.status, 404);
}
