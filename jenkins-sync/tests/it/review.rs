//! A plan says all that it will do, and does no more than it said.

use std::sync::{Arc, Mutex};

use jenkins_sync::{
    Detail, Filter, Options, RefusalKind, SavedPlan,
    jenkins_dsl::{jenkins_model::xml::Limits, prelude::*},
    plan_retire,
};

use crate::support::{Controller, defined, deleting, job, summary};

async fn restored(controller: &Controller, json: &str, definitions: &Definitions) -> Vec<String> {
    summary(&SavedPlan::from_json(json).unwrap().restore(definitions, &controller.servers()).await.unwrap())
}

#[tokio::test]
async fn a_saved_plan_is_refused_for_an_edit_of_an_attribute_or_of_a_step_s_place() {
    let controller = Controller::start().await;
    let deploy = |target: &str| {
        raw(format!(r#"<hudson.tasks.Shell target="{target}"><command>go</command></hudson.tasks.Shell>"#))
    };
    let after = |target| defined![maven_job("a").post_step(deploy(target))];
    for action in ["create", "update"] {
        let json = controller.plan(&after("staging")).await.save().to_json();
        assert_eq!(restored(&controller, &json, &after("staging")).await, [format!("{action} a")]);
        for edited in [after("prod"), defined![maven_job("a").pre_step(deploy("staging"))]] {
            assert_eq!(restored(&controller, &json, &edited).await, [format!("!{action} a")]);
        }
        assert!(controller.plan(&defined![maven_job("a")]).await.apply().await.is_success());
    }
}

#[tokio::test]
async fn a_saved_plan_does_not_do_what_it_refused_nor_remove_without_the_successor_that_it_showed() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("old", "make"), job("stays", "make")]).await;
    let new = |secret: Secret| defined![job("new", "make").auth_token(secret), job("stays", "make")];
    let json = controller.plan(&new(Secret::redacted())).await.save().to_json();
    assert_eq!(restored(&controller, &json, &new("t0ken".into())).await, ["!create new"]);

    let json = controller.plan_with(&new("t0ken".into()), &deleting()).await.save().to_json();
    assert_eq!(restored(&controller, &json, &defined![job("stays", "make")]).await, ["!delete old"]);
}

#[tokio::test]
async fn a_removal_says_what_goes_with_it() {
    let controller = Controller::start().await;
    let team = folder("team").property(folder_credentials().credential(username_password("deploy", "me", "pw")));
    controller.sync(&defined![team, job("team/a", "true"), job("team/b", "true"), job("stays", "true")]).await;
    ["team/a", "team/a", "team/b"].iter().for_each(|path| controller.run_build(path));
    let plan = controller.plan_with(&defined![job("stays", "true")], &deleting()).await;
    let losses: Vec<_> = plan.changes().map(|change| change.losses().join(", ")).collect();
    assert_eq!(losses, ["2 builds", "1 build", "2 items, 3 builds, the credential \"deploy\""]);
}

#[tokio::test]
async fn a_multibranch_project_goes_with_its_branches() {
    let controller = Controller::mock().await;
    controller.sync(&defined![multibranch("app")]).await;
    ["main", "next"].iter().for_each(|branch| drop(controller.add_branch("app", branch)));
    controller.run_build("app/main");
    let plan = plan_retire("us", ["app"], &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(plan.changes().next().unwrap().losses(), ["2 branch jobs", "1 build"]);
}

#[tokio::test]
async fn a_create_names_its_kind_and_on_request_its_content_without_secrets() {
    let controller = Controller::start().await;
    let plan = controller.plan(&defined![job("a", "make test").auth_token("s3cret"), list_view("V")]).await;
    assert!(
        plan.to_string().contains("+ create a\n    (kind: freestyle)\n+ create view V\n    (kind: list view)\n"),
        "{plan}"
    );
    let verbose = plan.to_text(Detail::Content);
    assert!(
        verbose.contains("command: make test")
            && !verbose.contains("s3cret")
            && !plan.to_string().contains("make test")
    );
}

#[tokio::test]
async fn what_is_ours_and_no_longer_defined_is_mentioned_without_pruning() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make"), folder("old"), job("old/b", "make"), list_view("V")]).await;
    let plan = controller.plan(&defined![job("a", "make")]).await;
    assert_eq!(plan.servers()[0].undefined(), ["old/b", "view V", "old"]);
    assert!(plan.is_empty() && plan.to_string().contains("\"us\" no longer defines old/b, view V, old"), "{plan}");
}

#[tokio::test]
async fn a_masked_value_that_changed_says_so() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "CACHE_TOKEN=v1\nmake")]).await;
    let plan = controller.plan(&defined![job("a", "CACHE_TOKEN=v2\nmake")]).await;
    assert!(plan.to_string().contains("a masked value") && !plan.to_string().contains("v2"), "{plan}");
    assert!(plan.save().to_json().contains("\"masks_a_change\": true"));
}

#[tokio::test]
async fn a_filter_or_a_name_that_matches_nothing_is_a_warning() {
    let controller = Controller::start().await;
    let definitions = defined![job("gateway", "make")];
    controller.sync(&definitions).await;
    let warnings = async |pattern: &str| {
        controller
            .plan_with(&definitions, &Options::default().filter(pattern.parse::<Filter>().unwrap()))
            .await
            .warnings()
            .len()
    };
    assert_eq!((warnings("nosuch").await, warnings("gate").await), (1, 0));
    let plan = plan_retire("us", ["gatewya", "gateway"], &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(plan.warnings(), ["there is no item or view \"gatewya\" to retire; check the name"]);
}

#[tokio::test]
async fn markdown_keeps_a_user_s_text_as_text() {
    let controller = Controller::mock().await;
    let granting = |user: &str| authorization().user(user, "hudson.model.Item.Read");
    controller.sync(&defined![job("a `b` _c_", "one").property(granting("x"))]).await;
    controller
        .tamper(
            "a `b` _c_",
            "<permission>",
            "<permission>USER:hudson.model.Item.Read:@all&lt;img&gt;</permission><permission>",
        )
        .await;
    let plan = controller.plan(&defined![job("a `b` _c_", "one\n```\n# heading").property(granting("x"))]).await;
    let markdown = plan.to_markdown(Detail::Changes);
    assert!(markdown.contains("- **update** `` a `b` _c_ ``\n\n  ````diff\n"), "{markdown}");
    assert!(markdown.contains("\n  + ```\n  + # heading\n  ````\n"), "{markdown}");
    assert!(markdown.contains(" `USER:hudson.model.Item.Read:@all<img>` "), "{markdown}");
}

#[tokio::test]
async fn reading_reports_its_progress_and_obeys_the_limits() {
    let controller = Controller::start().await;
    let definitions = defined![job("a", "make"), job("b", &"long ".repeat(1000))];
    controller.sync(&definitions).await;
    let seen = Arc::new(Mutex::new(Vec::new()));
    let listener = Arc::clone(&seen);
    let options = Options::default().on_read(move |read| listener.lock().unwrap().push((read.done, read.total)));
    let plan = controller.plan_with(&definitions, &options.limits(Limits::default().max_size(4000))).await;
    assert_eq!(*seen.lock().unwrap(), [(1, 2), (2, 2)]);
    assert_eq!(plan.changes().map(|change| change.refusal_kind()).collect::<Vec<_>>(), [Some(RefusalKind::Unreadable)]);
}

#[tokio::test]
async fn folders_that_cannot_concern_a_plan_are_not_listed() {
    let controller = Controller::mock().await;
    let definitions =
        defined![folder("team"), folder("team/inner"), job("team/inner/a", "make"), multibranch("team/app")];
    controller.sync(&definitions).await;
    controller.add_job("theirs/deep/a");
    let listed = async |options: Options| {
        controller.forget_requests().await;
        assert!(controller.plan_with(&definitions, &options).await.is_empty());
        let requests = controller.requests().await;
        let levels =
            |request: &jenkins_mock::Request| request.parameter("tree").map_or(0, |tree| tree.matches("views").count());
        assert!(requests.iter().all(|request| levels(request) <= 1));
        let listings = requests.iter().filter(|request| levels(request) == 1);
        listings.map(|request| request.path().trim_end_matches("/api/json").to_owned()).collect::<Vec<_>>()
    };
    let ours = ["", "/job/team", "/job/team/job/inner"];
    assert_eq!(listed(Options::default()).await, ours);
    assert_eq!(listed(deleting().filter("^team(/|$)".parse::<Filter>().unwrap())).await, ours);
}

#[tokio::test]
async fn a_saved_plan_is_not_stopped_by_a_changed_secret() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("old", "true")]).await;
    let with = |secret: &str| defined![job("new", "true").parameter(password_param("P").default_value(secret))];
    let saved = async |secret| controller.plan_with(&with(secret), &deleting()).await.save().to_json();
    let json = saved("first").await;
    assert_eq!(saved("second").await, json);

    let plan = SavedPlan::from_json(json).unwrap().restore(&with("second"), &controller.servers()).await.unwrap();
    assert!(plan.apply().await.is_success());
    assert!(controller.item_paths() == ["new"] && controller.decrypted_xml("new").contains(">second<"));
}

#[tokio::test]
async fn a_saved_plan_does_not_delete_a_job_that_has_built_since() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), folder("f"), job("f/busy", "true"), job("idle", "true")]).await;
    let less = defined![job("a", "true")];
    let saved = controller.plan_with(&less, &deleting()).await.save();
    controller.run_build("f/busy");
    assert!(!saved.restore(&less, &controller.servers()).await.unwrap().apply().await.is_success());
    assert_eq!(controller.item_paths(), ["a", "f", "f/busy"]);
}

#[tokio::test]
async fn of_a_saved_limit_on_deletions_and_a_new_one_the_lower_holds() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), job("old", "true")]).await;
    let less = defined![job("a", "true")];
    for (then, now, expected) in [(1, 1, "delete old"), (1, 0, "!delete old"), (0, 1, "!delete old")] {
        let saved = controller.plan_with(&less, &deleting().max_deletes(then)).await.save();
        let plan = saved.restore_with(&less, &controller.servers(), &Options::default().max_deletes(now)).await;
        assert_eq!(summary(&plan.unwrap()), [expected]);
    }
}

#[tokio::test]
async fn deleting_a_job_with_promotions_mentions_those_that_are_switched_off() {
    let controller = Controller::start().await;
    let promoted = Definitions::builder("us").extend(crate::backup::promoted("api", "star-gold"));
    controller.sync(&promoted.build().unwrap()).await;
    let plan = plan_retire("us", ["api"], &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(
        plan.changes().next().unwrap().losses(),
        ["the promotion \"to prod\"", "any promotion that is switched off, which Jenkins does not show"]
    );
}
