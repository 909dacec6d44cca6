//! Items that were called something else before.

use jenkins_sync::{Filter, jenkins_dsl::prelude::*};

use crate::support::{Controller, defined, deleting, job};

#[tokio::test]
async fn a_renamed_or_moved_job_keeps_its_builds() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("f"), job("a", "one")]).await;
    controller.run_build("a");
    for (from, to) in [("a", "b"), ("b", "f/b"), ("f/b", "c")] {
        let definitions = defined![folder("f"), job(to, to).previously(from)];
        assert_eq!(controller.sync_with(&definitions, &deleting()).await, [format!("rename {to}")]);
        assert_eq!(controller.build_count(to), 1);
    }
}

#[tokio::test]
async fn a_renamed_folder_brings_what_it_holds() {
    let controller = Controller::start().await;
    controller
        .sync(&defined![
            folder("old"),
            job("old/a", "make"),
            job("old/b", "make"),
            job("old/gone", "make"),
            list_view("old/V")
        ])
        .await;
    controller.run_build("old/b");
    let renamed = || {
        Definitions::builder("us")
            .add(folder("new").previously("old"))
            .add(job("new/a", "make"))
            .add(list_view("new/V"))
    };
    let definitions = renamed().add(job("new/c", "make").previously("old/b")).build().unwrap();
    assert_eq!(controller.sync(&definitions).await, ["rename new", "rename new/c", "update new/a", "update new/V"]);
    assert_eq!(controller.build_count("new/c"), 1);
    assert_eq!(controller.sync_with(&definitions, &deleting()).await, ["delete new/gone"]);
}

#[tokio::test]
async fn an_item_that_waits_to_be_renamed_is_not_pruned() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("old", "make")]).await;
    let options = deleting().filter("old".parse::<Filter>().unwrap());
    assert_eq!(controller.sync_with(&defined![job("new", "make").previously("old")], &options).await, [""; 0]);
}
