use std::time::Duration;

use jenkins_client::{ErrorKind, Jenkins};

use super::harness::{Sandbox, apply, disposable, eventually, is_set, patiently, report_skip};
use crate::support::{JOB, fails};

/// What Jenkins draws anew at each start, or `None` while it is away.
async fn session(jenkins: &Jenkins) -> Option<String> {
    jenkins.get("api/json").tree("mode").send().await.ok()?.header("x-jenkins-session").map(str::to_owned)
}

async fn assert_comes_back(sandbox: &Sandbox, before: Option<String>) {
    eventually!(session(&sandbox.jenkins).await != before);
    sandbox.jenkins.ready(patiently()).await.unwrap();
    assert_ne!(session(&sandbox.jenkins).await.unwrap(), before.unwrap());
}

#[apply(disposable)]
async fn quiet_down_holds_builds_back(sandbox: Sandbox) {
    let (admin, job) = (sandbox.jenkins.admin(), sandbox.add("api", JOB).await);
    admin.quiet_down("é upgrade").await.unwrap();
    assert_eq!(sandbox.jenkins.info().await.unwrap().quiet_down_reason.as_deref(), Some("é upgrade"));
    let queued = job.trigger().delay(Duration::ZERO).send().await.unwrap();
    eventually!(queued.info().await.unwrap().why.unwrap().contains("shut down"));

    admin.cancel_quiet_down().await.unwrap();
    assert!(!sandbox.jenkins.info().await.unwrap().quieting_down);
    queued.started().await.unwrap().finished().await.unwrap();
}

#[apply(disposable)]
async fn reload_reads_the_disk(sandbox: Sandbox) {
    let folder = sandbox.jenkins.job(&sandbox.name);
    folder.set_description("as posted").await.unwrap();
    let edit = "def file = Jenkins.get().getItem(name).configFile.file
        file.text = file.text.replace('as posted', 'on disk')";
    let expected = if sandbox.groovy(edit).await.is_some() { "on disk" } else { "as posted" };
    sandbox.jenkins.admin().reload().await.unwrap();
    sandbox.jenkins.ready(patiently()).await.unwrap();
    assert_eq!(folder.info().await.unwrap().description.as_deref(), Some(expected));
    sandbox.jenkins.admin().check_health().await.unwrap();
    fails(
        sandbox.builder().token(&sandbox.user, "wrong").build().unwrap().ready(patiently()).await,
        ErrorKind::Unauthenticated,
    );
}

#[apply(disposable)]
async fn controller_restarts_at_once_or_safely(sandbox: Sandbox) {
    let before = session(&sandbox.jenkins).await;
    sandbox.jenkins.admin().restart().await.unwrap();
    assert_comes_back(&sandbox, before).await;

    let before = session(&sandbox.jenkins).await;
    sandbox.jenkins.admin().safe_restart().await.unwrap();
    assert_comes_back(&sandbox, before).await;
}

#[apply(disposable)]
async fn controller_exits_at_once_or_safely(sandbox: Sandbox) {
    if sandbox.mock().is_none() && !is_set("JENKINS_TEST_SUPERVISED") {
        return report_skip(
            "it needs JENKINS_TEST_SUPERVISED=1, which says that something starts the controller again",
        );
    }
    for is_safe in [false, true] {
        let (admin, before) = (sandbox.jenkins.admin(), session(&sandbox.jenkins).await);
        if is_safe {
            admin.safe_exit().await.unwrap()
        } else {
            admin.exit().await.unwrap()
        }
        if let Some(mock) = sandbox.mock() {
            fails(admin.check_health().await, ErrorKind::Unavailable);
            mock.restart();
        }
        assert_comes_back(&sandbox, before).await;
    }
}
