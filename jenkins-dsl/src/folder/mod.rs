//! The definitions folder: definitions as files, laid out like a Jenkins home.

mod home;
mod manifest;
mod omissions;
mod read;
mod write;

use std::{fs, io, path::Path};

use jenkins_model::{AnyComponent, ItemPath, xml::Limits};
pub(crate) use read::read;
pub(crate) use write::replace;
pub use write::{WriteError, Written};

use crate::{EntryKind, Origin};

const CONFIG_FILES: &str = "configFiles";
const PROMOTIONS: &str = "promotions";
const USER_CONTENT: &str = "userContent";
/// Holds, for each server, the configurations that differ there.
const SERVERS: &str = "servers";

/// Where an entry's file is, relative to the folder.
pub(crate) fn file_of(kind: EntryKind, path: &ItemPath) -> String {
    let folders: String =
        path.parent().iter().flat_map(ItemPath::segments).flat_map(|name| ["jobs/", name, "/"]).collect();
    match kind {
        EntryKind::Item => format!("{folders}jobs/{}/config.xml", path.name()),
        EntryKind::View => format!("{folders}views/{}.xml", path.name()),
        EntryKind::Promotion => format!("{folders}{PROMOTIONS}/{}/config.xml", path.name()),
    }
}

/// Whether a path stays below the folder that it is joined to, on any system.
pub(crate) fn is_plain_relative(path: &str) -> bool {
    path.parse::<ItemPath>().is_ok_and(|parsed| parsed.as_str() == path) && !path.contains(['\\', ':'])
}

/// Reads a file that is known to end: a pipe or a device may not.
fn read_file(file: &Path, limits: Limits) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(file)?;
    if !metadata.is_file() {
        return Err(io::Error::other("this is not a regular file; remove or rename it"));
    }
    if metadata.len() > limits.size() as u64 {
        let cause = format!("the file is larger than {} bytes; raise the size limit if that is meant", limits.size());
        return Err(io::Error::other(cause));
    }
    fs::read(file)
}

/// Reads one configuration, in XML or JSON.
pub(crate) fn read_config(file: &Path, limits: Limits) -> Result<AnyComponent, (Origin, String)> {
    let bytes = read_file(file, limits).map_err(|error| (Origin::new(file, None), error.to_string()))?;
    AnyComponent::parse(&bytes, limits)
        .map_err(|error| (Origin::new(file, error.position()), error.reason().to_owned()))
}
