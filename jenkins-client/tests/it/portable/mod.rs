//! Tests that hold on the mock and on a real controller alike. Each works in a folder of its own.

mod builds;
mod items;
mod views;

use std::hash::{BuildHasher, RandomState};

use jenkins_client::{Folder, Jenkins, Job};
use jenkins_mock::MockJenkins;

use crate::support;

#[derive(Clone)]
struct Sandbox {
    jenkins: Jenkins,
    name: String,
}

impl Sandbox {
    fn path(&self, name: &str) -> String {
        format!("{}/{name}", self.name)
    }

    fn job(&self, name: &str) -> Job {
        self.jenkins.job(self.path(name))
    }

    fn folder(&self) -> Folder {
        self.jenkins.folder(&self.name)
    }

    async fn add(&self, name: &str, xml: &str) -> Job {
        self.job(name).create_xml(xml).await.unwrap();
        self.job(name)
    }

    async fn add_folder(&self, name: &str) {
        self.jenkins.folder(self.path(name)).create().await.unwrap();
    }
}

/// Runs `test` in a new folder, which is removed also when the test fails.
async fn in_sandbox<F: Future<Output = ()> + Send + 'static>(test: impl FnOnce(Sandbox) -> F) {
    let setting = |name| std::env::var(name).unwrap_or_else(|_| panic!("JENKINS_TEST_URL is set, but {name} is not"));
    let (jenkins, _mock) = if let Ok(url) = std::env::var("JENKINS_TEST_URL") {
        (
            Jenkins::builder(url).token(setting("JENKINS_TEST_USER"), setting("JENKINS_TEST_TOKEN")).build().unwrap(),
            None,
        )
    } else {
        let mock = MockJenkins::builder().prefix("/jenkins").admin("alice", "alice-token").start().await;
        (support::client(mock.url()), Some(mock))
    };
    let sandbox = Sandbox { jenkins, name: format!("jenkins-client-test-{:016x}", RandomState::new().hash_one(())) };
    sandbox.folder().create().await.unwrap();
    let outcome = tokio::spawn(test(sandbox.clone())).await;
    sandbox.jenkins.job(&sandbox.name).delete().await.unwrap();
    assert!(!sandbox.jenkins.job(&sandbox.name).exists().await.unwrap());
    if let Err(failure) = outcome {
        std::panic::resume_unwind(failure.into_panic());
    }
}

macro_rules! portable {
    ($(async fn $name:ident($sandbox:ident: Sandbox) $body:block)*) => { $(
        #[tokio::test]
        async fn $name() {
            super::in_sandbox(|$sandbox: super::Sandbox| async move $body).await;
        }
    )* };
}
use portable;
