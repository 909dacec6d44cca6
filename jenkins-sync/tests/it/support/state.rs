//! Sets up and inspects a controller of either kind, without going through a sync.

use std::time::Duration;

use futures_util::TryStreamExt;
use jenkins_sync::{
    jenkins_client::{ErrorKind, Jenkins, Result},
    jenkins_dsl::{jenkins_model::ItemPath, prelude::*},
};

use super::Controller;

fn optional<T>(result: Result<T>) -> Option<T> {
    result.map_or_else(|error| (error.kind() != ErrorKind::NotFound).then(|| panic!("{error}")), Some)
}

impl Controller {
    /// Runs a call to its end, on a thread and a client of its own, so that it can stand in an assertion.
    fn call<T: Send>(&self, call: impl AsyncFnOnce(Jenkins) -> T + Send) -> T {
        let builder = match &self.mock {
            Some(mock) => Jenkins::builder(mock.url()).token("admin", "token"),
            None => super::real().unwrap(),
        };
        let run = || {
            let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
            runtime.block_on(call(builder.poll_interval(Duration::from_millis(100)).build().unwrap()))
        };
        std::thread::scope(|scope| scope.spawn(run).join().unwrap())
    }

    pub(super) async fn empty(&self) {
        for item in self.jenkins.root().list().await.unwrap() {
            self.jenkins.job(item.path).delete().await.unwrap();
        }
        for view in self.jenkins.root().views().await.unwrap().iter().filter(|view| view.name != "all") {
            self.jenkins.root().view(&view.name).delete().await.unwrap();
        }
    }

    /// Creates an item, and any folder above it that is missing.
    pub(crate) fn add_item(&self, path: &str, xml: impl AsRef<str>) {
        let xml = xml.as_ref();
        let Some(mock) = &self.mock else {
            return self.call(async |jenkins| {
                for folder in path.parse::<ItemPath>().unwrap().ancestors().collect::<Vec<_>>().into_iter().rev() {
                    if !jenkins.job(&folder).exists().await.unwrap() {
                        jenkins.folder(folder).create().await.unwrap();
                    }
                }
                jenkins.job(path).create_xml(xml).await.unwrap();
            });
        };
        mock.add_item(path, xml).unwrap();
    }

    pub(crate) fn add_job(&self, path: &str) {
        self.add_item(path, Freestyle::default().to_xml());
    }

    pub(crate) fn add_folder(&self, path: &str) {
        self.add_item(path, Folder::default().to_xml());
    }

    pub(crate) fn add_view(&self, path: &str, xml: String) {
        match &self.mock {
            Some(mock) => mock.add_view(path, xml).unwrap(),
            None => self.call(async |jenkins| jenkins.view(path).create_xml(&xml).await.unwrap()),
        }
    }

    /// Builds a job, and waits for the end.
    pub(crate) fn run_build(&self, path: &str) {
        match &self.mock {
            Some(mock) => drop(mock.run_build(path).unwrap()),
            None => self.call(async |jenkins| {
                jenkins.job(path).trigger().send().await.unwrap().started().await.unwrap().finished().await.unwrap();
            }),
        }
    }

    /// Has Jenkins write an item from memory, as it does whenever anything touches it.
    pub(crate) fn save_item(&self, path: &str) {
        match &self.mock {
            Some(mock) => mock.save_item(path).unwrap(),
            None => self.call(async |jenkins| {
                jenkins.script("Jenkins.get().getItemByFullName(path).save()").arg("path", path).run().await.unwrap();
            }),
        }
    }

    /// How many builds a job has, once none of them waits or runs.
    pub(crate) fn build_count(&self, path: &str) -> usize {
        let Some(mock) = &self.mock else {
            return self.call(async |jenkins| {
                loop {
                    let job: serde_json::Value =
                        jenkins.job(path).tree("inQueue,builds[building],nextBuildNumber").await.unwrap();
                    let builds = job["builds"].as_array().unwrap();
                    let is_busy = job["inQueue"] == true || builds.iter().any(|build| build["building"] == true);
                    // A build that has left the queue takes a moment to appear.
                    tokio::time::sleep(Duration::from_millis(300)).await;
                    if !is_busy
                        && job
                            == jenkins
                                .job(path)
                                .tree::<serde_json::Value>("inQueue,builds[building],nextBuildNumber")
                                .await
                                .unwrap()
                    {
                        return builds.len();
                    }
                }
            });
        };
        mock.builds(path).len()
    }

    pub(crate) fn item_paths(&self) -> Vec<String> {
        let Some(mock) = &self.mock else {
            let mut items: Vec<_> = self.call(async |jenkins| jenkins.root().walk().try_collect().await.unwrap());
            items.sort_by(|a: &jenkins_sync::jenkins_client::ItemSummary, b| a.path.cmp(&b.path));
            return items.iter().map(|item| item.path.to_string()).collect();
        };
        mock.item_paths()
    }

    pub(crate) fn config_xml(&self, path: &str) -> Option<String> {
        match &self.mock {
            Some(mock) => mock.config_xml(path),
            None => self.call(async |jenkins| optional(jenkins.job(path).config_xml().await)),
        }
    }

    /// A configuration with its secrets as the controller understands them.
    pub(crate) fn decrypted_xml(&self, path: &str) -> String {
        let Some(mock) = &self.mock else {
            let script = r#"print xml.replaceAll(/\{AQ[^}]+\}/) { hudson.util.Secret.decrypt(it)?.plainText ?: '' }"#;
            let xml = self.xml(path);
            return self.call(async |jenkins| jenkins.script(script).arg("xml", xml).run().await.unwrap());
        };
        mock.decrypted_config_xml(path).unwrap()
    }

    pub(crate) fn view_config_xml(&self, path: &str) -> Option<String> {
        match &self.mock {
            Some(mock) => mock.view_config_xml(path),
            None => self.call(async |jenkins| optional(jenkins.view(path).config_xml().await)),
        }
    }
}
