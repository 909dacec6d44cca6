use std::sync::{Arc, Mutex};
use std::time::Duration;

use futures_util::TryStreamExt;
use jenkins_client::{Build, BuildResult, ErrorKind, Jenkins, StageStatus, Upload, Wait};
use jenkins_mock::{BuildScript, Commit, Input, MockJenkins, TestCase};

use super::start;
use crate::support::{PARAMETERIZED_JOB, all, client, fails, says};

async fn begin(jenkins: &Jenkins, job: &str) -> Build {
    jenkins.job(job).trigger().send().await.unwrap().started().await.unwrap()
}

#[tokio::test]
async fn uploaded_file_arrives_byte_for_byte() {
    let (mock, jenkins) = start().await;
    mock.add_item("api", PARAMETERIZED_JOB).unwrap();
    let content: Vec<u8> = (0..=255).chain(*b"\r\n--").cycle().take(300_000).collect();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("my data.bin"), &content).unwrap();
    let trigger = |name| {
        jenkins.job("api").trigger().param("TEXT", "é").file("data.bin", Upload::file(folder.path().join(name))).send()
    };
    says(&fails(trigger("absent").await, ErrorKind::Io), "absent");
    trigger("my data.bin").await.unwrap().started().await.unwrap();
    let builds = mock.builds("api");
    assert_eq!((builds.len(), &builds[0].files["data.bin"], builds[0].parameters["TEXT"].as_str()), (1, &content, "é"));
}

#[tokio::test]
async fn waiting_tells_its_reason_and_gives_up() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    mock.hold_queue();
    let queued = jenkins.job("api").trigger().send().await.unwrap();
    let why = queued.info().await.unwrap().why.unwrap();
    says(&fails(queued.started_with(Wait::at_most(Duration::from_millis(500))).await, ErrorKind::TimedOut), "gave up");

    let reasons = Arc::new(Mutex::new(Vec::new()));
    let (heard, controller) = (reasons.clone(), (*mock).clone());
    let wait = Wait::forever().on_reason(move |why| {
        heard.lock().unwrap().push(why.to_owned());
        controller.release_queue();
    });
    assert_eq!(queued.started_with(wait).await.unwrap().number(), 1);
    assert_eq!(*reasons.lock().unwrap(), [why]);
}

#[tokio::test]
async fn forgotten_queue_item_is_found_among_the_builds() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    let queued = jenkins.job("api").trigger().send().await.unwrap();
    queued.started().await.unwrap();
    mock.run_build("api").unwrap();
    mock.advance(Duration::from_secs(600));
    fails(queued.info().await, ErrorKind::NotFound);
    let build = queued.started().await.unwrap();
    assert_eq!(build.number(), 1);
    build.delete().await.unwrap();
    says(&fails(queued.started().await, ErrorKind::NotFound), "forgotten");
}

#[tokio::test]
async fn early_result_is_not_the_end() {
    let (mock, jenkins) = start().await;
    mock.add_pipeline("api").unwrap();
    let (success, failure) = (jenkins_mock::BuildResult::Success, jenkins_mock::BuildResult::Failure);
    mock.script_builds("api", BuildScript::new().early_result(success).pause().result(failure));
    let build = begin(&jenkins, "api").await;
    assert_eq!(build.info().await.unwrap().result, Some(BuildResult::Success));
    let controller = (*mock).clone();
    let info = build
        .finished_with(Wait::forever().on_reason(move |_| controller.resume_build("api", 1).unwrap()))
        .await
        .unwrap();
    assert_eq!(info.result, Some(BuildResult::Failure));
}

#[tokio::test]
async fn running_pipeline_is_stopped_terminated_or_killed() {
    let (mock, jenkins) = start().await;
    mock.add_pipeline("api").unwrap();
    mock.script_builds("api", BuildScript::new().pause());
    for way in 0..3 {
        let build = begin(&jenkins, "api").await;
        assert!(jenkins.job("api").info().await.unwrap().color.unwrap().building);
        assert_eq!(
            jenkins.running_builds().await.unwrap().iter().map(Build::number).collect::<Vec<_>>(),
            [build.number()]
        );
        match way {
            0 => build.stop().await.unwrap(),
            1 => build.term().await.unwrap(),
            _ => build.kill().await.unwrap(),
        }
        assert_eq!(build.finished().await.unwrap().result, Some(BuildResult::Aborted));
    }
}

#[tokio::test]
async fn log_is_followed_while_it_grows_on_old_and_new_controllers() {
    for version in ["2.401", "2.516", "2.541.3"] {
        let mock = MockJenkins::builder().version(version).start().await;
        mock.add_job("api").unwrap();
        let many = "line\n".repeat(25_000);
        mock.script_builds("api", BuildScript::new().log(many + "marker\nunfinished é").pause().log(" now finished\n"));
        let build = begin(&client(mock.url()), "api").await;
        let (mut log, mut text, mut resumed) = (build.follow_log(), String::new(), false);
        while let Some(piece) = log.try_next().await.unwrap() {
            text += &piece;
            if !resumed && text.contains("marker\n") {
                mock.resume_build("api", 1).unwrap();
                resumed = true;
            }
        }
        assert!(text == build.log().await.unwrap(), "{version}: {:?}", &text[text.len() - 80..]);
    }
}

#[tokio::test]
async fn history_goes_past_the_newest_hundred_while_builds_come_and_go() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    let job = jenkins.job("api");
    for _ in 0..320 {
        mock.run_build("api").unwrap();
    }
    let (mut history, mut numbers) = (job.builds(), Vec::new());
    while let Some(build) = history.try_next().await.unwrap() {
        numbers.push(build.number);
        if build.number == 230 {
            mock.run_build("api").unwrap();
            for number in 270..=320 {
                job.build(number).delete().await.unwrap();
            }
        }
    }
    assert_eq!(numbers, (1..=320).rev().collect::<Vec<_>>());
}

#[tokio::test]
async fn both_kinds_of_build_give_commits_tests_and_artifacts() {
    let (mock, jenkins) = start().await;
    mock.add_job("freestyle").unwrap();
    mock.add_pipeline("pipeline").unwrap();
    for name in ["freestyle", "pipeline"] {
        let script = BuildScript::new()
            .commit(Commit::new("abc123", "alice", "Fix it").path("src/a.rs"))
            .test(TestCase::passed("a.A", "good"))
            .test(TestCase::failed("a.A", "bad", "1 != 2"))
            .artifact("out/50% + é#1.txt", "odd")
            .artifact("index.html", "<html/>");
        mock.script_builds(name, script);
        let build = begin(&jenkins, name).await;
        let info = build.finished().await.unwrap();
        let commit = info.commits()[0];
        assert_eq!(
            (commit.id.as_deref(), commit.author.as_str(), commit.message.as_str()),
            (Some("abc123"), "alice", "Fix it")
        );

        let report = build.test_report().await.unwrap().unwrap();
        assert_eq!((report.passed, report.failed), (1, 1));
        assert_eq!(
            report.cases().find(|case| case.status.is_failure()).unwrap().error_details.as_deref(),
            Some("1 != 2")
        );

        assert_eq!(info.artifacts.len(), 2);
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(build.artifacts().save_all(folder.path()).await.unwrap().len(), 2);
        assert_eq!(std::fs::read(folder.path().join("out/50% + é#1.txt")).unwrap(), b"odd");
        assert!(build.artifacts().zip("").await.unwrap().bytes().await.unwrap().starts_with(b"PK"));
        fails(build.artifacts().read("absent").await, ErrorKind::NotFound);
        fails(build.artifacts().read("../config.xml").await, ErrorKind::Invalid);
    }
}

#[tokio::test]
async fn workspace_is_read_and_wiped() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().workspace_file("src/a.rs", "fn main() {}"));
    mock.run_build("api").unwrap();
    let job = jenkins.job("api");
    assert!(job.workspace().list("").await.unwrap()[0].is_folder);
    assert_eq!(job.workspace().read("src/a.rs").await.unwrap(), b"fn main() {}");
    job.wipe_workspace().await.unwrap();
    fails(job.workspace().read("src/a.rs").await, ErrorKind::NotFound);
}

#[tokio::test]
async fn input_is_answered_with_defaults_filled_in_or_aborted() {
    let (mock, jenkins) = start().await;
    mock.add_pipeline("api").unwrap();
    let input = Input::new("Deploy", "Go?").parameter("TARGET", "dev").parameter("NOTE", "none");
    mock.script_builds("api", BuildScript::new().stage("Build").log("built\n").stage("Approve").input(input));

    let build = begin(&jenkins, "api").await;
    let stages = build.stages().await.unwrap();
    assert_eq!(
        stages.iter().map(|stage| stage.status.clone()).collect::<Vec<_>>(),
        [StageStatus::Success, StageStatus::PausedPendingInput]
    );
    let step = &build.steps(&stages[0].id).await.unwrap()[0];
    assert!(build.step_log(&step.id).await.unwrap().html.contains("built"));
    assert_eq!(build.pending_inputs().await.unwrap()[0].message, "Go?");
    fails(build.input("deploy").param("OTHER", 1).proceed().await, ErrorKind::Invalid);
    build.input("deploy").param("TARGET", "prod").proceed().await.unwrap();
    assert_eq!(build.finished().await.unwrap().result, Some(BuildResult::Success));
    let answers = format!("{:?}", mock.builds("api")[0].inputs);
    assert!(answers.contains("\"prod\"") && answers.contains("\"none\""), "{answers}");
    fails(build.input("Deploy").proceed().await, ErrorKind::NotFound);

    let build = begin(&jenkins, "api").await;
    build.input("Deploy").abort().await.unwrap();
    assert_eq!(build.finished().await.unwrap().result, Some(BuildResult::Aborted));
    assert_eq!(jenkins.job("api").pipeline_runs().await.unwrap().len(), 2);
}

#[tokio::test]
async fn branch_is_reached_by_its_name_and_from_a_listing() {
    let (mock, jenkins) = start().await;
    let project = r#"<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject>
      <sources class="jenkins.branch.MultiBranchProject$BranchSourceList"><data><jenkins.branch.BranchSource>
        <source class="jenkins.plugins.git.GitSCMSource"><id>git</id><remote>https://git.invalid/app.git</remote></source>
      </jenkins.branch.BranchSource></data></sources>
    </org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject>"#;
    mock.add_item("app", project).unwrap();
    mock.add_branch("app", "feature/#4").unwrap();
    let listed = &all(jenkins.root().walk()).await[1];
    let by_name = jenkins.job("app").branch("feature/#4");
    assert_eq!((&listed.path, listed.display_name.as_str()), (by_name.path().unwrap(), "feature/#4"));
    assert!(by_name.url().unwrap().path().ends_with("/job/app/job/feature%252F%25234/"));
    assert_eq!(begin(&jenkins, listed.path.as_str()).await.number(), 1);
    assert_eq!(by_name.info().await.unwrap().last_build, Some(1));
    assert_eq!(
        jenkins.job("app").scan_and_wait(Wait::at_most(Duration::from_secs(30))).await.unwrap(),
        BuildResult::Success
    );
}
