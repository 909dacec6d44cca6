//! From a trigger to a running build.

mod info;
mod item;
mod trigger;

pub use info::QueueItemInfo;
pub use item::{Queue, QueueItem};
pub use trigger::Trigger;
