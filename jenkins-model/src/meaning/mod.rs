//! What a configuration means to Jenkins, apart from how it is written.

mod align;
mod compare;
mod diff;
pub(crate) mod ids;
mod inherit;
pub(crate) mod jenkinsfile;
pub(crate) mod node;
mod prepare;
mod resave;

pub(crate) use compare::Direction;
pub use diff::{Diff, Difference, DifferenceKind};
pub(crate) use inherit::inherit;
pub(crate) use node::{label_of, short_name};
pub(crate) use prepare::prepare;
pub(crate) use resave::{normalize, resave};

use crate::AnyComponent;

pub(crate) fn diff(old: &AnyComponent, new: &AnyComponent, direction: Direction) -> Diff {
    compare::compare(&meaning(old), &meaning(new), direction)
}

pub(crate) fn outline(component: &AnyComponent) -> String {
    meaning(component).render()
}

pub(crate) fn canonical(component: &AnyComponent) -> String {
    let mut text = String::new();
    meaning(component).spell(&mut text);
    text
}

fn meaning(component: &AnyComponent) -> node::Node {
    let mut component = component.clone();
    normalize(&mut component);
    // A view is named by its URL, whatever its file says.
    if crate::view::is_view(&component) {
        component.set_text("name", "");
    }
    node::of_root(&component)
}
