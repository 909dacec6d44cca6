use jenkins_dsl::prelude::*;
use jenkins_mock::MockJenkins;
use serde_json::json;

use crate::support::Shell;

const GOOD: &str = "pipeline {\nagent any\ntools { maven 'M3' }\nstages { stage('a') { steps { sh 'make' } } }\n}\n";

#[test]
fn lint_exits_with_1_only_for_an_error() {
    let shell = Shell::new();
    shell.write("warned", GOOD.replace("agent any", "agent any; triggers { cron '61 * * * *' }"));
    shell.write("wrong", GOOD.replace("sh ", "sh scrpt: "));
    assert!(shell.ok(&["lint", "warned"]).contains("warning[cron]"));

    let ran = shell.run(&["lint", "wrong", "--json"]);
    let message = "`sh` has no argument `scrpt`; did you mean `script`?";
    let problem = json!({"severity": "error", "line": 4, "column": 34, "rule": "argument", "message": message});
    assert_eq!((ran.code, ran.json()), (1, json!({"file": "wrong", "problems": [problem]})));

    let ran = shell.run(&["lint", "absent", "wrong"]);
    assert!(ran.code == 2 && ran.err.contains("cannot read absent") && ran.out.contains("sh scrpt: 'make'"));
}

#[test]
fn lint_lets_no_file_steer_the_terminal() {
    let ran = Shell::new().pipe("echo '\x1b[2J' \x1b", &["lint", "-"]);
    assert!(ran.code == 1 && !ran.out.contains('\x1b'));
}

#[test]
fn lint_takes_a_controllers_list() {
    let shell = Shell::new();
    shell.write("Jenkinsfile", GOOD);
    shell.write("steps.tsv", "tool\tmaven\tM4\n");
    assert!(shell.run(&["lint", "Jenkinsfile", "--steps", "steps.tsv"]).out.contains("did you mean `M4`?"));
    assert_eq!(shell.run(&["lint", "Jenkinsfile", "--steps", "Jenkinsfile"]).code, 2);
}

#[tokio::test(flavor = "multi_thread")]
async fn lint_asks_the_controller_only_when_told_to() {
    let mock = MockJenkins::start().await;
    mock.on_lint(|_| vec!["WorkflowScript: 3: No such tool @ line 3, column 15.\n   tools\n".to_owned()]);
    let shell = Shell::on(mock.url());
    assert_eq!(shell.pipe(GOOD, &["lint", "-"]).code, 0);
    let problem = json!({"severity": "error", "line": 3, "column": 15, "rule": "remote", "message": "No such tool"});
    assert_eq!(shell.pipe(GOOD, &["lint", "-", "--remote", "--json"]).json()["problems"], json!([problem]));
}

#[test]
fn fmt_rewrites_only_what_parses() {
    let shell = Shell::new();
    shell.write("untidy", "node{\nsh 'a'\n}");
    shell.write("broken", "node{\nsh 'a\n}");
    let ran = shell.run(&["fmt", "--check", "untidy"]);
    assert_eq!((ran.code, ran.out, shell.read("untidy")), (1, "untidy\n".into(), "node{\nsh 'a'\n}".into()));

    let ran = shell.run(&["fmt", "broken", "untidy"]);
    assert!(ran.code == 2 && ran.err.contains("cannot format broken: line 2"), "{}", ran.err);
    assert_eq!(
        (shell.read("broken"), shell.read("untidy")),
        ("node{\nsh 'a\n}".into(), "node {\n    sh 'a'\n}\n".into())
    );
    assert_eq!(shell.ok(&["fmt", "--check", "untidy"]), "");
    assert_eq!(shell.pipe("a=1", &["fmt", "-"]).out, "a = 1\n");
}

#[cfg(unix)]
#[test]
fn fmt_keeps_links_and_permissions() {
    use std::{fs, os::unix::fs::PermissionsExt};

    let shell = Shell::new();
    shell.write("real", "a=1");
    fs::set_permissions(shell.path("real"), fs::Permissions::from_mode(0o751)).unwrap();
    std::os::unix::fs::symlink("real", shell.path("link")).unwrap();
    shell.ok(&["fmt", "link"]);
    assert!(shell.path("link").is_symlink() && shell.read("real") == "a = 1\n");
    assert_eq!(fs::metadata(shell.path("real")).unwrap().permissions().mode() & 0o777, 0o751);
}

#[test]
fn check_fails_for_a_broken_inline_script_but_the_folder_still_opens() {
    let shell = Shell::new();
    shell.write("jobs/api.xml", AnyComponent::from(pipeline("api").script("node {").config().clone()).to_xml());
    for path in ["jobs", "jobs/api.xml"] {
        let ran = shell.run(&["check", path]);
        assert!(
            ran.code == 1 && ran.out.contains("never closed") && ran.out.contains("1 errors, 0 warnings"),
            "{}",
            ran.out
        );
    }
    shell.ok(&["dump", "jobs", "out"]);
}
