//! Drive Jenkins from the command line.

fn main() {}
