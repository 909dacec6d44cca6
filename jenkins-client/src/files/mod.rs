//! Files that Jenkins serves or keeps.

mod browser;
mod managed;
mod user_content;

pub use browser::{FileEntry, Files};
pub use managed::{ManagedFile, ManagedFileKind, ManagedFiles};
