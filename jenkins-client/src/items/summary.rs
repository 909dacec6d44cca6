use futures_util::future::try_join_all;
use jenkins_core::ItemPath;
use serde::Deserialize;

use crate::macros::{apply, open_enum, reply};
use crate::transport::Resource;
use crate::{Job, Result};

/// An item in a listing.
#[derive(Debug, Clone, PartialEq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ItemSummary {
    /// Its full name, which [`Jenkins::job`](crate::Jenkins::job) takes.
    pub path: ItemPath,
    /// Its Java class, such as `hudson.model.FreeStyleProject`.
    pub class: String,
    /// The name shown on pages. For a branch job, the branch.
    pub display_name: String,
    /// Its description.
    pub description: Option<String>,
    /// How its last build went. Folders have none.
    pub color: Option<Color>,
    /// Whether it can hold other items.
    pub is_folder: bool,
    disabled: Option<bool>,
    #[serde(skip)]
    is_unconfirmed: bool,
}

impl ItemSummary {
    /// Whether it is not disabled.
    pub fn is_enabled(&self) -> bool {
        is_enabled(self.disabled, self.color.as_ref())
    }
}

/// Reads the configuration of the few items whose listing leaves open whether they are disabled.
pub(crate) async fn confirm_disabled(any: &Resource, items: &mut [ItemSummary]) -> Result<()> {
    let unconfirmed = items.iter_mut().filter(|item| item.is_unconfirmed);
    let reads = unconfirmed.map(|item| async move {
        item.disabled = Some(Job::new(any, Ok(item.path.clone())).is_disabled_in_config().await?);
        item.is_unconfirmed = false;
        Ok(())
    });
    try_join_all(reads.collect::<Vec<_>>()).await.map(drop)
}

/// Not every kind of job reports `disabled`, but all have a colour.
pub(super) fn is_enabled(disabled: Option<bool>, color: Option<&Color>) -> bool {
    !disabled.unwrap_or_else(|| color.is_some_and(|color| color.status == JobStatus::Disabled))
}

open_enum! {
    /// How a job's last finished build went, which Jenkins writes as a colour.
    JobStatus {
        /// It succeeded.
        Success = "blue",
        /// It was unstable.
        Unstable = "yellow",
        /// It failed.
        Failure = "red",
        /// It was aborted.
        Aborted = "aborted",
        /// There is none.
        NotBuilt = "notbuilt",
        /// The first one is still to finish.
        Pending = "grey",
        /// The job is disabled.
        Disabled = "disabled",
    }
}

/// The ball beside a job.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(from = "String")]
#[non_exhaustive]
pub struct Color {
    /// How the last finished build went.
    pub status: JobStatus,
    /// Whether a build is running.
    pub building: bool,
}

impl From<String> for Color {
    fn from(word: String) -> Self {
        match word.strip_suffix("_anime") {
            Some(status) => Self { status: status.to_owned().into(), building: true },
            None => Self { status: word.into(), building: false },
        }
    }
}

#[apply(reply)]
pub(crate) struct Listed {
    #[serde(rename = "_class")]
    class: String,
    pub(crate) name: String,
    pub(crate) full_name: Option<String>,
    pub(crate) url: Option<String>,
    display_name: Option<String>,
    description: Option<String>,
    color: Option<Color>,
    buildable: Option<bool>,
    disabled: Option<bool>,
    pub(crate) jobs: Option<Vec<Listed>>,
}

impl Listed {
    pub(crate) const FIELDS: &str = "name,displayName,description,color,buildable,disabled";

    /// A multibranch project or organization folder only says that it cannot be scanned, as it also
    /// does when it has no sources.
    pub(super) fn may_hide_being_disabled(&self) -> bool {
        self.buildable == Some(false) && self.disabled.is_none() && self.color.is_none()
    }

    pub(super) fn can_be_disabled(&self) -> bool {
        self.buildable.is_some() || self.disabled.is_some() || self.color.is_some()
    }

    pub(crate) fn into_summary(self, path: ItemPath) -> (ItemSummary, Vec<Listed>) {
        let disabled = if self.may_hide_being_disabled() { Some(true) } else { self.disabled };
        let summary = ItemSummary {
            is_unconfirmed: self.may_hide_being_disabled(),
            path,
            class: self.class,
            display_name: self.display_name.unwrap_or(self.name),
            description: self.description.filter(|text| !text.is_empty()),
            color: self.color,
            is_folder: self.jobs.is_some(),
            disabled,
        };
        (summary, self.jobs.unwrap_or_default())
    }
}
