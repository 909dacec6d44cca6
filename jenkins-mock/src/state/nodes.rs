use std::collections::BTreeSet;

use jenkins_model::xml::Element;

use super::{Executor, State};
use crate::{
    config::{
        Label, split_labels,
        xml::{ElementExt, leaf, parent, with_class},
    },
    http::{Outcome, Refusal},
};

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) executors: usize,
    pub(crate) slots: Vec<Executor>,
    pub(crate) exclusive: bool,
    /// Whether the agent connects to the controller, not the other way round.
    pub(crate) inbound: bool,
    pub(crate) connected: bool,
    /// Whether it has ever connected, and so has been measured.
    pub(crate) monitored: bool,
    /// Why it was last disconnected.
    pub(crate) disconnected: Option<String>,
    pub(crate) log: String,
    pub(crate) config: Element,
}

const OFFLINE_CAUSE: &str = "temporaryOfflineCause";

impl Node {
    pub(crate) const INBOUND_LAUNCHER: &str = "hudson.slaves.JNLPLauncher";

    pub(crate) fn built_in() -> Self {
        let mut node = Self {
            name: String::new(),
            description: "the Jenkins controller's built-in node".to_owned(),
            executors: 2,
            exclusive: false,
            inbound: false,
            connected: true,
            slots: Vec::new(),
            monitored: true,
            disconnected: None,
            log: String::new(),
            config: Element::new("hudson"),
        };
        node.fit_executors();
        node
    }

    /// A permanent agent that has not connected yet.
    pub(crate) fn from_xml(mut config: Element) -> Outcome<Self> {
        if !matches!(config.name(), "slave" | "hudson.slaves.DumbSlave") {
            return Err(Refusal::exception(format!("<{}> is no kind of agent", config.name())));
        }
        if let Some(launcher) =
            config.child_mut("launcher").filter(|launcher| launcher.class() == Self::INBOUND_LAUNCHER)
        {
            let work_dir =
                [leaf("disabled", "true"), leaf("internalDir", "remoting"), leaf("failIfWorkDirIsMissing", "false")];
            launcher.child_or(parent(Element::new("workDirSettings"), work_dir));
            launcher.child_or(leaf("webSocket", "false"));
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
            slots: Vec::new(),
            monitored: false,
            disconnected: None,
            log: String::new(),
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

    /// Jenkins has no computer for an agent without executors, so no route reaches it, yet its name stays taken.
    pub(crate) fn has_computer(&self) -> bool {
        self.is_built_in() || self.executors > 0
    }

    pub(crate) fn is_offline(&self) -> bool {
        !self.connected || self.taken_offline().is_some()
    }

    /// Why it was marked offline. That is part of its XML, so an update that leaves it out brings the node back.
    pub(crate) fn taken_offline(&self) -> Option<&Element> {
        self.config.child(OFFLINE_CAUSE)
    }

    pub(crate) fn take_offline(&mut self, user: &str, message: &str, now: u64) {
        self.bring_online();
        let fields = [leaf("timestamp", &now.to_string()), leaf("userId", user), leaf("message", message)];
        let cause = parent(with_class(OFFLINE_CAUSE, "hudson.slaves.OfflineCause$UserCause"), fields);
        self.config.children_mut().insert(0, cause);
    }

    pub(crate) fn bring_online(&mut self) {
        self.config.remove_child(OFFLINE_CAUSE);
    }

    /// The attempt that Jenkins makes to reach an agent as soon as it is saved. It never succeeds by itself.
    pub(crate) fn attempt_launch(&mut self) {
        if !self.inbound && !self.connected {
            self.log = "Launching agent\n".to_owned();
        }
    }

    pub(crate) fn connect(&mut self) {
        (self.connected, self.monitored, self.disconnected) = (true, true, None);
        self.log.push_str("Agent successfully connected and online\n");
    }

    pub(crate) fn labels(&self) -> BTreeSet<String> {
        let own = if self.is_built_in() { "built-in" } else { &self.name };
        split_labels(self.config.child_text("label").unwrap_or_default()).chain([own]).map(str::to_owned).collect()
    }
}

impl State {
    pub(crate) fn add_node(&mut self, mut node: Node) -> Outcome<()> {
        super::editing::check_name(&node.name)?;
        if self.nodes.contains_key(&node.name) {
            return Err(Refusal::failure(format!("Agent called ‘{}’ already exists", node.name)));
        }
        node.fit_executors();
        self.nodes.insert(node.name.clone(), node);
        Ok(())
    }

    pub(crate) fn computers(&self) -> impl Iterator<Item = &Node> {
        self.nodes.values().filter(|node| node.has_computer())
    }

    /// A node that is online and matches a label expression.
    pub(super) fn node_for(&self, label: &str) -> Option<&Node> {
        let label = Label::parse(label);
        self.computers().find(|node| !node.is_offline() && label.matches(&node.labels()))
    }

    pub(crate) fn set_built_in_executors(&mut self, count: u16) {
        if let Some(node) = self.nodes.get_mut("") {
            node.executors = count.into();
            node.fit_executors();
        }
    }
}
