//! The commands for builds and servers, beyond what the tour shows.

use jenkins_mock::{BuildResult, BuildScript, Fault, MockJenkins, ScanScript};

use crate::support::Shell;

const PARAMETERIZED: &str = "<project><authToken>open-sesame</authToken><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>
    <com.cwctravel.hudson.plugins.extended__choice__parameter.ExtendedChoiceParameterDefinition>
      <name>PARTS</name><type>PT_CHECKBOX</type><value>api,web</value>
    </com.cwctravel.hudson.plugins.extended__choice__parameter.ExtendedChoiceParameterDefinition>
    <hudson.model.PasswordParameterDefinition><name>KEY</name></hudson.model.PasswordParameterDefinition>
    </parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties></project>";

fn controller() -> (MockJenkins, Shell) {
    let mock = MockJenkins::builder().admin("alice", "s3cret").start_blocking().unwrap();
    mock.add_item("api", PARAMETERIZED).unwrap();
    let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "alice").with("JENKINS_PASSWORD", "s3cret");
    (mock, shell)
}

#[test]
fn several_values_reach_the_build_and_its_rerun() {
    let (mock, shell) = controller();
    shell.ok(&["build", "api", "-p", "PARTS=api", "-p", "PARTS=web"]);
    shell.ok(&["build", "api", "-p", "PARTS=api,web"]);
    assert!(shell.run(&["rerun", "api"]).err.contains("--reset"));
    shell.ok(&["rerun", "api", "--reset", "KEY", "--wait"]);
    assert_eq!(shell.run(&["build", "api", "-p", "PARTS=wbe"]).code, 2);
    assert_eq!(shell.run(&["build", "api", "-p", "KEY=a", "-p", "KEY=b"]).code, 2);
    assert_eq!(
        mock.builds("api").iter().map(|build| build.parameters["PARTS"].as_str()).collect::<Vec<_>>(),
        ["api,web"; 3]
    );
}

#[test]
fn value_that_was_dropped_unforeseen_cancels_the_build() {
    let (mock, shell) = controller();
    mock.hold_queue();
    mock.inject(Fault::status(403).on("GET", "/build"));
    let ran = shell.run(&["build", "api", "-p", "PARTS=api,wbe"]);
    assert!(ran.code == 2 && ran.err.contains("was cancelled") && mock.queue().is_empty(), "{ran:#?}");
}

#[test]
fn token_of_the_job_is_enough() {
    let (mock, _) = controller();
    Shell::on(mock.url()).with("TOKEN", "open-sesame").ok(&["build", "api", "--job-token", "TOKEN", "-p", "PARTS=web"]);
    assert_eq!(mock.builds("api")[0].parameters["PARTS"], "web");
}

#[test]
fn wait_outlasts_a_gateway_and_says_what_it_knows_at_its_timeout() {
    let (mock, shell) = controller();
    mock.inject(Fault::status(502).on("GET", "/queue/item/").times(5));
    mock.inject(Fault::status(502).on("GET", "/progressiveText").times(5));
    assert_eq!(shell.ok(&["build", "api", "--follow"]), "Started by user alice\nFinished: SUCCESS\n");

    mock.script_builds("api", BuildScript::new().pause());
    mock.run_build("api").unwrap();
    let ran = shell.run(&["wait", "api", "--timeout", "2"]);
    assert!(ran.code == 2 && ran.err.contains("api #2 has not been stopped"), "{ran:#?}");
    shell.ok(&["stop", "api"]);
    assert_eq!(shell.run(&["wait", "api", "--json"]).json()["result"], "ABORTED");
    let aborted = shell.run(&["builds", "api", "--result", "ABORTED", "--json"]).json();
    assert_eq!((aborted.as_array().unwrap().len(), &aborted[0]["number"]), (1, &2.into()));
}

#[test]
fn stage_is_printed_alone_and_restarted_from() {
    let (mock, shell) = controller();
    mock.add_pipeline("ship").unwrap();
    let on = |system: &str| BuildScript::new().stage("Test").log(format!("{system}\n"));
    let script = BuildScript::new().stage("All").parallel([("Linux", on("linux")), ("Mac", on("mac"))]);
    mock.script_builds("ship", script.stage("Ship").log("\x1b[2Jno route\n").result(BuildResult::Failure));
    let ran = shell.run(&["build", "ship", "--wait"]);
    assert!(
        ran.err.contains("Failed in stage Ship") && ran.err.contains("  no route\n") && !ran.err.contains('\x1b'),
        "{ran:#?}"
    );
    assert_eq!(
        [shell.ok(&["logs", "ship", "--stage", "All"]), shell.ok(&["logs", "ship", "--stage", "Mac/Test"])],
        ["linux\nmac\n", "mac\n"]
    );
    assert!(shell.run(&["logs", "ship", "--stage", "Test"]).err.contains("All/Linux/Test"));
    assert_eq!(shell.run(&["rerun", "ship", "--from-stage", "Ship", "--wait"]).code, 1);
    assert_eq!(shell.run(&["show", "ship", "--json"]).json()["stages"][0]["status"], "NOT_EXECUTED");
}

#[test]
fn multibranch_project_is_scanned() {
    let (mock, shell) = controller();
    let class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject";
    mock.add_item("app", format!("<{class}><sources><data><jenkins.branch.BranchSource/></data></sources></{class}>"))
        .unwrap();
    assert!(shell.run(&["build", "app"]).err.contains("`jenkinsctl scan`"));
    mock.script_next_scan("app", ScanScript::new().fails("no such repository"));
    let ran = shell.run(&["scan", "app", "--wait"]);
    assert!(ran.code == 1 && ran.err.contains("no such repository"), "{ran:#?}");
    mock.script_next_scan("app", ScanScript::new().branch("main"));
    assert_eq!(shell.ok(&["scan", "app", "--wait"]), "Scan of app: SUCCESS\n  app/main\n");
}

#[test]
fn jobs_and_the_server_are_read_and_changed() {
    let (mock, shell) = controller();
    shell.ok(&["disable", "api"]);
    assert!(shell.ok(&["config", "api"]).contains("<disabled>true"));
    shell.ok(&["enable", "api"]);
    mock.hold_queue();
    let id = shell.run(&["build", "api", "--json"]).json()["queue_id"].to_string();
    assert!(shell.ok(&["queue"]).starts_with(&format!("{id}\tapi\t")));
    shell.ok(&["queue", "--cancel", &id]);
    assert!(mock.queue().is_empty());
    assert_eq!(shell.run(&["nodes", "--json"]).json()[0]["online"], true);

    shell.ok(&["api", "job/api/description", "-X", "POST", "-f", "description=[jenkins-sync owner=o id=00000000]"]);
    assert!(shell.ok(&["api", "job/api/api/json", "-f", "tree=description"]).contains("owner=o"));
    assert!(!shell.ok(&["ls", "-l"]).contains("owner=o"));
    assert_eq!(shell.run(&["api", "job/gone/api/json"]).code, 2);
}

#[test]
fn help_groups_commands_and_lists_only_what_applies() {
    let shell = Shell::new();
    assert!(shell.ok(&["--help"]).contains("Builds:\n  build "));
    let lists = |command, option| shell.ok(&[command, "--help"]).contains(option);
    assert!(
        lists("show", "--header")
            && !lists("show", "--max-depth")
            && !lists("show", "--server-filter")
            && !lists("cron", "--url")
    );
    shell.ok(&["--url", "http://127.0.0.1:1", "cron", "H * * * *", "--max-size", "1"]);
}
