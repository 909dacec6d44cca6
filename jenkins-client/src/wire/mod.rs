//! Readers for the ways Jenkins writes values in JSON.

mod parsed;

use std::time::{Duration, SystemTime};

use jenkins_core::ItemPath;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

pub(crate) use self::parsed::Parsed;
use crate::macros::{apply, reply};

/// For fields whose shape plugins decide: `null` or another shape gives the default.
pub(crate) fn lenient<'de, D: Deserializer<'de>, T: DeserializeOwned + Default>(json: D) -> Result<T, D::Error> {
    Ok(T::deserialize(Parsed(&Value::deserialize(json)?)).unwrap_or_default())
}

/// Milliseconds, where a negative number means "unknown".
pub(crate) fn optional_millis<'de, D: Deserializer<'de>>(json: D) -> Result<Option<Duration>, D::Error> {
    Ok(Value::deserialize(json)?.as_u64().map(Duration::from_millis))
}

pub(crate) fn millis<'de, D: Deserializer<'de>>(json: D) -> Result<Duration, D::Error> {
    Ok(optional_millis(json)?.unwrap_or_default())
}

pub(crate) fn seconds<'de, D: Deserializer<'de>>(json: D) -> Result<Duration, D::Error> {
    Ok(Duration::try_from_secs_f64(lenient(json)?).unwrap_or_default())
}

pub(crate) fn instant<'de, D: Deserializer<'de>>(json: D) -> Result<Option<SystemTime>, D::Error> {
    Ok(optional_millis(json)?.and_then(|elapsed| SystemTime::UNIX_EPOCH.checked_add(elapsed)))
}

/// Text, where an empty string means none.
pub(crate) fn non_empty<'de, D: Deserializer<'de>>(json: D) -> Result<Option<String>, D::Error> {
    Ok(Some(lenient::<D, String>(json)?).filter(|text| !text.is_empty()))
}

#[apply(reply)]
pub(crate) struct Named {
    #[serde(alias = "nodeName", alias = "shortName")]
    pub(crate) name: String,
}

/// A list of objects of which only the names matter.
pub(crate) fn names<'de, D: Deserializer<'de>>(json: D) -> Result<Vec<String>, D::Error> {
    Ok(lenient::<D, Vec<Named>>(json)?.into_iter().map(|named| named.name).collect())
}

/// A list of jobs, known by their URLs.
pub(crate) fn item_paths<'de, D: Deserializer<'de>>(json: D) -> Result<Vec<ItemPath>, D::Error> {
    let jobs: Vec<Value> = lenient(json)?;
    Ok(jobs.iter().filter_map(|job| crate::page_url::item_in(job["url"].as_str()?)).collect())
}

/// A reference to a build, of which only the number matters.
pub(crate) fn number<'de, D: Deserializer<'de>>(json: D) -> Result<Option<u32>, D::Error> {
    Ok(Value::deserialize(json)?["number"].as_u64().and_then(|number| number.try_into().ok()))
}

/// Gathers `field` from each entry of an `actions` or `property` list that has it in the expected
/// shape. Every plugin adds entries of its own to those lists.
pub(crate) fn gather<T: DeserializeOwned>(entries: &[Value], field: &str) -> Vec<T> {
    listed(entries, field).into_iter().filter_map(|value| T::deserialize(Parsed(value)).ok()).collect()
}

fn listed<'a>(entries: &'a [Value], field: &str) -> Vec<&'a Value> {
    entries.iter().filter_map(|entry| entry[field].as_array()).flatten().collect()
}

/// The wrapper around the answers of form-like routes.
#[derive(Deserialize)]
#[serde(tag = "status", rename_all = "lowercase")]
pub(crate) enum Envelope<T> {
    Ok { data: T },
    Error { message: String },
}
