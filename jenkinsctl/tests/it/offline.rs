//! The commands that need no server.

use serde_json::json;

use jenkins_model::{AnyComponent, xml::Limits};

use crate::support::{Shell, job_xml};

#[test]
fn check_prints_one_line_of_json_for_each_file() {
    let shell = Shell::new();
    shell.write(
        "a.xml",
        job_xml("make").replace("  </builders>", "<com.example.Step plugin=\"example@1\"/></builders>"),
    );
    let component = |slot, name, typed| json!({"slot": slot, "name": name, "typed": typed, "untyped_fields": []});
    let components = [
        component("item", "project", true),
        component("step", "hudson.tasks.Shell", true),
        component("step", "com.example.Step", false),
    ];
    let expected =
        json!({"file": "a.xml", "kind": "freestyle", "problems": [], "plugins": ["example"], "components": components});
    assert_eq!(shell.run(&["check", "a.xml", "--json"]).json(), expected);
    assert_eq!(shell.ok(&["check", "a.xml", ".", "--json"]).lines().count(), 2);
}

#[test]
fn check_exits_with_1_for_a_problem_and_2_for_a_missing_file() {
    let shell = Shell::new();
    shell.write("d/jobs/cut/config.xml", "<project>\n  <builders>");
    shell.write("d/jobs/cron/config.xml", "<project><triggers><hudson.triggers.TimerTrigger><spec>61 * * * *</spec></hudson.triggers.TimerTrigger></triggers></project>");
    shell.write("d/jobs/lost/jobs/a/config.xml", "<project/>");
    let ran = shell.run(&["check", "d"]);
    assert_eq!(ran.code, 1);
    for words in [
        "config.xml:2:3: error: <builders> is never closed",
        "error: triggers/TimerTrigger/spec: ",
        "its folder \"lost\" is not defined",
    ] {
        assert!(ran.out.contains(words), "{ran:#?}");
    }
    assert_eq!(shell.run(&["check", "none.xml"]).code, 2);
}

#[test]
fn convert_goes_to_json_and_back_from_stdin_or_a_folder() {
    let (shell, xml) = (Shell::new(), job_xml("a &amp;&amp; b"));
    let json = shell.pipe(&xml, &["convert", "-", "--to", "json"]).out;
    assert!(json.contains("\"command\": \"a && b\""), "{json}");
    assert_eq!(shell.pipe(&json, &["convert", "-", "--to", "xml"]).out, xml);

    shell.write("in/api/config.xml", &xml);
    shell.write("in/V.xml", "<hudson.model.ListView/>");
    shell.ok(&["convert", "in", "--to", "json", "--out", "json"]);
    shell.ok(&["convert", "json", "--to", "xml", "--out", "back"]);
    assert_eq!(
        (shell.read("back/jobs/api/config.xml"), shell.read("back/views/V.xml")),
        (xml, "<hudson.model.ListView/>".into())
    );
}

#[test]
fn convert_names_a_bad_file_and_converts_the_rest() {
    let shell = Shell::new();
    shell.write("in/good/config.xml", job_xml("make"));
    shell.write("in/bad/config.xml", "<project>");
    let ran = shell.run(&["convert", "in", "--to", "rust"]);
    assert!(ran.code == 1 && ran.out.contains("freestyle(\"good\")"), "{ran:#?}");
    assert!(
        ran.err.contains("config.xml:1:1: bad: <project> is never closed") && ran.err.contains("Converted: 1"),
        "{ran:#?}"
    );
    assert_eq!(shell.run(&["convert", "in/bad/config.xml", "--to", "xml"]).code, 2);
    assert!(
        shell
            .ok(&["convert", "in/good/config.xml", "--to", "rust", "--name", "team/api"])
            .contains("freestyle(\"team/api\")")
    );
}

#[test]
fn convert_does_not_overwrite_an_edited_crate_unasked() {
    let shell = Shell::new();
    shell.write("api.xml", job_xml("make"));
    let convert =
        ["convert", "api.xml", "--to", "rust", "--out", "jobs", "--sdk-git", "https://git.example.com/sdk.git"];
    shell.ok(&convert);
    shell.ok(&convert);
    shell.write("jobs/src/jobs.rs", "// mine");
    assert_eq!((shell.run(&convert).code, shell.read("jobs/src/jobs.rs")), (2, "// mine".into()));
    shell.ok(&[&convert[..], &["--force"]].concat());
}

#[test]
fn diff_names_the_field_and_exits_with_1() {
    let shell = Shell::new();
    shell.write("a.xml", job_xml("make"));
    shell.write("b.xml", job_xml("rake"));
    let ran = shell.run(&["diff", "a.xml", "b.xml"]);
    assert_eq!((ran.code, ran.out.as_str()), (1, "~ builders/Shell/command: make -> rake\n"));
    assert_eq!(shell.run(&["diff", "a.xml", "b.xml", "--json"]).json()["differences"][0]["after"], "rake");
    assert_eq!(shell.ok(&["diff", "a.xml", "a.xml"]), "");
}

#[test]
fn cron_prints_the_times_that_jenkins_hashes_for_the_job() {
    let shell = Shell::new();
    let times =
        shell.ok(&["cron", "H H(0-7) * * *", "--job", "team/api", "--after", "2025-01-15T12:34:00Z", "--count", "2"]);
    assert_eq!(times, "2025-01-16T06:56:00Z\n2025-01-17T06:56:00Z\n");
    let ran = shell.run(&["cron", "0 24 * * *"]);
    assert!(ran.code == 2 && ran.err.contains("hour"), "{ran:#?}");
}

#[test]
fn each_command_has_an_example_and_is_completed() {
    let shell = Shell::new();
    let (help, completions) = (shell.ok(&["--help"]), shell.ok(&["completions", "bash"]));
    let groups = help.lines().take_while(|line| *line != "Examples:");
    let listed = groups.filter_map(|line| line.strip_prefix("  ")?.split_whitespace().next());
    let commands: Vec<_> = listed.filter(|command| *command != "help").collect();
    assert!(commands.len() > 15);
    for command in commands {
        assert!(
            shell.ok(&[command, "--help"]).contains(&format!("jenkinsctl {command} ")) && completions.contains(command),
            "{command}"
        );
    }
}

#[test]
fn the_limits_on_a_file_have_their_defaults_and_follow_the_flags() {
    assert_eq!(Limits::default(), Limits::default().max_size(64 << 20).max_depth(128));
    let shell = Shell::new();
    let outcome = |more: &[&str]| shell.run(&[&["dump", "d", "out"], more].concat());
    shell.write("d/api.xml", format!("<project>{}{}</project>", "<a>".repeat(128), "</a>".repeat(128)));
    let ran = outcome(&[]);
    assert!(ran.code == 2 && ran.err.contains("128"), "{ran:#?}");
    assert_eq!([outcome(&["--max-depth", "200"]).code, outcome(&["--max-depth", "201"]).code], [0, 2]);

    shell.write("d/api.xml", "<project/>");
    shell.write("d/userContent/notes.txt", "x".repeat(2000));
    let ran = outcome(&["--max-size", "1999"]);
    assert!(ran.code == 2 && ran.err.contains("1999"), "{ran:#?}");
    assert_eq!(outcome(&["--max-size", "2000"]).code, 0);
}

#[test]
fn json_is_nested_at_most_127_levels_deep() {
    let is_too_deep = |levels: usize| {
        let lists = format!("{}{}", "[".repeat(levels - 2), "]".repeat(levels - 2));
        let json = format!(r#"{{"format": 1, "config": {{"$class": "project", "steps": {lists}}}}}"#);
        AnyComponent::from_json(json).unwrap_err().to_string().contains("limit")
    };
    assert_eq!([is_too_deep(127), is_too_deep(128)], [false, true]);
}
