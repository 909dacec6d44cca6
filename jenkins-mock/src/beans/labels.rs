//! Labels, and the load on their nodes.

use super::Scope;
use crate::{
    config::Label,
    export::{Bean, Value},
    state::{ItemId, Node},
};

impl<'a> Scope<'a> {
    fn nodes_of(self, label: Option<&Label>) -> Vec<&'a Node> {
        self.state.computers().filter(|node| label.is_none_or(|label| label.matches(&node.labels()))).collect()
    }

    pub(crate) fn label(self, bean: &mut Bean<'_>, label: &Label) {
        let (items, name, nodes) = (&self.state.items, label.to_string(), self.nodes_of(Some(label)));
        let (busy, online) = (busy_executors(&nodes), online_executors(&nodes));
        let is_tied = |&id: &ItemId| {
            items[id].config.facts.label.as_deref().is_some_and(|own| Label::parse(own).to_string() == name)
                && self.can_read(id)
        };
        let description = match (label, nodes.as_slice()) {
            (Label::Atom(_), _) | (_, []) => None,
            (_, [node]) => Some(node.description.clone()),
            _ => {
                let names: Vec<&str> =
                    nodes.iter().map(|node| if node.is_built_in() { "Jenkins" } else { &node.name }).collect();
                Some(format!("group of {}", names.join(",")))
            }
        };
        bean.empty_list("actions")
            .value("busyExecutors", busy)
            .empty_list("clouds")
            .value("description", description)
            .value("idleExecutors", online.saturating_sub(busy))
            .object("loadStatistics", |bean| self.load(bean.class("hudson.model.Label$1"), Some(label)))
            .visibility(2)
            .value("name", &name)
            .visibility(1)
            .list(
                "nodes",
                || &nodes,
                |bean, node| {
                    self.node(
                        bean.class(if node.is_built_in() { "hudson.model.Hudson" } else { "hudson.slaves.DumbSlave" }),
                        node,
                    );
                },
            )
            .value("offline", nodes.iter().all(|node| node.is_offline()))
            .list(
                "tiedJobs",
                || items.descendants(ItemId::ROOT).into_iter().filter(is_tied),
                |bean, id| self.item(bean, id),
            )
            .value("totalExecutors", online);
        if matches!(label, Label::Atom(_)) {
            bean.empty_list("propertiesList");
        }
    }

    /// The load on the nodes of a label, or on all. The fake keeps no history, so each series holds just the present.
    pub(crate) fn load(self, bean: &mut Bean<'_>, label: Option<&Label>) {
        let nodes = self.nodes_of(label);
        let (busy, online) = (busy_executors(&nodes), online_executors(&nodes));
        let idle = online.saturating_sub(busy);
        let queued = self.state.queue.waiting.values().filter(|item| {
            label.is_none_or(|label| self.state.items[item.job].config.facts.label == Some(label.to_string()))
        });
        let figures = [
            ("availableExecutors", idle),
            ("busyExecutors", busy),
            ("connectingExecutors", 0),
            ("definedExecutors", nodes.iter().map(|node| node.executors).sum()),
            ("idleExecutors", idle),
            ("onlineExecutors", online),
            ("queueLength", queued.count()),
            ("totalExecutors", online),
        ];
        for (name, figure) in figures {
            bean.object(name, |bean| series(bean, figure));
        }
    }

    pub(crate) fn overall_load(self, bean: &mut Bean<'_>) {
        self.load(bean, None);
        bean.object("totalQueueLength", |bean| series(bean, self.state.queue.waiting.len()));
    }
}

fn series(bean: &mut Bean<'_>, figure: usize) {
    for scale in ["hour", "min", "sec10"] {
        bean.object(scale, |bean| {
            bean.value("history", Value::List(vec![Value::Float(figure as f64)])).value("latest", figure as f64);
        });
    }
}

pub(super) fn busy_executors(nodes: &[&Node]) -> usize {
    nodes.iter().map(|node| node.busy_executors()).sum()
}

pub(super) fn online_executors(nodes: &[&Node]) -> usize {
    nodes.iter().filter(|node| !node.is_offline()).map(|node| node.executors).sum()
}
