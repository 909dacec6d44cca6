use std::mem::take;

use crate::components::declare::*;

/// A label expression that decides where the build runs.
#[component(Parameter, class = "org.jvnet.jenkins.plugins.nodelabelparameter.LabelParameterDefinition",
    plugin = "nodelabelparameter", job_dsl = "labelParam", builder = label_param, takes(name))]
pub struct LabelParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The expression when none is given.
    default_value: String,
    /// Builds once on each matching agent.
    #[field(xml = "allNodesMatchingLabel")]
    all_nodes: bool,
    /// When the next agent gets its build.
    #[field(xml = "triggerIfResult")]
    next_node: NextNodeRule,
    /// Which agents count.
    #[field(xml = "nodeEligibility", default = all_nodes())]
    eligibility: NodeEligibility,
}

/// A choice of the agents that the build runs on.
#[component(Parameter, class = "org.jvnet.jenkins.plugins.nodelabelparameter.NodeParameterDefinition",
    plugin = "nodelabelparameter", job_dsl = "nodeParam", builder = node_param, takes(name),
    normalize = normalize, check = check_flags)]
pub struct NodeParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The agents on offer; `ALL (no restriction)` offers all.
    #[field(xml = "allowedSlaves")]
    allowed_nodes: Vec<String>,
    /// Those chosen when none are given.
    #[field(xml = "defaultSlaves")]
    default_nodes: Vec<String>,
    /// The old form of `default_nodes`.
    #[field(legacy)]
    default_value: Option<String>,
    /// Whether several may be chosen, and how they take turns.
    #[field(xml = "triggerIfResult", default = NextNodeRule::SingleNode)]
    next_node: NextNodeRule,
    /// Lets several be chosen. It must agree with `next_node`.
    allow_multi_node_selection: bool,
    /// Builds on them all at once. It must agree with `next_node`.
    trigger_concurrent_builds: bool,
    /// The old form of `eligibility`.
    #[field(legacy)]
    ignore_offline_nodes: bool,
    /// Which agents count.
    #[field(xml = "nodeEligibility", default = all_nodes())]
    eligibility: NodeEligibility,
}

fn check_flags(parameter: &NodeParameter) -> Vec<Problem> {
    let (several, concurrent) =
        (parameter.next_node != NextNodeRule::SingleNode, parameter.next_node == NextNodeRule::Concurrently);
    let advice = format!(
        "to agree with next_node, set allow_multi_node_selection to {several} and trigger_concurrent_builds to {concurrent}"
    );
    let agrees = (parameter.allow_multi_node_selection, parameter.trigger_concurrent_builds) == (several, concurrent);
    if agrees { Vec::new() } else { vec![Problem::warning("triggerIfResult", advice)] }
}

fn normalize(parameter: &mut NodeParameter) {
    parameter.default_nodes.extend(parameter.default_value.take());
    let only_online = take(&mut parameter.ignore_offline_nodes);
    if parameter.eligibility.is_blank() {
        parameter.eligibility = if only_online { online_nodes().into() } else { all_nodes().into() };
    }
}

/// How a build goes on from one chosen agent to the next.
#[text_enum]
pub enum NextNodeRule {
    /// Whatever the result.
    #[xml("allCases")]
    Always,
    /// Only after a success.
    #[xml("success")]
    IfSuccessful,
    /// After a success or an unstable build.
    #[xml("unstable")]
    UnlessFailed,
    /// All build at once.
    #[xml("allowMultiSelectionForConcurrentBuilds")]
    Concurrently,
    /// Only one may be chosen.
    #[xml("multiSelectionDisallowed")]
    SingleNode,
}

slot! {
    /// Any rule for which agents a parameter may choose.
    pub NodeEligibility
}

/// Counts every agent.
#[component(
    NodeEligibility,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.node.AllNodeEligibility",
    plugin = "nodelabelparameter"
)]
pub struct AllNodes {}

/// Leaves out agents that are offline.
#[component(
    NodeEligibility,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.node.IgnoreOfflineNodeEligibility",
    plugin = "nodelabelparameter"
)]
pub struct OnlineNodes {}

/// Leaves out agents that someone has taken offline.
#[component(
    NodeEligibility,
    class = "org.jvnet.jenkins.plugins.nodelabelparameter.node.IgnoreTempOfflineNodeEligibility",
    plugin = "nodelabelparameter"
)]
pub struct UnsuspendedNodes {}
