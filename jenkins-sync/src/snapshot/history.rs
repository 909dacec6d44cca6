//! The builds and the generated jobs that would go with an item.

use jenkins_dsl::jenkins_model::ItemPath;
use serde::Deserialize;

use crate::{Result, remote::Remote};

/// Jenkins lists this many builds of a job without loading all of them from disk.
const LISTED_BUILDS: usize = 100;

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct History {
    pub(crate) generated_jobs: usize,
    pub(crate) builds: usize,
    /// Whether some job has more builds than were counted.
    pub(crate) has_more: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Listed {
    builds: Option<Vec<serde::de::IgnoredAny>>,
    jobs: Vec<Listed>,
}

impl History {
    /// Reads a job, or a scanned folder with its branches. An organization has those two levels down.
    pub(super) async fn read(remote: &Remote, path: &ItemPath) -> Result<Self> {
        let query = "builds[number],jobs[builds[number],jobs[builds[number]]]";
        Ok(Self::of(&remote.jenkins.job(path).tree(query).await?))
    }

    fn of(item: &Listed) -> Self {
        let builds = item.builds.as_ref().map_or(0, Vec::len);
        let own = Self { generated_jobs: 0, builds, has_more: builds >= LISTED_BUILDS };
        item.jobs.iter().fold(own, |sum, inner| {
            sum.plus(Self::of(inner)).plus(Self { generated_jobs: inner.builds.iter().count(), ..Self::default() })
        })
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self {
            generated_jobs: self.generated_jobs + other.generated_jobs,
            builds: self.builds + other.builds,
            has_more: self.has_more || other.has_more,
        }
    }
}
