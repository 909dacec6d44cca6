//! The client against replies of real controllers, from the folder that `JENKINS_TEST_DATA` names.

mod responses;
mod transcripts;

use std::path::PathBuf;

fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let folder = PathBuf::from(std::env::var("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA is not set")).join(folder);
    let entries = std::fs::read_dir(&folder).unwrap_or_else(|cause| panic!("{}: {cause}", folder.display()));
    let mut files: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .collect();
    files.sort();
    assert!(!files.is_empty(), "{} is empty", folder.display());
    files
}
