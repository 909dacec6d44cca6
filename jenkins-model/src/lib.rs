//! Typed, lossless Jenkins job and view configurations.

pub mod cron;
mod error;
mod path;
mod secret;
pub mod xml;

pub use error::{Error, ErrorKind, Result};
pub use path::{ItemPath, check_name};
pub use secret::{Secret, SecretForm};
