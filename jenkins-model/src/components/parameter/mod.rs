//! The parameters of a job.

mod active_choices;
mod build_selector;
mod builtin;
mod cvs;
mod extended_choice;
mod extensible_choice;
mod inputs;
mod nodes;
mod pickers;
mod revisions;

pub use active_choices::*;
pub use builtin::*;
pub use cvs::*;
pub use extended_choice::*;
pub use extensible_choice::*;
pub use inputs::*;
pub use nodes::*;
pub use pickers::*;
pub use revisions::*;

crate::slot! {
    /// Any parameter definition.
    pub Parameter = "parameter"
}
