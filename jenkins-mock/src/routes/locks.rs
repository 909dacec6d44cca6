use super::Call;
use crate::{
    Permission,
    beans::Scope,
    export::Bean,
    http::{Date, Outcome, Refusal},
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
                    bean.list("resources", || &scope.state.locks, |bean, lock| describe(scope, bean, lock));
                });
            }
            [action @ ("reserve" | "unreserve" | "unlock")] => *action,
            _ => return Err(Refusal::Unserved),
        };
        self.action(ItemId::ROOT, if action == "unlock" { Permission::LockUnlock } else { Permission::LockReserve })?;
        let is_admin = self.permits(ItemId::ROOT, Permission::Administer);
        let name = self.form.get("resource").unwrap_or_default();
        let lock = self.state.locks.iter_mut().find(|lock| lock.name == name).ok_or(Refusal::NotFound)?;
        match action {
            "reserve" if self.caller.id.is_none() => return Err(Refusal::container(401, "")),
            "reserve" if !lock.is_free() => {
                return Err(Refusal::container(423, format!("Resource [{name}] already reserved or locked!")));
            }
            "reserve" => (lock.reserved_by, lock.since) = (self.caller.id.clone(), self.state.clock.now()),
            "unreserve" if !is_admin && lock.reserved_by != self.caller.id => {
                return Err(Refusal::Missing(Permission::LockReserve));
            }
            "unreserve" => lock.reserved_by = None,
            _ => lock.held_by = None,
        }
        self.redirect("lockable-resources/")
    }
}

fn describe(scope: Scope<'_>, bean: &mut Bean<'_>, lock: &Lock) {
    let items = &scope.state.items;
    let build = lock.held_by.and_then(|(job, number)| Some(scope.build_name(job, items[job].builds.get(&number)?)));
    let holder = lock.held_by.map(|(job, number)| format!("locked by {}#{number}", items.full_name(job)));
    let holder = lock.reserved_by.as_ref().map(|user| format!("reserved by {user}")).or(holder);
    bean.visibility(Bean::ALWAYS)
        .value("buildName", build)
        .value("description", "")
        .value("ephemeral", false)
        .value("free", lock.is_free())
        .value("labels", lock.labels.join(" "))
        .value("labelsAsList", &lock.labels)
        .value("lockCause", holder.map(|holder| format!("[{}] is {holder} at {}", lock.name, Date(lock.since).http())))
        .value("lockReason", "")
        .value("locked", lock.held_by.is_some())
        .value("name", &lock.name)
        .value("note", "")
        .empty_list("properties")
        .value("reserved", lock.reserved_by.is_some())
        .value("reservedBy", lock.reserved_by.as_ref())
        .value("reservedByEmail", None::<&str>)
        .value("reservedTimestamp", (!lock.is_free()).then_some(lock.since))
        .value("stolen", false);
}
