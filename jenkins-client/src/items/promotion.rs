use jenkins_core::xml::Element;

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

    /// The names of its promotion processes. Needs Job/Read and the promoted-builds plugin.
    pub async fn promotions(&self) -> Result<Vec<String>> {
        Ok(self.resource.at("promotion").tree::<Listing>("processes[name]").await?.processes)
    }
}

#[apply(with_blocking)]
impl Promotion {
    /// Whether it exists. Needs Job/Read and the promoted-builds plugin.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its `config.xml`. Needs Job/ExtendedRead and the promoted-builds plugin.
    pub async fn config_xml(&self) -> Result<String> {
        self.resource.config_xml().await
    }

    /// Creates it, in a job that has promotions switched on, and names it in that job's configuration. Fails with
    /// [`ErrorKind::Exists`] if the name is taken. Needs Job/Configure and the promoted-builds plugin.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        jenkins_core::check_name(&self.name)
            .map_err(|cause| self.resource.error("create", ErrorKind::Invalid, cause))?;
        // The plugin answers a taken name with a bare exception.
        if self.exists().await? {
            return Err(self.resource.error("create", ErrorKind::Exists, "the name is taken"));
        }
        let request = self.job.post("create", "promotion/createProcess").query("name", &self.name).xml(xml);
        request.done().await.map_err(|error| match error.kind() {
            ErrorKind::Server => error.with_hint("an inactive process may have this name"),
            ErrorKind::NotFound => error.with_hint("the job must have promotions switched on"),
            _ => error,
        })?;
        let activation = self.edit_active_names(|names| names.push(Element::new("string").with_text(&self.name)));
        activation.await.map_err(|error| {
            error.with_hint("the process exists, but is inactive until the job's activeProcessNames has it")
        })
    }

    /// Replaces its configuration. Needs Job/Configure and the promoted-builds plugin.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        self.resource.update_xml(xml).await
    }

    /// Deletes it, and its name from its job's configuration. Needs Job/Delete, Job/Configure and the promoted-builds
    /// plugin.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await?;
        self.edit_active_names(|_| {}).await
    }
}

impl Promotion {
    /// The plugin serves and runs only the processes that the job lists. `add` gets the names of the others.
    async fn edit_active_names(&self, add: impl FnOnce(&mut Vec<Element>)) -> Result<()> {
        let edit = |job: &mut Element| {
            let property =
                job.child_or_insert("properties").child_or_insert("hudson.plugins.promoted__builds.JobPropertyImpl");
            let names = property.child_or_insert("activeProcessNames").children_mut();
            names.retain(|name| name.text() != self.name);
            add(names);
        };
        self.job.edit_xml(edit).await
    }
}
