//! The columns of a list view.

mod builds;
mod builtin;
mod extra_columns;
mod job_details;
mod reports;

pub use builds::*;
pub use builtin::*;
pub use extra_columns::*;
pub use job_details::*;
pub use reports::*;

crate::slot! {
    /// Any column of a list view.
    pub Column = "column"
}
