//! `ls`, `build`, `logs` and `delete`.

use jenkins_dsl::prelude::{Component, freestyle, string_param};
use jenkins_mock::{BuildResult, BuildScript, MockJenkins};

use crate::support::Shell;

async fn controller() -> (MockJenkins, Shell) {
    let mock = MockJenkins::start().await;
    mock.add_item("team/api", freestyle("api").parameter(string_param("TARGET", "dev")).config().to_xml()).unwrap();
    let shell = Shell::on(mock.url());
    (mock, shell)
}

#[tokio::test]
async fn ls_lists_a_folder_or_everything() {
    let (_mock, shell) = controller().await;
    assert_eq!(
        [shell.ok(&["ls"]), shell.ok(&["ls", "team"]), shell.ok(&["ls", "-r"])],
        ["team\n", "team/api\n", "team\nteam/api\n"]
    );
    assert_eq!(shell.run(&["ls", "team", "--json"]).json()[0]["kind"], "freestyle");
    assert_eq!(shell.run(&["ls", "nowhere"]).code, 2);
}

#[tokio::test]
async fn build_waits_follows_and_exits_with_1_unless_it_succeeds() {
    let (mock, shell) = controller().await;
    mock.script_next_build("team/api", BuildScript::new().log("héllo\n"));
    assert!(shell.ok(&["build", "team/api", "-p", "TARGET=a=b", "--follow"]).contains("héllo\n"));
    assert!(format!("{:?}", mock.builds("team/api")[0].parameters).contains("a=b"));

    mock.script_builds("team/api", BuildScript::new().result(BuildResult::Unstable));
    let ran = shell.run(&["build", "team/api", "--wait", "--json"]);
    assert_eq!((ran.code, &ran.json()["result"], &ran.json()["number"]), (1, &"UNSTABLE".into(), &2.into()));
    assert!(shell.ok(&["build", "team/api"]).starts_with("Queued team/api"));
    assert!(
        shell.ok(&["logs", "team/api", "1"]).contains("héllo\n")
            && !shell.ok(&["logs", "team/api", "--follow"]).contains("héllo")
    );

    let ran = shell.run(&["build", "team/api", "-p", "TRAGET=x"]);
    assert!(ran.code == 2 && ran.err.contains("TRAGET"), "{ran:#?}");
    mock.hold_queue();
    assert!(shell.run(&["build", "team/api", "--wait", "--timeout", "0"]).err.contains("gave up waiting"));
}

#[tokio::test]
async fn delete_removes_items_and_views_and_goes_on_after_a_failure() {
    let (mock, shell) = controller().await;
    mock.add_view("team/V", "<hudson.model.ListView/>").unwrap();
    let ran = shell.run(&["delete", "missing", "team/api", "team/V"]);
    assert_eq!((ran.code, ran.out.as_str()), (2, "Deleted team/api\nDeleted view team/V\n"));
    assert!(ran.err.contains("\"missing\"") && mock.item_paths() == ["team"], "{ran:#?}");
}
