use std::collections::BTreeSet;

use jenkins_model::xml::Element;

use super::{ItemId, State};
use crate::{
    config::xml::{leaf, parent, with_class},
    http::{Outcome, Refusal},
};

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) executors: usize,
    pub(crate) exclusive: bool,
    /// Whether the agent connects to the controller, not the other way round.
    pub(crate) inbound: bool,
    pub(crate) connected: bool,
    /// The reason given when it was marked offline.
    pub(crate) taken_offline: Option<String>,
    pub(crate) config: Element,
}

impl Node {
    pub(crate) const INBOUND_LAUNCHER: &str = "hudson.slaves.JNLPLauncher";

    pub(crate) fn built_in() -> Self {
        Self {
            name: String::new(),
            description: "the Jenkins controller's built-in node".to_owned(),
            executors: 2,
            exclusive: false,
            inbound: false,
            connected: true,
            taken_offline: None,
            config: Element::new("hudson"),
        }
    }

    /// A permanent agent that has not connected yet.
    pub(crate) fn from_xml(config: Element) -> Outcome<Self> {
        if !matches!(config.name(), "slave" | "hudson.slaves.DumbSlave") {
            return Err(Refusal::exception(format!("<{}> is no kind of agent", config.name())));
        }
        Ok(Self {
            name: config.child_text("name").unwrap_or_default().to_owned(),
            description: config.child_text("description").unwrap_or_default().to_owned(),
            executors: config
                .child_text("numExecutors")
                .and_then(|count| count.parse::<u16>().ok())
                .unwrap_or(1)
                .into(),
            exclusive: config.child_text("mode") == Some("EXCLUSIVE"),
            inbound: config.child("launcher").is_none_or(|launcher| launcher.class() == Self::INBOUND_LAUNCHER),
            connected: false,
            taken_offline: None,
            config,
        })
    }

    /// The XML of an agent with these fields, and the form's defaults for the others.
    pub(crate) fn xml(field: impl Fn(&str) -> Option<String>, launcher: Element) -> Element {
        let text = |name, default: &str| leaf(name, &field(name).unwrap_or(default.to_owned()));
        let fields = [
            text("name", ""),
            text("description", ""),
            text("remoteFS", ""),
            text("numExecutors", "1"),
            text("mode", "NORMAL"),
            with_class("retentionStrategy", "hudson.slaves.RetentionStrategy$Always"),
            launcher,
            text("label", ""),
            Element::new("nodeProperties"),
        ];
        parent(Element::new("slave"), fields)
    }

    pub(crate) fn is_built_in(&self) -> bool {
        self.name.is_empty()
    }

    pub(crate) fn is_offline(&self) -> bool {
        !self.connected || self.taken_offline.is_some()
    }

    pub(crate) fn offline_reason(&self) -> Option<&str> {
        self.taken_offline.as_deref()
    }

    pub(crate) fn labels(&self) -> BTreeSet<&str> {
        let own = if self.is_built_in() { "built-in" } else { &self.name };
        self.config.child_text("label").unwrap_or_default().split_whitespace().chain([own]).collect()
    }
}

impl State {
    pub(crate) fn add_node(&mut self, node: Node) -> Outcome<()> {
        super::editing::check_name(&node.name)?;
        if self.nodes.contains_key(&node.name) {
            return Err(Refusal::failure(format!("Agent called ‘{}’ already exists", node.name)));
        }
        self.nodes.insert(node.name.clone(), node);
        Ok(())
    }

    pub(crate) fn running_on(&self, node: &str) -> Vec<(ItemId, u32)> {
        let is_here = |&(job, number): &(ItemId, u32)| {
            self.items[job].builds.get(&number).is_some_and(|build| build.script.agent == node)
        };
        self.running.iter().copied().filter(is_here).collect()
    }
}
