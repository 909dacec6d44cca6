use serde_json::json;

use super::Call;
use crate::{
    Permission,
    config::Label,
    http::{Body, Outcome, Refusal, Reply},
    state::{ItemId, Security},
};

const ROOT: ItemId = ItemId::ROOT;

impl Call<'_> {
    pub(super) fn root(&mut self, path: &[&str]) -> Outcome {
        match path {
            ["whoAmI", "api", format @ ..] => return self.api(format, |scope, bean| scope.who_am_i(bean)),
            ["health"] => return Ok(Reply::json(&json!({"status": true}))),
            ["jnlpJars", name] => return self.jar(name),
            ["instance-identity"] => {
                return Ok(self
                    .form_page("Instance Identity")
                    .header("x-instance-identity", self.state.cipher.identity()));
            }
            ["buildByToken", action] => return self.build_by_token(action),
            ["generic-webhook-trigger", "invoke"] => return self.generic_webhook(),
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
            ["overallLoad", "api", format @ ..] => {
                self.api(format, |scope, bean| scope.overall_load(bean.class("hudson.model.OverallLoadStatistics")))
            }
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
            ["fingerprintCleanup" | "workspaceCleanup"] => self
                .action(ROOT, Permission::Administer)
                .map(|()| Reply::ok().content("text/plain;charset=iso-8859-1", "Invoked\n")),
            ["updateCenter", "plugin", id, "downgrade"] => self.downgrade_plugin(id),
            ["queue", rest @ ..] => self.queue(rest),
            ["computer", rest @ ..] => self.computers(rest),
            ["label", name, "api", format @ ..] => {
                let label = Label::parse(name);
                self.api(format, |scope, bean| scope.label(bean.class(&label.class()), &label))
            }
            ["label", name, "loadStatistics", "api", format @ ..] => self
                .api(format, |scope, bean| scope.load(bean.class("hudson.model.Label$1"), Some(&Label::parse(name)))),
            ["manage"] => self.require(ROOT, Permission::Administer).map(|()| self.form_page("Manage Jenkins")),
            ["manage", rest @ ..] if rest.first() != Some(&"manage") => self.root(rest),
            ["log", rest @ ..] => self.logging(rest),
            ["administrativeMonitor", id, rest @ ..] => self.monitor(id, rest),
            ["cloud", rest @ ..] => self.clouds(rest),
            ["setupWizard", "completeInstall"] => {
                self.action(ROOT, Permission::Administer).map(|()| Reply::json(&json!({"status": "ok"})))
            }
            ["configuration-as-code", rest @ ..] => self.configuration_as_code(rest),
            ["scriptApproval", rest @ ..] => self.script_approval(rest),
            ["pluginManager", rest @ ..] => self.plugin_manager(rest),
            ["updateCenter", "api", format @ ..] => {
                self.require(ROOT, Permission::Administer)?;
                self.api(format, |scope, bean| scope.update_center(bean))
            }
            ["userContent", rest @ ..] => self.browse(self.state.user_content.clone(), "userContent", rest),
            ["pipeline-model-converter", rest @ ..] => self.lint(rest),
            ["script"] if !self.is_post() => self
                .require(ROOT, Permission::Administer)
                .map(|()| self.page_with("Script Console", r#"<textarea name="script"></textarea>"#)),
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
        self.require(ROOT, Permission::Administer)?;
        self.require_post().map_err(|_| Refusal::Oops(405))?;
        Ok(Reply::ok().body(Reply::TEXT, Body::ScriptOutput(self.parameter("script").unwrap_or_default())))
    }
}
