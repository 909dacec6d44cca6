//! What keeps `plan` and `apply` from removing too much, and what they tell a reviewer.

use std::fs;

use jenkins_dsl::prelude::{git_source, multibranch};
use jenkins_mock::{MockJenkins, Permission, User};
use jenkins_model::Component;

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

fn move_job(shell: &Shell, from: &str, to: &str, manifest_key: &str, previous: &str) {
    fs::rename(shell.path("d/jobs").join(from), shell.path("d/jobs").join(to)).unwrap();
    shell.write(
        "d/.definitions.json",
        format!(r#"{{"entries": {{"{manifest_key}": {{"previously": ["{previous}"]}}}}}}"#),
    );
}

#[tokio::test]
async fn a_mistyped_key_in_the_manifest_does_not_turn_a_rename_into_a_deletion() {
    let (mock, shell) = with_jobs(&["old"]).await;
    move_job(&shell, "old", "new", "new", "old");
    let ran = shell.run(&["apply", "d", "--prune", "delete", "--yes"]);
    assert!(ran.err.contains("is for no file") && mock.config_xml("old").is_some(), "{ran:#?}");
}

#[tokio::test]
async fn a_previous_name_that_matches_nothing_is_a_warning_beside_a_deletion() {
    let (_mock, shell) = with_jobs(&["old"]).await;
    move_job(&shell, "old", "new", "jobs/new/config.xml", "odl");
    let ran = shell.run(&["plan", "d", "--prune", "delete"]);
    assert!(ran.err.contains("nothing has its previous name \"odl\""), "{ran:#?}");
}

#[tokio::test]
async fn a_conversion_keeps_the_owner_and_does_not_prune_what_was_to_be_renamed() {
    let (mock, shell) = with_jobs(&["old"]).await;
    shell.ok(&["convert", "d", "--to", "json", "--owner", "other", "--out", "theirs"]);
    assert!(shell.read("theirs/.definitions.json").contains("\"other\""));

    move_job(&shell, "old", "new", "jobs/new/config.xml", "old");
    let ran = shell.run(&["convert", "d", "--to", "xml", "--out", "converted"]);
    assert!(ran.err.contains("Left behind: the previous names of \"new\""), "{ran:#?}");
    shell.ok(&["apply", "converted", "--prune", "delete", "--yes"]);
    assert!(mock.config_xml("old").is_some());
}

#[tokio::test]
async fn a_pull_keeps_the_folder_s_own_settings_and_names_what_it_replaces() {
    let (_mock, shell) = with_jobs(&["api"]).await;
    shell.write("d/jobs/api/config.xml", job_xml("not applied"));
    shell.write("d/.definitions.json", r#"{"owner": "us", "entries": {"jobs/api/config.xml": {"queue_build": true}}}"#);
    let ran = shell.run(&["pull", "d"]);
    assert!(ran.err.contains("Replacing \"jobs/api/config.xml\""), "{ran:#?}");
    let manifest = shell.read("d/.definitions.json");
    assert!(manifest.contains("\"us\"") && manifest.contains("queue_build"), "{manifest}");
}

#[tokio::test]
async fn a_pull_by_an_account_that_may_not_see_everything_removes_no_file_and_prunes_nothing() {
    let guest = User::new("guest").password("guest-password").grant([Permission::Read]);
    let admin = User::new("admin").password("admin-password").grant([Permission::Administer]);
    let mock = MockJenkins::builder().user(guest).user(admin).start().await;
    let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "admin").with("JENKINS_PASSWORD", "admin-password");
    shell.write("d/jobs/api/config.xml", job_xml("make"));
    shell.ok(&["apply", "d", "--yes"]);
    shell.ok(&["pull", "whole"]);

    let shell = shell.with("JENKINS_USER_ID", "guest").with("JENKINS_PASSWORD", "guest-password");
    let ran = shell.run(&["pull", "whole"]);
    assert!(ran.err.contains("hidden from this account") && shell.path("whole/jobs/api").exists(), "{ran:#?}");
    shell.ok(&["pull", "seen"]);
    let shell = shell.with("JENKINS_USER_ID", "admin").with("JENKINS_PASSWORD", "admin-password");
    shell.ok(&["apply", "seen", "--prune", "delete", "--allow-empty", "--yes"]);
    assert_eq!(mock.item_paths(), ["api"]);
}

#[tokio::test]
async fn a_plan_names_a_nested_view_s_views_and_what_a_scan_may_delete() {
    let (_mock, shell) = with_jobs(&["a"]).await;
    let nested = "hudson.plugins.nested__view.NestedView";
    let project = |url: &str| multibranch("app").source(git_source(url)).config().to_xml();
    let inner = "<hudson.model.ListView><name>inner</name></hudson.model.ListView>";
    shell.write("d/views/outer.xml", format!("<{nested}><views>{inner}</views></{nested}>"));
    shell.write("d/jobs/app/config.xml", project("one.git"));
    shell.ok(&["apply", "d", "--yes"]);
    fs::remove_dir_all(shell.path("d/views")).unwrap();
    shell.write("d/jobs/app/config.xml", project("two.git"));
    let plan = shell.ok(&["plan", "d", "--prune", "delete"]);
    assert!(plan.contains("the inner view \"inner\"") && plan.contains("the next scan may delete"), "{plan}");
}

#[tokio::test]
async fn secrets_among_a_command_s_arguments_are_masked() {
    let (_mock, shell) = with_jobs(&["a"]).await;
    let script = "x --password hunter1 --api-token=hunter2 --token $KEPT\ncurl -u bob:hunter3 -H 'Authorization: Bearer hunter4'\n\
                  docker run -u 1000:1000 # the --token option";
    shell.write("d/jobs/new/config.xml", job_xml(script));
    let plan = shell.ok(&["plan", "d", "--verbose"]);
    assert!(!plan.contains("hunter"), "{plan}");
    assert!(["$KEPT", "bob:", "1000:1000", "--token option"].iter().all(|text| plan.contains(text)), "{plan}");
}

#[tokio::test]
async fn a_filtered_conversion_prunes_only_within_its_filter() {
    let (mock, shell) = with_jobs(&["a1", "a2", "b"]).await;
    drop_job(&shell, "a2");
    shell.ok(&["convert", "d", "--to", "xml", "--filter", "^a", "--out", "part"]);
    shell.ok(&["apply", "part", "--prune", "delete", "--yes"]);
    assert_eq!(mock.item_paths(), ["a1", "b"]);
}

#[tokio::test]
async fn a_conversion_that_leaves_servers_behind_or_cannot_see_everything_prunes_nothing() {
    let guest = User::new("guest").token("t").grant([Permission::Read]);
    let mock = MockJenkins::builder().user(guest).admin("admin", "t").start().await;
    let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "admin").with("JENKINS_API_TOKEN", "t");
    shell.write("d/jobs/api/config.xml", job_xml("make"));
    shell.ok(&["apply", "d", "--yes"]);
    shell.write("lab/jobs/extra/config.xml", job_xml("make"));
    shell.write("lab/.definitions.json", r#"{"entries": {"jobs/extra/config.xml": {"servers": {"lab": "extra"}}}}"#);
    shell.ok(&["convert", "lab", "--to", "xml", "--out", "without-servers"]);
    mock.add_view("V", "<hudson.model.ListView/>").unwrap();
    mock.grant("guest", [Permission::ViewConfigure]).unwrap();
    shell.ok(&["convert", mock.url(), "--user", "guest", "--to", "xml", "--out", "seen"]);
    for folder in ["without-servers", "seen"] {
        shell.ok(&["apply", folder, "--prune", "delete", "--allow-empty", "--yes"]);
        assert!(mock.config_xml("api").is_some(), "{folder}");
    }
}

#[tokio::test]
async fn nothing_is_applied_when_the_backup_fails() {
    let (mock, shell) = with_jobs(&["a"]).await;
    shell.write("d/jobs/a/config.xml", job_xml("changed"));
    shell.write("taken", "a file");
    let ran = shell.run(&["apply", "d", "--backup", "taken", "--yes"]);
    assert!(ran.code == 2 && !mock.config_xml("a").unwrap().contains("changed"), "{ran:#?}");
}

#[cfg(unix)]
#[tokio::test]
async fn an_interrupted_apply_exits_with_130_and_the_next_finishes_it() {
    use std::{process::Command, time::Duration};

    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    ["a", "b", "c"].iter().for_each(|name| shell.write(&format!("d/{name}.xml"), job_xml("make")));
    mock.inject(jenkins_mock::Fault::delay(Duration::from_secs(30)).on("POST", "createItem").nth(2));
    let mut apply = shell.command(&["apply", "d", "--yes", "--concurrency", "1"]).spawn().unwrap();
    while mock.requests().await.iter().filter(|request| request.path().ends_with("createItem")).count() < 2 {
        assert!(apply.try_wait().unwrap().is_none());
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", apply.id())]).status().unwrap().success());
    assert_eq!(apply.wait().unwrap().code(), Some(130));
    assert!(mock.config_xml("a").is_some() && mock.config_xml("c").is_none());
    shell.ok(&["apply", "d", "--yes"]);
    shell.ok(&["validate", "d"]);
}

#[tokio::test]
async fn a_backup_inside_the_definitions_folder_is_refused() {
    let (mock, shell) = with_jobs(&["a"]).await;
    for command in ["apply", "destroy"] {
        let ran = shell.run(&[command, "d", "--backup", "d/new/saved", "--yes"]);
        assert!(ran.code == 2 && ran.err.contains("inside the definitions folder"), "{ran:#?}");
    }
    assert_eq!(mock.item_paths(), ["a"]);
}

#[tokio::test]
async fn a_server_s_proxy_and_certificate_files_are_used() {
    let (mock, shell) = with_jobs(&["a"]).await;
    let proxy = MockJenkins::start().await;
    proxy.add_job("behind-the-proxy").unwrap();
    let listing = |setting: &str| {
        shell.write("servers.toml", format!("default = 'ci'\n[servers.ci]\nurl = '{}'\n{setting}", mock.url()));
        shell.run(&["ls", "--servers", "servers.toml"])
    };
    assert_eq!(listing(&format!("proxy = '{}'", proxy.url())).out, "behind-the-proxy\n");
    shell.write("empty.pem", "no certificate");
    for setting in ["ca_file", "identity_file"] {
        let ran = listing(&format!("{setting} = 'empty.pem'"));
        assert!(ran.code == 2 && ran.err.contains("certificate"), "{ran:#?}");
    }
}

#[tokio::test]
async fn a_job_with_a_plugin_that_the_mock_is_told_of_plans_empty() {
    let mock = MockJenkins::builder().with_plugin("lake").start().await;
    let shell = Shell::on(mock.url());
    shell.write("d/a.xml", "<project><builders><com.example.Publish plugin='lake@1'/></builders></project>");
    shell.ok(&["apply", "d", "--yes", "--require-plugins"]);
    shell.ok(&["validate", "d"]);
}
