//! The plan for one server, from its parts.

use std::collections::BTreeSet;

use jenkins_dsl::{Definitions, jenkins_model::ItemPath};

use super::{Action, ServerPlan, Task, inventory::Inventory};
use crate::{Options, Prune, Result, remote::Remote};

pub(super) enum Goal {
    Sync,
    Destroy,
    Retire(Vec<ItemPath>),
}

pub(super) struct Planner<'a> {
    pub(super) name: &'a str,
    pub(super) remote: Remote,
    pub(super) definitions: &'a Definitions,
    pub(super) options: &'a Options,
}

impl Planner<'_> {
    pub(super) async fn plan(self, goal: &Goal) -> ServerPlan {
        let mut plan = ServerPlan {
            name: self.name.to_owned(),
            remote: self.remote.clone(),
            changes: Vec::new(),
            unchanged: 0,
            missing_plugins: BTreeSet::new(),
            notes: Vec::new(),
            error: None,
        };
        if let Err(error) = self.fill(&mut plan, goal).await {
            plan.changes.clear();
            plan.error = Some(error);
        }
        plan.changes.sort_by_key(|change| change.stage);
        plan
    }

    pub(super) fn owner(&self) -> &str {
        self.definitions.owner()
    }

    async fn fill(&self, plan: &mut ServerPlan, goal: &Goal) -> Result<()> {
        let mut inventory = Inventory::new(self.remote.items(None).await?);
        if let Goal::Sync = goal {
            self.plan_entries(&mut inventory, plan).await?;
            self.plan_files(plan).await;
            self.check_plugins(plan).await;
            if self.options.prune == Prune::Ignore {
                return Ok(());
            }
        }
        self.plan_removals(&inventory, goal, plan).await
    }

    async fn check_plugins(&self, plan: &mut ServerPlan) {
        let needs = |task: &Task| match task {
            Task::Write(write) => write.entry.config().plugins(),
            Task::ConfigFile(file, _) => file.plugins(),
            _ => BTreeSet::new(),
        };
        let needed: Vec<_> = plan.changes.iter().map(|change| needs(&change.task)).collect();
        if needed.iter().all(BTreeSet::is_empty) {
            return;
        }
        let installed: BTreeSet<_> = match self.remote.jenkins.plugins().list().await {
            Ok(plugins) => plugins.into_iter().filter(|plugin| plugin.active).map(|plugin| plugin.id).collect(),
            Err(error) => return plan.notes.push(format!("plugins were not checked: {error}")),
        };
        for (change, needed) in plan.changes.iter_mut().zip(needed) {
            let missing: Vec<_> = needed.difference(&installed).cloned().collect();
            if missing.is_empty() {
                continue;
            }
            let note = format!("needs plugins that the server lacks: {}", missing.join(", "));
            if self.options.require_plugins && change.action != Action::Conflict {
                change.refusal.get_or_insert(format!("it {note}; install them"));
            } else {
                change.notes.push(note);
            }
            plan.missing_plugins.extend(missing);
        }
    }
}
