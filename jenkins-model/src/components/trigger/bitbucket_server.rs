use crate::components::declare::*;

/// Builds when Bitbucket Server reports a change.
#[component(
    Trigger,
    class = "com.atlassian.bitbucket.jenkins.internal.trigger.BitbucketWebhookTriggerImpl",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerWebhook {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// Acts when a pull request is opened or its branch changes.
    #[field(xml = "pullRequestTrigger")]
    on_pull_request: bool,
    /// Acts on a push.
    #[field(xml = "refTrigger", default = true)]
    on_push: bool,
    /// The version of this form. Below 1, it acts on a push whatever `on_push` says.
    #[field(default = 1)]
    version: u32,
}

/// Updates a multibranch project when Bitbucket Server reports a change.
#[component(
    Trigger,
    class = "com.atlassian.bitbucket.jenkins.internal.trigger.BitbucketWebhookMultibranchTrigger",
    plugin = "atlassian-bitbucket-server-integration"
)]
pub struct BitbucketServerScanWebhook {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// Acts when a pull request is opened or its branch changes.
    #[field(xml = "pullRequestTrigger")]
    on_pull_request: bool,
    /// Acts on a push.
    #[field(xml = "refTrigger", default = true)]
    on_push: bool,
    /// The version of this form. Below 1, it acts on a push whatever `on_push` says.
    #[field(default = 1)]
    version: u32,
}
