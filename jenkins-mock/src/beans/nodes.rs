use jenkins_model::xml::Element;

use super::{
    Scope,
    labels::{busy_executors, online_executors},
};
use crate::{
    config::Label,
    export::{Bean, Value},
    http::escape_attribute,
    state::{ItemId, Node},
};

const GIB: u64 = 1 << 30;

impl Scope<'_> {
    pub(crate) fn computers(self, bean: &mut Bean<'_>) {
        let nodes: Vec<&Node> = self.state.computers().collect();
        bean.class("hudson.model.ComputerSet")
            .value("busyExecutors", busy_executors(&nodes))
            .inline()
            .list("computer", || &nodes, |bean, node| self.computer(bean, node))
            .value("displayName", "Nodes")
            .value("totalExecutors", online_executors(&nodes));
    }

    pub(crate) fn computer(self, bean: &mut Bean<'_>, node: &Node) {
        let one_offs = || self.state.one_off_builds().filter(|_| node.is_built_in());
        let icon = if node.is_offline() { "symbol-computer-offline" } else { "symbol-computer" };
        let reason =
            node.taken_offline().and_then(|cause| cause.child_text("message")).or(node.disconnected.as_deref());
        // An older Jenkins escapes the cause, and then escapes that for the reason.
        let (escapes_cause, reason) = (!self.state.version.since(568), escape_reason(reason.unwrap_or_default()));
        bean.class(if node.is_built_in() {
            "hudson.model.Hudson$MasterComputer"
        } else {
            "hudson.slaves.SlaveComputer"
        })
        .empty_list("actions")
        .list("assignedLabels", || node.labels(), |bean, name| self.label(bean, &Label::Atom(name)))
        .value("description", &node.description)
        .value("displayName", if node.is_built_in() { "Built-In Node" } else { &node.name })
        .list("executors", || &node.slots, |bean, slot| self.executor(bean, Some(slot.number), slot.work))
        .value("icon", icon)
        .value("iconClassName", icon)
        .value("idle", node.busy_executors() == 0 && one_offs().next().is_none())
        .value("jnlpAgent", node.inbound)
        .value("launchSupported", !node.inbound)
        .object("loadStatistics", |bean| {
            let own = if node.is_built_in() { "built-in" } else { &node.name };
            self.load(bean.class("hudson.model.Label$1"), Some(&Label::Atom(own.to_owned())));
        })
        .value("manualLaunchAllowed", true)
        .computed("monitorData", || monitor_data(node, self.state.clock.now()))
        .value("numExecutors", node.executors)
        .value("offline", node.is_offline())
        .optional("offlineCause", || node.taken_offline(), |bean, cause| offline_cause(bean, cause, escapes_cause))
        .value("offlineCauseReason", if escapes_cause { escape_attribute(&reason) } else { reason })
        .list("oneOffExecutors", one_offs, |bean, work| self.executor(bean, None, Some(work)))
        .value("temporarilyOffline", node.taken_offline().is_some());
    }

    /// A one-off executor has no number.
    fn executor(self, bean: &mut Bean<'_>, number: Option<usize>, work: Option<(ItemId, u32)>) {
        let build = || {
            work.filter(|&(job, _)| self.can_read(job))
                .and_then(|(job, number)| Some((job, self.state.items[job].builds.get(&number)?)))
        };
        bean.optional("currentExecutable", build, |bean, (job, build)| {
            if number.is_some() && self.state.items[job].config.kind.is_pipeline() {
                bean.class("org.jenkinsci.plugins.workflow.support.steps.ExecutorStepExecution$PlaceholderTask$PlaceholderExecutable")
                    .computed("displayName", || format!("part of {}", self.build_name(job, build)))
                    .value("number", build.number)
                    .value("timestamp", build.started)
                    .computed("url", || format!("{}{}/", self.url(job), build.number));
            } else {
                self.build(bean, job, build);
            }
        })
        .value("idle", work.is_none())
        .value("likelyStuck", false)
        .value("number", number.map_or(Value::Integer(-1), Value::from))
        .value("progress", -1);
    }

    pub(super) fn node(self, bean: &mut Bean<'_>, node: &Node) {
        bean.list("assignedLabels", || node.labels(), |bean, name| self.label(bean, &Label::Atom(name)))
            .value("mode", if node.exclusive { "EXCLUSIVE" } else { "NORMAL" })
            .value("nodeDescription", &node.description)
            .visibility(Bean::ALWAYS)
            .value("nodeName", &node.name)
            .visibility(1)
            .value("numExecutors", node.executors);
    }
}

fn escape_reason(reason: &str) -> String {
    escape_attribute(reason).replace('\'', "&#039;").replace("  ", "&nbsp; ").replace('\n', "<br>")
}

fn offline_cause(bean: &mut Bean<'_>, cause: &Element, escapes: bool) {
    let field = |name| cause.child_text(name).unwrap_or_default();
    let separator = if field("message").is_empty() { "" } else { " : " };
    let description = format!("Disconnected by {}{separator}{}", field("userId"), field("message"));
    bean.class("hudson.slaves.OfflineCause$UserCause")
        .value("timestamp", field("timestamp").parse::<u64>().unwrap_or(0))
        .value("description", if escapes { escape_reason(&description) } else { description });
}

/// Every node that has connected is the same healthy machine.
fn monitor_data(node: &Node, now: u64) -> Value {
    let disk = |path: &str| {
        Value::object([
            ("_class", "hudson.node_monitors.DiskSpaceMonitorDescriptor$DiskSpace".into()),
            ("timestamp", now.into()),
            ("path", path.into()),
            ("size", (50 * GIB).into()),
            ("threshold", GIB.into()),
            ("totalSize", (100 * GIB).into()),
            ("warningThreshold", (2 * GIB).into()),
        ])
    };
    let memory = Value::object([
        ("_class", "hudson.node_monitors.SwapSpaceMonitor$MemoryUsage2".into()),
        ("availablePhysicalMemory", (4 * GIB).into()),
        ("availableSwapSpace", 0.into()),
        ("totalPhysicalMemory", (8 * GIB).into()),
        ("totalSwapSpace", 0.into()),
    ]);
    let response = Value::object([
        ("_class", "hudson.node_monitors.ResponseTimeMonitor$Data".into()),
        ("timestamp", now.into()),
        ("average", 0.into()),
    ]);
    let clock = Value::object([("_class", "hudson.util.ClockDifference".into()), ("diff", 0.into())]);
    let monitors = [
        ("hudson.node_monitors.SwapSpaceMonitor", memory),
        ("hudson.node_monitors.TemporarySpaceMonitor", disk("/tmp")),
        (
            "hudson.node_monitors.DiskSpaceMonitor",
            disk(node.config.child_text("remoteFS").unwrap_or("/var/jenkins_home")),
        ),
        ("hudson.node_monitors.ArchitectureMonitor", "Linux (amd64)".into()),
        ("hudson.node_monitors.ResponseTimeMonitor", response),
        ("hudson.node_monitors.ClockMonitor", clock),
    ];
    Value::object(monitors.map(|(name, value)| (name, if node.monitored { value } else { Value::Null })))
}
