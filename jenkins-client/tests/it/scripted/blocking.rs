use jenkins_client::blocking::Jenkins;
use jenkins_client::{BuildResult, ErrorKind};
use jenkins_mock::BuildScript;

use crate::support::{JOB, fails};

fn build_and_read(url: &str, name: &str) {
    let jenkins = Jenkins::builder(url).password("alice", "alice-token").build().unwrap();
    let job = jenkins.job(name);
    job.create_xml(JOB).unwrap();
    fails(job.create_xml(JOB), ErrorKind::Exists);
    let build = job.trigger().send().unwrap().started().unwrap();
    assert!(build.follow_log().collect::<Result<String, _>>().unwrap().contains("hello\n"));
    assert_eq!(build.finished().unwrap().result, Some(BuildResult::Success));
    assert_eq!(job.last_build().unwrap().unwrap().artifacts().download("a.txt").unwrap().bytes().unwrap(), b"content");
    assert!(jenkins.root().walk().any(|item| item.unwrap().path.name() == name));
}

#[tokio::test]
async fn blocking_calls_work_on_a_plain_thread_and_inside_a_runtime() {
    let (mock, _) = super::start().await;
    for name in ["outside", "inside"] {
        mock.script_builds(name, BuildScript::new().log("hello\n").artifact("a.txt", "content"));
    }
    let url = mock.url().to_owned();
    std::thread::spawn(move || build_and_read(&url, "outside")).join().unwrap();
    build_and_read(mock.url(), "inside");
}
