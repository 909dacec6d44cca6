//! What keeps `plan` and `apply` from removing too much, and what they tell a reviewer.

use std::fs;

use jenkins_mock::MockJenkins;

use crate::support::{Shell, job_xml};

async fn with_jobs(names: &[&str]) -> (MockJenkins, Shell) {
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    for name in names {
        shell.write(&format!("d/jobs/{name}/config.xml"), job_xml(name));
    }
    shell.ok(&["apply", "d", "--yes"]);
    (mock, shell)
}

fn drop_job(shell: &Shell, name: &str) {
    fs::remove_dir_all(shell.path("d/jobs").join(name)).unwrap();
}

#[tokio::test]
async fn a_filter_or_a_name_that_matches_nothing_is_a_warning_and_fails_validate() {
    let (_mock, shell) = with_jobs(&["gateway"]).await;
    let ran = shell.run(&["validate", "d", "--filter", "nosuch"]);
    assert!(ran.code == 1 && ran.err.contains("the filter \"nosuch\" matches nothing"), "{ran:#?}");
    let ran = shell.run(&["retire", "gatewya", "--yes"]);
    assert!(ran.err.contains("there is no item or view \"gatewya\""), "{ran:#?}");
}

#[tokio::test]
async fn a_folder_called_builds_among_loose_files_is_read() {
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    shell.write("d/builds/config.xml", "<com.cloudbees.hudson.plugins.folder.Folder/>");
    shell.write("d/builds/nightly.xml", job_xml("make"));
    shell.ok(&["apply", "d", "--yes"]);
    assert_eq!(mock.item_paths(), ["builds", "builds/nightly"]);
}

#[tokio::test]
async fn a_server_that_no_definition_names_any_more_is_still_looked_at_for_pruning() {
    let (prod, lab) = (MockJenkins::start().await, MockJenkins::start().await);
    let shell = Shell::new();
    let (prod_url, lab_url) = (prod.url(), lab.url());
    let servers =
        format!("default = \"prod\"\n[servers.prod]\nurl = \"{prod_url}\"\n[servers.lab]\nurl = \"{lab_url}\"\n");
    shell.write("jenkins-servers.toml", servers);
    shell.write("d/jobs/api/config.xml", job_xml("make"));
    shell.write("d/jobs/extra/config.xml", job_xml("make"));
    shell.write("d/.definitions.json", r#"{"entries": {"jobs/extra/config.xml": {"servers": {"lab": "extra"}}}}"#);
    shell.ok(&["apply", "d", "--yes"]);
    drop_job(&shell, "extra");
    shell.write("d/.definitions.json", "{}");

    let ran = shell.run(&["validate", "d", "--prune", "delete"]);
    assert!(ran.code == 1 && ran.err.contains("extra") && ran.err.contains("--allow-empty"), "{ran:#?}");
    shell.ok(&["apply", "d", "--prune", "delete", "--allow-empty", "--yes"]);
    assert_eq!((prod.item_paths(), lab.item_paths()), (vec!["api".to_owned()], vec![]));
}

#[tokio::test]
async fn more_deletions_than_allowed_are_all_refused() {
    let (mock, shell) = with_jobs(&["a", "b", "c"]).await;
    drop_job(&shell, "a");
    drop_job(&shell, "b");
    let ran = shell.run(&["apply", "d", "--prune", "delete", "--max-deletes", "1", "--yes"]);
    assert!(ran.code == 2 && ran.out.contains("--max-deletes allows 1"), "{ran:#?}");
    assert_eq!(mock.item_paths(), ["a", "b", "c"]);
    shell.ok(&["apply", "d", "--prune", "delete", "--max-deletes", "2", "--yes"]);
    assert_eq!(mock.item_paths(), ["c"]);
}

#[tokio::test]
async fn applying_a_backup_undoes_an_update_and_a_deletion() {
    let (mock, shell) = with_jobs(&["a", "b"]).await;
    let before = [mock.config_xml("a"), mock.config_xml("b")];
    drop_job(&shell, "a");
    shell.write("d/jobs/b/config.xml", job_xml("other"));
    shell.ok(&["apply", "d", "--prune", "delete", "--backup", "saved", "--yes"]);
    assert_eq!(mock.item_paths(), ["b"]);
    shell.ok(&["apply", "saved", "--yes"]);
    assert_eq!([mock.config_xml("a"), mock.config_xml("b")], before);

    let ran = shell.run(&["apply", "d", "--prune", "delete", "--backup", "saved", "--yes"]);
    assert!(ran.code == 2 && ran.err.contains("choose a new folder") && mock.item_paths().len() == 2, "{ran:#?}");
}

#[tokio::test]
async fn a_plan_prints_as_markdown_and_in_full() {
    let (_mock, shell) = with_jobs(&["a"]).await;
    shell.write("d/jobs/a/config.xml", job_xml("rake"));
    shell.write("d/jobs/new/config.xml", job_xml("the new command"));
    let markdown = shell.ok(&["plan", "d", "--format", "markdown"]);
    assert!(markdown.contains("```diff") && markdown.contains("rake"), "{markdown}");
    assert!(!shell.ok(&["plan", "d"]).contains("the new command"));
    assert!(shell.ok(&["plan", "d", "--verbose"]).contains("the new command"));
}

#[tokio::test]
async fn the_size_limit_reaches_what_the_server_sends() {
    let (mock, shell) = with_jobs(&["a"]).await;
    mock.update_item("a", job_xml(&"x".repeat(5000))).unwrap();
    let ran = shell.run(&["plan", "d", "--max-size", "2000"]);
    assert!(ran.code == 2 && ran.out.contains("2000"), "{ran:#?}");
}
