//! `plan`, `apply`, `validate`, `pull` and their relatives, against `jenkinsctl mock` and the mock in this process.

use std::io::{BufRead, BufReader};

use jenkins_mock::{Fault, MockJenkins, Permission, User};

use crate::support::{Shell, job_xml};

const FOLDER: &str = "<com.cloudbees.hudson.plugins.folder.Folder/>";

fn with_definitions(shell: Shell) -> Shell {
    shell.write("d/jobs/team/config.xml", FOLDER);
    shell.write("d/jobs/team/jobs/api/config.xml", job_xml("make"));
    shell.write("d/views/V.xml", "<hudson.model.ListView/>");
    shell
}

fn changes(shell: &Shell, arguments: &[&str]) -> (i32, Vec<String>) {
    let ran = shell.run(&[arguments, &["--json"]].concat());
    let line =
        |change: &serde_json::Value| ["server", "action", "path"].map(|key| change[key].as_str().unwrap()).join(" ");
    (ran.code, ran.json()["changes"].as_array().unwrap().iter().map(line).collect())
}

#[test]
fn the_whole_path_works_on_the_served_mock_with_a_prefix_and_a_password() {
    let home = Shell::new();
    let mut mock = home.command(&["mock", "--prefix", "/jenkins", "--auth", "me:pw"]).spawn().unwrap();
    let url = BufReader::new(mock.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let outcome = std::panic::catch_unwind(|| {
        let shell = with_definitions(Shell::on(&url).with("JENKINS_USER_ID", "me").with("JENKINS_PASSWORD", "pw"));
        let creates = ["default create team", "default create team/api", "default create V"].map(String::from).to_vec();
        assert_eq!(changes(&shell, &["plan", "d"]), (0, creates.clone()));
        assert_eq!(changes(&shell, &["validate", "d"]).0, 1);
        assert_eq!(changes(&shell, &["validate", "d", "--report-only"]).0, 0);
        assert_eq!(changes(&shell, &["apply", "d", "--yes"]), (0, creates));
        assert_eq!(changes(&shell, &["validate", "d"]), (0, vec![]));
        shell.ok(&["pull", "pulled"]);
        assert!(shell.read("pulled/jobs/team/jobs/api/config.xml").trim_end().ends_with(&job_xml("make")));
        assert_eq!(changes(&shell, &["validate", "pulled", "--prune", "delete"]), (0, vec![]));
    });
    mock.kill().and_then(|()| mock.wait()).unwrap();
    outcome.unwrap();
}

#[tokio::test]
async fn nothing_is_sent_when_a_definition_is_invalid_or_a_secret_is_missing() {
    let mock = MockJenkins::start().await;
    let shell = with_definitions(Shell::on(mock.url()));
    let ran = shell.run(&["apply", "d", "--yes", "--user", "me"]);
    assert!(ran.code == 2 && ran.err.contains("set JENKINS_API_TOKEN"), "{ran:#?}");

    shell.write("d/jobs/one/config.xml", "<project>");
    shell.write("d/jobs/two?/config.xml", "<project/>");
    let ran = shell.run(&["apply", "d", "--yes"]);
    assert!(ran.code == 2 && ran.err.contains("have 2 errors") && ran.out.is_empty(), "{ran:#?}");
    assert_eq!(mock.request_count(), 0);
}

#[tokio::test]
async fn without_a_terminal_apply_needs_yes() {
    let mock = MockJenkins::start().await;
    let ran = with_definitions(Shell::on(mock.url())).run(&["apply", "d"]);
    assert!(ran.code == 2 && ran.err.contains("pass --yes") && mock.item_paths().is_empty(), "{ran:#?}");
}

#[tokio::test]
async fn a_saved_plan_is_applied_with_its_own_options() {
    let mock = MockJenkins::start().await;
    let shell = with_definitions(Shell::on(mock.url()));
    shell.ok(&["apply", "d", "--yes", "--owner", "us"]);
    std::fs::remove_dir_all(shell.path("d/jobs/team/jobs")).unwrap();
    assert_eq!(changes(&shell, &["plan", "d", "--owner", "them", "--prune", "delete", "--filter", "api"]), (0, vec![]));
    shell.ok(&["plan", "d", "--owner", "us", "--prune", "delete", "--out", "plan.json"]);
    assert_eq!(
        changes(&shell, &["apply", "d", "--owner", "us", "--plan", "plan.json", "--yes"]),
        (0, vec!["default delete team/api".into()])
    );
    shell.ok(&["retire", "V", "--owner", "us", "--yes"]);
    shell.ok(&["destroy", "d", "--owner", "us", "--yes"]);
    assert!(mock.item_paths().is_empty() && mock.view_config_xml("V").is_none());
}

#[tokio::test]
async fn servers_come_from_the_file_and_dump_needs_none_of_them() {
    let (prod, lab) = (MockJenkins::start().await, MockJenkins::start().await);
    let shell = with_definitions(Shell::new());
    let servers = format!(
        "default = \"prod\"\n[servers.prod]\nurl = \"{}\"\n[servers.lab]\nurl = \"{}\"\n",
        prod.url(),
        lab.url()
    );
    shell.write("jenkins-servers.toml", servers);
    shell.write("d/jobs/extra/config.xml", job_xml("base"));
    shell.write("d/servers/lab/jobs/extra/config.xml", job_xml("override"));
    shell.write("d/.definitions.json", r#"{"entries": {"jobs/extra/config.xml": {"servers": {"lab": "extra-lab"}}}}"#);

    shell.ok(&["dump", "d", "out", "--per-server"]);
    assert_eq!(shell.read("out/lab/jobs/extra-lab/config.xml"), job_xml("override"));
    assert!(shell.path("out/prod/jobs/team").exists() && prod.request_count() + lab.request_count() == 0);

    assert_eq!(changes(&shell, &["plan", "d", "--server-filter", "^la"]).1, ["lab create extra-lab"]);
    shell.ok(&["apply", "d", "--yes"]);
    assert_eq!((prod.item_paths().len(), lab.item_paths()), (2, vec!["extra-lab".to_owned()]));
}

#[tokio::test]
async fn convert_reads_a_job_a_view_or_a_whole_controller_by_its_address() {
    let mock = MockJenkins::start().await;
    let shell = with_definitions(Shell::on(mock.url()));
    shell.ok(&["apply", "d", "--yes"]);
    let rust = |page: &str, more: &[&str]| {
        shell.ok(&[&["convert", &format!("{}{page}", mock.url()), "--to", "rust"], more].concat())
    };
    let has = |code: String| {
        ["folder(\"team\")", "freestyle(\"team/api\")", "list_view(\"V\")", "jenkins-sync"]
            .map(|part| code.contains(&format!(" {part}")))
    };
    assert_eq!(has(rust("/job/team/job/api/", &[])), [false, true, false, false]);
    assert_eq!(has(rust("", &[])), [true, true, true, false]);
    assert_eq!(has(rust("", &["--filter", "^team"])), [true, true, false, false]);
    assert!(rust("/view/V/", &[]).contains("list_view(\"V\")"));
}

const CI_PAGE: &str = include_str!("../../../docs/sync-in-ci.md");

/// The page's first block of code in this language.
fn block(language: &str) -> &'static str {
    CI_PAGE.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
}

/// Runs each `jenkinsctl` command in a block of the page, after a change to one job and the removal of a view.
async fn run_from_the_page(language: &str) -> (MockJenkins, Shell) {
    let mock = MockJenkins::builder().admin("deploy", "t").start().await;
    let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "deploy").with("JENKINS_API_TOKEN", "t");
    let shell = with_definitions(shell);
    shell.ok(&["apply", "d", "--owner", "platform-ci", "--yes"]);
    shell.write("jenkins/jobs/team/config.xml", FOLDER);
    shell.write("jenkins/jobs/team/jobs/api/config.xml", job_xml("make test"));
    for (_, command) in block(language).lines().filter_map(|line| line.split_once("jenkinsctl ")) {
        let command = command.trim_end_matches('\'').replace("\"$BACKUP\"", "backup");
        let (command, file) = command.split_once(" > ").unwrap_or((&command, "output.txt"));
        shell.write(file, shell.ok(&Vec::from_iter(command.split(' '))));
    }
    assert!(mock.config_xml("team/api").unwrap().contains("make test") && mock.view_config_xml("V").is_none());
    shell.ok(&["apply", "backup", "--yes"]);
    assert!(!mock.config_xml("team/api").unwrap().contains("make test") && mock.view_config_xml("V").is_some());
    (mock, shell)
}

#[tokio::test]
async fn the_commands_of_the_manual_s_workflow_plan_apply_and_back_up() {
    let (_mock, shell) = run_from_the_page("yaml").await;
    assert!(shell.read("plan.md").contains("- **update** `team/api`"));
}

#[tokio::test]
async fn the_manual_s_jenkinsfile_has_no_problem_and_applies_its_saved_plan() {
    let (_mock, shell) = run_from_the_page("groovy").await;
    shell.write("Jenkinsfile", block("groovy"));
    let ran = shell.run(&["lint", "Jenkinsfile"]);
    assert!(ran.code == 0 && !ran.out.contains("warning["), "{ran:#?}");
}

#[tokio::test]
async fn an_account_that_only_reads_can_plan_and_a_refusal_fails_only_apply() {
    use Permission::*;
    let reader = User::new("reader").token("t").grant([Read, JobRead, JobExtendedRead]);
    let mock = MockJenkins::builder().admin("deploy", "t").user(reader).start().await;
    let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "deploy").with("JENKINS_API_TOKEN", "t");
    shell.write("d/api.xml", job_xml("make"));
    shell.ok(&["apply", "d", "--yes"]);
    shell.write("d/api.xml", job_xml("make test"));
    assert_eq!(changes(&shell, &["plan", "d", "--user", "reader"]), (0, vec!["default update api".into()]));

    shell.write("d/api.xml", "<flow-definition/>");
    assert!(shell.ok(&["plan", "d", "--format", "markdown"]).contains("**Refused:**"));
    assert_eq!([shell.run(&["validate", "d"]).code, shell.run(&["apply", "d", "--yes"]).code], [1, 2]);
    mock.inject(Fault::status(500).always());
    assert_eq!(shell.run(&["plan", "d"]).code, 2);
}

#[tokio::test]
async fn a_conversion_names_the_branch_jobs_that_it_leaves_behind() {
    let mock = MockJenkins::start().await;
    mock.add_item("app", "<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject/>").unwrap();
    mock.add_branch("app", "main").unwrap();
    let ran = Shell::new().run(&["convert", mock.url(), "--to", "rust"]);
    assert!(ran.err.contains("the jobs that scans have made") && !ran.out.contains("app/main"), "{ran:#?}");
}
