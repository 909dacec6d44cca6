use std::collections::BTreeMap;

use super::Controller;
use crate::{
    BuildResult, Content,
    config::{credentials, managed_files, xml},
    state::{ItemId, State, Trigger},
};

/// A build as the fake remembers it. Its `Debug` form leaves out values, which can be passwords.
#[derive(Clone)]
#[non_exhaustive]
pub struct BuildRecord {
    /// Its number.
    pub number: u32,
    /// Its result, or `None` while it runs.
    pub result: Option<BuildResult>,
    /// The queue item that it came from.
    pub queue_id: u64,
    /// The value of each parameter. For a file, that is its name.
    pub parameters: BTreeMap<String, String>,
    /// The content of each file parameter.
    pub files: BTreeMap<String, Vec<u8>>,
    /// The values given to each answered input, by the input's id.
    pub inputs: BTreeMap<String, BTreeMap<String, String>>,
    /// The Pipeline script that it stands for: its job's, or the one that it was replayed with.
    pub jenkinsfile: Option<String>,
}

/// A build that waits in the queue. Its `Debug` form leaves out values, which can be passwords.
#[derive(Clone)]
#[non_exhaustive]
pub struct QueueRecord {
    /// The queue item's id.
    pub id: u64,
    /// The job's full path.
    pub job: String,
    /// The value of each parameter.
    pub parameters: BTreeMap<String, String>,
}

impl std::fmt::Debug for BuildRecord {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("BuildRecord")
            .field("number", &self.number)
            .field("result", &self.result)
            .finish_non_exhaustive()
    }
}

impl std::fmt::Debug for QueueRecord {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("QueueRecord").field("id", &self.id).field("job", &self.job).finish_non_exhaustive()
    }
}

/// Inspection.
impl Controller {
    /// The path of every item, each folder before its contents.
    pub fn item_paths(&self) -> Vec<String> {
        let items = &self.state().items;
        items.descendants(ItemId::ROOT).into_iter().map(|id| items.full_name(id)).collect()
    }

    /// An item's `config.xml`, as an administrator would get it.
    pub fn config_xml(&self, path: &str) -> Option<String> {
        let items = &self.state().items;
        Some(String::from_utf8_lossy(&items[items.resolve(ItemId::ROOT, path)?].config.xml).into_owned())
    }

    /// The plain text of a secret. `None` unless it was encrypted with this fake's key.
    pub fn decrypt(&self, secret: &str) -> Option<String> {
        self.state().cipher.decrypt(secret)
    }

    /// An item's configuration with each secret as a build would get it.
    pub fn decrypted_config_xml(&self, path: &str) -> Option<String> {
        let state = self.state();
        let mut root = state.items[state.items.resolve(ItemId::ROOT, path)?].config.to_tree();
        root.walk_mut(&mut |element| {
            if let Some(plain) = state.cipher.decrypt(element.text()) {
                element.set_text(plain);
            }
        });
        Some(xml::write(root))
    }

    /// A view's `config.xml`. `team/Services` is the view `Services` of the folder `team`.
    pub fn view_config_xml(&self, path: &str) -> Option<String> {
        let items = &self.state().items;
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        items[items.follow(ItemId::ROOT, folder)?].config.view_xml(&[name])
    }

    /// A job's builds, oldest first. Empty if there is no such job.
    pub fn builds(&self, job: &str) -> Vec<BuildRecord> {
        let state = self.state();
        let builds = state.items.resolve(ItemId::ROOT, job).into_iter().flat_map(|id| state.items[id].builds.values());
        let records = builds.map(|build| BuildRecord {
            number: build.number,
            result: build.final_result(),
            queue_id: build.queue_id,
            parameters: values(&state, &build.trigger),
            files: build
                .trigger
                .parameters
                .iter()
                .filter_map(|value| Some((value.name.clone(), value.file()?.to_vec())))
                .collect(),
            inputs: build.answers.clone(),
            jenkinsfile: build.jenkinsfile.as_deref().map(str::to_owned),
        });
        records.collect()
    }

    /// What waits in the queue, oldest first.
    pub fn queue(&self) -> Vec<QueueRecord> {
        let state = self.state();
        let waiting = state.queue.waiting.values();
        waiting
            .map(|item| QueueRecord {
                id: item.id,
                job: state.items.full_name(item.job),
                parameters: values(&state, &item.trigger),
            })
            .collect()
    }

    /// A file under `userContent/`.
    pub fn user_content(&self, path: &str) -> Option<Vec<u8>> {
        self.state().user_content.get(path).map(Content::to_vec)
    }

    /// The content of a global managed file. Those of a folder are in its `config.xml`.
    pub fn config_file(&self, id: &str) -> Option<String> {
        managed_files::find(self.state().items[ItemId::ROOT].config.tree(), id)?
            .child_text("content")
            .map(str::to_owned)
    }

    /// A credential with its secrets in plain text. An empty `folder` means the system store.
    pub fn credential_xml(&self, folder: &str, id: &str) -> Option<String> {
        let state = self.state();
        let domains = credentials::read(state.items[state.items.follow(ItemId::ROOT, folder)?].config.tree());
        let mut credential = domains.iter().find_map(|domain| domain.credential(id))?.clone();
        credentials::each_secret(&mut credential, |field| field.set_text(state.cipher.reveal(field.text())));
        Some(xml::write_live(credential))
    }

    /// The hashes of the scripts, and then the signatures, that wait to be [approved](Self::approve).
    pub fn pending_approvals(&self) -> Vec<String> {
        let state = self.state();
        let hashes = state.pending_scripts().into_iter().map(|(hash, _)| hash);
        hashes.chain(state.approvals.pending_signatures().cloned()).collect()
    }

    /// The level that a client has set for a logger.
    pub fn log_level(&self, logger: &str) -> Option<String> {
        self.state().logging.levels.get(logger).cloned()
    }

    /// The ids of the administrative monitors that clients have disabled.
    pub fn disabled_monitors(&self) -> Vec<String> {
        self.state().disabled_monitors.iter().cloned().collect()
    }

    /// How many requests have reached the fake, those struck by a fault included.
    pub fn request_count(&self) -> usize {
        self.wire().request_count
    }

    /// The method and path of each request for a route that the fake does not serve.
    pub fn unserved(&self) -> Vec<String> {
        self.wire().unserved.clone()
    }
}

fn values(state: &State, trigger: &Trigger) -> BTreeMap<String, String> {
    trigger.parameters.iter().map(|value| (value.name.clone(), state.cipher.reveal(&value.text))).collect()
}
