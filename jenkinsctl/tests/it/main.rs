//! Tests of the program, as a user runs it.

#![cfg(test)]

mod addresses;
mod builds;
mod daily;
mod data;
mod formats;
mod jenkinsfile;
mod live_jenkinsfile;
mod manual;
mod mess;
mod offline;
mod queued_and_matrix;
mod resaving;
mod safety;
mod secrets;
mod support;
mod sync;
mod tour;
