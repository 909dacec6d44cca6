//! Scans, and the items that they find.

use super::{ItemId, State, branch_job_name};
use crate::{
    config::{Shape, xml::ElementExt},
    http::{Date, Outcome, Refusal},
};

const BRANCH: &str = "<flow-definition><properties><org.jenkinsci.plugins.workflow.multibranch.BranchJobProperty/>\
    </properties><definition class=\"org.jenkinsci.plugins.workflow.multibranch.SCMBinder\"/></flow-definition>";

impl State {
    pub(crate) fn scan(&mut self, id: ItemId) {
        if !self.items[id].can_scan() {
            return;
        }
        let scripts = self.scripts.get_mut(&self.items.full_name(id).to_lowercase());
        let script = scripts.and_then(|scripts| scripts.scans.pop_front()).unwrap_or_default();
        let now = Date(self.clock.now()).http();
        let mut log = format!("Started\n[{now}] Starting branch indexing...\n");
        for branch in &script.branches {
            // One that is there already stays as it is.
            self.add_branch(id, branch).ok();
            log += &format!("  Checking branch {branch}\n    Met criteria\n");
        }
        if let Some(message) = &script.failure {
            log += &format!("ERROR: {message}\n");
        }
        let item = &mut self.items[id];
        item.scans += 1;
        let result = if script.failure.is_some() { "FAILURE" } else { "SUCCESS" };
        // The time that it took tells one scan's log from the next, even within a second.
        item.scan_log = Some(format!(
            "{log}[{now}] Finished branch indexing. Indexing took {} ms\nFinished: {result}\n",
            item.scans
        ));
    }

    pub(crate) fn add_branch(&mut self, parent: ItemId, branch: &str) -> Outcome<()> {
        let template = match self.items[parent].config.kind.shape {
            Shape::Multibranch => BRANCH,
            Shape::Organization => "<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject/>",
            _ => return Err(Refusal::failure("it is neither a multibranch project nor an organization folder")),
        };
        let name = branch_job_name(branch);
        if self.items[parent].child(&name).is_some() {
            return Err(Refusal::failure(format!("it already has {branch:?}")));
        }
        let id = self.create_item(parent, &name, template)?;
        self.edit(id, |root| root.set_field("displayName", (name != branch).then_some(branch)));
        Ok(())
    }
}
