//! A mock with a client, and the few calls that every test makes.

use std::{ops::Deref, time::Duration};

use jenkins_mock::{MockJenkins, Resave};
use jenkins_sync::{Options, Plan, Prune, Servers, jenkins_client::Jenkins, jenkins_dsl::prelude::*, plan};

pub(crate) struct Controller {
    mock: MockJenkins,
    pub(crate) jenkins: Jenkins,
}

/// Builds definitions of the owner `us`.
macro_rules! defined {
    ($($definition:expr),* $(,)?) => {
        jenkins_sync::jenkins_dsl::Definitions::builder("us")$(.add($definition))*.build().unwrap()
    };
}
pub(crate) use defined;

pub(crate) fn job(path: &str, command: &str) -> Definition<Freestyle> {
    freestyle(path).step(shell(command))
}

pub(crate) fn deleting() -> Options {
    Options::default().prune(Prune::Delete)
}

/// Each change as its action and path, with `!` in front if it is refused.
pub(crate) fn summary(plan: &Plan) -> Vec<String> {
    let mark = |refused: bool| if refused { "!" } else { "" };
    plan.changes()
        .map(|change| format!("{}{} {}", mark(change.refusal().is_some()), change.action(), change.path()))
        .collect()
}

impl Controller {
    /// One that rewrites each configuration as soon as it gets it.
    pub(crate) async fn start() -> Self {
        Self::on(MockJenkins::builder().resave(Resave::AtOnce).start().await)
    }

    pub(crate) fn on(mock: MockJenkins) -> Self {
        let jenkins = Jenkins::builder(mock.url()).retries(0).retry_delay(Duration::ZERO).build().unwrap();
        Self { mock, jenkins }
    }

    pub(crate) fn servers(&self) -> Servers {
        self.jenkins.clone().into()
    }

    pub(crate) async fn plan_with(&self, definitions: &Definitions, options: &Options) -> Plan {
        plan(definitions, &self.servers(), options).await.unwrap()
    }

    pub(crate) async fn plan(&self, definitions: &Definitions) -> Plan {
        self.plan_with(definitions, &Options::default()).await
    }

    /// Plans and applies, checks that this converges, and returns what was planned.
    pub(crate) async fn sync_with(&self, definitions: &Definitions, options: &Options) -> Vec<String> {
        let plan = self.plan_with(definitions, options).await;
        let report = plan.apply().await;
        assert!(report.is_success() && report.steps().iter().all(|step| step.warnings().is_empty()), "{plan}{report}");
        let next = self.plan_with(definitions, &options.clone().force(false)).await;
        assert!(next.is_empty(), "{next}");
        summary(&plan)
    }

    pub(crate) async fn sync(&self, definitions: &Definitions) -> Vec<String> {
        self.sync_with(definitions, &Options::default()).await
    }

    pub(crate) fn xml(&self, path: &str) -> String {
        self.mock.config_xml(path).unwrap()
    }

    /// Changes a configuration as someone would in the browser.
    pub(crate) async fn tamper(&self, path: &str, from: &str, to: &str) {
        let xml = self.xml(path);
        assert!(xml.contains(from), "{from} is not in {xml}");
        self.jenkins.job(path).update_xml(&xml.replacen(from, to, 1)).await.unwrap();
    }

    pub(crate) async fn writes(&self) -> usize {
        self.mock.requests().await.iter().filter(|request| request.method() != "GET").count()
    }
}

impl Deref for Controller {
    type Target = MockJenkins;

    fn deref(&self) -> &MockJenkins {
        &self.mock
    }
}
