//! The declarations, against the classes of a real controller.

use std::{collections::HashMap, fs, sync::LazyLock};

use jenkins_model::{
    AnyComponent,
    reflect::{Schema, schema_of},
    xml::{Element, class_of_element_name},
};
use serde_json::Value;

/// What a constructor sets and a builder leaves out, because the class treats null the same.
const NULL_WORKS: [&str; 4] = [
    // A folder's store has no scopes, and a key needs no passphrase.
    "SshKey/scope SshKey/passphrase UsernamePassword/scope GitlabApiToken/scope DockerCertificate/scope GithubApp/scope \
     SecretText/scope",
    // Filled in on loading.
    "ListView/columns DashboardView/columns",
    // The getters give an empty list or a default.
    "ExtendedEmail/classpath ExtendedEmail/matrixTriggerMode GitPush/tagsToPush GitPush/branchesToPush GitPush/notesToPush",
    // The provider is found by the file's class.
    "CustomFile/providerId GlobalMavenSettingsFile/providerId MavenSettingsFile/providerId PropertiesFile/providerId",
];

/// Declared fields that the class does not store under that name.
const NOT_STORED: [&str; 2] = [
    // A converter writes them from `grantedPermissions`.
    "Authorization/permission FolderAuthorization/permission",
    // The first is read and then stored as text, and the second is sent in its current form.
    "BuildSelectorParameter/defaultSelector SetEnv/localVarText",
];

/// Stored fields that never reach the XML.
const NOT_WRITTEN: [&str; 2] = [
    // The same converter.
    "Authorization/grantedPermissions Authorization/groupSids FolderAuthorization/grantedPermissions \
     FolderAuthorization/groupSids",
    // A connection, which is null unless a message is being posted.
    "SlackUsersByEmail/httpClient NoSlackUsers/httpClient",
];

pub(super) fn lines(file: &str) -> Vec<Value> {
    let text = fs::read_to_string(super::folder().join("controller").join(file)).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub(super) fn plugin_versions() -> &'static HashMap<String, String> {
    static VERSIONS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
        let text = fs::read_to_string(super::folder().join("controller/plugins.tsv")).unwrap();
        text.lines().filter_map(|line| line.split_once('\t')).map(|(id, version)| (id.into(), version.into())).collect()
    });
    &VERSIONS
}

fn declared_classes() -> Vec<(&'static Schema, Value)> {
    let classes = lines("classes.jsonl").into_iter();
    let declared: Vec<_> = classes.filter_map(|class| Some((schema_of(class["class"].as_str()?)?, class))).collect();
    println!("{} classes are declared", declared.len());
    assert!(declared.len() > 300);
    declared
}

fn assert_only(found: Vec<String>, expected: &[&str]) {
    let expected: Vec<_> = expected.iter().flat_map(|group| group.split_whitespace()).collect();
    let unexpected: Vec<_> = found.iter().filter(|field| !expected.contains(&field.as_str())).collect();
    let stale: Vec<_> = expected.iter().filter(|field| !found.iter().any(|found| found == *field)).collect();
    assert!(unexpected.is_empty() && stale.is_empty(), "unexpected: {unexpected:#?}, no longer found: {stale:#?}");
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_field_that_a_builder_can_set_is_stored() {
    let mut found = Vec::new();
    for (schema, class) in declared_classes() {
        let current = schema.fields.iter().filter(|it| !it.legacy && !it.runtime && it.newer_than.is_none());
        let lost = current.filter(|field| class["stored"].get(&*class_of_element_name(field.xml)).is_none());
        found.extend(lost.map(|field| format!("{}/{}", schema.name, field.xml)));
    }
    assert_only(found, &NOT_STORED);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_stored_field_is_declared() {
    let mut found = Vec::new();
    for (schema, class) in declared_classes() {
        let is_declared = |name: &str| {
            let names = schema.fields.iter().flat_map(|field| [Some(field.xml), field.alias]);
            names
                .chain([schema.back_reference.map(|(name, _)| name)])
                .flatten()
                .any(|xml| class_of_element_name(xml) == name)
        };
        let stored = class["stored"].as_object().unwrap().keys();
        found.extend(stored.filter(|name| !is_declared(name)).map(|name| format!("{}/{name}", schema.name)));
    }
    assert_only(found, &NOT_WRITTEN);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn a_builder_writes_whatever_the_constructor_sets() {
    let mut found = Vec::new();
    for (schema, class) in declared_classes() {
        let Some(constructed) = class["constructed"].as_str() else { continue };
        let built = AnyComponent::typed(schema.fresh()).to_element();
        let is_argument = |field: &Element| {
            field.text() == "a" || schema.arguments.iter().any(|&index| schema.fields[index].xml == field.name())
        };
        for field in constructed.parse::<Element>().unwrap().children() {
            if built.child(field.name()).is_none() && !is_argument(field) && !matches!(field.text(), "false" | "0") {
                found.push(format!("{}/{}", schema.name, field.name()));
            }
        }
    }
    assert_only(found, &NULL_WORKS);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_declaration_names_the_plugin_that_has_its_class() {
    let wrong = declared_classes()
        .into_iter()
        .filter(|(schema, class)| class["plugin"].as_str().unwrap_or("core") != schema.plugin);
    assert_only(wrong.map(|(schema, class)| format!("{}: {}", schema.name, class["plugin"])).collect(), &[]);
}
