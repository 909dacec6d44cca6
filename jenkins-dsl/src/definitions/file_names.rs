//! What definitions are called as files.

use jenkins_model::ItemPath;

use super::EntryKind;

pub(crate) const PROMOTIONS: &str = "promotions";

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
