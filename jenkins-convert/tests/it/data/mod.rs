//! Suites over the folder that `JENKINS_TEST_DATA` names.

mod groovy;
