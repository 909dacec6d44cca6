//! No plan destroys what nobody meant to remove.

use std::fs;

use jenkins_mock::{Fault, MockJenkins, Permission, Resave};
use jenkins_sync::{Filter, Options, Outcome, RefusalKind, Servers, jenkins_dsl::prelude::*, plan, plan_retire, pull};

use crate::support::{Controller, defined, deleting, job, summary};

const UNKNOWN_FOLDER: &str = "com.cloudbees.opscenter.bluesteel.folder.BlueSteelTeamFolder";

fn filtered(pattern: &str) -> Options {
    deleting().filter(pattern.parse::<Filter>().unwrap())
}

async fn with_team() -> Controller {
    let controller = Controller::start().await;
    controller
        .sync(&defined![folder("team"), job("team/a", "true"), job("team/b", "true"), job("other", "true")])
        .await;
    controller.run_build("team/a");
    controller
}

fn platform() -> Definitions {
    defined![
        folder("platform").previously("team"),
        job("platform/a", "true"),
        job("platform/b", "true"),
        job("other", "true")
    ]
}

#[tokio::test]
async fn a_filter_never_turns_a_rename_into_a_deletion() {
    let controller = with_team().await;
    for pattern in ["^team(/|$)", "^team/", "^team$"] {
        let plan = controller.plan_with(&platform(), &filtered(pattern)).await;
        assert!(plan.is_empty() && plan.warnings()[0].contains("goes by its new name"), "{plan}");
    }
    assert_eq!(
        controller.sync_with(&platform(), &filtered("platform/a")).await,
        ["rename platform", "update platform/a"]
    );
    assert_eq!(controller.item_paths(), ["other", "platform", "platform/a", "platform/b"]);
    assert_eq!(controller.build_count("platform/a"), 1);
}

#[tokio::test]
async fn a_rename_onto_a_name_that_someone_has_taken_is_refused_and_the_old_items_stay() {
    let controller = with_team().await;
    controller.add_folder("platform");
    let plan = controller.plan_with(&platform(), &deleting()).await;
    assert_eq!(plan.changes().next().unwrap().refusal_kind(), Some(RefusalKind::Ambiguous), "{plan}");
    assert!(!plan.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["other", "platform", "team", "team/a", "team/b"]);
}

#[tokio::test]
async fn what_lies_below_a_previous_name_stays_even_if_the_new_one_is_ours() {
    let controller = with_team().await;
    controller.sync(&defined![folder("platform")]).await;
    controller.sync_with(&platform(), &deleting()).await;
    assert_eq!(controller.build_count("team/a"), 1);
    assert!(
        controller.plan_with(&platform(), &deleting()).await.to_string().contains("is a previous name of \"platform\"")
    );
}

#[tokio::test]
async fn a_folder_of_an_unknown_class_is_never_removed_and_its_jobs_are_pulled() {
    let controller = Controller::mock().await;
    controller.add_folder_of_class("teams", UNKNOWN_FOLDER).unwrap();
    controller.add_job("teams/api");
    let plan = plan_retire("us", ["teams"], &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(plan.changes().next().unwrap().refusal_kind(), Some(RefusalKind::UnknownFolder));
    assert!(!plan.apply().await.is_success() && controller.item_paths().len() == 2);

    let folder = tempfile::tempdir().unwrap();
    pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions.write_folder(&folder).unwrap();
    let pulled = Definitions::builder("").read_folder(&folder).build().unwrap();
    assert_eq!(pulled.entries()[1].path().as_str(), "teams/api");
    assert_eq!(controller.plan(&pulled).await.servers()[0].unchanged(), 2);
}

#[tokio::test]
async fn a_folder_that_may_hold_a_hidden_job_stays() {
    use Permission::*;
    let controller = with_team().await;
    controller.add_item(
        "team/hidden",
        job("x", "true")
            .property(authorization().inheritance(inherit_nothing()).user("admin", "hudson.model.Item.Read"))
            .config()
            .to_xml(),
    );
    let servers = controller.account("no-admin", &[JobRead, JobCreate, JobConfigure, JobDelete]).await;
    let less = defined![job("other", "true")];
    let pruning = plan(&less, &servers, &deleting()).await.unwrap();
    assert!(
        pruning.to_string().contains("hidden from this account") && pruning.apply().await.is_success(),
        "{pruning}"
    );
    assert_eq!(controller.item_paths(), ["other", "team", "team/hidden"]);

    let retiring = plan_retire("us", ["team"], &servers, &Options::default()).await.unwrap();
    assert_eq!(retiring.changes().next().unwrap().refusal_kind(), Some(RefusalKind::Unseen));
    assert!(plan(&less, &servers, &deleting().allow_unseen(true)).await.unwrap().apply().await.is_success());
    assert_eq!(controller.item_paths(), ["other"]);
}

#[tokio::test]
async fn a_job_is_replaced_only_once_its_successor_is_known_to_load() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.run_build("a");
    let consent = Options::default().allow_replace(true);
    // No controller can make this kind, and nothing says which plugin it would need.
    let report =
        controller.plan_with(&defined![define("a", raw("<com.example.NoSuchJob/>"))], &consent).await.apply().await;
    if controller.is_real() {
        assert!(matches!(report.steps()[0].outcome(), Outcome::Failed(_)), "{report}");
        assert_eq!((controller.item_paths(), controller.build_count("a")), (vec!["a".into()], 1));
    }

    let lacking =
        Controller::on(MockJenkins::builder().resave(Resave::AtOnce).without_plugin("workflow-job").start().await);
    lacking.sync(&defined![job("a", "true")]).await;
    let plan = lacking.plan_with(&defined![pipeline("a")], &consent).await;
    assert_eq!(plan.changes().next().unwrap().refusal_kind(), Some(RefusalKind::MissingPlugin));
    lacking.inject(Fault::status(403).always().on("GET", "pluginManager"));
    assert!(!lacking.plan_with(&defined![pipeline("a")], &consent).await.apply().await.is_success());
    assert!(lacking.xml("a").contains("<project>") && lacking.item_paths() == ["a"]);
}

#[tokio::test]
async fn a_replacement_names_what_it_deletes_and_stays_in_the_views_that_listed_it() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), job("old", "true")]).await;
    controller.run_build("old");
    controller.add_view("Theirs", ListView::default().job("a").to_xml());
    let (definitions, consent) =
        (defined![pipeline("a"), pipeline("new").previously("old")], Options::default().allow_replace(true));
    let plan = controller.plan_with(&definitions, &consent).await.to_string();
    assert!(plan.contains("- replace old -> new\n") && plan.contains("goes with it: 1 build"), "{plan}");
    controller.sync_with(&definitions, &consent).await;
    assert_eq!(controller.item_paths(), ["a", "new"]);
    assert!(controller.view_config_xml("Theirs").unwrap().contains("<string>a</string>"));
}

#[tokio::test]
async fn nothing_is_pruned_while_a_write_is_refused() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("old", "true")]).await;
    let new = defined![job("new", "true").parameter(password_param("P").default_value(Secret::redacted()))];
    let plan = controller.plan_with(&new, &deleting()).await;
    assert!(plan.to_string().contains("skipped for as long as \"new\" is refused"), "{plan}");
    assert!(matches!(plan.apply().await.steps()[1].outcome(), Outcome::Skipped(_)));
    assert_eq!(controller.item_paths(), ["old"]);
}

#[tokio::test]
async fn a_job_that_moves_to_another_server_stays_until_it_is_there() {
    let (prod, lab) = (Controller::mock().await, Controller::mock().await);
    let servers =
        Servers::new().with("prod", prod.jenkins.clone()).with("lab", lab.jenkins.clone()).default_server("prod");
    prod.sync(&defined![job("a", "true"), job("stays", "true")]).await;
    let moved = defined![job("a", "true").server("lab"), job("stays", "true")];
    for fault in [Fault::status(503).always(), Fault::status(500).on("POST", "createItem")] {
        lab.inject(fault);
        assert!(!plan(&moved, &servers, &deleting()).await.unwrap().apply().await.is_success());
        assert_eq!(prod.item_paths(), ["a", "stays"]);
        lab.clear_faults();
    }
    assert!(plan(&moved, &servers, &deleting()).await.unwrap().apply().await.is_success());
    assert_eq!((prod.item_paths(), lab.item_paths()), (vec!["stays".into()], vec!["a".into()]));
}

#[tokio::test]
async fn two_names_for_one_controller_do_not_prune_each_other_s_items() {
    let controller = Controller::start().await;
    let servers = Servers::new().with("x", controller.jenkins.clone()).with("y", controller.jenkins.clone());
    let definitions = defined![job("a", "true").server("x"), job("b", "true").server("y")];
    for _ in 0..2 {
        assert!(plan(&definitions, &servers, &deleting()).await.unwrap().apply().await.is_success());
        assert_eq!(controller.item_paths(), ["a", "b"]);
    }
}

#[tokio::test]
async fn a_filtered_pull_prunes_only_within_its_part() {
    let controller = with_team().await;
    let folder = tempfile::tempdir().unwrap();
    let pulled = pull(&controller.jenkins, None, &filtered("^team(/|$)")).await.unwrap();
    pulled.definitions.write_into_folder(&folder).unwrap();
    controller.sync(&defined![job("team/later", "true"), jenkins_sync::jenkins_dsl::folder("team")]).await;
    let read = || Definitions::builder("us").read_folder(&folder).build();
    assert_eq!(controller.sync_with(&read().unwrap(), &deleting()).await, ["delete team/later"]);

    fs::remove_file(folder.path().join(".definitions.json")).unwrap();
    assert!(read().unwrap_err().to_string().contains("it is missing, though DEFINITIONS.txt says"));
}

#[tokio::test]
async fn what_a_folder_has_lost_or_passes_over_is_not_pruned() {
    let controller = with_team().await;
    controller.sync(&defined![folder("target"), job("target/x", "true")]).await;
    let folder = tempfile::tempdir().unwrap();
    let pulled = pull(&controller.jenkins, None, &filtered("^(team|other)")).await.unwrap().definitions;
    let whole = pulled.entries().iter().map(|entry| define(entry.path().as_str(), entry.config().clone()));
    Definitions::builder("us").extend(whole).build().unwrap().write_folder(&folder).unwrap();
    fs::remove_dir_all(folder.path().join("jobs/team/jobs/a")).unwrap();
    fs::create_dir(folder.path().join("target")).unwrap();
    fs::write(folder.path().join("target/x.xml"), job("x", "true").config().to_xml()).unwrap();

    let plan = controller.plan_with(&Definitions::builder("").read_folder(&folder).build().unwrap(), &deleting()).await;
    assert!(plan.is_empty() && plan.warnings().len() == 3, "{plan}");
    assert!(plan.to_string().contains("jobs/team/jobs/a/config.xml is missing"), "{plan}");
    for inside in ["jobs/team", "jobs/other/config.xml", "jobs"] {
        let part = Definitions::builder("us").read_folder(folder.path().join(inside)).build().unwrap();
        let summary = summary(&controller.plan_with(&part, &deleting()).await);
        assert!(
            summary.iter().all(|change| !change.contains("other") && !change.contains("target")),
            "{inside}: {summary:?}"
        );
    }
}

#[tokio::test]
async fn a_rename_does_not_stand_in_the_way_of_the_views_and_jobs_that_name_it() {
    let controller = Controller::start().await;
    let all = |name: &str, more: &[&str]| {
        let view = list_view("V").jobs([name].iter().chain(more).copied());
        let upstream = job("up", &more.join(" ")).publisher(downstream(name));
        defined![job(name, "true").previously("old"), job("extra", "true"), view, upstream]
    };
    controller.sync(&all("old", &[])).await;
    assert_eq!(controller.sync(&all("new", &["extra"])).await, ["rename new", "update up", "update V"]);
}

#[tokio::test]
async fn too_many_deletions_are_all_refused() {
    let controller = with_team().await;
    let less = defined![job("other", "two")];
    let plan = controller.plan_with(&less, &deleting().max_deletes(2)).await;
    assert_eq!(summary(&plan), ["update other", "!delete team/a", "!delete team/b", "!delete team"]);
    assert_eq!(plan.apply().await.steps()[1].refusal_kind(), Some(RefusalKind::TooManyDeletes));
    assert_eq!(controller.sync_with(&less, &deleting().max_deletes(3)).await.len(), 3);
}

#[tokio::test]
async fn a_name_that_fits_several_items_is_refused_and_a_copy_in_another_case_is_not_pruned() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("f"), job("f/api", "true")]).await;
    if controller.jenkins.job("f/api").copy_to("f/API").await.is_err() {
        // A folder that Jenkins has saved and loaded again ignores letter case.
        return assert!(controller.is_real());
    }
    assert_eq!(controller.sync_with(&defined![folder("f"), job("f/api", "two")], &deleting()).await, ["update f/api"]);
    assert_eq!(summary(&controller.plan(&defined![folder("f"), job("f/Api", "true")]).await), ["!conflict f/Api"]);
    assert_eq!(controller.sync_with(&defined![folder("f")], &deleting()).await, [""; 0]);
}

#[tokio::test]
async fn ignoring_what_exists_neither_renames_it_nor_makes_it_anew() {
    let controller = with_team().await;
    assert_eq!(controller.sync_with(&platform(), &deleting().ignore_existing(true).force(true)).await, [""; 0]);
    assert_eq!(controller.item_paths(), ["other", "team", "team/a", "team/b"]);
}

#[tokio::test]
async fn a_replacement_is_tried_out_disabled_under_another_name_before_the_old_job_is_deleted() {
    let controller = Controller::mock().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.inject(Fault::status(500).always().on("POST", "doDelete"));
    let consent = Options::default().allow_replace(true);
    assert!(!controller.plan_with(&defined![pipeline("a")], &consent).await.apply().await.is_success());
    let trial = controller.xml("a.sync-trial");
    assert!(trial.contains("<flow-definition") && trial.contains("<disabled>true"), "{trial}");
    assert!(controller.xml("a").contains("<project>"));

    controller.clear_faults();
    controller.sync_with(&defined![pipeline("a")], &consent).await;
    assert_eq!(controller.item_paths(), ["a"]);
}

#[tokio::test]
async fn the_trial_stays_when_the_old_job_was_deleted_and_the_reply_is_lost() {
    let controller = Controller::mock().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.inject(Fault::disconnect().after_effect().on("POST", "doDelete"));
    let consent = Options::default().allow_replace(true);
    assert!(!controller.plan_with(&defined![pipeline("a")], &consent).await.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["a.sync-trial"]);

    controller.sync(&defined![pipeline("a")]).await;
    assert_eq!(controller.item_paths(), ["a"]);
}

#[tokio::test]
async fn a_replaced_job_keeps_its_place_in_a_view_as_the_view_spelled_it() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("API", "true"), list_view("V").job("api")]).await;
    let replaced = defined![pipeline("API"), list_view("V").job("api")];
    assert_eq!(controller.sync_with(&replaced, &Options::default().allow_replace(true)).await, ["replace API"]);
}

#[tokio::test]
async fn a_replaced_job_keeps_its_place_in_a_section_and_under_a_new_name() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), list_view("Ours").job("a")]).await;
    controller.add_view("Theirs", ListView::default().job("a").to_xml());
    let sections = SectionedView::default().section(list_section("Without")).section(list_section("With").job("a"));
    controller.add_view("Sections", sections.to_xml());
    let consent = Options::default().allow_replace(true);
    let in_place = defined![pipeline("a"), list_view("Ours").job("a")];
    let renamed = defined![freestyle("b").previously("a"), list_view("Ours").job("b")];
    for (definitions, name) in [(in_place, "a"), (renamed, "b")] {
        controller.sync_with(&definitions, &consent).await;
        for view in ["Ours", "Theirs", "Sections"] {
            let xml = controller.view_config_xml(view).unwrap();
            assert_eq!(xml.matches(&format!("<string>{name}</string>")).count(), 1, "{xml}");
        }
    }
}

#[tokio::test]
async fn a_replaced_job_is_never_taken_out_of_someone_s_view_without_a_word() {
    let controller = Controller::mock().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.add_view("Theirs", ListView::default().job("a").to_xml());
    let consent = Options::default().allow_replace(true);
    let apply = async |definitions, fault: Fault| {
        let plan = controller.plan_with(&definitions, &consent).await;
        controller.inject(fault);
        let report = plan.apply().await.to_string();
        controller.clear_faults();
        report
    };
    apply(defined![pipeline("a")], Fault::status(503).always().on("GET", "view/Theirs/config.xml")).await;
    assert!(controller.xml("a").contains("<project>"));

    let report = apply(defined![pipeline("a")], Fault::status(503).on("POST", "addJobToView")).await;
    assert!(report.contains(r#"it was in the view "Theirs", and was not put back"#), "{report}");

    controller.jenkins.view("Theirs").add_job("a").await.unwrap();
    let report = apply(defined![job("a", "true")], Fault::status(503).on("POST", "createItem").nth(2)).await;
    assert!(report.contains(r#"check that it is still in the views "Theirs""#), "{report}");
}

#[tokio::test]
async fn a_replacement_warns_of_a_view_that_the_account_may_not_configure() {
    use Permission::*;
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.add_view("Theirs", ListView::default().job("a").to_xml());
    let account = controller.account("replacer", &[JobRead, JobCreate, JobConfigure, JobDelete]).await;
    let replacing = plan(&defined![pipeline("a")], &account, &Options::default().allow_replace(true)).await.unwrap();
    let report = replacing.apply().await;
    assert!(report.is_success() && report.steps()[0].warnings().len() == 1, "{report}");
    assert!(report.steps()[0].warnings()[0].contains(r#""Theirs""#), "{report}");
}

#[tokio::test]
async fn a_pull_leaves_a_trial_behind_and_an_item_with_a_trial_s_name_stops_the_replacement() {
    let controller = Controller::mock().await;
    controller.sync(&defined![job("a", "true")]).await;
    controller.inject(Fault::disconnect().after_effect().on("POST", "createItem"));
    let consent = Options::default().allow_replace(true);
    assert!(!controller.plan_with(&defined![pipeline("a")], &consent).await.apply().await.is_success());
    assert_eq!(controller.item_paths(), ["a", "a.sync-trial"]);
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap();
    assert_eq!(pulled.left_behind, ["what an interrupted replacement has left: a.sync-trial"]);
    assert_eq!(controller.sync(&pulled.definitions).await, ["delete a.sync-trial"]);

    controller.add_item("a.sync-trial", Freestyle::default().to_xml());
    let report = controller.plan_with(&defined![pipeline("a")], &consent).await.apply().await;
    assert!(report.to_string().contains("that name is taken") && controller.item_paths().len() == 2, "{report}");
}

#[tokio::test]
async fn replacements_count_towards_the_most_deletions() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), job("b", "true")]).await;
    let options = deleting().allow_replace(true).max_deletes(1);
    assert_eq!(summary(&controller.plan_with(&defined![pipeline("a")], &options).await), ["!replace a", "!delete b"]);
}

#[tokio::test]
async fn definitions_that_are_declared_a_part_prune_only_within_it() {
    let controller = with_team().await;
    let part = Definitions::builder("us").part(["^team(/|$)"]).add(folder("team")).add(job("team/a", "true"));
    assert_eq!(controller.sync_with(&part.build().unwrap(), &deleting()).await, ["delete team/b"]);
}
