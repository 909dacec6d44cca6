//! Reporters, which follow the modules of a Maven job as they build.

mod analysis;
mod mailer;

pub use analysis::*;
pub use mailer::*;

crate::slot! {
    /// Any reporter of a Maven job.
    pub Reporter = "reporter"
}
