//! The controller's managed files and user content. They are created and updated, and never pruned.

use jenkins_client::ManagedFile;
use jenkins_dsl::{
    UserContent,
    jenkins_model::property::{ConfigFile, GlobalMavenSettingsFile, MavenSettingsFile},
};

use super::Decision;
use crate::{
    Action, Change, Kind, RefusalKind, Result,
    change::{Bytes, Phase, Task},
    remote::managed_file_of,
    snapshot::{Request, Snapshot},
};

/// The fields that the controller's form for a managed file takes.
const SENT: [&str; 5] = ["id", "name", "comment", "content", "providerId"];

pub(super) fn decide(request: &Request<'_>, snapshot: &Snapshot, decision: &mut Decision) {
    let (configs, contents) = (request.definitions.config_files(), request.definitions.user_content());
    let managed = snapshot.managed_files.iter().map(|(index, live)| managed_file(request, &configs[*index], live));
    let content = snapshot.user_content.iter().map(|(index, live)| user_content(request, &contents[*index], live));
    for change in managed.chain(content) {
        match change {
            Some(change) => decision.changes.push(change),
            None => decision.unchanged += 1,
        }
    }
}

fn managed_file(request: &Request<'_>, config: &ConfigFile, live: &Result<Option<ManagedFile>>) -> Option<Change> {
    let file = managed_file_of(config, request.owner());
    let mut change = Change::new(request.server, Kind::ConfigFile, &file.id, Action::Create, Phase::Files);
    let live = match live {
        Ok(live) => live,
        Err(error) => return Some(change.unreadable(error)),
    };
    if let Some(live) = live {
        let differing = differing_fields(live, &file);
        if request.options.ignore_existing || (differing.is_empty() && !request.options.force) {
            return None;
        }
        change.action = Action::Update;
        if !differing.is_empty() {
            change.notes.push(format!("differs in {}", differing.join(", ")));
        }
        if config.is::<MavenSettingsFile>() || config.is::<GlobalMavenSettingsFile>() {
            change
                .notes
                .push("any server credentials that it has on the controller cannot be read, and are dropped".into());
        }
    }
    let xml = config.to_element();
    if let Some(field) = xml.children().iter().find(|it| !SENT.contains(&it.name()) && !it.children().is_empty()) {
        let reason =
            format!("<{}> cannot be set on a file of the controller from here; put the file in a folder", field.name());
        change.refuse(RefusalKind::Unsupported, reason);
    }
    change.task = Task::ConfigFile(config.clone(), live.clone());
    Some(change)
}

/// The content may hold secrets, so only the names of the fields are shown.
fn differing_fields(live: &ManagedFile, file: &ManagedFile) -> Vec<&'static str> {
    let lines = |file: &ManagedFile| file.content.replace("\r\n", "\n");
    let fields = [
        ("name", live.name != file.name),
        ("comment", live.comment != file.comment),
        ("content", lines(live) != lines(file)),
    ];
    fields.into_iter().filter(|(_, differs)| *differs).map(|(field, _)| field).collect()
}

fn user_content(request: &Request<'_>, file: &UserContent, live: &Result<Option<Bytes>>) -> Option<Change> {
    let change = Change::new(request.server, Kind::UserContent, file.path(), Action::Create, Phase::Files);
    let live = match live {
        Ok(live) => live,
        Err(error) => return Some(change.unreadable(error)),
    };
    let action = match live {
        None => Action::Create,
        Some(_) if request.options.ignore_existing => return None,
        Some(Bytes(live)) if **live == *file.bytes() && !request.options.force => return None,
        Some(_) => Action::Update,
    };
    Some(Change { action, task: Task::UserContent(file.clone(), live.clone()), ..change })
}
