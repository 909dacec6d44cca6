//! Real configurations through the typed model.

use std::{collections::BTreeMap, fs, path::PathBuf};

use jenkins_model::{AnyComponent, xml::Document};

/// Each XML file in the folders of `folder`, with its path.
pub(crate) fn files(folder: &str) -> Vec<(PathBuf, Vec<u8>)> {
    let folders = fs::read_dir(super::folder().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let paths = folders.filter(|path| path.is_dir()).flat_map(|path| fs::read_dir(path).unwrap());
    let paths =
        paths.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|end| end == "xml"));
    let mut files: Vec<_> = paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect();
    files.sort();
    assert!(!files.is_empty(), "no XML under {folder}");
    files
}

fn all_files() -> impl Iterator<Item = (PathBuf, Vec<u8>)> {
    ["corpus", "job-dsl", "jjb"].into_iter().flat_map(files)
}

fn first_difference(expected: &str, actual: &str) -> Option<String> {
    let lines = |text: &str| text.split('\n').map(str::to_owned).chain(["(end)".into()]).collect::<Vec<_>>();
    let (number, (expected, actual)) =
        lines(expected).into_iter().zip(lines(actual)).enumerate().find(|(_, (a, b))| a != b)?;
    Some(format!("line {}: expected {expected:.150}, got {actual:.150}", number + 1))
}

fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(15)].join("\n"));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn typing_a_file_and_writing_it_changes_nothing_in_xml_or_through_json() {
    let mut faults = Vec::new();
    for (path, bytes) in all_files() {
        let expected = Document::parse(&bytes).unwrap().to_xml();
        let typed = AnyComponent::from_xml(&bytes).unwrap();
        let through_json =
            AnyComponent::from_json(typed.to_json()).map_or_else(|error| error.to_string(), |typed| typed.to_xml());
        let fault = first_difference(&expected, &typed.to_xml())
            .or_else(|| Some(format!("JSON {}", first_difference(&expected, &through_json)?)));
        faults.extend(fault.map(|fault| format!("{}: {fault}", path.display())));
    }
    assert_none(&faults);
}

/// Judged from the text alone: each tag that starts a line is indented two spaces for each open element.
fn has_regular_layout(text: &str) -> bool {
    let body = text.split_once("?>").map_or(text, |(_, body)| body);
    let (mut depth, mut after_text) = (0_usize, false);
    let mut pieces = body.split('<');
    let mut gap = pieces.next().unwrap_or_default();
    let mut previous = "";
    for piece in pieces {
        let Some((tag, following)) = piece.split_once('>').filter(|_| !piece.starts_with(['!', '?'])) else {
            return false;
        };
        let is_end = tag.starts_with('/');
        depth -= usize::from(is_end);
        let is_indented = gap == format!("\n{}", "  ".repeat(depth)) || (previous.is_empty() && gap.is_empty());
        if !(is_indented || (is_end && after_text)) {
            return false;
        }
        after_text = !is_end && !tag.ends_with('/');
        depth += usize::from(after_text);
        (gap, previous) = (following, tag);
    }
    !text.contains('\r') && gap.chars().all(|c| c == '\n')
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn a_file_in_the_regular_layout_comes_back_byte_for_byte() {
    let (mut regular, mut identical, mut faults) = (0, 0, Vec::new());
    for (path, bytes) in files("corpus") {
        let text = String::from_utf8_lossy(&bytes);
        let fault = first_difference(&text, &AnyComponent::from_xml(&bytes).unwrap().to_xml());
        identical += usize::from(fault.is_none());
        if has_regular_layout(&text) {
            regular += 1;
            faults.extend(fault.map(|fault| format!("{}: {fault}", path.display())));
        }
    }
    println!("{regular} files have the regular layout, {identical} come back byte for byte");
    assert_none(&faults);
    assert!(regular >= 1400, "only {regular} files were judged regular");
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn what_jenkins_does_on_saving_is_no_difference() {
    let mut faults = Vec::new();
    for (path, bytes) in all_files() {
        let sent = AnyComponent::from_xml(&bytes).unwrap();
        let mut saved = sent.clone();
        saved.resave(|_| Some("9.9".into()));
        let diff = sent.diff(&AnyComponent::from_xml(saved.to_xml()).unwrap());
        if !diff.is_empty() {
            faults.push(format!("{}: {:.300}", path.display(), diff.to_string()));
        }
    }
    assert_none(&faults);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn nearly_all_components_are_typed_in_full() {
    let (mut all, mut typed, mut whole) = (0, 0, 0);
    let mut gaps: BTreeMap<String, (usize, BTreeMap<String, usize>)> = BTreeMap::new();
    for (_, bytes) in files("corpus") {
        for component in AnyComponent::from_xml(&bytes).unwrap().inspect().components {
            all += 1;
            typed += usize::from(component.typed);
            if component.typed && component.untyped_fields.is_empty() {
                whole += 1;
                continue;
            }
            let (count, fields) = gaps.entry(format!("{} {}", component.slot, component.name)).or_default();
            *count += 1;
            for field in component.untyped_fields {
                *fields.entry(field).or_default() += 1;
            }
        }
    }
    for (name, (count, fields)) in gaps {
        println!("gap {name} {count} {}", if fields.is_empty() { "raw".into() } else { format!("{fields:?}") });
    }
    println!("{all} components, {typed} typed, {whole} with no untyped field");
    assert!(typed * 100 >= all * 99 && whole * 100 >= all * 95);
}
