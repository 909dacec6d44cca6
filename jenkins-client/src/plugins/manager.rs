use super::{AvailablePlugin, InstallState, Installation, PluginInfo, UpdateSite};
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{ErrorKind, Jenkins, Result, Upload, Wait};

/// The plugin manager. Reading needs Overall/SystemRead, and changing Overall/Administer.
#[derive(Debug, Clone)]
pub struct Plugins {
    root: Resource,
}

/// One plugin. Except for a first installation, a change takes effect at the next restart.
#[derive(Debug, Clone)]
pub struct Plugin {
    root: Resource,
    id: String,
}

#[apply(reply)]
struct Listing {
    plugins: Vec<PluginInfo>,
    availables: Vec<AvailablePlugin>,
    sites: Vec<UpdateSite>,
    jobs: Vec<Installation>,
    restart_required_for_completion: bool,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The plugin manager.
    pub fn plugins(&self) -> Plugins {
        Plugins { root: self.root.clone() }
    }

    /// The plugin with this id, such as `git`.
    pub fn plugin(&self, id: &str) -> Plugin {
        Plugin { root: self.root.clone().called(format!("plugin {id:?}")), id: id.to_owned() }
    }
}

#[apply(with_blocking)]
impl Plugins {
    /// The installed plugins.
    pub async fn list(&self) -> Result<Vec<PluginInfo>> {
        let tree = "plugins[shortName,longName,version,active,enabled,deleted,hasUpdate,backupVersion,dependencies[shortName,version,optional]]";
        Ok(self.root.get("list the plugins of", "pluginManager/api/json").tree(tree).json::<Listing>().await?.plugins)
    }

    /// The plugins that the update sites offer and that are not installed.
    pub async fn available(&self) -> Result<Vec<AvailablePlugin>> {
        Ok(self.update_center("availables[name,title,version]").await?.availables)
    }

    /// The update sites, with the updates that they have.
    pub async fn update_sites(&self) -> Result<Vec<UpdateSite>> {
        Ok(self.update_center("sites[id,url,updates[name,title,version]]").await?.sites)
    }

    /// Fetches the catalogues of the update sites anew.
    pub async fn check_for_updates(&self) -> Result<()> {
        self.root.post("check for updates on", "pluginManager/checkUpdatesServer").done().await
    }

    /// The downloads since the controller started.
    pub async fn installations(&self) -> Result<Vec<Installation>> {
        let mut jobs = self.update_center("jobs[id,name,errorMessage,status[type]]").await?.jobs;
        // Connection checks and restarts are listed too, without a name.
        jobs.retain(|job| !job.name.is_empty());
        Ok(jobs)
    }

    /// Whether a change waits for a restart.
    pub async fn restart_required(&self) -> Result<bool> {
        Ok(self.update_center("restartRequiredForCompletion").await?.restart_required_for_completion)
    }

    /// Installs an `.hpi` or `.jpi` file.
    pub async fn upload(&self, plugin: Upload) -> Result<()> {
        self.root
            .post("upload a plugin to", "pluginManager/uploadPlugin")
            .file("name", plugin)
            .form("pluginUrl", "")
            .done()
            .await
    }
}

impl Plugins {
    async fn update_center(&self, tree: &str) -> Result<Listing> {
        self.root.get("read the update center of", "updateCenter/api/json").tree(tree).json().await
    }
}

#[apply(with_blocking)]
impl Plugin {
    /// Its state, if it is installed.
    pub async fn info(&self) -> Result<Option<PluginInfo>> {
        Ok(self.manager().list().await?.into_iter().find(|plugin| plugin.id == self.id))
    }

    /// Installs the update site's version with its dependencies, unless the plugin is there, and
    /// waits for the download. Fails with [`ErrorKind::NotFound`] if no site offers it.
    pub async fn install(&self, wait: Wait) -> Result<InstallState> {
        self.install_at_least("0", wait).await
    }

    /// Like [`install`](Self::install), but also updates a plugin that is older than `version`.
    pub async fn install_at_least(&self, version: &str, wait: Wait) -> Result<InstallState> {
        let manager = self.manager();
        let wanted = format!("{}@{version}", self.id);
        let xml = format!(
            "<jenkins><install plugin=\"{}\"/></jenkins>",
            html_escape::encode_double_quoted_attribute(&wanted)
        );
        let lacking: Vec<serde::de::IgnoredAny> =
            self.root.post("install", "pluginManager/prevalidateConfig").xml(&xml).json().await?;
        if lacking.is_empty() {
            return Ok(InstallState::Skipped);
        }
        self.root.post("install", "pluginManager/installNecessaryPlugins").xml(&xml).done().await?;
        wait.until(&self.root, || async {
            let own =
                manager.installations().await?.into_iter().filter(|job| job.name == self.id).max_by_key(|job| job.id);
            let own = own.ok_or_else(|| {
                self.root.error("install", ErrorKind::NotFound, "no update site offers it; check for updates first")
            })?;
            match own.state {
                InstallState::Pending | InstallState::Installing => {
                    Ok(Progress::Waiting(format!("the download is {}", own.state)))
                }
                InstallState::Failure => Err(self.root.error(
                    "install",
                    ErrorKind::Server,
                    own.error_message.as_deref().unwrap_or("the download failed"),
                )),
                state => Ok(Progress::Done(state)),
            }
        })
        .await
    }

    /// Loads it from the next start on.
    pub async fn enable(&self) -> Result<()> {
        self.installed().post("enable", "makeEnabled").done().await
    }

    /// Leaves it out from the next start on.
    pub async fn disable(&self) -> Result<()> {
        self.installed().post("disable", "makeDisabled").done().await
    }

    /// Removes it at the next start.
    pub async fn uninstall(&self) -> Result<()> {
        self.installed().post("uninstall", "doUninstall").done().await
    }

    /// Restores the version from before its last update.
    pub async fn downgrade(&self) -> Result<()> {
        self.root.at("updateCenter/plugin").named(&self.id).post("downgrade", "downgrade").done().await
    }
}

impl Plugin {
    fn manager(&self) -> Plugins {
        Plugins { root: self.root.controller() }
    }

    fn installed(&self) -> Resource {
        self.root.at("pluginManager/plugin").named(&self.id)
    }
}
