//! `portable` runs on the mock, or on the controller that `JENKINS_TEST_URL`, `JENKINS_TEST_USER`
//! and `JENKINS_TEST_TOKEN` name. Every other module brings its own server.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod data;
mod portable;
mod scripted;
mod support;
mod wire;
