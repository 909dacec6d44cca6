//! What `build()` refuses, and what it only warns about.

use jenkins_dsl::prelude::*;

fn errors(builder: DefinitionsBuilder) -> Vec<String> {
    builder
        .build()
        .unwrap_err()
        .findings()
        .iter()
        .map(|finding| format!("{}: {}", finding.subject(), finding.problem()))
        .collect()
}

fn ours() -> DefinitionsBuilder {
    Definitions::builder("us")
}

#[test]
fn every_problem_is_reported_at_once_with_its_line() {
    let line = line!() as usize;
    let builder = ours()
        .add(freestyle("a?"))
        .add(freestyle("cron").trigger(cron("H 25 * * *")))
        .add(freestyle("twice").parameter(string_param("A", "")).parameter(bool_param("A", true)))
        .add(pipeline("choices").parameter(choice_param("C", [""; 0])))
        .add(freestyle("nowhere/job"))
        .add(freestyle("raw").step(raw("<a>")))
        .add(freestyle("CRON"));
    let invalid = builder.build().unwrap_err();
    let expected = [
        (2, "does not allow '?'"),
        (3, "triggers/TimerTrigger/spec: Jenkins would not load this schedule: cron line 1"),
        (4, "parameter \"A\" is defined twice"),
        (5, "parameter \"C\" has no choices"),
        (7, "raw XML is malformed: line 1, column 1: <a> is never closed"),
        (3, "\"CRON\" is defined already"),
        (6, "its folder \"nowhere\" is not defined"),
    ];
    assert_eq!(invalid.findings().len(), expected.len(), "{invalid}");
    for (finding, (offset, words)) in invalid.findings().iter().zip(expected) {
        assert!(finding.to_string().contains(words) && finding.origin().file().ends_with("validation.rs"), "{finding}");
        assert_eq!(finding.origin().position().unwrap().0, line + offset, "{finding}");
    }
}

#[test]
fn only_a_folder_holds_definitions() {
    assert!(errors(ours().add(multibranch("app")).add(pipeline("app/main")))[0].contains("\"app\" is not a folder"));
    assert!(errors(ours().add(define("x", shell("make"))))[0].contains("a part of a job"));
    assert!(
        ours()
            .existing_folder("theirs/inner")
            .add(freestyle("theirs/inner/a"))
            .add(list_view("theirs/V"))
            .build()
            .is_ok()
    );
}

#[test]
fn views_differ_by_letter_case_and_from_items() {
    assert!(ours().add(list_view("api")).add(list_view("API")).add(freestyle("api")).build().is_ok());
    assert_eq!(errors(ours().add(list_view("api")).add(my_view("api"))).len(), 1);
}

#[test]
fn names_that_would_not_be_found_again_or_would_lead_elsewhere_are_refused() {
    for bad in [" padded", "a/../b", ""] {
        assert_eq!(errors(ours().add(freestyle(bad))).len(), 1, "{bad:?}");
    }
    assert_eq!(errors(ours().add(user_content("../secret.key", "")).config_file(custom_file("a/b", ""))).len(), 2);
    assert_eq!(errors(Definitions::builder("two words")).len(), 1);
    assert_eq!(errors(ours().add(freestyle("a")).add(freestyle("b").previously("a"))).len(), 1);
}

#[test]
fn what_jenkins_would_accept_is_only_a_warning() {
    let definitions = ours()
        .add(folder("team"))
        .add(
            freestyle("team/a")
                .auth_token("s3cret")
                .publisher(downstream("b, ../top, missing"))
                .trigger(cron("@dailyx")),
        )
        .add(freestyle("team/b"))
        .add(freestyle("top"))
        .add(list_view("team/V").job("a").job("absent"))
        .build()
        .unwrap();
    let warnings: Vec<_> = definitions.warnings().iter().map(ToString::to_string).collect();
    let expected =
        ["authToken: a secret is in plain text", "only an old controller", "the job \"missing\"", "the job \"absent\""];
    assert!(
        warnings.len() == 4 && warnings.iter().zip(expected).all(|(warning, words)| warning.contains(words)),
        "{warnings:#?}"
    );
    assert!(!format!("{definitions:?}").contains("s3cret"));
}

#[test]
fn definitions_list_the_plugins_that_they_need() {
    let job = freestyle("f/a").scm(git("x")).step(raw("<com.example.Step plugin=\"example@1.0\"/>"));
    let definitions =
        ours().add(folder("f")).add(job.server_with("lab", |job| job.wrapper(timestamps()))).build().unwrap();
    assert_eq!(Vec::from_iter(definitions.plugins()), ["cloudbees-folder", "example", "git", "timestamper"]);
}

#[test]
fn a_list_of_recipients_that_no_trigger_mails_is_a_warning() {
    let warnings = |trigger: EmailOnFailure| {
        let email = extended_email().recipient_list("team@example.com").trigger(trigger);
        Definitions::builder("us").add(freestyle("api").publisher(email)).build().unwrap().warnings().to_vec()
    };
    assert!(warnings(email_on_failure())[0].to_string().contains("no trigger mails this list"));
    assert_eq!(warnings(email_on_failure().email(email_message().recipient(email_recipient_list()))), []);
}

#[test]
fn a_secret_from_the_environment_is_no_warning_and_an_unset_variable_is_named() {
    let warnings = |key: Secret| {
        let credentials = folder_credentials().credential(ssh_key("git", "git", key));
        let definitions = Definitions::builder("us").add(folder("team").property(credentials)).build().unwrap();
        definitions.warnings().iter().map(ToString::to_string).collect::<String>()
    };
    assert_eq!(warnings(env_secret("CARGO_MANIFEST_DIR")), "");
    assert!(warnings("typed in".into()).contains("plain text"));
    assert!(warnings(env_secret("A_KEY_THAT_IS_NOT_SET")).contains("A_KEY_THAT_IS_NOT_SET"));
}

#[test]
fn a_matrix_job_runs_sequentially_by_its_strategy_and_the_old_form_alone_is_a_warning() {
    let built = |job: Definition<MatrixJob>| Definitions::builder("us").add(job).build().unwrap();
    let xml = built(matrix_job("a").run_sequentially(true)).entries()[0].config().to_element();
    assert_eq!(xml.find("executionStrategy/runSequentially").unwrap().text(), "true");
    assert!(built(matrix_job("a").legacy_run_sequentially(true)).warnings()[0].to_string().contains("old form"));
}

#[test]
fn a_cvs_browser_needs_a_whole_address() {
    let problems = |url: &str| AnyComponent::from(viewcvs_browser(url)).inspect().problems.len();
    assert_eq!([problems("cvs.example.com"), problems("https://cvs.example.com/")], [1, 0]);
}
