use std::collections::HashSet;
use std::time::{Duration, SystemTime};

use jenkins_core::ItemPath;
use percent_encoding::percent_decode_str;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::macros::{apply, open_enum, reply};
use crate::{Actions, wire};

open_enum! {
    /// How a build ended.
    BuildResult {
        /// All went well.
        Success = "SUCCESS",
        /// It ran through, but tests or checks failed.
        Unstable = "UNSTABLE",
        /// It failed.
        Failure = "FAILURE",
        /// It was skipped.
        NotBuilt = "NOT_BUILT",
        /// It was stopped.
        Aborted = "ABORTED",
    }
}

/// The state of a build of any kind.
#[apply(reply)]
pub struct BuildInfo {
    /// Its Java class.
    #[serde(rename = "_class")]
    pub class: String,
    /// Its number.
    pub number: u32,
    /// The name shown on pages, such as `#42`.
    pub display_name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// Its result, which can still get worse while it [is running](Self::is_running).
    pub result: Option<BuildResult>,
    /// When it was scheduled.
    #[serde(deserialize_with = "wire::instant", serialize_with = "crate::written::instant")]
    pub timestamp: Option<SystemTime>,
    /// How long it took; zero while it runs.
    #[serde(deserialize_with = "wire::millis", serialize_with = "crate::written::millis")]
    pub duration: Duration,
    /// How long Jenkins expects it to take.
    #[serde(deserialize_with = "wire::optional_millis", serialize_with = "crate::written::optional_millis")]
    pub estimated_duration: Option<Duration>,
    /// The queue item that it came from.
    #[serde(deserialize_with = "wire::lenient")]
    pub queue_id: Option<u64>,
    /// Whether it is kept forever.
    pub keep_log: bool,
    /// The agent of a freestyle build. `None` for the built-in node and for a Pipeline.
    #[serde(deserialize_with = "wire::non_empty")]
    pub built_on: Option<String>,
    /// Its archived files.
    pub artifacts: Vec<Artifact>,
    /// Its causes, parameters and revisions.
    pub actions: Actions,
    /// Who has committed since the last good build.
    #[serde(deserialize_with = "full_names", serialize_with = "crate::written::full_names")]
    pub culprits: Vec<String>,
    /// The builds that a multijob build started.
    #[serde(deserialize_with = "wire::lenient")]
    pub sub_builds: Vec<SubBuild>,
    building: bool,
    in_progress: bool,
    #[serde(deserialize_with = "wire::lenient")]
    change_set: ChangeSet,
    #[serde(deserialize_with = "wire::lenient")]
    change_sets: Vec<ChangeSet>,
    #[serde(deserialize_with = "wire::lenient")]
    runs: Vec<Run>,
}

impl BuildInfo {
    /// Whether it is still building or in its post-build steps.
    pub fn is_running(&self) -> bool {
        self.building || self.in_progress
    }

    /// The commits that are new in it, each once, for freestyle and Pipeline builds alike.
    pub fn commits(&self) -> Vec<&Commit> {
        let mut seen = HashSet::new();
        let all = self.change_sets.iter().chain([&self.change_set]).flat_map(|set| &set.items);
        all.filter(|commit| commit.id.as_ref().is_none_or(|id| seen.insert(id))).collect()
    }

    /// The combinations that a matrix build ran, for [`Build::matrix_run`](crate::Build::matrix_run).
    pub fn matrix_runs(&self) -> Vec<String> {
        // Combinations that were skipped this time are listed with an older build.
        let runs = self.runs.iter().filter(|run| run.number == self.number);
        runs.filter_map(|run| {
            let combination = run.url.trim_end_matches('/').rsplit('/').nth(1)?;
            Some(percent_decode_str(combination).decode_utf8_lossy().into_owned())
        })
        .collect()
    }
}

/// An archived file.
#[apply(reply)]
pub struct Artifact {
    /// Its name.
    pub file_name: String,
    /// Its path within [`Build::artifacts`](crate::Build::artifacts).
    pub relative_path: String,
}

/// A change in version control.
#[apply(reply)]
pub struct Commit {
    /// Its hash or revision number.
    #[serde(rename = "commitId", deserialize_with = "wire::non_empty")]
    pub id: Option<String>,
    /// Its author's name.
    #[serde(deserialize_with = "full_name", serialize_with = "crate::written::full_name")]
    pub author: String,
    /// Its author's address.
    pub author_email: Option<String>,
    /// The first line of its message.
    #[serde(rename = "msg", deserialize_with = "wire::lenient")]
    pub message: String,
    /// When it was made.
    #[serde(deserialize_with = "wire::instant", serialize_with = "crate::written::instant")]
    pub timestamp: Option<SystemTime>,
    /// The files that it changed.
    #[serde(deserialize_with = "wire::lenient")]
    pub affected_paths: Vec<String>,
}

/// A build that another one started.
#[apply(reply)]
pub struct SubBuild {
    /// Its job.
    #[serde(rename = "url", deserialize_with = "job_of_url", serialize_with = "crate::written::job_of_url")]
    pub job: Option<ItemPath>,
    /// Its number.
    #[serde(rename = "buildNumber")]
    pub number: u32,
    /// Its result.
    pub result: Option<BuildResult>,
}

#[apply(reply)]
#[derive(serde::Serialize)]
struct ChangeSet {
    items: Vec<Commit>,
}

#[apply(reply)]
#[derive(serde::Serialize)]
struct Run {
    number: u32,
    url: String,
}

#[apply(reply)]
struct Person {
    full_name: String,
}

fn full_name<'de, D: Deserializer<'de>>(json: D) -> Result<String, D::Error> {
    Ok(wire::lenient::<D, Person>(json)?.full_name)
}

fn full_names<'de, D: Deserializer<'de>>(json: D) -> Result<Vec<String>, D::Error> {
    Ok(wire::lenient::<D, Vec<Person>>(json)?.into_iter().map(|person| person.full_name).collect())
}

fn job_of_url<'de, D: Deserializer<'de>>(json: D) -> Result<Option<ItemPath>, D::Error> {
    Ok(Value::deserialize(json)?.as_str().and_then(crate::page_url::item_in))
}
