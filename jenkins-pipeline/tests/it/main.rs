//! The crate's tests, in one binary.

#![allow(clippy::unwrap_used, clippy::panic)]

mod data;
