//! Conditions under which steps and publishers run.

mod build;
mod calendar;
mod logic;
mod values;

pub use build::*;
pub use calendar::*;
pub use logic::*;
pub use values::*;

crate::slot! {
    /// Any run condition.
    pub Condition = "condition"
}
