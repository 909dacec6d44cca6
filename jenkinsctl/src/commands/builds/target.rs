//! Which build a command is about.

use std::time::Duration;

use jenkins_client::{Build, BuildRef, ErrorKind, Jenkins, PageUrl, QueueItem, Wait};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, print, print_error};

use crate::input;

#[derive(clap::Args)]
pub(crate) struct Target {
    /// The job's full name, or the address of a job or a build
    job: String,
    /// The build's number, or a permalink such as lastFailedBuild [default: the last build]
    #[arg(value_name = "N")]
    build: Option<BuildRef>,
}

pub(super) struct Found {
    pub(super) build: Build,
    /// The job's full name, and the combination if it is a matrix run.
    pub(super) job: String,
    /// The step that a pasted address shows.
    pub(super) step: Option<String>,
}

impl Found {
    pub(super) fn title(&self) -> String {
        format!("{} #{}", jenkins_model::Printable(&self.job), self.build.number())
    }

    /// The runs of a matrix build that have not succeeded.
    pub(super) async fn failed_runs(&self) -> jenkins_client::Result<Vec<Self>> {
        let mut failed = Vec::new();
        for combination in self.build.info().await?.matrix_runs() {
            let build = self.build.matrix_run(&combination);
            if build.info().await?.result.is_some_and(|result| result != jenkins_client::BuildResult::Success) {
                failed.push(Self { build, job: format!("{} ({combination})", self.job), step: None });
            }
        }
        Ok(failed)
    }

    /// A command for this build, as it can be typed.
    pub(super) fn command(&self, name: &str) -> String {
        let is_plain = self.job.chars().all(|c| c.is_alphanumeric() || "/-_.%".contains(c));
        match self.build.url() {
            Ok(url) if !is_plain => format!("jenkinsctl {name} '{url}'"),
            _ => format!("jenkinsctl {name} {} {}", self.job, self.build.number()),
        }
    }
}

impl Target {
    pub(super) async fn find(&self, server: &ServerArgs) -> Result<Found, Failure> {
        let Located { jenkins, page } = self.locate(server)?;
        if let Some(queued) = queued_after_last(&jenkins, &page).await {
            print_error(&format!("A newer build waits in the queue as item {}.", queued.id()));
        }
        found(&jenkins, page).await
    }

    pub(super) fn locate(&self, server: &ServerArgs) -> Result<Located, Failure> {
        let (jenkins, mut page) = match input::page(&self.job)? {
            Some(page) => (server.connect_to(input::exact(&page)?)?, page),
            None => {
                let (jenkins, path) = (server.connect_one()?, self.job.parse()?);
                let mut page: PageUrl = jenkins.url().as_str().parse()?;
                page.item = Some(path);
                (jenkins, page)
            }
        };
        if let (Some(BuildRef::Number(shown)), Some(BuildRef::Number(given))) = (&page.build, &self.build)
            && shown != given
        {
            return Err(format!("the address is that of build {shown}, and N is {given}; leave one of them out").into());
        }
        if self.build.is_some() && page.build != self.build {
            (page.build, page.step) = (self.build.clone(), None);
        }
        Ok(Located { jenkins, page })
    }
}

/// A target with its connection. Making that may run a command or ask for a secret, so it is made once.
pub(super) struct Located {
    jenkins: Jenkins,
    page: PageUrl,
}

impl Located {
    /// The job's name and its newest queue item, if no build is named and none runs: that is about to be the last build.
    pub(super) async fn queued(&self) -> Option<(String, QueueItem)> {
        let Self { jenkins, page } = self;
        page.item.as_ref().map(ToString::to_string).zip(queued_after_last(jenkins, page).await)
    }

    /// Like `Target::find`, but waits for a controller that is restarting.
    pub(super) async fn find_patiently(self, timeout: Option<u64>) -> Result<Found, Failure> {
        let Self { jenkins, page } = self;
        match found(&jenkins, page.clone()).await {
            Err(error) if error.downcast_ref().is_some_and(|error| is_restarting(error, timeout)) => {
                let wait = timeout.map_or_else(Wait::forever, |seconds| Wait::at_most(Duration::from_secs(seconds)));
                jenkins.ready(wait.on_reason(|why| print_error(&format!("Waiting: {why}")))).await?;
                found(&jenkins, page).await
            }
            other => other,
        }
    }
}

/// Where nothing answers at all, the address may be wrong, so that is waited out only up to a timeout.
fn is_restarting(error: &jenkins_client::Error, timeout: Option<u64>) -> bool {
    matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut)
        && (error.status().is_some() || timeout.is_some())
}

/// Any trouble with these reads shows again when the build is looked for.
async fn queued_after_last(jenkins: &Jenkins, page: &PageUrl) -> Option<QueueItem> {
    let is_job = page.build.is_none() && page.run.is_none() && page.views.is_empty();
    let job = jenkins.job(page.item.as_ref().filter(|_| is_job)?);
    // The items of a running Pipeline's `node` steps have no cause.
    let newest = job
        .queued()
        .await
        .ok()?
        .into_iter()
        .filter(|item| !item.actions.causes.is_empty())
        .map(|item| item.id)
        .max()?;
    match job.last_build().await.ok()? {
        Some(last) if last.info().await.ok()?.is_running() => None,
        _ => Some(jenkins.queue().item(newest)),
    }
}

pub(super) fn not_a_job(path: &jenkins_model::ItemPath) -> Failure {
    format!("\"{path}\" is a folder or multibranch project; `jenkinsctl ls` lists the jobs in it").into()
}

async fn found(jenkins: &Jenkins, page: PageUrl) -> Result<Found, Failure> {
    let build = jenkins.build_at(&page).await;
    if let (Err(error), Some(path)) = (&build, &page.item)
        && matches!(error.kind(), ErrorKind::NotFound | ErrorKind::LimitExceeded | ErrorKind::NotJenkins)
        && jenkins.job(path).info().await.is_ok_and(|info| info.next_build_number.is_none())
    {
        return Err(not_a_job(path));
    }
    let build = build?;
    let run = page.run.map(|run| format!(" ({run})")).unwrap_or_default();
    Ok(Found { job: format!("{}{run}", build.job().path()?), build, step: page.step })
}

pub(crate) async fn stop(target: Target, server: &ServerArgs) -> Result<Exit, Failure> {
    let found = target.find(server).await?;
    if !found.build.info().await?.is_running() {
        return print(&format!("{} has already ended\n", found.title())).map(|()| Exit::Fine);
    }
    found.build.stop().await?;
    print(&format!("Asked {} to stop\n", found.title())).map(|()| Exit::Fine)
}
