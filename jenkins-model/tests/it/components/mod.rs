//! What particular components write, and what they make of their old forms.

mod defaults;
mod item_and_view_defaults;
mod item_and_view_old_forms;
mod old_forms;
mod popular_plugins;
mod publisher_defaults;
mod publisher_old_forms;
mod special_shapes;

use jenkins_model::AnyComponent;

fn read(xml: &str) -> AnyComponent {
    AnyComponent::from_xml(xml).unwrap()
}
