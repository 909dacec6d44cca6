use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{ErrorKind, Jenkins, Result, Wait};

/// A resource of the lockable-resources plugin.
#[derive(Debug, Clone)]
pub struct Lock {
    plugin: Resource,
    name: String,
}

/// The state of a lockable resource.
#[apply(reply)]
pub struct LockInfo {
    /// Its name.
    pub name: String,
    /// Its description.
    pub description: Option<String>,
    /// Its labels.
    #[serde(rename = "labelsAsList")]
    pub labels: Vec<String>,
    /// Whether a build holds it.
    pub locked: bool,
    /// The build that does.
    pub build_name: Option<String>,
    /// The user who has reserved it.
    pub reserved_by: Option<String>,
}

#[apply(reply)]
struct Listing {
    resources: Vec<LockInfo>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The lockable resource of this name.
    pub fn lock(&self, name: &str) -> Lock {
        Lock { plugin: self.root.at("lockable-resources").called(format!("lock {name:?}")), name: name.to_owned() }
    }

    /// All lockable resources. Needs Overall/Read and the lockable-resources plugin.
    pub async fn locks(&self) -> Result<Vec<LockInfo>> {
        Ok(self.root.get("list the locks of", "lockable-resources/api/json").reply::<Listing>().await?.resources)
    }
}

#[apply(with_blocking)]
impl Lock {
    /// Its state. Needs Overall/Read and the lockable-resources plugin.
    pub async fn info(&self) -> Result<LockInfo> {
        let all = self.plugin.api().reply::<Listing>().await?.resources;
        let found = all.into_iter().find(|lock| lock.name == self.name);
        found.ok_or_else(|| self.plugin.error("read", ErrorKind::NotFound, "there is no such resource"))
    }

    /// Reserves it for this user. Fails with [`ErrorKind::Conflict`] if it is taken. Needs Lockable Resources/Reserve
    /// and the lockable-resources plugin.
    pub async fn reserve(&self) -> Result<()> {
        self.plugin.post("reserve", "reserve").form("resource", &self.name).done().await
    }

    /// Reserves it as soon as it is free. Needs Lockable Resources/Reserve and the lockable-resources plugin.
    pub async fn reserve_when_free(&self, wait: Wait) -> Result<()> {
        wait.until(&self.plugin, || async {
            match self.reserve().await {
                Err(error) if error.status() == Some(423) => Ok(Progress::Waiting(error.reason().to_owned())),
                other => other.map(Progress::Done),
            }
        })
        .await
    }

    /// Ends a reservation. Needs the lockable-resources plugin and Lockable Resources/Reserve, or Overall/Administer
    /// for another user's reservation.
    pub async fn release(&self) -> Result<()> {
        self.plugin.post("release", "unreserve").form("resource", &self.name).done().await
    }

    /// Takes it from the build that holds it. Needs Lockable Resources/Unlock and the lockable-resources plugin.
    pub async fn unlock(&self) -> Result<()> {
        self.plugin.post("unlock", "unlock").form("resource", &self.name).done().await
    }
}
