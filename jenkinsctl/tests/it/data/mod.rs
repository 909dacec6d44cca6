//! Suites over the folder that `JENKINS_TEST_DATA` names.

mod generated_crate;

use std::path::PathBuf;

use crate::support::Shell;

fn folder() -> PathBuf {
    std::env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA must name the folder of test data").into()
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn check_finds_the_corpus_valid_and_typed() {
    let report = Shell::new().run(&["check", folder().join("corpus").to_str().unwrap(), "--json"]).out;
    let files: Vec<serde_json::Value> = report.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let problems = files.iter().flat_map(|file| file["problems"].as_array().unwrap());
    let errors: Vec<_> = problems.filter(|problem| problem["severity"] == "error").collect();
    // A few of its Pipelines have a script that is not Groovy.
    assert!(errors.len() < 5 && errors.iter().all(|error| error["field"] == "definition/script"), "{errors:#?}");
    let components: Vec<_> = files.iter().flat_map(|file| file["components"].as_array().unwrap()).collect();
    let typed: Vec<_> = components.iter().filter(|component| component["typed"] == true).collect();
    let whole = typed.iter().filter(|component| component["untyped_fields"].as_array().unwrap().is_empty()).count();
    println!(
        "{} files, {} components, {} typed, {whole} with no untyped field",
        files.len(),
        components.len(),
        typed.len()
    );
    assert!(files.len() >= 1500 && typed.len() * 100 >= components.len() * 99 && whole * 100 >= components.len() * 95);
    for file in files {
        let folder = PathBuf::from(file["file"].as_str().unwrap()).parent().unwrap().file_name().unwrap().to_owned();
        assert_eq!(file["kind"].as_str(), folder.to_str(), "{}", file["file"]);
    }
}
