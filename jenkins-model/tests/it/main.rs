//! Tests of the public API.

#![cfg(test)]

mod components;
mod cron;
mod data;
mod declarations;
