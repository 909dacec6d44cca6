//! `onCreatedFromScratch`, which gives a new item its defaults. Jenkins calls it after it has loaded the posted XML, so
//! the defaults replace or repeat what was sent.

use jenkins_model::xml::Element;

use super::{
    Kind, Shape,
    xml::{leaf, parent, with_class},
};

const PERIODIC_SCAN: &str = "com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger";

pub(super) fn change_to(kind: &Kind) -> Option<fn(&mut Element)> {
    match kind.shape {
        Shape::Organization => Some(organization_folder),
        _ if kind.is_matrix() => Some(matrix_job),
        _ => None,
    }
}

fn matrix_job(root: &mut Element) {
    let strategy = with_class("executionStrategy", "hudson.matrix.DefaultMatrixExecutionStrategyImpl");
    root.put_child(strategy.with_child(leaf("runSequentially", "false")));
}

fn organization_folder(root: &mut Element) {
    let daily_scan = parent(Element::new(PERIODIC_SCAN), [leaf("spec", "H H/4 * * *"), leaf("interval", "86400000")]);
    let defaults = [
        Element::new("jenkins.branch.OrganizationChildTriggersProperty")
            .with_child(Element::new("templates").with_child(daily_scan.clone())),
        Element::new("jenkins.branch.OrganizationChildOrphanedItemsProperty")
            .with_child(with_class("strategy", "jenkins.branch.OrganizationChildOrphanedItemsProperty$Inherit")),
    ];
    let properties = root.child_or_insert("properties");
    // Loading has already added those that were missing.
    for default in &defaults {
        if properties.child(default.name()).is_none() {
            properties.children_mut().push(default.clone());
        }
    }
    properties.children_mut().extend(defaults);

    let triggers = root.child_or_insert("triggers").children_mut();
    triggers.retain(|trigger| trigger.name() != PERIODIC_SCAN);
    triggers.push(daily_scan);

    let factories = root.child_or_insert("projectFactories").children_mut();
    if factories.is_empty() {
        let factory = Element::new("org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProjectFactory");
        factories.push(factory.with_child(leaf("scriptPath", "Jenkinsfile")));
    }
}
