use std::time::Duration;

use jenkins_client::{Agent, ErrorKind, Wait};
use jenkins_mock::{Fault, MockJenkins};

use super::start;
use crate::support::{all, builder, client, fails};

#[tokio::test]
async fn ten_thousand_jobs_in_two_hundred_folders_take_one_request() {
    let (mock, jenkins) = start().await;
    for index in 0..10_000 {
        mock.add_job(&format!("team-{}/job-{index}", index % 200)).unwrap();
    }
    assert_eq!(all(jenkins.root().walk()).await.len(), 10_200);
    assert_eq!(mock.request_count(), 1);
}

#[tokio::test]
async fn tree_too_large_for_one_reply_is_walked_folder_by_folder() {
    let (mock, _) = start().await;
    for index in 0..200 {
        mock.add_job(&format!("team-{}/job-{index}", index % 10)).unwrap();
    }
    let frugal = builder(mock.url()).token("alice", "alice-token").max_reply_size(10_000).build().unwrap();
    assert_eq!(all(frugal.root().walk()).await.len(), 210);
    assert_eq!(mock.request_count(), 12);
}

#[tokio::test]
async fn node_is_created_on_a_controller_that_takes_no_xml_for_it() {
    let mock = MockJenkins::builder().version("2.504").start().await;
    let node = client(mock.url()).node("c++ (x64)");
    node.create(&Agent::inbound("/srv/agent").labels(["linux"]).executors(2).description("a & b")).await.unwrap();
    fails(node.create(&Agent::inbound("/srv/agent")).await, ErrorKind::Exists);
    let info = node.info().await.unwrap();
    assert_eq!((info.num_executors, info.description.as_deref()), (2, Some("a & b")));
}

#[tokio::test]
async fn ready_outlasts_more_refusals_than_a_read_does() {
    let (mock, jenkins) = start().await;
    mock.inject(Fault::status(503).times(20));
    fails(jenkins.info().await, ErrorKind::Unavailable);
    jenkins.ready(Wait::at_most(Duration::from_secs(60))).await.unwrap();
}
