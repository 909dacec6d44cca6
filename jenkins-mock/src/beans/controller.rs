use super::Scope;
use crate::{
    User,
    export::Bean,
    installation::Plugin,
    state::{ItemId, Node},
};

impl Scope<'_> {
    pub(crate) fn controller(self, bean: &mut Bean<'_>) {
        let state = self.state;
        bean.class("hudson.model.Hudson");
        self.node(bean, &Node::built_in());
        bean.value("description", state.items[ItemId::ROOT].config.facts.description.as_ref());
        self.children(bean, ItemId::ROOT);
        bean.object("overallLoad", Self::load)
            .value("quietDownReason", state.quiet_down.as_ref().and_then(|quiet| quiet.reason.as_ref()))
            .value("quietingDown", state.quiet_down.is_some())
            .value("slaveAgentPort", -1)
            .object("unlabeledLoad", |bean| Self::load(bean.class("jenkins.model.UnlabeledLoadStatistics")))
            .computed("url", || self.url(ItemId::ROOT))
            .value("useCrumbs", state.security.crumbs)
            .value("useSecurity", state.security.enabled);
        self.views(bean, ItemId::ROOT);
    }

    /// Load statistics. The fake keeps no history, so every series is empty.
    pub(crate) fn load(bean: &mut Bean<'_>) {
        for state in ["available", "busy", "connecting", "defined", "idle", "online", "total"] {
            bean.object(format!("{state}Executors"), |_| {});
        }
        bean.object("queueLength", |_| {});
    }

    pub(crate) fn who_am_i(self, bean: &mut Bean<'_>) {
        let authority = if self.caller.id.is_some() { "authenticated" } else { "anonymous" };
        bean.class("hudson.security.WhoAmI")
            .value("anonymous", self.caller.id.is_none())
            .value("authenticated", true)
            .value("authorities", &vec![authority.to_owned()])
            .value("name", self.caller.name());
    }

    pub(crate) fn user(self, bean: &mut Bean<'_>, user: &User) {
        bean.class("hudson.model.User")
            .value("absoluteUrl", self.user_url(&user.id))
            .value("description", user.description.as_ref())
            .value("fullName", &user.full_name)
            .value("id", &user.id)
            .inline()
            .list(
                "property",
                || [&user.email],
                |bean, address| {
                    bean.class("hudson.tasks.Mailer$UserProperty").value("address", address.as_ref());
                },
            );
    }

    pub(crate) fn plugin_manager(self, bean: &mut Bean<'_>) {
        let plugins = || &self.state.plugins.installed;
        bean.class("hudson.LocalPluginManager")
            .list("plugins", plugins, |bean, (id, plugin)| Self::plugin(bean, id, plugin));
    }

    pub(crate) fn plugin(bean: &mut Bean<'_>, id: &str, plugin: &Plugin) {
        bean.value("active", plugin.active)
            .value("backupVersion", plugin.backup_version.as_ref())
            .value("bundled", false)
            .value("deleted", plugin.deleted)
            .empty_list("dependencies")
            .value("downgradable", plugin.backup_version.is_some())
            .value("enabled", plugin.enabled)
            .value("hasUpdate", false)
            .value("longName", id)
            .value("pinned", false)
            .value("shortName", id)
            .value("supportsDynamicLoad", "MAYBE")
            .computed("url", || format!("https://plugins.jenkins.io/{id}"))
            .value("version", &plugin.version);
    }

    pub(crate) fn update_center(self, bean: &mut Bean<'_>) {
        let plugins = &self.state.plugins;
        bean.class("hudson.model.UpdateCenter")
            .empty_list("availables")
            .list(
                "jobs",
                || plugins.installations.iter().enumerate(),
                |bean, (index, id)| {
                    bean.class("hudson.model.UpdateCenter$InstallationJob")
                        .value("errorMessage", None::<&str>)
                        .value("id", index + 1)
                        .value("type", "InstallationJob")
                        .value("name", id)
                        .inline()
                        .object("status", |bean| {
                            bean.class("hudson.model.UpdateCenter$DownloadJob$Success")
                                .value("success", true)
                                .value("type", "Success");
                        });
                },
            )
            .value("restartRequiredForCompletion", plugins.restart_required)
            .empty_list("sites");
    }
}
