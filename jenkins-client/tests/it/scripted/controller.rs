use std::time::Duration;

use jenkins_client::{Agent, ErrorKind, ExposeSecret, ManagedFile, ManagedFileKind, NewCredential, NewUser, Wait};
use jenkins_mock::{Fault, MockJenkins};

use super::start;
use crate::support::{LIST_VIEW, all, builder, client, fails};

#[tokio::test]
async fn ten_thousand_jobs_in_two_hundred_folders_take_one_request() {
    let (mock, jenkins) = start().await;
    for index in 0..10_000 {
        mock.add_job(&format!("team-{}/job-{index}", index % 200)).unwrap();
    }
    assert_eq!(all(jenkins.root().walk()).await.len(), 10_200);
    assert_eq!(mock.request_count(), 1);
}

#[tokio::test]
async fn tree_too_large_for_one_reply_is_walked_folder_by_folder() {
    let (mock, _) = start().await;
    for index in 0..200 {
        mock.add_job(&format!("team-{}/job-{index}", index % 10)).unwrap();
    }
    let frugal = builder(mock.url()).token("alice", "alice-token").max_reply_size(10_000).build().unwrap();
    assert_eq!(all(frugal.root().walk()).await.len(), 210);
    assert_eq!(mock.request_count(), 12);
}

#[tokio::test]
async fn views_work_at_the_root_and_nested() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    let outer = jenkins.view("Teams");
    outer
        .create_xml("<hudson.plugins.nested__view.NestedView><views/></hudson.plugins.nested__view.NestedView>")
        .await
        .unwrap();
    let inner = outer.view("c++ (x64)");
    inner.create_xml(LIST_VIEW).await.unwrap();
    inner.add_job("api").await.unwrap();
    assert_eq!(outer.views().await.unwrap()[0].name, "c++ (x64)");
    assert_eq!(inner.jobs().await.unwrap()[0].path.name(), "api");
    assert!(jenkins.info().await.unwrap().views.contains(&"Teams".to_owned()));
    fails(outer.view("..").delete().await, ErrorKind::Invalid);
}

#[tokio::test]
async fn nodes_are_managed_on_old_and_new_controllers() {
    for version in ["2.504", "2.541.3"] {
        let mock = MockJenkins::builder().version(version).start().await;
        let jenkins = client(mock.url());
        let node = jenkins.node("c++ (x64)");
        node.create(&Agent::inbound("/srv/agent").labels(["linux"]).executors(2).description("a & b")).await.unwrap();
        fails(node.create(&Agent::inbound("/srv/agent")).await, ErrorKind::Exists);
        node.set_labels(["linux", "docker"]).await.unwrap();
        node.set_executors(3).await.unwrap();
        let info = node.info().await.unwrap();
        assert_eq!((info.num_executors, info.description.as_deref()), (3, Some("a & b")));
        assert_eq!(jenkins.label("docker").info().await.unwrap().nodes, ["c++ (x64)"]);
        assert!(!node.inbound_secret().await.unwrap().expose_secret().is_empty());

        for reason in ["disk full", "still full"] {
            node.take_offline(reason).await.unwrap();
            let info = node.info().await.unwrap();
            assert_eq!((info.temporarily_offline, info.offline_reason.as_deref()), (true, Some(reason)));
        }
        for _ in 0..2 {
            node.bring_online().await.unwrap();
            assert!(!node.info().await.unwrap().temporarily_offline);
        }
        node.idle(Wait::at_most(Duration::from_secs(30))).await.unwrap();
        node.delete().await.unwrap();
        assert!(!node.exists().await.unwrap());
    }
}

#[tokio::test]
async fn every_listed_node_can_be_addressed_also_the_built_in_one() {
    let (mock, jenkins) = start().await;
    mock.add_agent("builder", "linux").unwrap();
    let nodes = jenkins.nodes().await.unwrap();
    assert_eq!(nodes.iter().map(|node| node.name()).collect::<Vec<_>>(), ["(built-in)", "builder"]);
    for node in nodes {
        assert_eq!(jenkins.node(node.name()).info().await.unwrap().display_name, node.display_name);
    }
}

#[tokio::test]
async fn each_kind_of_credential_reaches_the_store_with_its_secret() {
    let (mock, jenkins) = start().await;
    let store = jenkins.root().credentials();
    let kinds = [
        (NewCredential::text("a<b"), "<secret>a&lt;b</secret>"),
        (NewCredential::username_password("ci", "pw").system_scope(), "<scope>SYSTEM</scope>"),
        (NewCredential::ssh_key_with_passphrase("ci", "KEY", "phrase"), "<privateKey>KEY</privateKey>"),
        (NewCredential::file("kubeconfig", [0, 255]), "<secretBytes>AP8=</secretBytes>"),
    ];
    for (index, (content, expected)) in kinds.iter().enumerate() {
        let id = format!("id-{index}");
        store.credential(&id).create(content).await.unwrap();
        assert!(mock.credential_xml("", &id).unwrap().contains(expected), "{expected}");
        assert_eq!(store.credential(&id).info().await.unwrap().id, id);
    }
    assert_eq!(store.list().await.unwrap().len(), 4);

    let domain = store.domain("production");
    domain.create_domain("live systems").await.unwrap();
    domain.credential("db").create(&NewCredential::text("x")).await.unwrap();
    assert_eq!(
        (store.domains().await.unwrap(), domain.list().await.unwrap().len()),
        (vec!["_".into(), "production".into()], 1)
    );
    domain.delete_domain().await.unwrap();
    assert_eq!(store.domains().await.unwrap(), ["_"]);
}

#[tokio::test]
async fn managed_file_reads_back_exactly() {
    let (_mock, jenkins) = start().await;
    let files = jenkins.root().managed_files();
    assert_eq!(files.read("settings").await.unwrap(), None);
    let mut file = ManagedFile::new("settings", "\n<a b=\"c\">&amp; é</textarea>\r\n");
    file.comment = "\"quoted\" > plain".into();
    files.save(ManagedFileKind::Xml, &file).await.unwrap();
    assert_eq!(files.read("settings").await.unwrap(), Some(file));
    assert_eq!(files.list().await.unwrap(), ["settings"]);
    fails(files.save(ManagedFileKind::Custom, &ManagedFile::new("a b", "")).await, ErrorKind::Invalid);
    files.delete("settings").await.unwrap();
    assert_eq!(files.list().await.unwrap(), [""; 0]);
}

#[tokio::test]
async fn api_token_works_until_it_is_revoked() {
    let (mock, jenkins) = start().await;
    let token = jenkins.me().generate_token("laptop").await.unwrap();
    let with_token = builder(mock.url()).token("alice", token.value.clone()).build().unwrap();
    assert_eq!(with_token.user("alice").info().await.unwrap().id, "alice");
    jenkins.me().revoke_token(&token.uuid).await.unwrap();
    fails(with_token.who_am_i().await, ErrorKind::Unauthenticated);
}

#[tokio::test]
async fn plugins_are_listed_installed_and_disabled() {
    let mock = MockJenkins::builder().plugins([("git", "5.2.0")]).start().await;
    let jenkins = client(mock.url());
    assert_eq!(jenkins.plugin("git").info().await.unwrap().unwrap().version, "5.2.0");
    assert_eq!(jenkins.plugin("junit").info().await.unwrap(), None);
    jenkins.plugin("junit").install(Wait::at_most(Duration::from_secs(30))).await.unwrap();
    jenkins.plugin("git").disable().await.unwrap();
    let enabled: Vec<_> =
        jenkins.plugins().list().await.unwrap().into_iter().map(|plugin| (plugin.id, plugin.enabled)).collect();
    assert_eq!(enabled, [("git".to_owned(), false), ("junit".to_owned(), true)]);
}

#[tokio::test]
async fn controller_quiets_down_restarts_and_becomes_ready() {
    let (mock, jenkins) = start().await;
    jenkins.admin().quiet_down("upgrade").await.unwrap();
    assert_eq!(jenkins.info().await.unwrap().quiet_down_reason.as_deref(), Some("upgrade"));
    jenkins.admin().cancel_quiet_down().await.unwrap();
    assert!(!jenkins.info().await.unwrap().quieting_down);
    jenkins.admin().safe_restart().await.unwrap();
    mock.inject(Fault::status(503).times(10));
    jenkins.ready(Wait::at_most(Duration::from_secs(30))).await.unwrap();
    fails(
        builder(mock.url()).token("alice", "wrong").build().unwrap().ready(Wait::forever()).await,
        ErrorKind::Unauthenticated,
    );
}

#[tokio::test]
async fn linter_and_user_content_answer() {
    let (mock, jenkins) = start().await;
    assert_eq!(jenkins.lint("pipeline { agent any }").await.unwrap(), [""; 0]);
    assert_eq!(jenkins.lint("node {").await.unwrap().len(), 1);
    mock.add_user_content("docs/a b.txt", "hello");
    assert_eq!(jenkins.user_content().read("docs/a b.txt").await.unwrap(), b"hello");
    assert_eq!(jenkins.user_content().list("docs").await.unwrap()[0].name, "a b.txt");
}

#[tokio::test]
async fn lock_is_reserved_and_released() {
    let (mock, jenkins) = start().await;
    mock.add_lock("printer 1", "paper colour");
    let lock = jenkins.lock("printer 1");
    lock.reserve().await.unwrap();
    fails(lock.reserve().await, ErrorKind::Conflict);
    let info = &jenkins.locks().await.unwrap()[0];
    assert_eq!((info.reserved_by.as_deref(), info.labels.len()), (Some("alice"), 2));
    lock.release().await.unwrap();
    assert_eq!(lock.info().await.unwrap().reserved_by, None);
}

#[tokio::test]
async fn promotion_is_created_read_and_deleted() {
    let (mock, jenkins) = start().await;
    mock.add_item(
        "api",
        "<project><properties><hudson.plugins.promoted__builds.JobPropertyImpl/></properties></project>",
    )
    .unwrap();
    let promotion = jenkins.job("api").promotion("to prod");
    promotion.create_xml("<hudson.plugins.promoted__builds.PromotionProcess/>").await.unwrap();
    fails(promotion.create_xml("<hudson.plugins.promoted__builds.PromotionProcess/>").await, ErrorKind::Exists);
    assert_eq!(jenkins.job("api").promotions().await.unwrap(), ["to prod"]);
    assert!(promotion.config_xml().await.unwrap().contains("PromotionProcess"));
    promotion.delete().await.unwrap();
    assert!(!promotion.exists().await.unwrap());
}

#[tokio::test]
async fn downloaded_artifact_is_traced_to_its_build() {
    let (mock, jenkins) = start().await;
    mock.add_job("team/api").unwrap();
    mock.script_builds("team/api", jenkins_mock::BuildScript::new().artifact("app.jar", "bytes"));
    mock.run_build("team/api").unwrap();
    let folder = tempfile::tempdir().unwrap();
    let saved = jenkins.job("team/api").build(1).artifacts().save_all(folder.path()).await.unwrap();
    let origin = jenkins.fingerprint_of(&saved[0]).await.unwrap().unwrap().original.unwrap();
    assert_eq!((origin.job.as_str(), origin.number), ("team/api", 1));
    assert_eq!(jenkins.fingerprint(&"0".repeat(32)).await.unwrap(), None);
}

#[tokio::test]
async fn user_is_created_once_and_deleted() {
    let (_mock, jenkins) = start().await;
    let account = NewUser::new("bob", "bob-password").full_name("Bob é").email("bob@example.com");
    let user = jenkins.create_user(&account).await.unwrap();
    assert_eq!(user.info().await.unwrap().full_name, "Bob é");
    fails(jenkins.create_user(&account).await, ErrorKind::Exists);
    user.delete().await.unwrap();
    assert!(!user.exists().await.unwrap());
}

#[tokio::test]
async fn node_is_copied_disconnected_and_launched() {
    let (_mock, jenkins) = start().await;
    jenkins
        .node("builder")
        .create(&Agent::ssh("/srv/agent", "builder.invalid", 22, "key").labels(["linux"]))
        .await
        .unwrap();
    let twin = jenkins.node("builder").copy_to("twin").await.unwrap();
    assert!(twin.info().await.unwrap().labels.contains(&"linux".to_owned()));
    twin.disconnect("moving").await.unwrap();
    assert!(twin.info().await.unwrap().offline);
    twin.launch().await.unwrap();
    assert!(!twin.info().await.unwrap().offline);
}

#[tokio::test]
async fn managed_file_of_a_folder_lives_in_its_configuration() {
    let (mock, jenkins) = start().await;
    mock.add_folder("team").unwrap();
    let file = ManagedFile::new("env", "A=1");
    jenkins.folder("team").managed_files().save(ManagedFileKind::Custom, &file).await.unwrap();
    assert!(jenkins.job("team").config_xml().await.unwrap().contains("<content>A=1</content>"));
    assert_eq!(jenkins.root().managed_files().read("env").await.unwrap(), None);
}
