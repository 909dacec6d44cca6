use std::time::Duration;

use jenkins_core::xml::Element;

use super::{AvailablePlugin, InstallState, Installation, PluginInfo, UpdateSite};
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{ErrorKind, Jenkins, Request, Result, Upload, Wait};

/// For work on a file that is on the controller already, but may queue behind downloads.
const LOCAL_INSTALLATION: Duration = Duration::from_secs(600);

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
    /// The installed plugins. Needs Overall/SystemRead.
    pub async fn list(&self) -> Result<Vec<PluginInfo>> {
        let tree = "plugins[shortName,longName,version,active,enabled,deleted,hasUpdate,backupVersion,dependencies[shortName,version,optional]]";
        Ok(self.root.get("list the plugins of", "pluginManager/api/json").tree(tree).json::<Listing>().await?.plugins)
    }

    /// The plugins that the update sites offer and that are not installed. Needs Overall/SystemRead.
    pub async fn available(&self) -> Result<Vec<AvailablePlugin>> {
        Ok(self.update_center("availables[name,title,version]").await?.availables)
    }

    /// The update sites, with the updates that they have. Needs Overall/SystemRead.
    pub async fn update_sites(&self) -> Result<Vec<UpdateSite>> {
        Ok(self.update_center("sites[id,url,updates[name,title,version]]").await?.sites)
    }

    /// Fetches the catalogues of the update sites anew. Fails with [`ErrorKind::Server`] if the controller cannot reach
    /// one. Needs Overall/SystemRead.
    pub async fn check_for_updates(&self) -> Result<()> {
        const VERB: &str = "check for updates on";
        #[apply(reply)]
        struct Catalogues {
            sites: Vec<Catalogue>,
        }
        #[apply(reply)]
        struct Catalogue {
            id: String,
            data_timestamp: Option<i64>,
        }
        let catalogues =
            || self.root.get(VERB, "updateCenter/api/json").tree("sites[id,dataTimestamp]").json::<Catalogues>();
        let before = catalogues().await?.sites;
        // The reply is the same whether or not it worked.
        self.root.post(VERB, "pluginManager/checkUpdatesServer").done().await?;
        match catalogues().await?.sites.iter().find(|site| site.data_timestamp.is_some() && before.contains(site)) {
            Some(site) => {
                let reason =
                    format!("it could not fetch the catalogue of the site {:?}; its log has the cause", site.id);
                Err(self.root.error(VERB, ErrorKind::Server, reason))
            }
            None => Ok(()),
        }
    }

    /// The downloads since the controller started. Needs Overall/SystemRead.
    pub async fn installations(&self) -> Result<Vec<Installation>> {
        let mut jobs = self.update_center("jobs[id,name,errorMessage,status[type]]").await?.jobs;
        // Connection checks and restarts are listed too, without a name.
        jobs.retain(|job| !job.name.is_empty());
        Ok(jobs)
    }

    /// Whether an update, a downgrade, an uninstallation, or enabling or disabling a plugin waits for a restart. Needs
    /// Overall/SystemRead.
    pub async fn restart_required(&self) -> Result<bool> {
        // Jenkins' own flag knows of updates only.
        let center = self.update_center("restartRequiredForCompletion,jobs[type,status[type]]").await?;
        if center.restart_required_for_completion || center.jobs.iter().any(Installation::is_finished_downgrade) {
            return Ok(true);
        }
        Ok(self.list().await?.iter().any(|plugin| plugin.deleted || plugin.active != plugin.enabled))
    }

    /// Installs an `.hpi` or `.jpi` file, and waits up to ten minutes until it is in place. Needs Overall/Administer.
    pub async fn upload(&self, plugin: Upload) -> Result<()> {
        const VERB: &str = "upload a plugin to";
        let request = self.root.post(VERB, "pluginManager/uploadPlugin").file("name", plugin).form("pluginUrl", "");
        self.run_installation(VERB, request, None, Wait::at_most(LOCAL_INSTALLATION)).await.map(drop)
    }
}

impl Plugins {
    /// Jenkins answers before it starts the work, and alike if it starts none. Gives the outcome of
    /// the installation that `request` adds, which is the last one after those of its dependencies.
    async fn run_installation(
        &self,
        verb: &str,
        request: Request,
        id: Option<&str>,
        wait: Wait,
    ) -> Result<Option<InstallState>> {
        let earlier = self.installations().await?.iter().map(|job| job.id).max();
        request.done().await?;
        let is_ours = |job: &Installation| Some(job.id) > earlier && id.is_none_or(|id| job.name == id);
        wait.until(&self.root, || async {
            let Some(job) = self.installations().await?.into_iter().filter(is_ours).max_by_key(|job| job.id) else {
                return Ok(Progress::Done(None));
            };
            match job.state {
                InstallState::Pending | InstallState::Installing => {
                    Ok(Progress::Waiting(format!("the download is {}", job.state)))
                }
                InstallState::Failure => {
                    let reason =
                        job.error_message.as_deref().unwrap_or("it failed; the controller's log has the cause");
                    Err(self.root.error(verb, ErrorKind::Server, reason))
                }
                state => Ok(Progress::Done(Some(state))),
            }
        })
        .await
    }

    async fn update_center(&self, tree: &str) -> Result<Listing> {
        self.root.get("read the update center of", "updateCenter/api/json").tree(tree).json().await
    }
}

#[apply(with_blocking)]
impl Plugin {
    /// Its state, if it is installed. Needs Overall/SystemRead.
    pub async fn info(&self) -> Result<Option<PluginInfo>> {
        Ok(self.manager().list().await?.into_iter().find(|plugin| plugin.id == self.id))
    }

    /// Installs the update site's version with its dependencies, unless the plugin is there, and waits for the
    /// download. Fails with [`ErrorKind::NotFound`] if no site offers it. Needs Overall/Administer.
    pub async fn install(&self, wait: Wait) -> Result<InstallState> {
        self.install_at_least("0", wait).await
    }

    /// Like [`install`](Self::install), but also updates a plugin that is older than `version`. Needs
    /// Overall/Administer.
    pub async fn install_at_least(&self, version: &str, wait: Wait) -> Result<InstallState> {
        let wanted = format!("{}@{version}", self.id);
        let xml = Element::new("jenkins").with_child(Element::new("install").with_attribute("plugin", wanted)).to_xml();
        let lacking: Vec<serde::de::IgnoredAny> =
            self.root.post("install", "pluginManager/prevalidateConfig").xml(&xml).json().await?;
        if lacking.is_empty() {
            return Ok(InstallState::Skipped);
        }
        let request = self.root.post("install", "pluginManager/installNecessaryPlugins").xml(&xml);
        self.manager().run_installation("install", request, Some(&self.id), wait).await?.ok_or_else(|| {
            self.root.error(
                "install",
                ErrorKind::NotFound,
                "no update site offers it in that version; check for updates first",
            )
        })
    }

    /// Loads it from the next start on. Needs Overall/Administer.
    pub async fn enable(&self) -> Result<()> {
        self.installed().post("enable", "makeEnabled").done().await
    }

    /// Leaves it out from the next start on. Needs Overall/Administer.
    pub async fn disable(&self) -> Result<()> {
        self.installed().post("disable", "makeDisabled").done().await
    }

    /// Removes it at the next start. Needs Overall/Administer.
    pub async fn uninstall(&self) -> Result<()> {
        self.installed().post("uninstall", "doUninstall").done().await
    }

    /// Restores the version from before its last update. Fails with [`ErrorKind::Conflict`] if there is none, and with
    /// [`ErrorKind::NotFound`] unless an update site knows the plugin. Needs Overall/Administer.
    pub async fn downgrade(&self) -> Result<()> {
        const VERB: &str = "downgrade";
        let info =
            self.info().await?.ok_or_else(|| self.root.error(VERB, ErrorKind::NotFound, "it is not installed"))?;
        if info.backup_version.is_none() {
            return Err(self.root.error(VERB, ErrorKind::Conflict, "the controller has kept no earlier version"));
        }
        let request = self.root.at("updateCenter/plugin").named(&self.id).post(VERB, "downgrade");
        self.manager()
            .run_installation(VERB, request, Some(&self.id), Wait::at_most(LOCAL_INSTALLATION))
            .await
            .map(drop)
    }
}

impl Plugin {
    fn manager(&self) -> Plugins {
        Plugins { root: self.root.clone() }
    }

    fn installed(&self) -> Resource {
        self.root.at("pluginManager/plugin").named(&self.id)
    }
}
