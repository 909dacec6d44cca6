//! The controller's managed files and user content. They are created and updated, and never pruned.

use jenkins_client::{ErrorKind, ManagedFile};
use jenkins_dsl::{UserContent, jenkins_model::property::ConfigFile};
use sha2::{Digest, Sha256};

use super::{Action, Change, Kind, ServerPlan, Task, change::Phase, server::Planner};
use crate::{Result, mark::Mark, remote::Remote};

/// The fields that the controller's form for a managed file takes.
const SENT: [&str; 5] = ["id", "name", "comment", "content", "providerId"];

/// The file as it is sent, with the ownership line in its comment.
pub(crate) fn managed_file_of(config: &ConfigFile, owner: &str) -> ManagedFile {
    let text = |field| config.text(field).unwrap_or_default().into_owned();
    let mut file = ManagedFile::new(text("id"), text("content"));
    file.name = text("name");
    let comment = text("comment");
    let mark = file.id.parse().map(|id| Mark::new(owner, &id, &[]));
    // The form's comment is a single line, so the line stands alone only where there is no comment.
    file.comment = mark.map_or_else(|_| comment.clone(), |mark| format!("{comment} {mark}").trim_start().to_owned());
    file
}

fn owner_of(file: &ManagedFile) -> Option<String> {
    Some(Mark::of(&file.comment[file.comment.rfind('[')?..])?.owner)
}

/// A digest of the file, or `None` if the server has none.
pub(crate) async fn read_user_content(remote: &Remote, path: &str) -> Result<Option<String>> {
    match remote.jenkins.user_content().read(path).await {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        other => Ok(Some(digest(&other?))),
    }
}

fn digest(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

impl Planner<'_> {
    pub(super) async fn plan_files(&self, plan: &mut ServerPlan) {
        let mut verdicts = Vec::new();
        for file in self
            .definitions
            .config_files()
            .iter()
            .filter(|file| self.options.selects(&file.text("id").unwrap_or_default()))
        {
            verdicts.push(self.config_file(file).await);
        }
        for file in self.definitions.user_content().iter().filter(|file| self.options.selects(file.path())) {
            verdicts.push(self.user_content(file).await);
        }
        plan.unchanged += verdicts.iter().filter(|verdict| verdict.is_none()).count();
        plan.changes.extend(verdicts.into_iter().flatten());
    }

    async fn config_file(&self, config: &ConfigFile) -> Option<Change> {
        let file = managed_file_of(config, self.owner());
        let mut change = Change::new(self.name, Kind::ConfigFile, &file.id, Action::Create, Phase::Files);
        let live = match self.remote.jenkins.root().managed_files().read(&file.id).await {
            Ok(live) => live,
            Err(error) => return Some(change.refused(Action::Unknown, error)),
        };
        if let Some(live) = &live {
            // The content may hold secrets, so only the names of the fields are shown.
            let lines = |file: &ManagedFile| file.content.replace("\r\n", "\n");
            let fields = [
                ("name", live.name != file.name),
                ("comment", live.comment != file.comment),
                ("content", lines(live) != lines(&file)),
            ];
            let differing: Vec<_> =
                fields.into_iter().filter_map(|(field, differs)| differs.then_some(field)).collect();
            if self.options.ignore_existing || (differing.is_empty() && !self.options.force) {
                return None;
            }
            if let Some(other) = owner_of(live).filter(|owner| owner != self.owner() && !self.options.adopt) {
                return Some(change.owned_by(&other));
            }
            change.action = Action::Update;
            change.notes.extend((!differing.is_empty()).then(|| format!("differs in {}", differing.join(", "))));
        }
        let xml = config.to_element();
        if let Some(field) =
            xml.children().iter().find(|field| !SENT.contains(&field.name()) && !field.children().is_empty())
        {
            change.refusal = Some(format!(
                "<{}> cannot be set on a file of the controller from here; put the file in a folder",
                field.name()
            ));
        }
        change.task = Task::ConfigFile(config.clone(), live);
        Some(change)
    }

    async fn user_content(&self, file: &UserContent) -> Option<Change> {
        let change = Change::new(self.name, Kind::UserContent, file.path(), Action::Create, Phase::Files);
        let live = match read_user_content(&self.remote, file.path()).await {
            Ok(live) => live,
            Err(error) => return Some(change.refused(Action::Unknown, error)),
        };
        let action = match &live {
            None => Action::Create,
            Some(_) if self.options.ignore_existing => return None,
            Some(live) if *live == digest(file.bytes()) && !self.options.force => return None,
            Some(_) => Action::Update,
        };
        Some(Change { action, task: Task::UserContent(file.clone(), live), ..change })
    }
}
