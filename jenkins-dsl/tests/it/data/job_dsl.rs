//! Compares definitions with the XML that Job DSL makes for its documented examples.
//!
//! Job DSL leaves out the fields that a plugin has gained since. Jenkins reads those as false or empty, whereas our
//! builders start from what today's form offers, so a test sets such a field back.

use jenkins_dsl::{Addable, prelude::*};

/// The example of a method, below `job-dsl`. That of today's Job DSL comes first.
pub(super) fn example_path(method: &str) -> String {
    let mut paths = ["xml", "xml-legacy", "xml-derived"].map(|folder| format!("{folder}/{method}.xml")).into_iter();
    paths.find(|path| super::folder().join("job-dsl").join(path).exists()).expect(method)
}

pub(super) fn example(method: &str) -> Vec<u8> {
    std::fs::read(super::folder().join("job-dsl").join(example_path(method))).unwrap()
}

/// Builds a definition, and compares all of its XML with the example of a method.
#[track_caller]
pub(super) fn equals(method: &str, definition: impl Addable) {
    let definitions = Definitions::builder("test").add(definition).build().unwrap();
    same(method, &AnyComponent::from_xml(example(method)).unwrap(), definitions.entries()[0].config());
}

#[track_caller]
pub(super) fn same(method: &str, example: &AnyComponent, built: &AnyComponent) {
    let diff = example.diff(&AnyComponent::from_xml(built.to_xml()).unwrap());
    assert!(diff.is_empty(), "{method}:\n{diff}");
}

/// What Job DSL's `github` makes of a repository of the Jenkins project: a checkout and a link.
pub(super) fn on_github(repository: &str, branch: &str) -> (Git, GithubProject) {
    let url = format!("https://github.com/jenkinsci/{repository}");
    let checkout = git(format!("{url}.git")).branch(branch).git_tool("Default");
    (checkout.browser(github_browser(format!("{url}/"))), github_project(format!("{url}/")))
}

/// Job DSL's Maven job ignores snapshot dependencies, unlike the plugin's form. It also names no Maven settings, which
/// leaves the choice to the controller, whereas the form always stores one.
pub(super) fn plain_maven_job() -> Definition<MavenJob> {
    maven_job("example").ignore_upstream_changes(true).edit(|job| (job.settings, job.global_settings) = (None, None))
}
