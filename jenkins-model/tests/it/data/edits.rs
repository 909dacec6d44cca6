//! One value of a real configuration is changed at a time.

use std::collections::BTreeMap;

use jenkins_model::{
    AnyComponent,
    xml::{Document, Element},
};

use super::corpus::files;

/// What the test does not edit, by a part of its path, because Jenkins gives it no meaning there.
const NO_MEANING: [&str; 3] = [
    // Never read: a result counts by its ordinal, and the rest are left over in classes that no longer use them.
    "/color /completeBuild GitSCM/doGenerateSubmodule GitSCM/remotePoll /configVersion /RemoteConfig/ MercurialSCM/forest \
     /startsWithParameters NUnitPublisher/keepJUnitReports NUnitPublisher/skipJUnitArchiver /perModuleEmail",
    // Worked out by Jenkins from other fields or from builds.
    "/pluginName Parameter/projectName Parameter/projectFullName Parameter/visibleItemCount /firstJobLink /wrapperName \
     ExtendedChoiceParameterDefinition/projectName GhprbTrigger/project /buildTime /csvLastModification /rootModule/ \
     /defaultGoals TestLinkBuilder/failure /axisValues/ /computedValues/ /deltaHealthReport/ /healthReports/ /metadata/ \
     /regexpPattern/ /metadata-tree/ /creationTime",
    // An old form, which counts only while the new form is absent or another old field is set.
    "BuildKeeper/ /showPipelineParameters BuildTimeoutWrapper/timeout FSSCM/includeFilter /primaryView /consoleLogLevel/ \
     /fromRootBuildScriptDir NoActivityTimeOutStrategy/timeout /ignoreOfflineNodes TextFinderPublisher/succeedIfFound \
     /resultThreshold/ MultiBranchProject/views/ GitHubSCMSource/includes GitHubSCMSource/excludes",
];

/// The path of each element that has text, in document order.
fn values(element: &Element, path: &str, found: &mut Vec<String>) {
    let path = format!("{path}/{}", element.class().rsplit('.').next().unwrap().replace("actions", "\0"));
    if element.children().is_empty() && !element.text().trim().is_empty() {
        found.push(path.clone());
    }
    element.children().iter().for_each(|child| values(child, &path, found));
}

fn changed(text: &str) -> String {
    match (text, text.parse::<i64>()) {
        ("true", _) => "false".into(),
        ("false", _) => "true".into(),
        (_, Ok(number)) => (number.saturating_abs().saturating_add(7)).to_string(),
        _ if text.starts_with("{AQ") => "{AQAAABAAAAAQYW5vdGhlciBzZWNyZXQ=}".into(),
        _ => format!("x{text}"),
    }
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn editing_any_one_meaningful_value_is_a_difference() {
    let (mut edits, mut missed) = (0, BTreeMap::<String, String>::new());
    let mut tried = BTreeMap::<String, usize>::new();
    for (file, bytes) in files("corpus") {
        let document = Document::parse(&bytes).unwrap();
        let original = AnyComponent::from(document.clone());
        let mut paths = Vec::new();
        values(document.root(), "", &mut paths);
        for (target, path) in paths.iter().enumerate() {
            let kind = path.rsplitn(3, '/').take(2).fold(String::new(), |end, step| format!("/{step}{end}"));
            let is_view_name =
                jenkins_model::view::is_view(&original) && path.matches('/').count() == 2 && path.ends_with("/name");
            // Each field of each class is tried in the first few files that have it.
            let count = tried.entry(kind.clone()).or_default();
            if *count >= 3
                || path.contains('\0')
                || is_view_name
                || NO_MEANING.iter().flat_map(|parts| parts.split_whitespace()).any(|part| path.contains(part))
            {
                continue;
            }
            (*count, edits) = (*count + 1, edits + 1);
            let (mut edited, mut index) = (document.clone(), 0);
            edited.root_mut().walk_mut(&mut |element| {
                if element.children().is_empty() && !element.text().trim().is_empty() {
                    if index == target {
                        element.set_text(changed(element.text()));
                    }
                    index += 1;
                }
            });
            if original.diff(&edited.into()).is_empty() {
                missed.insert(kind, file.file_name().unwrap().to_string_lossy().into_owned());
            }
        }
    }
    println!("{edits} edits of {} different fields", tried.len());
    assert!(missed.is_empty(), "{missed:#?}");
}
