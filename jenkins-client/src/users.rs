use secrecy::{ExposeSecret, SecretString};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::error::Optional;
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wire::{self, Envelope};
use crate::{ErrorKind, Jenkins, Request, Result};

const TOKENS: &str = "descriptorByName/jenkins.security.ApiTokenProperty";

/// A user and their API tokens.
#[derive(Debug, Clone)]
pub struct User {
    resource: Resource,
    /// `None` for the user who is signed in.
    id: Option<String>,
}

/// What Jenkins knows of a user.
#[apply(reply)]
pub struct UserInfo {
    /// The name to sign in with.
    pub id: String,
    /// The name shown on pages.
    pub full_name: String,
    /// Their description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// Their mail address.
    #[serde(rename = "property", deserialize_with = "address", serialize_with = "crate::written::address")]
    pub email: Option<String>,
}

fn address<'de, D: Deserializer<'de>>(json: D) -> Result<Option<String>, D::Error> {
    Ok(wire::lenient::<D, Vec<Value>>(json)?.iter().find_map(|property| Some(property["address"].as_str()?.to_owned())))
}

/// An account to create in Jenkins' own user database.
#[derive(Debug, Clone)]
#[must_use]
pub struct NewUser {
    id: String,
    password: SecretString,
    full_name: String,
    email: String,
}

impl NewUser {
    /// An account whose full name is its id.
    pub fn new(id: impl Into<String>, password: impl Into<SecretString>) -> Self {
        let id = id.into();
        Self { full_name: id.clone(), id, password: password.into(), email: String::new() }
    }

    /// Sets the name shown on pages.
    pub fn full_name(mut self, name: impl Into<String>) -> Self {
        self.full_name = name.into();
        self
    }

    /// Sets the mail address, which Jenkins demands if the mailer plugin is installed.
    pub fn email(mut self, address: impl Into<String>) -> Self {
        self.email = address.into();
        self
    }
}

/// A new API token. Jenkins shows its value only this once.
#[derive(Debug, Clone, Deserialize)]
#[non_exhaustive]
pub struct ApiToken {
    /// The id by which it is renamed or revoked.
    #[serde(rename = "tokenUuid")]
    pub uuid: String,
    /// Its name.
    #[serde(rename = "tokenName")]
    pub name: String,
    /// The token.
    #[serde(rename = "tokenValue", deserialize_with = "secret")]
    pub value: SecretString,
}

fn secret<'de, D: Deserializer<'de>>(json: D) -> Result<SecretString, D::Error> {
    String::deserialize(json).map(Into::into)
}

#[apply(with_blocking)]
impl Jenkins {
    /// The user with this id, in any letter case. A full name does not stand for an id.
    pub fn user(&self, id: &str) -> User {
        User { resource: self.root.at("user").named(id).called(format!("user {id:?}")), id: Some(id.to_owned()) }
    }

    /// The user who is signed in.
    pub fn me(&self) -> User {
        User { resource: self.root.at("me").called("the current user"), id: None }
    }

    /// Creates an account in Jenkins' own user database. Needs Overall/Administer.
    pub async fn create_user(&self, account: &NewUser) -> Result<User> {
        let user = self.user(&account.id);
        let password = account.password.expose_secret();
        let request =
            self.root.clone().called(user.resource.label()).post("create", "securityRealm/createAccountByAdmin");
        let request =
            request.form("username", &account.id).form("fullname", &account.full_name).form("email", &account.email);
        let request =
            request.form("password1", password).form("password2", password).hiding([account.password.clone()]);
        // A refusal is the form again, with status 200.
        if request.accepting_html().send().await?.status() != 200 {
            Ok(user)
        } else if user.exists().await? {
            Err(user.resource.error("create", ErrorKind::Exists, "the id is taken"))
        } else {
            Err(user.resource.error(
                "create",
                ErrorKind::Invalid,
                "Jenkins refused the id, the password or the mail address",
            ))
        }
    }
}

#[apply(with_blocking)]
impl User {
    /// Whether Jenkins knows this user. Needs Overall/Read.
    pub async fn exists(&self) -> Result<bool> {
        Ok(self.info().await.optional()?.is_some())
    }

    /// What Jenkins knows of them. Needs Overall/Read.
    pub async fn info(&self) -> Result<UserInfo> {
        let info: UserInfo = self.resource.api().reply().await?;
        // Jenkins falls back on whoever has that full name.
        if self
            .id
            .as_ref()
            .is_some_and(|id| id.to_lowercase() != info.id.to_lowercase() && id.eq_ignore_ascii_case(&info.full_name))
        {
            let reason = format!("nobody has this id; it is the full name of {:?}", info.id);
            return Err(self.resource.error("read", ErrorKind::NotFound, reason));
        }
        Ok(info)
    }

    /// Replaces their description. Needs Overall/Administer, except for your own account.
    pub async fn set_description(&self, description: &str) -> Result<()> {
        self.confirmed().await?.set_description(description).await
    }

    /// Replaces the name shown on pages. The form for it would reset other settings, so this runs
    /// through the script console and needs Overall/Administer.
    pub async fn set_full_name(&self, name: &str) -> Result<()> {
        let source =
            "def user = hudson.model.User.getById(id, false); user.fullName = name; user.save(); println 'done'";
        let script = crate::Script::new(&self.resource.controller(), source);
        script.arg("id", self.info().await?.id).arg("name", name).run_for("rename", &self.resource).await
    }

    /// Deletes the account. Needs Overall/Administer.
    pub async fn delete(&self) -> Result<()> {
        self.confirmed().await?.delete().await
    }

    /// Makes an API token. By default Jenkins lets users do that only for themselves. Needs Overall/Read.
    pub async fn generate_token(&self, name: &str) -> Result<ApiToken> {
        answer(
            self.confirmed().await?.at(TOKENS).post("make a token for", "generateNewToken").form("newTokenName", name),
        )
        .await
    }

    /// Renames the token with this id. Needs Overall/Administer, except for your own account.
    pub async fn rename_token(&self, uuid: &str, name: &str) -> Result<()> {
        acknowledged(
            self.confirmed()
                .await?
                .at(TOKENS)
                .post("rename a token of", "rename")
                .form("tokenUuid", uuid)
                .form("newName", name),
        )
        .await
    }

    /// Revokes the token with this id. Needs Overall/Administer, except for your own account.
    pub async fn revoke_token(&self, uuid: &str) -> Result<()> {
        acknowledged(self.confirmed().await?.at(TOKENS).post("revoke a token of", "revoke").form("tokenUuid", uuid))
            .await
    }

    /// Revokes all their tokens. Needs Overall/Administer, except for your own account.
    pub async fn revoke_all_tokens(&self) -> Result<()> {
        acknowledged(self.confirmed().await?.at(TOKENS).post("revoke the tokens of", "revokeAll")).await
    }
}

impl User {
    /// The route, once it is known to lead to this user and not to a namesake.
    async fn confirmed(&self) -> Result<&Resource> {
        if self.id.is_some() {
            self.info().await?;
        }
        Ok(&self.resource)
    }
}

async fn answer<T: DeserializeOwned>(request: Request) -> Result<T> {
    let response = request.send().await?;
    match response.reply()? {
        Envelope::Ok { data } => Ok(data),
        Envelope::Error { message } => Err(response.error(ErrorKind::Invalid, &message)),
    }
}

/// These routes answer with nothing, or with an envelope that may hold an error.
async fn acknowledged(request: Request) -> Result<()> {
    let response = request.send().await?;
    match response.reply::<Envelope<IgnoredAny>>() {
        Ok(Envelope::Error { message }) => Err(response.error(ErrorKind::Invalid, &message)),
        _ => Ok(()),
    }
}
