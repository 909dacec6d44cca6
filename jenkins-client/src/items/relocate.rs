//! Copying, renaming and moving.

use futures_util::TryStreamExt;

use super::child_path;
use crate::macros::{apply, with_blocking};
use crate::{ErrorKind, Folder, IntoItemPath, ItemPath, Job, Result};

#[apply(with_blocking)]
impl Job {
    /// Copies it to `path`, a folder with all that it contains. The copy of an enabled job can be triggered at once,
    /// and that of a disabled one stays disabled. Needs Job/Create, Job/Configure on the copy, and on the original
    /// Job/ExtendedRead or, if it holds a secret, Job/Configure.
    pub async fn copy_to(&self, path: impl IntoItemPath) -> Result<Job> {
        let copy = Job::new(&self.resource, path.into_item_path());
        let request = copy.creation(&format!("copy {} to", self.resource.label()))?;
        copy.resource.create_by(request.query("mode", "copy").query("from", format!("/{}", self.path()?))).await?;
        copy.release_copy()
            .await
            .map_err(|error| error.with_hint("the copy exists, but does not build until it is saved"))?;
        Ok(copy)
    }

    /// Gives it another name in the same folder. Jenkins refuses while it is building. Needs Job/Configure, or else
    /// both Job/Delete and Job/Create.
    pub async fn rename(&self, name: &str) -> Result<Job> {
        let path = child_path(self.path()?.parent().as_ref(), name)?;
        self.check_new_path("rename", &path)?;
        let same_item = path.key() == self.path()?.key();
        let renamed = Job::new(&self.resource, Ok(path));
        let request = self.resource.post("rename", "confirmRename").form("newName", name);
        if same_item {
            request.done().await?
        } else {
            renamed.resource.create_by(request).await?
        }
        Ok(renamed)
    }

    /// Moves it into `folder`, with its builds. Needs Job/Move, Job/Create at the destination, and the cloudbees-folder
    /// plugin.
    pub async fn move_into(&self, folder: impl IntoItemPath) -> Result<Job> {
        self.move_to(Some(folder.into_item_path()?)).await
    }

    /// Moves it out of its folders, with its builds. Needs Job/Move, Job/Create at the destination, and the
    /// cloudbees-folder plugin.
    pub async fn move_to_root(&self) -> Result<Job> {
        self.move_to(None).await
    }
}

impl Job {
    /// Jenkins answers a move that it refuses like one that it makes, so we look before and after.
    async fn move_to(&self, folder: Option<ItemPath>) -> Result<Job> {
        let moved = Job::new(&self.resource, Ok(child_path(folder.as_ref(), self.path()?.name())?));
        if moved.exists().await? {
            return Err(self.resource.error(
                "move",
                ErrorKind::Exists,
                format!("{} already exists", moved.resource.label()),
            ));
        }
        let destination = folder.map_or("/".to_owned(), |folder| format!("/{folder}"));
        self.resource.post("move", "move/move").form("destination", &destination).done().await?;
        if !moved.exists().await? {
            let reason = format!(
                "Jenkins left it in place; {destination:?} must be a folder outside it where this user may create items"
            );
            return Err(self.resource.error("move", ErrorKind::Invalid, reason));
        }
        Ok(moved)
    }

    /// Jenkins holds a copied job back until its state changes.
    async fn release_copy(&self) -> Result<()> {
        let info = self.info().await?;
        let mut held = Vec::new();
        if info.next_build_number.is_none() {
            let mut items = Folder::new(&self.resource, Some(self.path().cloned())).walk();
            while let Some(item) = items.try_next().await? {
                if !item.is_folder && item.is_enabled() {
                    held.push(Job::new(&self.resource, Ok(item.path)));
                }
            }
        } else if info.is_enabled() {
            held.push(self.clone());
        }
        for job in held {
            job.resource.post("disable", "disable").done().await?;
            job.enable().await?;
        }
        Ok(())
    }
}
