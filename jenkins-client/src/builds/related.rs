//! Finding builds by way of other builds and of nodes.

use futures_util::TryStreamExt;

use crate::macros::{apply, with_blocking};
use crate::{Build, Cause, Jenkins, Job, Result};

#[apply(with_blocking)]
impl Jenkins {
    /// The builds that are running anywhere, each once. Needs Overall/Read, and Job/Read for each build to be listed.
    pub async fn running_builds(&self) -> Result<Vec<Build>> {
        let executors =
            self.nodes().await?.into_iter().flat_map(|node| node.executors.into_iter().chain(node.one_off_executors));
        let builds = std::collections::BTreeSet::from_iter(executors.filter_map(|executor| executor.build));
        Ok(builds.into_iter().map(|(job, number)| self.job(job).build(number)).collect())
    }
}

#[apply(with_blocking)]
impl Build {
    /// The builds that started it. Needs Job/Read.
    pub async fn upstream_builds(&self) -> Result<Vec<Build>> {
        let build =
            |cause: Cause| Some(Job::new(&self.resource, Ok(cause.upstream_project?)).build(cause.upstream_build?));
        Ok(self.info().await?.actions.causes.into_iter().filter_map(build).collect())
    }

    /// The builds that it started among its job's downstream jobs. Jenkins does not count a job that a Pipeline's
    /// `build` step starts as one of those. Needs Job/Read.
    pub async fn downstream_builds(&self) -> Result<Vec<Build>> {
        let (job, since) = (self.job(), self.info().await?.timestamp);
        let path = job.path()?;
        let is_ours = |cause: &Cause| {
            cause.upstream_project.as_ref() == Some(path) && cause.upstream_build == Some(self.number())
        };
        let mut found = Vec::new();
        for downstream in job.info().await?.downstream_projects {
            let downstream = Job::new(&self.resource, Ok(downstream));
            let mut history = downstream.builds();
            while let Some(build) = history.try_next().await? {
                if build.actions.causes.iter().any(is_ours) {
                    found.push(downstream.build(build.number));
                }
                if build.timestamp < since {
                    break;
                }
            }
        }
        Ok(found)
    }
}
