//! Properties of jobs and folders.

mod builtin;
mod pipeline;

pub use builtin::*;
pub use pipeline::*;

crate::slot! {
    /// Any property of a job or a folder.
    pub Property = "property"
}

crate::slot! {
    /// Any managed file, of a folder or of the controller.
    pub ConfigFile
}
