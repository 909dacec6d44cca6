//! Every required Job DSL method that has an example is compared with it, here or in the tests of `jenkins-model`.

use std::{collections::HashSet, fs, path::Path};

use super::job_dsl::example_path;

/// The tests, each with what its `equals` puts before a method's name.
const TESTS: [(&str, &str); 5] = [
    ("../jenkins-model/tests/it/data/job_dsl_examples.rs", ""),
    ("../jenkins-model/tests/it/data/job_dsl_publishers.rs", "PublisherContext."),
    ("tests/it/data/job_dsl_items.rs", ""),
    ("tests/it/data/job_dsl_settings.rs", ""),
    ("tests/it/data/job_dsl_views.rs", ""),
];

/// The examples that are named in a call of `equals`.
fn compared_examples() -> HashSet<String> {
    let mut examples = HashSet::new();
    for (file, context) in TESTS {
        let source = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(file)).unwrap();
        let code: String = source.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
        let methods = code.split("equals(\"").skip(1).filter_map(|call| call.split('"').next());
        examples.extend(methods.map(|method| example_path(&format!("{context}{method}"))));
    }
    examples
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_required_method_with_an_example_has_a_test() {
    let table = fs::read_to_string(super::folder().join("job-dsl/required.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|line| <[&str; 5]>::try_from(line.split('\t').collect::<Vec<_>>()).unwrap());
    let rows: Vec<_> = rows.filter(|[context, .., example]| *context != "Script" && *example != "-").collect();
    let compared = compared_examples();
    let untested = rows.iter().filter(|[.., example]| !compared.contains(*example));
    let untested: Vec<_> = untested.map(|[context, method, ..]| format!("{context}.{method}")).collect();
    println!("{} of {} required methods with an example have a test", rows.len() - untested.len(), rows.len());
    assert!(!rows.is_empty());
    assert_eq!(untested, [""; 0]);
}
