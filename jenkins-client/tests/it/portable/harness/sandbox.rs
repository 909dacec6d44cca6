use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::time::Duration;

use jenkins_client::{Agent, Folder, Jenkins, JenkinsBuilder, Job, NewUser, Node};
use jenkins_mock::{MockJenkins, Permission, Restart, User};
use serde_json::Value;

use super::{Work, eventually};

const READER_PASSWORD: &str = "reader-password";

/// A folder of a test's own, on the mock or on a real controller.
#[derive(Clone)]
pub(in crate::portable) struct Sandbox {
    pub(in crate::portable) jenkins: Jenkins,
    /// Of the folder. It is unique, and so also names what a test makes outside it.
    pub(in crate::portable) name: String,
    pub(in crate::portable) user: String,
    mock: Option<Arc<MockJenkins>>,
}

fn unique_name() -> String {
    format!("jenkins-client-test-{:016x}", RandomState::new().hash_one(()))
}

impl Sandbox {
    pub(super) fn on_controller(url: String) -> Self {
        let setting =
            |name| std::env::var(name).unwrap_or_else(|_| panic!("JENKINS_TEST_URL is set, but {name} is not"));
        let user = setting("JENKINS_TEST_USER");
        let builder = Jenkins::builder(url).token(&user, setting("JENKINS_TEST_TOKEN"));
        Self {
            jenkins: builder.poll_interval(Duration::from_millis(250)).build().unwrap(),
            name: unique_name(),
            user,
            mock: None,
        }
    }

    pub(super) async fn on_mock() -> Self {
        let name = unique_name();
        let reader = User::new(&name).password(READER_PASSWORD).grant([Permission::Read, Permission::JobRead]);
        let mock = MockJenkins::builder()
            .prefix("/jenkins")
            .admin("alice", "alice-token")
            .user(reader)
            .without_plugin(&name)
            .on_restart(Restart::Slow)
            .start()
            .await;
        Self { jenkins: crate::support::client(mock.url()), name, user: "alice".to_owned(), mock: Some(Arc::new(mock)) }
    }

    pub(in crate::portable) fn mock(&self) -> Option<&MockJenkins> {
        self.mock.as_deref()
    }

    pub(in crate::portable) fn path(&self, name: &str) -> String {
        format!("{}/{name}", self.name)
    }

    pub(in crate::portable) fn job(&self, name: &str) -> Job {
        self.jenkins.job(self.path(name))
    }

    pub(in crate::portable) fn folder(&self) -> Folder {
        self.jenkins.folder(&self.name)
    }

    /// For a client with other credentials.
    pub(in crate::portable) fn builder(&self) -> JenkinsBuilder {
        Jenkins::builder(self.jenkins.url())
    }

    pub(in crate::portable) async fn add(&self, name: &str, xml: &str) -> Job {
        self.job(name).create_xml(xml).await.unwrap();
        self.job(name)
    }

    pub(in crate::portable) async fn add_folder(&self, name: &str) {
        self.jenkins.folder(self.path(name)).create().await.unwrap();
    }

    pub(in crate::portable) async fn freestyle(&self, name: &str, work: Work) -> Job {
        self.add_working(name, &work.freestyle_xml(), work).await
    }

    pub(in crate::portable) async fn pipeline(&self, name: &str, work: Work) -> Job {
        self.add_working(name, &work.pipeline_xml(), work).await
    }

    pub(in crate::portable) async fn add_working(&self, name: &str, xml: &str, work: Work) -> Job {
        if let Some(mock) = self.mock() {
            mock.script_builds(&self.path(name), work.into_script());
        }
        self.add(name, xml).await
    }

    /// Arranges or observes what no route can, on a real controller. The script finds the
    /// sandbox's name in `name`. The mock gives `None`.
    pub(in crate::portable) async fn groovy(&self, source: &str) -> Option<String> {
        if self.mock.is_some() {
            return None;
        }
        let script = self.jenkins.script(&format!("{source}\nprint '<done>'")).arg("name", &self.name);
        let output = script.run().await.unwrap();
        Some(output.strip_suffix("<done>").unwrap_or_else(|| panic!("{source}\n{output:.1000}")).to_owned())
    }

    /// Checks an effect that only the script console shows, and so only a real controller.
    pub(in crate::portable) async fn confirm(&self, condition: &str) {
        eventually!(self.groovy(&format!("print(({condition}) as boolean)")).await.is_none_or(|holds| holds == "true"));
    }

    pub(in crate::portable) async fn missing_plugin(&self, ids: &[&'static str]) -> Option<&'static str> {
        if self.mock.is_some() {
            return None;
        }
        let listing: Value =
            self.jenkins.get("pluginManager/api/json").tree("plugins[shortName,active]").json().await.unwrap();
        let plugins = listing["plugins"].as_array().unwrap();
        ids.iter()
            .copied()
            .find(|id| !plugins.iter().any(|plugin| plugin["shortName"] == *id && plugin["active"] == true))
    }

    /// A user called like the sandbox, who may only read, signed in by password. A real controller
    /// needs matrix-based security for that.
    pub(in crate::portable) async fn reader(&self) -> Jenkins {
        if self.mock.is_none() {
            self.jenkins
                .create_user(&NewUser::new(&self.name, READER_PASSWORD).email("reader@example.com"))
                .await
                .unwrap();
            self.groovy("[Jenkins.READ, Item.READ].each { Jenkins.get().authorizationStrategy.add(it, name) }").await;
        }
        self.builder().password(&self.name, READER_PASSWORD).build().unwrap()
    }

    /// An agent with two executors, called like the sandbox. A real one is a child process of the
    /// controller that ends with its connection.
    pub(in crate::portable) async fn connected_agent(&self) -> Node {
        let node = self.jenkins.node(&self.name);
        if let Some(mock) = self.mock() {
            mock.add_agent(&self.name, "").unwrap();
            node.set_executors(2).await.unwrap();
            return node;
        }
        let root = self.groovy("print new File(Jenkins.get().rootDir, name)").await.unwrap();
        node.create(&Agent::inbound(&root).executors(2).exclusive()).await.unwrap();
        self.groovy(
            "def jar = new File(Jenkins.get().rootDir, name + '.jar')
            jar.bytes = Jenkins.get().getJnlpJars('agent.jar').readFully()
            jar.deleteOnExit()
            def agent = new ProcessBuilder(System.getProperty('java.home') + '/bin/java', '-Xmx128m', '-jar', jar.path).start()
            def computer = Jenkins.get().getComputer(name)
            computer.setChannel(agent.inputStream, agent.outputStream, computer.listener, null)",
        )
        .await;
        eventually!(!node.info().await.unwrap().offline);
        node
    }
}
