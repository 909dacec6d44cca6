use jenkins_mock::{Fault, MockJenkins, Permission, Resave, User};

use crate::client::Client;

async fn with_crumb(client: &Client) -> Client {
    let issued = client.get("/crumbIssuer/api/json").await;
    let cookie = issued.header("set-cookie").unwrap();
    client
        .with("jenkins-crumb", issued.json()["crumb"].as_str().unwrap())
        .with("cookie", cookie.split(';').next().unwrap())
}

#[tokio::test]
async fn without_users_any_credentials_pass() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock).signed_in("anyone", "anything");
    assert_eq!(client.post_xml("/createItem?name=api", "<project/>").await.status, 200);
    assert_eq!(client.get("/crumbIssuer/api/json").await.status, 404);
}

#[tokio::test]
async fn administrators_secret_needs_no_crumb() {
    let mock = MockJenkins::builder().admin("alice", "s3cret").start().await;
    let client = Client::of(&mock);
    assert_eq!(client.get("/api/json").await.status, 403);
    assert_eq!(client.signed_in("alice", "wrong").get("/api/json").await.status, 401);
    assert_eq!(client.signed_in("alice", "s3cret").post("/quietDown").await.status, 302);
}

#[tokio::test]
async fn crumb_works_only_within_its_session() {
    let mock =
        MockJenkins::builder().user(User::new("bob").password("pw").grant([Permission::Administer])).start().await;
    let client = Client::of(&mock).signed_in("bob", "pw");
    assert!(client.post("/quietDown").await.text().contains("No valid crumb"));
    let crumb = client.json("/crumbIssuer/api/json").await["crumb"].clone();
    assert_eq!(client.with("jenkins-crumb", crumb.as_str().unwrap()).post("/quietDown").await.status, 403);
    let session = with_crumb(&client).await;
    assert_eq!(session.post("/quietDown").await.status, 302);
    mock.inject(Fault::expired_crumb());
    assert_eq!(session.post("/quietDown").await.status, 403);
    assert_eq!(with_crumb(&client).await.post("/quietDown").await.status, 302);
}

#[tokio::test]
async fn missing_permission_is_named_and_secrets_are_redacted() {
    let reader =
        User::new("reader").token("t").grant([Permission::Read, Permission::JobRead, Permission::JobExtendedRead]);
    let mock = MockJenkins::builder().user(reader).resave(Resave::AtOnce).start().await;
    mock.add_item("api", "<project><authToken>hunter2</authToken></project>").unwrap();
    let client = Client::of(&mock).signed_in("reader", "t");
    assert_eq!(
        client.post("/job/api/doDelete").await.header("x-required-permission").unwrap(),
        "hudson.model.Item.Delete"
    );
    assert!(client.get("/job/api/config.xml").await.text().contains("<authToken>********</authToken>"));
}

#[tokio::test]
async fn items_own_matrix_hides_it_or_grants_more() {
    let user = |id: &str| User::new(id).token("t").grant([Permission::Read, Permission::JobRead]);
    let mock = MockJenkins::builder().user(user("in")).user(user("out")).start().await;
    let matrix = "<project><properties><hudson.security.AuthorizationMatrixProperty>\
        <inheritanceStrategy class=\"org.jenkinsci.plugins.matrixauth.inheritance.NonInheritingStrategy\"/>\
        <permission>USER:hudson.model.Item.Read:in</permission><permission>USER:hudson.model.Item.Build:in</permission>\
        </hudson.security.AuthorizationMatrixProperty></properties></project>";
    mock.add_item("api", matrix).unwrap();
    let client = Client::of(&mock);
    assert_eq!(client.signed_in("in", "t").post("/job/api/build").await.status, 201);
    assert_eq!(client.signed_in("out", "t").post("/job/api/build").await.status, 404);
    assert_eq!(client.signed_in("out", "t").json("/api/json").await["jobs"], serde_json::json!([]));
}

#[tokio::test]
async fn created_user_signs_in_with_a_token_until_it_is_revoked() {
    let mock = MockJenkins::builder().admin("alice", "s3cret").start().await;
    let admin = Client::of(&mock).signed_in("alice", "s3cret");
    let account = [
        ("username", "bob"),
        ("password1", "pw"),
        ("password2", "pw"),
        ("fullname", "Bob"),
        ("email", "b@example.com"),
    ];
    assert_eq!(admin.post_form("/securityRealm/createAccountByAdmin", &account).await.status, 302);
    assert_eq!(admin.post_form("/securityRealm/createAccountByAdmin", &account).await.status, 200);
    let tokens = "/user/bob/descriptorByName/jenkins.security.ApiTokenProperty";
    mock.grant("bob", [jenkins_mock::Permission::Read]).unwrap();
    mock.set_crumbs(false);
    let token = Client::of(&mock)
        .signed_in("bob", "pw")
        .post(&format!("{tokens}/generateNewToken?newTokenName=ci"))
        .await
        .json()["data"]
        .clone();
    let bob = Client::of(&mock).signed_in("bob", token["tokenValue"].as_str().unwrap());
    assert_eq!(bob.json("/whoAmI/api/json").await["name"], "bob");
    admin.post_form(&format!("{tokens}/revoke"), &[("tokenUuid", token["tokenUuid"].as_str().unwrap())]).await;
    assert_eq!(bob.get("/whoAmI/api/json").await.status, 401);
    admin.post("/user/bob/doDelete").await;
    assert_eq!(admin.get("/user/bob/api/json").await.status, 404);
}

#[tokio::test]
async fn debug_output_holds_no_secret() {
    let builder = MockJenkins::builder().admin("alice", "MARKER");
    let mut output = format!("{builder:?}");
    let mock = builder.start().await;
    Client::of(&mock)
        .signed_in("alice", "MARKER")
        .post_form("/quietDown?token=MARKER", &[("password", "MARKER")])
        .await;
    output += &format!("{mock:?} {:?}", mock.requests().await);
    assert!(output.contains("POST /quietDown") && !output.contains("MARKER"), "{output}");
}
