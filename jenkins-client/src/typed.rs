//! Configurations as the types of `jenkins-model`.

use jenkins_model::{Defined, Item, View as ViewConfig, view::is_view};

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{BuildResult, Error, ErrorKind, Jenkins, Job, Result, View};

#[apply(with_blocking)]
impl Jenkins {
    /// Checks a definition of `jenkins-dsl`, and creates its job, folder or view under its own path. The folder that it
    /// goes in must exist. Needs Job/Create or View/Create.
    ///
    /// ```no_run
    /// use jenkins_dsl::prelude::*;
    ///
    /// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
    /// jenkins.create(&folder("team")).await?;
    /// jenkins.create(&freestyle("team/api").step(shell("make"))).await?;
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Invalid`] if the definition has an error, and [`ErrorKind::Exists`] if the name is taken.
    pub async fn create(&self, definition: &(dyn Defined + Sync)) -> Result<()> {
        let (path, config) =
            definition.resolve().map_err(|cause| Error::invalid(cause).with_action("create a definition"))?;
        if is_view(&config) {
            let folder = path.parent().map_or_else(|| self.root(), |parent| self.folder(parent));
            folder.view(path.name()).create(&config.into()).await
        } else if config.is_promotion() {
            Err(Error::invalid("it is a promotion, which a sync or `Job::promotion` makes")
                .with_action("create a definition"))
        } else {
            self.job(path).create(&config.into()).await
        }
    }
}

#[apply(with_blocking)]
impl Job {
    /// Its configuration. What the model has no type for is kept as raw XML. Needs
    /// Job/ExtendedRead; without Job/Configure, secrets read `********`.
    pub async fn config(&self) -> Result<Item> {
        Item::from_xml(self.config_xml().await?).map_err(|cause| unreadable(&self.resource, cause))
    }

    /// Creates it, in a folder that exists. Fails with [`ErrorKind::Exists`] if the name is taken. For a definition of
    /// `jenkins-dsl`, pass `&definition.try_into()?`, or use [`Jenkins::create`](crate::Jenkins::create). Needs
    /// Job/Create.
    pub async fn create(&self, config: &Item) -> Result<()> {
        self.create_xml(&self.prepared(config.clone())?).await
    }

    /// Replaces its whole configuration. A folder's views, credentials and managed files are part of that; its items
    /// are not. Needs Job/Configure.
    pub async fn update(&self, config: &Item) -> Result<()> {
        self.update_xml(&self.prepared(config.clone())?).await
    }

    /// Updates it, or creates it if it does not exist. Needs Job/Configure to update, and Job/Create to create.
    pub async fn upsert(&self, config: &Item) -> Result<()> {
        self.upsert_xml(&self.prepared(config.clone())?).await
    }

    /// Reads its configuration, lets `change` edit it, and writes it back if that changed anything, which is returned.
    /// Jenkins has no locking: a change that someone makes in between is lost. Needs Job/Configure.
    pub async fn edit(&self, change: impl FnOnce(&mut Item)) -> Result<bool> {
        let mut config = self.config().await?;
        let before = config.to_xml();
        change(&mut config);
        let after = config.to_xml();
        if after != before {
            self.update_xml(&self.prepared(config)?).await?;
        }
        Ok(after != before)
    }
}

impl Job {
    /// Some components work only once they have ids that follow from the job's path.
    fn prepared(&self, mut config: Item) -> Result<String> {
        config.prepare(self.path()?);
        Ok(config.to_xml())
    }
}

#[apply(with_blocking)]
impl View {
    /// Its configuration. What the model has no type for is kept as raw XML. Needs View/Read.
    pub async fn config(&self) -> Result<ViewConfig> {
        ViewConfig::from_xml(self.config_xml().await?).map_err(|cause| unreadable(&self.resource, cause))
    }

    /// Creates it. Fails with [`ErrorKind::Exists`] if the name is taken. Needs View/Create.
    pub async fn create(&self, config: &ViewConfig) -> Result<()> {
        self.create_xml(&config.to_xml()).await
    }

    /// Replaces its whole configuration, except its name. Needs View/Configure.
    pub async fn update(&self, config: &ViewConfig) -> Result<()> {
        self.update_xml(&config.to_xml()).await
    }
}

impl From<jenkins_model::BuildResult> for BuildResult {
    fn from(result: jenkins_model::BuildResult) -> Self {
        result.as_str().to_owned().into()
    }
}

/// A result that a plugin has added has no counterpart in the model, and comes back as the error.
impl TryFrom<BuildResult> for jenkins_model::BuildResult {
    type Error = BuildResult;

    fn try_from(result: BuildResult) -> Result<Self, BuildResult> {
        let all = [Self::Success, Self::Unstable, Self::Failure, Self::NotBuilt, Self::Aborted];
        all.into_iter().find(|known| known.as_str() == result.as_str()).ok_or(result)
    }
}

impl PartialEq<jenkins_model::BuildResult> for BuildResult {
    fn eq(&self, other: &jenkins_model::BuildResult) -> bool {
        self.as_str() == other.as_str()
    }
}

impl PartialEq<BuildResult> for jenkins_model::BuildResult {
    fn eq(&self, other: &BuildResult) -> bool {
        other == self
    }
}

fn unreadable(resource: &Resource, cause: jenkins_model::Error) -> Error {
    resource.error("read the configuration of", ErrorKind::UnexpectedReply, cause)
}
