//! Pruning, retiring and destroying.

use jenkins_sync::{
    ErrorKind, Filter, Options, Prune, jenkins_client::NewCredential, jenkins_dsl::prelude::*, plan, plan_destroy,
    plan_retire,
};

use crate::support::{Controller, defined, deleting, job, summary};

#[tokio::test]
async fn what_is_no_longer_defined_is_ignored_disabled_or_deleted() {
    let controller = Controller::mock().await;
    let all = defined![
        job("keep", "make"),
        folder("old"),
        job("old/a", "make"),
        list_view("old/V"),
        list_view("W"),
        multibranch("old/app")
    ];
    let less = defined![job("keep", "make")];
    controller.sync(&all).await;
    controller.add_branch("old/app", "main").unwrap();
    assert_eq!(controller.sync(&less).await, [""; 0]);
    assert_eq!(
        controller.sync_with(&less, &Options::default().prune(Prune::Disable)).await,
        ["disable old/a", "disable old/app"]
    );

    // Defined again, it builds again.
    controller.sync(&all).await;
    assert!(!controller.xml("old/a").contains("<disabled>true"));
    assert_eq!(
        controller.sync_with(&less, &deleting()).await,
        ["delete old/V", "delete W", "delete old/a", "delete old/app", "delete old"]
    );
    assert_eq!(controller.item_paths(), ["keep"]);
}

#[tokio::test]
async fn pruning_spares_whatever_is_not_ours_and_the_folders_that_hold_it() {
    let controller = Controller::mock().await;
    let keep = || job("keep", "make");
    controller
        .sync(&defined![
            keep(),
            folder("f"),
            folder("f/g"),
            job("f/g/ours", "make"),
            folder("keys"),
            folder("views"),
            multibranch("app")
        ])
        .await;
    controller.add_job("f/g/theirs");
    controller.add_branch("app", "main").unwrap();
    controller.add_view("views/Theirs", ListView::default().to_xml());
    controller.jenkins.folder("keys").credentials().credential("k").create(&NewCredential::text("x")).await.unwrap();
    // A copy has our ownership line, but someone else made it.
    controller.jenkins.job("keep").copy_to("copy").await.unwrap();

    let definitions = defined![keep(), multibranch("app")];
    assert_eq!(controller.sync_with(&definitions, &deleting()).await, ["delete f/g/ours"]);
    assert_eq!(controller.plan_with(&definitions, &deleting()).await.servers()[0].notes().len(), 4);
}

#[tokio::test]
async fn a_folder_that_gained_an_item_since_the_plan_is_not_deleted() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("keep", "make"), folder("old")]).await;
    let plan = controller.plan_with(&defined![job("keep", "make")], &deleting()).await;
    controller.add_job("old/theirs");
    assert!(!plan.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["keep", "old", "old/theirs"]);
}

#[tokio::test]
async fn nothing_outside_the_filter_is_pruned() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("x"), job("x/inner", "make"), job("x-old", "make"), job("y-old", "make")]).await;
    let options = deleting().filter("^x(-old)?$".parse::<Filter>().unwrap());
    assert_eq!(controller.sync_with(&defined![job("z", "make")], &options).await, ["delete x-old"]);
}

#[tokio::test]
async fn pruning_with_nothing_defined_needs_consent() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make")]).await;
    assert_eq!(
        plan(&defined![], &controller.servers(), &deleting()).await.unwrap_err().kind(),
        ErrorKind::NeedsConsent
    );
    assert_eq!(controller.sync_with(&defined![], &deleting().allow_empty(true)).await, ["delete a"]);
}

#[tokio::test]
async fn retiring_deletes_the_named_jobs_and_views_that_are_not_another_owner_s() {
    let controller = Controller::start().await;
    controller
        .sync(&defined![job("a", "make"), job("stays", "make"), list_view("V"), folder("f"), job("f/inner", "make")])
        .await;
    controller.sync(&Definitions::builder("them").add(job("theirs", "make")).build().unwrap()).await;
    controller.add_job("unowned");
    let names = ["a", "V", "unowned", "theirs", "f", "long-gone"];
    let plan = plan_retire("us", names, &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(summary(&plan), ["delete V", "delete a", "!delete f", "!conflict theirs", "delete unowned"]);
    assert!(!plan.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["f", "f/inner", "stays", "theirs"]);
}

#[tokio::test]
async fn destroying_deletes_all_that_the_definitions_name() {
    let controller = Controller::start().await;
    let definitions = defined![folder("f"), job("f/a", "make"), list_view("f/V")];
    controller.sync(&definitions).await;
    controller.add_job("other");
    let report = plan_destroy(&definitions, &controller.servers(), &Options::default()).await.unwrap().apply().await;
    assert!(report.is_success(), "{report}");
    assert_eq!(controller.item_paths(), ["other"]);
}

#[tokio::test]
async fn pruning_looks_into_other_people_s_folders_and_a_plain_plan_does_not() {
    let controller = Controller::start().await;
    controller.add_folder("theirs");
    let both = Definitions::builder("us").existing_folder("theirs").add(job("theirs/a", "make")).add(job("b", "make"));
    controller.sync(&both.build().unwrap()).await;
    let less = defined![job("b", "make")];
    assert!(controller.plan(&less).await.servers()[0].undefined().is_empty());
    assert_eq!(controller.sync_with(&less, &deleting()).await, ["delete theirs/a"]);
}

#[tokio::test]
async fn destroying_spares_another_owner_s_item() {
    let controller = Controller::start().await;
    controller.sync(&Definitions::builder("them").add(job("a", "make")).build().unwrap()).await;
    let plan = plan_destroy(&defined![job("a", "make")], &controller.servers(), &Options::default()).await.unwrap();
    assert!(!plan.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["a"]);
}

#[tokio::test]
async fn nothing_removes_a_branch_job_or_the_controller_s_files() {
    let controller = Controller::mock().await;
    controller.add_user_content("notes.txt", "hello");
    let files = Definitions::builder("us").config_file(custom_file("settings", "a=1"));
    let files = files.add(user_content("notes.txt", "hello")).build().unwrap();
    controller.sync(&files).await;
    controller.sync(&defined![multibranch("app")]).await;
    controller.add_branch("app", "main").unwrap();

    let (servers, options) = (controller.servers(), Options::default());
    for plan in [
        controller.plan_with(&defined![multibranch("app")], &deleting()).await,
        plan_retire("us", ["app/main", "settings", "notes.txt"], &servers, &options).await.unwrap(),
        plan_destroy(&files, &servers, &options).await.unwrap(),
    ] {
        drop(plan.apply().await);
        assert!(controller.config_file("settings").is_some() && controller.user_content("notes.txt").is_some());
        assert!(controller.config_xml("app/main").is_some(), "{plan}");
    }
}
