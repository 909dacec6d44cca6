//! Writing and reading definitions folders.

use std::{fs, path::Path};

use jenkins_dsl::prelude::*;

fn write(root: &Path, name: &str, content: &str) {
    fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
    fs::write(root.join(name), content).unwrap();
}

fn paths(root: &Path) -> Vec<String> {
    let definitions = Definitions::builder("").read_folder(root).build().unwrap();
    definitions.entries().iter().map(|entry| entry.path().to_string()).collect()
}

fn team(jobs: &[&str]) -> Definitions {
    let jobs = jobs.iter().map(|name| freestyle(format!("team/{name}")));
    Definitions::builder("us").add(folder("team")).add(list_view("team/V")).extend(jobs).build().unwrap()
}

#[test]
fn it_is_laid_out_like_a_jenkins_home_whatever_the_order_of_the_code() {
    let (one, two) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    team(&["api", "jobs"]).write_folder(&one).unwrap();
    team(&["jobs", "api"]).write_folder(&two).unwrap();
    for name in [
        ".definitions.json",
        "jobs/team/config.xml",
        "jobs/team/jobs/api/config.xml",
        "jobs/team/jobs/jobs/config.xml",
        "jobs/team/views/V.xml",
    ] {
        assert_eq!(fs::read(one.path().join(name)).unwrap(), fs::read(two.path().join(name)).unwrap());
    }
    assert_eq!(paths(one.path()), ["team", "team/api", "team/jobs", "team/V"]);
}

#[test]
fn writing_again_touches_only_what_changed_and_removes_only_what_it_wrote() {
    let root = tempfile::tempdir().unwrap();
    team(&["api", "old", "older"]).write_folder(&root).unwrap();
    write(root.path(), "jobs/team/jobs/older/notes.txt", "mine");
    write(root.path(), "jobs/by-hand/config.xml", "<project/>");
    let api = fs::File::options().write(true).open(root.path().join("jobs/team/jobs/api/config.xml")).unwrap();
    api.set_modified(std::time::UNIX_EPOCH).unwrap();

    assert_eq!(team(&["api", "new"]).write_folder(&root).unwrap().to_string(), "1 written, 3 unchanged, 2 removed");
    assert_eq!(
        root.path().join("jobs/team/jobs/api/config.xml").metadata().unwrap().modified().unwrap(),
        std::time::UNIX_EPOCH
    );
    assert!(
        !root.path().join("jobs/team/jobs/old").exists() && root.path().join("jobs/team/jobs/older/notes.txt").exists()
    );
    assert_eq!(paths(root.path()), ["by-hand", "team", "team/api", "team/new", "team/V"]);
}

#[test]
fn a_manifest_cannot_make_it_remove_a_file_outside_the_folder() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "precious.txt", "");
    let absolute = serde_json::to_string(&root.path().join("precious.txt")).unwrap();
    write(root.path(), "out/.definitions.json", &format!(r#"{{"files": ["../precious.txt", {absolute}]}}"#));
    assert_eq!(team(&[]).write_folder(root.path().join("out")).unwrap().removed, 0);
    assert!(root.path().join("precious.txt").exists());
}

#[test]
fn the_layouts_of_other_tools_are_read() {
    let root = tempfile::tempdir().unwrap();
    let folder = Folder::default().to_xml();
    let files = [
        ("team/config.xml", &*folder),
        ("team/api/config.xml", "<project/>"),
        ("team/web.xml", "<project/>"),
        ("implied/job.xml", "<project/>"),
    ];
    files.iter().for_each(|(name, xml)| write(root.path(), name, xml));
    write(root.path(), "Overview.xml", &ListView::default().to_xml());
    assert_eq!(paths(root.path()), ["implied/job", "team", "team/api", "team/web", "Overview"]);
}

#[test]
fn every_file_that_cannot_be_read_is_named_with_its_place() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "jobs/a/config.xml", "<project>\n  <description>\n</project>");
    write(root.path(), "jobs/b/config.xml", "");
    let invalid = Definitions::builder("").read_folder(&root).build().unwrap_err();
    let places: Vec<_> =
        invalid.findings().iter().map(|finding| (finding.subject(), finding.origin().position())).collect();
    assert_eq!(places, [("a", Some((3, 1))), ("b", Some((1, 1)))]);
    assert!(Definitions::builder("").read_folder(root.path().join("missing")).build().is_err());
}
