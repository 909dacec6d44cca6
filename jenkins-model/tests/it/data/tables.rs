//! The declarations against the tables of Job DSL's methods and of the corpus' components.

use std::collections::{BTreeSet, HashSet};

use jenkins_model::reflect::schema_of;

use crate::catalogue::ours;

/// What the corpus has and we declare no component for, with the reason.
const UNDECLARED: [(&str, &str); 4] = [
    ("hudson.plugins.parameterizedtrigger.ResultCondition", "a Java enum, which is `DownstreamCondition`"),
    ("com.amdocs.hudson.plugins.flow.FlowProject", "a company's own plugin, with no public source"),
    ("com.sonatype.insight.ci.hudson.PostBuildScan", "a commercial plugin, with no public source"),
    (
        "io.jenkins.plugins.sample.HelloWorldBuilder",
        "an unpublished plugin that kept the class name of the plugin archetype, as many unrelated ones do",
    ),
];

fn second_column(table: &str) -> Vec<String> {
    let text = std::fs::read_to_string(super::folder().join(table)).unwrap();
    let cells: Vec<_> = text.lines().skip(1).map(|line| line.split('\t').nth(1).unwrap().to_owned()).collect();
    assert!(!cells.is_empty(), "{table} is empty");
    cells
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn each_job_dsl_name_is_a_method_of_job_dsl() {
    let methods: HashSet<_> =
        ["job-dsl/methods.tsv", "job-dsl/required.tsv"].into_iter().flat_map(second_column).collect();
    let unknown = ours().filter(|schema| !schema.job_dsl.is_empty() && !methods.contains(schema.job_dsl));
    let unknown: Vec<_> = unknown.map(|schema| format!("{}={}", schema.name, schema.job_dsl)).collect();
    assert!(unknown.is_empty(), "not methods of Job DSL:\n{}", unknown.join("\n"));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_component_of_the_corpus_is_typed_or_has_a_reason_not_to_be() {
    let names = second_column("corpus/COMPONENTS.tsv");
    let raw: BTreeSet<_> = names.iter().map(String::as_str).filter(|name| schema_of(name).is_none()).collect();
    println!("{} of {} rows have no declaration", raw.len(), names.len());
    assert_eq!(raw, UNDECLARED.map(|(name, _)| name).into());
}
