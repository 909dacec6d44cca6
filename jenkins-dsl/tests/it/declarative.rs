use std::fs;

use jenkins_dsl::{declarative as ci, prelude::*};

fn file() -> ci::Pipeline {
    ci::pipeline(ci::any()).stage(ci::stage("Test").steps([ci::sh("make")]))
}

fn build(job: Definition<Pipeline>) -> Result<Definitions, jenkins_dsl::Invalid> {
    Definitions::builder("tests").add(job).build()
}

#[test]
fn the_job_and_the_script_both_get_what_is_declared() {
    let file =
        file().parameter(string_param("WHO", "it's")).trigger(cron("H 2 * * *")).discard_old_builds(keep().builds(5));
    let script = file.render().unwrap();
    for line in [
        "string(name: 'WHO', defaultValue: 'it\\'s')",
        "cron 'H 2 * * *'",
        "buildDiscarder(logRotator(numToKeepStr: '5'))",
    ] {
        assert!(script.contains(line), "{script}");
    }
    let by_hand = pipeline("a").script(script).parameter(string_param("WHO", "it's")).trigger(cron("H 2 * * *"));
    let declared = pipeline("a").parameter(string_param("WHO", "earlier")).declarative(file);
    assert_eq!(declared.config(), by_hand.discard_old_builds(keep().builds(5)).config());
}

#[test]
fn a_file_that_cannot_be_rendered_stops_the_build() {
    let secret = file().parameter(password_param("KEY").default_value("hunter2"));
    let error = build(pipeline("a").declarative(secret)).unwrap_err().to_string();
    assert!(error.contains("use a credential") && !error.contains("hunter2"), "{error}");
    let error = build(pipeline("a").declarative(ci::pipeline(ci::any()))).unwrap_err().to_string();
    assert!(error.contains("`stages` is empty"), "{error}");
}

#[test]
fn a_broken_inline_script_is_a_warning() {
    let definitions = build(pipeline("a").script("node {\n  sh 'make\n}")).unwrap();
    assert!(definitions.warnings()[0].to_string().contains("line 2, column 6: this string is never closed"));
}

#[test]
fn the_jobs_parameters_count_as_declared() {
    let job = pipeline("a").declarative(file().env("A", ci::param("OURS")));
    assert_eq!(build(job.clone()).unwrap().warnings().len(), 1);
    assert!(build(job.parameter(string_param("OURS", ""))).unwrap().warnings().is_empty());
}

#[test]
fn only_a_generated_file_is_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Jenkinsfile");
    assert_eq!(
        (file().write(&path), file().write(&path), file().quiet_period(1).write(&path)),
        (Ok(true), Ok(false), Ok(true))
    );
    fs::write(&path, "node {}").unwrap();
    assert!(file().write(&path).is_err());
    assert_eq!(fs::read_to_string(&path).unwrap(), "node {}");
}

#[test]
fn bindings_have_the_arguments_that_the_linter_knows() {
    let bindings = [ci::bind_text("A", "a"), ci::bind_file("B", "b"), ci::bind_username_password("C", "D", "c")];
    let file = ci::pipeline(ci::any()).stage(ci::stage("a").steps([ci::with_credentials(bindings, [ci::sh("make")])]));
    assert!(file.render().unwrap().contains("file(variable: 'B', credentialsId: 'b')"));
}
