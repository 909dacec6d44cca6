use jenkins_client::{BuildResult, ErrorKind, Permalink};
use serde_json::Value;

use super::harness::{Work, apply, begin, begin_hanging, eventually, needs_plugins, patiently, portable, run};
use crate::support::{JOB, all, fails, says};

#[apply(portable)]
async fn followed_log_is_the_whole_log(sandbox: Sandbox) {
    let work = Work::new().print("first é <b>").sleep_a_second().print("second");
    let build = begin(&sandbox.freestyle("api", work).await).await;
    let followed = all(build.follow_log()).await.concat();
    let info = build.finished().await.unwrap();
    assert_eq!(info.result, Some(BuildResult::Success));
    assert_eq!(info.actions.causes[0].user_id.as_ref(), Some(&sandbox.user));
    assert!(followed.contains("first é <b>\nsecond\n") && followed.ends_with("Finished: SUCCESS\n"), "{followed}");
    assert_eq!(followed, build.log().await.unwrap());
    assert_eq!(followed.as_bytes(), build.download_log().await.unwrap().bytes().await.unwrap());
    assert!(build.log_html().await.unwrap().contains("first é &lt;b&gt;"));

    let chunk = build.log_from(0).await.unwrap();
    assert_eq!((&chunk.text, chunk.complete), (&followed, true));
    assert_eq!(build.log_from(chunk.next_offset).await.unwrap().text, "");
    assert!(build.test_report().await.unwrap().is_none());
}

#[apply(portable)]
async fn build_is_named_kept_and_deleted(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let (first, second) = (run(job.trigger()).await, run(job.trigger()).await);
    assert_eq!(job.find_build(Permalink::First).await.unwrap().unwrap().number(), 1);
    assert_eq!(job.find_build(Permalink::LastStable).await.unwrap().unwrap().number(), second.number());
    assert!(job.find_build(Permalink::LastFailed).await.unwrap().is_none());

    first.set_description("the first").await.unwrap();
    first.set_display_name("v1.0").await.unwrap();
    first.keep_forever().await.unwrap();
    first.keep_forever().await.unwrap();
    let info = first.info().await.unwrap();
    assert_eq!(
        (info.display_name.as_str(), info.description.as_deref(), info.keep_log),
        ("v1.0", Some("the first"), true)
    );
    fails(first.delete().await, ErrorKind::Invalid);
    first.stop_keeping().await.unwrap();
    first.delete().await.unwrap();
    assert!(job.find_build(1).await.unwrap().is_none());
    assert!(!first.exists().await.unwrap() && second.exists().await.unwrap());
    assert_eq!(second.tree::<Value>("number").await.unwrap()["number"], 2);
}

#[apply(portable)]
async fn history_and_feed_list_the_builds_newest_first(sandbox: Sandbox) {
    let job = sandbox.freestyle("api", Work::new().fail()).await;
    for _ in 0..2 {
        run(job.trigger()).await;
    }
    let history: Vec<_> = all(job.builds()).await.into_iter().map(|build| (build.number, build.result)).collect();
    assert_eq!(history, [2, 1].map(|number| (number, Some(BuildResult::Failure))));
    assert_eq!(job.last_build().await.unwrap().unwrap().number(), 2);
    assert_eq!(job.feed().await.unwrap().matches("<entry>").count(), 2);
}

#[apply(portable)]
async fn running_freestyle_build_can_only_be_stopped(sandbox: Sandbox) {
    let job = sandbox.freestyle("api", Work::new().hang()).await;
    let build = begin_hanging(&job).await;
    let running = sandbox.jenkins.running_builds().await.unwrap();
    assert!(running.iter().any(|other| other.url().unwrap() == build.url().unwrap()));
    says(&fails(build.term().await, ErrorKind::Invalid), "no Pipeline");
    says(&fails(build.kill().await, ErrorKind::Invalid), "no Pipeline");
    fails(build.delete().await, ErrorKind::Conflict);
    assert!(build.info().await.unwrap().is_running() && job.info().await.unwrap().color.unwrap().building);

    build.stop().await.unwrap();
    assert_eq!(build.finished_with(patiently()).await.unwrap().result, Some(BuildResult::Aborted));
}

#[apply(portable)]
async fn both_kinds_of_build_give_their_tests(sandbox: Sandbox) {
    needs_plugins!(sandbox, "junit", "workflow-job", "workflow-durable-task-step");
    for job in [
        sandbox.freestyle("freestyle", Work::new().tests()).await,
        sandbox.pipeline("pipeline", Work::new().tests()).await,
    ] {
        let report = run(job.trigger()).await.test_report().await.unwrap().unwrap();
        assert_eq!((report.passed, report.failed, report.skipped), (1, 1, 0));
        let failed = report.cases().find(|case| case.status.is_failure()).unwrap();
        assert_eq!((failed.name.as_str(), failed.error_details.as_deref()), ("bad", Some("1 != 2")));
    }
}

#[apply(portable)]
async fn next_build_takes_the_number_that_was_set(sandbox: Sandbox) {
    needs_plugins!(sandbox, "next-build-number");
    let job = sandbox.add("api", JOB).await;
    job.set_next_build_number(50).await.unwrap();
    assert_eq!(run(job.trigger()).await.number(), 50);
    says(&fails(job.set_next_build_number(7).await, ErrorKind::Conflict), "above 50");
}

#[apply(portable)]
async fn builds_know_which_started_which(sandbox: Sandbox) {
    let down = sandbox.add("down", "<project><quietPeriod>0</quietPeriod></project>").await;
    let up = sandbox.freestyle("up", Work::new().then_trigger(&sandbox.path("down"))).await;
    eventually!(up.info().await.unwrap().downstream_projects == [down.path().unwrap().clone()]);

    let first = run(up.trigger()).await;
    eventually!(down.info().await.unwrap().last_completed_build == Some(1));
    let urls = |builds: Vec<jenkins_client::Build>| builds.iter().map(|build| build.url().unwrap()).collect::<Vec<_>>();
    assert_eq!(urls(first.downstream_builds().await.unwrap()), [down.build(1).url().unwrap()]);
    assert_eq!(urls(down.build(1).upstream_builds().await.unwrap()), [first.url().unwrap()]);
}

#[apply(portable)]
async fn matrix_build_has_a_run_for_each_combination(sandbox: Sandbox) {
    needs_plugins!(sandbox, "matrix-project");
    let axes = "<axes><hudson.matrix.TextAxis><name>os</name><values><string>linux</string><string>a/b</string></values>\
        </hudson.matrix.TextAxis></axes>";
    let work = Work::new().setting(axes).print("in a run");
    let job = sandbox.add_working("grid", &work.freestyle_xml().replace("project>", "matrix-project>"), work).await;
    let build = run(job.trigger()).await;
    let mut combinations = build.info().await.unwrap().matrix_runs();
    combinations.sort();
    assert_eq!(combinations, ["os=a/b", "os=linux"]);
    assert!(build.matrix_run("os=a/b").log().await.unwrap().contains("in a run\n"));
}

#[apply(portable)]
async fn injected_variables_are_read(sandbox: Sandbox) {
    needs_plugins!(sandbox, "envinject");
    let job = sandbox.add("api", "<project><builders><EnvInjectBuilder><info><propertiesContent>A=b</propertiesContent></info></EnvInjectBuilder></builders></project>").await;
    let variables = run(job.trigger()).await.environment().await.unwrap().unwrap();
    assert_eq!((variables["BUILD_NUMBER"].as_str(), &variables["JOB_NAME"]), ("1", &sandbox.path("api")));
}
