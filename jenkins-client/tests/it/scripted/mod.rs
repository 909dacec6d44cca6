//! Tests of what a real controller cannot be made to do: faults, old versions, a moved clock, great numbers.

#[cfg(feature = "blocking")]
mod blocking;
mod builds;
mod controller;
mod sessions;

use jenkins_client::Jenkins;
use jenkins_mock::MockJenkins;

async fn start() -> (MockJenkins, Jenkins) {
    let mock = MockJenkins::builder().prefix("/jenkins").admin("alice", "alice-token").start().await;
    let jenkins = crate::support::client(mock.url());
    (mock, jenkins)
}
