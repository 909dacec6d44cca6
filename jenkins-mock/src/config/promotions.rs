//! Promotion processes, which have files of their own beside their job's `config.xml`.

use jenkins_model::xml::Element;

use super::{
    echo::echo,
    xml::{self, ElementExt, leaf, with_class},
};
use crate::http::{Outcome, Refusal};

pub(crate) const PLUGIN: &str = "promoted-builds";
pub(crate) const PROCESS: &str = "hudson.plugins.promoted_builds.PromotionProcess";
const PROPERTY: &str = "hudson.plugins.promoted__builds.JobPropertyImpl";

pub(super) fn active_names(job: &Element) -> Option<Vec<String>> {
    let names = job.child("properties")?.child(PROPERTY)?.entries(&["activeProcessNames"]);
    Some(names.map(|name| name.text().to_owned()).collect())
}

/// The file that Jenkins keeps when it does not save the posted process.
pub(crate) fn echoed(text: &str) -> Outcome<String> {
    let echo = echo(text)?;
    let root = xml::parse(&echo)?;
    if root.class() != PROCESS {
        return Err(Refusal::exception(format!("<{}> is not a promotion process", root.name())));
    }
    Ok(echo)
}

/// A process with the fields that it has as a kind of project.
pub(crate) fn with_defaults(mut process: Element) -> Element {
    let off = |name| leaf(name, "false");
    let defaults = [
        off("keepDependencies"),
        Element::new("properties"),
        with_class("scm", "hudson.scm.NullSCM"),
        off("canRoam"),
        off("disabled"),
        off("blockBuildWhenDownstreamBuilding"),
        off("blockBuildWhenUpstreamBuilding"),
        Element::new("triggers"),
        off("concurrentBuild"),
    ];
    let leading = ["actions", "description", "displayName"].map(|name| process.remove_child(name));
    let inherited = defaults.map(|default| process.remove_child(default.name()).unwrap_or(default));
    process.children_mut().splice(..0, leading.into_iter().flatten().chain(inherited));
    process.with_attribute("plugin", PLUGIN)
}
