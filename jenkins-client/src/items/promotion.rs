use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::{ErrorKind, Job, Result, wire};

/// A promotion process of a job. Needs the promoted-builds plugin.
#[derive(Debug, Clone)]
pub struct Promotion {
    job: Resource,
    resource: Resource,
    name: String,
}

#[apply(reply)]
struct Listing {
    #[serde(deserialize_with = "wire::names")]
    processes: Vec<String>,
}

#[apply(with_blocking)]
impl Job {
    /// The promotion process of this name.
    pub fn promotion(&self, name: &str) -> Promotion {
        let job = self.resource.clone().called(format!("promotion {name:?} of {}", self.resource.label()));
        Promotion { resource: job.at("promotion/process").named(name), job, name: name.to_owned() }
    }

    /// The names of its promotion processes.
    pub async fn promotions(&self) -> Result<Vec<String>> {
        Ok(self.resource.at("promotion").tree::<Listing>("processes[name]").await?.processes)
    }
}

#[apply(with_blocking)]
impl Promotion {
    /// Whether it exists.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its `config.xml`.
    pub async fn config_xml(&self) -> Result<String> {
        self.resource.config_xml().await
    }

    /// Creates it, in a job that has promotions switched on. Fails with [`ErrorKind::Exists`] if the
    /// name is taken.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        // The plugin answers a taken name with a bare exception.
        if self.exists().await? {
            return Err(self.resource.error("create", ErrorKind::Exists, "the name is taken"));
        }
        self.resource
            .create_by(self.job.post("create", "promotion/createProcess").query("name", &self.name).xml(xml))
            .await
    }

    /// Replaces its configuration.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        self.resource.update_xml(xml).await
    }

    /// Deletes it.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }
}
