//! What was sent to a real controller, against what it kept.

use std::collections::BTreeMap;

use jenkins_model::{AnyComponent, Difference, DifferenceKind, Problem, SecretForm};

use super::controller::{lines, plugin_versions};

/// The corpus pairs that have a difference which nothing foresees, by a part of their file's name.
const LEFT: [(&str, &str); 11] = [
    (
        "update_folder",
        "the plugin replaces a key source that it has given up by a key that it reads from the controller",
    ),
    ("updateJira-IPP", "the timeout's restart action loads only beside the naginator plugin"),
    ("webBuildAcInfra_v0-1-91-fixes", "the same"),
    ("jenkins-dev--jenkins-job-config", "an attribute that no class has"),
    ("parameterized-trigger-plugin--old", "the plugin converts classes that are not declared"),
    ("dsp-Build-Gen5_test", "refused with an error, for its combination filter"),
    ("maven-install-check", "the same"),
    ("wrecker--combination-filter", "refused with an error, for lacking <axes>, which a sync now adds"),
    ("wrecker--gerrit_trigger", "the same"),
    ("jenkins-config--PR-2", "the plugin converts the record that a scan made of a pull request"),
    ("CheckCommitPipeline-2", "indented with U+2002, so its parameters stay raw and gain a default"),
];

/// Why a difference does no harm.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Excuse {
    /// Creating resets it, and an apply follows with an update.
    Repaired,
    /// `check` warns of it.
    Checked,
    /// A plan says that the controller lacks the plugin or the field.
    Unloadable,
    /// A plan refuses a secret that another controller encrypted.
    ForeignSecret,
}

/// What `onCreatedFromScratch` sets in a matrix job and in an organization folder.
const RESET: [&str; 4] =
    ["executionStrategy/", "properties/OrganizationChild", "triggers/PeriodicFolderTrigger", "projectFactories/"];

/// The names in a path of fields and classes, without positions and labels.
fn steps(path: &str) -> Vec<&str> {
    path.split('/').map(|step| step.split('[').next().unwrap()).collect()
}

/// Whether the problem is about the field that differs, or about the component that is gone or has that field.
fn is_about(problem: &Problem, difference: &Difference) -> bool {
    let (about, differs) = (steps(problem.field()), steps(difference.field()));
    let is_gone = difference.kind() == DifferenceKind::Removed;
    let last = about.last().unwrap();
    let names_its_current_form = |field: &&str| {
        let current = if *field == "localVarText" { "EnvInjectBuildWrapper" } else { field };
        problem.message().contains("old form") && problem.message().contains(current)
    };
    about.ends_with(&differs[differs.len().saturating_sub(about.len())..])
        || (is_gone && about.starts_with(&differs))
        || (is_gone && difference.before().is_some_and(|gone| gone.contains(last) && about.len() == 1))
        || (is_gone && is_within(&about, &differs))
        || differs.iter().any(names_its_current_form)
        || (problem.message().contains("old form") && about.starts_with(&differs))
}

/// A list of nested values has their class in the path of a difference, and not in that of a problem.
fn is_within(about: &[&str], differs: &[&str]) -> bool {
    about.len() == differs.len() && about.starts_with(&differs[..differs.len() - 1]) && about.last() == Some(&"source")
}

fn encrypted_fields(config: &AnyComponent) -> Vec<String> {
    let mut fields = Vec::new();
    config.clone().for_each_secret(|place, secret| {
        if secret.form() == SecretForm::Encrypted {
            fields.push((*steps(place).last().unwrap()).to_owned());
        }
    });
    fields
}

fn excuse(sent: &AnyComponent, difference: &Difference, is_create: bool) -> Option<Excuse> {
    let versions = plugin_versions();
    let field = difference.field();
    if is_create && sent.is_reset_on_creation() && RESET.iter().any(|reset| field.starts_with(reset)) {
        Some(Excuse::Repaired)
    } else if difference.masks_a_change() && encrypted_fields(sent).iter().any(|name| field.ends_with(name)) {
        Some(Excuse::ForeignSecret)
    } else if sent.inspect().problems.iter().any(|problem| is_about(problem, difference)) {
        Some(Excuse::Checked)
    } else if normalized(sent)
        .unloadable(|id| versions.get(id).cloned())
        .iter()
        .any(|problem| is_about(problem, difference))
    {
        Some(Excuse::Unloadable)
    } else {
        None
    }
}

/// The pairs that have a difference without an excuse, each with those differences.
fn unforeseen(file: &str, name: &str, stages: &[&str]) -> BTreeMap<String, String> {
    let (mut left, mut excused) = (BTreeMap::<String, String>::new(), BTreeMap::<Excuse, usize>::new());
    for pair in lines(file) {
        let sent = AnyComponent::from_xml(pair["sent"].as_str().unwrap()).unwrap();
        let mut leave = |what: String| left.entry(pair[name].as_str().unwrap().into()).or_default().push_str(&what);
        for stage in stages {
            let Some(kept) = pair[stage].as_str() else {
                let is_foreseen = sent.inspect().problems.iter().any(|problem| problem.message().contains("refuses"));
                // The recorder's update took the name of a nested view, as a sync's no longer does.
                if !is_foreseen && !sent.is::<jenkins_model::view::NestedView>() {
                    leave("refused\n".into());
                }
                continue;
            };
            for difference in sent.diff(&AnyComponent::from_xml(kept).unwrap()).differences() {
                match excuse(&sent, difference, *stage == "created") {
                    Some(excuse) => *excused.entry(excuse).or_default() += 1,
                    None => leave(format!("{:.150}\n", difference.to_string())),
                }
            }
        }
    }
    println!("{file}: {excused:?}, and {} pairs are left", left.len());
    left
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn whatever_jenkins_changes_in_a_builder_s_result_is_foreseen() {
    let left = unforeseen("builder-pairs.jsonl", "name", &["created", "updated"]);
    assert!(left.is_empty(), "{left:#?}");
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn whatever_jenkins_changes_in_a_real_configuration_is_foreseen_or_listed() {
    let left = unforeseen("corpus-pairs.jsonl", "file", &["created"]);
    let unlisted: Vec<_> = left.iter().filter(|(file, _)| LEFT.iter().all(|(part, _)| !file.contains(part))).collect();
    assert!(unlisted.is_empty(), "{unlisted:#?}");
    let stale: Vec<_> = LEFT.iter().filter(|(part, _)| left.keys().all(|file| !file.contains(part))).collect();
    assert!(stale.is_empty(), "these no longer differ, which may mean that a real difference is hidden: {stale:#?}");
    assert!(left.len() <= 14);
}

/// The diff must not come to see less: each of these is something that Jenkins really dropped or changed.
#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn real_losses_are_still_differences() {
    let losses = [
        ("<localVarText>", "buildWrappers/"),
        ("<keepLongStdio>true", "/stdioRetention"),
        ("<runSequentially>true", "executionStrategy/runSequentially"),
        ("<RemoteConfig>", "scm/userRemoteConfigs"),
    ];
    let pairs = lines("corpus-pairs.jsonl");
    for (sign, field) in losses {
        let texts = pairs.iter().filter_map(|pair| Some((pair["sent"].as_str()?, pair["created"].as_str()?)));
        let differs = |(sent, kept): &(&str, &str)| {
            let diff = AnyComponent::from_xml(sent).unwrap().diff(&AnyComponent::from_xml(kept).unwrap());
            diff.differences().iter().any(|difference| difference.field().contains(field))
        };
        assert!(texts.filter(|(sent, _)| sent.contains(sign)).filter(differs).count() >= 5, "{sign}");
    }
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn no_field_that_jenkins_kept_is_called_a_slip_or_misplaced() {
    let mut counts = BTreeMap::<String, usize>::new();
    for kept in lines("corpus-pairs.jsonl").iter().filter_map(|pair| pair["created"].as_str()) {
        for problem in AnyComponent::from_xml(kept).unwrap().inspect().problems {
            assert!(!problem.message().contains("drops") && !problem.message().contains("refuses"), "{problem}");
            *counts
                .entry(format!("{}: {:.50}", steps(problem.field()).last().unwrap(), problem.message()))
                .or_default() += 1;
        }
    }
    println!("{counts:#?}");
}

fn normalized(config: &AnyComponent) -> AnyComponent {
    let mut config = config.clone();
    config.normalize();
    config
}
