//! The pages about sync and security name the tests of what they say, in comments such as `<!-- tests: one, other -->`.

use std::{collections::HashSet, fs, path::Path};

const PAGES: [&str; 3] = ["sync.md", "sync-in-ci.md", "security.md"];

/// Adds the name of each function under `path` that has a test attribute.
fn find_tests(path: &Path, names: &mut HashSet<String>) {
    if let Ok(entries) = fs::read_dir(path) {
        entries.for_each(|entry| find_tests(&entry.unwrap().path(), names));
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let mut is_test = false;
        for line in fs::read_to_string(path).unwrap().lines().map(str::trim) {
            is_test |= line == "#[test]" || line.starts_with("#[tokio::test");
            if let Some(rest) = line.trim_start_matches("async ").strip_prefix("fn ")
                && std::mem::take(&mut is_test)
            {
                names.extend(rest.split('(').next().map(str::to_owned));
            }
        }
    }
}

/// Each heading with the text up to the next one, without blocks of code.
fn sections(page: &str) -> Vec<(&str, String)> {
    let (mut sections, mut is_code) = (Vec::<(&str, String)>::new(), false);
    for line in page.lines() {
        is_code ^= line.trim_start().starts_with("```");
        match sections.last_mut() {
            _ if is_code => {}
            Some((_, text)) if !line.starts_with('#') => text.extend([line, "\n"]),
            _ => sections.push((line, String::new())),
        }
    }
    sections
}

#[test]
fn every_section_about_sync_and_security_names_tests_that_exist() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut tests = HashSet::new();
    fs::read_dir(root).unwrap().for_each(|member| find_tests(&member.unwrap().path().join("tests"), &mut tests));

    let mut faults = Vec::new();
    for page in PAGES {
        for (heading, text) in sections(&fs::read_to_string(root.join("docs").join(page)).unwrap()) {
            let comments = text.split("<!-- tests:").skip(1).map(|rest| rest.split_once("-->").unwrap().0);
            let named: Vec<_> = comments.flat_map(|comment| comment.split(',')).map(str::trim).collect();
            if named.is_empty() {
                faults.push(format!("{page}: {heading:?} names no test"));
            }
            let missing = named.into_iter().filter(|name| !tests.contains(*name));
            faults.extend(missing.map(|name| format!("{page}: {heading:?} names {name:?}, which is no test")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
