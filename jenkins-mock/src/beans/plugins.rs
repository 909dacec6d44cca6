use super::Scope;
use crate::{
    export::Bean,
    installation::{Installation, Offer, Plugin},
};

impl Scope<'_> {
    pub(crate) fn plugin_manager(self, bean: &mut Bean<'_>) {
        let plugins = || &self.state.plugins.installed;
        bean.class("hudson.LocalPluginManager")
            .list("plugins", plugins, |bean, (id, plugin)| self.plugin(bean, id, plugin));
    }

    pub(crate) fn plugin(self, bean: &mut Bean<'_>, id: &str, plugin: &Plugin) {
        bean.value("active", plugin.active)
            .value("backupVersion", plugin.backup_version.as_ref())
            .value("bundled", false)
            .value("deleted", plugin.deleted)
            .empty_list("dependencies")
            .value("detached", false)
            .value("downgradable", plugin.backup_version.is_some())
            .value("enabled", plugin.enabled)
            .value("hasUpdate", self.state.plugins.update(id).is_some())
            .value("longName", id)
            .value("pinned", false)
            .value("requiredCoreVersion", &self.state.version.text)
            .value("shortName", id)
            .value("supportsDynamicLoad", "MAYBE")
            .computed("url", || format!("https://plugins.jenkins.io/{id}"))
            .value("version", &plugin.version);
    }

    pub(crate) fn update_center(self, bean: &mut Bean<'_>) {
        let plugins = &self.state.plugins;
        let available = || plugins.offers.iter().filter(|(id, _)| !plugins.installed.contains_key(*id));
        let updates = || plugins.offers.iter().filter(|(id, _)| plugins.update(id).is_some());
        bean.class("hudson.model.UpdateCenter")
            .list("availables", available, offer)
            .list(
                "jobs",
                || plugins.installations.iter().enumerate(),
                |bean, (index, Installation { plugin, kind, status })| {
                    bean.class(&format!("hudson.model.UpdateCenter${kind}"))
                        .value("errorMessage", None::<&str>)
                        .value("id", index + 1)
                        .value("type", *kind)
                        .value("name", plugin)
                        .inline()
                        .object("status", |bean| {
                            bean.class(&format!("hudson.model.UpdateCenter$DownloadJob${status}"))
                                .value("success", true)
                                .value("type", *status);
                        });
                },
            )
            .value("restartRequiredForCompletion", plugins.restart_required)
            .list(
                "sites",
                || (!plugins.offers.is_empty()).then_some("default"),
                |bean, id| {
                    bean.list("availables", available, offer)
                        .value("dataTimestamp", plugins.checked)
                        .value("id", id)
                        .list("updates", updates, offer)
                        .value("url", "https://updates.jenkins.io/update-center.json");
                },
            );
    }
}

fn offer(bean: &mut Bean<'_>, (id, offer): (&String, &Offer)) {
    bean.value("name", id).value("version", &offer.version).value("title", &offer.title);
}
