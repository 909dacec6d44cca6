use std::time::Duration;

use futures_util::TryStreamExt;
use jenkins_client::{Build, BuildResult, ErrorKind, Jenkins, Upload, Wait};
use jenkins_mock::{BuildScript, MockJenkins};

use super::start;
use crate::support::{PARAMETERIZED_JOB, client, fails, says};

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
