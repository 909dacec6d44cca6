//! From a trigger to a running build.

mod info;
mod item;
mod parameters;
mod search;
mod trigger;
mod webhook;

pub use info::QueueItemInfo;
pub use item::{Queue, QueueItem};
pub(crate) use search::Search;
pub use trigger::Trigger;
pub use webhook::{Webhook, WebhookOutcome};
