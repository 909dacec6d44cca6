use std::{
    borrow::Cow,
    collections::HashSet,
    fmt, fs, io,
    path::{Path, PathBuf},
};

use jenkins_model::{AnyComponent, Printable};

use super::{
    CONFIG_FILES, SERVERS, USER_CONTENT, file_of, is_plain_relative,
    manifest::{self, Manifest, Options},
};
use crate::{Definitions, files::replace, parallel};

/// What [`Definitions::write_folder`] did, counted in files.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// New, or with new content.
    pub changed: usize,
    /// Already as they should be, and not touched.
    pub unchanged: usize,
    /// Written by an earlier run, and no longer defined.
    pub removed: usize,
}

/// A file of a definitions folder could not be written or removed.
pub struct WriteError {
    path: PathBuf,
    cause: io::Error,
}

enum Content<'a> {
    Config(&'a AnyComponent),
    Bytes(&'a [u8]),
}

impl Definitions {
    /// Writes the definitions as files, laid out like a Jenkins home, and returns what changed.
    ///
    /// The same definitions always give the same bytes. A file that is already right is not touched, and each other is
    /// replaced in one step. `.definitions.json` records the owner and the files: those that an earlier run wrote and
    /// that are no longer defined are removed, and nothing else is.
    ///
    /// # Errors
    /// The first file that could not be written or removed. Running again finishes the rest.
    pub fn write_folder(&self, folder: impl AsRef<Path>) -> Result<Written, WriteError> {
        self.write(folder.as_ref(), true)
    }

    /// As [`write_folder`](Self::write_folder), but removes nothing: for definitions that are only a part of the folder's.
    /// A folder that starts this way is recorded as a [part](crate::DefinitionsBuilder::part).
    ///
    /// # Errors
    /// The first file that could not be written.
    pub fn write_into_folder(&self, folder: impl AsRef<Path>) -> Result<Written, WriteError> {
        self.write(folder.as_ref(), false)
    }

    fn write(&self, folder: &Path, is_whole: bool) -> Result<Written, WriteError> {
        let at = |name: &str| {
            let path = folder.join(name);
            move |cause| WriteError { path, cause }
        };
        let (mut manifest, files) = self.layout();
        if let Some((name, _)) = files.iter().find(|(name, _)| !is_plain_relative(name)) {
            return Err(at(name)(io::Error::other(
                "a name in this path cannot be part of a file name; rename the item",
            )));
        }
        let current: HashSet<_> = files.iter().map(|(name, _)| name.as_str()).collect();
        let Manifest { files: mut stale, mut entries, existing_folders, owner, part, .. } = match Manifest::read(folder)
        {
            // Writing everything makes good a manifest that was lost.
            Err(error) if is_whole && error.kind() == io::ErrorKind::NotFound => Manifest::default(),
            other => other.map_err(at(manifest::NAME))?,
        };
        stale.retain(|name| !current.contains(name.as_str()) && is_plain_relative(name));
        manifest.files = files.iter().map(|(name, _)| name.clone()).collect();
        if !is_whole {
            // A part does not speak for the rest of the folder.
            if owner.is_empty() {
                manifest.part.get_or_insert_default();
            } else {
                let added = manifest.part.take().unwrap_or_default();
                manifest.part = part.map(|part| &part | &added);
                manifest.owner = owner;
            }
            manifest.files.append(&mut stale);
            for (file, new) in std::mem::take(&mut manifest.entries) {
                let old = entries.entry(file).or_default();
                // A controller knows only which key encrypted a secret, so what is read from one leaves the rest.
                if new == (Options { encrypted_by: new.encrypted_by.clone(), ..Options::default() }) {
                    old.encrypted_by = new.encrypted_by;
                } else {
                    *old = new;
                }
            }
            manifest.entries = entries;
            manifest.existing_folders.extend(existing_folders);
        }

        // Stale files go first, while the old list still names them, and new ones are listed before they exist.
        let mut written = Written::default();
        for name in &stale {
            written.removed += usize::from(remove(folder, name).map_err(at(name))?);
        }
        let guards_pruning = manifest.guards_pruning();
        manifest
            .into_json()
            .and_then(|json| replace(&folder.join(manifest::NAME), json.as_bytes()))
            .map_err(at(manifest::NAME))?;
        if guards_pruning {
            replace(&folder.join(manifest::WITNESS), manifest::WITNESS_TEXT.as_bytes())
        } else {
            remove(folder, manifest::WITNESS)
        }
        .map_err(at(manifest::WITNESS))?;

        let write =
            |(name, content): &(String, Content<'_>)| replace(&folder.join(name), &content.bytes()).map_err(at(name));
        written.changed = parallel::map(files.iter(), write)
            .into_iter()
            .map(|changed| changed.map(usize::from))
            .sum::<Result<_, _>>()?;
        written.unchanged = files.len() - written.changed;
        Ok(written)
    }

    fn layout(&self) -> (Manifest, Vec<(String, Content<'_>)>) {
        let existing_folders = self.existing_folders.iter().map(ToString::to_string).collect();
        // The files of what was not read would not be listed, so nothing would show that they are missing.
        let part = if self.gaps.is_empty() { self.part.clone() } else { Some(Vec::new()) };
        let part = part.map(|patterns| patterns.into_iter().collect());
        let mut manifest = Manifest { owner: self.owner.clone(), part, existing_folders, ..Manifest::default() };
        let mut files = Vec::with_capacity(self.entries.len());
        let mut taken = HashSet::new();
        for entry in &self.entries {
            let file = file_of(entry.kind, &entry.path);
            let options = Options {
                previously: entry.previous_paths.iter().map(ToString::to_string).collect(),
                queue_build: entry.queues_build,
                servers: entry.targets.iter().map(|target| (target.server.clone(), target.path.to_string())).collect(),
                encrypted_by: entry.encrypted_by.iter().cloned().collect(),
            };
            // Two entries may share a path if they go to different servers. The second is then a variant of the first.
            let is_first = entry.targets.is_empty() || taken.insert(file.clone());
            for target in &entry.targets {
                let config = target.config.as_ref().or((!is_first).then_some(&entry.config));
                files.extend(
                    config.map(|config| (format!("{SERVERS}/{}/{file}", target.server), Content::Config(config))),
                );
            }
            if options != Options::default() {
                let all = manifest.entries.entry(file.clone()).or_default();
                all.previously.extend(options.previously);
                all.queue_build |= options.queue_build;
                all.servers.extend(options.servers);
                all.encrypted_by.extend(options.encrypted_by);
            }
            if is_first {
                files.push((file, Content::Config(&entry.config)));
            }
        }
        for file in &self.config_files {
            files.push((format!("{CONFIG_FILES}/{}.xml", file.text("id").unwrap_or_default()), Content::Config(file)));
        }
        files.extend(
            self.user_content.iter().map(|file| (format!("{USER_CONTENT}/{}", file.path), Content::Bytes(&file.bytes))),
        );
        (manifest, files)
    }
}

impl Content<'_> {
    fn bytes(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Config(config) => config.to_xml().into_bytes().into(),
            Self::Bytes(bytes) => (*bytes).into(),
        }
    }
}

/// Removes a file, and the folders that it leaves empty. Returns whether it was there.
fn remove(folder: &Path, name: &str) -> io::Result<bool> {
    match fs::remove_file(folder.join(name)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(false),
        other => other?,
    }
    let parents = Path::new(name).ancestors().skip(1).filter(|parent| !parent.as_os_str().is_empty());
    parents.map_while(|parent| fs::remove_dir(folder.join(parent)).ok()).for_each(drop);
    Ok(true)
}

impl WriteError {
    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What kind of failure it was.
    pub fn kind(&self) -> io::ErrorKind {
        self.cause.kind()
    }
}

impl fmt::Display for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot write {}: {}", Printable(&self.path.to_string_lossy()), self.cause)
    }
}

/// The same as `Display`, so that it reads well when `main` returns it.
impl fmt::Debug for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for WriteError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&self.cause)
    }
}

impl fmt::Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} written, {} unchanged, {} removed", self.changed, self.unchanged, self.removed)
    }
}
