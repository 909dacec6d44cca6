//! What the server's plugins cannot load. Jenkins accepts such a configuration, and drops those parts.

use super::Decision;
use crate::{Change, change::Task, remote::Live, snapshot::Snapshot};

/// Some controllers give back what they were sent until it is next saved, whether or not they could load it.
pub(super) fn has_unloaded_parts(snapshot: &Snapshot, live: &Live) -> bool {
    let Some(Ok(installed)) = &snapshot.controller.plugins else { return false };
    !live.config.unloadable(|plugin| installed.get(plugin).cloned()).is_empty()
}

pub(super) fn report(snapshot: &Snapshot, decision: &mut Decision) {
    let Some(plugins) = &snapshot.controller.plugins else { return };
    if let (Err(error), false) = (plugins, decision.changes.is_empty()) {
        decision.notes.push(format!("plugins were not checked: {error}"));
    }
    for change in &mut decision.changes {
        let Some(mut config) = sent_by(change) else { continue };
        config.normalize();
        let mut is_known_to_load = false;
        if let Ok(installed) = plugins {
            let problems = config.unloadable(|plugin| installed.get(plugin).cloned());
            is_known_to_load = problems.is_empty();
            if !is_known_to_load {
                change.missing_plugins =
                    config.plugins().into_iter().filter(|it| !installed.contains_key(it)).collect();
            }
            decision.missing_plugins.extend(change.missing_plugins.iter().cloned());
            change.notes.extend(problems.iter().map(|problem| format!("Jenkins will drop {problem}")));
        }
        if let Task::Write(write) = &mut change.task {
            write.is_known_to_load = is_known_to_load;
        }
    }
}

fn sent_by(change: &Change) -> Option<jenkins_dsl::jenkins_model::AnyComponent> {
    match &change.task {
        Task::Write(write) => Some(write.entry.config().clone()),
        Task::ConfigFile(file, _) => Some(file.clone().into()),
        _ => None,
    }
}
