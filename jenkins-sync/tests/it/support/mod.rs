//! A controller with a client, and the few calls that every test makes.

mod state;

use std::{ops::Deref, time::Duration};

use jenkins_mock::{MockJenkins, Permission, Resave};
use jenkins_sync::{
    Options, Plan, Prune, Servers,
    jenkins_client::{Jenkins, JenkinsBuilder, NewUser},
    jenkins_dsl::prelude::*,
    plan,
};
use tokio::sync::{Mutex, MutexGuard};

/// The tests use the top level, so on a real controller they take turns.
static TURN: Mutex<()> = Mutex::const_new(());

pub(crate) struct Controller {
    mock: Option<MockJenkins>,
    pub(crate) jenkins: Jenkins,
    _turn: Option<MutexGuard<'static, ()>>,
}

/// The real controller, if the tests may have it to themselves.
fn real() -> Option<JenkinsBuilder> {
    let url = std::env::var("JENKINS_TEST_URL").ok()?;
    if std::env::var_os("JENKINS_TEST_DISPOSABLE").is_none_or(|value| value.is_empty()) {
        // Past the test runner, which would hide it.
        let _ = std::io::Write::write_all(&mut std::io::stderr(), b"on the mock: it needs JENKINS_TEST_DISPOSABLE=1\n");
        return None;
    }
    let setting = |name| std::env::var(name).unwrap_or_else(|_| panic!("JENKINS_TEST_URL is set, but {name} is not"));
    Some(Jenkins::builder(url).token(setting("JENKINS_TEST_USER"), setting("JENKINS_TEST_TOKEN")))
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
    /// An empty controller: the real one if there is one, and otherwise the mock.
    pub(crate) async fn start() -> Self {
        let Some(real) = real() else {
            let mock = MockJenkins::builder().resave(Resave::AtOnce).admin("admin", "token").start().await;
            let jenkins = Jenkins::builder(mock.url()).token("admin", "token").build().unwrap();
            return Self { mock: Some(mock), jenkins, _turn: None };
        };
        let controller = Self { mock: None, jenkins: real.build().unwrap(), _turn: Some(TURN.lock().await) };
        controller.empty().await;
        controller
    }

    /// For a test that injects faults or counts requests. It rewrites each configuration as soon as it gets it.
    pub(crate) async fn mock() -> Self {
        Self::on(MockJenkins::builder().resave(Resave::AtOnce).start().await)
    }

    pub(crate) fn on(mock: MockJenkins) -> Self {
        let jenkins = Jenkins::builder(mock.url()).retries(0).retry_delay(Duration::ZERO).build().unwrap();
        Self { mock: Some(mock), jenkins, _turn: None }
    }

    pub(crate) fn is_real(&self) -> bool {
        self.mock.is_none()
    }

    /// The controller as a new account sees it that has only these permissions, beside Overall/Read.
    pub(crate) async fn account(&self, id: &str, permissions: &[Permission]) -> Servers {
        if !self.jenkins.user(id).exists().await.unwrap() {
            self.jenkins
                .create_user(&NewUser::new(id, "a-long-enough-password").email("sync@example.com"))
                .await
                .unwrap();
        }
        let all = permissions.iter().copied().chain([Permission::Read]);
        match &self.mock {
            Some(mock) => drop(mock.grant(id, all)),
            None => {
                let script = "
                    def strategy = Jenkins.get().authorizationStrategy
                    for (title in titles.split(',')) {
                        def permission = hudson.security.Permission.all.find { it.group.title.toString() + '/' + it.name == title }
                        strategy.add(permission, org.jenkinsci.plugins.matrixauth.PermissionEntry.user(id))
                    }";
                let titles = all.map(|permission| permission.to_string()).collect::<Vec<_>>().join(",");
                self.jenkins.script(script).arg("id", id).arg("titles", titles).run().await.unwrap();
            }
        }
        Jenkins::builder(self.jenkins.url().as_str()).password(id, "a-long-enough-password").build().unwrap().into()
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
        self.config_xml(path).unwrap()
    }

    /// Changes a configuration as someone would in the browser.
    pub(crate) async fn tamper(&self, path: &str, from: &str, to: &str) {
        let xml = self.xml(path);
        assert!(xml.contains(from), "{from} is not in {xml}");
        self.jenkins.job(path).update_xml(&xml.replacen(from, to, 1)).await.unwrap();
    }

    pub(crate) async fn writes(&self) -> usize {
        self.requests().await.iter().filter(|request| request.method() != "GET").count()
    }
}

impl Deref for Controller {
    type Target = MockJenkins;

    fn deref(&self) -> &MockJenkins {
        self.mock.as_ref().expect("a test that steers the mock starts with `Controller::mock`")
    }
}
