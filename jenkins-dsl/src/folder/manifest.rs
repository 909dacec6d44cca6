//! What a definitions folder says beyond its XML: the owner, how entries are synced, and which files were generated.

use std::{
    collections::{BTreeMap, BTreeSet},
    io,
    path::Path,
};

use jenkins_model::xml::Limits;
use serde::{Deserialize, Serialize};

pub(super) const NAME: &str = ".definitions.json";
const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Manifest {
    pub(super) format: u32,
    pub(super) owner: String,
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
}

impl Default for Manifest {
    fn default() -> Self {
        Self {
            format: FORMAT,
            owner: String::new(),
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
                return Ok(Self::default());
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

    pub(super) fn to_json(&self) -> io::Result<String> {
        Ok(serde_json::to_string_pretty(self)? + "\n")
    }
}
