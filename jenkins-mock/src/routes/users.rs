use serde_json::json;

use super::Call;
use crate::{
    Permission, User,
    http::{Outcome, Refusal, Reply, encode},
    state::ItemId,
    user::Token,
};

impl Call<'_> {
    pub(super) fn user(&mut self, id: &str, path: &[&str]) -> Outcome {
        let user = self.state.security.user(id).ok_or(Refusal::NotFound)?.clone();
        let is_caller = self.caller.id.as_ref() == Some(&user.id);
        match path {
            [] => self.page(&user.full_name),
            ["api", format @ ..] => self.api(format, |scope, bean| scope.user(bean, &user)),
            ["descriptorByName", "jenkins.security.ApiTokenProperty", action] => {
                self.action(ItemId::ROOT, if is_caller { Permission::Read } else { Permission::Administer })?;
                self.manage_tokens(id, action)
            }
            ["submitDescription"] => {
                self.action(ItemId::ROOT, Permission::Administer)?;
                self.state.security.user_mut(id).ok_or(Refusal::NotFound)?.description = self.parameter("description");
                self.redirect(&format!("user/{}/", encode(id)))
            }
            ["doDelete"] => {
                self.action(ItemId::ROOT, Permission::Administer)?;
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
        let named = self.parameter("tokenUuid");
        let uuid = self.state.new_uuid();
        let value = format!("11{}", self.state.security.digest(&uuid).get(..32).unwrap_or_default());
        let tokens = &mut self.state.security.user_mut(id).ok_or(Refusal::NotFound)?.tokens;
        let is_named = |token: &Token| Some(&token.uuid) == named.as_ref();
        match action {
            "generateNewToken" => {
                let name = self.form.get("newTokenName").unwrap_or("Token");
                let reply =
                    json!({"status": "ok", "data": {"tokenName": name, "tokenUuid": uuid, "tokenValue": value}});
                tokens.push(Token { uuid, value });
                return Ok(Reply::json(&reply));
            }
            // No route reads a token's name back, so there is none to change.
            "rename" if tokens.iter().any(is_named) => {}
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
        let field = |name| self.parameter(name).filter(|value| !value.is_empty());
        // Jenkins shows the form again, with a 200.
        let problem = |message| Ok(Reply::html(format!("<div class=\"error\">{message}</div>")));
        let (Some(id), Some(password)) = (field("username"), field("password1")) else {
            return problem("User name and password are required");
        };
        if self.state.security.user(&id).is_some() {
            return problem("User name is already taken");
        }
        if field("password2").as_ref() != Some(&password) {
            return problem("Password didn't match");
        }
        let user = User { full_name: field("fullname").unwrap_or(id.clone()), email: field("email"), ..User::new(id) };
        self.state.security.users.push(user.password(password));
        self.redirect("securityRealm/")
    }
}
