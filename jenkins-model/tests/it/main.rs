//! Tests of the public API.

#![cfg(test)]

mod cron;
mod data;
mod declarations;
