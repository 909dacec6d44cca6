//! Jobs and folders.

mod folder;
mod info;
mod job;
mod path;
mod promotion;
mod relocate;
mod scan;
mod summary;
mod walk;

pub use folder::Folder;
pub use info::{Health, JobInfo, ParameterDefinition};
pub use job::Job;
pub use path::IntoItemPath;
pub(crate) use path::child_path;
pub use promotion::Promotion;
pub use summary::{Color, ItemSummary, JobStatus};
pub(crate) use summary::{Listed, confirm_disabled};
