use std::time::Duration;

use jenkins_core::ItemPath;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::macros::{apply, reply};
use crate::transport::html;
use crate::{BuildRef, PageUrl, wire};

pub(super) const BUILT_IN: &str = "(built-in)";

/// The state of a node.
#[apply(reply)]
pub struct NodeInfo {
    /// Its Java class.
    #[serde(rename = "_class")]
    pub class: String,
    /// The name shown on pages.
    pub display_name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// Whether it takes no builds, for whatever reason.
    pub offline: bool,
    /// Whether someone took it offline.
    pub temporarily_offline: bool,
    /// Why it is offline.
    #[serde(rename = "offlineCauseReason", deserialize_with = "reason", serialize_with = "crate::written::reason")]
    pub offline_reason: Option<String>,
    /// Whether nothing runs on it.
    pub idle: bool,
    /// How many builds it runs at once.
    pub num_executors: u32,
    /// Its labels, its own name among them.
    #[serde(rename = "assignedLabels", deserialize_with = "wire::names", serialize_with = "crate::written::names")]
    pub labels: Vec<String>,
    /// Its executors.
    pub executors: Vec<Executor>,
    /// What runs on it without taking an executor, such as the scripts of Pipelines.
    pub one_off_executors: Vec<Executor>,
    /// What the controller last measured of it.
    #[serde(rename = "monitorData", deserialize_with = "monitors", serialize_with = "crate::written::monitors")]
    pub monitors: Monitors,
    #[serde(deserialize_with = "wire::lenient")]
    offline_cause: OfflineCause,
}

#[apply(reply)]
#[derive(serde::Serialize)]
struct OfflineCause {
    #[serde(rename = "_class")]
    class: String,
    description: String,
}

/// Jenkins escapes it for HTML, and some versions, such as 2.541.3, a second time.
fn reason<'de, D: Deserializer<'de>>(json: D) -> Result<Option<String>, D::Error> {
    Ok(wire::non_empty(json)?.map(|reason| html::unescape(&html::unescape(&reason))))
}

impl NodeInfo {
    pub(super) const TREE: &str = "displayName,description,offline,temporarilyOffline,offlineCauseReason,\
        offlineCause[description],idle,numExecutors,\
        assignedLabels[name],executors[number,idle,likelyStuck,progress,currentExecutable[url]],\
        oneOffExecutors[number,idle,likelyStuck,progress,currentExecutable[url]],monitorData[*]";

    /// Jenkins cuts `Disconnected by alice : ` off a user's reason at the last colon, not the first.
    pub(super) fn with_whole_reason(mut self) -> Self {
        if self.offline_cause.class.ends_with("$UserCause")
            && let Some((_, reason)) = self.offline_cause.description.split_once(" : ")
        {
            self.offline_reason = Some(html::unescape(reason));
        }
        self
    }

    /// Whether it is the controller itself.
    pub fn is_built_in(&self) -> bool {
        self.class.ends_with("$MasterComputer") || (self.class.is_empty() && self.display_name == "master")
    }

    /// The name that [`Jenkins::node`](crate::Jenkins::node) takes.
    pub fn name(&self) -> &str {
        match (self.is_built_in(), self.display_name.as_str()) {
            (true, "master") => "(master)",
            (true, _) => BUILT_IN,
            (false, name) => name,
        }
    }
}

/// A slot for one build.
#[apply(reply)]
pub struct Executor {
    /// Its number on its node. One-off executors have none.
    #[serde(deserialize_with = "wire::lenient")]
    pub number: Option<u32>,
    /// Whether it is free.
    pub idle: bool,
    /// Whether its build has run far longer than usual.
    pub likely_stuck: bool,
    /// How far its build is, in percent of the usual time.
    #[serde(deserialize_with = "wire::lenient")]
    pub progress: Option<u8>,
    /// The job and number of its build.
    #[serde(
        rename = "currentExecutable",
        deserialize_with = "running_build",
        serialize_with = "crate::written::running_build"
    )]
    pub build: Option<(ItemPath, u32)>,
}

fn running_build<'de, D: Deserializer<'de>>(json: D) -> Result<Option<(ItemPath, u32)>, D::Error> {
    let page = Value::deserialize(json)?["url"].as_str().and_then(PageUrl::reported);
    Ok(match page {
        Some(PageUrl { item: Some(job), build: Some(BuildRef::Number(number)), run: None, .. }) => Some((job, number)),
        _ => None,
    })
}

/// The readings of the standard node monitors. Sizes are in bytes.
#[derive(Debug, Clone, Default, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Monitors {
    /// The operating system and processor, such as `Linux (amd64)`.
    pub architecture: Option<String>,
    /// Free space where it builds.
    pub free_disk: Option<u64>,
    /// Free space in its temporary folder.
    pub free_temporary_disk: Option<u64>,
    /// Free memory.
    pub free_memory: Option<u64>,
    /// All memory.
    pub total_memory: Option<u64>,
    /// How long it takes to answer.
    pub response_time: Option<Duration>,
    /// How far its clock is off, in either direction.
    pub clock_difference: Option<Duration>,
}

fn monitors<'de, D: Deserializer<'de>>(json: D) -> Result<Monitors, D::Error> {
    let data = Value::deserialize(json)?;
    let reading = |monitor: &str| &data[format!("hudson.node_monitors.{monitor}Monitor")];
    Ok(Monitors {
        architecture: reading("Architecture").as_str().map(str::to_owned),
        free_disk: reading("DiskSpace")["size"].as_u64(),
        free_temporary_disk: reading("TemporarySpace")["size"].as_u64(),
        free_memory: reading("SwapSpace")["availablePhysicalMemory"].as_u64(),
        total_memory: reading("SwapSpace")["totalPhysicalMemory"].as_u64(),
        response_time: reading("ResponseTime")["average"].as_u64().map(Duration::from_millis),
        clock_difference: reading("Clock")["diff"].as_i64().map(|millis| Duration::from_millis(millis.unsigned_abs())),
    })
}
