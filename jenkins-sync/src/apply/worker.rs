//! Makes one change.

use super::Moves;
use crate::{
    Action, Change, Error, RefusalKind,
    change::{Bytes, Refusal, Task},
    remote::{Remote, managed_file_of},
};

pub(super) struct Worker<'a> {
    pub(super) remote: &'a Remote,
    pub(super) moves: &'a Moves,
}

/// Why a change was not made.
pub(super) enum Stop {
    Refused(Refusal),
    Failed(Error),
}

pub(super) type Attempt<T = ()> = Result<T, Stop>;

impl Worker<'_> {
    /// Returns what there is to warn about.
    pub(super) async fn carry_out(&self, change: &Change, owner: &str) -> Attempt<Vec<String>> {
        let jenkins = &self.remote.jenkins;
        match &change.task {
            Task::None => {}
            Task::Write(write) => {
                return match &write.existing {
                    None => self.create(write).await,
                    Some(old) if change.action == Action::Replace => self.replace(write, old).await,
                    Some(old) => self.update(change, write, old).await,
                };
            }
            Task::Build(path) => self.build(path).await?,
            Task::Disable(planned) => self.disable(planned).await?,
            Task::Delete(planned) => self.delete(planned).await?,
            Task::ConfigFile(config, planned) => {
                let file = managed_file_of(config, owner);
                unchanged(self.remote.managed_file(&file.id).await? == *planned)?;
                jenkins.root().managed_files().save(config.class().into_owned().into(), &file).await?;
            }
            Task::UserContent(file, planned) => {
                unchanged(self.remote.user_content(file.path()).await?.map(Bytes) == *planned)?;
                jenkins.write_user_content(file.path(), file.bytes()).await?;
            }
        }
        Ok(Vec::new())
    }
}

pub(super) fn changed_since_plan() -> Stop {
    Refusal::new(RefusalKind::Changed, "it has changed on the server since the plan was made; plan again").into()
}

pub(super) fn unchanged(is_unchanged: bool) -> Attempt {
    if is_unchanged { Ok(()) } else { Err(changed_since_plan()) }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<jenkins_client::Error> for Stop {
    fn from(error: jenkins_client::Error) -> Self {
        Self::Failed(error.into())
    }
}
