//! Tests of the public API.

#![cfg(test)]

mod data;
mod drafts;
mod groovy;
mod rust;
