//! What particular components write, and what they make of their old forms.

mod defaults;
mod old_forms;
mod special_shapes;

use jenkins_model::AnyComponent;

fn read(xml: &str) -> AnyComponent {
    AnyComponent::from_xml(xml).unwrap()
}
