//! Which build a command is about.

use std::time::Duration;

use jenkins_client::{Build, BuildRef, ErrorKind, Jenkins, PageUrl, Wait};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, print};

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
        let (jenkins, page) = self.page(server)?;
        found(&jenkins, page).await
    }

    /// Like `find`, but waits for a controller that is restarting.
    pub(super) async fn find_patiently(&self, server: &ServerArgs, timeout: Option<u64>) -> Result<Found, Failure> {
        let (jenkins, page) = self.page(server)?;
        match found(&jenkins, page.clone()).await {
            Err(error) if error.downcast_ref().is_some_and(|error| is_restarting(error, timeout)) => {
                let wait = timeout.map_or_else(Wait::forever, |seconds| Wait::at_most(Duration::from_secs(seconds)));
                jenkins.ready(wait.on_reason(|why| jenkins_terminal::print_error(&format!("Waiting: {why}")))).await?;
                found(&jenkins, page).await
            }
            other => other,
        }
    }

    fn page(&self, server: &ServerArgs) -> Result<(Jenkins, PageUrl), Failure> {
        let (jenkins, mut page) = match input::page(&self.job)? {
            Some(page) => (server.connect_to(input::exact(&page)?)?, page),
            None => {
                let (jenkins, path) = (server.connect_one()?, self.job.parse()?);
                let mut page: PageUrl = jenkins.url().as_str().parse()?;
                page.item = Some(path);
                (jenkins, page)
            }
        };
        if self.build.is_some() && page.build != self.build {
            (page.build, page.step) = (self.build.clone(), None);
        }
        Ok((jenkins, page))
    }
}

/// Where nothing answers at all, the address may be wrong, so that is waited out only up to a timeout.
fn is_restarting(error: &jenkins_client::Error, timeout: Option<u64>) -> bool {
    matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut)
        && (error.status().is_some() || timeout.is_some())
}

async fn found(jenkins: &Jenkins, page: PageUrl) -> Result<Found, Failure> {
    let build = jenkins.build_at(&page).await?;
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
