//! The definitions folder: definitions as files, laid out like a Jenkins home.

mod home;
mod manifest;
mod omissions;
mod read;
mod write;

use std::path::Path;

pub use write::{WriteError, Written};

use crate::{
    DefinitionsBuilder,
    definitions::file_names::{PROMOTIONS, file_of, is_plain_relative},
    files::{read_config, read_file},
};

const CONFIG_FILES: &str = "configFiles";
const USER_CONTENT: &str = "userContent";
/// Holds, for each server, the configurations that differ there.
const SERVERS: &str = "servers";

impl DefinitionsBuilder {
    /// Adds all that a definitions folder holds: `jobs/team/jobs/api/config.xml` and `views/NAME.xml` as in a Jenkins
    /// home, or `team/api/config.xml` and `team/api.xml` as other tools write them.
    ///
    /// If the owner is empty, it becomes the one that the folder records, or else `default`.
    pub fn read_folder(mut self, folder: impl AsRef<Path>) -> Self {
        read::read(folder.as_ref(), &mut self);
        self
    }
}
