//! What users have stored must open in every later release. The files under `tests/formats` are never edited: a new
//! format gets a folder of its own, and the tests here stay.

use std::{fs, path::PathBuf};

use jenkins_client::Jenkins;
use jenkins_dsl::prelude::*;
use jenkins_mock::MockJenkins;
use jenkins_sync::{Options, Prune, SavedPlan, Servers, ServersFile, plan};

fn stored(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/formats/1").join(name)
}

fn text(name: &str) -> String {
    fs::read_to_string(stored(name)).unwrap()
}

/// A controller with the items of `controller/`, which have ownership lines.
async fn controller() -> (MockJenkins, Servers) {
    let mock = MockJenkins::start().await;
    for name in ["team", "paused", "gone"] {
        mock.add_item(name, text(&format!("controller/{name}.xml"))).unwrap();
    }
    let servers = Jenkins::builder(mock.url()).build().unwrap().into();
    (mock, servers)
}

fn current() -> Definitions {
    Definitions::builder("platform-ci").add(folder("team")).add(freestyle("paused").queue_build()).build().unwrap()
}

#[test]
fn a_definitions_folder() {
    let definitions = Definitions::builder("").read_folder(stored("definitions")).build().unwrap();
    let [job, view] = definitions.entries() else { panic!("{definitions:?}") };
    assert_eq!(
        (definitions.owner(), job.path().as_str(), view.path().as_str()),
        ("platform-ci", "theirs/api", "theirs/Jobs")
    );
    assert!(job.queues_build() && job.previous_paths()[0].as_str() == "theirs/old-api");
    assert_eq!(definitions.config_files()[0].text("content").unwrap(), "a=1");
    assert_eq!(
        (definitions.user_content()[0].path(), definitions.user_content()[0].bytes()),
        ("notes/a.txt", &b"hello\n"[..])
    );

    let on = |server| {
        definitions
            .for_server(server, None)
            .entries()
            .iter()
            .map(|job| format!("{} {}", job.path(), job.config().text("jdk").unwrap()))
            .collect::<Vec<_>>()
    };
    assert_eq!([on("prod"), on("lab")], [["theirs/api 17"], ["theirs/api-lab 21"]]);
}

#[test]
fn a_configuration_as_json() {
    assert_eq!(AnyComponent::from_json(text("job.json")).unwrap().to_xml(), text("job.xml"));
}

#[test]
fn a_servers_file() {
    let file = ServersFile::read(stored("servers.toml")).unwrap();
    assert_eq!(
        (file.default_server(), Vec::from_iter(file.names())),
        (Some("prod"), vec!["lab", "old", "open", "other", "prod"])
    );
    let servers = file.connect(|name| name == "open", |_| None).unwrap();
    assert_eq!(servers.iter().next().unwrap().1.url().as_str(), "https://open.example.com/jenkins/");
}

#[tokio::test]
async fn ownership_lines() {
    let (mock, servers) = controller().await;
    assert!(
        plan(&current(), &servers, &Options::default().prune(Prune::Delete)).await.unwrap().apply().await.is_success()
    );
    assert_eq!(mock.item_paths(), ["paused", "team"]);
    // `parts` said that the definition had disabled the job and had held the view, and `build` that one was owed.
    assert_eq!(mock.builds("paused").len(), 1);
    assert!(mock.view_config_xml("team/Ours").is_none() && mock.view_config_xml("team/Theirs").is_some());
}

#[tokio::test]
async fn a_saved_plan() {
    let (mock, servers) = controller().await;
    let saved = SavedPlan::from_json(text("plan.json").replace("https://ci.example.com", mock.url())).unwrap();
    let plan = saved.restore(&current(), &servers).await.unwrap();
    let changes: Vec<_> =
        plan.changes().map(|change| format!("{} {} {:?}", change.action(), change.path(), change.refusal())).collect();
    assert_eq!(changes, ["update team None", "update paused None", "delete gone None", "build paused None"]);
}

#[tokio::test]
async fn a_saved_plan_of_format_1_cannot_create() {
    let mock = MockJenkins::start().await;
    let servers = Jenkins::builder(mock.url()).build().unwrap().into();
    let stored = text("plan.json").replace("https://ci.example.com", mock.url());
    let mut json: serde_json::Value = serde_json::from_str(&stored).unwrap();
    // The update of `paused` as a create, whose digest is the half that stands for the definition.
    let change = &mut json["changes"][1];
    change["basis"] = change["basis"].as_str().unwrap()[..16].into();
    (change["action"], change["differences"]) = ("create".into(), serde_json::json!([]));
    let plan = SavedPlan::from_json(json.to_string()).unwrap().restore(&current(), &servers).await.unwrap();
    let refusal = plan.changes().find(|change| change.path() == "paused").unwrap().refusal().unwrap();
    assert!(refusal.contains("a plan of format 1 does not record"), "{refusal}");
}

mod format_2 {
    use jenkins_dsl::EntryKind;

    use super::*;

    fn stored(name: &str) -> PathBuf {
        super::stored("../2").join(name)
    }

    #[test]
    fn a_partial_folder_with_a_promotion_and_an_encrypted_secret() {
        let definitions = Definitions::builder("").read_folder(stored("definitions")).build().unwrap();
        let [job, promotion] = definitions.entries() else { panic!("{definitions:?}") };
        assert_eq!((promotion.kind(), promotion.path().as_str()), (EntryKind::Promotion, "release/staged"));
        assert!(job.encrypted_by().iter().eq(["2e0e6628d66f10df"]));
        assert!(definitions.part().unwrap().iter().eq(["^release"]));
        assert_eq!(definitions.warnings(), []);
    }

    #[tokio::test]
    async fn a_saved_plan_and_a_line_that_lists_grants() {
        let mock = MockJenkins::start().await;
        for name in ["api", "gone"] {
            mock.add_item(name, fs::read_to_string(stored(&format!("controller/{name}.xml"))).unwrap()).unwrap();
        }
        let servers = Jenkins::builder(mock.url()).build().unwrap().into();
        let definitions = Definitions::builder("platform-ci").read_folder(stored("planned")).build().unwrap();
        let saved = fs::read_to_string(stored("plan.json")).unwrap().replace("https://ci.example.com", mock.url());
        let report = SavedPlan::from_json(saved).unwrap().restore(&definitions, &servers).await.unwrap().apply().await;
        assert!(report.is_success(), "{report}");
        assert_eq!(mock.item_paths(), ["api", "new"]);
        let api = mock.config_xml("api").unwrap();
        assert_eq!(["kept", "by-hand", "dropped"].map(|user| api.contains(user)), [true, true, false]);
    }
}
