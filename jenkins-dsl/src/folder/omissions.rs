//! What shows that a folder holds less than its owner has defined. A sync must not take the rest for removed.

use std::{collections::BTreeMap, fs, path::Path};

use super::{
    SERVERS,
    manifest::{self, Manifest, Options},
};
use crate::{DefinitionsBuilder, Finding, Origin};

/// Notes what the manifest says is there and is not.
pub(super) fn note_missing_files(manifest: &Manifest, root: &Path, builder: &mut DefinitionsBuilder) {
    let is_there = |file: &str| root.join(file).exists() || root.join(file).with_extension("json").exists();
    for file in manifest.files.iter().filter(|file| !is_there(file)) {
        let reason =
            format!("{file} is missing, though {} lists it; restore it, or take it off that list", manifest::NAME);
        let variant_of = file.strip_prefix(SERVERS).and_then(|rest| Some(rest.get(1..)?.split_once('/')?.1));
        if variant_of.is_some_and(is_there) {
            // The server would get the configuration that is meant for the others.
            builder.findings.push(Finding::error(&Origin::new(root.join(file), None), "", reason));
            continue;
        }
        let options = manifest.entries.get(file).into_iter();
        let other_names =
            options.flat_map(|options| options.previously.iter().chain(options.servers.values()).cloned());
        builder.gaps.extend(path_of(file).into_iter().chain(other_names).map(|path| (path, reason.clone())));
    }
}

/// Notes the manifest's entries that are for no file. One that was mistyped must not turn a rename into a deletion.
pub(super) fn note_unused_entries(
    entries: BTreeMap<String, Options>,
    origin: &Origin,
    builder: &mut DefinitionsBuilder,
) {
    for (key, options) in entries {
        let reason = format!(
            "the entry {key:?} of {} is for no file; write it like \"jobs/team/jobs/api/config.xml\", or remove it",
            manifest::NAME
        );
        builder.gaps.extend(options.previously.into_iter().map(|path| (path, reason.clone())));
        builder.findings.push(Finding::warning(origin, "", reason));
    }
}

/// The item or view that a file is for. This undoes [`file_of`](super::file_of).
fn path_of(file: &str) -> Option<String> {
    let mut names = Vec::new();
    let mut steps = file.split('/');
    loop {
        match (steps.next()?, steps.next()) {
            ("jobs", Some(name)) => names.push(name),
            ("views", Some(name)) => break names.push(name.strip_suffix(".xml")?),
            ("config.xml", None) => break,
            _ => return None,
        }
    }
    Some(names.join("/"))
}

/// Whether `root` is one of the lists inside a definitions folder, and not that folder itself.
pub(super) fn is_inside_definitions(root: &Path) -> bool {
    let root = fs::canonicalize(root).unwrap_or_default();
    let is_list = |folder: &Path| folder.ends_with("jobs") || folder.ends_with("views") || folder.ends_with(SERVERS);
    let mut lists = root.ancestors().filter(|folder| is_list(folder));
    !root.join(manifest::NAME).exists() && lists.any(|list| list.with_file_name(manifest::NAME).exists())
}

/// The pattern for an item and all that it holds.
pub(super) fn pattern_of(path: &str) -> String {
    let escape = |c: char| if r"\.+*?()|[]{}^$".contains(c) { format!("\\{c}") } else { c.to_string() };
    format!("^{}(/|$)", path.chars().map(escape).collect::<String>())
}
