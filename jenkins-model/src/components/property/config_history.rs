use crate::components::declare::*;

/// The reason that was given for a change to the job. Today's form records it in the history, and leaves this out.
#[component(Property, class = "hudson.plugins.jobConfigHistory.JobLocalConfiguration", plugin = "jobConfigHistory")]
pub struct ConfigChangeReason {
    /// The reason.
    #[field(xml = "changeReasonComment")]
    comment: String,
}
