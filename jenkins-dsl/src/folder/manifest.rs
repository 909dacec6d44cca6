//! What a definitions folder says beyond its XML: the owner, how entries are synced, and which files were generated.

use std::{
    collections::{BTreeMap, BTreeSet},
    io,
    path::Path,
};

use jenkins_model::xml::Limits;
use serde::{Deserialize, Serialize};

pub(super) const NAME: &str = ".definitions.json";
const FORMAT: u32 = 2;

/// Tools that copy or archive a folder often leave out a hidden file. This one is beside a manifest that pruning
/// depends on, and shows that there was one.
pub(super) const WITNESS: &str = "DEFINITIONS.txt";
pub(super) const WITNESS_TEXT: &str = "\
The hidden file .definitions.json belongs to this folder. It says what items were called before, which servers they go
to, or that they are only some of their owner's. Copy it together with the other files.
";

#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Manifest {
    pub(super) format: u32,
    pub(super) owner: String,
    /// The patterns of the names that the folder speaks for, if it is only a part of the owner's definitions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) part: Option<BTreeSet<String>>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) existing_folders: BTreeSet<String>,
    /// By the file of the entry.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) entries: BTreeMap<String, Options>,
    /// The files that the last run wrote. Only these are ever removed.
    pub(super) files: Vec<String>,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Options {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) previously: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) queue_build: bool,
    /// The entry's path on each server that it goes to.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) servers: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) encrypted_by: BTreeSet<String>,
}

impl Default for Manifest {
    fn default() -> Self {
        Self {
            format: 1,
            owner: String::new(),
            part: None,
            existing_folders: BTreeSet::new(),
            entries: BTreeMap::new(),
            files: Vec::new(),
        }
    }
}

impl Manifest {
    /// A folder without one has the default.
    pub(super) fn read(folder: &Path) -> io::Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            #[serde(default)]
            format: u32,
        }

        let bytes = match super::read_file(&folder.join(NAME), Limits::default()) {
            Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => {
                let is_lost = folder.join(WITNESS).exists();
                let advice = format!("it is missing, though {WITNESS} says that it belongs here; restore it");
                return if is_lost {
                    Err(io::Error::new(io::ErrorKind::NotFound, advice))
                } else {
                    Ok(Self::default())
                };
            }
            other => other?,
        };
        let text = jenkins_model::xml::decode_text(&bytes).map_err(io::Error::other)?;
        match serde_json::from_str::<Version>(&text)?.format {
            0..=FORMAT => Ok(serde_json::from_str(&text)?),
            later => {
                Err(io::Error::other(format!("this is format {later}, and this release reads up to {FORMAT}; upgrade")))
            }
        }
    }

    /// Whether pruning could remove something that it should not if the folder were read without this.
    pub(super) fn guards_pruning(&self) -> bool {
        self.part.is_some() || self.entries.values().any(|it| !it.previously.is_empty() || !it.servers.is_empty())
    }

    /// In the oldest format that can say it, so that a folder which needs nothing new still opens in an older release.
    pub(super) fn into_json(mut self) -> io::Result<String> {
        let has_promotions = self.files.iter().any(|file| file.rsplit('/').nth(2) == Some(super::PROMOTIONS));
        let is_new = self.part.is_some() || self.entries.values().any(|it| !it.encrypted_by.is_empty());
        self.format = if is_new || has_promotions { FORMAT } else { 1 };
        Ok(serde_json::to_string_pretty(&self)? + "\n")
    }
}
