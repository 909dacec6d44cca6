//! Tests of the public API.

#![cfg(test)]

mod builder;
mod data;
mod format;
mod lint;
mod random;
mod syntax;
