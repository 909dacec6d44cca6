//! What is installed: the version of Jenkins, and its plugins.

mod plugins;
mod version;

pub(crate) use plugins::{Installation, Offer, Plugin, Plugins};
pub(crate) use version::Version;
