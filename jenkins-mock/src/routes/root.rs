use serde_json::json;

use super::{Call, files};
use crate::{
    Permission,
    beans::Scope,
    http::{Body, Outcome, Refusal, Reply},
    state::{ItemId, QuietDown, Security, State},
};

const ROOT: ItemId = ItemId::ROOT;

impl Call<'_> {
    pub(super) fn root(&mut self, path: &[&str]) -> Outcome {
        match path {
            ["whoAmI", "api", format @ ..] => return self.api(format, |scope, bean| scope.who_am_i(bean)),
            ["health"] => return Ok(Reply::json(&json!({"status": true}))),
            ["login"] => return Ok(self.form_page("Sign in")),
            ["logout"] => {
                if let Some(session) = self.session {
                    self.state.security.end_session(session);
                }
                return self.redirect("");
            }
            _ => self.require(ROOT, Permission::Read)?,
        }
        match path {
            [] => self.page("Dashboard"),
            ["api", format @ ..] => self.api(format, |scope, bean| scope.controller(bean)),
            ["overallLoad", "api", format @ ..] => self.api(format, |_, bean| {
                Scope::load(bean);
                bean.object("totalQueueLength", |_| {});
            }),
            ["crumbIssuer", "api", format @ ..] => self.issue_crumb(format),
            ["me", rest @ ..] => {
                let id = self.caller.id.clone().ok_or(Refusal::Missing(Permission::Read))?;
                self.user(&id, rest)
            }
            ["user", id, rest @ ..] | ["securityRealm", "user", id, rest @ ..] => self.user(id, rest),
            ["securityRealm", "createAccountByAdmin"] => self.create_account(),
            ["securityRealm"] | ["updateCenter"] => self.page("Manage Jenkins"),
            ["lockable-resources", rest @ ..] => self.locks(rest),
            ["fingerprint", hash, "api", format @ ..] => self.fingerprint(hash, format),
            // Both only discard what has long been unused, and the fake keeps nothing that is.
            ["fingerprintCleanup" | "workspaceCleanup"] => {
                self.action(ROOT, Permission::Administer).map(|()| Reply::text("Invoked\n"))
            }
            ["updateCenter", "plugin", id, "downgrade"] => self.downgrade_plugin(id),
            ["queue", rest @ ..] => self.queue(rest),
            ["computer", rest @ ..] => self.computers(rest),
            ["label", name, "api", format @ ..] => {
                self.api(format, |scope, bean| scope.label(bean.class("hudson.model.labels.LabelAtom"), name))
            }
            ["pluginManager", rest @ ..] => self.plugin_manager(rest),
            ["updateCenter", "api", format @ ..] => {
                self.require(ROOT, Permission::Administer)?;
                self.api(format, |scope, bean| scope.update_center(bean))
            }
            ["userContent", rest @ ..] => files::serve(self.request, &self.state.user_content, "userContent", rest),
            ["pipeline-model-converter", rest @ ..] => self.lint(rest),
            ["scriptText"] => self.run_script(),
            [
                action @ ("quietDown" | "cancelQuietDown" | "restart" | "safeRestart" | "reload" | "exit" | "safeExit"),
            ] => self.lifecycle(action),
            _ => self.item_group(ROOT, path),
        }
    }

    fn issue_crumb(&mut self, format: &[&str]) -> Outcome {
        if !self.state.security.crumbs {
            return Err(Refusal::NotFound);
        }
        let session = self.open_session();
        let crumb = self.state.security.crumb(&self.caller, session);
        if format == ["xml"] && self.form.get("xpath") == Some(r#"concat(//crumbRequestField,":",//crumb)"#) {
            self.shows_version = true;
            return Ok(Reply::text(format!("{}:{crumb}", Security::CRUMB_FIELD)));
        }
        self.api(format, |_, bean| {
            bean.class("hudson.security.csrf.DefaultCrumbIssuer")
                .value("crumb", crumb)
                .value("crumbRequestField", Security::CRUMB_FIELD);
        })
    }

    pub(super) fn run_script(&mut self) -> Outcome {
        self.action(ROOT, Permission::Administer)?;
        Ok(Reply::ok().body(Reply::TEXT, Body::ScriptOutput(self.parameter("script").unwrap_or_default())))
    }

    fn lifecycle(&mut self, action: &str) -> Outcome {
        if matches!(action, "restart" | "safeRestart") && !self.is_post() {
            self.require(ROOT, Permission::Administer)?;
            return Ok(Reply::html("<p>Are you sure you want to restart Jenkins?</p>"));
        }
        self.action(ROOT, Permission::Administer)?;
        let reason = self.parameter("message").or_else(|| self.parameter("reason")).filter(|reason| !reason.is_empty());
        match action {
            "quietDown" | "safeRestart" => {
                self.state.quiet_down = Some(QuietDown { reason, then_restart: action == "safeRestart" });
            }
            "cancelQuietDown" => self.state.quiet_down = None,
            "reload" => {
                self.state.reload_all();
                self.state.downtime = State::RESTART_DOWNTIME;
            }
            "restart" => {
                self.state.restart();
                self.state.downtime = State::RESTART_DOWNTIME;
            }
            _ => {
                self.state.downtime = usize::MAX;
                return Ok(Reply::text("Shutting down\n"));
            }
        }
        self.redirect("")
    }
}
