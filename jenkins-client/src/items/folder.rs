use jenkins_core::ItemPath;
use serde::de::DeserializeOwned;

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{ErrorKind, IntoItemPath, ItemSummary, Jenkins, Job, Result, Streaming};

/// What holds items, views, credentials and managed files: the root, a folder or a multibranch
/// project. The folder's own configuration is reached through [`Jenkins::job`].
///
/// ```
/// use futures_util::TryStreamExt;
///
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mock = jenkins_mock::MockJenkins::start().await;
/// # mock.add_job("team/api")?;
/// # let jenkins = jenkins_client::Jenkins::builder(mock.url()).build()?;
/// let mut items = jenkins.root().walk();
/// while let Some(item) = items.try_next().await? {
///     println!("{} is a {}", item.path, item.class);
/// }
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Folder {
    pub(crate) resource: Resource,
    pub(crate) path: Option<Result<ItemPath>>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The top level.
    pub fn root(&self) -> Folder {
        Folder::new(&self.root, None)
    }

    /// The folder or multibranch project at `path`.
    pub fn folder(&self, path: impl IntoItemPath) -> Folder {
        Folder::new(&self.root, Some(path.into_item_path()))
    }
}

#[apply(with_blocking)]
impl Folder {
    /// Creates it as a plain, empty folder. Needs Job/Create and the cloudbees-folder plugin.
    pub async fn create(&self) -> Result<()> {
        let Some(path) = &self.path else {
            return Err(self.resource.error("create", ErrorKind::Exists, "the root always exists"));
        };
        let folder = Job::new(&self.resource, path.clone());
        folder.create_xml("<com.cloudbees.hudson.plugins.folder.Folder/>").await
    }

    /// Whether an item of its name is there, and this user may see it. Needs Job/Read.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// The items directly in it. Needs Job/Read on the folder and on each item to be listed.
    pub async fn list(&self) -> Result<Vec<ItemSummary>> {
        Ok(self.read_levels(1).await?.found)
    }

    /// All items below it, each folder before what it holds. One request reads ten levels; a tree that is too large for
    /// one reply is read folder by folder. Needs Job/Read on the folder and on each item to be listed.
    #[inline]
    pub fn walk(&self) -> Streaming<ItemSummary> {
        super::walk::walk(self.clone())
    }

    /// Reads the fields that `tree` names into your own type. Needs Job/Read, or Overall/Read at the root.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.resource.api().tree(tree).json().await
    }
}

impl Folder {
    pub(crate) fn new(any: &Resource, path: Option<Result<ItemPath>>) -> Self {
        let resource = path.clone().map_or(any.controller(), |path| Job::new(any, path).resource);
        Self { resource, path }
    }

    pub(crate) fn item_path(&self) -> Result<Option<ItemPath>> {
        self.path.clone().transpose()
    }
}
