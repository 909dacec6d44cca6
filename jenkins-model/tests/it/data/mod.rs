//! Suites over the folder that `JENKINS_TEST_DATA` names.

mod controller;
mod corpus;
mod cron;
mod edits;
mod job_dsl_examples;
mod job_dsl_publishers;
mod pairs;
mod tables;

fn folder() -> std::path::PathBuf {
    std::env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA must name the folder of test data").into()
}
