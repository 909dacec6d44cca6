//! Saves what a plan overwrites or removes, as definitions that bring it back.

use std::{fs, io, path::Path};

use jenkins_dsl::{Definitions, DefinitionsBuilder, Written, define, user_content};

use super::{Plan, ServerPlan};
use crate::{
    Change, Error, ErrorKind, Result,
    change::{Bytes, Existing, Task},
    merge,
    remote::split_comment,
};

impl Plan {
    /// Writes a definitions folder with each configuration that [`apply`](Self::apply) would overwrite or remove.
    ///
    /// Applying that folder brings them back under their old names. Builds do not come back, and what this plan creates
    /// stays. The folder is recorded as partial, so it never prunes. It can hold secrets, so on Unix only its owner can
    /// read it. Nothing is written if there is nothing to save.
    ///
    /// # Errors
    /// [`ErrorKind::Backup`] if the folder is not empty or cannot be written, or if this account sees a secret only as
    /// asterisks.
    pub async fn back_up(&self, folder: impl AsRef<Path>) -> Result<Written> {
        let folder = folder.as_ref();
        let mut saved = Definitions::builder(&*self.owner).existing_parents().part([""; 0]);
        for server in &self.servers {
            saved = self.add_server(saved, server).await?;
        }
        let saved = saved.build_as_found();
        if saved.entries().is_empty() && saved.config_files().is_empty() && saved.user_content().is_empty() {
            return Ok(Written::default());
        }
        let failure = |cause: &dyn std::fmt::Display| {
            Error::new(ErrorKind::Backup, format!("cannot back up to {}: {cause}", folder.display()))
        };
        make_private_folder(folder).map_err(|error| failure(&error))?;
        saved.write_folder(folder).map_err(|error| failure(&error))
    }

    async fn add_server(&self, mut saved: DefinitionsBuilder, server: &ServerPlan) -> Result<DefinitionsBuilder> {
        let changes = || server.changes().iter().filter(|change| change.is_allowed());
        let items: Vec<_> = changes().flat_map(lost_by).collect();
        let has_ciphertext = items.iter().any(|(item, _)| !merge::ciphertexts(&item.live.config).is_empty());
        let key = if has_ciphertext { Some(server.remote.key_name().await?) } else { None };
        let is_only_server = self.servers.len() == 1 && server.name() == "default";
        for (item, new_path) in items {
            let mut live = (*item.live).clone();
            if let Some(place) = merge::redacted_secrets(&mut live.config).first() {
                let cause = format!("cannot back up {:?}: this account may not read the secret in {place}", item.path);
                return Err(Error::new(ErrorKind::Backup, cause));
            }
            // A view that has a definition of its own is saved on its own, if it is touched at all.
            if live.config.holds_views() {
                merge::detach_views(&mut live);
            }
            let mut definition = define(format!("/{}", item.path), live.config);
            if let Some(path) = new_path {
                definition = definition.previously(path);
            }
            if let Some(key) = &key {
                definition = definition.encrypted_by(key);
            }
            saved = saved.add(if is_only_server { definition } else { definition.server(server.name()) });
        }
        Ok(changes().fold(saved, add_file))
    }
}

/// What a change overwrites or removes, each with the path that it is renamed to.
fn lost_by(change: &Change) -> Vec<(&Existing, Option<String>)> {
    let Some(item) = change.existing().filter(|item| !item.is_trial()) else { return Vec::new() };
    let new_path = change.write().filter(|_| change.from.is_some()).map(|write| write.path.to_string());
    let promotions = item.promotions.iter().map(|promotion| (promotion, None));
    std::iter::once((item, new_path)).chain(promotions).collect()
}

fn add_file(saved: DefinitionsBuilder, change: &Change) -> DefinitionsBuilder {
    match &change.task {
        Task::ConfigFile(config, Some(live)) => {
            let mut old = config.clone();
            for (field, text) in [("name", &*live.name), ("comment", split_comment(live).0), ("content", &live.content)]
            {
                old.set_text(field, text);
            }
            saved.config_file(old)
        }
        Task::UserContent(file, Some(Bytes(old))) => saved.add(user_content(file.path(), old)),
        _ => saved,
    }
}

/// A second run after a failure must not replace the first backup by one of what is left.
fn make_private_folder(folder: &Path) -> io::Result<()> {
    if fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some()) {
        return Err(io::Error::other("it is not empty, and may hold an earlier backup; choose a new folder"));
    }
    fs::create_dir_all(folder)?;
    #[cfg(unix)]
    fs::set_permissions(folder, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
    Ok(())
}
