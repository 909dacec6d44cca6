//! The controller's own managed files and user content.

use std::sync::Arc;

use jenkins_client::{ErrorKind, ManagedFile};
use jenkins_dsl::jenkins_model::property::ConfigFile;

use super::Remote;
use crate::{Result, mark::Mark};

/// The file as it is sent, with the ownership line in its comment.
pub(crate) fn managed_file_of(config: &ConfigFile, owner: &str) -> ManagedFile {
    let text = |field| config.text(field).unwrap_or_default().into_owned();
    let mut file = ManagedFile::new(text("id"), text("content"));
    file.name = text("name");
    let comment = text("comment");
    let mark = file.id.parse().map(|id| Mark::new(owner, &id));
    // The form's comment is a single line, so the line stands alone only where there is no comment.
    file.comment = mark.map_or_else(|_| comment.clone(), |mark| format!("{comment} {mark}").trim_start().to_owned());
    file
}

/// A managed file's own comment, and its ownership line.
pub(crate) fn split_comment(file: &ManagedFile) -> (&str, Option<Mark>) {
    let marked = file.comment.rfind('[').and_then(|start| Some((start, Mark::of(&file.comment[start..])?)));
    marked.map_or((&file.comment, None), |(start, mark)| (file.comment[..start].trim_end(), Some(mark)))
}

impl Remote {
    pub(crate) async fn managed_file(&self, id: &str) -> Result<Option<ManagedFile>> {
        Ok(self.jenkins.root().managed_files().read(id).await?)
    }

    pub(crate) async fn user_content(&self, path: &str) -> Result<Option<Arc<[u8]>>> {
        match self.jenkins.user_content().read(path).await {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            other => Ok(Some(other?[..].into())),
        }
    }
}
