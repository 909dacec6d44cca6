use jenkins_client::{BuildResult, ErrorKind, PageUrl, StageStatus};
use jenkins_mock::BuildScript;

use super::harness::{apply, needs_plugins, patiently, portable, run};
use super::stages::failing_in_parallel;
use crate::support::{JOB, PARAMETERIZED_JOB, fails, says};

#[apply(portable)]
async fn rerun_keeps_the_values_and_asks_for_those_that_are_withheld(sandbox: Sandbox) {
    let job = sandbox.add("api", PARAMETERIZED_JOB).await;
    let first = run(job.trigger().param("TEXT", "é, x").param("FLAG", false)).await;
    says(&fails(first.rerun().send().await, ErrorKind::Invalid), "\"PASSWORD\"");
    let again = run(first.rerun().param("TARGET", "prod").reset_param("PASSWORD")).await.info().await.unwrap();
    let values = ["TEXT", "FLAG", "TARGET"].map(|name| again.actions.parameter(name).unwrap().to_string());
    assert_eq!((again.number, values), (2, ["é, x", "false", "prod"].map(String::from)));
}

#[apply(portable)]
async fn pipeline_is_replayed_and_restarted(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-model-definition");
    let first = run(sandbox.pipeline("api", failing_in_parallel()).await.trigger()).await;
    assert!(first.restartable_stages().await.unwrap().starts_with(&["Build".into(), "Checks".into()]));
    says(&fails(first.restart_from("Unit").await, ErrorKind::Invalid), "\"Checks\"");
    let second = first.restart_from("Checks").await.unwrap().started_with(patiently()).await.unwrap();
    second.finished_with(patiently()).await.unwrap();
    assert_eq!((second.number(), &second.stage_tree().await.unwrap()[0].status), (2, &StageStatus::NotExecuted));

    if let Some(mock) = sandbox.mock() {
        mock.script_builds(&sandbox.path("api"), BuildScript::new().log("fixed é\n"));
    }
    for number in [3, 4] {
        let replayed = first.replay("echo 'fixed é'").await.unwrap().started_with(patiently()).await.unwrap();
        let info = replayed.finished_with(patiently()).await.unwrap();
        assert_eq!((info.number, info.result), (number, Some(BuildResult::Success)));
        assert!(replayed.log().await.unwrap().contains("fixed é\n"));
    }
    let freestyle = run(sandbox.add("plain", JOB).await.trigger()).await;
    says(&fails(freestyle.replay("").await, ErrorKind::NotFound), "only a Pipeline");
    fails(freestyle.restart_from("Build").await, ErrorKind::Conflict);
}

#[apply(portable)]
async fn page_leads_to_its_own_build(sandbox: Sandbox) {
    needs_plugins!(sandbox, "matrix-project");
    let xml = "<matrix-project><axes><hudson.matrix.TextAxis><name>os</name><values><string>linux</string></values>\
        </hudson.matrix.TextAxis></axes><builders/><publishers/><buildWrappers/></matrix-project>";
    let job = sandbox.add("grid", xml).await;
    run(job.trigger()).await;
    run(job.trigger()).await;
    let page = |rest: &str| format!("{}{rest}", job.url().unwrap()).parse::<PageUrl>().unwrap();
    for (rest, expected) in [
        ("", "2/"),
        ("1/console", "1/"),
        ("os=linux/1/console", "os%3Dlinux/1/"),
        ("1/os=linux/", "os%3Dlinux/1/"),
        ("os=linux/lastBuild/", "os%3Dlinux/2/"),
    ] {
        let build = sandbox.jenkins.build_at(&page(rest)).await.unwrap();
        assert_eq!(build.url().unwrap(), job.url().unwrap().join(expected).unwrap());
        let followed = crate::support::all(build.follow_log_with(patiently())).await.concat();
        assert_eq!(followed.contains("upstream project"), expected.contains("linux"));
    }
    fails(sandbox.jenkins.build_at(&page("os=mac/1/")).await, ErrorKind::NotFound);
    fails(sandbox.jenkins.build_at(&page("1/promotion/Gold/promotionBuild/1/console")).await, ErrorKind::Invalid);
}
