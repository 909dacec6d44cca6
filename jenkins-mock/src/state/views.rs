use super::{ItemId, State, editing::check_name};
use crate::{
    config::{Config, View, xml},
    http::{Outcome, Refusal},
};

impl State {
    pub(crate) fn view_members(&self, owner: ItemId, view: &View) -> Vec<ItemId> {
        if view.shows_everything() {
            return self.items[owner].children().collect();
        }
        let (names, regex) = (view.job_names(), view.regex());
        let mut members =
            if view.is_recursive() { self.items.descendants(owner) } else { self.items[owner].children().collect() };
        members.retain(|&id| {
            let name = self.items.relative_name(id, owner).unwrap_or_default();
            names.iter().any(|listed| listed.eq_ignore_ascii_case(&name))
                || regex.as_ref().is_some_and(|regex| regex.is_match(&name).unwrap_or(false))
        });
        members
    }

    /// Changes the views of a folder, or those of the nested view that `group` leads to, and saves the folder.
    pub(crate) fn edit_views(
        &mut self,
        owner: ItemId,
        group: &[&str],
        change: impl FnOnce(&mut Vec<View>) -> Outcome<()>,
    ) -> Outcome<()> {
        fn descend(
            views: &mut Vec<View>,
            group: &[&str],
            change: impl FnOnce(&mut Vec<View>) -> Outcome<()>,
        ) -> Outcome<()> {
            let Some((name, deeper)) = group.split_first() else { return change(views) };
            let view =
                views.iter_mut().find(|view| view.name() == *name && view.is_group()).ok_or(Refusal::NotFound)?;
            let mut nested = view.nested();
            descend(&mut nested, deeper, change)?;
            view.set_nested(nested);
            Ok(())
        }
        let config = &self.items[owner].config;
        if !config.kind.is_modifiable() {
            return Err(Refusal::NotFound);
        }
        let (class, mut views) = (config.class().to_owned(), config.stored_views());
        descend(&mut views, group, change)?;
        self.edit(owner, |root| Config::store_views(root, &class, views));
        Ok(())
    }

    pub(crate) fn edit_view(&mut self, owner: ItemId, names: &[&str], change: impl FnOnce(&mut View)) -> Outcome<()> {
        let (name, group) = names.split_last().ok_or(Refusal::NotFound)?;
        self.edit_views(owner, group, |views| {
            views.iter_mut().find(|view| view.name() == *name).map(change).ok_or(Refusal::NotFound)
        })
    }

    pub(crate) fn create_view(&mut self, owner: ItemId, group: &[&str], name: &str, xml: &str) -> Outcome<()> {
        check_name(name)?;
        if self.items[owner].config.view(&[group, &[name]].concat()).is_some() {
            return Err(Refusal::failure(format!("A view already exists with the name \"{name}\"")));
        }
        let view = self.load_view(name, xml)?;
        self.items[owner].broken_views.retain(|broken| *broken != [group, &[name]].concat());
        self.edit_views(owner, group, |views| {
            views.push(view);
            Ok(())
        })
    }

    pub(crate) fn update_view(&mut self, owner: ItemId, names: &[&str], xml: &str) -> Outcome<()> {
        let view = self.items[owner].config.view(names).ok_or(Refusal::NotFound)?;
        let mut updated = self.load_view(view.name(), xml)?;
        if updated.class() != view.class() {
            return Err(Refusal::exception(format!(
                "Expecting view type {} but got {}",
                view.class(),
                updated.class()
            )));
        }
        if view.is_group() {
            updated = view.overlaid(&xml::parse_posted(xml)?);
            updated.element = self.resaver().resave(updated.element);
        }
        let broken = &mut self.items[owner].broken_views;
        broken.retain(|other| other != names);
        // An update sets the fields that it leaves out to null, and nothing repairs these.
        let posted = xml::parse_posted(xml)?;
        if updated.is_list() && ["jobNames", "jobFilters"].iter().any(|field| posted.child(field).is_none()) {
            broken.push(names.iter().map(|&name| name.to_owned()).collect());
        }
        self.edit_view(owner, names, |view| *view = updated)
    }

    fn load_view(&mut self, name: &str, xml: &str) -> Outcome<View> {
        let mut view = View::posted(xml::parse_posted(xml)?, name, &self.plugins)?;
        view.element = self.resaver().resave(view.element);
        Ok(view)
    }

    /// Each folder above an item, with the name by which that folder's views would list it.
    pub(super) fn names_in_views(&self, id: ItemId) -> Vec<(ItemId, String)> {
        let owners = self.items.ancestry(id).map(|ancestor| self.items[ancestor].parent);
        owners.filter_map(|owner| Some((owner, self.items.relative_name(id, owner)?))).collect()
    }

    /// Makes list views follow an item that has moved, or forget one that is gone.
    pub(super) fn relist(&mut self, old_names: Vec<(ItemId, String)>, moved: Option<ItemId>) {
        fn rename(views: &mut [View], old: &str, new: Option<&str>) -> bool {
            let mut changed = false;
            for view in views {
                let (names, mut nested) = (view.job_names(), view.nested());
                let follow = |name: &String| match name.strip_prefix(old) {
                    Some(below) if below.is_empty() || below.starts_with('/') => new.map(|new| format!("{new}{below}")),
                    _ => Some(name.clone()),
                };
                let followed: Vec<String> = names.iter().filter_map(follow).collect();
                if followed != names {
                    view.set_job_names(followed);
                    changed = true;
                }
                if rename(&mut nested, old, new) {
                    view.set_nested(nested);
                    changed = true;
                }
            }
            changed
        }
        for (owner, old) in old_names {
            let new = moved.and_then(|id| self.items.relative_name(id, owner));
            let config = &self.items[owner].config;
            let (class, mut views) = (config.class().to_owned(), config.stored_views());
            if rename(&mut views, &old, new.as_deref()) {
                self.edit(owner, |root| Config::store_views(root, &class, views));
            }
        }
    }
}
