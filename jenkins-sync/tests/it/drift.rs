//! No false drift, and no missed drift.

use jenkins_mock::{MockJenkins, Resave};
use jenkins_sync::jenkins_dsl::prelude::*;
use proptest::{prelude::*, test_runner::RngSeed};

use crate::support::{Controller, defined, deleting, job, summary};

fn rich() -> Definition<Freestyle> {
    job("api", "make\r\ntest")
        .scm(git("/srv/git/api.git").branch("*/main"))
        .parameter(password_param("KEY").default_value("s3cret"))
        .auth_token("t0ken")
        .publisher(junit("*.xml"))
        .publisher(mailer("team@example.com"))
}

#[tokio::test]
async fn saving_again_with_other_plugin_versions_is_no_change_and_costs_no_write() {
    for resave in [Resave::AtOnce, Resave::AtNextSave] {
        let controller = Controller::on(MockJenkins::builder().resave(resave).start().await);
        let definitions = defined![
            rich(),
            folder("team"),
            list_view("team/V").job("b").job("A"),
            pipeline("p").trigger(cron("@daily"))
        ];
        controller.sync(&definitions).await;
        ["api", "team", "p"].iter().for_each(|path| controller.save_item(path));
        controller.tamper("api", "plugin=\"git@", "plugin=\"git@99.").await;
        controller.forget_requests().await;
        assert_eq!(controller.sync(&definitions).await, [""; 0]);
        assert_eq!(controller.writes().await, 0);
    }
}

#[tokio::test]
async fn an_encrypted_secret_is_said_not_to_be_compared() {
    let controller = Controller::start().await;
    controller.sync(&defined![rich()]).await;
    controller.save_item("api");
    assert!(!controller.xml("api").contains("s3cret"));
    assert!(controller.plan(&defined![rich()]).await.to_string().contains("secrets of 1 unchanged were not compared"));
}

#[tokio::test]
async fn each_edit_of_the_definition_is_a_change() {
    let edits: [fn(&mut Freestyle); 6] = [
        |job| job.steps.push(shell("more").into()),
        |job| job.steps.clear(),
        |job| job.steps[0] = shell("other").into(),
        |job| job.publishers.reverse(),
        |job| job.properties.clear(),
        |job| job.auth_token = None,
    ];
    let controller = Controller::start().await;
    for edit in edits {
        controller.sync(&defined![rich()]).await;
        assert_eq!(controller.sync(&defined![rich().edit(edit)]).await, ["update api"]);
    }
}

#[tokio::test]
async fn each_edit_on_the_server_is_a_change() {
    let step = "<builders><hudson.tasks.Shell><command>theirs</command></hudson.tasks.Shell>";
    let controller = Controller::start().await;
    for (from, to) in [
        ("<builders>", step),
        ("make", "rake"),
        ("<canRoam>", "<jdk>8</jdk><canRoam>"),
        ("<canRoam>", "<customWorkspace>x</customWorkspace><canRoam>"),
    ] {
        controller.sync(&defined![rich()]).await;
        controller.tamper("api", from, to).await;
        assert_eq!(controller.sync(&defined![rich()]).await, ["update api"], "{to}");
    }
}

#[tokio::test]
async fn what_a_run_records_is_no_change_and_is_kept_on_update() {
    let controller = Controller::start().await;
    controller.sync(&defined![pipeline("p").script("one")]).await;
    controller.run_build("p");
    let recorded = "<actions><org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobAction/></actions>";
    controller.tamper("p", "<description>", &format!("{recorded}<description>")).await;
    assert!(controller.plan(&defined![pipeline("p").script("one")]).await.is_empty());
    assert_eq!(controller.sync(&defined![pipeline("p").script("two")]).await, ["update p"]);
    assert!(controller.xml("p").contains("DeclarativeJobAction") && controller.build_count("p") == 1);
}

#[tokio::test]
async fn a_branch_source_keeps_the_id_that_the_server_gave_it() {
    let controller = Controller::mock().await;
    let project = |urls: &[&str]| urls.iter().fold(multibranch("app"), |project, url| project.source(git_source(*url)));
    controller.sync(&defined![project(&["one.git"])]).await;
    controller.tamper("app", "<id>1</id>", "<id>made-up</id>").await;
    assert_eq!(controller.sync(&defined![project(&["new.git", "one.git"])]).await, ["update app"]);
    let saved = Multibranch::from_xml(controller.xml("app")).unwrap();
    assert_eq!(saved.sources.entries[1].source.text("id").unwrap(), "made-up");
}

#[tokio::test]
async fn names_that_differ_only_in_case_are_one_item() {
    let controller = Controller::start().await;
    controller.sync(&defined![folder("TEAM"), job("TEAM/DEPLOY", "one")]).await;
    let definitions = defined![folder("Team"), job("Team/Deploy", "two"), job("Team/new", "two")];
    assert_eq!(controller.sync_with(&definitions, &deleting()).await, ["update Team/Deploy", "create Team/new"]);
    assert_eq!(controller.item_paths(), ["TEAM", "TEAM/DEPLOY", "TEAM/new"]);
}

#[tokio::test]
async fn a_description_saved_in_a_browser_keeps_its_owner() {
    let controller = Controller::start().await;
    let definitions = defined![job("a", "make").description("Ours")];
    controller.sync(&definitions).await;
    controller.tamper("a", "Ours\n\n", "Ours&#xd;\n&#xd;\n").await;
    assert!(controller.plan(&definitions).await.is_empty());
    assert_eq!(
        summary(&controller.plan_with(&defined![job("b", "make")], &deleting()).await),
        ["create b", "delete a"]
    );
}

/// For each of a few paths: nothing, or one of a few definitions.
fn definitions_of(choices: &[u8]) -> (Definitions, Vec<String>) {
    let (mut builder, mut paths) = (Definitions::builder("us"), Vec::<String>::new());
    for (path, choice) in ["a", "a/b", "a/b/c", "a/d", "e", "e/f"].into_iter().zip(choices) {
        let is_folder = matches!(path, "a" | "a/b" | "e");
        if *choice == 0 || path.rsplit_once('/').is_some_and(|(parent, _)| !paths.iter().any(|known| known == parent)) {
            continue;
        }
        paths.push(path.into());
        builder = match (is_folder, choice) {
            (true, 1) => builder.add(folder(path)),
            (true, _) => {
                builder.add(folder(path).display_name(format!("v{choice}"))).add(list_view(format!("{path}/V{choice}")))
            }
            (_, 1) => builder.add(pipeline(path).script("echo")),
            (_, 2) => builder.add(job(path, "two").disabled(true)),
            _ => builder.add(job(path, "three").queue_build()),
        };
    }
    (builder.build().unwrap(), paths)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_sequence_of_definitions_converges(sequence in prop::collection::vec(prop::collection::vec(0..4_u8, 6), 4)) {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let controller = Controller::start().await;
            for (definitions, paths) in sequence.iter().map(|choices| definitions_of(choices)) {
                controller.sync_with(&definitions, &deleting().allow_replace(true).allow_empty(true)).await;
                assert_eq!(controller.item_paths(), paths);
            }
        });
    }
}

#[tokio::test]
async fn a_changed_secret_is_sent_only_with_force() {
    let controller = Controller::start().await;
    let with = |secret: &str| defined![job("a", "make").parameter(password_param("P").default_value(secret))];
    controller.sync(&with("first")).await;
    controller.save_item("a");
    assert_eq!(controller.sync(&with("second")).await, [""; 0]);
    assert!(controller.decrypted_xml("a").contains(">first<"));
    controller.sync_with(&with("second"), &jenkins_sync::Options::default().force(true)).await;
    assert!(controller.decrypted_xml("a").contains(">second<"));
}
