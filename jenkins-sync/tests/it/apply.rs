//! Order, failures, saved plans and what else an apply promises.

use std::time::Duration;

use jenkins_mock::{Fault, MockJenkins, Resave};
use jenkins_sync::{Options, Outcome, SavedPlan, jenkins_dsl::prelude::*};

use crate::support::{Controller, defined, job, summary};

#[tokio::test]
async fn parents_and_files_come_first_then_jobs_then_views_then_builds() {
    let controller = Controller::mock().await;
    controller.on_script(|controller, _| {
        controller.add_user_content("notes/a.txt", "hello");
        "done".into()
    });
    let definitions = Definitions::builder("us")
        .add(list_view("team/Jobs").job("api"))
        .add(job("team/api", "make").queue_build())
        .add(user_content("notes/a.txt", "hello"))
        .add(folder("team/inner"))
        .config_file(custom_file("settings", "a=1").comment("Shared"))
        .add(folder("team"))
        .build()
        .unwrap();
    let expected = [
        "create team",
        "create team/inner",
        "create settings",
        "create notes/a.txt",
        "create team/api",
        "create team/Jobs",
        "build team/api",
    ];
    assert_eq!(controller.sync(&definitions).await, expected);
    assert_eq!((controller.build_count("team/api"), controller.config_file("settings").is_some()), (1, true));
}

#[tokio::test]
async fn a_build_is_queued_only_when_its_job_changes() {
    let controller = Controller::start().await;
    for (command, builds) in [("one", 1), ("one", 1), ("two", 2)] {
        controller.sync(&defined![job("seed", command).queue_build()]).await;
        assert_eq!(controller.build_count("seed"), builds);
    }
}

#[tokio::test]
async fn unchanged_items_are_skipped_unless_forced_and_existing_ones_can_be_left_alone() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "one")]).await;
    assert_eq!(controller.sync_with(&defined![job("a", "one")], &Options::default().force(true)).await, ["update a"]);
    let more = defined![job("a", "two"), job("b", "two")];
    assert_eq!(controller.sync_with(&more, &Options::default().ignore_existing(true)).await, ["create b"]);
    assert!(controller.xml("a").contains("one"));
}

#[tokio::test]
async fn an_empty_plan_reads_each_item_once_and_writes_nothing() {
    let controller = Controller::mock().await;
    let jobs = (0..60).map(|index| job(&format!("team-{}/job-{index}", index % 3), "make").queue_build());
    let definitions =
        Definitions::builder("us").extend((0..3).map(|index| folder(format!("team-{index}")))).extend(jobs);
    let definitions = definitions.add(list_view("team-0/View")).build().unwrap();
    controller.sync(&definitions).await;
    controller.forget_requests().await;
    assert!(controller.plan_with(&definitions, &crate::support::deleting()).await.is_empty());
    // 64 configurations, the listing of the root, and one listing for all of its folders.
    assert_eq!((controller.requests().await.len(), controller.writes().await), (64 + 2, 0));
}

#[tokio::test]
async fn one_failure_stops_only_what_depends_on_it() {
    let controller = Controller::mock().await;
    let definitions = defined![folder("a"), job("a/x", "make"), job("b", "make")];
    let plan = controller.plan(&definitions).await;
    controller.inject(Fault::status(500).on("POST", "createItem"));
    let report = plan.apply().await;
    let outcomes: Vec<_> = report.steps().iter().map(|step| step.outcome()).collect();
    assert!(matches!(outcomes[..], [Outcome::Failed(_), Outcome::Skipped(_), Outcome::Done]), "{report}");
    assert_eq!(controller.sync(&definitions).await, ["create a", "create a/x"]);
}

#[tokio::test]
async fn what_changed_since_the_plan_is_not_overwritten_or_deleted() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "one"), job("b", "one"), job("old", "one")]).await;
    let plan = controller
        .plan_with(&defined![job("a", "two"), job("b", "two"), job("c", "two")], &crate::support::deleting())
        .await;
    controller.tamper("a", "<concurrentBuild>false", "<concurrentBuild>true").await;
    controller.tamper("old", ">one<", ">revived<").await;
    controller.add_item("c", "<project><description>theirs</description></project>");
    let report = plan.apply().await;
    assert_eq!(
        report.steps().iter().map(|step| step.is_done()).collect::<Vec<_>>(),
        [false, true, false, false],
        "{report}"
    );
    assert!(
        controller.xml("a").contains("one")
            && controller.xml("c").contains("theirs")
            && controller.xml("old").contains("revived")
    );
}

#[tokio::test]
async fn a_saved_plan_applies_later_except_where_either_side_has_changed() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "one"), job("b", "one"), job("c", "one"), job("old", "one")]).await;
    let reviewed = defined![job("a", "two"), job("b", "two"), job("c", "two")];
    let json = controller.plan_with(&reviewed, &crate::support::deleting()).await.save().to_json();
    controller.tamper("b", ">one<", ">theirs<").await;
    controller.save_item("a");

    let since = defined![job("a", "two"), job("b", "two"), job("c", "sneaked in"), job("d", "sneaked in")];
    let plan = SavedPlan::from_json(&json).unwrap().restore(&since, &controller.servers()).await.unwrap();
    assert_eq!(summary(&plan), ["update a", "!update b", "!update c", "!create d", "delete old"]);

    let elsewhere = Controller::mock().await;
    assert!(SavedPlan::from_json(&json).unwrap().restore(&reviewed, &elsewhere.servers()).await.is_err());
}

#[tokio::test]
async fn missing_plugins_are_reported_before_writing_and_their_loss_after() {
    let controller =
        Controller::on(MockJenkins::builder().resave(Resave::AtOnce).without_plugin("timestamper").start().await);
    let definitions = defined![job("a", "make").wrapper(timestamps())];
    let strict = controller.plan_with(&definitions, &Options::default().require_plugins(true)).await;
    assert_eq!(summary(&strict), ["!create a"]);

    let plan = controller.plan(&definitions).await;
    assert_eq!(Vec::from_iter(plan.servers()[0].missing_plugins()), ["timestamper"]);
    assert_eq!(controller.writes().await, 0);
    let report = plan.apply().await;
    assert!(report.steps()[0].warnings()[0].contains("TimestamperBuildWrapper"), "{report}");
}

#[tokio::test]
async fn a_parent_that_is_nowhere_stops_everything_on_that_server() {
    let controller = Controller::start().await;
    let definitions = Definitions::builder("us")
        .existing_folder("theirs")
        .add(job("theirs/a", "make"))
        .add(job("b", "make"))
        .build()
        .unwrap();
    let plan = controller.plan(&definitions).await;
    assert!(plan.servers()[0].error().unwrap().to_string().contains("\"theirs/a\" needs the folder \"theirs\""));
    assert!(!plan.apply().await.is_success() && controller.item_paths().is_empty());
    controller.add_folder("Theirs");
    controller.sync(&definitions).await;
}

#[tokio::test]
async fn a_filter_limits_the_plan_but_brings_the_folders_that_are_needed() {
    let controller = Controller::start().await;
    let definitions = defined![folder("team"), job("team/api", "make"), job("team/web", "make")];
    let options = Options::default().filter("api$".parse::<jenkins_sync::Filter>().unwrap());
    assert_eq!(controller.sync_with(&definitions, &options).await, ["create team", "create team/api"]);
}

#[tokio::test]
async fn eight_items_are_written_at_a_time_unless_told_otherwise() {
    let definitions = Definitions::builder("us").extend((0..12).map(|index| job(&format!("j{index}"), "make")));
    let definitions = definitions.build().unwrap();
    for (options, at_once) in [(Options::default(), 8), (Options::default().concurrency(3), 3)] {
        let controller = Controller::mock().await;
        let plan = controller.plan_with(&definitions, &options).await;
        controller.inject(Fault::delay(Duration::from_secs(30)).always().on("POST", "createItem"));
        let held = async {
            while controller.writes().await < at_once {
                tokio::time::sleep(Duration::from_millis(10)).await;
            }
            tokio::time::sleep(Duration::from_millis(200)).await;
        };
        tokio::select! {
            report = plan.apply() => panic!("fewer than {at_once} were under way: {report}"),
            held = tokio::time::timeout(Duration::from_secs(20), held) => held.unwrap(),
        }
        assert_eq!(controller.writes().await, at_once);
    }
}

#[tokio::test]
async fn a_plan_says_when_it_could_not_check_the_plugins() {
    let controller = Controller::mock().await;
    let definitions = defined![job("a", "make").wrapper(timestamps())];
    let says_so = async || controller.plan(&definitions).await.to_string().contains("plugins were not checked");
    assert!(!says_so().await);
    controller.inject(Fault::status(403).always().on("GET", "pluginManager"));
    assert!(says_so().await);
}

#[tokio::test]
async fn an_item_that_cannot_be_read_is_unknown_and_is_not_written() {
    let controller = Controller::mock().await;
    controller.sync(&defined![job("a", "one")]).await;
    controller.inject(Fault::status(500).on("GET", "job/a/config.xml"));
    let plan = controller.plan(&defined![job("a", "two")]).await;
    assert_eq!(summary(&plan), ["!unknown a"]);
    assert!(!plan.apply().await.is_success() && controller.xml("a").contains(">one<"));
}

#[tokio::test]
async fn a_managed_file_of_the_controller_cannot_carry_maven_credentials_but_one_in_a_folder_can() {
    let controller = Controller::mock().await;
    let of_controller = |file| Definitions::builder("us").config_file(file).build().unwrap();
    let settings = |content: &str| maven_settings_file("settings", content);
    let with_login = || settings("<settings/>").server(maven_server_credentials("nexus", "deploy"));
    let refused = controller.plan(&of_controller(with_login())).await;
    assert!(summary(&refused) == ["!create settings"] && refused.to_string().contains("put the file in a folder"));
    controller.sync(&defined![folder("team").property(folder_config_files().file(with_login()))]).await;
    assert!(controller.xml("team").contains("nexus"));

    controller.sync(&of_controller(settings("<settings/>"))).await;
    let update = controller.plan(&of_controller(settings("<settings></settings>"))).await;
    assert!(update.to_string().contains("cannot be read, and are dropped"), "{update}");
}
