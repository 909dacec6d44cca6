//! Whichever request fails, running again ends in the same state.

use jenkins_mock::Fault;
use jenkins_sync::{Options, jenkins_client::NewCredential, jenkins_dsl::prelude::*};

use crate::support::{Controller, defined, deleting, job};

async fn prepared() -> Controller {
    let controller = Controller::mock().await;
    let before = defined![
        folder("team"),
        job("team/edited", "one"),
        job("moving", "one"),
        job("kind", "one"),
        folder("old"),
        job("old/gone", "one"),
        list_view("Gone"),
    ];
    controller.sync(&before).await;
    controller
        .jenkins
        .folder("team")
        .credentials()
        .credential("key")
        .create(&NewCredential::text("s3cret"))
        .await
        .unwrap();
    ["moving", "team/edited"].iter().for_each(|path| controller.run_build(path));
    controller
}

fn wanted() -> (Definitions, Options) {
    let definitions = Definitions::builder("us")
        .add(folder("team").description("New"))
        .add(folder("team/inner"))
        .add(job("team/edited", "two").queue_build())
        .add(job("team/inner/moved", "two").previously("moving").queue_build())
        .add(job("team/new", "two").queue_build())
        .add(pipeline("kind"))
        .add(list_view("team/Jobs").regex(".*"))
        .config_file(custom_file("settings", "a=1"));
    (definitions.build().unwrap(), deleting().allow_replace(true).concurrency(1))
}

/// Every item with its configuration and its number of builds, and what else the run could lose.
fn state(controller: &Controller) -> Vec<String> {
    let without_secrets = |xml: String| xml.lines().filter(|line| !line.contains("<secret>")).collect::<String>();
    let item =
        |path: String| format!("{path} {} {}", controller.build_count(&path), without_secrets(controller.xml(&path)));
    let rest = [
        controller.credential_xml("team", "key"),
        controller.config_file("settings"),
        controller.view_config_xml("Gone"),
    ];
    controller.item_paths().into_iter().map(item).chain(rest.map(|value| format!("{value:?}"))).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_fault_at_any_request_is_made_good_by_running_again() {
    let (definitions, options) = wanted();
    let reference = prepared().await;
    let before = reference.request_count();
    assert!(reference.plan_with(&definitions, &options).await.apply().await.is_success());
    let requests = reference.request_count() - before;
    assert_eq!(["team/edited", "team/inner/moved", "team/new"].map(|path| reference.build_count(path)), [2, 2, 1]);
    println!("{requests} requests");

    for nth in 1..=requests {
        for (kind, fault) in [("refused", Fault::status(503)), ("lost", Fault::disconnect().after_effect())] {
            let controller = prepared().await;
            controller.inject(fault.nth(nth));
            drop(controller.plan_with(&definitions, &options).await.apply().await);
            controller.clear_faults();
            controller.sync_with(&definitions, &options).await;
            assert_eq!(state(&controller), state(&reference), "request {nth} was {kind}");
        }
    }
}

#[tokio::test]
async fn a_build_that_still_waits_in_the_queue_is_not_queued_again() {
    let controller = Controller::mock().await;
    let definitions = defined![job("seed", "make").queue_build()];
    controller.hold_queue();
    controller.inject(Fault::disconnect().after_effect().on("POST", "/build"));
    assert!(!controller.plan(&definitions).await.apply().await.is_success());
    controller.forget_requests().await;
    assert_eq!(controller.sync(&definitions).await, ["build seed"]);
    assert!(controller.requests().await.iter().all(|request| !request.path().ends_with("/build")));
    assert_eq!(controller.queue().len(), 1);
}
