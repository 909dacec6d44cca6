use std::collections::BTreeMap;

use serde_json::json;

use super::Call;
use crate::{
    Permission,
    config::xml,
    http::{Outcome, Refusal, Reply},
    installation::{Installation, Plugins, Version},
    state::ItemId,
};

impl Call<'_> {
    pub(super) fn plugin_manager(&mut self, path: &[&str]) -> Outcome {
        self.require(ItemId::ROOT, Permission::Administer)?;
        match path {
            ["api", format @ ..] => self.api(format, |scope, bean| scope.plugin_manager(bean)),
            [] | ["installed" | "updates"] => Ok(self.form_page("Plugins")),
            ["plugin", id, rest @ ..] => self.plugin(id, rest),
            ["prevalidateConfig"] => {
                let wanted = self.unmet_plugins()?.into_iter().map(|(id, version)| {
                    json!({"mode": if self.state.plugins.has(&id) { "old" } else { "missing" }, "name": id, "version": version})
                });
                Ok(Reply::json(&wanted.collect()))
            }
            ["installNecessaryPlugins"] => {
                for (id, version) in &self.unmet_plugins()? {
                    self.state.plugins.download(id, version);
                }
                // A plugin whose classes were accepted anyway is listed from now on.
                for (id, version) in &self.requested_plugins()? {
                    if !self.state.plugins.installed.contains_key(id) {
                        self.state.plugins.download(id, version);
                    }
                }
                self.redirect("updateCenter")
            }
            ["uploadPlugin"] => self.upload_plugin(),
            ["checkUpdatesServer"] => {
                self.require_post()?;
                self.state.plugins.checked = self.state.clock.now().max(self.state.plugins.checked + 1);
                self.redirect("pluginManager/")
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn plugin(&mut self, id: &str, path: &[&str]) -> Outcome {
        let is_post = self.require_post();
        let plugin = self.state.plugins.installed.get_mut(id).ok_or(Refusal::NotFound)?;
        match path {
            ["api", format @ ..] => {
                return self.api(format, |scope, bean| {
                    scope
                        .state
                        .plugins
                        .installed
                        .get(id)
                        .into_iter()
                        .for_each(|plugin| scope.plugin(bean.class("hudson.PluginWrapper"), id, plugin));
                });
            }
            [action @ ("makeEnabled" | "makeDisabled")] => {
                plugin.enabled = is_post.map(|()| *action == "makeEnabled")?
            }
            ["doUninstall"] => plugin.deleted = is_post.map(|()| true)?,
            _ => return Err(Refusal::Unserved),
        }
        if path == ["doUninstall"] { self.redirect("manage/pluginManager/installed") } else { Ok(Reply::ok()) }
    }

    pub(super) fn downgrade_plugin(&mut self, id: &str) -> Outcome {
        self.action(ItemId::ROOT, Permission::Administer)?;
        if !self.state.plugins.offers.is_empty() && !self.state.plugins.offers.contains_key(id) {
            return Err(Refusal::NotFound);
        }
        let plugin = self.state.plugins.installed.get_mut(id).ok_or(Refusal::NotFound)?;
        if let Some(backup) = plugin.backup_version.take() {
            plugin.version = backup;
            self.state.plugins.restart_required = true;
            self.state.plugins.installations.push(Installation {
                plugin: id.to_owned(),
                kind: "PluginDowngradeJob",
                status: "Success",
            });
        }
        self.redirect("updateCenter/")
    }

    /// The `plugin="id@version"` attributes of the posted XML.
    fn requested_plugins(&self) -> Outcome<BTreeMap<String, String>> {
        self.require_post()?;
        let mut requested = BTreeMap::new();
        xml::parse_posted(&self.created_xml()?)?.walk_mut(&mut |element| {
            if let Some((id, version)) = element.attribute("plugin").and_then(|plugin| plugin.split_once('@')) {
                requested.insert(id.to_owned(), version.to_owned());
            }
        });
        Ok(requested)
    }

    fn unmet_plugins(&self) -> Outcome<BTreeMap<String, String>> {
        let mut requested = self.requested_plugins()?;
        requested.retain(|id, wanted| {
            self.state
                .plugins
                .version(id)
                .is_none_or(|has| Version::new(has.to_owned()).is_before(&Version::new(wanted.clone())))
        });
        Ok(requested)
    }

    /// The archive is not opened: the file's name is taken as the plugin's id.
    fn upload_plugin(&mut self) -> Outcome {
        self.require_post()?;
        let upload = self.form.uploads.first().filter(|_| self.form.part_count > 1);
        let name = &upload.ok_or(Refusal::exception("the form needs a file and then a URL field"))?.file_name;
        let id = name.strip_suffix(".hpi").or(name.strip_suffix(".jpi"));
        let id = id.ok_or_else(|| Refusal::failure(format!("{name} is not a Jenkins plugin")))?;
        self.state.plugins.install(id, Plugins::DEFAULT_VERSION);
        self.redirect("pluginManager/updates/")
    }
}
