use super::Scope;
use crate::{Permission, User, export::Bean, state::ItemId};

impl Scope<'_> {
    pub(crate) fn controller(self, bean: &mut Bean<'_>) {
        let state = self.state;
        bean.class("hudson.model.Hudson");
        if let Some(built_in) = state.nodes.get("") {
            self.node(bean, built_in);
        }
        bean.value("description", state.items[ItemId::ROOT].config.facts.description.as_ref());
        self.children(bean, ItemId::ROOT);
        bean.object("overallLoad", |bean| self.overall_load(bean))
            .value("quietDownReason", state.quiet_down.as_ref().and_then(|quiet| quiet.reason.as_ref()))
            .value("quietingDown", state.quiet_down.is_some())
            .value("slaveAgentPort", -1)
            .object("unlabeledLoad", |bean| self.load(bean.class("jenkins.model.UnlabeledLoadStatistics"), None))
            .computed("url", || self.url(ItemId::ROOT))
            .value("useCrumbs", state.security.crumbs)
            .value("useSecurity", state.security.enabled);
        self.views(bean, ItemId::ROOT);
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
        let may_see_more = self.caller.id.as_ref() == Some(&user.id)
            || self.state.permits(self.caller, ItemId::ROOT, Permission::Administer);
        bean.class("hudson.model.User")
            .value("absoluteUrl", self.user_url(&user.id))
            .value("description", user.description.as_ref())
            .value("fullName", &user.full_name)
            .value("id", &user.id)
            .inline()
            .list(
                "property",
                || may_see_more.then_some(&user.email),
                |bean, address| {
                    bean.class("hudson.tasks.Mailer$UserProperty").value("address", address.as_ref());
                },
            );
    }
}
