use jenkins_core::ItemPath;
use serde::de::DeserializeOwned;
use url::Url;

use super::Listed;
use crate::error::Optional;
use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{Error, ErrorKind, Files, IntoItemPath, Jenkins, JobInfo, ParameterDefinition, Result};

/// A job, or any other item: a folder or a multibranch project is configured the same way.
///
/// ```
/// # #[tokio::main] async fn main() -> jenkins_client::Result<()> {
/// # let mock = jenkins_mock::MockJenkins::start().await;
/// # let jenkins = jenkins_client::Jenkins::builder(mock.url()).build()?;
/// let job = jenkins.job("api");
/// job.create_xml("<project><description>The API</description></project>").await?;
/// let job = job.rename("gateway").await?;
/// assert_eq!(job.info().await?.description.as_deref(), Some("The API"));
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Job {
    pub(crate) resource: Resource,
    path: Result<ItemPath>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The item at `path`, such as `team/api`. A malformed path fails the first request.
    pub fn job(&self, path: impl IntoItemPath) -> Job {
        Job::new(&self.root, path.into_item_path())
    }
}

#[apply(with_blocking)]
impl Job {
    /// Its full name.
    pub fn path(&self) -> Result<&ItemPath> {
        self.path.as_ref().map_err(Error::clone)
    }

    /// Its page, below the URL that the client was given.
    pub fn url(&self) -> Result<Url> {
        self.resource.url()
    }

    /// Whether it exists and this user may see it. Needs Overall/Read.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its state. Needs Job/Read.
    pub async fn info(&self) -> Result<JobInfo> {
        let response = self.resource.api().tree(&JobInfo::tree()).send().await?;
        let value = response.value()?;
        let mut info: JobInfo = response.typed(&value)?;
        if response.typed::<Listed>(&value)?.may_hide_being_disabled() {
            info.disabled = Some(self.is_disabled_in_config().await?);
        }
        Ok(info)
    }

    /// Reads the fields that `tree` names into your own type. Needs Job/Read.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.resource.api().tree(tree).json().await
    }

    /// The parameters it takes. Those of a Jenkinsfile are known only after its first build. Needs Job/Read.
    pub async fn parameters(&self) -> Result<Vec<ParameterDefinition>> {
        Ok(self.resource.tree::<JobInfo>(JobInfo::PARAMETERS_TREE).await?.parameters)
    }

    /// Its `config.xml`. Needs Job/ExtendedRead; without Job/Configure, secrets read `********`.
    pub async fn config_xml(&self) -> Result<String> {
        self.resource.config_xml().await
    }

    /// Creates it, in a folder that exists. Fails with [`ErrorKind::Exists`] if the name is taken. Needs Job/Create.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        self.resource.create_by(self.creation("create")?.xml(xml)).await.map_err(|error| match error.kind() {
            ErrorKind::NotFound => error.with_hint("its folder must exist first"),
            _ => error,
        })
    }

    /// Replaces its whole configuration. A folder's views, credentials and managed files are part of that; its items
    /// are not. Needs Job/Configure.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        // Jenkins would take a `<name>` for the item's own, in memory only.
        if xml.contains("<name") {
            let mut config = self.resource.parse_config("update", xml)?;
            if config.root_mut().remove_child("name").is_some() {
                return self.resource.update_xml(&config.to_xml()).await;
            }
        }
        self.resource.update_xml(xml).await
    }

    /// Updates it, or creates it if it does not exist. Needs Job/Configure to update, and Job/Create to create.
    pub async fn upsert_xml(&self, xml: &str) -> Result<()> {
        match self.update_xml(xml).await.optional()? {
            Some(()) => Ok(()),
            None => self.create_xml(xml).await,
        }
    }

    /// Deletes it with its builds and all that it contains, and aborts what is running. Needs Job/Delete.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }

    /// Lets it build again. Needs Job/Configure.
    pub async fn enable(&self) -> Result<()> {
        self.resource.post("enable", "enable").done().await
    }

    /// Keeps it from building and cancels its queue items. A plain folder cannot be disabled, which is
    /// [`ErrorKind::Invalid`]. Needs Job/Configure.
    pub async fn disable(&self) -> Result<()> {
        self.resource.post("disable", "disable").done().await?;
        if !self.resource.tree::<Listed>("color,buildable,disabled").await?.can_be_disabled() {
            return Err(self.resource.error(
                "disable",
                ErrorKind::Invalid,
                "it is a plain folder; disable the jobs in it",
            ));
        }
        Ok(())
    }

    /// Replaces its description. For a folder or multibranch project this writes its `config.xml`
    /// back. Needs Job/Configure.
    pub async fn set_description(&self, description: &str) -> Result<()> {
        // A folder lacks this route, and hands `submitDescription` to its primary view.
        let request = self.resource.post("describe", "description").form("description", description);
        if request.done().await.optional()?.is_some() {
            return Ok(());
        }
        let edit = self.resource.edit_xml(|item| item.child_or_insert("description").set_text(description));
        edit.await.map_err(|error| error.with_action(&format!("describe {}", self.resource.label())))
    }

    /// Reads its configuration from the controller's disk again. Needs Job/Configure.
    pub async fn reload(&self) -> Result<()> {
        self.resource.post("reload", "reload").done().await
    }

    /// Asks it to poll its SCM. Fails with [`ErrorKind::Conflict`] if it is disabled or has no SCM trigger, as Jenkins
    /// then does nothing. Needs Job/Build.
    pub async fn poll_scm(&self) -> Result<()> {
        const VERB: &str = "poll the SCM of";
        self.resource.post(VERB, "polling").done().await?;
        if self.polling_log().await.optional()?.is_none() {
            return Err(self.resource.error(
                VERB,
                ErrorKind::Conflict,
                "it has no SCM trigger; add one, whose schedule may be empty",
            ));
        }
        if !self.info().await?.is_enabled() {
            return Err(self.resource.error(VERB, ErrorKind::Conflict, "it is disabled"));
        }
        Ok(())
    }

    /// The log of its latest poll. Needs Job/Read.
    pub async fn polling_log(&self) -> Result<String> {
        let page = self.resource.get("read the polling log of", "scmPollLog/").page().await?.text();
        let log = crate::transport::html::between(&page, "<pre", "</pre>").and_then(|pre| pre.split_once('>'));
        Ok(log.map_or("", |(_, log)| log).lines().map(|line| crate::transport::html::text(line) + "\n").collect())
    }

    /// Its recent builds, as an Atom feed. Needs Job/Read.
    pub async fn feed(&self) -> Result<String> {
        self.resource.get("read the feed of", "rssAll").text().await
    }

    /// Sets the number of its next build. Fails with [`ErrorKind::Conflict`] unless that is above the
    /// number of its last build. Needs Job/Configure and the next-build-number plugin.
    pub async fn set_next_build_number(&self, number: u32) -> Result<()> {
        const VERB: &str = "set the next build number of";
        let form = serde_json::json!({ "nextBuildNumber": number });
        self.resource.post(VERB, "nextbuildnumber/submit").form("json", form.to_string()).done().await?;
        let info: JobInfo = self.resource.tree("nextBuildNumber,lastBuild[number]").await?;
        if info.next_build_number == Some(number) {
            return Ok(());
        }
        let reason = format!("Jenkins has not kept {number}; choose a number above {}", info.last_build.unwrap_or(0));
        Err(self.resource.error(VERB, ErrorKind::Conflict, reason))
    }

    /// The workspace of a freestyle, Maven or matrix job. Needs Job/Workspace.
    pub fn workspace(&self) -> Files {
        Files::new(self.resource.at("ws"), format!("the workspace of {}", self.resource.label()))
    }

    /// Deletes its workspace. Needs Job/Build, or Job/WipeOut where that permission is switched on.
    pub async fn wipe_workspace(&self) -> Result<()> {
        self.resource.post("wipe the workspace of", "doWipeOutWorkspace").done().await
    }
}

impl Job {
    pub(crate) fn new(any: &Resource, path: Result<ItemPath>) -> Self {
        let label = path.as_ref().map_or("an item".to_owned(), |path| format!("\"{path}\""));
        Self { resource: any.item(path.as_ref()).called(label), path }
    }

    /// For a project that cannot be scanned. Who may not read why takes it for disabled.
    pub(super) async fn is_disabled_in_config(&self) -> Result<bool> {
        match self.config_xml().await {
            Ok(xml) => Ok(self.resource.parse_config("read", &xml)?.root().child_text("disabled") == Some("true")),
            Err(error) if matches!(error.status(), Some(403 | 404)) => Ok(true),
            Err(error) => Err(error),
        }
    }

    pub(super) fn check_new_path(&self, verb: &str, path: &ItemPath) -> Result<()> {
        path.check_creatable().map_err(|cause| self.resource.error(verb, ErrorKind::Invalid, cause))?;
        if path.name().trim_matches(' ') != path.name() {
            return Err(self.resource.error(
                verb,
                ErrorKind::Invalid,
                "Jenkins would drop the blanks around the name; remove them",
            ));
        }
        Ok(())
    }

    /// The request to the parent that makes an item of this name.
    pub(super) fn creation(&self, verb: &str) -> Result<crate::Request> {
        let path = self.path()?;
        self.check_new_path(verb, path)?;
        let parent = path.parent().map_or(self.resource.controller(), |parent| self.resource.item(Ok(&parent)));
        Ok(parent.called(self.resource.label()).post(verb, "createItem").query("name", path.name()))
    }
}
