//! Typed, lossless Jenkins job and view configurations.

pub mod cron;
