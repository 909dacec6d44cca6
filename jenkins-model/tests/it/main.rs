//! Tests of the public API.

#![cfg(test)]

mod catalogue;
mod components;
mod cron;
mod data;
mod declarations;
mod diff;
mod doubts;
mod editing;
mod names;
mod sending;
mod xml;

fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}
