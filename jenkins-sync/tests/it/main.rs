//! Tests of the public API.
//!
//! They run on the mock. Those that start with `Controller::start` run unchanged on the controller that
//! `JENKINS_TEST_URL` names, if `JENKINS_TEST_DISPOSABLE` allows them to delete every item and view on it.

#![cfg(test)]

mod apply;
mod backup;
mod catalogue;
mod convergence;
mod data;
mod drift;
mod faults;
mod harm;
mod histories;
mod losses;
mod nested_views;
mod ownership;
mod prune;
mod pull;
mod rename;
mod review;
mod servers;
mod support;
