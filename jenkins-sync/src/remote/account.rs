//! What a plan needs to know about the controller itself, and about the account that it is used with.

use std::collections::HashMap;

use jenkins_client::{ErrorKind, Response};

use super::Remote;
use crate::{Result, mark::digest};

impl Remote {
    /// Whether no item can be hidden from this account. Jenkins has no route that lists an account's permissions, but
    /// shows the script console's page only to administrators.
    pub(crate) async fn sees_everything(&self) -> Result<bool> {
        if !self.jenkins.info().await?.use_security {
            return Ok(true);
        }
        // Jenkins sends an anonymous visitor on to its login page, which has no such form.
        Ok(self.page_if_served("script").await?.is_some_and(|page| page.text().contains("name=\"script\"")))
    }

    /// A name for the key that it encrypts secrets with. A controller that is set up afresh gets a new identity with its
    /// new key. Without the instance-identity plugin, only its address can stand for it.
    pub(crate) async fn key_name(&self) -> Result<String> {
        let page = self.page_if_served("instance-identity/").await?;
        let identity = page.as_ref().and_then(|page| page.header("X-Instance-Identity"));
        Ok(digest(identity.unwrap_or(self.jenkins.url().as_str()), 8))
    }

    /// The version of each active plugin.
    pub(crate) async fn plugins(&self) -> Result<HashMap<String, String>> {
        let plugins = self.jenkins.plugins().list().await?.into_iter();
        Ok(plugins.filter(|plugin| plugin.active).map(|plugin| (plugin.id, plugin.version)).collect())
    }

    async fn page_if_served(&self, page: &str) -> Result<Option<Response>> {
        match self.jenkins.get(page).header("Accept", "text/html").send().await {
            // A gateway may answer with a login page of its own.
            Ok(page) => Ok(Some(page).filter(|page| page.header("X-Jenkins").is_some())),
            Err(error) if matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut) => Err(error.into()),
            Err(_) => Ok(None),
        }
    }
}
