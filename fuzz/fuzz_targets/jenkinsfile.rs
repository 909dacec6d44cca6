//! Any text is parsed, printed back exactly and linted, and each problem lies within it.

#![no_main]

use jenkins_pipeline::{Jenkinsfile, lint};

libfuzzer_sys::fuzz_target!(|source: &str| {
    assert_eq!(Jenkinsfile::parse(source).to_string(), source);
    for problem in lint(source) {
        assert!(source.get(problem.span()).is_some());
        assert!(!problem.render("Jenkinsfile", source).contains(|c: char| c.is_control() && c != '\n'));
    }
});
