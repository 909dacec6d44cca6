//! Suites over the folder that `JENKINS_TEST_DATA` names.

mod job_dsl;
mod job_dsl_coverage;
mod job_dsl_items;
mod job_dsl_settings;
mod job_dsl_views;

fn folder() -> std::path::PathBuf {
    std::env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA must name the folder of test data").into()
}
