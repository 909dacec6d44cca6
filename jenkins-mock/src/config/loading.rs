//! Well-formed XML on which Jenkins throws while it loads an item.

use jenkins_model::xml::Element;

use super::{Kind, Shape, xml::ElementExt};

/// Why Jenkins cannot load this.
pub(super) fn flaw(root: &Element, kind: &Kind) -> Option<String> {
    // XStream runs no constructor, and these classes do not repair a list that is left out.
    let required: &[&str] = match kind.shape {
        Shape::Organization => &["navigators", "projectFactories"],
        _ if kind.is_matrix() => &["axes", "builders", "publishers", "buildWrappers"],
        _ => &[],
    };
    if let Some(field) = required.iter().find(|field| root.child(field).is_none()) {
        return Some(format!("<{}> cannot be loaded without <{field}>", root.name()));
    }
    let is_no_property = |name: &&str| {
        name.ends_with("ParameterDefinition") && name.starts_with("hudson.model.")
            || name.starts_with("hudson.triggers.")
            || ["hudson.tasks.Shell", "hudson.tasks.BatchFile", "hudson.tasks.LogRotator"].contains(name)
    };
    let stray = root.entries(&["properties"]).map(Element::name).find(is_no_property);
    stray.filter(|_| !kind.is_group()).map(|name| format!("{name} is not a job property"))
}
