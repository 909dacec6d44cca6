//! Runs a test on the mock, or on the controller that `JENKINS_TEST_URL` names.

pub(super) mod calls;
mod sandbox;
mod work;

use std::io::Write;
use std::time::Duration;

use jenkins_client::{Build, Job, Trigger, Wait};
use tokio::sync::RwLock;

pub(super) use sandbox::Sandbox;
pub(super) use work::Work;

/// How long anything may take before the test fails.
const PATIENCE: Duration = Duration::from_secs(300);

/// Tests share a real controller, but one that disturbs it has it to itself.
static CONTROLLER: RwLock<()> = RwLock::const_new(());

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    OwnFolder,
    WholeController,
}

pub(super) fn is_set(variable: &str) -> bool {
    std::env::var(variable).is_ok_and(|value| value == "1")
}

/// Writes past the test runner, which would swallow the output of a test that passes.
pub(super) fn report_skip(reason: &str) {
    calls::take();
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    std::io::stderr().write_all(format!("SKIPPED {test}: {reason}\n").as_bytes()).unwrap();
}

/// Runs `test` in a new folder, which is removed also when the test fails.
pub(super) async fn in_sandbox<F>(reach: Reach, source: &str, test: impl FnOnce(Sandbox) -> F)
where
    F: Future<Output = ()> + Send + 'static,
{
    let url = std::env::var("JENKINS_TEST_URL").ok();
    let (_shared, _alone) = match (&url, reach) {
        (None, _) => (None, None),
        (Some(_), Reach::OwnFolder) => (Some(CONTROLLER.read().await), None),
        (Some(_), Reach::WholeController) if is_set("JENKINS_TEST_DISPOSABLE") => {
            (None, Some(CONTROLLER.write().await))
        }
        (Some(_), Reach::WholeController) => return report_skip("it needs JENKINS_TEST_DISPOSABLE=1"),
    };
    let sandbox = match url {
        Some(url) => Sandbox::on_controller(url),
        None => Sandbox::on_mock().await,
    };
    sandbox.folder().create().await.unwrap();

    calls::start();
    let outcome = tokio::spawn(tokio::time::timeout(PATIENCE * 2, test(sandbox.clone()))).await;
    let called = calls::take();

    if reach == Reach::WholeController {
        sandbox.jenkins.ready(patiently()).await.unwrap();
        sandbox.jenkins.admin().cancel_quiet_down().await.unwrap();
    }
    sandbox.jenkins.job(&sandbox.name).delete().await.unwrap();
    assert!(!sandbox.jenkins.job(&sandbox.name).exists().await.unwrap());
    match outcome {
        Ok(finished) => finished.expect("the test hangs"),
        Err(failure) => std::panic::resume_unwind(failure.into_panic()),
    }
    calls::report(called, source);
}

pub(super) fn patiently() -> Wait {
    Wait::at_most(PATIENCE)
}

/// Starts a build without a quiet period.
pub(super) async fn begin(job: &Job) -> Build {
    job.trigger().delay(Duration::ZERO).send().await.unwrap().started_with(patiently()).await.unwrap()
}

/// Runs a build to its end.
pub(super) async fn run(trigger: Trigger) -> Build {
    let build = trigger.delay(Duration::ZERO).send().await.unwrap().started_with(patiently()).await.unwrap();
    build.finished_with(patiently()).await.unwrap();
    build
}

/// Starts a build whose work [hangs](Work::hang), and waits until it does.
pub(super) async fn begin_hanging(job: &Job) -> Build {
    let build = begin(job).await;
    until_hanging(&build).await;
    build
}

pub(super) async fn until_hanging(build: &Build) {
    // A Pipeline loses a stop that comes between two steps.
    let hangs =
        |log: String| log.contains(work::HANGING) && (log.contains("Sleeping for") || !log.contains("[Pipeline] echo"));
    eventually!(build.log().await.is_ok_and(hangs));
}

pub(super) async fn pause_since(start: std::time::Instant, condition: &str) {
    assert!(start.elapsed() < PATIENCE / 2, "this never came true: {condition}");
    tokio::time::sleep(Duration::from_millis(100)).await;
}

/// Waits for what a controller does in the background.
macro_rules! eventually {
    ($condition:expr) => {{
        let start = std::time::Instant::now();
        while !$condition {
            crate::portable::harness::pause_since(start, stringify!($condition)).await;
        }
    }};
}

/// Skips the rest of the test on a controller that lacks one of these plugins.
macro_rules! needs_plugins {
    ($sandbox:ident, $($plugin:literal),+) => {
        if let Some(plugin) = $sandbox.missing_plugin(&[$($plugin),+]).await {
            return crate::portable::harness::report_skip(&format!("it needs the {plugin} plugin"));
        }
    };
}

/// Skips the rest of the test on the mock.
macro_rules! needs_groovy {
    ($sandbox:ident) => {
        if $sandbox.mock().is_some() {
            return crate::portable::harness::report_skip("the mock runs no Groovy");
        }
    };
}

macro_rules! test_with_reach {
    ($reach:ident async fn $name:ident($sandbox:ident: Sandbox) $body:block) => {
        #[tokio::test]
        async fn $name() {
            use crate::portable::harness::{Reach, Sandbox, in_sandbox};
            in_sandbox(Reach::$reach, stringify!($body), |$sandbox: Sandbox| async move $body).await;
        }
    };
}

macro_rules! portable {
    ($($test:tt)*) => { crate::portable::harness::test_with_reach! { OwnFolder $($test)* } };
}

macro_rules! disposable {
    ($($test:tt)*) => { crate::portable::harness::test_with_reach! { WholeController $($test)* } };
}

pub(super) use macro_rules_attribute::apply;
pub(super) use {disposable, eventually, needs_groovy, needs_plugins, portable, test_with_reach};
