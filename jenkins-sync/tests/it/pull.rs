//! From a controller to a folder, and back.

use jenkins_sync::{Options, jenkins_dsl::prelude::*, pull};

use crate::support::{Controller, defined, deleting, job};

#[tokio::test]
async fn what_is_pulled_is_what_was_applied_and_imports_again_unchanged() {
    let controller = Controller::start().await;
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
    controller
        .add_item("team/bad", job("bad", "make").parameter(choice_param("C", [""; 0])).config().to_xml())
        .unwrap();
    controller.add_job("other").unwrap();
    let pulled = pull(&controller.jenkins, Some(&"team".parse().unwrap()), &Options::default()).await.unwrap();
    assert_eq!(
        pulled.definitions.entries().iter().map(|entry| entry.path().as_str()).collect::<Vec<_>>(),
        ["team", "team/bad"]
    );
    assert!(pulled.definitions.warnings()[0].to_string().contains("no choices"));
}
