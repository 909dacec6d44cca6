//! Items that were called something else before.

use jenkins_sync::{Filter, jenkins_dsl::prelude::*};

use crate::support::{Controller, defined, deleting, job, summary};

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

#[tokio::test]
async fn a_rename_that_changes_only_letter_case_is_not_made_and_says_so() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("api", "true")]).await;
    let plan = controller.plan(&defined![job("API", "true").previously("api")]).await;
    assert!(plan.warnings()[0].starts_with(r#""api" is not renamed to "API""#), "{plan}");
    assert!(controller.plan(&defined![job("api", "true").previously("API")]).await.warnings().is_empty());
}

#[tokio::test]
async fn a_renamed_folder_names_what_it_takes_along_of_other_people_s() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("old"), job("old/ours", "true")]).await;
    let theirs = Definitions::builder("them").existing_parents().add(job("old/theirs", "true"));
    controller.sync(&theirs.build().unwrap()).await;
    controller.jenkins.job("old/by-hand").create(&Freestyle::default().into()).await.unwrap();
    let plan = controller.plan(&defined![folder("new").previously("old"), job("new/ours", "true")]).await;
    assert_eq!(
        plan.changes().next().unwrap().notes(),
        [r#"it takes along what is not "us"'s: "old/by-hand", "old/theirs" of "them""#]
    );

    assert!(plan.apply().await.is_success());
    let defining = |path| Definitions::builder("them").existing_parents().add(job(path, "true")).build().unwrap();
    assert_eq!(summary(&controller.plan_with(&defining("other"), &deleting()).await), ["create other"]);
    assert_eq!(controller.sync(&defining("new/theirs")).await, ["update new/theirs"]);
    assert_eq!(controller.sync_with(&defining("other"), &deleting()).await, ["create other", "delete new/theirs"]);
}

#[tokio::test]
async fn what_is_to_be_in_a_refused_folder_says_that_it_waits() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("team", "true")]).await;
    let plan = controller.plan(&defined![folder("team"), job("team/api", "true")]).await;
    let api = plan.changes().find(|change| change.path() == "team/api").unwrap();
    assert_eq!(api.notes(), [r#"it is skipped for as long as "team" is refused, which is to hold it"#]);
}

#[tokio::test]
async fn a_rename_that_has_no_way_is_no_refusal_while_what_exists_is_ignored() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("f"), job("a", "true"), job("d", "true"), job("f/d", "true")]).await;
    let moved = defined![folder("f"), job("a", "true"), job("f/a", "true").previously("d"), job("f/d", "true")];
    assert_eq!(summary(&controller.plan(&moved).await), ["!rename f/a"]);
    assert!(controller.plan_with(&moved, &deleting().ignore_existing(true)).await.is_empty());
}

#[tokio::test]
async fn a_folder_goes_in_the_apply_that_replaces_its_last_job_elsewhere() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("f"), job("f/a", "true")]).await;
    let moved = defined![pipeline("b").previously("f/a")];
    assert_eq!(summary(&controller.plan_with(&moved, &deleting()).await), ["!replace b"]);
    assert_eq!(controller.sync_with(&moved, &deleting().allow_replace(true)).await, ["replace b", "delete f"]);
}

#[tokio::test]
async fn what_is_left_over_in_a_folder_is_still_the_owner_s_when_the_folder_is_renamed_back() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("g"), job("g/old", "true")]).await;
    controller.sync(&defined![folder("f").previously("g")]).await;
    let back = defined![folder("g").previously("f")];
    assert_eq!(controller.sync_with(&back, &deleting()).await, ["rename g", "delete g/old"]);
}
