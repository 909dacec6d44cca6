//! Does through the fake's public API what the recorded jobs did, and what the recorder did by waiting or by Groovy.

use std::time::Duration;

use jenkins_mock::{
    BuildResult::{Failure, Unstable},
    BuildScript, Commit, Controller, Input, MockJenkins, MockJenkinsBuilder,
    Permission::*,
    Restart, TestCase, User,
};
use serde_json::Value;

use super::replay::RECORDED_HOST;

/// Longer than any quiet period of the recordings but the one that is meant not to end.
const A_WHILE: Duration = Duration::from_secs(6);
const GET_PROPERTY: &str = "staticMethod java.lang.System getProperty java.lang.String";
#[rustfmt::skip]
const ODD_FILES: [&str; 27] = [
    "plain.txt", "with space.txt", "é 日本 😀.txt", "a+b.txt", "100%.txt", "a%20b.txt", "q?.txt", "hash#1.txt", "a&b=c.txt",
    "semi;colon.txt", "quote'\".txt", "[x].txt", "star*.txt", "back\\slash.txt", "colon:.txt", ".hidden", "trailing.",
    " leading", "empty", "page.html", "login", "api", "sub/deep/file.bin", "sub/index.html", "dir with space/é/f.txt",
    "data.tar.gz", "new\nline.txt",
];

/// The controller on which a scenario was recorded.
pub(super) fn controller(scenario: &str) -> MockJenkinsBuilder {
    let user = |id: &str| User::new(id).password(format!("{id}-password")).token(format!("{id}-token"));
    let builder = MockJenkins::builder()
        .prefix("/jenkins")
        .root_url(&format!("http://{RECORDED_HOST}/jenkins"))
        .quiet_period(Duration::from_secs(5))
        .enforce_labels()
        .without_plugin("aws-credentials")
        .without_plugin("docker-commons")
        .user(user("admin").grant([Administer]))
        .user(user("developer").grant([Read, JobRead, JobCreate, JobConfigure, JobBuild]))
        .user(user("reader").grant([Read, JobRead]))
        .user(user("discoverer").grant([Read, JobDiscover]))
        .user(user("nobody"));
    match scenario {
        "plugins" => builder.plugins([("sample", "1.0"), ("structs", "362")]),
        "admin" => builder.without_plugin("configuration-as-code").on_restart(Restart::Unsupported),
        "restart" => builder.on_restart(Restart::Slow),
        _ => builder,
    }
}

/// Scripts the jobs of a scenario.
pub(super) fn open(mock: &Controller, scenario: &str) {
    mock.on_script(run_builds);
    let new = BuildScript::new;
    let odd_files = |add: fn(BuildScript, &'static str, String) -> BuildScript| {
        ODD_FILES.into_iter().fold(new(), |script, name| add(script, name, format!("content of {name}\n")))
    };
    let commit = || new().commit(Commit::new("85eb738", "zoe", "second").path("b.txt"));
    let scripts = match scenario {
        "logs" => {
            let slow =
                new().log("one\n").pause().log("unfinished").pause().log(b" line\nhalf a euro: \xe2\x82").pause();
            let slow = slow.log(b"\xac\r\n10%\r50%\r100%\n").pause().log("no final newline");
            vec![("slow", slow), ("many", new().log("line\n".repeat(12_000)).pause())]
        }
        "artifacts" => vec![("pack", odd_files(BuildScript::artifact))],
        "workspace" => {
            let links = new().workspace_file("plain.txt", "").workspace_file("void/", "");
            vec![("site", odd_files(BuildScript::workspace_file)), ("links", links)]
        }
        "tests" => {
            mock.script_next_build(
                "tested",
                tested(TestCase::failed("a.C", "recovers", "old"), TestCase::passed("a.C", "breaks")),
            );
            vec![("tested", tested(TestCase::passed("a.C", "recovers"), TestCase::failed("a.C", "breaks", "new")))]
        }
        "stop-keep-delete" => vec![("slow", new().pause()), ("other", new().pause())],
        "queue" => vec![("serial", new().pause())],
        "fingerprints-upstream" => vec![
            ("up", new().artifact("lib.jar", "payload\n").trigger("team/down")),
            ("team/down", new().workspace_file("lib.jar", "payload\n")),
        ],
        "matrix" => {
            for (os, v) in [("linux", "1.0"), ("linux", "é+x"), ("a/b", "1.0"), ("a/b", "é+x")] {
                let run =
                    new().pause().artifact("out.txt", format!("{os} {v}\n")).artifact("r.xml", "").result(Unstable);
                let run =
                    run.test(TestCase::passed("a.B", "t").suite("s")).test(TestCase::failed("a.B", "f", "").suite("s"));
                mock.script_builds(&format!("grid/os={os},v={v}"), run);
            }
            Vec::new()
        }
        "nodes" => vec![("tied", new().workspace_file("f", "here\n").pause())],
        "locks" => vec![("holder", new().pause())],
        "pipeline-logs" | "restart" => vec![("flow", new().log("started\n").pause())],
        "stages" => {
            let flow =
                new().stage("Build é").log("one <b> & é\n").stage("Test").stage("A").stage("B").stage("Wait").pause();
            let declarative = new().stage("One").stage("Skipped").stage("Bad").stage("After");
            vec![("flow", flow.stage("Ship").result(Failure)), ("decl", declarative.result(Failure))]
        }
        "input" => {
            let deploy = Input::new("deploy", "Go é?").ok("Ship it").parameter("S", "dé").described("a text");
            let deploy =
                deploy.boolean("B", true).choice("C", ["dev", "prod"]).text("T", "a\nb").password("P", "default-pw");
            let one = Input::new("06c2cea18679d64399783748fa367bdd", "One").parameter("S", "d");
            let two = [Input::new("a", "A"), Input::new("b", "B").submitter("developer")];
            vec![("ask", new().input(deploy)), ("one", new().input(one)), ("two", new().inputs(two))]
        }
        "pipeline-stopping" => vec![
            ("calm", new().pause()),
            ("once", new().pause().survives_stop()),
            ("stubborn", new().pause().survives_term()),
            ("early", new().early_result(Unstable).pause()),
            ("waits", new().node("nowhere")),
            ("parent", new().trigger("team/child")),
        ],
        "scm" => {
            for job in ["polled", "flow"] {
                mock.script_next_build(job, new());
                mock.script_next_build(job, commit());
            }
            Vec::new()
        }
        "replay-restart" => vec![("decl", new().stage("One").log("one\n").stage("Two").log("two\n"))],
        "script-approval" => vec![("sandboxed", new().needs_signature(GET_PROPERTY))],
        _ => Vec::new(),
    };
    for (job, script) in scripts {
        mock.script_builds(job, script);
    }
    if ["stop-keep-delete", "matrix", "nodes", "admin", "stages"].contains(&scenario) {
        mock.set_executors(4);
    }
}

/// Brings about what had happened by the time of one exchange.
pub(super) fn before(mock: &Controller, scenario: &str, line: usize, exchange: &Value) {
    let resume = |job| mock.resume_build(job, mock.builds(job).last().unwrap().number).unwrap();
    let build = |job: &str| assert!(mock.run_build(job).is_ok());
    match (scenario, line) {
        ("crumbs", 26 | 30) => mock.set_crumbs(line == 30),
        ("trigger", 15) => mock.advance(Duration::from_secs(1)),
        ("logs", 7 | 10 | 16 | 18) => resume("slow"),
        ("logs", 37) => resume("many"),
        ("stop-keep-delete", 13) => mock.set_executors(2),
        ("stop-keep-delete", 14) => build("quick"),
        ("queue", 27) => mock.advance(Duration::from_secs(301)),
        ("parameters-in-builds", 12) => build("params"),
        ("matrix", 4 | 20) => resume("grid"),
        ("nodes", 16) => mock.connect_agent("agent é 1").unwrap(),
        ("users", 17) => mock.grant("alice", [Read]).unwrap(),
        ("script-console", 17) => mock.add_user_content("plain.txt", "content of plain.txt\n"),
        ("script-console", 18) => mock.add_user_content("sub/deep/file.bin", ""),
        ("locks", 2) => {
            mock.add_lock("rig é 1", "a b");
            mock.add_lock("db", "x");
        }
        ("plugins", 1) => {
            mock.offer_plugin("sample", "2.0", "Sample");
            mock.offer_plugin("offered", "3.1", "Offered");
        }
        ("admin", 18) => mock.write_log("demo.a", "FINE", "fine é").unwrap(),
        ("admin", 30) => mock.add_cloud("sky"),
        ("admin", 37) => {
            mock.restart();
            mock.update_item("api", "<project><description>from disk</description></project>").unwrap();
        }
        ("pipeline-logs" | "restart", 8) | ("stages", 6) => resume("flow"),
        ("scans", 3) => {
            for branch in ["100%", "feature/x", "fix/é#1", "main"] {
                mock.add_branch("team/app", branch).unwrap();
            }
        }
        ("scans", 12) => {
            for job in mock.item_paths().iter().filter(|path| path.starts_with("team/app/")) {
                build(job);
                mock.update_item(job, with_parameter(&mock.config_xml(job).unwrap())).unwrap();
            }
        }
        // Which options exist depends on the plugins, so the fake leaves that to the test.
        ("linter", 9) => mock.on_lint(|text| {
            let problems = [
                (text.contains("nope()"), "Invalid option type"),
                (!text.contains("agent"), "Missing agent"),
                (!text.contains("stage("), "No stages"),
            ];
            problems.into_iter().filter(|(found, _)| *found).map(|(_, message)| message.to_owned()).collect()
        }),
        ("script-approval", 15) => {
            mock.approve(&mock.pending_approvals()[1]);
            mock.approve(GET_PROPERTY);
        }
        ("restart", 5 | 20) => mock.restart(),
        ("configuration-as-code", 8) => mock.set_casc_file("jenkins:\n  systemMessage: from the file\n"),
        ("configuration-as-code", 9) => mock.set_casc_file("jenkins:\n  nope: 1\n"),
        _ => {}
    }
    if exchange["waited_for"].as_str().is_some_and(|event| event.ends_with("to finish")) {
        mock.advance(A_WHILE);
    }
    let request = &exchange["request"];
    if let Some((_, job)) = request["path"].as_str().unwrap().split_once("createItem?name=")
        && (scenario.starts_with("trigger") || scenario == "job-rename-move")
        && request["body"].as_str().is_some_and(|body| body.contains("sleep "))
    {
        mock.script_builds(job, BuildScript::new().pause());
    }
}

fn tested(fourth: TestCase, fifth: TestCase) -> BuildScript {
    let first = [
        TestCase::passed("a.B", "passes").stdout("out é"),
        TestCase::failed("a.B", "fails [1] <x>", "expected 1 €").stderr("err"),
        TestCase::skipped("a.C", "skips").skip_reason("not today"),
    ];
    let cases = first.into_iter().chain([fourth, fifth]);
    cases.fold(BuildScript::new().result(Unstable), |script, case| script.test(case.suite("suite_é")))
}

/// What the Jenkinsfile of each branch declared.
fn with_parameter(xml: &str) -> String {
    let property = "<hudson.model.ParametersDefinitionProperty><parameterDefinitions>\
        <hudson.model.StringParameterDefinition><name>X</name><defaultValue>d</defaultValue>\
        </hudson.model.StringParameterDefinition></parameterDefinitions></hudson.model.ParametersDefinitionProperty>";
    xml.replace("</properties>", &format!("{property}</properties>"))
}

/// The recorder ran builds in bulk with `getItem('JOB'); N.times { ... }`.
fn run_builds(mock: &Controller, script: &str) -> String {
    let job = script.split('\'').nth(1);
    let count = script.split_once(".times").and_then(|(before, _)| before.rsplit(' ').next()?.parse::<u32>().ok());
    if let Some((job, count)) = job.zip(count) {
        for _ in 0..count {
            mock.run_build(job).unwrap();
        }
    }
    String::new()
}
