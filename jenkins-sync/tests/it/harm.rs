//! What an apply must leave alone.

use jenkins_mock::{MockJenkins, Permission, Resave, User};
use jenkins_sync::{
    Options,
    jenkins_client::{Jenkins, ManagedFile, ManagedFileKind, NewCredential},
    jenkins_dsl::prelude::*,
    plan,
};

use crate::support::{Controller, defined, deleting, job, summary};

#[tokio::test]
async fn updating_a_folder_keeps_its_children_views_and_credentials() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("team")]).await;
    controller.add_job("team/theirs");
    controller.add_view("team/Theirs", ListView::default().to_xml());
    assert!(controller.plan(&defined![folder("team")]).await.is_empty());

    let plan = controller.plan(&defined![folder("team").description("New")]).await;
    // Added even after the plan was made.
    controller
        .jenkins
        .folder("team")
        .credentials()
        .credential("key")
        .create(&NewCredential::text("s3cret"))
        .await
        .unwrap();
    assert!(plan.apply().await.is_success());
    assert!(controller.decrypted_xml("team").contains("s3cret"));
    assert!(controller.view_config_xml("team/Theirs").is_some() && controller.config_xml("team/theirs").is_some());
    assert!(controller.plan(&defined![folder("team").description("New")]).await.is_empty());
}

#[tokio::test]
async fn what_a_folder_s_definition_once_held_is_removed_and_the_rest_stays() {
    let controller = Controller::start().await;
    let full = folder("team")
        .property(folder_credentials().credential(username_password("ours", "me", "pw")))
        .property(folder_config_files().file(custom_file("ours", "text")))
        .folder_views(folder_views().view(ListView::default().name("Ours")));
    controller.sync(&defined![full.clone()]).await;
    controller
        .jenkins
        .folder("team")
        .credentials()
        .credential("theirs")
        .create(&NewCredential::text("x"))
        .await
        .unwrap();
    controller.add_view("team/Theirs", ListView::default().to_xml());
    assert!(controller.plan(&defined![full]).await.is_empty());

    assert_eq!(controller.sync(&defined![folder("team")]).await, ["update team"]);
    let xml = controller.xml("team");
    assert!(xml.contains("<id>theirs</id>") && xml.contains("<name>Theirs</name>"), "{xml}");
    assert!(!xml.contains("<id>ours</id>") && !xml.contains("<name>Ours</name>"), "{xml}");
}

const TRACKED: [(&str, &str); 2] = [
    (
        "org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction",
        "<jobProperties><string>jenkins.model.BuildDiscarderProperty</string></jobProperties>\
         <triggers><string>hudson.triggers.TimerTrigger</string></triggers><parameters><string>THEIRS</string></parameters>",
    ),
    (
        "org.jenkinsci.plugins.workflow.multibranch.JobPropertyTrackerAction",
        "<jobPropertyDescriptors><string>hudson.model.ParametersDefinitionProperty</string>\
         <string>org.jenkinsci.plugins.workflow.job.properties.PipelineTriggersJobProperty</string>\
         <string>jenkins.model.BuildDiscarderProperty</string></jobPropertyDescriptors>",
    ),
];

#[tokio::test]
async fn a_pipeline_keeps_what_its_jenkinsfile_declared() {
    for (tracker, lists) in TRACKED {
        let controller = Controller::start().await;
        let ours = |script: &str| pipeline("p").script(script).parameter(string_param("OURS", ""));
        let after_a_run = ours("one")
            .parameter(string_param("THEIRS", "x"))
            .trigger(cron("@daily"))
            .discard_old_builds(keep().builds(3));
        let after_a_run = after_a_run.actions(raw(format!("<actions><{tracker}>{lists}</{tracker}></actions>")));
        controller.add_item("p", after_a_run.config().to_xml());

        assert!(controller.plan(&defined![ours("one")]).await.is_empty());
        assert_eq!(controller.sync(&defined![ours("two")]).await, ["update p"]);
        let xml = controller.xml("p");
        assert!(
            ["<name>THEIRS<", "<name>OURS<", "@daily", "<numToKeep>3", tracker].iter().all(|kept| xml.contains(kept)),
            "{xml}"
        );
    }
}

#[tokio::test]
async fn a_job_that_someone_disabled_stays_so_unless_the_definition_says_otherwise() {
    let controller = Controller::start().await;
    let is_disabled = || controller.xml("a").contains("<disabled>true");
    controller.sync(&defined![job("a", "one")]).await;
    controller.jenkins.job("a").disable().await.unwrap();
    assert!(controller.plan(&defined![job("a", "one")]).await.is_empty());
    controller.sync(&defined![job("a", "two").queue_build()]).await;
    assert!(is_disabled() && controller.build_count("a") == 0);
    controller.sync(&defined![job("a", "two").disabled(false)]).await;
    assert!(!is_disabled());

    // Disabled by its definition, it is enabled again when that setting is removed.
    controller.sync(&defined![job("a", "two").disabled(true)]).await;
    controller.sync(&defined![job("a", "two")]).await;
    assert!(!is_disabled());
}

#[tokio::test]
async fn another_owner_s_item_is_neither_updated_nor_pruned_unless_adopted() {
    let controller = Controller::start().await;
    let theirs = Definitions::builder("them")
        .add(job("a", "theirs"))
        .add(job("b", "theirs"))
        .add(list_view("V"))
        .build()
        .unwrap();
    controller.sync(&theirs).await;
    let ours = defined![job("a", "ours"), list_view("V")];
    let plan = controller.plan_with(&ours, &deleting().force(true)).await;
    assert_eq!(summary(&plan), ["!conflict a", "!conflict V"]);
    assert!(!plan.apply().await.is_success() && controller.plan(&theirs).await.is_empty());

    assert_eq!(controller.sync_with(&ours, &deleting().adopt(true)).await, ["update a", "update V"]);
    assert_eq!(controller.item_paths(), ["a", "b"]);
}

#[tokio::test]
async fn an_unowned_item_that_matches_is_left_unmarked_unless_adopted() {
    let controller = Controller::start().await;
    controller.add_item("a", job("a", "make").config().to_xml());
    assert_eq!(controller.sync(&defined![job("a", "make")]).await, [""; 0]);
    assert_eq!(controller.sync_with(&defined![job("a", "make")], &Options::default().adopt(true)).await, ["update a"]);
    assert!(controller.xml("a").contains("[jenkins-sync owner=us "));
}

#[tokio::test]
async fn another_kind_is_named_and_replaced_only_with_consent() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make"), list_view("V"), folder("f"), job("f/inner", "make")]).await;
    controller.run_build("a");
    let definitions = defined![pipeline("a"), my_view("V")];
    let plan = controller.plan(&definitions).await;
    assert_eq!(summary(&plan), ["!replace a", "!replace V"]);
    assert!(
        plan.to_string().contains("a \"project\" on the server, and is defined as a \"flow-definition\""),
        "{plan}"
    );
    assert!(!plan.apply().await.is_success() && controller.build_count("a") == 1);

    let consent = Options::default().allow_replace(true);
    assert_eq!(controller.sync_with(&definitions, &consent).await, ["replace a", "replace V"]);
    assert_eq!(summary(&controller.plan_with(&defined![pipeline("f")], &consent).await), ["!replace f"]);
}

#[tokio::test]
async fn a_secret_that_is_not_at_hand_is_kept_on_update_and_refused_on_create() {
    let controller = Controller::start().await;
    let with = |command: &str, secret: Secret| {
        let url = format!("https://me:{}@localhost/a.git", secret.expose());
        defined![job("a", command).scm(git(url)).parameter(password_param("KEY").default_value(secret))]
    };
    let unset = || env_secret("A_VARIABLE_THAT_IS_NOT_SET");
    assert_eq!(summary(&controller.plan(&with("one", unset())).await), ["!create a"]);

    controller.sync(&with("one", "s3cret".into())).await;
    let secret = |xml: String| xml.lines().find(|line| line.contains("<defaultValue>")).unwrap().to_owned();
    let before = secret(controller.xml("a"));
    assert_eq!(controller.sync(&with("two", unset())).await, ["update a"]);
    assert!(controller.xml("a").contains("me:s3cret@") && secret(controller.xml("a")) == before);
}

#[tokio::test]
async fn what_jenkins_redacted_is_never_written_back() {
    let reader =
        User::new("reader").token("t").grant([Permission::Read, Permission::JobRead, Permission::JobExtendedRead]);
    let mock = MockJenkins::builder().resave(Resave::AtOnce).user(reader).start().await;
    mock.add_item("a", job("a", "one").parameter(password_param("KEY").default_value("s3cret")).config().to_xml())
        .unwrap();
    let jenkins = Jenkins::builder(mock.url()).token("reader", "t").build().unwrap();
    let pulled = jenkins.job("a").config().await.unwrap();
    assert!(pulled.to_xml().contains("********"));

    let edited = defined![define("a", pulled).typed::<Freestyle>().step(shell("two"))];
    assert_eq!(summary(&plan(&edited, &jenkins.into(), &Options::default()).await.unwrap()), ["!update a"]);
}

#[tokio::test]
async fn an_unset_secret_in_an_attribute_is_kept_on_update_and_refused_on_create() {
    let controller = Controller::mock().await;
    let with = |path: &str, command: &str, secret: &str| {
        let step = raw(format!("<com.example.Login password='{secret}' url='https://me:{secret}@localhost/'/>"));
        Definitions::builder("platform-ci").add(job(path, command).step(step)).build().unwrap()
    };
    controller.sync(&with("api", "make", "s3cret")).await;
    controller.sync(&with("api", "make test", "********")).await;
    let xml = controller.xml("api");
    assert!(xml.contains("make test") && xml.matches("s3cret").count() == 2, "{xml}");

    let plan = controller.plan(&with("web", "make", "********")).await;
    let refusal = plan.changes().find_map(|change| change.refusal()).unwrap();
    assert!(refusal.contains("@password") && refusal.contains("@url"), "{refusal}");
}

#[tokio::test]
async fn where_a_jenkinsfile_and_the_definition_set_the_same_thing_the_definition_s_is_written() {
    for (tracker, lists) in TRACKED {
        let controller = Controller::start().await;
        let with = |default: &str, schedule: &str, builds| {
            let ours = pipeline("p").script("one").parameter(string_param("THEIRS", default));
            ours.trigger(cron(schedule)).discard_old_builds(keep().builds(builds))
        };
        let recorded = raw(format!("<actions><{tracker}>{lists}</{tracker}></actions>"));
        controller.add_item("p", with("declared", "@daily", 3).actions(recorded).config().to_xml());
        assert_eq!(controller.sync(&defined![with("defined", "@weekly", 9)]).await, ["update p"]);
        let xml = controller.xml("p");
        assert!([">defined<", "@weekly", "<numToKeep>9"].iter().all(|ours| xml.contains(ours)), "{xml}");
        assert!([">declared<", "@daily", "<numToKeep>3"].iter().all(|theirs| !xml.contains(theirs)), "{xml}");
    }
}

#[tokio::test]
async fn xml_that_jenkins_wrote_enables_a_job_that_someone_has_disabled_since() {
    let controller = Controller::start().await;
    controller.add_job("a");
    controller.save_item("a");
    let written = defined![define("a", AnyComponent::from_xml(controller.xml("a")).unwrap())];
    controller.jenkins.job("a").disable().await.unwrap();
    assert_eq!(controller.sync(&written).await, ["update a"]);
    assert!(controller.xml("a").contains("<disabled>false"));
}

#[tokio::test]
async fn a_folder_keeps_a_managed_file_that_someone_added() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("team")]).await;
    let files = controller.jenkins.folder("team").managed_files();
    files.save(ManagedFileKind::Custom, &ManagedFile::new("theirs", "a=1")).await.unwrap();
    assert_eq!(controller.sync(&defined![folder("team").description("New")]).await, ["update team"]);
    assert_eq!(controller.sync_with(&defined![job("a", "make")], &deleting()).await, ["create a"]);
    assert_eq!(files.list().await.unwrap(), ["theirs"]);
}
