//! Suites over other people's files. `JENKINS_TEST_DATA` names the verdicts, and `JENKINS_TEST_JENKINSFILES` the
//! folder of the real files that they list.

use std::{env, fs, path::PathBuf};

use jenkins_pipeline::{Jenkinsfile, Problem, Severity, format, lint, view};
use serde_json::{Value, json};

fn data(name: &str) -> PathBuf {
    PathBuf::from(env::var("JENKINS_TEST_DATA").unwrap()).join("jenkinsfiles").join(name)
}

fn records(name: &str) -> Vec<Value> {
    fs::read_to_string(data(name)).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn upstream(record: &Value) -> String {
    fs::read_to_string(data("upstream").join(record["file"].as_str().unwrap())).unwrap()
}

fn real(record: &Value) -> String {
    let folder = PathBuf::from(env::var("JENKINS_TEST_JENKINSFILES").unwrap());
    fs::read_to_string(folder.join(record["file"].as_str().unwrap())).unwrap()
}

fn errors(source: &str) -> Vec<Problem> {
    lint(source).into_iter().filter(|problem| problem.severity() == Severity::Error).collect()
}

/// The verdict's messages, less those that are true of one controller only, or of every scripted file.
fn general_errors(record: &Value) -> usize {
    let messages = record["errors"].as_array().unwrap().iter().map(|error| error["message"].as_str().unwrap());
    let is_particular = |message: &str| {
        let kinds = ["agent", "tool", "trigger", "parameter", "option"];
        kinds.iter().any(|kind| message.starts_with(&format!("Invalid {kind} type")))
            || message.starts_with("Tool type")
            || message.starts_with("did not contain")
    };
    messages.filter(|message| !is_particular(message)).count()
}

/// Prints what went wrong with a file, unless it is one of the third that `HOLD_OUT` keeps from being tuned on.
fn note(record: &Value, what: impl std::fmt::Debug) {
    let name = record["file"].as_str().unwrap();
    if env::var("HOLD_OUT").is_err() || !is_held_out(record) {
        println!("{name}: {what:?}");
    }
}

fn is_held_out(record: &Value) -> bool {
    record["file"].as_str().unwrap().bytes().map(usize::from).sum::<usize>() % 3 == 0
}

/// Prints a share, overall and of the held-out third, and returns the first.
fn share(what: &str, results: &[(bool, bool)]) -> f64 {
    let count = |held_out_only: bool| {
        let part = results.iter().filter(|(is_held_out, _)| *is_held_out || !held_out_only);
        (part.clone().filter(|(_, passed)| *passed).count(), part.count())
    };
    println!("{what}: {:?}, held out {:?}", count(false), count(true));
    count(false).0 as f64 / results.len() as f64
}

fn check_files(verdicts: &str, read: fn(&Value) -> String, prefix: &str) {
    let oracle = fs::read_to_string(data("GROOVY24.tsv")).unwrap();
    let (mut parsed, mut accepted) = (Vec::new(), Vec::new());
    for record in records(verdicts) {
        let source = read(&record);
        let file = Jenkinsfile::parse(&source);
        assert_eq!(file.to_string(), source);
        if !oracle.contains(&format!("{prefix}/{}\tok", record["file"].as_str().unwrap())) {
            assert!(!errors(&source).is_empty(), "{}", record["file"]);
            continue;
        }
        let formatted = format(&source);
        let is_stable = formatted.as_ref().is_ok_and(|once| format(once) == formatted);
        parsed.push((is_held_out(&record), is_stable));
        if !is_stable {
            note(&record, formatted.err());
        }
        let is_scripted = record["errors"][0]["message"].as_str().is_some_and(|text| text.starts_with("did not"));
        if record["valid"] == true || is_scripted || (prefix == "seen" && general_errors(&record) == 0) {
            let errors = errors(&source);
            accepted.push((is_held_out(&record), errors.is_empty()));
            errors.first().into_iter().for_each(|error| note(&record, error));
        }
    }
    assert_eq!((share("parsed and formatted", &parsed), share("accepted", &accepted)), (1.0, 1.0));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn the_plugins_files_are_parsed_formatted_and_accepted() {
    check_files("upstream-verdicts.jsonl", upstream, "upstream");
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn the_plugins_errors_are_found() {
    let mut found = Vec::new();
    for record in records("upstream-verdicts.jsonl").iter().filter(|record| general_errors(record) > 0) {
        let is_found = !errors(&upstream(record)).is_empty();
        found.push((is_held_out(record), is_found));
        if !is_found {
            note(record, &record["errors"][0]);
        }
    }
    assert!(share("upstream errors", &found) >= 0.95);
}

mod by_hand {
    use super::*;

    fn is_set_up() -> bool {
        let is_set = env::var("JENKINS_TEST_JENKINSFILES").is_ok();
        if !is_set {
            eprintln!("skipped: JENKINS_TEST_JENKINSFILES is not set");
        }
        is_set
    }

    #[test]
    #[ignore = "needs JENKINS_TEST_DATA and JENKINS_TEST_JENKINSFILES"]
    fn real_files_are_parsed_formatted_and_accepted() {
        if is_set_up() {
            check_files("seen-verdicts.jsonl", real, "seen");
        }
    }

    #[test]
    #[ignore = "needs JENKINS_TEST_DATA and JENKINS_TEST_JENKINSFILES"]
    fn mistakes_are_found_where_they_were_made() {
        if !is_set_up() {
            return;
        }
        let (mut harmless, mut found, mut placed) = (Vec::new(), Vec::new(), Vec::new());
        for record in records("seen-mistakes.jsonl") {
            let mut source = real(&record);
            let [offset, removed] = ["offset", "removed"].map(|key| record[key].as_u64().unwrap() as usize);
            source.replace_range(offset..offset + removed, record["inserted"].as_str().unwrap());
            assert_eq!(Jenkinsfile::parse(&source).to_string(), source);
            let (errors, line) = (errors(&source), source[..offset].matches('\n').count() + 1);
            if record["valid"] == true {
                harmless.push((is_held_out(&record), errors.is_empty()));
                continue;
            }
            let is_placed = errors.first().is_some_and(|first| first.line().abs_diff(line) <= 2);
            found.push((is_held_out(&record), !errors.is_empty()));
            placed.push((is_held_out(&record), is_placed));
            if !is_placed {
                note(&record, (&record["slip"], line, errors.first().map(Problem::to_string)));
            }
        }
        let shares = [share("harmless", &harmless), share("found", &found), share("placed", &placed)];
        assert!(shares[0] == 1.0 && shares[1] >= 0.98 && shares[2] >= 0.92);
    }

    fn outline(stage: &view::Stage) -> Value {
        let inner =
            stage.matrix().map_or_else(|| [stage.stages(), stage.parallel()].concat(), |matrix| matrix.stages());
        if !inner.is_empty() {
            return json!({"name": stage.name(), "stages": inner.iter().map(outline).collect::<Vec<_>>()});
        }
        let mut names = Vec::new();
        step_names(&stage.steps(), &mut names);
        json!({"name": stage.name(), "steps": names})
    }

    fn step_names(steps: &[view::Call], names: &mut Vec<String>) {
        for step in steps {
            if step.name() == Some("parallel") {
                step.arguments()
                    .iter()
                    .filter_map(|(_, value)| value.as_block())
                    .for_each(|branch| step_names(&branch, names));
                continue;
            }
            names.extend(step.name().map(str::to_owned));
            if step.name() != Some("script") {
                step_names(&step.children(), names);
            }
        }
    }

    #[test]
    #[ignore = "needs JENKINS_TEST_DATA and JENKINS_TEST_JENKINSFILES"]
    fn stages_and_steps_are_those_that_jenkins_sees() {
        if !is_set_up() {
            return;
        }
        let mut agreed = Vec::new();
        for record in records("seen-stages.jsonl") {
            let stages = Jenkinsfile::parse(&real(&record)).pipeline().map(|pipeline| pipeline.stages());
            let ours: Value = stages.iter().flatten().map(outline).collect();
            agreed.push((is_held_out(&record), ours == record["stages"]));
            if ours != record["stages"] {
                note(&record, (ours.to_string(), record["stages"].to_string()));
            }
        }
        assert_eq!(share("stages", &agreed), 1.0);
    }
}
