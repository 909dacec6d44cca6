use std::fmt;

use jenkins_core::ItemPath;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::macros::{apply, reply};
use crate::wire;

/// What Jenkins and its plugins attached to a build or a queue item.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Actions {
    /// Why it was started.
    pub causes: Vec<Cause>,
    /// The values of its parameters.
    pub parameters: Vec<BuildParameter>,
    /// What it checked out with git.
    pub revisions: Vec<Revision>,
}

impl Actions {
    pub(crate) const TREE: &str = "actions[causes[shortDescription,userId,upstreamProject,upstreamBuild,note],\
        parameters[name,value],lastBuiltRevision[SHA1,branch[name]],remoteUrls]";

    /// The value of the parameter called `name`.
    pub fn parameter(&self, name: &str) -> Option<&ParameterValue> {
        self.parameters.iter().find(|parameter| parameter.name == name)?.value.as_ref()
    }
}

impl<'de> Deserialize<'de> for Actions {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        let actions: Vec<Value> = wire::lenient(json)?;
        let revision = |action: &Value| {
            let built = &action["lastBuiltRevision"];
            Some(Revision {
                sha1: built["SHA1"].as_str()?.to_owned(),
                branches: wire::names(&built["branch"]).unwrap_or_default(),
                remote_urls: wire::lenient(&action["remoteUrls"]).unwrap_or_default(),
            })
        };
        Ok(Self {
            causes: wire::gather(&actions, "causes"),
            parameters: wire::gather(&actions, "parameters"),
            revisions: actions.iter().filter_map(revision).collect(),
        })
    }
}

/// A reason for a build.
#[apply(reply)]
pub struct Cause {
    /// Its Java class, such as `hudson.model.Cause$UserIdCause`.
    #[serde(rename = "_class")]
    pub class: String,
    /// The reason in words.
    #[serde(rename = "shortDescription", deserialize_with = "wire::lenient")]
    pub description: String,
    /// The user who started it.
    pub user_id: Option<String>,
    /// The job that started it.
    #[serde(deserialize_with = "wire::lenient")]
    pub upstream_project: Option<ItemPath>,
    /// The build of that job.
    #[serde(deserialize_with = "wire::lenient")]
    pub upstream_build: Option<u32>,
    /// The note that came with a remote trigger.
    pub note: Option<String>,
}

/// A parameter of a build.
#[apply(reply)]
pub struct BuildParameter {
    /// Its name.
    #[serde(deserialize_with = "wire::lenient")]
    pub name: String,
    /// Its value. Jenkins withholds that of a password or a file.
    pub value: Option<ParameterValue>,
}

/// The value of a parameter. It displays as it would be typed.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParameterValue {
    /// A string, text or choice.
    Text(String),
    /// A boolean.
    Boolean(bool),
    /// Whatever else a plugin stores, as JSON.
    Json(String),
}

impl<'de> Deserialize<'de> for ParameterValue {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        Ok(match Value::deserialize(json)? {
            Value::String(text) => Self::Text(text),
            Value::Bool(flag) => Self::Boolean(flag),
            other => Self::Json(other.to_string()),
        })
    }
}

impl fmt::Display for ParameterValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) | Self::Json(text) => text.fmt(f),
            Self::Boolean(flag) => flag.fmt(f),
        }
    }
}

/// A git checkout.
#[derive(Debug, Clone, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Revision {
    /// The commit.
    pub sha1: String,
    /// The branches that pointed at it.
    pub branches: Vec<String>,
    /// Where it came from.
    pub remote_urls: Vec<String>,
}
