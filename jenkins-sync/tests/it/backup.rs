//! Applying the backup of an apply brings back what it changed or removed.

use std::collections::BTreeMap;

use jenkins_mock::{MockJenkins, Permission, Resave, User};
use jenkins_sync::{ErrorKind, Options, Prune, jenkins_client::Jenkins, jenkins_dsl::prelude::*, plan_retire, pull};

use crate::support::{Controller, defined, deleting, job};

pub(crate) fn promoted(path: &str, icon: &str) -> [Definition<AnyComponent>; 2] {
    let property = "<hudson.plugins.promoted__builds.JobPropertyImpl>\
        <activeProcessNames><string>to prod</string></activeProcessNames></hudson.plugins.promoted__builds.JobPropertyImpl>";
    let process = format!(
        "<hudson.plugins.promoted__builds.PromotionProcess><scm class='hudson.scm.NullSCM'/><conditions/><icon>{icon}</icon>\
         <buildSteps/></hudson.plugins.promoted__builds.PromotionProcess>"
    );
    let job = job(path, "true").property(raw(property)).config().clone();
    [define(path, job.into()), define(format!("{path}/to prod"), raw(process).into())]
}

async fn configurations(controller: &Controller) -> BTreeMap<String, AnyComponent> {
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions;
    pulled.entries().iter().map(|entry| (entry.file(), entry.config().clone())).collect()
}

#[tokio::test]
async fn every_configuration_that_was_changed_or_removed_comes_back() {
    let controller = Controller::start().await;
    let keys = |id: &str| folder_credentials().credential(username_password(id, "me", "s3cret"));
    let before = Definitions::builder("us")
        .extend([folder("gone").property(keys("a")), folder("edited").property(keys("b")), folder("team")])
        .extend(["gone/a", "team/a", "team/gone", "changed", "kind", "moving"].map(|path| job(path, "true")))
        .extend([list_view("gone/V").regex("a"), list_view("team/V"), list_view("W").regex("one")])
        .extend(promoted("promoted", "star-gold"))
        .extend(promoted("gone/promoted", "star-gold"));
    controller.sync(&before.build().unwrap()).await;
    controller.run_build("team/a");
    let original = configurations(&controller).await;

    let after = Definitions::builder("us")
        .extend([folder("edited").description("New"), folder("platform").previously("team")])
        .extend([job("platform/a", "two"), job("changed", "two"), job("edited/moved", "two").previously("moving")])
        .extend([list_view("platform/V").regex("x"), list_view("W").regex("two")])
        .extend(promoted("promoted", "star-red"))
        .add(pipeline("kind"));
    let options = deleting().allow_replace(true);
    let plan = controller.plan_with(&after.build().unwrap(), &options).await;
    let folder = tempfile::tempdir().unwrap();
    plan.back_up(&folder).await.unwrap();
    let report = plan.apply().await;
    assert!(report.is_success(), "{plan}{report}");
    assert_eq!(plan.back_up(&folder).await.unwrap_err().kind(), ErrorKind::Backup);

    controller.sync_with(&Definitions::builder("").read_folder(&folder).build().unwrap(), &options).await;
    let restored = configurations(&controller).await;
    assert_eq!(Vec::from_iter(restored.keys()), Vec::from_iter(original.keys()));
    for (file, config) in &original {
        assert_eq!(config.diff(&restored[file]).differences(), [], "{file}");
    }
    assert!(controller.decrypted_xml("gone").contains(">s3cret<") && controller.build_count("team/a") == 1);
}

#[tokio::test]
async fn a_backup_enables_what_was_disabled_and_never_prunes() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make"), job("b", "make")]).await;
    let plan = controller.plan_with(&defined![job("a", "make")], &Options::default().prune(Prune::Disable)).await;
    let folder = tempfile::tempdir().unwrap();
    plan.back_up(&folder).await.unwrap();
    assert!(plan.apply().await.is_success() && controller.xml("b").contains("<disabled>true"));
    let backup = Definitions::builder("").read_folder(&folder).build().unwrap();
    assert_eq!(controller.sync_with(&backup, &deleting()).await, ["update b"]);
    assert!(!controller.xml("b").contains("<disabled>true"));
}

#[tokio::test]
async fn files_come_back_too() {
    let controller = Controller::mock().await;
    let with = |text: &str| {
        Definitions::builder("us").config_file(custom_file("settings", text).comment(text)).build().unwrap()
    };
    controller.sync(&with("one")).await;
    let (plan, folder) = (controller.plan(&with("two")).await, tempfile::tempdir().unwrap());
    plan.back_up(&folder).await.unwrap();
    assert!(plan.apply().await.is_success());
    controller.sync(&Definitions::builder("").read_folder(&folder).build().unwrap()).await;
    assert!(controller.plan(&with("one")).await.is_empty());
}

#[tokio::test]
async fn a_backup_brings_back_no_build_and_no_place_in_a_view_and_removes_nothing() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("old", "true")]).await;
    controller.run_build("old");
    controller.add_view("Theirs", ListView::default().job("old").to_xml());
    let plan = controller.plan_with(&defined![job("new", "true")], &deleting()).await;
    let folder = tempfile::tempdir().unwrap();
    plan.back_up(&folder).await.unwrap();
    assert!(plan.apply().await.is_success());

    controller.sync_with(&Definitions::builder("").read_folder(&folder).build().unwrap(), &deleting()).await;
    assert_eq!((controller.item_paths(), controller.build_count("old")), (vec!["new".into(), "old".into()], 0));
    assert!(controller.xml("old").contains("[jenkins-sync owner=us "));
    assert!(!controller.view_config_xml("Theirs").unwrap().contains("<string>old</string>"));
}

#[tokio::test]
async fn a_backup_fails_for_an_account_that_sees_a_secret_as_asterisks() {
    use Permission::*;
    let reader = User::new("reader").token("t").grant([Read, JobRead, JobExtendedRead, JobDelete]);
    let mock = MockJenkins::builder().resave(Resave::AtOnce).user(reader).start().await;
    mock.add_item("a", job("a", "make").parameter(password_param("P").default_value("s3cret")).config().to_xml())
        .unwrap();
    let reader = Jenkins::builder(mock.url()).token("reader", "t").build().unwrap();
    let plan = plan_retire("us", ["a"], &reader.into(), &Options::default()).await.unwrap();
    let error = plan.back_up(tempfile::tempdir().unwrap()).await.unwrap_err();
    assert!(error.kind() == ErrorKind::Backup && error.to_string().contains("may not read the secret"), "{error}");
}

#[cfg(unix)]
#[tokio::test]
async fn only_its_owner_can_read_a_backup() {
    use std::os::unix::fs::PermissionsExt;
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "one")]).await;
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("backups/first");
    controller.plan(&defined![job("a", "two")]).await.back_up(&folder).await.unwrap();
    assert_eq!(folder.metadata().unwrap().permissions().mode() & 0o777, 0o700);
}
