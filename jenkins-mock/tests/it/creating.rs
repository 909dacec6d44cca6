//! What Jenkins itself does to what it is given.

use jenkins_mock::{MockJenkins, Permission::*, Resave, User};
use jenkins_model::xml::Document;
use serde_json::json;

use crate::client::{Client, column};

const SEQUENTIAL: &str = "<matrix-project><axes/><builders/><publishers/><buildWrappers/>\
    <executionStrategy class=\"hudson.matrix.DefaultMatrixExecutionStrategyImpl\">\
    <runSequentially>true</runSequentially></executionStrategy></matrix-project>";

fn text_of(xml: &str, name: &str) -> String {
    let root = Document::parse(xml.as_bytes()).unwrap().into_root();
    root.descendants().find(|element| element.name() == name).unwrap().text().to_owned()
}

fn with_password(default: &str) -> String {
    format!(
        "<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>\
         <hudson.model.PasswordParameterDefinition><name>P</name><defaultValue>{default}</defaultValue>\
         </hudson.model.PasswordParameterDefinition></parameterDefinitions>\
         </hudson.model.ParametersDefinitionProperty></properties></project>"
    )
}

fn job_with_strategy(strategy: &str) -> String {
    format!(
        "<project><properties><hudson.security.AuthorizationMatrixProperty><inheritanceStrategy \
         class=\"org.jenkinsci.plugins.matrixauth.inheritance.{strategy}\"/>\
         </hudson.security.AuthorizationMatrixProperty></properties></project>"
    )
}

#[tokio::test]
async fn new_matrix_job_loses_its_strategy_and_an_update_keeps_it() {
    for (resave, shown_at_first) in [(Resave::AtNextSave, "true"), (Resave::AtOnce, "false")] {
        let mock = MockJenkins::builder().resave(resave).start().await;
        let client = Client::of(&mock);
        let sequential = || text_of(&mock.config_xml("grid").unwrap(), "runSequentially");
        client.post_xml("/createItem?name=grid", SEQUENTIAL).await;
        assert_eq!(sequential(), shown_at_first);
        mock.save_item("grid").unwrap();
        assert_eq!(sequential(), "false");
        client.post_xml("/job/grid/config.xml", SEQUENTIAL).await;
        mock.save_item("grid").unwrap();
        assert_eq!(sequential(), "true");
    }
}

#[tokio::test]
async fn new_organization_folder_has_its_default_properties_twice() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let count = || mock.config_xml("org").unwrap().matches("</jenkins.branch.OrganizationChild").count();
    let xml = "<jenkins.branch.OrganizationFolder><navigators/><projectFactories/></jenkins.branch.OrganizationFolder>";
    client.post_xml("/createItem?name=org", xml).await;
    assert_eq!(count(), 4);
    assert_eq!(text_of(&mock.config_xml("org").unwrap(), "scriptPath"), "Jenkinsfile");
    client.post_xml("/job/org/config.xml", xml).await;
    mock.save_item("org").unwrap();
    assert_eq!(count(), 2);
}

#[tokio::test]
async fn nested_view_shows_its_owner_and_takes_the_posted_name() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let nested = |fields: &str| {
        format!("<hudson.plugins.nested__view.NestedView>{fields}</hudson.plugins.nested__view.NestedView>")
    };
    client.post_xml("/createView?name=Outer", nested("<name/><description>kept</description><views/>")).await;
    client.post_xml("/view/Outer/config.xml", nested("<views/>")).await;
    let saved = client.get("/view/Outer/config.xml").await.text();
    assert!(saved.contains("<owner class=\"hudson.model.Hudson\" ignore=\"true\"/>\n  <name>Outer</name>"), "{saved}");
    assert_eq!(text_of(&saved, "description"), "kept");
    assert_eq!(client.post_xml("/view/Outer/config.xml", nested("<name></name>")).await.status, 200);
    assert_eq!(client.get("/view/Outer/config.xml").await.status, 404);
    assert_eq!(column(&client.json("/api/json").await["views"], "name"), json!(["", "all"]));
}

#[tokio::test]
async fn secret_of_another_controller_is_encrypted_again() {
    let start = |key| MockJenkins::builder().resave(Resave::AtOnce).secret_key(key).start();
    let (first, twin, other) = (start("one").await, start("one").await, start("two").await);
    let store = |mock: &MockJenkins, job: &str, default: &str| {
        mock.add_item(job, with_password(default)).unwrap();
        text_of(&mock.config_xml(job).unwrap(), "defaultValue")
    };
    let secret = store(&first, "api", "sixteen letters!");
    assert!(secret.starts_with("{AQAAABAAAAAg") && secret.len() == 78, "{secret}");
    assert_eq!(store(&twin, "api", &secret), secret);
    assert_eq!(text_of(&twin.decrypted_config_xml("api").unwrap(), "defaultValue"), "sixteen letters!");
    assert_eq!(other.decrypt(&secret), None);
    assert_eq!(other.decrypt(&store(&other, "api", &secret)), Some(secret));
    assert_eq!(first.decrypt(&store(&first, "empty", "")).unwrap(), "");
}

#[tokio::test]
async fn creator_is_granted_what_it_lacks() {
    let mock = MockJenkins::builder().user(User::new("maker").token("t").grant([Read, JobCreate])).start().await;
    let maker = Client::of(&mock).signed_in("maker", "t");
    maker.post_xml("/createItem?name=api", "<project/>").await;
    let saved = maker.get("/job/api/config.xml").await.text();
    assert!(saved.contains("USER:hudson.model.Item.Configure:maker") && saved.contains("Item.Read:maker"), "{saved}");
    assert_eq!(maker.post_xml("/job/api/config.xml", "<project/>").await.status, 200);
    assert_eq!(maker.get("/job/api/config.xml").await.status, 404);
}

#[tokio::test]
async fn hidden_job_takes_its_name_and_goes_with_its_folder() {
    let user = User::new("dev").token("t").grant([Read, JobRead, JobCreate, JobDelete]);
    let mock = MockJenkins::builder().user(user).start().await;
    let dev = Client::of(&mock).signed_in("dev", "t");
    mock.add_item("team/hidden", job_with_strategy("NonInheritingStrategy")).unwrap();
    mock.add_item("team/shown", job_with_strategy("InheritGlobalStrategy")).unwrap();
    assert_eq!(column(&dev.json("/job/team/api/json").await["jobs"], "name"), json!(["shown"]));
    assert_eq!(dev.get("/job/team/job/hidden/api/json").await.status, 404);
    assert_eq!(dev.post_xml("/job/team/createItem?name=hidden", "<project/>").await.status, 400);
    assert_eq!(dev.post("/job/team/doDelete").await.status, 302);
    assert!(mock.item_paths().is_empty());
}

#[tokio::test]
async fn folder_of_an_unknown_class_holds_items() {
    let mock = MockJenkins::builder().resave(Resave::AtOnce).start().await;
    let client = Client::of(&mock);
    mock.add_folder_of_class("team", "com.example.TeamFolder").unwrap();
    mock.add_job("team/api").unwrap();
    let folder = client.json("/job/team/api/json").await;
    assert_eq!(
        (&folder["_class"], column(&folder["jobs"], "name")),
        (&json!("com.example.TeamFolder"), json!(["api"]))
    );
    assert_eq!(client.post_xml("/job/team/config.xml", mock.config_xml("team").unwrap()).await.status, 200);
    assert_eq!(
        client.post_xml("/job/team/config.xml", "<com.cloudbees.hudson.plugins.folder.Folder/>").await.status,
        500
    );
}

#[tokio::test]
async fn promotion_is_served_only_while_its_job_lists_it() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let job = |names: &str| {
        format!(
            "<project><properties><hudson.plugins.promoted__builds.JobPropertyImpl><activeProcessNames>{names}\
             </activeProcessNames></hudson.plugins.promoted__builds.JobPropertyImpl></properties></project>"
        )
    };
    let process = "<hudson.plugins.promoted__builds.PromotionProcess/>";
    mock.add_item("api", job("")).unwrap();
    assert_eq!(client.post_xml("/job/api/promotion/createProcess?name=prod", process).await.status, 200);
    assert_eq!(client.get("/job/api/promotion/process/prod/config.xml").await.status, 404);
    assert_eq!(client.post_xml("/job/api/promotion/createProcess?name=prod", process).await.status, 500);
    client.post_xml("/job/api/config.xml", job("<string>prod</string>")).await;
    assert_eq!(text_of(&client.get("/job/api/promotion/process/prod/config.xml").await.text(), "canRoam"), "false");
}
