//! Typed, lossless Jenkins job and view configurations.
