//! Tests of the public API.

#![cfg(test)]

mod compile_errors;
mod folder;
mod templates;
mod validation;
