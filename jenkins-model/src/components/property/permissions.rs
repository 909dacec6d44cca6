//! The permissions that can be granted on an item.

use std::collections::BTreeSet;

use crate::{Problem, spelling};

/// The class that owns some permissions, what Jenkins' forms call their group, and their names.
const GROUPS: [(&str, &str, &[&str]); 8] = [
    (
        "hudson.model.Item",
        "Job",
        &[
            "Build",
            "Cancel",
            "Configure",
            "Create",
            "Delete",
            "Discover",
            "ExtendedRead",
            "Move",
            "Read",
            "WipeOut",
            "Workspace",
        ],
    ),
    ("hudson.model.Run", "Run", &["Artifacts", "Delete", "Replay", "Update"]),
    ("hudson.model.View", "View", &["Configure", "Create", "Delete", "Read"]),
    ("hudson.scm.SCM", "SCM", &["Tag"]),
    (
        "com.cloudbees.plugins.credentials.CredentialsProvider",
        "Credentials",
        &["Create", "Delete", "ManageDomains", "Update", "UseItem", "UseOwn", "View"],
    ),
    ("hudson.plugins.promoted_builds.Promotion", "Promotion", &["Promote"]),
    ("hudson.plugins.jobConfigHistory.JobConfigHistory", "Job Config History", &["DeleteEntry"]),
    ("hudson.model.Hudson", "Overall", &[]),
];

pub(super) fn check(grants: &[String]) -> Vec<Problem> {
    let faults: BTreeSet<_> = grants.iter().filter_map(|grant| fault(grant)).collect();
    faults.into_iter().map(|fault| Problem::warning("permission", fault)).collect()
}

fn fault(grant: &str) -> Option<String> {
    let untyped = grant.strip_prefix("USER:").or_else(|| grant.strip_prefix("GROUP:")).unwrap_or(grant);
    let Some((id, _)) = untyped.split_once(':').filter(|(_, holder)| !holder.is_empty()) else {
        return Some(format!("{grant:?} is granted to nobody; write it as USER:hudson.model.Item.Read:alice"));
    };
    if let Some((group, name)) = id.split_once('/') {
        let class = GROUPS.iter().find(|(_, title, _)| *title == group).map_or("its.Class", |(class, ..)| class);
        return Some(format!("Jenkins does not store a permission as {id:?}; write {class}.{name}"));
    }
    let (class, name) = id.rsplit_once('.').unwrap_or(("", id));
    match GROUPS.iter().find(|(known, ..)| *known == class) {
        Some((_, _, names)) if names.contains(&name) => None,
        Some((_, _, [])) => Some(format!("{id:?} cannot be granted on an item, so Jenkins drops it; remove it")),
        Some((_, _, names)) => Some(match spelling::meant(name, names.iter().copied()) {
            Some(meant) => format!("there is no permission {id:?}, so Jenkins drops it; did you mean {class}.{meant}?"),
            None => {
                format!("Jenkins drops the permission {id:?} unless a plugin adds it; its own are {}", names.join(", "))
            }
        }),
        // Any plugin may own permissions, so a class that is merely unknown is no fault.
        None => {
            let is_meant = |known: &str, title: &str| title == class || known.rsplit('.').next() == Some(class);
            let by_title = GROUPS.iter().find(|(known, title, _)| class.is_empty() || is_meant(known, title));
            let by_spelling = || spelling::meant(class, GROUPS.iter().map(|(known, ..)| *known));
            let meant = by_title.map(|(known, ..)| *known).or_else(by_spelling)?;
            Some(format!("there is no permission {id:?}, so Jenkins drops it; did you mean {meant}.{name}?"))
        }
    }
}
