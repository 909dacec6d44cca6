//! Whatever parses can be formatted, which changes only blanks, and a second time nothing.

#![no_main]

use jenkins_pipeline::{Jenkinsfile, format};

libfuzzer_sys::fuzz_target!(|source: &str| {
    if !Jenkinsfile::parse(source).errors().is_empty() {
        return assert!(format(source).is_err());
    }
    let formatted = format(source).unwrap();
    let solid = |text: &str| text.replace([' ', '\t', '\x0c', '\r', '\n', '\\'], "");
    assert_eq!(solid(&formatted), solid(source));
    assert_eq!(format(&formatted).unwrap(), formatted);
});
