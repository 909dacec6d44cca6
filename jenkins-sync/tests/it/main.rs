//! Tests of the public API, on the mock.

#![cfg(test)]

mod apply;
mod data;
mod drift;
mod faults;
mod harm;
mod prune;
mod pull;
mod rename;
mod servers;
mod support;
