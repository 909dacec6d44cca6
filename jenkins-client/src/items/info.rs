use jenkins_core::ItemPath;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::macros::{apply, reply};
use crate::{Color, ParameterValue, wire};

/// The state of a job or another item.
#[apply(reply)]
pub struct JobInfo {
    /// Its Java class.
    #[serde(rename = "_class")]
    pub class: String,
    /// Its name within its folder.
    pub name: String,
    /// The name shown on pages.
    pub display_name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// How its last build went and whether one is running. Folders have none.
    pub color: Option<Color>,
    /// Whether a trigger would be accepted.
    pub buildable: bool,
    /// Whether it waits in the queue.
    pub in_queue: bool,
    /// Whether several of its builds may run at once.
    pub concurrent_build: bool,
    /// Where a freestyle job may run.
    pub label_expression: Option<String>,
    /// The number of its next build. Folders have none.
    pub next_build_number: Option<u32>,
    /// The number of its newest build.
    #[serde(deserialize_with = "wire::number", serialize_with = "crate::written::number")]
    pub last_build: Option<u32>,
    /// The number of its newest finished build.
    #[serde(deserialize_with = "wire::number", serialize_with = "crate::written::number")]
    pub last_completed_build: Option<u32>,
    /// The number of its newest successful or unstable build.
    #[serde(deserialize_with = "wire::number", serialize_with = "crate::written::number")]
    pub last_successful_build: Option<u32>,
    /// The number of its newest failed build.
    #[serde(deserialize_with = "wire::number", serialize_with = "crate::written::number")]
    pub last_failed_build: Option<u32>,
    /// Its weather reports.
    #[serde(rename = "healthReport", deserialize_with = "wire::lenient")]
    pub health: Vec<Health>,
    /// The parameters it takes.
    #[serde(rename = "property", deserialize_with = "definitions", serialize_with = "crate::written::definitions")]
    pub parameters: Vec<ParameterDefinition>,
    /// The jobs that trigger it.
    #[serde(deserialize_with = "wire::item_paths", serialize_with = "crate::written::item_paths")]
    pub upstream_projects: Vec<ItemPath>,
    /// The jobs that it triggers.
    #[serde(deserialize_with = "wire::item_paths", serialize_with = "crate::written::item_paths")]
    pub downstream_projects: Vec<ItemPath>,
    /// The modules of a Maven job, as `group:artifact`.
    #[serde(deserialize_with = "wire::names", serialize_with = "crate::written::names")]
    pub modules: Vec<String>,
    pub(super) disabled: Option<bool>,
}

impl JobInfo {
    pub(crate) const PARAMETERS_TREE: &str =
        "property[parameterDefinitions[name,type,description,choices,defaultParameterValue[value]]]";

    pub(super) fn tree() -> String {
        format!(
            "name,displayName,description,color,buildable,disabled,inQueue,concurrentBuild,labelExpression,\
             nextBuildNumber,lastBuild[number],lastCompletedBuild[number],lastSuccessfulBuild[number],\
             lastFailedBuild[number],healthReport[score,description],upstreamProjects[url],downstreamProjects[url],\
             modules[name],{}",
            Self::PARAMETERS_TREE
        )
    }

    /// Whether it is not disabled.
    pub fn is_enabled(&self) -> bool {
        super::summary::is_enabled(self.disabled, self.color.as_ref())
    }
}

/// One weather report.
#[apply(reply)]
pub struct Health {
    /// From 0 to 100.
    pub score: u8,
    /// What the score is based on.
    pub description: String,
}

/// A parameter that a job takes.
#[apply(reply)]
pub struct ParameterDefinition {
    /// Its name.
    pub name: String,
    /// Its kind, such as `ChoiceParameterDefinition`.
    #[serde(rename = "type", deserialize_with = "wire::lenient")]
    pub kind: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// The values on offer, if it is a choice.
    #[serde(deserialize_with = "wire::lenient")]
    pub choices: Vec<String>,
    /// Its default. Jenkins withholds that of a password.
    #[serde(
        rename = "defaultParameterValue",
        deserialize_with = "default_value",
        serialize_with = "crate::written::default_value"
    )]
    pub default: Option<ParameterValue>,
}

fn definitions<'de, D: Deserializer<'de>>(json: D) -> Result<Vec<ParameterDefinition>, D::Error> {
    Ok(wire::gather(&wire::lenient::<D, Vec<Value>>(json)?, "parameterDefinitions"))
}

fn default_value<'de, D: Deserializer<'de>>(json: D) -> Result<Option<ParameterValue>, D::Error> {
    Ok(Option::<crate::BuildParameter>::deserialize(json)?.and_then(|parameter| parameter.value))
}
