//! Several servers, and the file that lists them.

use jenkins_mock::{Fault, MockJenkins};
use jenkins_sync::{ErrorKind, Options, Servers, ServersFile, jenkins_dsl::prelude::*, plan};

use crate::support::{Controller, defined, job};

fn spread() -> Definitions {
    let both =
        job("both", "make").server_with("lab", |job| job.named("both-lab").label("lab")).server("prod").label("prod");
    defined![job("plain", "make"), job("lab-only", "make").server("lab"), both]
}

#[tokio::test]
async fn an_item_goes_to_its_servers_with_its_name_and_override_there() {
    let (prod, lab) = (Controller::mock().await, Controller::mock().await);
    let servers =
        Servers::new().with("prod", prod.jenkins.clone()).with("lab", lab.jenkins.clone()).default_server("prod");
    // Through a folder, so that the folder is shown to keep all of it.
    let folder = tempfile::tempdir().unwrap();
    spread().write_folder(&folder).unwrap();
    let definitions = Definitions::builder("").read_folder(&folder).build().unwrap();
    assert!(plan(&definitions, &servers, &Options::default()).await.unwrap().apply().await.is_success());

    assert_eq!(
        (prod.item_paths(), lab.item_paths()),
        (vec!["both".into(), "plain".into()], vec!["both-lab".into(), "lab-only".into()])
    );
    assert!(prod.xml("both").contains("<assignedNode>prod<") && lab.xml("both-lab").contains("<assignedNode>lab<"));
    assert!(plan(&spread(), &servers, &Options::default()).await.unwrap().is_empty());
}

#[tokio::test]
async fn a_server_that_is_down_is_named_and_the_others_complete() {
    let (prod, lab) = (Controller::mock().await, Controller::mock().await);
    prod.inject(Fault::status(503).always());
    let servers =
        Servers::new().with("prod", prod.jenkins.clone()).with("lab", lab.jenkins.clone()).default_server("prod");
    let report = plan(&spread(), &servers, &Options::default()).await.unwrap().apply().await;
    assert!(!report.is_success() && report.to_string().starts_with("failed: server prod: "), "{report}");
    assert_eq!(lab.item_paths().len(), 2);
    assert!(plan(&spread(), &servers.only(|name| name == "lab"), &Options::default()).await.unwrap().is_empty());
}

#[tokio::test]
async fn an_unknown_server_or_a_missing_default_stops_the_run() {
    let one = Controller::mock().await;
    let refusal =
        |servers: Servers| async move { plan(&spread(), &servers, &Options::default()).await.unwrap_err().to_string() };
    assert!(refusal(one.servers()).await.contains("no server named \"lab\""));
    assert!(
        refusal(Servers::new().with("prod", one.jenkins.clone()).with("lab", one.jenkins.clone()))
            .await
            .contains("name a default")
    );
    assert_eq!(one.request_count(), 0);
}

fn file(text: impl AsRef<[u8]>) -> jenkins_sync::Result<ServersFile> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("servers.toml"), text).unwrap();
    ServersFile::read(folder.path().join("servers.toml"))
}

#[tokio::test]
async fn a_secret_comes_from_a_command_a_variable_or_a_question_and_else_is_an_error() {
    let mock = MockJenkins::builder().admin("me", "jenkins-sync").start().await;
    let server = |line: &str| file(format!("[servers.ci]\nurl = \"{}\"\nuser = \"me\"\n{line}", mock.url())).unwrap();
    let signs_in = |servers: Servers| async move { servers.iter().next().unwrap().1.root().list().await.is_ok() };
    // Cargo sets this variable to the name of the package.
    assert!(signs_in(server("token_env = \"CARGO_PKG_NAME\"").connect(|_| true, |_| None).unwrap()).await);
    if cfg!(unix) {
        assert!(
            signs_in(server("password_command = [\"echo\", \"jenkins-sync\"]").connect(|_| true, |_| None).unwrap())
                .await
        );
    }
    let unset = server("password_env = \"A_VARIABLE_THAT_IS_NOT_SET\"");
    assert!(signs_in(unset.connect(|_| true, |_| Some("jenkins-sync".into())).unwrap()).await);
    assert_eq!(unset.connect(|_| true, |_| None).unwrap_err().kind(), ErrorKind::MissingSecret);
    assert!(unset.connect(|_| false, |_| None).is_ok());
}

#[test]
fn a_secret_in_the_file_is_refused_and_not_repeated() {
    let lines = [
        "token = \"hunter2\"",
        "password = hunter2",
        "token_command = \"echo hunter2\"",
        "proxy = \"http://me:hunter2@proxy\"",
    ];
    for line in lines {
        let error = file(format!("[servers.ci]\nurl = \"https://ci.example.com\"\nuser = \"me\"\n{line}"))
            .unwrap_err()
            .to_string();
        assert!(error.contains("servers.toml") && !error.contains("hunter2"), "{error}");
    }
}

#[test]
fn the_file_may_be_saved_as_windows_saves_it() {
    let text = "\u{feff}default = \"ci\"\r\n[servers.ci]\r\n\turl = \"https://ci.example.com\" # ours\r\n";
    for bytes in [text.as_bytes().to_vec(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(file(bytes).unwrap().default_server(), Some("ci"));
    }
}
