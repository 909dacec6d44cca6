//! Tests of the public API.

#![cfg(test)]

mod data;
mod groovy;
mod rust;
