use super::Scope;
use crate::{config::View, export::Bean, http::encode, state::ItemId};

impl Scope<'_> {
    /// The `primaryView` and `views` of the controller or a folder.
    pub(super) fn views(self, bean: &mut Bean<'_>, owner: ItemId) {
        let config = &self.state.items[owner].config;
        let describe = |bean: &mut Bean<'_>, view: View| self.view(bean, owner, &[view.name()], &view);
        bean.optional("primaryView", || config.primary_view(), describe).list("views", || config.views(), describe);
    }

    /// `names` lead from the owner to the view, through any nested views.
    pub(crate) fn view(self, bean: &mut Bean<'_>, owner: ItemId, names: &[&str], view: &View) {
        let config = &self.state.items[owner].config;
        if view.is_orphan && bean.visibility(2).selects("url") {
            return bean.fail("a view in the folder's config.xml has no owner element");
        }
        if self.state.items[owner].is_view_broken(names) && bean.visibility(1).selects("jobs") {
            return bean.fail("the view was updated with XML that lacks jobNames or jobFilters");
        }
        let url = || match config.primary_view() {
            Some(primary) if names == [primary.name()] => self.url(owner),
            _ => names.iter().fold(self.url(owner), |url, name| format!("{url}view/{}/", encode(name))),
        };
        let members = || self.state.view_members(owner, view).into_iter().filter(|&id| self.can_read(id));
        bean.class(&view.class())
            .visibility(1)
            .value("description", view.description())
            .list("jobs", members, |bean, id| self.item(bean, id))
            .visibility(2)
            .value("name", view.name())
            .visibility(1)
            .empty_list("property")
            .visibility(2)
            .computed("url", url)
            .visibility(1);
        if view.is_group() {
            bean.list(
                "views",
                || view.nested(),
                |bean, nested| {
                    self.view(bean, owner, &[names, &[nested.name()]].concat(), &nested);
                },
            );
        }
    }
}
