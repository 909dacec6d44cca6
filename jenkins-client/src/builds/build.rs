use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use url::Url;

use crate::error::Optional;
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{BuildInfo, BuildRef, ErrorKind, Files, Jenkins, Job, PageUrl, Permalink, Result, Wait};

/// One build of a job.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mock = jenkins_mock::MockJenkins::start().await;
/// # mock.add_job("api")?;
/// # mock.run_build("api")?;
/// # let jenkins = jenkins_client::Jenkins::builder(mock.url()).build()?;
/// if let Some(build) = jenkins.job("api").last_build().await? {
///     for commit in build.info().await?.commits() {
///         println!("{}: {}", commit.author, commit.message);
///     }
/// }
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Build {
    pub(crate) resource: Resource,
    job: Job,
    number: u32,
    /// Whether it is a matrix run or a Maven module's build.
    pub(super) is_part: bool,
}

#[apply(with_blocking)]
impl Job {
    /// Its build with this number.
    pub fn build(&self, number: u32) -> Build {
        let resource =
            self.resource.clone().named(number).called(format!("build {number} of {}", self.resource.label()));
        Build { resource, job: self.clone(), number, is_part: false }
    }

    /// The build that a number or permalink names now, if there is one. A missing job is an error. Needs Job/Read.
    pub async fn find_build(&self, which: impl Into<BuildRef>) -> Result<Option<Build>> {
        let number = match which.into() {
            BuildRef::Number(number) if self.build(number).exists().await? => Some(number),
            // The one permalink without a route.
            BuildRef::Permalink(Permalink::First) => {
                #[apply(reply)]
                struct Oldest {
                    #[serde(deserialize_with = "crate::wire::number")]
                    first_build: Option<u32>,
                }
                self.resource.tree::<Oldest>("firstBuild[number]").await?.first_build
            }
            BuildRef::Permalink(link) => self
                .resource
                .clone()
                .named(link)
                .tree::<BuildInfo>("number")
                .await
                .optional()?
                .map(|build| build.number),
            BuildRef::Number(_) => None,
        };
        if number.is_none() {
            self.resource.tree::<serde::de::IgnoredAny>("name").await?;
        }
        Ok(number.map(|number| self.build(number)))
    }

    /// Its newest build, running or not. Needs Job/Read.
    pub async fn last_build(&self) -> Result<Option<Build>> {
        self.find_build(Permalink::Last).await
    }
}

#[apply(with_blocking)]
impl Jenkins {
    /// The build that a page shows, or for the page of a job its last build. The page's host is not looked at. A page
    /// that shows anything else is [`ErrorKind::Invalid`], and a build that is gone [`ErrorKind::NotFound`]. Needs
    /// Job/Read.
    pub async fn build_at(&self, page: &PageUrl) -> Result<Build> {
        let Some(path) = page.item.as_ref().filter(|_| page.other.is_none() && page.views.is_empty()) else {
            return Err(self.root.error(
                "find a build on",
                ErrorKind::Invalid,
                "the page is not that of a job or a build",
            ));
        };
        let job = self.job(path);
        // A combination has permalinks of its own.
        let mut counted = job.clone();
        if let Some(run) = page.run.as_ref().filter(|_| page.is_build_of_run || page.build.is_none()) {
            counted.resource = job.resource.clone().named(run).called(format!("{run:?} of {}", job.resource.label()));
        }
        let which = page.build.clone().unwrap_or(Permalink::Last.into());
        let missing =
            || counted.resource.error("find a build of", ErrorKind::NotFound, format!("it has no build {which}"));
        let build = job.build(counted.find_build(which.clone()).await?.ok_or_else(missing)?.number);
        let Some(run) = &page.run else { return Ok(build) };
        let run = build.matrix_run(run);
        run.resource.tree::<BuildInfo>("number").await.map(|_| run)
    }
}

#[apply(with_blocking)]
impl Build {
    /// Its number.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// Its job.
    pub fn job(&self) -> Job {
        self.job.clone()
    }

    /// Its page, below the URL that the client was given.
    pub fn url(&self) -> Result<Url> {
        self.resource.url()
    }

    /// The run of a matrix build for one combination, such as `jdk=21,os=linux`.
    pub fn matrix_run(&self, combination: &str) -> Build {
        let label = format!("run {combination:?} of {}", self.resource.label());
        Build {
            resource: self.job.resource.clone().named(combination).named(self.number).called(label),
            is_part: true,
            ..self.clone()
        }
    }

    /// The build of one module of a Maven job, by a name from [`JobInfo::modules`](crate::JobInfo::modules).
    pub fn module(&self, name: &str) -> Build {
        self.matrix_run(&name.replace(':', "$"))
    }

    /// Whether it exists. Needs Job/Read.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its state. Needs Job/Read.
    pub async fn info(&self) -> Result<BuildInfo> {
        self.resource.api().reply().await
    }

    /// Reads the fields that `tree` names into your own type. Needs Job/Read.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.resource.api().tree(tree).json().await
    }

    /// Waits, without a deadline, until it stops running. A failed build is not an error. Needs Job/Read.
    pub async fn finished(&self) -> Result<BuildInfo> {
        self.finished_with(Wait::forever()).await
    }

    /// Like [`finished`](Self::finished), with a deadline. Needs Job/Read.
    pub async fn finished_with(&self, wait: Wait) -> Result<BuildInfo> {
        wait.until(&self.resource, || async {
            let state: BuildInfo = self.resource.tree("building,inProgress,result").await?;
            // A build that is only just being set up is neither running nor has a result.
            Ok(if state.is_running() || state.result.is_none() {
                Progress::Waiting("it is still running".to_owned())
            } else {
                Progress::Done(self.info().await?)
            })
        })
        .await
    }

    /// Asks it to abort, and returns before it has. Needs Job/Cancel.
    pub async fn stop(&self) -> Result<()> {
        self.resource.post("stop", "stop").done().await
    }

    /// Forces a Pipeline to end that ignored [`stop`](Self::stop). Any other build is [`ErrorKind::Invalid`]. Needs
    /// Job/Cancel.
    pub async fn term(&self) -> Result<()> {
        self.force("terminate", "term").await
    }

    /// Kills a Pipeline that ignored [`term`](Self::term), without any clean-up. Any other build is
    /// [`ErrorKind::Invalid`]. Needs Job/Cancel.
    pub async fn kill(&self) -> Result<()> {
        self.force("kill", "kill").await
    }

    /// Deletes it, unless it is running or kept forever. Needs Run/Delete.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }

    /// Protects it from being deleted or discarded. Needs Run/Update.
    pub async fn keep_forever(&self) -> Result<()> {
        self.set_kept(true).await
    }

    /// Ends that protection. Fails with [`ErrorKind::Conflict`] if another build keeps it, as a kept downstream or
    /// matrix build can. Needs Run/Delete.
    pub async fn stop_keeping(&self) -> Result<()> {
        self.set_kept(false).await
    }

    /// Replaces its description. Needs Run/Update.
    pub async fn set_description(&self, description: &str) -> Result<()> {
        self.resource.set_description(description).await
    }

    /// Shows this name instead of its number. Needs Run/Update.
    pub async fn set_display_name(&self, name: &str) -> Result<()> {
        // The form sets both.
        let description = self.resource.tree::<BuildInfo>("description").await?.description;
        let form = serde_json::json!({ "displayName": name, "description": description.unwrap_or_default() });
        self.resource.post("name", "configSubmit").form("json", form.to_string()).done().await
    }

    /// Its archived files. [`BuildInfo::artifacts`] lists them all at once.
    pub fn artifacts(&self) -> Files {
        let mut files = Files::new(self.resource.at("artifact"), format!("the artifacts of {}", self.resource.label()));
        files.build = Some(self.resource.clone());
        files
    }

    /// The variables that the envinject plugin recorded, if it did. Needs Job/Read, and Env. Inject/ViewVars where that
    /// permission is switched on.
    pub async fn environment(&self) -> Result<Option<BTreeMap<String, String>>> {
        #[apply(reply)]
        struct Injected {
            env_map: BTreeMap<String, String>,
        }
        Ok(self.attachment::<Injected>("injectedEnvVars/api/json").await?.map(|injected| injected.env_map))
    }
}

impl Build {
    async fn force(&self, verb: &str, route: &'static str) -> Result<()> {
        let Err(error) = self.resource.post(verb, route).done().await else { return Ok(()) };
        // Other builds answer with a redirect to a page that does not exist.
        if matches!(error.status(), Some(302 | 404))
            && self.resource.tree::<BuildInfo>("number").await.is_ok_and(|build| !build.class.ends_with(".WorkflowRun"))
        {
            return Err(self.resource.error(verb, ErrorKind::Invalid, "it is no Pipeline build; stop it instead"));
        }
        Err(error)
    }

    /// Jenkins only offers a toggle.
    async fn set_kept(&self, kept: bool) -> Result<()> {
        const VERB: &str = "change the keeping of";
        let is_kept = || async { self.resource.tree::<BuildInfo>("keepLog").await.map(|build| build.keep_log) };
        let toggle = || self.resource.post(VERB, "toggleLogKeep").done();
        if is_kept().await? == kept {
            return Ok(());
        }
        toggle().await?;
        // `keepLog` is also true while another build keeps it, and the toggle may then have set its own mark.
        if !kept && is_kept().await? {
            toggle().await?;
            return Err(self.resource.error(
                VERB,
                ErrorKind::Conflict,
                "another build keeps it; stop keeping that one first",
            ));
        }
        Ok(())
    }

    /// Something that a build may lack. A missing build is an error.
    pub(super) async fn attachment<T: DeserializeOwned>(&self, route: &'static str) -> Result<Option<T>> {
        if let Some(response) = self.resource.get("read", route).send().await.optional()? {
            return response.json().map(Some);
        }
        self.resource.tree::<serde::de::IgnoredAny>("number").await.map(|_| None)
    }
}
