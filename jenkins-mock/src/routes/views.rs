use hyper::Method;

use super::Call;
use crate::{
    Permission,
    config::{
        View,
        xml::{self, ElementExt},
    },
    http::{Outcome, Refusal, Reply, encode},
    state::ItemId,
};

impl Call<'_> {
    /// `names` lead from the owner to the view, through any nested views.
    pub(super) fn view(&mut self, owner: ItemId, names: &[&str], path: &[&str]) -> Outcome {
        let view = self.state.items[owner].config.view(names).ok_or(Refusal::NotFound)?;
        let group = names.split_last().map_or(names, |(_, group)| group);
        let names = &[group, &[view.name()]].concat();
        match path {
            [] => self.page(view.name()),
            ["api", format @ ..] => self.api(format, |scope, bean| scope.view(bean, owner, names, &view)),
            ["view", name, rest @ ..] => self.view(owner, &[names, &[*name][..]].concat(), rest),
            ["job", ..] => self.item_group(owner, path),
            ["createItem"] => self.create_item(owner, view.is_list().then_some(names)),
            ["createView"] => self.create_view(owner, names),
            ["config.xml"] => self.view_config(owner, names),
            [action @ ("addJobToView" | "removeJobFromView")] => {
                self.change_members(owner, names, &view, *action == "addJobToView")
            }
            ["submitDescription"] => {
                self.action(owner, Permission::ViewConfigure)?;
                self.state.edit_view(owner, names, |view| {
                    view.element.set_field("description", self.form.get("description"))
                })?;
                self.redirect_to(owner, &view_url(names))
            }
            ["doDelete"] => {
                self.action(owner, Permission::ViewDelete)?;
                self.state.edit_views(owner, group, |views| {
                    if group.is_empty() && views.len() == 1 {
                        return Err(Refusal::exception("Cannot delete last view"));
                    }
                    views.retain(|other| other.name() != view.name());
                    Ok(())
                })?;
                self.redirect_to(owner, &view_url(group))
            }
            _ => Err(Refusal::Unserved),
        }
    }

    pub(super) fn create_view(&mut self, owner: ItemId, group: &[&str]) -> Outcome {
        self.form_action(owner, Permission::ViewCreate)?;
        if self.request.header("content-type").is_none() {
            return Err(Refusal::failure("No Content-Type header set"));
        }
        if !self.has_xml_body() {
            return Err(if self.form.get("mode").is_some() {
                Refusal::Unserved
            } else {
                Refusal::failure("No view type is specified")
            });
        }
        let xml = self.created_xml()?;
        if View::lacks_nested_list(&xml::parse_posted(&xml)?) {
            return Err(Refusal::exception("a nested view cannot be loaded without <views>"));
        }
        self.state.create_view(owner, group, self.form.get("name").unwrap_or_default(), &xml).map(|()| Reply::ok())
    }

    fn view_config(&mut self, owner: ItemId, names: &[&str]) -> Outcome {
        match self.request.method {
            Method::GET => self.state.items[owner].config.view_xml(names).map(Reply::xml).ok_or(Refusal::NotFound),
            Method::POST => {
                self.require(owner, Permission::ViewConfigure)?;
                self.state.update_view(owner, names, &self.updated_xml()?).map(|()| Reply::ok())
            }
            _ => Err(Refusal::container(400, "")),
        }
    }

    fn change_members(&mut self, owner: ItemId, names: &[&str], view: &View, add: bool) -> Outcome {
        if !view.is_list() {
            return Err(Refusal::NotFound);
        }
        self.action(owner, Permission::ViewConfigure)?;
        let items = &self.state.items;
        let asked = self.form.get("name").ok_or(Refusal::failure("Query parameter 'name' is required"))?;
        if items[owner].is_view_broken(names) {
            return Err(Refusal::exception("the view was updated with XML that lacks jobNames or jobFilters"));
        }
        let found = items.follow(owner, asked);
        let Some(name) = found
            .filter(|&id| id != ItemId::ROOT && self.permits(id, Permission::JobRead))
            .map(|id| items.path_from(owner, id))
        else {
            let known = if add { "known" } else { "known and readable" };
            return Err(Refusal::failure(format!("Query parameter 'name' does not correspond to a {known} item")));
        };
        let mut members = view.job_names();
        members.retain(|member| !member.eq_ignore_ascii_case(&name));
        if add {
            members.push(name);
        }
        self.state.edit_view(owner, names, |view| view.set_job_names(members)).map(|()| Reply::ok())
    }
}

fn view_url(names: &[&str]) -> String {
    names.iter().map(|name| format!("view/{}/", encode(name))).collect()
}
