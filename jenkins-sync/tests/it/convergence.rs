//! One apply is enough: after it and a save on the controller, the plan is empty and the item holds what was defined.

use jenkins_mock::{Fault, MockJenkins, Permission, Resave};
use jenkins_sync::{Options, RefusalKind, jenkins_dsl::prelude::*, plan, pull};

use crate::support::{Controller, defined, job, summary};

/// Runs `test` on the controller of the suite, and on a mock that gives back what it was sent.
async fn in_both_ways_of_saving(test: impl AsyncFn(&Controller)) {
    test(&Controller::start().await).await;
    test(&Controller::on(MockJenkins::builder().resave(Resave::AtNextSave).start().await)).await;
}

async fn settle(controller: &Controller, definitions: &Definitions, item: &str) -> String {
    controller.sync(definitions).await;
    controller.save_item(item);
    let next = controller.plan(definitions).await;
    assert!(next.is_empty(), "{next}");
    controller.xml(item)
}

#[tokio::test]
async fn a_nested_view_keeps_its_name_and_follows_its_definition() {
    let controller = Controller::start().await;
    for path in ["Teams", "f/Teams"] {
        let teams = || nested_view(path).nest(list_view("Web").regex("web-.*"));
        let more = teams().description("Ours").default_view("Api").nest(nested_view("Api").nest(list_view("Old")));
        for view in [teams(), more, teams()] {
            controller.sync(&defined![folder("f"), view]).await;
            assert!(controller.view_config_xml(path).unwrap().contains("<name>Teams</name>"));
        }
        assert!(!controller.view_config_xml(path).unwrap().contains("Api"));
    }
    assert!(pull(&controller.jenkins, None, &Options::default()).await.unwrap().failures.is_empty());
}

fn grid() -> Definitions {
    let strategy = classic_execution()
        .run_sequentially(true)
        .touchstone_filter("os == 'linux'")
        .touchstone_result(BuildResult::Unstable);
    defined![matrix_job("grid").axis(text_axis("os", ["linux", "mac"])).execution_strategy(strategy)]
}

#[tokio::test]
async fn a_new_matrix_job_keeps_its_execution_strategy() {
    in_both_ways_of_saving(async |controller| {
        let xml = settle(controller, &grid(), "grid").await;
        assert!(xml.contains("<runSequentially>true") && xml.contains("<touchStoneCombinationFilter>"), "{xml}");
    })
    .await;
}

#[tokio::test]
async fn a_matrix_job_whose_creation_was_interrupted_is_finished_although_it_reads_as_defined() {
    let controller = Controller::on(MockJenkins::builder().resave(Resave::AtNextSave).start().await);
    controller.inject(Fault::status(503).on("POST", "config.xml"));
    assert!(!controller.plan(&grid()).await.apply().await.is_success());
    assert!(settle(&controller, &grid(), "grid").await.contains("<runSequentially>true"));
}

#[tokio::test]
async fn a_new_organization_folder_has_its_properties_once_and_its_own_interval() {
    in_both_ways_of_saving(async |controller| {
        let weekly = scan_every(std::time::Duration::from_secs(7 * 86_400));
        let xml = settle(controller, &defined![organization_folder("org").trigger(weekly)], "org").await;
        assert_eq!(xml.matches("<jenkins.branch.OrganizationChildTriggersProperty").count(), 1, "{xml}");
        assert!(xml.contains("<interval>604800000<"), "{xml}");
    })
    .await;
}

#[tokio::test]
async fn a_password_without_a_default_converges_and_setting_or_dropping_one_is_a_change() {
    in_both_ways_of_saving(async |controller| {
        let with = |default: &str| defined![job("a", "make").parameter(password_param("P").default_value(default))];
        for default in ["", "s3cret", ""] {
            settle(controller, &with(default), "a").await;
            assert_eq!(controller.decrypted_xml("a").contains("s3cret"), !default.is_empty());
        }
    })
    .await;
}

#[tokio::test]
async fn what_jenkins_grants_to_the_creator_is_kept() {
    let controller = Controller::start().await;
    let servers = controller.account("only-creates", &[Permission::JobCreate]).await;
    for command in ["one", "two", "two"] {
        let own = job("b", command).property(authorization().user("someone", "hudson.model.Item.Build"));
        let definitions = defined![job("a", command), own, matrix_job("grid").step(shell(command)), folder("f")];
        let report = plan(&definitions, &servers, &Options::default()).await.unwrap().apply().await;
        assert!(report.is_success() && report.steps().iter().all(|step| step.warnings().is_empty()), "{report}");
        controller.save_item("a");
        let next = plan(&definitions, &servers, &Options::default()).await.unwrap();
        assert!(next.is_empty(), "{next}");
    }
    assert!(["a", "b", "grid", "f"].iter().all(|path| controller.xml(path).contains("Item.Configure:only-creates")));
}

#[tokio::test]
async fn what_a_jenkinsfile_declared_in_a_build_is_kept() {
    let controller = Controller::start().await;
    let ours = |says: &str| {
        let script = format!(
            "pipeline {{ agent none\n options {{ quietPeriod(30); disableConcurrentBuilds() }}\n \
             parameters {{ string(name: 'M') }}\n stages {{ stage('a') {{ steps {{ echo '{says}' }} }} }} }}"
        );
        pipeline("p").script(script).parameter(string_param("Z", "")).parameter(string_param("A", ""))
    };
    controller.sync(&defined![ours("one")]).await;
    controller.run_build("p");
    if !controller.is_real() {
        // The mock runs no Jenkinsfile.
        let tracker = "org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction";
        let recorded =
            format!("<actions><{tracker}><options><string>quietPeriod</string></options></{tracker}></actions>");
        controller.tamper("p", "<description>", &format!("{recorded}<quietPeriod>30</quietPeriod><description>")).await;
    }
    let next = controller.plan(&defined![ours("one")]).await;
    assert!(next.is_empty(), "{next}");
    assert_eq!(controller.sync(&defined![ours("two")]).await, ["update p"]);
    assert!(controller.xml("p").contains("<quietPeriod>30<"));
}

#[tokio::test]
async fn a_component_that_the_controller_cannot_load_is_drift() {
    let step = r#"<com.example.Deploy plugin="no-such-plugin@1"><target>prod</target></com.example.Deploy>"#;
    let definitions = defined![job("a", "make").step(raw(step))];
    let drifts = async |controller: &Controller, servers| {
        let report = plan(&definitions, &servers, &Options::default()).await.unwrap().apply().await;
        assert!(report.steps()[0].warnings()[0].contains("Deploy"), "{report}");
        assert_eq!(summary(&plan(&definitions, &servers, &Options::default()).await.unwrap()), ["update a"]);
        controller.jenkins.job("a").delete().await.unwrap();
    };
    let echoing = || MockJenkins::builder().resave(Resave::AtNextSave).without_plugin("no-such-plugin");
    let controller = Controller::on(echoing().start().await);
    drifts(&controller, controller.servers()).await;
    // An account that may not list the plugins finds out too.
    controller.inject(Fault::status(403).always().on("GET", "pluginManager"));
    drifts(&controller, controller.servers()).await;
    // Nobody has saved this one since it was sent.
    controller.clear_faults();
    controller.add_item("a", definitions.entries()[0].config().to_xml());
    assert!(controller.plan(&definitions).await.to_string().contains("needs the plugin no-such-plugin"));

    let real = Controller::start().await;
    if real.is_real() {
        drifts(&real, real.servers()).await;
    }
}

#[tokio::test]
async fn a_secret_that_another_controller_encrypted_is_refused_and_its_own_is_not() {
    let (elsewhere, controller) = (Controller::mock().await, Controller::start().await);
    let definitions = defined![job("a", "make").parameter(password_param("P").default_value("s3cret"))];
    let pulled_from = async |source: &Controller| {
        source.sync(&definitions).await;
        source.save_item("a");
        let folder = tempfile::tempdir().unwrap();
        pull(&source.jenkins, None, &Options::default()).await.unwrap().definitions.write_folder(&folder).unwrap();
        source.jenkins.job("a").delete().await.unwrap();
        Definitions::builder("").read_folder(&folder).build().unwrap()
    };
    let foreign = pulled_from(&elsewhere).await;
    let refused = controller.plan(&foreign).await;
    assert_eq!(refused.changes().next().unwrap().refusal_kind(), Some(RefusalKind::ForeignSecret), "{refused}");
    assert!(!refused.apply().await.is_success() && controller.item_paths().is_empty());

    let report = controller.plan_with(&foreign, &Options::default().trust_encrypted(true)).await.apply().await;
    assert!(!report.is_success() && report.to_string().contains("could not decrypt"), "{report}");
    controller.jenkins.job("a").delete().await.unwrap();

    assert_eq!(controller.sync(&pulled_from(&controller).await).await, ["create a"]);
    assert!(controller.decrypted_xml("a").contains(">s3cret<"));
}

#[tokio::test]
async fn a_parameter_s_id_is_added_where_it_is_missing_and_kept_where_it_is_not() {
    let controller = Controller::start().await;
    let with = |id: Option<&str>| {
        job("a", "make").parameter(git_param("REF", RefKind::Tag).edit(|it| it.uuid = id.map(Into::into)))
    };
    let defined = defined![job("a", "make").parameter(git_param("REF", RefKind::Tag))];
    controller.sync(&defined![with(None)]).await;
    assert_eq!(controller.sync(&defined).await, ["update a"]);
    controller.sync(&defined![with(Some("e1167d61-affb-4173-a101-261641a0c574"))]).await;
    assert_eq!(controller.sync(&defined).await, [""; 0]);
}

#[tokio::test]
async fn a_controller_that_echoes_saves_a_job_once_more_only_if_it_may_have_lost_something() {
    let controller = Controller::on(MockJenkins::builder().resave(Resave::AtNextSave).start().await);
    let writes = async |definitions: Definitions| {
        let plan = controller.plan_with(&definitions, &Options::default().trust_encrypted(true)).await;
        controller.forget_requests().await;
        drop(plan.apply().await);
        controller.writes().await
    };
    assert_eq!(writes(defined![job("plain", "make")]).await, 1);
    let encrypted = password_param("P").default_value("{AQAAABAAAAAQc2VjcmV0c2VjcmV0}");
    assert_eq!(writes(defined![job("encrypted", "make").parameter(encrypted)]).await, 2);
    controller.inject(Fault::status(403).always().on("GET", "pluginManager"));
    assert_eq!(writes(defined![job("unchecked", "make").wrapper(timestamps())]).await, 2);
}

#[tokio::test]
async fn an_encrypted_secret_that_the_item_has_already_is_sent_again() {
    let controller = Controller::start().await;
    let with =
        |command: &str, secret: &str| defined![job("a", command).parameter(password_param("P").default_value(secret))];
    controller.sync(&with("one", "s3cret")).await;
    controller.save_item("a");
    let xml = controller.xml("a");
    let ciphertext = xml.split_once("<defaultValue>").unwrap().1.split_once('<').unwrap().0;
    assert!(ciphertext.starts_with("{AQ"));
    assert_eq!(controller.sync(&with("two", ciphertext)).await, ["update a"]);
    assert!(controller.decrypted_xml("a").contains(">s3cret<"));
}
