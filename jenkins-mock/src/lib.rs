//! A stateful fake Jenkins for tests.
