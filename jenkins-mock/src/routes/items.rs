//! What every item serves, and what folders add.

use hyper::Method;

use super::{Call, logs};
use crate::{
    Permission, Resave,
    config::{Cipher, Shape, xml, xml::ElementExt},
    http::{Outcome, Refusal, Reply},
    state::{ItemId, branch_job_name, check_name},
};

impl Call<'_> {
    /// The routes of the controller and of folders.
    pub(super) fn item_group(&mut self, id: ItemId, path: &[&str]) -> Outcome {
        let item = &self.state.items[id];
        let kind = item.config.kind;
        match path {
            ["job", name, rest @ ..] => {
                let branch = || item.child(&branch_job_name(name)).filter(|_| kind.is_computed());
                let child = item.child(name).or_else(branch).ok_or(Refusal::NotFound)?;
                if self.permits(child, Permission::JobRead) {
                    self.item(child, rest)
                } else if self.permits(child, Permission::JobDiscover) {
                    Err(Refusal::Denied(format!("Please login to access job {name}")))
                } else {
                    Err(Refusal::NotFound)
                }
            }
            ["view", name, rest @ ..] => self.view(id, &[name], rest),
            ["createItem"] => self.create_item(id, None),
            ["checkJobName"] => self.check_job_name(id),
            ["createView"] => self.create_view(id, &[]),
            ["credentials", "store", store, rest @ ..] => self.credentials(id, store, rest),
            ["configfiles", rest @ ..] => self.config_files(id, rest),
            [feed @ ("rssAll" | "rssFailed")] => Ok(self.build_feed(id, feed)),
            ["description"] => Err(Refusal::NotFound),
            ["submitDescription"] => self.describe_primary_view(id),
            ["build"] if kind.is_computed() => {
                self.action(id, Permission::JobBuild)?;
                if !item.can_scan() {
                    return Err(Refusal::exception("it is disabled or has no sources"));
                }
                self.state.scan(id);
                self.redirect_to(id, "")
            }
            [route @ ("computation" | "indexing"), rest @ ..]
                if kind.shape == Shape::Multibranch || (kind.is_computed() && *route == "computation") =>
            {
                let file = if kind.shape == Shape::Multibranch { "indexing" } else { "computation" };
                let log = item.scan_log.clone().unwrap_or_else(|| format!("No such file: {file}.log")).into();
                match rest {
                    ["consoleText"] => Ok(logs::whole(&log)),
                    ["logText", "progressiveText"] => self.progressive_text(&log, false),
                    ["api", ..] => Err(Refusal::NotFound),
                    _ => Err(Refusal::Unserved),
                }
            }
            ["build" | "buildWithParameters" | "polling" | "computation" | "indexing" | "ws" | "wfapi", ..] => {
                Err(Refusal::NotFound)
            }
            [name, ..] if name.parse::<u32>().is_ok() || crate::state::Item::PERMALINKS.contains(name) => {
                Err(Refusal::NotFound)
            }
            _ => Err(Refusal::Unserved),
        }
    }

    pub(super) fn item(&mut self, id: ItemId, path: &[&str]) -> Outcome {
        let item = &self.state.items[id];
        let parent = item.parent;
        match path {
            [] if self.request.method == Method::DELETE && self.request.path.ends_with('/') => {
                self.require(id, Permission::JobDelete)?;
                self.state.delete_item(id);
                Ok(Reply::status(204))
            }
            [] => self.page(&self.state.items.full_display_name(id)),
            ["api", format @ ..] => self.api(format, |scope, bean| scope.item(bean, id)),
            ["configure"] => self.require(id, Permission::JobConfigure).map(|()| self.form_page("Configure")),
            ["move"] => self.page("Move"),
            ["reload"] => {
                self.action(id, Permission::JobConfigure)?;
                self.state.items[id].config.reload();
                Ok(Reply::ok())
            }
            ["config.xml"] => self.item_config(id),
            ["description" | "submitDescription"] if item.config.kind.is_group() => self.item_group(id, path),
            ["description"] if !self.is_post() => {
                Ok(Reply::text(item.config.facts.description.clone().unwrap_or_default()))
            }
            [action @ ("description" | "submitDescription")] => {
                self.action(id, Permission::JobConfigure)?;
                let description = self.form.get("description");
                self.state.edit(id, |root| root.set_field("description", description));
                if *action == "description" { Ok(Reply::status(204)) } else { self.redirect_to(id, "") }
            }
            [action @ ("disable" | "enable")] => {
                self.action(id, Permission::JobConfigure)?;
                self.state.set_disabled(id, *action == "disable");
                self.redirect_to(id, "")
            }
            ["doDelete"] => {
                self.action(id, Permission::JobDelete)?;
                self.state.delete_item(id);
                self.redirect_to(parent, "")
            }
            ["confirmRename" | "doRename"] => self.rename(id),
            ["move", "move"] => self.move_item(id),
            _ if item.config.kind.is_group() => self.item_group(id, path),
            _ => self.job(id, path),
        }
    }

    /// A folder passes `submitDescription` on to its primary view. A computed folder's views are not stored.
    fn describe_primary_view(&mut self, id: ItemId) -> Outcome {
        self.action(id, Permission::ViewConfigure)?;
        let config = &self.state.items[id].config;
        if let Some(view) = config.primary_view().filter(|_| config.kind.is_modifiable()) {
            let description = self.form.get("description");
            self.state.edit_view(id, &[view.name()], |view| view.element.set_field("description", description))?;
        }
        self.redirect_to(id, "")
    }

    fn item_config(&mut self, id: ItemId) -> Outcome {
        let config = &self.state.items[id].config;
        match self.request.method {
            _ if self.state.items[id].stray_name.is_some() && self.state.resave == Resave::AtNextSave => {
                Err(Refusal::exception("an update with a <name> has renamed the item in memory, away from its file"))
            }
            Method::GET if self.permits(id, Permission::JobConfigure) => Ok(Reply::xml(config.xml.clone())),
            Method::GET if self.permits(id, Permission::JobExtendedRead) => {
                let mut root = config.to_tree();
                Cipher::redact(&mut root);
                Ok(Reply::xml(xml::write(root)))
            }
            Method::GET => Err(Refusal::Missing(Permission::JobConfigure)),
            Method::POST => {
                self.require(id, Permission::JobConfigure)?;
                self.state.update_item(id, self.state.load_posted(&self.updated_xml()?)?).map(|()| Reply::ok())
            }
            _ => Err(Refusal::container(400, "")),
        }
    }

    fn rename(&mut self, id: ItemId) -> Outcome {
        self.require_post()?;
        let parent = self.state.items[id].parent;
        if !self.permits(id, Permission::JobConfigure) {
            self.require(parent, Permission::JobCreate)?;
            self.require(id, Permission::JobDelete)?;
        }
        let name = self.form.get("newName").unwrap_or_default().trim();
        check_name(name)?;
        if name == self.state.items[id].name {
            return Err(Refusal::failure("The new name is the same as the current name."));
        }
        if let Some(taken) = self.state.items[parent].child(name) {
            return Err(Refusal::Failure(if self.permits(taken, Permission::JobDiscover) {
                format!("The name “{name}” is already in use.")
            } else {
                format!("“{name}” is not an allowed name")
            }));
        }
        if self.state.running.iter().any(|&(job, _)| self.state.items.ancestry(job).any(|item| item == id)) {
            return Err(Refusal::failure("Unable to rename a job while it is building."));
        }
        self.state.relocate(id, parent, name);
        self.redirect(&self.state.items.url(id).trim_end_matches('/').replace("%2B", "+"))
    }

    fn move_item(&mut self, id: ItemId) -> Outcome {
        self.require_plugin("cloudbees-folder")?;
        self.action(id, Permission::JobMove)?;
        let items = &self.state.items;
        let name = items[id].name.clone();
        let named = self
            .form
            .get("destination")
            .filter(|path| path.starts_with('/'))
            .and_then(|path| items.follow(ItemId::ROOT, path));
        let destination = named.filter(|&folder| {
            items[folder].config.kind.is_modifiable()
                && items[folder].child(&name).is_none()
                && items.ancestry(folder).all(|ancestor| ancestor != id)
                && self.permits(folder, Permission::JobCreate)
        });
        // A refused move redirects too, back to the form.
        let Some(destination) = destination else { return self.redirect_to(id, "move/") };
        self.state.relocate(id, destination, &name);
        self.redirect_to(id, "")
    }
}
