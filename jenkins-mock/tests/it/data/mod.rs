//! Suites over the data in the folder that `JENKINS_TEST_DATA` names.

mod agreement;
mod corpus;
mod replay;
mod staging;
mod transcripts;

use std::path::{Path, PathBuf};

fn folder(name: &str) -> PathBuf {
    Path::new(&std::env::var_os("JENKINS_TEST_DATA").expect("set JENKINS_TEST_DATA to the data folder")).join(name)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}
