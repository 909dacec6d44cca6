//! What a configuration means to Jenkins, apart from how it is written.

mod compare;
mod diff;
mod inherit;
mod node;
mod resave;

pub use diff::{Diff, Difference, DifferenceKind};
pub(crate) use inherit::inherit;
pub(crate) use node::{label_of, short_name};
pub(crate) use resave::{normalize, resave};

use crate::AnyComponent;

pub(crate) fn diff(old: &AnyComponent, new: &AnyComponent) -> Diff {
    let meaning = |component: &AnyComponent| {
        let mut component = component.clone();
        normalize(&mut component);
        // A view is named by its URL, whatever its file says.
        if crate::view::is_view(&component) {
            component.set_text("name", "");
        }
        node::of_root(&component)
    };
    compare::compare(&meaning(old), &meaning(new))
}
