//! The fake, seen over HTTP by a client that knows nothing of Jenkins.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod administration;
mod builds;
mod client;
mod controller;
mod creating;
mod data;
mod faults;
mod items;
mod logs;
mod pipelines;
mod refusals;
mod resaving;
mod scheduling;
mod security;
