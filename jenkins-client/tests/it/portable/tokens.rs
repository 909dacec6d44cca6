//! Triggers without a user, and approvals.

use jenkins_client::{BuildResult, ErrorKind};

use super::harness::{Work, apply, disposable, needs_plugins, patiently, portable, run};
use crate::support::{PARAMETERIZED_JOB, fails};

#[apply(portable)]
async fn token_alone_starts_a_job_that_cannot_be_read(sandbox: Sandbox) {
    needs_plugins!(sandbox, "build-token-root");
    let anonymous = sandbox.builder().build().unwrap();
    let with_token = |xml: &str| xml.replace("<project>", "<project><authToken>open-sesame</authToken>");
    sandbox.add("plain", &with_token(crate::support::JOB)).await;
    sandbox.add("api", &with_token(PARAMETERIZED_JOB)).await;
    let trigger = |name: &str, token: &str| anonymous.job(sandbox.path(name)).trigger().remote_token(token);
    fails(trigger("plain", "wrong").send().await, ErrorKind::Unauthenticated);
    for (trigger, text) in [
        (trigger("plain", "open-sesame"), None),
        (trigger("api", "open-sesame").param("TEXT", "é"), Some("é".to_owned())),
    ] {
        let item = sandbox.jenkins.queue().item(trigger.send().await.unwrap().id());
        let info = item.started_with(patiently()).await.unwrap().finished_with(patiently()).await.unwrap();
        assert_eq!((info.number, info.actions.parameter("TEXT").map(ToString::to_string)), (1, text));
    }
}

#[apply(portable)]
async fn webhook_starts_the_jobs_with_its_token(sandbox: Sandbox) {
    needs_plugins!(sandbox, "generic-webhook-trigger");
    let class = "org.jenkinsci.plugins.gwt.GenericTrigger";
    let trigger = format!("<triggers><{class}><spec></spec><token>{}</token></{class}></triggers>", sandbox.name);
    sandbox.freestyle("api", Work::new().setting(&trigger)).await;
    let anonymous = sandbox.builder().build().unwrap();
    fails(anonymous.webhook("no-such-token").json("{}").send().await, ErrorKind::NotFound);
    let outcomes = anonymous.webhook(sandbox.name.as_str()).json(r#"{"ref":"main"}"#).send().await.unwrap();
    assert_eq!((outcomes.len(), &outcomes[0].job, outcomes[0].triggered), (1, &sandbox.path("api"), true));
    let build = sandbox.jenkins.queue().item(outcomes[0].queue_id.unwrap()).started_with(patiently()).await.unwrap();
    assert!(build.finished_with(patiently()).await.unwrap().actions.causes[0].class.ends_with("GenericCause"));
}

#[apply(disposable)]
async fn scripts_and_signatures_are_approved_or_denied(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-cps");
    const SIGNATURE: &str = "staticMethod java.lang.System lineSeparator";
    const CALL: &str = "staticMethod java.lang.Thread activeCount";
    let approvals = sandbox.jenkins.script_approvals();
    sandbox.groovy("org.jenkinsci.plugins.scriptsecurity.scripts.ScriptApproval.get().clearApprovedSignatures()").await;
    fails(approvals.approve_signature(SIGNATURE).await, ErrorKind::NotFound);

    let job =
        sandbox.pipeline("call", Work::new().step("Thread.activeCount()", |script| script.needs_signature(CALL))).await;
    run(job.trigger()).await;
    approvals.deny_signature(CALL).await.unwrap();
    assert!(!approvals.pending().await.unwrap().signatures.contains(&CALL.to_owned()));
    assert_eq!(run(job.trigger()).await.info().await.unwrap().result, Some(BuildResult::Failure));
    approvals.approve_signature(CALL).await.unwrap();
    assert_eq!(run(job.trigger()).await.info().await.unwrap().result, Some(BuildResult::Success));

    for is_approved in [false, true] {
        let text = format!("echo '<{}> {is_approved}'", sandbox.name);
        let xml = format!(
            "<flow-definition><definition class=\"org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition\">\
             <script><![CDATA[{text}]]></script><sandbox>false</sandbox></definition></flow-definition>"
        );
        let job = sandbox.add(&is_approved.to_string(), &xml).await;
        let find =
            || async { approvals.pending().await.unwrap().scripts.into_iter().find(|script| script.text == text) };
        let hash = find().await.unwrap().hash;
        if is_approved {
            approvals.approve_script(&hash).await.unwrap()
        } else {
            approvals.deny_script(&hash).await.unwrap()
        }
        assert_eq!(find().await, None);
        assert_eq!(run(job.trigger()).await.info().await.unwrap().result == Some(BuildResult::Success), is_approved);
    }
}
