//! Tests of the program, as a user runs it.

#![cfg(test)]

mod daily;
mod data;
mod offline;
mod resaving;
mod support;
mod sync;
