//! Tests of the public API.

#![cfg(test)]

mod compile_errors;
mod data;
mod declarative;
mod folder;
mod templates;
mod validation;
