//! From a controller to a folder, and back.

use jenkins_sync::{Options, jenkins_dsl::prelude::*, pull};

use crate::support::{Controller, defined, deleting, job};

#[tokio::test]
async fn what_is_pulled_is_what_was_applied_and_imports_again_unchanged() {
    let controller = Controller::mock().await;
    let definitions = defined![
        folder("team").description("Ours"),
        job("team/c++ (x64)", "make"),
        multibranch("team/app"),
        list_view("team/V"),
        list_view("W")
    ];
    controller.sync(&definitions).await;
    controller.add_branch("team/app", "fix/x").unwrap();

    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap();
    let folder = tempfile::tempdir().unwrap();
    pulled.definitions.write_folder(&folder).unwrap();
    let read = Definitions::builder("").read_folder(&folder).build().unwrap();

    assert_eq!((read.owner(), read.entries().len()), ("us", definitions.entries().len()));
    for (read, defined) in read.entries().iter().zip(definitions.entries()) {
        assert_eq!((read.path(), read.config().diff(defined.config()).to_string()), (defined.path(), String::new()));
    }
    assert!(controller.plan_with(&read, &deleting()).await.is_empty());
}

#[tokio::test]
async fn an_invalid_job_is_pulled_as_it_is() {
    let controller = Controller::start().await;
    controller.add_item("team/bad", job("bad", "make").parameter(choice_param("C", [""; 0])).config().to_xml());
    controller.add_job("other");
    let pulled = pull(&controller.jenkins, Some(&"team".parse().unwrap()), &Options::default()).await.unwrap();
    assert_eq!(
        pulled.definitions.entries().iter().map(|entry| entry.path().as_str()).collect::<Vec<_>>(),
        ["team", "team/bad"]
    );
    assert!(pulled.definitions.warnings()[0].to_string().contains("no choices"));
}

#[tokio::test]
async fn promotions_are_pulled_and_applied_and_what_is_not_is_named() {
    let controller = Controller::start().await;
    let definitions =
        Definitions::builder("us").extend(crate::backup::promoted("api", "star-gold")).add(multibranch("app"));
    assert_eq!(
        controller.sync(&definitions.build().unwrap()).await,
        ["create api", "create app", "create api/to prod"]
    );
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap();
    assert!(pulled.left_behind[0].contains("scans have made") && pulled.left_behind[0].ends_with(" app"));

    let folder = tempfile::tempdir().unwrap();
    pulled.definitions.write_folder(&folder).unwrap();
    assert!(folder.path().join("jobs/api/promotions/to prod/config.xml").is_file());
    controller.jenkins.job("api").delete().await.unwrap();
    controller.sync(&Definitions::builder("").read_folder(&folder).build().unwrap()).await;
    assert!(controller.jenkins.job("api").promotion("to prod").config_xml().await.unwrap().contains("star-gold"));
}

#[tokio::test]
async fn the_views_of_a_jenkins_home_are_applied() {
    let controller = Controller::start().await;
    let home = tempfile::tempdir().unwrap();
    let view = |class: &str, name: &str, levels: &str, rest: &str| {
        format!("<{class}><owner class='hudson' reference='{levels}'/><name>{name}</name>{rest}</{class}>")
    };
    let inner =
        view("listView", "Inner", "../../..", "").replace("'hudson'", "'hudson.plugins.nested_view.NestedView'");
    let views = [
        view("hudson.model.AllView", "all", "../../..", ""),
        view("listView", "Web", "../../..", "<includeRegex>web-.*</includeRegex>"),
        view("hudson.plugins.nested__view.NestedView", "Teams", "../../..", &format!("<views>{inner}</views>")),
    ];
    std::fs::write(home.path().join("config.xml"), format!("<hudson><views>{}</views></hudson>", views.concat()))
        .unwrap();
    let definitions = Definitions::builder("us").read_folder(&home).build().unwrap();
    assert_eq!(controller.sync(&definitions).await, ["create Teams", "create Web"]);
    assert_eq!(controller.jenkins.view("Teams").views().await.unwrap()[0].name, "Inner");
}

#[tokio::test]
async fn the_views_of_an_unowned_folder_stay_in_its_configuration() {
    let controller = Controller::start().await;
    controller.add_folder("team");
    controller.add_view("team/Theirs", ListView::default().to_xml());
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions;
    let [team] = pulled.entries() else { panic!("{pulled:?}") };
    assert!(team.config().to_xml().contains("<name>Theirs</name>"));
}
