use super::Scope;
use crate::{
    export::Bean,
    state::{ItemId, Node},
};

impl Scope<'_> {
    pub(crate) fn computers(self, bean: &mut Bean<'_>) {
        let nodes = || self.state.nodes.values();
        bean.class("hudson.model.ComputerSet")
            .value("busyExecutors", self.state.running.len())
            .inline()
            .list("computer", nodes, |bean, node| self.computer(bean, node))
            .value("displayName", "Nodes")
            .value("totalExecutors", online_executors(nodes()));
    }

    pub(crate) fn computer(self, bean: &mut Bean<'_>, node: &Node) {
        let running = self.state.running_on(&node.name);
        let icon = if node.is_offline() { "symbol-computer-offline" } else { "symbol-computer" };
        bean.class(if node.is_built_in() {
            "hudson.model.Hudson$MasterComputer"
        } else {
            "hudson.slaves.SlaveComputer"
        })
        .empty_list("actions")
        .list("assignedLabels", || node.labels(), |bean, label| self.label(bean, label))
        .value("description", &node.description)
        .value("displayName", if node.is_built_in() { "Built-In Node" } else { &node.name })
        .list(
            "executors",
            || 0..running.len().max(node.executors),
            |bean, number| {
                self.executor(bean, number, running.get(number).copied());
            },
        )
        .value("icon", icon)
        .value("iconClassName", icon)
        .value("idle", running.is_empty())
        .value("jnlpAgent", node.inbound)
        .value("launchSupported", !node.inbound)
        .object("loadStatistics", |bean| Self::load(bean.class("hudson.model.Label$1")))
        .value("manualLaunchAllowed", true)
        .object("monitorData", |_| {})
        .value("numExecutors", node.executors)
        .value("offline", node.is_offline())
        .optional(
            "offlineCause",
            || node.offline_reason(),
            |bean, reason| {
                bean.class("hudson.slaves.OfflineCause$UserCause").value("description", reason);
            },
        )
        .value("offlineCauseReason", node.offline_reason().unwrap_or_default())
        .empty_list("oneOffExecutors")
        .value("temporarilyOffline", node.taken_offline.is_some());
    }

    fn executor(self, bean: &mut Bean<'_>, number: usize, work: Option<(ItemId, u32)>) {
        let build = || {
            work.filter(|&(job, _)| self.can_read(job))
                .and_then(|(job, number)| Some((job, self.state.items[job].builds.get(&number)?)))
        };
        bean.optional("currentExecutable", build, |bean, (job, build)| self.build(bean, job, build))
            .value("idle", work.is_none())
            .value("likelyStuck", false)
            .value("number", number)
            .value("progress", -1);
    }

    pub(super) fn node(self, bean: &mut Bean<'_>, node: &Node) {
        bean.list("assignedLabels", || node.labels(), |bean, label| self.label(bean, label))
            .value("mode", if node.exclusive { "EXCLUSIVE" } else { "NORMAL" })
            .value("nodeDescription", &node.description)
            .visibility(Bean::ALWAYS)
            .value("nodeName", &node.name)
            .visibility(1)
            .value("numExecutors", node.executors);
    }

    pub(crate) fn label(self, bean: &mut Bean<'_>, name: &str) {
        let items = &self.state.items;
        let nodes = || self.state.nodes.values().filter(|node| node.labels().contains(name));
        let busy: usize = nodes().map(|node| self.state.running_on(&node.name).len()).sum();
        let is_tied = |&id: &ItemId| items[id].config.facts.label.as_deref() == Some(name) && self.can_read(id);
        bean.empty_list("actions")
            .value("busyExecutors", busy)
            .empty_list("clouds")
            .value("description", None::<&str>)
            .value("idleExecutors", online_executors(nodes()).saturating_sub(busy))
            .object("loadStatistics", |bean| Self::load(bean.class("hudson.model.Label$1")))
            .visibility(2)
            .value("name", name)
            .visibility(1)
            .list("nodes", nodes, |bean, node| {
                self.node(
                    bean.class(if node.is_built_in() { "hudson.model.Hudson" } else { "hudson.slaves.DumbSlave" }),
                    node,
                );
            })
            .value("offline", nodes().all(Node::is_offline))
            .list(
                "tiedJobs",
                || items.descendants(ItemId::ROOT).into_iter().filter(is_tied),
                |bean, id| self.item(bean, id),
            )
            .value("totalExecutors", online_executors(nodes()))
            .empty_list("propertiesList");
    }
}

fn online_executors<'a>(nodes: impl Iterator<Item = &'a Node>) -> usize {
    nodes.filter(|node| !node.is_offline()).map(|node| node.executors).sum()
}
