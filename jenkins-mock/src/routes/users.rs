use serde_json::json;

use super::Call;
use crate::{
    Permission, User,
    http::{Date, Outcome, Refusal, Reply},
    state::ItemId,
    user::Token,
};

impl Call<'_> {
    pub(super) fn user(&mut self, id: &str, path: &[&str]) -> Outcome {
        let security = &self.state.security;
        let by_full_name = || security.users.iter().find(|user| user.full_name == id);
        let user = security.user(id).or_else(by_full_name).ok_or(Refusal::NotFound)?.clone();
        let id = &user.id;
        let is_caller = self.caller.id.as_ref() == Some(&user.id);
        let needed = if is_caller { Permission::Read } else { Permission::Administer };
        match path {
            [] => self.page(&user.full_name),
            ["api", format @ ..] => self.api(format, |scope, bean| scope.user(bean, &user)),
            ["descriptorByName", "jenkins.security.ApiTokenProperty", action] => {
                self.require_post()?;
                // Not even an administrator may make a token for someone else.
                if !is_caller && *action == "generateNewToken" && self.state.security.enabled {
                    return Err(Refusal::Bare(403));
                }
                self.require(ItemId::ROOT, needed)?;
                self.manage_tokens(id, action)
            }
            ["submitDescription"] => {
                self.action(ItemId::ROOT, needed)?;
                self.state.security.user_mut(id).ok_or(Refusal::NotFound)?.description = self.parameter("description");
                self.redirect_back()
            }
            ["doDelete"] => {
                self.action(ItemId::ROOT, needed)?;
                if is_caller {
                    return Err(Refusal::container(400, "Cannot delete self"));
                }
                self.state.security.users.retain(|other| other.id != user.id);
                self.redirect("")
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn manage_tokens(&mut self, id: &str, action: &str) -> Outcome {
        let named = self.parameter("tokenUuid").filter(|uuid| !uuid.trim().is_empty());
        if action == "rename" && self.form.get("newName").is_none_or(|name| name.trim().is_empty()) {
            return Ok(Reply::json(&json!({"status": "error", "message": "The name cannot be empty"})));
        }
        if named.is_none() && matches!(action, "rename" | "revoke" | "revokeAllExcept") {
            return Err(Refusal::Oops(400));
        }
        let uuid = self.state.new_uuid();
        let value = format!("11{}", self.state.security.digest(&uuid).get(..32).unwrap_or_default());
        let tokens = &mut self.state.security.user_mut(id).ok_or(Refusal::NotFound)?.tokens;
        let is_named = |token: &Token| Some(&token.uuid) == named.as_ref();
        match action {
            "generateNewToken" => {
                let unnamed = format!("Token created on {}", Date(self.state.clock.now()).iso());
                let name = self.form.get("newTokenName").filter(|name| !name.trim().is_empty()).unwrap_or(&unnamed);
                let reply =
                    json!({"status": "ok", "data": {"tokenName": name, "tokenUuid": uuid, "tokenValue": value}});
                tokens.push(Token { uuid, value });
                return Ok(Reply::json(&reply));
            }
            // No route reads a token's name back, so there is none to change.
            "rename" if tokens.iter().any(is_named) => return Ok(Reply::json(&json!({"status": "ok"}))),
            "rename" => {
                return Ok(Reply::json(
                    &json!({"status": "error", "message": "No token found, try refreshing the page"}),
                ));
            }
            "revoke" => tokens.retain(|token| !is_named(token)),
            "revokeAll" => tokens.clear(),
            "revokeAllExcept" => tokens.retain(is_named),
            _ => return Err(Refusal::Unserved),
        }
        Ok(Reply::ok())
    }

    pub(super) fn create_account(&mut self) -> Outcome {
        self.action(ItemId::ROOT, Permission::Administer)?;
        let field = |name| self.parameter(name).unwrap_or_default();
        let (id, password, email) = (field("username"), field("password1"), field("email"));
        let full_name = Some(field("fullname")).filter(|name| !name.is_empty()).unwrap_or(id.clone());
        let is_reserved =
            |name: &str| ["anonymous", "system", "unknown"].contains(&name.trim().to_lowercase().as_str());
        let checks = [
            (id.is_empty(), "User name is required"),
            (
                !id.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c)),
                "User name must only contain alphanumeric characters, underscore and dash",
            ),
            (self.state.security.user(&id).is_some(), "User name is already taken"),
            (is_reserved(&id) || is_reserved(&full_name), "The name is prohibited for security reasons."),
            (password.is_empty(), "Password is required"),
            (password != field("password2"), "Password didn't match"),
            (!email.contains('@'), "Invalid e-mail address"),
        ];
        let failed = checks.iter().filter(|(fails, _)| *fails);
        let problems: String = failed.map(|(_, message)| format!("<div class=\"error\">{message}</div>")).collect();
        if !problems.is_empty() {
            // Jenkins shows the form again, with a 200.
            return Ok(self.page_with("Create User", &problems));
        }
        self.state.security.users.push(User { full_name, email: Some(email), ..User::new(id) }.password(password));
        self.redirect("securityRealm/")
    }
}
