//! What must hold for every declared component.

use std::collections::HashMap;

use jenkins_model::{AnyComponent, reflect::schemas};

#[test]
fn no_two_components_share_a_class_a_type_name_or_a_builder() {
    let mut seen = HashMap::new();
    let mut clashes = Vec::new();
    for schema in schemas().filter(|schema| schema.module.starts_with("jenkins_model")) {
        let classes = schema.classes.iter().map(|class| ("class", *class));
        for key in
            classes.chain([("type", schema.name), ("builder", schema.builder)]).filter(|(_, name)| !name.is_empty())
        {
            clashes.extend(
                seen.insert(key, schema.module).map(|other| format!("{key:?} in {other} and {}", schema.module)),
            );
        }
    }
    assert_eq!(clashes, [""; 0]);
}

#[test]
fn a_new_component_reads_back_as_itself_with_nothing_untyped() {
    let mut faults = Vec::new();
    for schema in schemas() {
        let new = AnyComponent::typed(schema.fresh());
        let read = AnyComponent::from_xml(new.to_xml()).unwrap();
        let untyped: Vec<_> = read.inspect().components.into_iter().flat_map(|used| used.untyped_fields).collect();
        if !read.is_typed() || !untyped.is_empty() || !new.diff(&read).is_empty() {
            faults.push(format!("{}: {untyped:?} {}", schema.name, new.diff(&read)));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn normalizing_twice_is_normalizing_once() {
    for schema in schemas() {
        for record in [schema.fresh(), schema.blank()] {
            let mut once = AnyComponent::typed(record);
            once.normalize();
            let mut twice = once.clone();
            twice.normalize();
            assert_eq!(once, twice);
        }
    }
}
