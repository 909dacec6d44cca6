use super::Call;
use crate::{
    Permission,
    export::Bean,
    http::{Outcome, Refusal},
    state::{ItemId, Lock},
};

impl Call<'_> {
    pub(super) fn locks(&mut self, path: &[&str]) -> Outcome {
        self.require_plugin("lockable-resources")?;
        let action = match path {
            [] => return self.page("Lockable Resources"),
            ["api", format @ ..] => {
                return self.api(format, |scope, bean| {
                    bean.class("org.jenkins.plugins.lockableresources.actions.LockableResourcesRootAction");
                    bean.list("resources", || &scope.state.locks, |bean, (name, lock)| describe(bean, name, lock));
                });
            }
            [action @ ("reserve" | "unreserve" | "unlock")] => *action,
            _ => return Err(Refusal::Unserved),
        };
        self.action(ItemId::ROOT, Permission::Administer)?;
        let name = self.form.get("resource").unwrap_or_default();
        let lock = self
            .state
            .locks
            .get_mut(name)
            .ok_or_else(|| Refusal::container(404, format!("Resource {name} does not exist")))?;
        match action {
            "reserve" if self.caller.id.is_none() => return Err(Refusal::container(401, "")),
            "reserve" if lock.reserved_by.is_some() => {
                return Err(Refusal::container(423, format!("Resource {name} is already reserved or locked")));
            }
            "reserve" => lock.reserved_by = self.caller.id.clone(),
            "unreserve" => lock.reserved_by = None,
            // Unlocking frees a resource from a build, and no build of the fake takes one.
            _ => {}
        }
        self.redirect("lockable-resources/")
    }
}

fn describe(bean: &mut Bean<'_>, name: &str, lock: &Lock) {
    bean.visibility(Bean::ALWAYS)
        .value("buildName", None::<&str>)
        .value("description", "")
        .value("free", lock.reserved_by.is_none())
        .value("labels", lock.labels.join(" "))
        .value("labelsAsList", &lock.labels)
        .value("locked", false)
        .value("name", name)
        .value("reserved", lock.reserved_by.is_some())
        .value("reservedBy", lock.reserved_by.as_ref());
}
