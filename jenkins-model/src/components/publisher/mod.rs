//! Post-build actions.

mod analysis;
mod analysis_settings;
mod builtin;
mod javancss;
mod junit;
mod mailer;
mod publish_over_ssh;
mod violations;

pub use analysis::*;
pub use analysis_settings::*;
pub use builtin::*;
pub use javancss::*;
pub use junit::*;
pub use mailer::*;
pub use publish_over_ssh::*;
pub use violations::*;

crate::slot! {
    /// Any post-build action.
    pub Publisher = "publisher"
}
